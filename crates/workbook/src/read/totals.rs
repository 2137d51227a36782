//! Tells a row of totals from an item.

use heatsheet_engine::Words;

use super::columns::InputColumn;
use super::grid::Cell;
use super::names::is_among;
use super::number;

#[derive(Debug, PartialEq)]
pub enum Verdict {
    Item,
    Totals,
    /// Named like totals, but it adds nothing up and would pass for an item.
    Unclear,
}

/// The sums of a table's columns so far.
pub struct Totals {
    items: usize,
    all: Vec<f64>,
    since_last_totals: Vec<f64>,
}

impl Totals {
    pub fn new(columns: usize) -> Self {
        Self { items: 0, all: vec![0.0; columns], since_last_totals: vec![0.0; columns] }
    }

    /// `cells` has one for each of `columns`; `beside` are the row's cells in the user's own columns.
    pub fn judge(
        &mut self,
        cells: &[Option<&Cell>],
        beside: &[Option<&Cell>],
        columns: &[InputColumn<'_>],
        words: &Words,
    ) -> Verdict {
        let verdict = if self.items == 0 { Verdict::Item } else { self.verdict(cells, beside, columns, words) };
        if verdict == Verdict::Item {
            self.items += 1;
            for (at, amount) in amounts(cells, columns) {
                self.all[at] += amount;
                self.since_last_totals[at] += amount;
            }
        } else {
            self.since_last_totals.fill(0.0);
        }
        verdict
    }

    fn verdict(
        &self,
        cells: &[Option<&Cell>],
        beside: &[Option<&Cell>],
        columns: &[InputColumn<'_>],
        words: &Words,
    ) -> Verdict {
        let paired = || cells.iter().zip(columns).map(|(cell, input)| (*cell, input.field.column));
        let mut names = paired()
            .filter_map(|(cell, column)| cell.filter(|cell| !column.kind.is_numeric() || amount(cell).is_none()));
        let mut names = names.by_ref().filter(|cell| !matches!(cell, Cell::Uncalculated(_)));
        let (name, None) = (names.next(), names.next()) else { return Verdict::Item };
        let label = name.or_else(|| beside.iter().find_map(|cell| *cell)).and_then(Cell::text).unwrap_or_default();
        let is_word = |text: &str| text.len() < 20 && is_among(text, "read.word.total", words);
        let is_called_total = is_word(label.trim_end_matches(':'));
        let mentions_total = is_called_total || label.split([' ', ':']).take(4).any(is_word);
        let lacks_name =
            || paired().any(|(cell, column)| cell.is_none() && column.required && !column.kind.is_numeric());
        let adds_up = || {
            let is_near = |amount: f64, sum: f64| sum != 0.0 && (amount - sum).abs() <= 1e-3 * sum.abs();
            amounts(cells, columns)
                .any(|(at, amount)| is_near(amount, self.all[at]) || is_near(amount, self.since_last_totals[at]))
        };
        if mentions_total {
            let has_formula = cells.iter().any(|cell| matches!(cell, Some(Cell::Uncalculated(_))));
            let is_no_item = lacks_name() || has_formula || amounts(cells, columns).next().is_none();
            match (adds_up() && (is_called_total || self.items > 1), is_called_total) {
                (true, _) => Verdict::Totals,
                (false, true) if is_no_item => Verdict::Totals,
                (false, true) => Verdict::Unclear,
                (false, false) => Verdict::Item,
            }
        } else if name.is_none() && self.items > 1 && lacks_name() && adds_up() {
            // Without a label, it could also be an item whose name was forgotten.
            Verdict::Unclear
        } else {
            Verdict::Item
        }
    }
}

fn amount(cell: &Cell) -> Option<f64> {
    cell.number().or_else(|| Some(number::parse(cell.text()?)?.value))
}

fn amounts<'a>(cells: &'a [Option<&Cell>], columns: &'a [InputColumn<'_>]) -> impl Iterator<Item = (usize, f64)> + 'a {
    let numeric = cells.iter().enumerate().filter(|(at, _)| columns[*at].field.column.kind.is_numeric());
    numeric.filter_map(|(at, cell)| Some((at, amount((*cell)?)?)))
}
