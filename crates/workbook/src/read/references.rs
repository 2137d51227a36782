//! Ids that look like numbers, and references to them. A spreadsheet keeps the room 1.10 as 1.1, and 001 as 1.

use std::collections::{HashMap, HashSet};

use heatsheet_engine::scenario_sheet::{TABLE, TARGET_ROW, VALUE};
use heatsheet_plugin::manifest::{ColumnSpec, TableSpec};
use heatsheet_plugin::rules::schema::Schema;
use heatsheet_plugin::wire::Severity;
use heatsheet_plugin::{Place, Text, Value, text};

use super::reading::Reading;

/// Repeated ids have their own error, and a few are enough to tell that there are several.
const MOST_ALIKE: usize = 5;

/// An id or a reference that reads as a number.
struct Numeral {
    place: Place,
    /// As typed; of a number, its plain digits.
    text: String,
    /// The number's bits.
    value: u64,
    /// The cell held a number, so any zeros at its ends are lost.
    was_number: bool,
    /// What its number format shows, if that is not `text`.
    shown: Option<String>,
}

impl Numeral {
    fn spelling(&self) -> &str {
        self.shown.as_deref().unwrap_or(&self.text)
    }
}

/// Spells each id as it is shown, and each reference as its id, where one of the two was a number. Two texts are
/// left as they are: “1.1” and “1.10” are different rooms.
pub fn align(schema: &Schema, reading: &mut Reading<'_>) {
    // A job names a library's rows from afar, by the plain number.
    if reading.library.is_some() {
        for shown in reading.numbers_as_names.values_mut() {
            *shown = None;
        }
    }
    let ids: HashMap<&str, Vec<Numeral>> =
        schema.inputs().iter().map(|table| (table.key.as_str(), ids_of(table, reading))).collect();
    for table in schema.inputs() {
        for column in &table.columns {
            let targets: Vec<&Numeral> = named_tables(column).filter_map(|key| ids.get(key)).flatten().collect();
            if !targets.is_empty() {
                align_column(table, column, &targets, reading);
            }
        }
    }
    for table in schema.inputs().iter().filter(|table| has_own_ids(table)) {
        show_ids(&table.key, &ids[table.key.as_str()], reading);
    }
}

/// Does the same for the rows and values that the scenarios name.
pub fn align_scenarios(schema: &Schema, reading: &mut Reading<'_>) {
    let mut changes = std::mem::take(&mut reading.input.changes);
    for change in &mut changes {
        let Some(table) = schema.input(&change.table) else { continue };
        let cell = |column: &'static str| Place::table(TABLE).row(change.line).column(column);
        let row = reading.input.table(TABLE).get(change.line, TARGET_ROW).to_string();
        // A row is named by its id, or by its parent's and its place, as in `wall/2`.
        let (first, rest) = row.split_at(row.find('/').unwrap_or(row.len()));
        let first_key = table.key_columns.first().and_then(|key| table.column(key));
        let tables = first_key.into_iter().flat_map(named_tables).chain(table.parent_table()).chain([&*table.key]);
        if let Some(id) = respelt(first, &cell(TARGET_ROW), tables, reading) {
            set(&cell(TARGET_ROW), &format!("{id}{rest}"), reading);
        }
        let tables = table.column(&change.column).into_iter().flat_map(named_tables);
        if let Some(id) = respelt(&change.value.to_string(), &cell(VALUE), tables, reading) {
            change.value = id.into();
        }
    }
    reading.input.changes = changes;
}

/// The id among `tables` that a scenario's cell names, as it is shown or else by its plain number.
fn respelt<'a>(
    typed: &str,
    cell: &Place,
    mut tables: impl Iterator<Item = &'a str>,
    reading: &Reading<'_>,
) -> Option<String> {
    let shown = reading.numbers_as_names.get(cell).and_then(Option::as_deref);
    tables.find_map(|table| {
        let ids = reading.numeric_ids.get(table)?;
        shown.and_then(|shown| ids.get(shown)).or_else(|| ids.get(typed)).cloned()
    })
}

fn named_tables(column: &ColumnSpec) -> impl Iterator<Item = &str> {
    column.refers.iter().chain(&column.suggests).map(String::as_str)
}

