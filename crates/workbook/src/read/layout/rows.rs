//! A table under a header row, perhaps with a row of units above or below it.

use std::collections::BTreeMap;

use heatsheet_engine::Words;
use heatsheet_plugin::manifest::ColumnSpec;
use heatsheet_plugin::units;

use super::block::{Block, Heading};
use crate::read::grid::{Cell, Sheet};
use crate::read::header::{bare_unit, is_dash};
use crate::read::header_names::Headers;

/// Such as `λ` or `Rsi,max`; anything longer is a word.
const LONGEST_SYMBOL: usize = 8;

impl<'a> Block<'a> {
    /// `header` is the sheet row of the headers.
    pub(super) fn table(sheet: &'a Sheet, header: u32, headers: &Headers<'_>, words: &Words) -> Self {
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
        let is_symbol = |text: &str| text.chars().count() <= LONGEST_SYMBOL && text.starts_with(char::is_alphabetic);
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
}
