//! A column's declared formula, with the addresses that its cells have in this workbook.
//!
//! Child rows are named by their ranges, not found by SUMIF, which would read a room named `*a*` as a pattern.

use std::collections::HashMap;

use heatsheet_plugin::Value;
use heatsheet_plugin::manifest::{ColumnSpec, Kind};
use heatsheet_plugin::rules::formula::{self, Condition, Piece};
use rust_xlsxwriter::utility::cell_range;

use super::look::Look;
use super::names::prefix;
use super::result_sheet::ResultSheet;

/// Excel's limits are 255 arguments of a function and 8,192 characters of a formula.
const MOST_RANGES: usize = 200;
const LONGEST: usize = 8000;

pub struct CellFormula {
    pub text: String,
    pub is_array: bool,
}

pub struct ColumnFormula<'a> {
    own: &'a ResultSheet<'a>,
    parts: Vec<Part<'a>>,
    look: &'a Look<'a>,
}

enum Part<'a> {
    Literal(&'a str),
    Own(usize),
    Cells(Selection<'a>),
}

/// Cells of one column of another table.
struct Selection<'a> {
    sheet: &'a ResultSheet<'a>,
    column: usize,
    /// Columns there, each with the own column that it must equal.
    links: Vec<(usize, usize)>,
    /// Columns there, each with the keys that it may have.
    filters: Vec<(usize, Vec<&'a str>)>,
    /// The first and last rows of each run that passes the filters, by the values of the linked columns.
    runs: HashMap<Vec<String>, Vec<(usize, usize)>>,
}

impl<'a> ColumnFormula<'a> {
    /// `None` if the column has no formula, or one that names something unknown: its cells then hold plain values.
    pub fn new(
        column: &'a ColumnSpec,
        own: &'a ResultSheet<'a>,
        all: &'a [ResultSheet<'a>],
        look: &'a Look<'a>,
    ) -> Option<Self> {
        let mut parts = Vec::new();
        for piece in formula::parse(column.formula.as_ref()?).ok()? {
            parts.push(match piece {
                Piece::Literal(text) => Part::Literal(text),
                Piece::Own(column) => Part::Own(own.table.data.position(column)?),
                Piece::Cells { table, column, conditions } => {
                    match all.iter().find(|sheet| sheet.table.spec.key == table) {
                        Some(sheet) => Part::Cells(Selection::new(sheet, column, conditions, own)?),
                        // A table with no rows has no sheet.
                        None => Part::Literal("0"),
                    }
                }
            });
        }
        Some(Self { own, parts, look })
    }

    pub fn for_row(&self, row: usize) -> Option<CellFormula> {
        let selections =
            self.parts.iter().filter_map(|part| if let Part::Cells(cells) = part { Some(cells) } else { None });
        let ranges: usize = selections.map(|cells| cells.runs_for(self.own, row).len()).sum();
        if ranges == 0 && !self.parts.iter().any(|part| matches!(part, Part::Own(_))) {
            // A sum of no cells has nothing to trace.
            return None;
        }
        if ranges <= MOST_RANGES {
            let text = self.text(row, false);
            if text.len() <= LONGEST {
                return Some(CellFormula { text, is_array: false });
            }
        }
        let text = self.text(row, true);
        (text.len() <= LONGEST).then_some(CellFormula { text, is_array: true })
    }

    fn text(&self, row: usize, is_array: bool) -> String {
        let written = |part: &Part<'_>| match part {
            Part::Literal(text) => (*text).to_owned(),
            Part::Own(column) => self.own_cell(row, *column),
            Part::Cells(cells) if is_array && cells.runs_for(self.own, row).len() > 1 => self.masked(cells, row),
            Part::Cells(cells) => self.listed(cells, row),
        };
        let mut pieces: Vec<String> = self.parts.iter().map(written).collect();
        drop_empty_sums(&mut pieces);
        pieces.concat()
    }

    /// The sheet shows words in the user's language, but a formula speaks of keys and of true and false.
    fn own_cell(&self, row: usize, at: usize) -> String {
        let (column, address) = (&self.own.table.spec.columns[at], self.range(self.own, at, (row, row)));
        match &self.own.table.data.rows[row][at] {
            Value::Bool(_) => format!("({address}={})", self.shown(column, &Value::Bool(true))),
            Value::Text(key) if column.kind == Kind::Choice => quoted(key),
            _ => address,
        }
    }

    fn listed(&self, cells: &Selection<'_>, row: usize) -> String {
        let ranges: Vec<String> =
            cells.runs_for(self.own, row).iter().map(|&run| self.range(cells.sheet, cells.column, run)).collect();
        if ranges.is_empty() { "0".to_owned() } else { ranges.join(",") }
    }

    /// For rows too scattered to list: the whole column, with the other rows masked out.
    fn masked(&self, cells: &Selection<'_>, row: usize) -> String {
        let table = cells.sheet.table;
        let whole = |column: usize| self.range(cells.sheet, column, (0, table.data.rows.len() - 1));
        let is = |column: usize, value: &Value| {
            format!("EXACT({},{})", whole(column), self.shown(&table.spec.columns[column], value))
        };
        let mut tests = vec![format!("ISNUMBER({})", whole(cells.column))];
        tests.extend(cells.links.iter().map(|&(column, own)| is(column, &self.own.table.data.rows[row][own])));
        for (column, keys) in &cells.filters {
            let value = |key: &str| match table.spec.columns[*column].kind {
                Kind::YesNo | Kind::Check => Value::Bool(key == "true"),
                _ => key.into(),
            };
            tests.push(format!("({})", keys.iter().map(|key| is(*column, &value(key))).collect::<Vec<_>>().join("+")));
        }
        format!("IF({},{})", tests.join("*"), whole(cells.column))
    }

    /// A value as a constant that equals its cell.
    fn shown(&self, column: &ColumnSpec, value: &Value) -> String {
        value.as_number().map_or_else(|| quoted(&self.look.translator.cell(column, value)), |number| number.to_string())
    }

    fn range(&self, sheet: &ResultSheet<'_>, column: usize, (first, last): (usize, usize)) -> String {
        let (first, last) = (sheet.cell(first, column), sheet.cell(last, column));
        let range = cell_range(first.0, first.1, last.0, last.1);
        if sheet.listed.name == self.own.listed.name { range } else { prefix(&sheet.listed.name) + &range }
    }
}

