//! Turns the lines of the scenarios sheet into edits of the input.

use std::collections::HashMap;

use heatsheet_plugin::catalog::Localized;
use heatsheet_plugin::host::validate::{ids_of, prepare_table};
use heatsheet_plugin::manifest::{ColumnSpec, TableSpec};
use heatsheet_plugin::names::{Found, Ids, fold_word, nearest};
use heatsheet_plugin::wire::{Diagnostic, Severity};
use heatsheet_plugin::{Place, TableData, Text, Value, text};

use super::TABLE;
use crate::{Input, Job, row_names};

/// Each is a whole calculation.
const MAX_SCENARIOS: usize = 100;
const MAX_LINES: usize = 10_000;
const EVERY_ROW: &str = "*";

pub(super) struct Scenario {
    pub name: String,
    /// The sum of its lines' costs, if any has one.
    pub cost: Option<f64>,
    pub edits: Vec<Edit>,
}

pub(super) struct Edit {
    /// Its row in the scenarios table.
    pub line: usize,
    pub column: Place,
    rows: std::ops::Range<usize>,
    value: Value,
}

impl Scenario {
    /// The input as if the edits had been typed into it; a later line wins.
    pub fn apply(&self, base: &Input) -> Input {
        let mut input = Input { tables: base.tables.clone(), sources: base.sources.clone(), ..Input::default() };
        // A cell that could not be read matters as soon as an edit starts a method that reads it.
        input.findings.extend(base.findings.iter().filter(|finding| finding.severity == Severity::Error).cloned());
        input.findings.retain(|finding| finding.place.as_ref().is_some_and(|place| place.table != TABLE));
        for edit in &self.edits {
            let address = base.address(&Place::table(TABLE).row(edit.line).column("value"));
            let table = input.tables.entry(edit.column.table.to_string()).or_default();
            for row in edit.rows.clone() {
                table.set(row, edit.column.column.as_deref().unwrap_or_default(), edit.value.clone());
                input.moved.extend(address.clone().map(|address| (edit.column.clone().row(row), address)));
            }
        }
        input
    }
}

/// The scenarios in order of first mention, without their faulty lines, and what is wrong with those.
pub(super) fn read(job: &Job<'_>, input: &Input) -> (Vec<Scenario>, Vec<Diagnostic>) {
    let mut found = Vec::new();
    let lines = prepare_table(&job.registry.scenarios.inputs[0], &job.registry.schema, &input.tables, &mut found);
    let mut reader = LineReader { job, input, lines: &lines, rows_by_name: HashMap::new() };
    let mut scenarios: Vec<Scenario> = Vec::new();
    for line in 0..lines.rows.len() {
        let mut refuse = |(column, text): Refusal| {
            found.push(Diagnostic::new(Severity::Error, Place::table(TABLE).row(line).column(column), text));
        };
        let Some(name) = lines.get(line, "scenario").as_text() else { continue };
        let at =
            scenarios.iter().position(|known| fold_word(&known.name) == fold_word(name)).unwrap_or(scenarios.len());
        if at == MAX_SCENARIOS || line == MAX_LINES {
            refuse(("scenario", text!("scenario.too-many", scenarios = MAX_SCENARIOS, lines = MAX_LINES)));
            return (Vec::new(), found);
        }
        if at == scenarios.len() {
            scenarios.push(Scenario { name: name.to_owned(), cost: None, edits: Vec::new() });
        }
        if let Some(cost) = lines.get(line, "cost").as_number() {
            *scenarios[at].cost.get_or_insert(0.0) += cost;
        }
        if scenarios[at].cost.is_some_and(|cost| !cost.is_finite()) {
            refuse(("cost", text!("method.not-finite", what = Text::column(TABLE, "cost"))));
        }
        match reader.edit(line) {
            Ok(edit) => scenarios[at].edits.extend(edit),
            Err(refusal) => refuse(refusal),
        }
    }
    (scenarios, found)
}

/// The column of the line that is at fault, and why.
type Refusal = (&'static str, Text);

struct LineReader<'a> {
    job: &'a Job<'a>,
    input: &'a Input,
    lines: &'a TableData,
    rows_by_name: HashMap<&'a str, (Ids, HashMap<String, usize>)>,
}

