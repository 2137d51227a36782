//! Finds the lines of a scenario that change no result.

use std::collections::HashSet;

use heatsheet_plugin::manifest::Kind;
use heatsheet_plugin::names::fold;
use heatsheet_plugin::wire::{Diagnostic, Severity};
use heatsheet_plugin::{Text, Value, text};

use super::lines::{Edit, Target};
use super::trial::Trial;
use crate::calculation::Step;
use crate::scenario_sheet::{TARGET_COLUMN, TARGET_ROW, VALUE, at_line, line_cell};

/// Trying a line by itself costs a run of a method. A job may spend so many rows of input on that, for all its lines.
pub(super) const ROWS_FOR_TRIES: usize = 20_000;

impl Trial<'_> {
    /// Why an edit has no effect, if that can be told without a calculation.
    pub fn plainly_idle(&self, number: usize, edit: &Edit<'_>) -> Option<Diagnostic> {
        let line = edit.change.line;
        if !self.calculation.takes(&edit.column()) {
            return Some(at_line(self.severity_of_idle(), line, TARGET_COLUMN, text!("scenario.no-effect")));
        }
        let rows = self.changed.rows_of(edit);
        let setters: Vec<usize> = rows.iter().map(|&row| self.changed.cells[&edit.column().row(row)].edit).collect();
        if !setters.contains(&number) {
            let later = line_cell(self.scenario.edits[*setters.first()?].change.line, VALUE);
            return Some(at_line(Severity::Warning, line, VALUE, text!("scenario.set-again", later = later)));
        }
        let unused = self.unused_owner(edit, *rows.first()?).filter(|_| rows.len() == 1)?;
        Some(at_line(self.severity_of_idle(), line, TARGET_ROW, text!("scenario.unused-row", id = unused)))
    }

    /// Takes an edit back, and reports it if no method then answers otherwise. `budget` is in rows of input.
    pub fn idle_when_tried(&self, number: usize, edit: &Edit<'_>, budget: &mut usize) -> Option<Diagnostic> {
        let column = edit.table.column(&edit.change.column)?;
        let is_label = column.kind == Kind::Text && column.refers.is_empty() && column.suggests.is_empty();
        if is_label || matches!(edit.target, Target::New(_)) || !self.runs_like_the_base() {
            return None;
        }
        let input = &self.changed.input;
        *budget = budget.checked_sub(input.tables.values().map(|table| table.rows.len()).sum())?;
        let mut tables = input.tables.clone();
        let mut is_restated = true;
        for (place, cell) in self.changed.cells.iter().filter(|(_, cell)| cell.edit == number) {
            let before: &Value = if cell.before.is_blank() { &column.default } else { &cell.before };
            is_restated &= *before == edit.change.value;
            tables.get_mut(&edit.table.key)?.set(place.row?, &column.key, cell.before.clone());
        }
        if !is_restated && self.calculation.would_differ(&edit.column(), &tables) {
            return None;
        }
        // To describe a measure in full is no mistake, but to pay for a line that does nothing likely is.
        let is_priced = edit.has_lump_sum || edit.area_price.is_some();
        let severity = if is_priced && !is_restated { self.severity_of_idle() } else { Severity::Note };
        let text = if is_restated { text!("scenario.same-value") } else { text!("scenario.idle-line") };
        Some(at_line(severity, edit.change.line, VALUE, text))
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

    /// If not, a line may act by starting a method or through supplied rows, which trying it would miss.
    fn runs_like_the_base(&self) -> bool {
        let id = |step: &Step<'_>| step.spec().id.clone();
        self.calculation.steps.iter().map(id).eq(self.base.steps.iter().map(id))
            && !self.calculation.steps.iter().any(|step| step.spec().is_supplier())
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
