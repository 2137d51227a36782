//! Which rows of a sheet are the table's items.

use heatsheet_plugin::Text;
use heatsheet_plugin::manifest::ColumnSpec;
use heatsheet_plugin::wire::Severity;

use super::reader::TableReader;
use super::totals::{Totals, Verdict};
use crate::read::columns::{Columns, InputColumn};
use crate::read::grid::{Formula, Placed, Region};
use crate::read::header_names::Headers;
use crate::read::value::shortened;

impl TableReader<'_, '_> {
    /// The lines that are items, and not remarks, headings or totals.
    pub fn item_lines(&mut self, columns: &Columns<'_>, headers: &Headers<'_>) -> Vec<u32> {
        let block = self.block;
        let known: Vec<_> = columns.inputs.iter().map(|input| (input.position, input.field.column)).collect();
        let (mut totals, mut lines) = (Totals::new(&columns.inputs, self.reading.words), Vec::new());
        for &line in &block.lines {
            let filled = block.sheet.row(line);
            let first = &filled[0];
            // The user cleared a library's row, all but the library's name.
            if filled.len() == 1 && columns.origin == Some(first.column) {
                continue;
            }
            let is_header = block.repeats_header(line, &known, headers);
            if is_header {
                self.check_repeated_header(line, columns, headers);
            }
            if is_header || self.is_remark(filled, &known) {
                self.say_of_row(Severity::Note, "read.row.remark", first);
                continue;
            }
            let is_declared = |table: &Region| known.iter().any(|(position, _)| table.contains((line, *position)));
            if block.sheet.totals().iter().any(is_declared) {
                self.say_of_row(Severity::Warning, "read.row.table-totals", first);
                continue;
            }
            let cells: Vec<_> = known.iter().map(|(position, _)| block.get(line, *position)).collect();
            let has_sum =
                known.iter().any(|(position, _)| block.sheet.formula_at((line, *position)) == Some(Formula::Sum));
            match totals.judge(&cells, &first.cell, has_sum) {
                Verdict::Item => lines.push(line),
                Verdict::Totals => self.say_of_row(Severity::Warning, "read.row.totals", first),
                Verdict::Unclear => self.say_of_row(Severity::Error, "read.row.unclear-totals", first),
            }
        }
        lines
    }

    /// Whether a row has nothing in the table's columns, or is one cell merged across them.
    fn is_remark(&self, filled: &[Placed], known: &[(u32, &ColumnSpec)]) -> bool {
        let count_within = |left: u32, right: u32| known.iter().filter(|(at, _)| (left..=right).contains(at)).count();
        let merge = self.block.sheet.merge_at(filled[0].row, filled[0].column).filter(|_| filled.len() == 1);
        filled.iter().all(|placed| count_within(placed.column, placed.column) == 0)
            || merge.is_some_and(|merge| count_within(merge.left, merge.right) > 1)
    }

    /// Sorting a sheet can carry its header down among the rows.
    pub fn warn_of_items_above(&mut self, columns: &Columns<'_>) {
        let block = self.block;
        for row in block.sheet.rows().take_while(|row| row[0].row < block.header) {
            let cells = columns.inputs.iter().filter_map(|input| Some((block.get(row[0].row, input.position)?, input)));
            let cells: Vec<_> = cells.collect();
            let is_numeric = |input: &InputColumn<'_>| input.field.column.kind.is_numeric();
            let is_item = cells.len() >= columns.inputs.len().clamp(2, 3)
                && cells.iter().all(|(cell, input)| input.field.read(cell).is_ok())
                && cells.iter().any(|(_, input)| is_numeric(input));
            if is_item {
                self.say_of_row(Severity::Warning, "read.row.above-header", &row[0]);
            }
        }
    }

    fn say_of_row(&mut self, severity: Severity, id: &str, first: &Placed) {
        let (row, typed) = ((first.row + 1).to_string(), shortened(&first.cell.to_string()));
        // An error on the whole table would hide its other errors, so this one names a row past the last.
        let is_past = severity == Severity::Error && self.reading.library.is_none();
        let place = if is_past { self.place().row(self.block.lines.len()) } else { self.place() };
        self.say(severity, Text::message(id).with("row", row).with("typed", typed), place, (first.row, first.column));
    }
}
