//! Which tables and columns a template shows.

use std::collections::HashSet;

use heatsheet_engine::scenario_sheet;
use heatsheet_plugin::manifest::{ColumnSpec, Kind, TableSpec};
use heatsheet_plugin::rules::schema::Schema;
use heatsheet_plugin::{TableData, Value};
use rust_xlsxwriter::Worksheet;

use super::inputs::{self, InputSheet};
use super::names::SheetNames;
use super::{Look, Template, Written, start};

pub fn sheets(template: &Template<'_>, look: &Look<'_>) -> Written<Vec<Worksheet>> {
    let tables: Vec<_> = tables(template).into_iter().map(|spec| (rows(template, &spec, look), spec)).collect();
    let mut names = SheetNames::new(look);
    let inputs: Vec<_> =
        tables.iter().map(|(data, spec)| InputSheet::new(spec, data, &mut names, look.language())).collect();
    let listed: Vec<_> = inputs.iter().map(|input| input.listed(look)).collect();
    let mut sheets = vec![start::sheet(template.methods, &listed, look)?];
    sheets.extend(inputs::sheets(&inputs, template.lists, look)?);
    Ok(sheets)
}

/// Forms first, then the methods' tables in their order, then any other that has rows.
fn tables(template: &Template<'_>) -> Vec<TableSpec> {
    let declared: Vec<TableSpec> = template
        .methods
        .iter()
        .flat_map(|method| &method.inputs)
        .map(|table| template.schema.complete(table))
        .collect();
    let (views, owned): (Vec<_>, Vec<_>) = declared.iter().partition(|table| table.is_view());
    let mut seen = HashSet::new();
    let keys = owned.into_iter().chain(views).chain(template.schema.inputs()).map(|table| &table.key);
    let merged = keys.filter(|key| seen.insert(*key)).filter_map(|key| template.schema.input(key));
    let mut tables: Vec<_> =
        merged.filter_map(|table| narrowed(table, &declared, template.rows.get(&table.key))).collect();
    tables.sort_by_key(|table| !table.single);
    tables
}

/// The table with the columns that the template's methods own or require, and those that have given cells.
fn narrowed(merged: &TableSpec, declared: &[TableSpec], given: Option<&TableData>) -> Option<TableSpec> {
    let declared: Vec<&TableSpec> = declared.iter().filter(|table| table.key == merged.key).collect();
    let is_owned = declared.iter().any(|table| !table.is_view());
    let has_rows = given.is_some_and(|data| !data.rows.is_empty());
    if !is_owned && !has_rows {
        return None;
    }
    let mut table = merged.clone();
    table.columns.retain_mut(|column| {
        let uses: Vec<&ColumnSpec> = declared.iter().filter_map(|table| table.column(&column.key)).collect();
        if !uses.is_empty() {
            column.required = uses.iter().any(|own| own.required);
        }
        let is_given = given.is_some_and(|data| data.column(&column.key).any(|cell| !cell.is_blank()));
        is_given || (!is_owned && !merged.single) || uses.iter().any(|own| !own.view || own.required)
    });
    Some(table)
}

/// The given rows, with the fixed words of text columns in the template's language.
fn rows(template: &Template<'_>, spec: &TableSpec, look: &Look<'_>) -> TableData {
    let mut data = template.rows.get(&spec.key).cloned().unwrap_or_default();
    for column in spec.columns.iter().filter(|column| column.kind == Kind::Text && !column.choices.is_empty()) {
        let Some(at) = data.position(&column.key) else { continue };
        for cell in data.rows.iter_mut().filter_map(|row| row.get_mut(at)).filter(|cell| cell.as_text().is_some()) {
            *cell = Value::Text(look.translator.cell(column, cell));
        }
    }
    if spec.key == scenario_sheet::TABLE {
        name_targets(&mut data, template.schema, look.language());
    }
    data
}

/// A scenario's lines name sheets and columns as the user sees them, not by their keys.
fn name_targets(lines: &mut TableData, schema: &Schema, language: &str) {
    for row in 0..lines.rows.len() {
        let Some(table) = schema.input(&lines.get(row, "table").to_string()) else { continue };
        lines.set(row, "table", table.label_in(language).into());
        if let Some(column) = table.column(&lines.get(row, "column").to_string()) {
            lines.set(row, "column", column.label_in(language).into());
        }
    }
}
