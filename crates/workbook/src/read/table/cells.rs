//! Reads a table's cells, and reports those that are faulty or doubtful.

use heatsheet_plugin::manifest::Kind;
use heatsheet_plugin::units::{self, Conversion};
use heatsheet_plugin::wire::Severity;
use heatsheet_plugin::{Place, Text, Value, text};

use super::reader::TableReader;
use crate::read::columns::InputColumn;
use crate::read::grid::Cell;
use crate::read::value::as_typed;

impl TableReader<'_, '_> {
    pub fn read_cell(&mut self, row: usize, line: u32, input: &InputColumn<'_>) -> Value {
        let Some(cell) = self.block.get(line, input.position) else { return Value::Blank };
        let (table, at) = (&self.spec.key, self.block.cell_at(line, input.position));
        let place = || Place::table(table.clone()).row(row).column(input.field.column.key.clone());
        let unread = match (&input.wrong_unit, input.field.read(cell)) {
            (Some(unit), _) => format!("{cell} [{unit}]"),
            (None, Err(error)) => {
                self.say(Severity::Error, error, place(), at);
                as_typed(cell).to_string()
            }
            (None, Ok(read)) => {
                let column = input.field.column;
                if column.kind == Kind::Text && cell.number().is_some() {
                    self.reading.numbers_as_names.insert(place());
                } else if units::is_price(&column.unit)
                    && let Some(unit) = cell.unit()
                {
                    self.reading.see_currency(unit, place(), self.block.sheet, at);
                }
                if let Some(doubt) = self.doubt(cell, at, input) {
                    self.say(Severity::Warning, doubt.with("column", input.field.label()), place(), at);
                }
                if let Some((severity, text)) = read.remark {
                    self.say(severity, text, place(), at);
                }
                return read.value;
            }
        };
        self.reading.input.unread.insert(place(), unread);
        Value::Blank
    }

    /// Why a cell that reads well may not say what the user sees.
    fn doubt(&self, cell: &Cell, at: (u32, u32), input: &InputColumn<'_>) -> Option<Text> {
        let (sheet, field) = (self.block.sheet, &input.field);
        let counts_per_cent = || {
            let per_cent = units::conversion(units::PER_CENT, &field.column.unit);
            per_cent == Some(field.conversion) || per_cent == Some(Conversion::NONE)
        };
        let covers_header =
            |right: u32| self.block.headings.iter().any(|other| (at.1 + 1..=right).contains(&other.position));
        if sheet.doubtful_zeros.contains(&at) {
            Some(text!("read.cell.doubtful-zero"))
        } else if sheet.hides_percent
            && cell.number().is_some_and(|number| number > 0.0 && number <= 1.0)
            && counts_per_cent()
        {
            Some(text!("read.cell.doubtful-per-cent", typed = cell.to_string()))
        } else if !self.block.form
            && sheet.merge_at(at.0, at.1).is_some_and(|merge| merge.top == at.0 && covers_header(merge.right))
        {
            Some(text!("read.cell.merged-across"))
        } else {
            None
        }
    }
}
