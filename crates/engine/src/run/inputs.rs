//! The input as an outcome shows it.

use std::collections::{BTreeSet, HashSet};

use heatsheet_plugin::manifest::{Kind, TableSpec};
use heatsheet_plugin::rules::supplied::Supplied;
use heatsheet_plugin::{Place, TableData, Value};
use indexmap::IndexSet;

use crate::calculation::Calculation;
use crate::input::{Input, table_or_empty};
use crate::job::Job;
use crate::outcome::{CoverLine, InputTable};
use crate::paperwork;
use crate::translator::iso_date;

/// The tables as the methods got them.
pub(super) fn as_used(
    job: &Job<'_>,
    input: &Input,
    calculation: &Calculation<'_>,
    of_scenarios: &BTreeSet<String>,
) -> Vec<InputTable> {
    let mut tables = Vec::new();
    for spec in shown_tables(job, input, calculation, of_scenarios) {
        let mut table = input_table(spec, input, &calculation.supplied);
        // The earliest method has the last word.
        for step in calculation.steps.iter().rev() {
            if let Some(prepared) = step.inputs.get(&table.spec.key) {
                copy_cells(prepared, &mut table.used);
            }
            for assumed in step.reply.assumptions.iter().filter(|assumed| assumed.place.table == table.spec.key) {
                set(&mut table.used, &assumed.place, assumed.value.clone());
                if step.spec().is_supplier() && calculation.supplied.trace(&assumed.place).supplier.is_some() {
                    set(&mut table.typed, &assumed.place, Value::Blank);
                }
            }
        }
        table.in_use = rows_in_use(&table.spec, &table.used, calculation);
        tables.push(table);
    }
    leave_out_parts_of_unused_rows(&mut tables);
    tables
}

/// The forms as typed: all that a cover needs.
pub(super) fn forms(job: &Job<'_>, input: &Input, calculation: &Calculation<'_>) -> Vec<InputTable> {
    let forms = shown_tables(job, input, calculation, &BTreeSet::new()).into_iter().filter(|spec| spec.single);
    forms.map(|spec| input_table(spec, input, &calculation.supplied)).collect()
}

/// The tables with only what was typed; `None` if nothing else is in them anyway.
pub(super) fn before_supply(
    job: &Job<'_>,
    input: &Input,
    calculation: &Calculation<'_>,
    of_scenarios: &BTreeSet<String>,
) -> Option<Vec<InputTable>> {
    if calculation.supplied.is_as_typed() {
        return None;
    }
    let as_typed = Supplied::new(&input.tables);
    Some(
        shown_tables(job, input, calculation, of_scenarios)
            .into_iter()
            .map(|spec| input_table(spec, input, &as_typed))
            .collect(),
    )
}

/// The tables of the methods that ran, in their order, then any other in which something is typed, or whose library
/// rows a scenario takes.
fn shown_tables(
    job: &Job<'_>,
    input: &Input,
    calculation: &Calculation<'_>,
    of_scenarios: &BTreeSet<String>,
) -> Vec<TableSpec> {
    let schema = &job.registry.schema;
    let declared = calculation.steps.iter().flat_map(|step| &step.spec().inputs).filter(|table| !table.is_view());
    let typed = schema.inputs().iter().filter(|table| {
        let data = input.table(&table.key);
        data.own_rows() > 0 || (of_scenarios.contains(&table.key) && !data.rows.is_empty())
    });
    let keys: IndexSet<&str> = declared.chain(typed).map(|table| table.key.as_str()).collect();
    let merged = keys.into_iter().filter_map(|key| schema.input(key));
    merged.map(|spec| with_shown_columns(spec, input, calculation)).collect()
}

/// Keeps the columns that the methods which ran declare, and any other in which something is typed.
fn with_shown_columns(merged: &TableSpec, input: &Input, calculation: &Calculation<'_>) -> TableSpec {
    let key = &merged.key;
    let declarations: Vec<&TableSpec> =
        calculation.steps.iter().flat_map(|step| &step.spec().inputs).filter(|table| table.key == *key).collect();
    let mut spec = merged.clone();
    if declarations.is_empty() && paperwork::is_sheet(merged) {
        let methods: Vec<_> = calculation.steps.iter().map(|step| step.spec()).collect();
        paperwork::narrow(&mut spec, &methods, |column| !input.table(key).get(0, column).is_blank());
    }
    spec.columns.retain(|column| {
        declarations.is_empty()
            || declarations.iter().any(|table| table.column(&column.key).is_some_and(|own| !own.view))
            || input.table(key).column(&column.key).any(|cell| !cell.is_blank())
            || input.unread.keys().any(|place| place.table == *key && place.column.as_deref() == Some(&column.key))
    });
    spec
}

