//! Resolves each line of the scenarios to its table, its column and a value of that column's kind.

use std::collections::{HashMap, HashSet};

use heatsheet_engine::Change;
use heatsheet_engine::scenario_sheet::{TABLE, TARGET_COLUMN, TARGET_TABLE, VALUE, names_nothing};
use heatsheet_plugin::manifest::{ColumnSpec, TableSpec};
use heatsheet_plugin::names::nearest;
use heatsheet_plugin::rules::schema::Schema;
use heatsheet_plugin::units::{self, Conversion};
use heatsheet_plugin::wire::Severity;
use heatsheet_plugin::{Place, Text, Value, text};

use super::header_names::Headers;
use super::names::Names;
use super::number;
use super::reading::Reading;
use super::value::{Field, unit_text};

/// The column of a line that is at fault, and why.
type Refusal = (&'static str, Text);

/// Gives the input a change for each sound line, and an error for each other.
pub fn resolve(schema: &Schema, reading: &mut Reading<'_>) {
    let count = reading.input.table(TABLE).rows.len();
    if count == 0 {
        return;
    }
    let targets: Vec<&TableSpec> = schema.inputs().iter().filter(|table| table.key != TABLE).collect();
    let names = Names::of_tables(targets.iter().copied());
    let mut headers: HashMap<usize, Headers<'_>> = HashMap::new();
    let unread = unread_values(reading);
    for line in 0..count {
        let mut line = Line { line, reading };
        // A blank here is left to the validation, as in any table.
        let (Some(table), Some(column)) = (line.text(TARGET_TABLE), line.text(TARGET_COLUMN)) else { continue };
        let resolved = match names.find(&table) {
            Some(name) => {
                let headers = headers.entry(name.index).or_insert_with(|| Headers::new(targets[name.index]));
                line.resolve(headers, &column)
            }
            None => Err((TARGET_TABLE, unknown_table(&table, &targets))),
        };
        match resolved {
            // Such a value looks blank, and must not clear the cell.
            Ok(change) if unread.contains(&None) || unread.contains(&Some(change.line)) => {}
            Ok(change) => reading.input.changes.push(change),
            Err((column, text)) => line.say(Severity::Error, column, text),
        }
    }
}

/// The lines whose value the reader has refused; `None` stands for the whole column.
fn unread_values(reading: &Reading<'_>) -> HashSet<Option<usize>> {
    let errors = reading.input.findings.iter().filter(|finding| finding.severity == Severity::Error);
    let places = errors.filter_map(|finding| finding.place.as_ref());
    places
        .filter(|place| place.table == TABLE && place.column.as_deref() == Some(VALUE))
        .map(|place| place.row)
        .collect()
}

struct Line<'a, 'b> {
    line: usize,
    reading: &'a mut Reading<'b>,
}

impl Line<'_, '_> {
    fn resolve(&mut self, headers: &Headers<'_>, typed_column: &str) -> Result<Change, Refusal> {
        let table = headers.spec;
        let unknown = || (TARGET_COLUMN, unknown_column(typed_column, table));
        let (name, header) = headers.find(typed_column).ok_or_else(unknown)?;
        let column = &table.columns[name.index];
        if column.kind.is_numeric() && !header.unit.is_empty() {
            // The line names its column by a whole header, whose unit then counts for the value.
            let conversion = units::header_conversion(header.unit, &column.unit).ok_or_else(unknown)?;
            if conversion != Conversion::NONE && is_bare_number(self.cell(VALUE)) {
                self.set(VALUE, format!("{} {}", self.cell(VALUE), header.unit).into());
            }
        } else if header.unit.is_empty() {
            self.refuse_two_readings(table, column)?;
        }
        self.set(TARGET_COLUMN, header.name.into());

        let field = Field::new(&table.key, column, self.reading.words);
        let read = field.read_value(self.cell(VALUE)).map_err(|text| (VALUE, text))?;
        if let Some((Severity::Warning, text)) = read.remark {
            self.say(Severity::Warning, VALUE, text);
        }
        Ok(Change { line: self.line, table: table.key.clone(), column: column.key.clone(), value: read.value })
    }

    /// A bare number for a column whose sheet has it in another unit could be in either.
    fn refuse_two_readings(&self, table: &TableSpec, column: &ColumnSpec) -> Result<(), Refusal> {
        let on_its_sheet = self.reading.other_units.get(&Place::table(table.key.clone()).column(column.key.clone()));
        let Some(other) = on_its_sheet.filter(|_| is_bare_number(self.cell(VALUE))) else { return Ok(()) };
        let text = text!("read.cell.which-unit", column = Text::column(&table.key, &column.key), other = other);
        Err((VALUE, text.with("typed", self.cell(VALUE).to_string()).with("unit", unit_text(&column.unit))))
    }

    fn cell(&self, column: &str) -> &Value {
        self.reading.input.table(TABLE).get(self.line, column)
    }

    fn text(&self, column: &str) -> Option<String> {
        Some(self.cell(column).to_string().trim().to_owned()).filter(|text| !text.is_empty())
    }

    fn set(&mut self, column: &str, value: Value) {
        if let Some(lines) = self.reading.input.tables.get_mut(TABLE) {
            lines.set(self.line, column, value);
        }
    }

    fn say(&mut self, severity: Severity, column: &'static str, text: Text) {
        self.reading.say_at(severity, text, Place::table(TABLE).row(self.line).column(column));
    }
}

fn is_bare_number(value: &Value) -> bool {
    value.as_number().is_some() || value.as_text().and_then(number::parse).is_some_and(|typed| typed.unit.is_empty())
}

fn unknown_table(typed: &str, tables: &[&TableSpec]) -> Text {
    let spellings = tables.iter().flat_map(|table| [table.key.as_str()].into_iter().chain(table.label.all()));
    names_nothing(text!("scenario.unknown-table", typed = typed), nearest(typed, spellings))
}

fn unknown_column(typed: &str, table: &TableSpec) -> Text {
    let spellings = table.columns.iter().flat_map(|column| [column.key.as_str()].into_iter().chain(column.label.all()));
    let unknown = text!("scenario.unknown-column", typed = typed, table = Text::table(&table.key));
    names_nothing(unknown, nearest(typed, spellings))
}
