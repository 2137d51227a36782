//! Calls a method that must do without some of its tables or columns, as if the user had left them blank.

use heatsheet_plugin::manifest::{MethodSpec, TableSpec};
use heatsheet_plugin::supply::Supply;
use heatsheet_plugin::wire::{Reply, Request};
use heatsheet_plugin::{Place, TableData};

/// The request with every table and column that the method declares, since it counts on them.
pub(super) fn fill_in(request: &Request, declared: &MethodSpec) -> Request {
    let mut whole = request.clone();
    for table in &declared.inputs {
        whole.inputs.insert(table.key.clone(), with_all_columns(request.inputs.get(&table.key), table));
    }
    for table in declared.all_reads().chain(declared.drawn_reads()) {
        whole.results.entry(table.key.clone()).or_insert_with(|| without_rows(table));
    }
    whole
}

fn without_rows(table: &TableSpec) -> TableData {
    TableData { columns: table.columns.iter().map(|column| column.key.clone()).collect(), ..TableData::default() }
}

fn with_all_columns(given: Option<&TableData>, table: &TableSpec) -> TableData {
    let blank_form = TableData { rows: vec![Vec::new(); usize::from(table.single)], ..TableData::default() };
    let given = given.unwrap_or(&blank_form);
    let mut whole = TableData { library_rows: given.library_rows, ..without_rows(table) };
    for (row, given_cells) in given.rows.iter().enumerate() {
        let (mut cells, mut defaulted) = (Vec::new(), Vec::new());
        for (position, column) in table.columns.iter().enumerate() {
            let (value, took_default) = match given.position(&column.key) {
                Some(at) => (&given_cells[at], given.defaulted[row].contains(&at)),
                None => (&column.default, !column.default.is_blank()),
            };
            cells.push(value.clone());
            if took_default {
                defaulted.push(position);
            }
        }
        whole.rows.push(cells);
        whole.defaulted.push(defaulted);
    }
    whole
}

/// The reply without what it says of those tables and columns: their names mean something else here.
pub(super) fn take_out(mut reply: Reply, kept: &MethodSpec) -> Reply {
    let is_result = |key: &str| kept.results.iter().any(|table| table.key == key);
    reply.tables.retain(|key, _| is_result(key));
    reply.wordings.retain(|wording| is_result(&wording.place.table));
    reply.cures.retain(|cure| is_result(&cure.place.table));
    reply.assumptions.retain(|assumption| kept.takes(&assumption.place));
    reply.unused_defaults.retain(|place| kept.takes(place));
    for table in &kept.supplies {
        if let Some(supply) = reply.supplies.get_mut(&table.key) {
            keep_columns_of(table, supply);
        }
    }
    for diagnostic in &mut reply.diagnostics {
        if let Some(place) = diagnostic.place.take_if(|place| !kept.takes(place)) {
            diagnostic.place = Some(Place { column: None, ..place }).filter(|row| kept.takes(row));
        }
    }
    reply
}

fn keep_columns_of(table: &TableSpec, supply: &mut Supply) {
    supply.cells.retain(|cell| table.column(&cell.column).is_some());
    let added = supply.rows.iter_mut().map(|row| &mut row.cells);
    let copied = supply.copies.iter_mut().flat_map(|copies| &mut copies.rows).map(|row| &mut row.cells);
    for cells in added.chain(copied) {
        cells.retain(|column, _| table.column(column).is_some());
    }
}
