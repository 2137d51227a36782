//! xls, ods and xlsb, of which only what the reader sees can be carried.

use std::collections::HashMap;

use jiff::civil::{Date, date};

use super::book::{Content, Formula, StoredBook, StoredCell, StoredSheet};
use super::style::Style;
use crate::read::Book;
use crate::read::formats::number_format::label_format;
use crate::read::grid::Cell;

/// The places of the styles that every such workbook gets.
const GENERAL: usize = 0;
const PER_CENT: usize = 1;
const DATE: usize = 2;

pub fn read(book: &Book) -> StoredBook {
    let styles = vec![Style::default(), Style::with_number_format("0.0#%".to_owned()), Style::local_date()];
    let mut stored = StoredBook { styles, has_values_only: true, ..StoredBook::default() };
    let mut by_code: HashMap<String, usize> = HashMap::new();
    for sheet in &book.sheets {
        let mut cells = Vec::new();
        for placed in sheet.cells() {
            let code = match &placed.cell {
                Cell::Labelled(_, label) => Some(label_format(label)),
                _ => placed.look().digits_format(),
            };
            let style = match (&placed.cell, code) {
                (Cell::Percent(_), _) => PER_CENT,
                (Cell::Date(_), _) => DATE,
                (_, Some(code)) => *by_code.entry(code).or_insert_with_key(|code| {
                    stored.styles.push(Style::with_number_format(code.clone()));
                    stored.styles.len() - 1
                }),
                _ => GENERAL,
            };
            let at = (placed.row, placed.column);
            let formula = sheet.formula_at(at).map(|_| Formula::Unread);
            cells.push(StoredCell { at, content: content(&placed.cell), formula, style });
        }
        stored.sheets.push(StoredSheet { cells, ..StoredSheet::default() });
    }
    stored
}

fn content(cell: &Cell) -> Content {
    match cell {
        Cell::Number(number) | Cell::Percent(number) | Cell::Labelled(number, _) => Content::Number(*number),
        Cell::Text(text) => Content::Text(text.clone()),
        Cell::Bool(value) => Content::Bool(*value),
        Cell::Date(Some(day)) => Content::Number(serial(*day)),
        Cell::Date(None) => Content::Unread,
        Cell::Error(error) => Content::Error(error.clone()),
        Cell::Uncalculated(_) => Content::Uncalculated,
    }
}

/// The number by which Excel knows a day.
fn serial(day: Date) -> f64 {
    (day - date(1899, 12, 30)).get_days().into()
}
