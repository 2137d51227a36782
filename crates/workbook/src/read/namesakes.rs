//! A user's own column whose name a later release has taken. It must not stop a workbook that used to run.

use heatsheet_plugin::manifest::{ColumnSpec, Kind};
use heatsheet_plugin::names::nearest;
use heatsheet_plugin::units;

use super::grid::Cell;
use super::header_names::whole_unit;
use super::number;
use super::value::{Field, is_error};

/// Whether a sheet's column cannot be meant as the new column of its name, going by its stated units and its cells.
pub fn is_users_own(field: &Field<'_>, stated_units: &[&str], cells: &[&Cell]) -> bool {
    let column = field.column;
    if cells.is_empty() {
        return false;
    }
    if column.kind.is_numeric() && !stated_units.is_empty() {
        return stated_units
            .iter()
            .all(|unit| units::header_conversion(&whole_unit(unit, column), &column.unit).is_none());
    }
    cells.iter().all(|cell| is_foreign_word(cell, field))
}

/// The same for a switch that is off, where nothing is a slip.
pub fn holds_no_choice(column: &ColumnSpec, cells: &[&Cell]) -> bool {
    !cells.is_empty() && cells.iter().all(|cell| column.choice(cell.to_string().trim()).is_none())
}

/// A word that the column cannot take, and that is no slip for something that it can.
fn is_foreign_word(cell: &Cell, field: &Field<'_>) -> bool {
    if field.column.kind == Kind::Choice && cell.number().is_some() {
        return !resembles_choice(&cell.to_string(), field.column);
    }
    let Some(word) = cell.text().filter(|text| !is_error(text)) else { return false };
    match field.column.kind {
        Kind::Choice => !resembles_choice(word, field.column),
        _ => field.read(cell).is_err() && !resembles_number(word),
    }
}

/// As `1,2,5` and `20 kg` do, but not `about 400` or `350-400`.
fn resembles_number(word: &str) -> bool {
    let is_garbled = word.chars().all(|c| c.is_ascii_digit() || ".,' ".contains(c));
    is_garbled || number::parse(word).is_some_and(|typed| typed.unit.is_empty() || units::is_known(&typed.unit))
}

fn resembles_choice(word: &str, column: &ColumnSpec) -> bool {
    column.choice(word).is_some() || !nearest(word, column.choice_spellings()).is_empty()
}
