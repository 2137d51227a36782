//! Finds the typed cells that win over those which a scenario changes.

use std::collections::{BTreeSet, HashSet};

use heatsheet_plugin::manifest::TableSpec;
use heatsheet_plugin::names::fold;
use heatsheet_plugin::wire::{Diagnostic, Severity};
use heatsheet_plugin::{Place, Text, text};

use super::lines::Edit;
use super::trial::Trial;
use crate::message::Message;
use crate::scenario_sheet::{VALUE, at_line};

/// A line, and the cells that win over it.
pub(super) struct Overridden {
    pub line: usize,
    column: Place,
    winners: BTreeSet<Place>,
    /// Another line of the same row has the warning already.
    is_repeat: bool,
}

impl Trial<'_> {
    pub fn overridden_lines(&self) -> Vec<Overridden> {
        let mut lines = Vec::new();
        let mut told = HashSet::new();
        for edit in self.scenario.edits.iter().filter(|edit| !edit.change.value.is_blank()) {
            let mut winners = BTreeSet::new();
            for row in self.changed.rows_of(edit) {
                winners.extend(self.winners_over(&edit.column().row(row)));
            }
            // Two cells of a row that the scenario types together are as sound as in a plain job.
            winners.retain(|winner| winner.table != edit.table.key || !self.changed.cells.contains_key(winner));
            if !winners.is_empty() {
                let is_whole_row = winners.iter().all(|winner| winner.table != edit.table.key);
                let is_repeat = is_whole_row && !told.insert((&edit.table.key, &edit.target));
                lines.push(Overridden { line: edit.change.line, column: edit.column(), winners, is_repeat });
            }
        }
        lines
    }

    /// A scenario types a cell in order to win, so a warning that it overrides the job's cells or rows tells nothing.
    pub fn is_overridden_on_purpose(&self, message: &Message) -> bool {
        let Some(place) = message.place.as_ref().filter(|_| message.severity == Severity::Warning) else {
            return false;
        };
        if self.changed.cells.contains_key(place) {
            self.tells_of_overridden_rows(&message.text, place) && !self.wins_over_a_line(place)
        } else {
            self.winners_over(place).iter().any(|winner| self.changed.cells.contains_key(winner))
        }
    }

    /// Whether a text names a table whose rows this cell of their parent wins over.
    fn tells_of_overridden_rows(&self, text: &Text, cell: &Place) -> bool {
        let winner = format!("{}.{}", cell.table, cell.column.as_deref().unwrap_or_default());
        for table in self.declared_tables() {
            if table.columns.iter().any(|column| column.overridden_by.contains(&winner)) {
                // A message calls a table by the name of its sheet.
                let mut sheet = Text::table(&table.key);
                self.calculation.placer().pin(&mut sheet);
                if mentions(text, &sheet) {
                    return true;
                }
            }
        }
        false
    }

    /// Whether this cell wins over another of its row that the scenario sets.
    fn wins_over_a_line(&self, cell: &Place) -> bool {
        let Some(table) = self.job.registry.schema.input(&cell.table) else { return false };
        let mut row = table.columns.iter().map(|column| cell.clone().column(column.key.clone()));
        row.any(|other| self.changed.cells.contains_key(&other) && self.winners_over(&other).contains(cell))
    }

    /// The input tables as each method that ran declares them.
    fn declared_tables(&self) -> impl Iterator<Item = &TableSpec> {
        self.calculation.steps.iter().flat_map(|step| &step.spec().inputs)
    }

    /// Whether a method's warning says the same as the line's own: at the line and of the winner, or at the winner.
    pub fn repeats(&self, message: &Message, line: &Overridden) -> bool {
        let Some(place) = message.place.as_ref().filter(|_| message.severity == Severity::Warning) else {
            return false;
        };
        match self.changed.cells.get(place) {
            Some(&edit) if self.scenario.edits[edit].change.line == line.line => {
                let mut names = line.winners.iter().flat_map(|winner| [label(winner), self.whereabouts(winner)]);
                names.any(|name| mentions(&message.text, &name))
            }
            Some(_) => false,
            None => line.winners.contains(place),
        }
    }

    pub fn warning_on(&self, line: &Overridden) -> Option<Diagnostic> {
        let first = line.winners.first().filter(|_| !line.is_repeat)?;
        let mut columns: Vec<Text> = Vec::new();
        for label in line.winners.iter().map(label) {
            if !columns.contains(&label) {
                columns.push(label);
            }
        }
        let text = if first.table == line.column.table {
            text!("scenario.overridden", column = label(&line.column))
        } else {
            text!("scenario.row-overridden", table = Text::table(&line.column.table))
        };
        let cells = Text::list(line.winners.iter().map(|winner| self.whereabouts(winner)));
        Some(at_line(
            Severity::Warning,
            line.line,
            VALUE,
            text.with("winner", Text::list(columns)).with("cells", cells),
        ))
    }

    /// Names the cells that win, if each row that uses the edited one types the same column itself, as a layer may
    /// type the conductivity of its material.
    pub fn overridden_wherever_used(&self, edit: &Edit<'_>, row: usize) -> Option<Text> {
        let (input, key) = (&self.changed.input, &edit.change.column);
        let id = input.table(&edit.table.key).get(row, edit.table.id_column()?).to_string();
        let folded_id = fold(&id);
        let mut winners = BTreeSet::new();
        for table in self.declared_tables() {
            let data = input.table(&table.key);
            for column in &table.columns {
                if !column.refers.contains(&edit.table.key) && !column.suggests.contains(&edit.table.key) {
                    continue;
                }
                for (user, _) in
                    data.column(&column.key).enumerate().filter(|(_, name)| fold(&name.to_string()) == folded_id)
                {
                    if !column.overridden_by.contains(key) || data.get(user, key).is_blank() {
                        return None;
                    }
                    winners.insert(Place::table(table.key.clone()).row(user).column(key.clone()));
                }
            }
        }
        let column = label(winners.first()?);
        let cells = Text::list(winners.iter().map(|winner| self.whereabouts(winner)));
        Some(text!("scenario.overridden-where-used", id = id, column = column, cells = cells))
    }

    /// The typed cells that, as the methods which ran declare, win over a cell or its whole row.
    fn winners_over(&self, cell: &Place) -> Vec<Place> {
        let schema = &self.job.registry.schema;
        let Some((table, row)) = schema.input(&cell.table).zip(cell.row) else { return Vec::new() };
        let mut names: BTreeSet<&str> = BTreeSet::new();
        let declared = self.declared_tables().filter(|declared| declared.key == table.key);
        for column in declared.flat_map(|declared| &declared.columns) {
            if cell.column.as_deref() == Some(&column.key) || table.parent.as_ref() == Some(&column.key) {
                names.extend(column.overridden_by.iter().map(String::as_str));
            }
        }
        let mut winners = Vec::new();
        for name in names {
            let (row, column) = match name.split_once('.') {
                Some((_, column)) => (self.changed.parent_of(table, row, schema), column),
                None => (Some(Place::table(table.key.clone()).row(row)), name),
            };
            if let Some(Place { table, row: Some(row), .. }) = row
                && !self.changed.input.table(&table).get(row, column).is_blank()
            {
                winners.push(Place::table(table).row(row).column(column.to_owned()));
            }
        }
        winners
    }

    fn whereabouts(&self, cell: &Place) -> Text {
        self.changed.input.address(cell).map_or_else(|| Text::table(&cell.table), |address| address.to_string().into())
    }
}

fn label(column: &Place) -> Text {
    Text::column(&column.table, column.column.as_deref().unwrap_or_default())
}

/// Whether `name` is among what a text quotes.
fn mentions(text: &Text, name: &Text) -> bool {
    match text {
        Text::Message { args, .. } => args.values().any(|argument| mentions(argument, name)),
        Text::List { list } => list.iter().any(|item| mentions(item, name)),
        other => other == name,
    }
}
