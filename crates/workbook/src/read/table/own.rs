//! Keeps what the user wrote beside a table, so that the results workbook can show it again.

use std::collections::BTreeMap;

use heatsheet_plugin::wire::Severity;
use heatsheet_plugin::{TableData, Value, text, units};

use super::reader::TableReader;
use crate::read::columns::Columns;
use crate::read::grid::{Cell, Placed};
use crate::read::layout::cell_name;
use crate::read::look::Shown;
use crate::read::number::NOMINAL_SIZE;
use crate::read::value::{as_typed, shortened};

impl TableReader<'_, '_> {
    /// Cells under no header become a column of the user's own, named after the first of them.
    pub fn add_headless(&mut self, lines: &[u32], columns: &mut Columns<'_>) {
        const MOST: usize = 20;
        let (block, mut firsts) = (self.block, BTreeMap::new());
        let has_header = |column: u32| block.headings.binary_search_by_key(&column, |heading| heading.position).is_ok();
        for placed in lines.iter().flat_map(|&line| block.sheet.row(line)).filter(|placed| !has_header(placed.column)) {
            firsts.entry(placed.column).or_insert(placed);
        }
        for placed in firsts.into_values().take(MOST) {
            let severity = gravity(&placed.cell);
            let text = text!("read.header.none", typed = shortened(&placed.cell.to_string()));
            self.say(severity, text, self.place(), (placed.row, placed.column));
            columns.own.push((placed.column, format!("({})", cell_name(placed.row, placed.column))));
        }
    }

    pub fn keep_own(&mut self, lines: &[(u32, Option<String>)], columns: &Columns<'_>) {
        let block = self.block;
        let mark = self.reading.decimal_mark();
        let value = |placed: &Placed| if self.spec.single { as_shown(placed, mark) } else { as_typed(&placed.cell) };
        let cells =
            |line: u32| columns.own.iter().map(move |(at, _)| block.placed(line, *at).map_or(Value::Blank, value));
        let mut own = TableData {
            columns: columns.own.iter().map(|(_, header)| header.clone()).collect(),
            rows: lines.iter().map(|(line, _)| cells(*line).collect()).collect(),
            ..TableData::default()
        };
        for aside in &block.asides {
            // The brackets tell a remark from a row of the user's own, also in the results workbook.
            own.set(0, &format!("({})", aside.label), as_typed(&aside.placed.cell));
            if !aside.is_note {
                let text = text!("read.cell.aside", typed = shortened(&aside.placed.cell.to_string()));
                let severity = if aside.may_be_input { Severity::Warning } else { gravity(&aside.placed.cell) };
                self.say(severity, text, self.place(), (aside.placed.row, aside.placed.column));
            }
        }
        if !own.columns.is_empty() {
            self.reading.input.own_columns.insert(self.spec.key.clone(), own);
        }
    }
}

/// A detail of the job is only ever printed, so its format counts: 0012345 keeps its zeros, and 2/3 is rounded.
/// What has to become text for that takes the workbook's decimal mark.
fn as_shown(placed: &Placed, decimal_mark: &str) -> Value {
    let look = placed.look();
    let rounded = |number: f64| match look.rounded_to {
        Some(decimals) => {
            let scale = 10_f64.powi(decimals.into());
            units::tidy(number * scale).round() / scale
        }
        None => units::tidy(number),
    };
    let with_unit =
        |number: f64, unit: &str| format!("{} {unit}", rounded(number).to_string().replace('.', decimal_mark)).into();
    match (&look.shown, &placed.cell) {
        (Some(Shown::Digits(digits)), _) if digits.parse::<f64>().is_ok() => digits.replace('.', decimal_mark).into(),
        (Some(shown), _) => shown.text().into(),
        (None, Cell::Labelled(number, label)) if **label != *NOMINAL_SIZE => with_unit(*number, label),
        (None, Cell::Percent(share)) => with_unit(share * 100.0, "%"),
        (None, Cell::Number(number)) if look.rounded_to.is_some() => rounded(*number).into(),
        (None, cell) => as_typed(cell),
    }
}

/// A stray number may be an input that lost its place.
fn gravity(cell: &Cell) -> Severity {
    let is_number = cell.number().is_some() || cell.unit().is_some_and(|unit| units::is_known(&unit));
    if is_number { Severity::Warning } else { Severity::Note }
}
