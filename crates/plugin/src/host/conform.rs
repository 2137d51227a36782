//! Whether a manifest makes sense, and whether a reply keeps to it. Errors are for the plugin's author.

use std::collections::HashSet;

use super::formula::{self, Condition, Piece};
use crate::figure::Body;
use crate::manifest::{ColumnSpec, Kind, Manifest, MethodSpec, TableSpec};
use crate::wire::Reply;
use crate::{Place, TableData, Tables, Value};

pub fn check_manifest(manifest: &Manifest) -> Result<(), String> {
    check_key("plugin name", &manifest.name)?;
    if manifest.methods.is_empty() {
        return Err("it declares no method".to_owned());
    }
    manifest
        .methods
        .iter()
        .try_for_each(|method| check_method(method).map_err(|error| format!("method `{}`: {error}", method.id)))
}

/// Keys become names of files and sheets, so they are kept plain.
fn check_key(what: &str, key: &str) -> Result<(), String> {
    let is_plain = key.chars().all(|c| c.is_ascii_alphanumeric() || c == '_' || c == '-');
    if is_plain && (1..=64).contains(&key.len()) {
        return Ok(());
    }
    Err(format!("the {what} `{key}` must be 1 to 64 letters, digits, `_` or `-`"))
}

fn check_method(method: &MethodSpec) -> Result<(), String> {
    check_key("method id", &method.id)?;
    let mut keys = HashSet::new();
    for table in method.inputs.iter().chain(&method.results) {
        check_key("table key", &table.key)?;
        if !keys.insert(&table.key) {
            return Err(format!("the table `{}` is declared twice", table.key));
        }
        check_table(table, method).map_err(|error| format!("table `{}`: {error}", table.key))?;
    }
    Ok(())
}

fn check_table(table: &TableSpec, method: &MethodSpec) -> Result<(), String> {
    if table.columns.is_empty() {
        return Err("it has no column".to_owned());
    }
    let needed = table.columns.iter().filter_map(|column| column.needs.as_ref());
    table.key_columns.iter().chain(&table.parent).chain(needed).try_for_each(|key| has_column(table, key))?;
    let mut keys = HashSet::new();
    for column in &table.columns {
        let key = &column.key;
        check_key("column key", key)?;
        if !keys.insert(key) {
            return Err(format!("the column `{key}` is declared twice"));
        }
        if !fits(column, &column.default) || column.default.as_number().is_some_and(|value| !column.in_range(value)) {
            return Err(format!("the default of `{key}` is not a value that the column takes"));
        }
        if let Some(formula) = &column.formula {
            check_formula(formula, table, method).map_err(|error| format!("formula of `{key}`: {error}"))?;
        }
    }
    Ok(())
}

fn has_column(table: &TableSpec, key: &str) -> Result<(), String> {
    table.column(key).map(|_| ()).ok_or_else(|| format!("`{}` has no column `{key}`", table.key))
}

fn check_formula(formula: &str, own_table: &TableSpec, method: &MethodSpec) -> Result<(), String> {
    for piece in formula::parse(formula)? {
        match piece {
            Piece::Literal(_) => {}
            Piece::Own(column) => has_column(own_table, column)?,
            Piece::Cells { table, column, conditions } => {
                let other = method.results.iter().chain(&method.reads).find(|other| other.key == table);
                let other = other.ok_or_else(|| format!("the method neither writes nor reads `{table}`"))?;
                has_column(other, column)?;
                conditions.iter().try_for_each(|condition| match condition {
                    Condition::EqualsOwn { column, own } => has_column(other, column).and(has_column(own_table, own)),
                    Condition::OneOf { column, .. } => has_column(other, column),
                })?;
            }
        }
    }
    Ok(())
}

fn fits(column: &ColumnSpec, value: &Value) -> bool {
    let is_choice = |key: &str| column.choices.iter().any(|choice| choice.key == key);
    match (column.kind, value) {
        (_, Value::Blank) | (Kind::YesNo | Kind::Check, Value::Bool(_)) | (Kind::Text | Kind::Date, Value::Text(_)) => {
            true
        }
        (Kind::Number, Value::Number(number)) => number.is_finite(),
        (Kind::Whole, Value::Number(number)) => number.fract() == 0.0,
        (Kind::Choice, Value::Text(key)) => is_choice(key),
        (Kind::Choices, Value::Text(keys)) => keys.split(", ").all(is_choice),
        _ => false,
    }
}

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
    of_diagnostics
        .chain(of_assumptions)
        .chain(&reply.unused_defaults)
        .try_for_each(|place| check_place(place, inputs))?;
    reply.cures.iter().try_for_each(|cure| check_place(&cure.place, &reply.tables))?;
    reply.headlines.iter().try_for_each(|headline| check_key("headline key", &headline.key))?;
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
    data.columns.iter().try_for_each(|key| has_column(spec, key))?;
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
        if !fits(column, value) || (column.required && value.is_blank()) {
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