/// False for a table whose rows are named after those of another.
fn has_own_ids(table: &TableSpec) -> bool {
    table.id_column().and_then(|key| table.column(key)).is_some_and(|column| column.refers.is_empty())
}

fn ids_of(table: &TableSpec, reading: &Reading<'_>) -> Vec<Numeral> {
    let mut ids = table.id_column().map_or_else(Vec::new, |column| numerals(&table.key, column, reading));
    if !has_own_ids(table) {
        for id in &mut ids {
            id.shown = None;
        }
    }
    ids
}

fn show_ids(table: &str, ids: &[Numeral], reading: &mut Reading<'_>) {
    let mut spellings = HashMap::new();
    for id in ids {
        set(&id.place, id.spelling(), reading);
        // An id that is spelt so wins over one that only holds that number.
        spellings.entry(id.text.clone()).or_insert_with(|| id.spelling().to_owned());
        spellings.insert(id.spelling().to_owned(), id.spelling().to_owned());
    }
    reading.numeric_ids.insert(table.to_owned(), spellings);
}

fn align_column(table: &TableSpec, column: &ColumnSpec, ids: &[&Numeral], reading: &mut Reading<'_>) {
    let references = numerals(&table.key, &column.key, reading);
    let spellings: HashSet<&str> = ids.iter().map(|id| id.spelling()).collect();
    let mut by_value: HashMap<u64, Vec<&Numeral>> = HashMap::new();
    for id in ids {
        let alike = by_value.entry(id.value).or_default();
        if alike.len() < MOST_ALIKE && alike.iter().all(|known| known.spelling() != id.spelling()) {
            alike.push(id);
        }
    }
    let typed: HashSet<&str> = references.iter().filter(|cell| !cell.was_number).map(|cell| &*cell.text).collect();
    // Where some cells have a format for their zeros, a cell without one has none.
    let minds_zeros = references.iter().any(|reference| reference.shown.is_some());
    for reference in &references {
        let is_as_meant = !reference.was_number || minds_zeros;
        if is_as_meant && spellings.contains(reference.spelling()) {
            set(&reference.place, reference.spelling(), reading);
            continue;
        }
        match by_value.get(&reference.value).map_or(&[][..], Vec::as_slice) {
            [] => {}
            [id] if reference.was_number || reference.text == id.text => set(&reference.place, id.spelling(), reading),
            // Beside a typed “1.1”, a typed “1.10” names another room.
            [id] if id.was_number && !typed.contains(&*id.text) => set(&reference.place, id.spelling(), reading),
            [_] => {}
            ids if reference.was_number && !is_plain_choice(ids) => {
                let ids = Text::list(ids.iter().map(|id| format!("“{}”", id.spelling())));
                let text = text!("read.cell.several-ids", typed = &reference.text, ids = ids);
                reading.say_at(Severity::Error, text, reference.place.clone());
            }
            _ => {}
        }
    }
}

/// Whether one id is a plain number and the others are texts, so that a number names the first.
fn is_plain_choice(ids: &[&Numeral]) -> bool {
    ids.iter().any(|id| id.was_number) && ids.iter().all(|id| id.shown.is_none())
}

fn set(place: &Place, text: &str, reading: &mut Reading<'_>) {
    let table = reading.input.tables.get_mut(&*place.table);
    if let (Some(table), Some(row), Some(column)) = (table, place.row, &place.column) {
        table.set(row, column, Value::from(text));
    }
}

fn numerals(table: &str, column: &str, reading: &Reading<'_>) -> Vec<Numeral> {
    let mut numerals = Vec::new();
    for (row, cell) in reading.input.table(table).column(column).enumerate() {
        let Some(text) = cell.as_text() else { continue };
        let Some(value) = plain_number(text) else { continue };
        let place = Place::table(table.to_owned()).row(row).column(column.to_owned());
        let number = reading.numbers_as_names.get(&place);
        let (was_number, shown) = (number.is_some(), number.cloned().flatten());
        numerals.push(Numeral { place, text: text.to_owned(), value: value.to_bits(), was_number, shown });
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
