//! Whether a reply keeps to its method's declarations.

use super::manifest::{check_key, has_column};
use crate::figure::Body;
use crate::manifest::{Kind, MethodSpec, TableSpec};
use crate::place::Place;
use crate::supply::Supply;
use crate::value::{TableData, Tables, Value};
use crate::wire::Reply;

/// Checks a reply, and gives it every declared table with its columns in the declared order.
pub fn check_reply(reply: &mut Reply, method: &MethodSpec, inputs: &Tables) -> Result<(), String> {
    if let Some(key) = reply.tables.keys().find(|&key| !method.results.iter().any(|table| &table.key == key)) {
        return Err(format!("it returned the table `{key}`, which it does not declare"));
    }
    for spec in &method.results {
        let data = reply.tables.entry(spec.key.clone()).or_default();
        arrange(data, spec).map_err(|error| format!("table `{}`: {error}", spec.key))?;
    }
    let of_diagnostics = reply.diagnostics.iter().filter_map(|diagnostic| diagnostic.place.as_ref());
    let of_assumptions = reply.assumptions.iter().map(|assumption| &assumption.place);
    for place in of_diagnostics.chain(of_assumptions).chain(&reply.unused_defaults) {
        check_place(place, inputs)?;
    }
    for wording in &reply.wordings {
        check_place(&wording.place, &reply.tables)?;
        if !is_text_cell(&wording.place, method) {
            return Err(format!("it words what is no text cell: {:?}", wording.place));
        }
    }
    for cure in &reply.cures {
        check_place(&cure.place, &reply.tables)?;
    }
    for failure in &reply.failures {
        check_place(failure.place.as_ref().ok_or("a failure names no cell")?, &reply.tables)?;
    }
    for headline in &reply.headlines {
        check_key("headline key", &headline.key)?;
    }
    for (key, supply) in &reply.supplies {
        let Some(table) = method.supplies.iter().find(|table| table.key == *key) else {
            return Err(format!("it supplied the table `{key}`, which it does not declare"));
        };
        check_supply(supply, table, inputs).map_err(|error| format!("supplied table `{key}`: {error}"))?;
    }
    for figure in &reply.figures {
        let Body::Chart(chart) = &figure.body else { continue };
        let is_category = |x: f64| x >= 0.0 && x.fract() == 0.0 && x < chart.categories.len() as f64;
        if !chart.categories.is_empty()
            && !chart.series.iter().flat_map(|series| &series.points).all(|[x, _]| is_category(*x))
        {
            return Err(format!("the chart `{}` has a value without a category", figure.id));
        }
    }
    Ok(())
}

fn arrange(data: &mut TableData, spec: &TableSpec) -> Result<(), String> {
    for key in &data.columns {
        has_column(spec, key)?;
    }
    if data.rows.iter().any(|cells| cells.len() != data.columns.len()) {
        return Err("a row does not have one value for each column".to_owned());
    }
    if spec.single && data.rows.len() > 1 {
        return Err("it is `single`, but has several rows".to_owned());
    }
    let columns: Vec<String> = spec.columns.iter().map(|column| column.key.clone()).collect();
    let mut rows = std::mem::take(&mut data.rows);
    if data.columns != columns {
        let positions: Vec<_> = columns.iter().map(|key| data.position(key)).collect();
        for cells in &mut rows {
            *cells =
                positions.iter().map(|at| at.map(|at| std::mem::take(&mut cells[at])).unwrap_or_default()).collect();
        }
    }
    for (column, value) in rows.iter().flat_map(|cells| spec.columns.iter().zip(cells)) {
        if !column.fits(value) || (column.required && value.is_blank() && !column.added_by) {
            return Err(format!("the column `{}` cannot hold {value:?}", column.key));
        }
    }
    *data = TableData { columns, rows, ..TableData::default() };
    Ok(())
}

fn check_place(place: &Place, tables: &Tables) -> Result<(), String> {
    let exists = tables.get(place.table.as_ref()).is_some_and(|table| {
        place.row.is_none_or(|row| row < table.rows.len())
            && place.column.as_ref().is_none_or(|key| table.position(key).is_some())
    });
    if exists { Ok(()) } else { Err(format!("it names a cell that it neither got nor wrote: {place:?}")) }
}

fn is_text_cell(place: &Place, method: &MethodSpec) -> bool {
    let (Some(_), Some(key)) = (place.row, &place.column) else { return false };
    let table = method.results.iter().find(|table| table.key == place.table);
    table.and_then(|table| table.column(key)).is_some_and(|column| column.kind == Kind::Text)
}

fn check_supply(supply: &Supply, table: &TableSpec, inputs: &Tables) -> Result<(), String> {
    let row_of_table = |row: usize| Place::table(table.key.clone()).row(row);
    for cell in &supply.cells {
        check_supplied_cell(table, &cell.column, &cell.value)?;
        check_place(&row_of_table(cell.row), inputs)?;
        check_place(&cell.from, inputs)?;
    }
    for &row in supply.removed.iter().chain(supply.rows.iter().filter_map(|row| row.like.as_ref())) {
        check_place(&row_of_table(row), inputs)?;
    }
    for row in &supply.rows {
        for (column, value) in &row.cells {
            check_supplied_cell(table, column, value)?;
        }
        check_place(&row.from, inputs)?;
        for (column, from) in &row.cells_from {
            has_column(table, column)?;
            check_place(from, inputs)?;
        }
    }
    for copies in &supply.copies {
        for (column, value) in copies.rows.iter().flat_map(|row| &row.cells) {
            check_supplied_cell(table, column, value)?;
        }
        check_place(&copies.from, inputs)?;
    }
    Ok(())
}

/// Ranges, choices and references are left to the methods that take the cell, as for a typed one.
fn check_supplied_cell(table: &TableSpec, key: &str, value: &Value) -> Result<(), String> {
    has_column(table, key)?;
    let is_word = |kind| kind == Kind::Choice && value.as_text().is_some();
    if table.column(key).is_some_and(|column| column.fits(value) || is_word(column.kind)) {
        return Ok(());
    }
    Err(format!("the column `{key}` cannot hold {value:?}"))
}
