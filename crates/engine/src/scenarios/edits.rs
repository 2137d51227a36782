//! Gathers the lines of the scenarios sheet into scenarios, and finds the rows that each line changes.

use std::collections::HashMap;
use std::ops::Range;

use heatsheet_plugin::manifest::TableSpec;
use heatsheet_plugin::names::{Found, Ids, fold_word, nearest};
use heatsheet_plugin::rules::schema::Schema;
use heatsheet_plugin::rules::validate::{ids_of, prepare_table};
use heatsheet_plugin::wire::{Diagnostic, Severity};
use heatsheet_plugin::{Place, Text, text};
use indexmap::IndexMap;

use crate::input::{Change, Finding, Input};
use crate::registry::Registry;
use crate::row_names::row_names;
use crate::scenario_sheet::{COST, NAME, TABLE, TARGET_ROW, VALUE, names_nothing};

/// Each is a whole calculation.
const MAX_SCENARIOS: usize = 100;
const MAX_LINES: usize = 10_000;
const EVERY_ROW: &str = "*";

pub(super) struct Scenario<'a> {
    pub name: String,
    /// The sum of its lines' costs, if any has one.
    pub cost: Option<f64>,
    pub edits: Vec<Edit<'a>>,
}

pub(super) struct Edit<'a> {
    pub change: &'a Change,
    rows: Range<usize>,
    /// The line names no particular row.
    pub is_for_every_row: bool,
}

impl Edit<'_> {
    pub fn column(&self) -> Place {
        Place::table(self.change.table.clone()).column(self.change.column.clone())
    }
}

impl Scenario<'_> {
    /// The input as if the edits had been typed into it; a later line wins.
    pub fn apply(&self, base: &Input) -> Input {
        let mut input = Input { tables: base.tables.clone(), sources: base.sources.clone(), ..Input::default() };
        // A cell that could not be read matters as soon as an edit starts a method that reads it.
        input.findings.extend(base.findings.iter().filter(|finding| finding.severity == Severity::Error).cloned());
        for edit in &self.edits {
            let address = base.address(&Place::table(TABLE).row(edit.change.line).column(VALUE));
            let table = input.tables.entry(edit.change.table.clone()).or_default();
            for row in edit.rows.clone() {
                table.set(row, &edit.change.column, edit.change.value.clone());
                if let Some(address) = &address {
                    input.moved.insert(edit.column().row(row), address.clone());
                }
            }
        }
        input
    }
}

/// What the reader says of the scenarios' sheet. No method takes that table, so no calculation shows these.
pub(super) fn findings(input: &Input) -> impl Iterator<Item = &Finding> {
    input.findings.iter().filter(|finding| finding.place.as_ref().is_some_and(|place| place.table == TABLE))
}

/// The scenarios in order of first mention, without their faulty lines, and what is wrong with those.
pub(super) fn read<'a>(registry: &Registry, input: &'a Input) -> (Vec<Scenario<'a>>, Vec<Diagnostic>) {
    let mut found = Vec::new();
    let lines = prepare_table(&registry.scenarios.inputs[0], &registry.schema, &input.tables, &mut found);
    let changes: HashMap<usize, &Change> = input.changes.iter().map(|change| (change.line, change)).collect();
    let mut finder = RowFinder { schema: &registry.schema, input, named: HashMap::new() };
    let mut scenarios: IndexMap<String, Scenario<'_>> = IndexMap::new();
    for line in 0..lines.rows.len() {
        let Some(name) = lines.get(line, NAME).as_text() else { continue };
        let entry = scenarios.entry(fold_word(name));
        if entry.index() == MAX_SCENARIOS || line >= MAX_LINES {
            found.push(error(line, NAME, text!("scenario.too-many", scenarios = MAX_SCENARIOS, lines = MAX_LINES)));
            return (Vec::new(), found);
        }
        let scenario = entry.or_insert_with(|| Scenario { name: name.to_owned(), cost: None, edits: Vec::new() });
        if let Some(cost) = lines.get(line, COST).as_number() {
            *scenario.cost.get_or_insert(0.0) += cost;
        }
        if scenario.cost.is_some_and(|cost| !cost.is_finite()) {
            found.push(error(line, COST, text!("method.not-finite", what = Text::column(TABLE, COST))));
        }
        let Some(&change) = changes.get(&line) else { continue };
        let Some(table) = registry.schema.input(&change.table) else { continue };
        let named_row = lines.get(line, TARGET_ROW).as_text();
        let is_for_every_row = matches!(named_row, None | Some(EVERY_ROW));
        match finder.rows(table, named_row) {
            Ok(rows) => scenario.edits.push(Edit { change, rows, is_for_every_row }),
            Err(text) => found.push(error(line, TARGET_ROW, text)),
        }
    }
    (scenarios.into_values().collect(), found)
}

fn error(line: usize, column: &'static str, text: Text) -> Diagnostic {
    Diagnostic::new(Severity::Error, Place::table(TABLE).row(line).column(column), text)
}

struct RowFinder<'a> {
    schema: &'a Schema,
    input: &'a Input,
    /// Of each table that a line has named a row of.
    named: HashMap<&'a str, NamedRows>,
}

impl<'a> RowFinder<'a> {
    fn rows(&mut self, table: &'a TableSpec, typed: Option<&str>) -> Result<Range<usize>, Text> {
        let (count, label) = (self.input.table(&table.key).rows.len(), Text::table(&table.key));
        match typed {
            None | Some(EVERY_ROW) if table.single => Ok(0..1),
            _ if table.single => Err(text!("scenario.form-has-no-rows", table = label)),
            _ if count == 0 => Err(text!("scenario.empty-table", table = label)),
            None if count == 1 => Ok(0..1),
            None => Err(text!("scenario.row-needed", table = label)),
            Some(EVERY_ROW) => Ok(0..count),
            Some(typed) => {
                let named =
                    self.named.entry(&table.key).or_insert_with(|| NamedRows::of(table, self.input, self.schema));
                let row = named.find(typed, label)?;
                Ok(row..row + 1)
            }
        }
    }
}

struct NamedRows {
    names: Ids,
    rows: HashMap<String, usize>,
}

impl NamedRows {
    /// Rows are numbered within their parent however its name was spelt in each.
    fn of(table: &TableSpec, input: &Input, schema: &Schema) -> Self {
        let mut data = input.table(&table.key).clone();
        if let Some(column) = table.parent.as_ref().and_then(|parent| table.column(parent)) {
            let parents = ids_of(&column.refers, schema, &input.tables);
            for row in 0..data.rows.len() {
                if let Found::Loose(id) = parents.find(&data.get(row, &column.key).to_string()) {
                    data.set(row, &column.key, id.into());
                }
            }
        }
        let names = row_names(table, &data);
        Self { names: Ids::new(&names), rows: names.into_iter().zip(0..).collect() }
    }

    fn find(&self, typed: &str, table: Text) -> Result<usize, Text> {
        match self.names.find(typed) {
            Found::Exact(name) | Found::Loose(name) => Ok(self.rows[name]),
            Found::Several(names) => {
                Err(text!("input.ambiguous-reference", typed = typed, matches = Text::list(names)))
            }
            Found::Nothing => {
                let unknown = text!("scenario.unknown-row", typed = typed, table = table);
                Err(names_nothing(unknown, nearest(typed, self.names.iter())))
            }
        }
    }
}
