//! Gathers the lines of the scenarios sheet into scenarios.

use std::collections::HashMap;
use std::ops::Range;

use heatsheet_plugin::manifest::TableSpec;
use heatsheet_plugin::names::fold_word;
use heatsheet_plugin::rules::validate::prepare_table;
use heatsheet_plugin::wire::{Diagnostic, Severity};
use heatsheet_plugin::{Place, Text, text};
use indexmap::IndexMap;

use super::new_rows::{self, NewRow};
use super::rows::{EVERY_ROW, NamedLine, RowFinder};
use crate::input::{Change, Finding, Input};
use crate::registry::Registry;
use crate::scenario_sheet::{AREA_PRICE, COST, NAME, TABLE, TARGET_ROW, at_line};

/// Each is a whole calculation.
const MAX_SCENARIOS: usize = 100;
const MAX_LINES: usize = 10_000;

pub(super) struct Scenario<'a> {
    pub name: String,
    pub first_line: usize,
    /// The sum of its lines' lump sums, if any has one.
    pub cost: Option<f64>,
    /// In the order of their lines.
    pub edits: Vec<Edit<'a>>,
    pub new_rows: Vec<NewRow<'a>>,
    /// It has a line with an error, which is not among the edits.
    pub is_faulty: bool,
}

/// A sound line, with the rows that it changes.
pub(super) struct Edit<'a> {
    pub change: &'a Change,
    pub table: &'a TableSpec,
    pub target: Target,
    /// The line names no particular row.
    pub is_for_every_row: bool,
    pub area_price: Option<f64>,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Target {
    /// Rows of the job as typed, or of its libraries.
    Rows(Range<usize>),
    /// One of the scenario's new rows.
    New(usize),
}

impl Edit<'_> {
    pub fn column(&self) -> Place {
        Place::table(self.change.table.clone()).column(self.change.column.clone())
    }
}

/// What the reader says of the scenarios' sheet. No method takes that table, so no calculation shows these.
pub(super) fn findings(input: &Input) -> impl Iterator<Item = &Finding> {
    input.findings.iter().filter(|finding| finding.place.as_ref().is_some_and(|place| place.table == TABLE))
}

/// The scenarios in order of first mention, without their faulty lines, and what there is to say of the lines.
pub(super) fn read<'a>(registry: &'a Registry, input: &'a Input) -> (Vec<Scenario<'a>>, Vec<Diagnostic>) {
    let mut found = Vec::new();
    let sheet = prepare_table(&registry.scenarios.inputs[0], &registry.schema, &input.tables, &mut found);
    let mut lines_by_name: IndexMap<String, Vec<usize>> = IndexMap::new();
    for line in 0..sheet.rows.len() {
        let Some(name) = sheet.get(line, NAME).as_text() else { continue };
        let entry = lines_by_name.entry(fold_word(name));
        if entry.index() == MAX_SCENARIOS || line >= MAX_LINES {
            let text = text!("scenario.too-many", scenarios = MAX_SCENARIOS, lines = MAX_LINES);
            found.push(at_line(Severity::Error, line, NAME, text));
            return (Vec::new(), found);
        }
        entry.or_default().push(line);
    }

    let changes: HashMap<usize, &Change> = input.changes.iter().map(|change| (change.line, change)).collect();
    let mut finder = RowFinder::new(&registry.schema, input);
    let mut scenarios = Vec::new();
    for lines in lines_by_name.values() {
        let cost = lines.iter().filter_map(|&line| sheet.get(line, COST).as_number()).reduce(|sum, cost| sum + cost);
        if cost.is_some_and(|cost| !cost.is_finite()) {
            let text = text!("method.not-finite", what = Text::column(TABLE, COST));
            found.push(at_line(Severity::Error, lines[lines.len() - 1], COST, text));
        }
        let mut named = Vec::new();
        for &change in lines.iter().filter_map(|line| changes.get(line)) {
            if let Some(table) = registry.schema.input(&change.table) {
                named.push(NamedLine { change, table, row: sheet.get(change.line, TARGET_ROW).as_text() });
            }
        }
        let (targets, new_rows) = find_targets(&named, &mut finder, &mut found);
        let mut edits = Vec::new();
        for (NamedLine { change, table, row }, target) in named.into_iter().zip(targets) {
            let Some(target) = target else { continue };
            edits.push(Edit {
                change,
                table,
                is_for_every_row: matches!((row, &target), (None | Some(EVERY_ROW), Target::Rows(_))),
                target,
                area_price: sheet.get(change.line, AREA_PRICE).as_number(),
            });
        }
        let (name, is_faulty) = (sheet.get(lines[0], NAME).to_string(), edits.len() < lines.len());
        scenarios.push(Scenario { name, first_line: lines[0], cost, edits, new_rows, is_faulty });
    }
    (scenarios, found)
}

/// The target of each line, unless its row is faulty, and the rows that the lines add.
fn find_targets<'a>(
    lines: &[NamedLine<'a, '_>],
    finder: &mut RowFinder<'a>,
    found: &mut Vec<Diagnostic>,
) -> (Vec<Option<Target>>, Vec<NewRow<'a>>) {
    let mut targets = vec![None; lines.len()];
    let mut without_row = Vec::new();
    for (at, line) in lines.iter().enumerate() {
        match finder.rows(line.table, line.row) {
            Ok(Some(rows)) => targets[at] = Some(Target::Rows(rows)),
            Ok(None) => without_row.push(at),
            Err(text) => found.push(at_line(Severity::Error, line.change.line, TARGET_ROW, text)),
        }
    }
    let new_rows = new_rows::admit(lines, &without_row, finder, found);
    for (number, new_row) in new_rows.iter().enumerate() {
        for &at in &new_row.lines {
            targets[at] = Some(Target::New(number));
        }
    }
    (targets, new_rows)
}
