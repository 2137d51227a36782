//! Units that stand where they are not read. Passed over in silence, each would be a wrong number.

use heatsheet_plugin::Text;
use heatsheet_plugin::units;
use heatsheet_plugin::wire::Severity;

use super::reader::TableReader;
use crate::read::columns::{Columns, InputColumn};
use crate::read::grid::Cell;
use crate::read::header::{self, bare_unit, is_dash};
use crate::read::header_names::{Headers, whole_unit};
use crate::read::limits::MAX_TABLE_COLUMNS;
use crate::read::value::unit_text;

impl TableReader<'_, '_> {
    /// A block that was pasted with its header may have other units than the first.
    pub fn check_repeated_header(&mut self, line: u32, columns: &Columns<'_>, headers: &Headers<'_>) {
        for input in &columns.inputs {
            let header = self.block.get(line, input.position).and_then(|cell| headers.find(cell.text()?));
            let Some((_, header)) = header.filter(|_| input.field.column.kind.is_numeric()) else { continue };
            let conversion =
                units::header_conversion(&whole_unit(header.unit, input.field.column), &input.field.column.unit);
            if !header.unit.is_empty() && conversion != Some(input.field.conversion) {
                self.say_of_unit(
                    Severity::Error,
                    "read.header.changed-unit",
                    header.unit,
                    input,
                    (line, input.position),
                );
            }
        }
    }

    /// Such as “All sizes in cm”, over columns that state no unit.
    pub fn warn_of_units_in_titles(&mut self, columns: &Columns<'_>) {
        let block = self.block;
        let unstated: Vec<_> = columns
            .inputs
            .iter()
            .filter(|input| input.field.stated_unit.is_none() && block.has_value(input.position))
            .collect();
        let titles = block.sheet.cells().iter().take_while(|placed| placed.row < block.header);
        for placed in titles.filter(|placed| Some(placed.row) != block.units).take(MAX_TABLE_COLUMNS) {
            let Some(unit) = placed.cell.text().and_then(header::unit_in_title) else { continue };
            if let Some(input) = unstated.iter().find(|input| would_change(unit, input)) {
                self.say_of_unit(Severity::Warning, "read.header.stray-unit", unit, input, (placed.row, placed.column));
            }
        }
    }

    /// Such as `cm` in a column of the user's own, right of the number.
    pub fn warn_of_units_beside(&mut self, lines: &[u32], columns: &Columns<'_>) {
        let block = self.block;
        for input in columns.inputs.iter().filter(|input| columns.own.iter().any(|own| own.0 == input.position + 1)) {
            let takes_any = input.field.column.any_value;
            let found = lines.iter().find_map(|&line| {
                let unit = bare_unit(block.get(line, input.position + 1).and_then(Cell::text)?);
                let matters = would_change(unit, input) || (takes_any && units::is_known(unit) && !is_dash(unit));
                (matters && block.get(line, input.position).is_some()).then_some((line, unit))
            });
            if let Some((line, unit)) = found {
                self.say_of_unit(Severity::Warning, "read.header.unit-beside", unit, input, (line, input.position + 1));
            }
        }
    }

    fn say_of_unit(&mut self, severity: Severity, id: &str, unit: &str, input: &InputColumn<'_>, at: (u32, u32)) {
        let used = input.field.stated_unit.as_deref().map_or_else(|| unit_text(&input.field.column.unit), Text::from);
        let text = Text::message(id).with("typed", unit).with("column", input.field.label()).with("unit", used);
        self.say(severity, text, self.place().column(input.field.column.key.clone()), at);
    }
}

fn would_change(unit: &str, input: &InputColumn<'_>) -> bool {
    let own = &input.field.column.unit;
    !own.is_empty() && !is_dash(unit) && units::conversion(unit, own).is_some_and(|it| it != input.field.conversion)
}
