//! Tells a row of totals from an item.

use std::collections::HashSet;

use heatsheet_engine::Words;
use heatsheet_plugin::manifest::ColumnSpec;

use crate::read::columns::InputColumn;
use crate::read::grid::Cell;
use crate::read::header::is_dash;
use crate::read::names::{folded, listed};
use crate::read::number;

/// In bytes. No word for a total is longer, and folding every cell would be slow.
const LONGEST_WORD: usize = 19;
/// A label is searched so far for such a word, as in “Ground floor in total”.
const FIRST_WORDS: usize = 4;
/// The share by which a typed total may miss the sum.
const ROUNDING: f64 = 1e-3;

#[derive(Debug, PartialEq)]
pub enum Verdict {
    Item,
    Totals,
    /// It has some signs of totals, and some of an item.
    Unclear,
}

/// The sums of a table's columns so far.
pub struct Totals<'a> {
    columns: Vec<&'a ColumnSpec>,
    /// Folded words for a total.
    words: HashSet<String>,
    items: usize,
    /// The first cell of the last item.
    last_name: String,
    all: Vec<f64>,
    since_last_totals: Vec<f64>,
}

impl<'a> Totals<'a> {
    pub fn new(inputs: &[InputColumn<'a>], words: &Words) -> Self {
        Self {
            columns: inputs.iter().map(|input| input.field.column).collect(),
            words: listed("read.word.total", words).collect(),
            items: 0,
            last_name: String::new(),
            all: vec![0.0; inputs.len()],
            since_last_totals: vec![0.0; inputs.len()],
        }
    }

    /// `cells` has one for each column. The row's `first` cell may stand in a column of the user's own.
    /// `has_sum` says that one of the cells is the sum of a range.
    pub fn judge(&mut self, cells: &[Option<&Cell>], first: &Cell, has_sum: bool) -> Verdict {
        let amounts: Vec<Option<f64>> =
            cells.iter().zip(&self.columns).map(|(&cell, column)| amount(cell?, column)).collect();
        let verdict = if self.items == 0 { Verdict::Item } else { self.verdict(cells, &amounts, first, has_sum) };
        if verdict == Verdict::Item {
            self.items += 1;
            self.last_name = first.to_string();
            for sums in [&mut self.all, &mut self.since_last_totals] {
                for (sum, amount) in sums.iter_mut().zip(&amounts) {
                    *sum += amount.unwrap_or(0.0);
                }
            }
        } else {
            self.since_last_totals.fill(0.0);
        }
        verdict
    }

    fn verdict(&self, cells: &[Option<&Cell>], amounts: &[Option<f64>], first: &Cell, has_sum: bool) -> Verdict {
        let others = cells.iter().zip(amounts).filter_map(|(cell, amount)| cell.filter(|_| amount.is_none()));
        let mut names = others.filter(|cell| !is_formula(cell) && !cell.text().is_some_and(is_dash));
        let (name, has_more_names) = (names.next(), names.next().is_some());
        let label = name.unwrap_or(first).text().unwrap_or_default();
        let is_called_total = self.means_total(label.trim_end_matches(':'));
        let mentions_total =
            label.contains([' ', ':']) && label.split([' ', ':']).take(FIRST_WORDS).any(|word| self.means_total(word));

        let is_needed = |column: &ColumnSpec| column.required && !column.kind.is_numeric();
        let lacks_name = cells.iter().zip(&self.columns).any(|(cell, column)| cell.is_none() && is_needed(column));
        let is_no_item =
            lacks_name || cells.iter().flatten().any(|cell| is_formula(cell)) || amounts.iter().all(Option::is_none);
        // With one item above, an equal number proves little.
        let sums_several = self.items > 1 && self.adds_up(amounts);
        // The corners of one room may well be sums of those before.
        if !lacks_name && !is_called_total && !mentions_total && sums_several && first.to_string() == self.last_name {
            return Verdict::Item;
        }
        match (is_called_total, has_more_names) {
            (true, false) if is_no_item || self.adds_up(amounts) => Verdict::Totals,
            (false, false) if (mentions_total || has_sum) && sums_several => Verdict::Totals,
            (true, false) => Verdict::Unclear,
            (true, true) if sums_several => Verdict::Unclear,
            // Without a label, it could also be an item whose name was forgotten.
            _ if name.is_none() && lacks_name && sums_several && self.has_amounts() => Verdict::Unclear,
            _ => Verdict::Item,
        }
    }

    /// False for a table of coordinates, which nobody adds up.
    fn has_amounts(&self) -> bool {
        self.columns.iter().any(|column| column.kind.is_numeric() && column.min.is_none_or(|min| min >= 0.0))
    }

    fn means_total(&self, word: &str) -> bool {
        word.len() <= LONGEST_WORD && self.words.contains(&folded(word))
    }

    /// Whether some amount is the sum of its column, or of the part since the last totals. It may be rounded.
    fn adds_up(&self, amounts: &[Option<f64>]) -> bool {
        let is_near = |(amount, sum): (&Option<f64>, &f64)| {
            amount.is_some_and(|amount| (amount - sum).abs() < ROUNDING * sum.abs())
        };
        [&self.all, &self.since_last_totals].iter().any(|sums| amounts.iter().zip(*sums).any(is_near))
    }
}

/// The number in a cell of a numeric column, even if it is typed as text.
fn amount(cell: &Cell, column: &ColumnSpec) -> Option<f64> {
    if !column.kind.is_numeric() {
        return None;
    }
    cell.number().or_else(|| Some(number::parse(cell.text()?)?.value))
}

fn is_formula(cell: &Cell) -> bool {
    matches!(cell, Cell::Uncalculated(_))
}