impl<'a> LineReader<'a> {
    /// `None` if a required cell is blank, which is already reported.
    fn edit(&mut self, line: usize) -> Result<Option<Edit>, Refusal> {
        let cell = |column: &str| self.lines.get(line, column).as_text();
        let (Some(table), Some(column)) = (cell("table"), cell("column")) else { return Ok(None) };
        let tables: Vec<&TableSpec> =
            self.job.registry.schema.inputs().iter().filter(|table| table.key != TABLE).collect();
        let table = named(table, &tables, |table| (&table.key, &table.label))
            .map_err(|near| ("table", with_hint(text!("scenario.unknown-table", typed = table), near)))?;
        let columns: Vec<&ColumnSpec> = table.columns.iter().collect();
        let unknown = text!("scenario.unknown-column", typed = column, table = Text::table(&table.key));
        let column = named(column, &columns, |column| (&column.key, &column.label))
            .map_err(|near| ("column", with_hint(unknown, near)))?;
        let rows = self.rows(table, cell("row")).map_err(|text| ("row", text))?;
        let value = (self.job.parse_value)(self.input.table(TABLE).get(line, "value"), &table.key, column);
        let column = Place::table(table.key.clone()).column(column.key.clone());
        Ok(Some(Edit { line, column, rows, value: value.map_err(|text| ("value", text))? }))
    }

    fn rows(&mut self, table: &'a TableSpec, typed: Option<&str>) -> Result<std::ops::Range<usize>, Text> {
        let (count, label) = (self.input.table(&table.key).rows.len(), Text::table(&table.key));
        match typed {
            None | Some(EVERY_ROW) if table.single => Ok(0..1),
            _ if table.single => Err(text!("scenario.form-has-no-rows", table = label)),
            _ if count == 0 => Err(text!("scenario.empty-table", table = label)),
            None if count == 1 => Ok(0..1),
            None => Err(text!("scenario.row-needed", table = label)),
            Some(EVERY_ROW) => Ok(0..count),
            Some(typed) => {
                let (job, input) = (self.job, self.input);
                let (ids, rows) = self.rows_by_name.entry(&table.key).or_insert_with(|| name_rows(job, input, table));
                match ids.find(typed) {
                    Found::Exact(name) | Found::Loose(name) => Ok(rows[name]..rows[name] + 1),
                    Found::Several(names) => {
                        Err(text!("input.ambiguous-reference", typed = typed, matches = Text::list(names)))
                    }
                    Found::Nothing => {
                        let unknown = text!("scenario.unknown-row", typed = typed, table = label);
                        Err(with_hint(unknown, Text::list(nearest(typed, ids.iter()))))
                    }
                }
            }
        }
    }
}

/// Rows are numbered within their parent however its name was spelt in each.
fn name_rows(job: &Job<'_>, input: &Input, table: &TableSpec) -> (Ids, HashMap<String, usize>) {
    let mut data = input.table(&table.key).clone();
    if let Some(column) = table.parent.as_ref().and_then(|parent| table.column(parent)) {
        let parents = ids_of(&column.refers, &job.registry.schema, &input.tables);
        for row in 0..data.rows.len() {
            if let Found::Loose(id) = parents.find(&data.get(row, &column.key).to_string()) {
                data.set(row, &column.key, id.into());
            }
        }
    }
    let names = row_names(table, &data);
    (Ids::new(&names), names.into_iter().zip(0..).collect())
}

/// The item with this key or label, or else the nearest names.
fn named<'a, T>(typed: &str, items: &[&'a T], names: fn(&'a T) -> (&'a String, &'a Localized)) -> Result<&'a T, Text> {
    let spellings = |item: &'a T| std::iter::once(names(item).0.as_str()).chain(names(item).1.all());
    let wanted = fold_word(typed);
    let by_key = items.iter().find(|item| fold_word(names(item).0) == wanted);
    let found = by_key.or_else(|| items.iter().find(|item| spellings(item).any(|name| fold_word(name) == wanted)));
    found.copied().ok_or_else(|| Text::list(nearest(typed, items.iter().flat_map(|item| spellings(item)))))
}

fn with_hint(unknown: Text, near: Text) -> Text {
    if near == Text::list::<Text>([]) {
        text!("scenario.names-nothing", what = unknown)
    } else {
        text!("scenario.misspelt", what = unknown, near = near)
    }
}