impl<'a> Selection<'a> {
    fn new(
        sheet: &'a ResultSheet<'a>,
        column: &str,
        conditions: Vec<Condition<'a>>,
        own: &ResultSheet<'_>,
    ) -> Option<Self> {
        let data = Some(&sheet.table.data).filter(|_| sheet.is_whole())?;
        let (mut links, mut filters) = (Vec::new(), Vec::new());
        for condition in conditions {
            match condition {
                Condition::EqualsOwn { column, own: key } => {
                    links.push((data.position(column)?, own.table.data.position(key)?))
                }
                Condition::OneOf { column, values } => filters.push((data.position(column)?, values)),
            }
        }
        let mut runs: HashMap<Vec<String>, Vec<(usize, usize)>> = HashMap::new();
        for (row, cells) in data.rows.iter().enumerate() {
            if filters.iter().all(|(at, keys)| keys.contains(&cells[*at].to_string().as_str())) {
                let runs = runs.entry(links.iter().map(|&(at, _)| cells[at].to_string()).collect()).or_default();
                match runs.last_mut() {
                    Some((_, last)) if *last + 1 == row => *last = row,
                    _ => runs.push((row, row)),
                }
            }
        }
        Some(Self { sheet, column: data.position(column)?, links, filters, runs })
    }

    fn runs_for(&self, own: &ResultSheet<'_>, row: usize) -> &[(usize, usize)] {
        let key: Vec<String> = self.links.iter().map(|&(_, at)| own.table.data.rows[row][at].to_string()).collect();
        self.runs.get(&key).map_or(&[], Vec::as_slice)
    }
}

/// Leaves out each term `SUM(0)`, which stands for no rows. Its three parts are in three pieces.
fn drop_empty_sums(pieces: &mut [String]) {
    for at in 2..pieces.len() {
        let [before, cells, after] = &mut pieces[at - 2..=at] else { continue };
        let (Some(head), "0", Some(tail)) = (before.strip_suffix("SUM("), cells.as_str(), after.strip_prefix(')'))
        else {
            continue;
        };
        let ends_term = tail.is_empty() || tail.starts_with(['+', '-', ')']);
        let (head, tail) = match (head.strip_suffix('+'), tail.strip_prefix('+')) {
            (Some(head), _) if ends_term => (head, tail),
            (None, Some(tail)) if head.is_empty() && at == 2 => (head, tail),
            _ => continue,
        };
        (*before, *cells, *after) = (head.to_owned(), String::new(), tail.to_owned());
    }
}

/// A text constant. Excel takes at most 255 characters in one, so a longer text is joined from pieces.
fn quoted(text: &str) -> String {
    let characters: Vec<char> = text.chars().collect();
    let pieces: Vec<String> =
        characters.chunks(120).map(|piece| String::from_iter(piece).replace('"', "\"\"")).collect();
    format!("\"{}\"", pieces.join("\"&\""))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_empty_sum_goes_only_where_it_is_a_whole_term() {
        for (formula, expected) in [
            ("SUM(|A1|)+SUM(|0|)", "SUM(A1)"),
            ("SUM(|0|)+SUM(|A1|)+SUM(|0|)-B1", "SUM(A1)-B1"),
            ("A1+SUM(|0|)*B1", "A1+SUM(0)*B1"),
            ("A1*SUM(|0|)+B1", "A1*SUM(0)+B1"),
        ] {
            let mut pieces: Vec<String> = formula.split('|').map(str::to_owned).collect();
            drop_empty_sums(&mut pieces);
            assert_eq!(pieces.concat(), expected);
        }
    }
}
