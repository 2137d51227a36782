//! References to ids that look like numbers. A spreadsheet keeps the room 1.10 as 1.1, and 001 as 1.

use std::collections::{HashMap, HashSet};

use heatsheet_plugin::manifest::{ColumnSpec, TableSpec};
use heatsheet_plugin::rules::schema::Schema;
use heatsheet_plugin::wire::Severity;
use heatsheet_plugin::{Place, Text, text};

use super::reading::Reading;

/// An id or a reference that reads as a number.
struct Numeral {
    place: Place,
    text: String,
    /// The number's bits.
    value: u64,
    /// The cell held a number, so any zeros at its ends are lost.
    was_number: bool,
}

/// Spells each reference as its id is spelt, where one of the two was a number. Two texts are left as they are:
/// “1.1” and “1.10” are different rooms.
pub fn align(schema: &Schema, reading: &mut Reading<'_>) {
    for table in schema.inputs() {
        for column in table.columns.iter().filter(|column| !column.refers.is_empty()) {
            align_column(table, column, schema, reading);
        }
    }
}

fn align_column(table: &TableSpec, column: &ColumnSpec, schema: &Schema, reading: &mut Reading<'_>) {
    let references = numerals(&table.key, &column.key, reading);
    if references.is_empty() {
        return;
    }
    let targets = column.refers.iter().filter_map(|key| Some((key, schema.input(key)?.id_column()?)));
    let mut ids: HashMap<u64, Vec<Numeral>> = HashMap::new();
    for id in targets.flat_map(|(table, column)| numerals(table, column, reading)) {
        // Repeated ids have their own error, and a few are enough to tell that there are several.
        let alike = ids.entry(id.value).or_default();
        if alike.len() < 5 && alike.iter().all(|known| known.text != id.text) {
            alike.push(id);
        }
    }
    let typed: HashSet<&str> = references.iter().filter(|cell| !cell.was_number).map(|cell| &*cell.text).collect();
    for reference in &references {
        match ids.get(&reference.value).map_or(&[][..], Vec::as_slice) {
            [] => {}
            // Beside a typed “1.1”, a typed “1.10” names another room.
            [id] if reference.was_number || (id.was_number && !typed.contains(&*id.text)) => {
                if let Some((data, row)) = reading.input.tables.get_mut(&table.key).zip(reference.place.row) {
                    data.set(row, &column.key, id.text.clone().into());
                }
            }
            [_] => {}
            ids if reference.was_number && !ids.iter().any(|id| id.was_number) => {
                let ids = Text::list(ids.iter().map(|id| format!("“{}”", id.text)));
                let text = text!("read.cell.several-ids", typed = &reference.text, ids = ids);
                reading.say_at(Severity::Error, text, reference.place.clone());
            }
            _ => {}
        }
    }
}

fn numerals(table: &str, column: &str, reading: &Reading<'_>) -> Vec<Numeral> {
    let mut numerals = Vec::new();
    for (row, cell) in reading.input.table(table).column(column).enumerate() {
        let Some(text) = cell.as_text() else { continue };
        let Some(value) = plain_number(text) else { continue };
        let place = Place::table(table.to_owned()).row(row).column(column.to_owned());
        let was_number = reading.numbers_as_names.contains(&place);
        numerals.push(Numeral { place, text: text.to_owned(), value: value.to_bits(), was_number });
    }
    numerals
}

/// Digits and a decimal mark alone: no sign, exponent or unit.
fn plain_number(text: &str) -> Option<f64> {
    if !text.chars().all(|c| c.is_ascii_digit() || c == '.' || c == ',') {
        return None;
    }
    text.replace(',', ".").parse().ok()
}
