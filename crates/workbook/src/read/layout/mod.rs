//! How a table lies on its sheet: under a header row, or as a form with its labels down the side.

mod form;
mod search;

use std::collections::BTreeMap;

use heatsheet_engine::{Address, Words};
use heatsheet_plugin::manifest::ColumnSpec;

use super::columns::Headers;
use super::grid::{Cell, Sheet};
use super::header::{bare_unit, is_dash};
use super::limits::MAX_TABLE_COLUMNS;
use super::names::is_among;
use super::{number, units};
use form::Aside;

/// How many filled rows may stand above a header.
const TITLE_ROWS: usize = 50;
/// How many filled cells may stand to the left of a form's labels.
const MARGIN_CELLS: usize = 10;

/// A header. In a table its position is a sheet column; in a form, a sheet row.
pub struct Heading {
    pub position: u32,
    pub text: String,
}

/// A table's place on a sheet. In a table a line is a sheet row; in a form, a sheet column.
pub struct Block<'a> {
    pub sheet: &'a Sheet,
    pub form: bool,
    pub header: u32,
    pub headings: Vec<Heading>,
    pub units: Option<u32>,
    pub lines: Vec<u32>,
    /// What stands beside a form's values.
    pub asides: Vec<Aside<'a>>,
}

impl<'a> Block<'a> {
    pub fn find(sheet: &'a Sheet, headers: &Headers<'_>, words: &Words) -> Option<Self> {
        Some(match search::find(sheet, headers, words)? {
            search::Found::Row(row) => Self::table(sheet, row, headers, words),
            search::Found::Column(column) => form::block(sheet, column, headers, words),
        })
    }

    /// The sheet row and column.
    pub fn cell_at(&self, line: u32, position: u32) -> (u32, u32) {
        if self.form { (position, line) } else { (line, position) }
    }

    /// A cell that is merged downwards stands in each of its rows.
    pub fn get(&self, line: u32, position: u32) -> Option<&'a Cell> {
        let (row, column) = self.cell_at(line, position);
        let merge = self.sheet.merge_at(row, column).filter(|merge| self.form || merge.top > self.header);
        self.sheet.get(merge.map_or(row, |merge| merge.top), column)
    }

    pub fn has_value(&self, position: u32) -> bool {
        self.lines.iter().any(|&line| self.get(line, position).is_some())
    }

    pub fn is_empty(&self) -> bool {
        if self.form {
            !self.headings.iter().any(|heading| self.has_value(heading.position))
        } else {
            self.lines.is_empty()
        }
    }

    fn table(sheet: &'a Sheet, header: u32, headers: &Headers<'_>, words: &Words) -> Self {
        // In a header of two rows, some cells are merged down from the upper one.
        let merged = sheet.merges().filter(|merge| merge.top < header && header <= merge.bottom);
        let merged = merged.filter_map(|merge| Some((merge.left, sheet.get(merge.top, merge.left)?)));
        let cells: BTreeMap<u32, &Cell> =
            sheet.row(header).iter().map(|placed| (placed.column, &placed.cell)).chain(merged).collect();
        let headings = cells.into_iter().map(|(position, cell)| Heading { position, text: cell.to_string() }).collect();
        let lines = sheet.rows().map(|row| row[0].row).filter(|&row| row > header).collect();
        let mut block = Self { sheet, form: false, header, headings, units: None, lines, asides: Vec::new() };
        let known = block.known(headers);
        // The only row of a one-row table holds its values, however wrong.
        let spare = block.lines.len().saturating_sub(headers.spec.single.into());
        let holds_units = |at: usize| at < spare && block.holds_units(block.lines[at], &known, words);
        let below = if holds_units(1) && block.holds_symbols(block.lines[0], &known) {
            Some(1)
        } else {
            holds_units(0).then_some(0)
        };
        block.units = match below {
            Some(at) => block.lines.drain(..=at).next_back(),
            None => block.units_above(&known, words),
        };
        block
    }

    /// Whether a line has symbols such as `d` and `λ` for the numbers, as engineers put between names and units.
    fn holds_symbols(&self, line: u32, known: &[(u32, &ColumnSpec)]) -> bool {
        let is_symbol = |text: &str| text.chars().count() <= 8 && text.starts_with(char::is_alphabetic);
        let mut cells = self.over_numbers(line, known).peekable();
        cells.peek().is_some() && cells.all(|(cell, _)| cell.text().is_some_and(is_symbol))
    }

    /// The row just above the header, if it has a unit of the right kind wherever it stands over a number.
    fn units_above(&self, known: &[(u32, &ColumnSpec)], words: &Words) -> Option<u32> {
        let line = self.header.checked_sub(1).filter(|&line| self.holds_units(line, known, words))?;
        let fits = |text: &str, own: &str| is_dash(text) || units::conversion(text, own).is_some();
        let mut cells = self.over_numbers(line, known);
        cells.all(|(cell, column)| cell.text().is_some_and(|text| fits(bare_unit(text), &column.unit))).then_some(line)
    }

    /// A line's cells in the columns of numbers.
    fn over_numbers<'s>(
        &self,
        line: u32,
        known: &[(u32, &'s ColumnSpec)],
    ) -> impl Iterator<Item = (&'a Cell, &'s ColumnSpec)> {
        let numeric = known.iter().filter(|(_, column)| column.kind.is_numeric());
        numeric.filter_map(move |(position, column)| Some((self.get(line, *position)?, *column)))
    }

    fn known<'s>(&self, headers: &Headers<'s>) -> Vec<(u32, &'s ColumnSpec)> {
        let headings = self.headings.iter().take(MAX_TABLE_COLUMNS);
        headings.filter_map(|heading| Some((heading.position, headers.column(&heading.text)?))).collect()
    }

    /// Whether a line names units: it has no number, and so could be no row of values.
    fn holds_units(&self, line: u32, known: &[(u32, &ColumnSpec)], words: &Words) -> bool {
        let (mut has_unit, mut has_name, mut dashes, mut cells) = (false, false, 0, 0);
        for (position, column) in known {
            let Some(cell) = self.get(line, *position) else { continue };
            let Some(text) = cell.text().filter(|text| is_unit(text, column) || number::parse(text).is_none()) else {
                return false;
            };
            cells += 1;
            if is_dash(bare_unit(text)) {
                dashes += 1;
            } else if column.kind.is_numeric() {
                has_unit |= is_unit(text, column);
            } else {
                has_name |= bare_unit(text) == text && !is_among(text, "read.word.unit", words);
            }
        }
        (has_unit && (self.form || !has_name)) || (dashes == cells && dashes > 1 && !self.form)
    }

    /// Whether a line names the columns again: as keys beside labels, or at the top of a pasted block.
    pub fn repeats_header(&self, line: u32, known: &[(u32, &ColumnSpec)], headers: &Headers<'_>) -> bool {
        let mut cells = known.iter().filter_map(|(position, column)| Some((self.get(line, *position)?, column)));
        let mut count = 0;
        cells.all(|(cell, column)| {
            count += 1;
            cell.text().and_then(|text| headers.column(text)).is_some_and(|named| named.key == column.key)
        }) && count >= 2
    }
}

pub fn cell_name(row: u32, column: u32) -> String {
    Address { cell: Some((row, column)), ..Address::default() }.cell_name().unwrap_or_default()
}

fn is_unit(text: &str, column: &ColumnSpec) -> bool {
    let unit = bare_unit(text);
    unit != "1" && (units::is_known(unit) || units::conversion(unit, &column.unit).is_some())
}