/// A table whose blanks are not filled in yet.
fn input_table(spec: TableSpec, input: &Input, supplied: &Supplied<'_>) -> InputTable {
    let key = &spec.key;
    let source = table_or_empty(supplied.tables(), key);
    let row_count = if spec.single { 1 } else { source.rows.len() };
    let mut typed = TableData {
        columns: spec.columns.iter().map(|column| column.key.clone()).collect(),
        rows: vec![vec![Value::Blank; spec.columns.len()]; row_count],
        library_rows: source.library_rows,
        ..TableData::default()
    };
    copy_cells(source, &mut typed);
    let used = typed.clone();
    let mut own_columns = TableData::default();
    // These go by the numbers of the typed rows, and serve only a copy of the input.
    if supplied.is_as_typed() {
        for (place, text) in input.unread.iter().filter(|(place, _)| place.table == *key) {
            set(&mut typed, place, text.as_str().into());
        }
        own_columns = input.own_columns.get(key).cloned().unwrap_or_default();
    }
    let library_of = |row| input.library_of(key, supplied.typed_row(key, row)?).map(str::to_owned);
    let libraries = (0..row_count).map(library_of).collect();
    InputTable { own_columns, libraries, in_use: vec![true; row_count], spec, typed, used }
}

/// Copies the cells that are not blank, for the columns that `to` has.
fn copy_cells(from: &TableData, to: &mut TableData) {
    let positions: Vec<Option<usize>> = from.columns.iter().map(|column| to.position(column)).collect();
    for (cells, target) in from.rows.iter().zip(&mut to.rows) {
        for (cell, position) in cells.iter().zip(&positions).filter(|(cell, _)| !cell.is_blank()) {
            if let Some(position) = *position {
                target[position] = cell.clone();
            }
        }
    }
}

fn set(table: &mut TableData, place: &Place, value: Value) {
    let position = place.column.as_ref().and_then(|column| table.position(column));
    if let Some((cells, position)) = place.row.and_then(|row| table.rows.get_mut(row)).zip(position) {
        cells[position] = value;
    }
}

/// A catalogue's row from a library is in use if an input or a result names it.
fn rows_in_use(spec: &TableSpec, data: &TableData, calculation: &Calculation<'_>) -> Vec<bool> {
    if !spec.catalogue || data.library_rows == 0 {
        return vec![true; data.rows.len()];
    }
    let mut named: HashSet<&str> = HashSet::new();
    for step in &calculation.steps {
        for table in step.method.spec.inputs.iter().chain(&step.method.spec.results) {
            let Some(rows) = step.inputs.get(&table.key).or(step.reply.tables.get(&table.key)) else { continue };
            for column in table.columns.iter().filter(|column| column.refers.contains(&spec.key)) {
                // A row's own parts came with it from the library, whether it is used or not.
                let is_part = spec.yields && table.parent.as_ref() == Some(&column.key);
                let naming_rows = if is_part { rows.own_rows() } else { rows.rows.len() };
                named.extend(rows.column(&column.key).take(naming_rows).filter_map(Value::as_text));
            }
        }
    }
    let ids = data.column(spec.id_column().unwrap_or_default()).enumerate();
    ids.map(|(row, id)| row < data.own_rows() || id.as_text().is_some_and(|id| named.contains(id))).collect()
}

/// The children of a catalogue's row are no more in use than it is.
fn leave_out_parts_of_unused_rows(tables: &mut [InputTable]) {
    let mut unused: HashSet<(String, String)> = HashSet::new();
    for table in tables.iter().filter(|table| table.spec.catalogue) {
        let ids = table.used.column(table.spec.id_column().unwrap_or_default()).zip(&table.in_use);
        unused.extend(ids.filter(|(_, in_use)| !**in_use).map(|(id, _)| (table.spec.key.clone(), id.to_string())));
    }
    if unused.is_empty() {
        return;
    }
    for table in tables {
        let Some(parent) = table.spec.parent.as_deref().and_then(|key| table.spec.column(key)) else { continue };
        for (id, in_use) in table.used.column(&parent.key).zip(&mut table.in_use) {
            *in_use &= !parent.refers.iter().any(|key| unused.contains(&(key.clone(), id.to_string())));
        }
    }
}

/// The cover's lines, and the date that the outputs carry.
pub(super) fn cover(job: &Job<'_>, inputs: &[InputTable]) -> (Vec<CoverLine>, jiff::civil::Date) {
    let (mut lines, mut date) = (Vec::new(), job.today);
    for table in inputs.iter().filter(|table| table.spec.single) {
        for column in table.spec.columns.iter().filter(|column| column.cover && !column.currency) {
            let cell = table.used.get(0, &column.key);
            let mut value = job.translator.cell_with_unit(column, cell);
            if column.kind == Kind::Date {
                date = cell.as_text().and_then(iso_date).unwrap_or(date);
                if cell.is_blank() {
                    value = job.translator.date(job.today);
                }
            }
            lines.push(CoverLine {
                key: column.key.clone(),
                label: column.label_in(job.translator.language()).to_owned(),
                value,
            });
        }
    }
    (lines, date)
}
