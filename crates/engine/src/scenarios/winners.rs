//! Finds the typed cells that win over those which a scenario changes.

use std::collections::{BTreeSet, HashSet};

use heatsheet_plugin::wire::{Diagnostic, Severity};
use heatsheet_plugin::{Place, Text, text};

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

    /// A scenario types a cell in order to win, so a warning on the job's cell that it overrides tells nothing.
    pub fn is_overridden_on_purpose(&self, message: &Message) -> bool {
        let Some(place) = message.place.as_ref().filter(|_| message.severity == Severity::Warning) else {
            return false;
        };
        !self.changed.cells.contains_key(place)
            && self.winners_over(place).iter().any(|winner| self.changed.cells.contains_key(winner))
    }

    /// Whether a method's warning says the same as the line's own: at the line and of the winner, or at the winner.
    pub fn repeats(&self, message: &Message, line: &Overridden) -> bool {
        let Some(place) = message.place.as_ref().filter(|_| message.severity == Severity::Warning) else {
            return false;
        };
        match self.changed.cells.get(place) {
            Some(cell) if self.scenario.edits[cell.edit].change.line == line.line => {
                line.winners.iter().any(|winner| mentions(&message.text, winner, &self.whereabouts(winner)))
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

    /// The typed cells that, as the methods which ran declare, win over a cell or its whole row.
    fn winners_over(&self, cell: &Place) -> Vec<Place> {
        let schema = &self.job.registry.schema;
        let Some((table, row)) = schema.input(&cell.table).zip(cell.row) else { return Vec::new() };
        let mut names: BTreeSet<&str> = BTreeSet::new();
        let declared = self.calculation.steps.iter().flat_map(|step| &step.spec().inputs);
        for column in declared.filter(|declared| declared.key == table.key).flat_map(|declared| &declared.columns) {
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

/// Whether a text names a cell, by its address or its column.
fn mentions(text: &Text, cell: &Place, address: &Text) -> bool {
    match text {
        Text::Message { args, .. } => args.values().any(|argument| mentions(argument, cell, address)),
        Text::List { list } => list.iter().any(|item| mentions(item, cell, address)),
        other => other == address || *other == label(cell),
    }
}
