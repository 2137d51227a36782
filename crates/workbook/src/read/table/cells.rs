//! Reads a table's cells, and reports those that are faulty or doubtful.

use heatsheet_plugin::manifest::Kind;
use heatsheet_plugin::wire::Severity;
use heatsheet_plugin::{Place, Text, Value, text, units};

use super::looks;
use super::reader::TableReader;
use crate::read::columns::InputColumn;
use crate::read::grid::Placed;
use crate::read::value::as_typed;

impl TableReader<'_, '_> {
    pub fn read_cell(&mut self, row: usize, line: u32, input: &InputColumn<'_>) -> Value {
        let Some(placed) = self.block.placed(line, input.position) else { return Value::Blank };
        let (cell, at) = (&placed.cell, self.block.cell_at(line, input.position));
        let place = self.place().row(row).column(input.field.column.key.clone());
        let unread = match (&input.wrong_unit, input.field.read(cell)) {
            (Some(unit), _) => format!("{cell} [{unit}]"),
            (None, Err(error)) => {
                self.say(Severity::Error, error, place.clone(), at);
                as_typed(cell).to_string()
            }
            (None, Ok(read)) => {
                self.take_note(placed, input, &place);
                let is_row_struck = self.struck_lines.contains(&line);
                let of_look =
                    looks::doubt(placed, self.block.sheet, &input.field, &read.value).filter(|_| !is_row_struck);
                for doubt in self.doubt(at, input).into_iter().chain(of_look) {
                    self.say(Severity::Warning, doubt.with("column", input.field.label()), place.clone(), at);
                }
                if let Some((severity, text)) = read.remark {
                    self.say(severity, text, place, at);
                }
                return match &placed.look().shown {
                    // A job's number, such as 007, is only ever printed.
                    Some(shown) if input.field.column.cover && input.field.column.kind == Kind::Text => {
                        shown.text().into()
                    }
                    _ => read.value,
                };
            }
        };
        self.reading.input.unread.insert(place, unread);
        Value::Blank
    }

    /// Keeps what later steps need to know of a cell beyond its value.
    fn take_note(&mut self, placed: &Placed, input: &InputColumn<'_>, place: &Place) {
        let (sheet, column, at) = (self.block.sheet, input.field.column, (placed.row, placed.column));
        if column.kind == Kind::Text && placed.cell.number().is_some() {
            let shown = placed.look().shown.as_ref().map(|shown| shown.text().to_owned());
            self.reading.numbers_as_names.insert(place.clone(), shown);
        }
        if (units::is_price(&column.unit) || column.any_value)
            && let Some(unit) = placed.cell.unit().filter(|unit| !column.any_value || units::is_money(unit))
        {
            self.reading.see_currency(&unit, place.clone(), sheet, at);
        }
        if sheet.may_be_stale && sheet.formula_at(at).is_some() {
            self.reading.stale_formulas.push(self.reading.address(sheet, Some(at)));
        }
    }

    /// Why a cell that reads well may not hold what the user means.
    fn doubt(&self, at: (u32, u32), input: &InputColumn<'_>) -> Option<Text> {
        let (block, sheet) = (self.block, self.block.sheet);
        let covers_header =
            |right: u32| block.headings.iter().any(|other| (input.position + 1..=right).contains(&other.position));
        if sheet.doubtful_zeros.contains(&at) {
            Some(text!("read.cell.doubtful-zero"))
        } else if !block.form
            && sheet.merge_at(at.0, at.1).is_some_and(|merge| merge.top == at.0 && covers_header(merge.right))
        {
            Some(text!("read.cell.merged-across"))
        } else {
            None
        }
    }
}
