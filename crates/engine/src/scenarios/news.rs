//! The messages that only a scenario's calculation gives.

use std::collections::{BTreeMap, HashSet};

use heatsheet_plugin::wire::Severity;
use heatsheet_plugin::{Place, Text, text};

use super::trial::Trial;
use crate::input::Address;
use crate::message::Message;

/// What makes two messages the same, whatever figures they quote.
#[derive(PartialEq, Eq, Hash)]
pub(super) struct Gist {
    severity: Severity,
    id: String,
    address: Option<Address>,
    /// Without its row if it has an address, since a new row moves those after it.
    place: Option<Place>,
    names: Vec<String>,
}

impl Gist {
    pub fn of(message: &Message) -> Self {
        let mut place = message.place.clone();
        if let Some(place) = place.as_mut().filter(|_| message.address.is_some()) {
            place.row = None;
        }
        let mut names = Vec::new();
        gather_names(&message.text, &mut names);
        Self { severity: message.severity, id: message.id().to_owned(), address: message.address.clone(), place, names }
    }
}

fn gather_names(text: &Text, names: &mut Vec<String>) {
    match text {
        Text::Message { args, .. } => {
            for argument in args.values() {
                gather_names(argument, names);
            }
        }
        Text::List { list } => {
            for item in list {
                gather_names(item, names);
            }
        }
        // A cell's address is no name: it moves when a scenario sets the cell.
        Text::Plain(name) if !name.contains('!') => names.push(name.clone()),
        _ => {}
    }
}

impl Trial<'_> {
    /// The errors and warnings that the job as typed does not have.
    pub fn news(&self, known: &HashSet<Gist>) -> Vec<Message> {
        let mut news = Vec::new();
        // By new row: its first message on a required cell, and the columns of all such.
        let mut incomplete: BTreeMap<usize, (Message, Vec<Text>)> = BTreeMap::new();
        for message in self.calculation.messages().filter(|message| message.severity != Severity::Note) {
            if known.contains(&Gist::of(message)) || self.is_overridden_on_purpose(message) {
                continue;
            }
            match self.blank_in_new_row(message).filter(|_| message.is_error()) {
                // The line that would have filled it has its own error.
                Some(_) if self.scenario.is_faulty => {}
                Some((new_row, column)) if message.id() == "input.required" => {
                    incomplete.entry(new_row).or_insert_with(|| (message.clone(), Vec::new())).1.push(column);
                }
                Some((new_row, _)) => {
                    news.push(message.clone().within(self.of_new_row(new_row, text!("scenario.in-new-row"))));
                }
                None => news.push(message.clone()),
            }
        }
        for (new_row, (first, columns)) in incomplete {
            let text = self.of_new_row(new_row, text!("scenario.incomplete", columns = Text::list(columns)));
            news.push(Message { text, ..first });
        }
        news
    }

    /// The new row that a message is about, and the label of its column, unless a line sets that cell.
    fn blank_in_new_row(&self, message: &Message) -> Option<(usize, Text)> {
        let place = message.place.as_ref().filter(|place| !self.changed.cells.contains_key(place))?;
        let mut new_rows = self.scenario.new_rows.iter().zip(&self.changed.new_rows);
        let new_row = new_rows.position(|(new, &row)| new.table.key == place.table && Some(row) == place.row)?;
        Some((new_row, Text::column(&place.table, place.column.as_deref().unwrap_or_default())))
    }

    fn of_new_row(&self, new_row: usize, text: Text) -> Text {
        let new = &self.scenario.new_rows[new_row];
        text.with("row", &new.name).with("table", Text::table(&new.table.key))
    }
}
