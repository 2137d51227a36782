//! The input as an outcome shows it.

use std::collections::HashSet;

use heatsheet_plugin::manifest::{ColumnSpec, Kind, TableSpec};
use heatsheet_plugin::{Place, TableData, Value};

use super::{Calculation, Job};
use crate::translator::iso_date;
use crate::{CoverLine, Input, InputTable};

/// The tables of the methods that ran, in their order, then any other in which something is typed.
pub(super) fn collect(job: &Job<'_>, input: &Input, calculation: &Calculation<'_>) -> Vec<InputTable> {
    let schema = &job.registry.schema;
    let declared = calculation.steps.iter().flat_map(|step| &step.method.spec.inputs).filter(|table| !table.is_view());
    let typed = schema.inputs().iter().filter(|table| input.table(&table.key).own_rows() > 0);
    let mut seen = HashSet::new();
    let merged =
        declared.chain(typed).filter(|table| seen.insert(&table.key)).filter_map(|table| schema.input(&table.key));
    merged.map(|spec| input_table(spec, input, calculation)).collect()
}

fn input_table(merged: &TableSpec, input: &Input, calculation: &Calculation<'_>) -> InputTable {
    let key = &merged.key;
    let source = input.table(key);
    let unread = || input.unread.iter().filter(|(place, _)| place.table == *key);
    let declarations: Vec<&TableSpec> =
        calculation.steps.iter().flat_map(|step| &step.method.spec.inputs).filter(|table| table.key == *key).collect();
    let is_shown = |column: &ColumnSpec| {
        declarations.is_empty()
            || declarations.iter().any(|table| table.column(&column.key).is_some_and(|own| !own.view))
            || source.column(&column.key).any(|cell| !cell.is_blank())
            || unread().any(|(place, _)| place.column.as_deref() == Some(&column.key))
    };
    let mut spec = merged.clone();
    spec.columns.retain(is_shown);

    let row_count = if spec.single { 1 } else { source.rows.len() };
    let mut typed = TableData {
        columns: spec.columns.iter().map(|column| column.key.clone()).collect(),
        rows: vec![vec![Value::Blank; spec.columns.len()]; row_count],
        library_rows: source.library_rows,
        ..TableData::default()
    };
    copy_cells(source, &mut typed);
    let mut used = typed.clone();
    unread().for_each(|(place, text)| set(&mut typed, place, text.as_str().into()));
    for step in calculation.steps.iter().rev() {
        step.inputs.get(key).into_iter().for_each(|prepared| copy_cells(prepared, &mut used));
        let assumed = step.reply.assumptions.iter().filter(|assumption| assumption.place.table == *key);
        assumed.for_each(|assumption| set(&mut used, &assumption.place, assumption.value.clone()));
    }
    InputTable {
        own_columns: input.own_columns.get(key).cloned().unwrap_or_default(),
        libraries: (0..row_count).map(|row| input.library_of(key, row).map(str::to_owned)).collect(),
        in_use: rows_in_use(&spec, &used, calculation),
        spec,
        typed,
        used,
    }
}

/// Copies the cells that are not blank, for the columns that `to` has.
fn copy_cells(from: &TableData, to: &mut TableData) {
    let positions: Vec<Option<usize>> = from.columns.iter().map(|column| to.position(column)).collect();
    for (cells, target) in from.rows.iter().zip(&mut to.rows) {
        for (cell, position) in cells.iter().zip(&positions).filter(|(cell, _)| !cell.is_blank()) {
            position.iter().for_each(|&position| target[position] = cell.clone());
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
            let naming = table.columns.iter().filter(|column| column.refers.contains(&spec.key));
            named.extend(naming.flat_map(|column| rows.column(&column.key)).filter_map(Value::as_text));
        }
    }
    let ids = data.column(spec.id_column().unwrap_or_default()).enumerate();
    ids.map(|(row, id)| row < data.own_rows() || id.as_text().is_some_and(|id| named.contains(id))).collect()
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
