//! The units of a scenario's value, which depend on the column that its line names.

use std::collections::HashMap;

use heatsheet_engine::scenarios::TABLE;
use heatsheet_plugin::host::schema::Schema;
use heatsheet_plugin::wire::Severity;
use heatsheet_plugin::{Place, Text, Value, text};

use super::columns::Headers;
use super::grid::Cell;
use super::names::Names;
use super::number;
use super::reading::Reading;
use super::units::{self, Conversion};
use super::value::{Field, unit_text};

/// Lets a line name its column by the whole header, and reports the values that could be read in two ways.
pub fn settle(schema: &Schema, reading: &mut Reading<'_>) {
    let count = reading.input.table(TABLE).rows.len();
    if count == 0 {
        return;
    }
    let (tables, mut headers) = (Names::of_tables(schema.inputs()), HashMap::new());
    for line in 0..count {
        let table = reading.input.table(TABLE).get(line, "table").as_text().and_then(|name| tables.find(name));
        if let Some(index) = table.map(|name| name.index) {
            settle_line(line, headers.entry(index).or_insert_with(|| Headers::new(&schema.inputs()[index])), reading);
        }
    }
}

fn settle_line(line: usize, headers: &Headers<'_>, reading: &mut Reading<'_>) {
    let Some(lines) = reading.input.tables.get_mut(TABLE) else { return };
    let typed = lines.get(line, "column").to_string();
    let Some((name, header)) = headers.find(&typed) else { return };
    let (table, column) = (&headers.spec.key, &headers.spec.columns[name.index]);
    let value = lines.get(line, "value").clone();
    let is_bare = value.as_number().is_some()
        || value.as_text().and_then(number::parse).is_some_and(|typed| typed.unit.is_empty());
    if column.kind.is_numeric() && !header.unit.is_empty() {
        // With a unit of another kind the column stays unknown, which is an error.
        let Some(conversion) = units::header_conversion(header.unit, &column.unit) else { return };
        if is_bare && conversion != Conversion::NONE {
            lines.set(line, "value", format!("{value} {}", header.unit).into());
        }
    }
    lines.set(line, "column", header.name.into());

    let (field, place) = (Field::new(table, column, reading.words), Place::table(TABLE).row(line).column("value"));
    let on_its_sheet = reading.other_units.get(&Place::table(table.clone()).column(column.key.clone()));
    if let Some(other) = on_its_sheet.filter(|_| is_bare && header.unit.is_empty()) {
        let text = text!("read.cell.which-unit", column = Text::column(table, &column.key), other = other);
        let text = text.with("typed", value.to_string()).with("unit", unit_text(&column.unit));
        reading.say_at(Severity::Error, text, place);
    } else if let Value::Text(text) = value
        && let Some((Severity::Warning, text)) = Cell::from_text(&text).and_then(|cell| field.read(&cell).ok()?.remark)
    {
        reading.say_at(Severity::Warning, text, place);
    }
}
