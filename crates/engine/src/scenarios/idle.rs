//! Finds the lines of a scenario that change no result.

use std::collections::HashSet;

use heatsheet_plugin::names::fold;
use heatsheet_plugin::wire::{Diagnostic, Severity};
use heatsheet_plugin::{Text, Value, text};

use super::lines::Edit;
use super::trial::Trial;
use crate::scenario_sheet::{TARGET_COLUMN, TARGET_ROW, VALUE, at_line, line_cell};

impl Trial<'_> {
    /// Why an edit has no effect: no method reads its cell, a later line sets it too, or nothing takes it
    /// from its row.
    pub fn why_idle(&self, number: usize, edit: &Edit<'_>) -> Option<Diagnostic> {
        let line = edit.change.line;
        if !self.calculation.takes(&edit.column()) {
            return Some(at_line(self.severity_of_idle(), line, TARGET_COLUMN, text!("scenario.no-effect")));
        }
        let rows = self.changed.rows_of(edit);
        let setters: Vec<usize> = rows.iter().map(|&row| self.changed.cells[&edit.column().row(row)]).collect();
        if !setters.contains(&number) {
            let later = line_cell(self.scenario.edits[*setters.first()?].change.line, VALUE);
            return Some(at_line(Severity::Warning, line, VALUE, text!("scenario.set-again", later = later)));
        }
        let &[row] = rows.as_slice() else { return None };
        if let Some(text) = self.overridden_wherever_used(edit, row) {
            return Some(at_line(Severity::Warning, line, VALUE, text));
        }
        let unused = self.unused_owner(edit, row)?;
        Some(at_line(self.severity_of_idle(), line, TARGET_ROW, text!("scenario.unused-row", id = unused)))
    }

    /// Whether a method that gives headlines has other results than in the base. Its headlines may still be alike:
    /// a wall between two rooms moves their loads, and not the building's.
    pub fn changes_details(&self) -> bool {
        let mut steps = self.calculation.steps.iter().zip(&self.base.steps);
        steps.any(|(own, of_base)| !own.reply.headlines.is_empty() && own.reply.tables != of_base.reply.tables)
    }

    /// With methods picked by hand, lines for the others are to be expected.
    pub fn severity_of_idle(&self) -> Severity {
        if self.job.methods.is_empty() { Severity::Warning } else { Severity::Note }
    }

    /// Rows are supplied after a scenario's changes, so a line for every row misses them.
    pub fn misses_supplied_rows(&self, edit: &Edit<'_>) -> Option<Diagnostic> {
        let misses = edit.is_for_every_row && self.calculation.supplied.has_added_rows(&edit.table.key);
        let text = text!("scenario.typed-rows-only", table = Text::table(&edit.table.key));
        misses.then(|| at_line(Severity::Warning, edit.change.line, TARGET_ROW, text))
    }

    /// The id of the part that the row is or belongs to, if the job uses other such parts and not this one.
    fn unused_owner(&self, edit: &Edit<'_>, row: usize) -> Option<String> {
        let schema = &self.job.registry.schema;
        let parts = schema.input(edit.table.parent_table().unwrap_or(&edit.table.key))?;
        if !parts.library || parts.catalogue {
            return None;
        }
        let id = self.changed.owner_among(std::slice::from_ref(&parts.key), edit.table, row)?;
        let mut named = HashSet::new();
        for table in schema.inputs() {
            let Some(data) = self.calculation.supplied.tables().get(&table.key) else { continue };
            for column in table.columns.iter().filter(|column| table.parent.as_ref() != Some(&column.key)) {
                if column.refers.contains(&parts.key) || column.suggests.contains(&parts.key) {
                    named.extend(data.column(&column.key).filter_map(Value::as_text).map(fold));
                }
            }
        }
        (!named.is_empty() && !named.contains(&fold(&id))).then_some(id)
    }
}
