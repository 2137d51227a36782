//! Rows that the new workbook gets below the job's own.

use heatsheet_engine::Input;
use heatsheet_plugin::units::{self, Conversion};
use heatsheet_plugin::{TableData, Tables, Text, Value, text};
use rust_xlsxwriter::Workbook;

use super::arrange::Found;
use crate::write::file::Written;
use crate::write::inputs::cells::wording;
use crate::write::inputs::{InputSheet, table};
use crate::write::look::Look;

/// What is taken over from a calculation of the job.
#[derive(Default)]
pub struct Added {
    /// By the key of their input table, in the units that it declares.
    pub rows: Tables,
    /// The ids of the methods that ran. A library may have started some that the job alone does not.
    pub methods: Vec<String>,
}

impl Added {
    /// Several methods may propose rows for one table, each with columns of its own.
    pub fn add_rows(&mut self, table: &str, rows: &TableData) {
        append(&mut self.rows, table, rows);
    }

    /// What must be read from the new workbook.
    pub(super) fn appended_to(&self, job: &Input) -> Input {
        let mut input = job.clone();
        for (key, rows) in &self.rows {
            append(&mut input.tables, key, rows);
        }
        input
    }
}

fn append(tables: &mut Tables, key: &str, rows: &TableData) {
    let table = tables.entry(key.to_owned()).or_default();
    let first = table.rows.len();
    for column in &rows.columns {
        for (row, value) in (first..).zip(rows.column(column)) {
            table.set(row, column, value.clone());
        }
    }
}

/// Lengthens a sheet that has been arranged, so that `rows` are its last. `found` is the job's sheet, if it has one.
pub(super) fn make_room(input: &mut InputSheet<'_>, rows: &TableData, found: Option<&Found<'_>>) -> Result<(), Text> {
    if input.spec.single {
        return Err(text!("carry.added.to-form", table = Text::table(&input.spec.key)));
    }
    if let Some(found) = found {
        // Also a formula that shows nothing must not be written over.
        let last_filled = found.stored.filled().map(|cell| cell.at.0).max().unwrap_or(0);
        input.rows = last_filled.saturating_sub(found.block.header) as usize;
    }
    input.rows += rows.rows.len();
    for column in &mut input.columns {
        column.is_folded &= rows.column(&column.spec.key).all(Value::is_blank);
    }
    Ok(())
}

/// Writes the rows for which [`make_room`] has lengthened the sheet.
pub(super) fn write(workbook: &mut Workbook, input: &InputSheet<'_>, rows: &TableData, look: &Look<'_>) -> Written {
    let sheet = workbook.worksheet_from_name(&input.name)?;
    let first_row = input.header_row + 1 + (input.rows - rows.rows.len()) as u32;
    for column in &input.columns {
        let format = table::column_format(column, look);
        let conversion = column.other_unit.as_ref().map_or(Conversion::NONE, |(_, conversion)| *conversion);
        for (row, value) in (first_row..).zip(rows.column(&column.spec.key)) {
            if let Value::Number(number) = value {
                sheet.write_number_with_format(row, column.at, as_typed(*number, conversion), &format)?;
            } else if !value.is_blank() {
                sheet.write_string_with_format(row, column.at, wording(column.spec, value, look), &format)?;
            }
        }
    }
    Ok(())
}

/// The number that `conversion` turns into this one. Each conversion is a straight line, so two points give it.
fn as_typed(number: f64, conversion: Conversion) -> f64 {
    let (at_zero, at_one) = (conversion.apply(0.0), conversion.apply(1.0));
    units::tidy((number - at_zero) / (at_one - at_zero))
}
