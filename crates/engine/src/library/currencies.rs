//! Finds where two currencies meet: in the job, its settings and the library rows that it takes.

use std::collections::{HashMap, HashSet};

use heatsheet_plugin::rules::schema::Schema;
use heatsheet_plugin::wire::Severity;
use heatsheet_plugin::{Place, Text, text, units};

use super::NewRows;
use crate::input::{CurrencyMark, Finding, Input};

/// Many currencies share this sign, so it contradicts none that is unknown here.
const DOLLAR: &str = "$";

/// The currency of each price that the job takes from a library: its cell's, else its header's, else the library's.
pub(super) fn of_rows(library: &Input, new_rows: &NewRows, schema: &Schema) -> Vec<CurrencyMark> {
    let marks: HashMap<&Place, &CurrencyMark> = library.currencies.iter().map(|mark| (&mark.place, mark)).collect();
    let mut rows: Vec<&Place> = new_rows.keys().collect();
    rows.sort();
    let mut found = Vec::new();
    for row in rows {
        let Some((table, number)) = schema.input(&row.table).zip(row.row) else { continue };
        for column in table.columns.iter().filter(|column| units::is_price(&column.unit)) {
            let cell = row.clone().column(column.key.clone());
            if library.table(&table.key).get(number, &column.key).is_blank() {
                continue;
            }
            let place = Place { row: None, ..cell.clone() };
            if let Some(&mark) = marks.get(&cell).or(marks.get(&place)) {
                found.push(CurrencyMark { place, ..mark.clone() });
            } else if let Some((unit, address)) = library.currency(schema).zip(library.address(&cell)) {
                found.push(CurrencyMark { unit: unit.to_owned(), place, address });
            }
        }
    }
    found
}

/// One for each column of each file that has another currency than the one printed, or if none is, than the first.
pub(super) fn warnings(marks: &[CurrencyMark], printed: &str) -> Vec<Finding> {
    let Some(first) = marks.first() else { return Vec::new() };
    if units::is_part_or_multiple(printed.trim()) {
        // Prices are read in the whole currency, and would be printed as if they were in this.
        return vec![finding(Severity::Error, first, text!("library.not-whole-currency", typed = printed))];
    }
    let main = code(if printed.trim().is_empty() { &first.unit } else { printed });
    let is_main_unknown = units::currency(&main).is_none();
    let mut seen = HashSet::new();
    let mut warnings = Vec::new();
    for mark @ CurrencyMark { unit, place, address } in marks {
        let own = code(unit);
        if own == main || (is_main_unknown && unit.starts_with(DOLLAR)) {
            continue;
        }
        if seen.insert((own, &address.file, &place.table, &place.column)) {
            let text = text!("library.other-currency", typed = unit, main = main.to_uppercase());
            warnings.push(finding(Severity::Warning, mark, text));
        }
    }
    warnings
}

fn finding(severity: Severity, mark: &CurrencyMark, text: Text) -> Finding {
    Finding { severity, text, place: Some(mark.place.clone()), address: Some(mark.address.clone()), resembles: None }
}

/// What tells one currency from another: `czk` for `Kč/kWh` and for `Kč bez DPH`, and `ron` for `RON`.
fn code(unit: &str) -> String {
    let name = unit.split('/').next().unwrap_or(unit).trim();
    let known = name.split([' ', '(', ')']).find_map(units::currency);
    known.map_or_else(|| name.to_lowercase(), str::to_owned)
}
