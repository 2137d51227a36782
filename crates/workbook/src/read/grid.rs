//! The filled cells of a sheet, whatever the file's format. Positions count from 0.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use heatsheet_engine::Address;
use heatsheet_plugin::names::is_invisible;
use heatsheet_plugin::units::tidy;
use heatsheet_plugin::{Text, text};

use super::limits::{Budget, GRID_COLUMNS, GRID_ROWS, MAX_CELL_CHARACTERS};
use super::number;

#[derive(Clone, Debug, PartialEq)]
pub enum Cell {
    Number(f64),
    /// Holds 0.85 and shows 85 %.
    Percent(f64),
    /// A number whose format shows a word beside it, which may be a unit.
    Labelled(f64, Arc<str>),
    /// Never blank, and without space at either end.
    Text(Box<str>),
    Bool(bool),
    /// `None` for a time of day or a duration.
    Date(Option<jiff::civil::Date>),
    /// Such as `#REF!`.
    Error(Box<str>),
    /// A formula that was saved without its value.
    Uncalculated(Box<str>),
}

impl Cell {
    /// `None` if there is nothing to see.
    pub fn from_text(text: &str) -> Option<Self> {
        let text = text.trim_matches(|c: char| c.is_whitespace() || is_invisible(c));
        (!text.is_empty()).then(|| Self::Text(text.into()))
    }

    pub fn text(&self) -> Option<&str> {
        if let Self::Text(text) = self { Some(text) } else { None }
    }

    /// What is typed or shown beside the number. `None` if the cell is no number.
    pub fn unit(&self) -> Option<&str> {
        match self {
            Self::Labelled(_, label) => Some(label),
            Self::Text(text) => number::parse(text).map(|typed| typed.unit),
            _ => self.number().map(|_| ""),
        }
    }

    pub fn number(&self) -> Option<f64> {
        if let Self::Number(number) | Self::Percent(number) | Self::Labelled(number, _) = self {
            Some(*number)
        } else {
            None
        }
    }
}

/// Much as the user sees it.
impl fmt::Display for Cell {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) | Self::Labelled(number, _) => tidy(*number).fmt(f),
            Self::Percent(number) => write!(f, "{} %", tidy(number * 100.0)),
            Self::Text(text) | Self::Error(text) => f.write_str(text),
            Self::Bool(value) => f.write_str(if *value { "TRUE" } else { "FALSE" }),
            Self::Date(Some(date)) => date.fmt(f),
            Self::Date(None) => f.write_str("h:mm"),
            Self::Uncalculated(formula) => write!(f, "={formula}"),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Placed {
    pub row: u32,
    pub column: u32,
    pub cell: Cell,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Merge {
    pub top: u32,
    pub left: u32,
    pub bottom: u32,
    pub right: u32,
}

#[derive(Clone, Debug)]
pub struct HiddenRows {
    pub rows: Range<u32>,
    /// Folded away in an outline, as a template's rare settings are.
    pub grouped: bool,
}

#[derive(Debug, Default)]
pub struct Sheet {
    pub name: String,
    pub hidden: bool,
    /// The format does not tell 0.85 from 85 %.
    pub hides_percent: bool,
    /// Formulas that read 0 in a file whose writer left the calculating to Excel.
    pub doubtful_zeros: BTreeSet<(u32, u32)>,
    /// The cells that hold a formula, in xls and ods, whose formulas are not read.
    pub unread_formulas: Vec<(u32, u32)>,
    hidden_rows: Vec<HiddenRows>,
    cells: Vec<Placed>,
    /// By left column and top row.
    merges: BTreeMap<(u32, u32), Merge>,
}

impl Sheet {
    pub fn new(name: &str, budget: &mut Budget) -> Result<Self, Text> {
        budget.sheet()?;
        Ok(Self { name: name.chars().take(100).collect(), ..Self::default() })
    }

    pub fn push(&mut self, row: u32, column: u32, cell: Cell, budget: &mut Budget) -> Result<(), Text> {
        if row >= GRID_ROWS || column >= GRID_COLUMNS {
            return Err(text!("read.limit.grid", sheet = &self.name));
        }
        let text = if let Cell::Text(text) | Cell::Error(text) | Cell::Uncalculated(text) = &cell { text } else { "" };
        if text.len() > MAX_CELL_CHARACTERS && text.encode_utf16().nth(MAX_CELL_CHARACTERS).is_some() {
            return Err(self.text_too_long(row, column));
        }
        budget.cell(text.len())?;
        let cell = if cell.number().is_none_or(f64::is_finite) { cell } else { Cell::Error("#NUM!".into()) };
        self.cells.push(Placed { row, column, cell });
        Ok(())
    }

    pub fn text_too_long(&self, row: u32, column: u32) -> Text {
        let cell = Address { file: None, sheet: self.name.clone(), cell: Some((row, column)) };
        text!("read.limit.cell-text", cell = cell.to_string(), limit = MAX_CELL_CHARACTERS)
    }

    pub fn merge(&mut self, merge: Merge, budget: &mut Budget) -> Result<(), Text> {
        if merge.top <= merge.bottom && merge.left <= merge.right {
            self.merges.insert((merge.left, merge.top), merge);
        }
        budget.merge()
    }

    pub fn hide(&mut self, rows: Range<u32>, grouped: bool) {
        match self.hidden_rows.last_mut() {
            Some(last) if last.rows.end == rows.start && last.grouped == grouped => last.rows.end = rows.end,
            _ => self.hidden_rows.push(HiddenRows { rows, grouped }),
        }
    }

    /// Puts the cells in order. Of two in one place the first stays.
    pub fn finish(mut self) -> Self {
        let position = |placed: &Placed| (placed.row, placed.column);
        if !self.cells.is_sorted_by_key(position) {
            self.cells.sort_by_key(position);
        }
        self.cells.dedup_by_key(|placed| position(placed));
        self.hidden_rows.sort_by_key(|hidden| hidden.rows.start);
        self
    }

    pub fn cells(&self) -> &[Placed] {
        &self.cells
    }

    /// The rows that have something in them.
    pub fn rows(&self) -> impl Iterator<Item = &[Placed]> {
        self.cells.chunk_by(|a, b| a.row == b.row)
    }

    pub fn row(&self, row: u32) -> &[Placed] {
        let from = &self.cells[self.cells.partition_point(|placed| placed.row < row)..];
        &from[..from.partition_point(|placed| placed.row == row)]
    }

    pub fn get(&self, row: u32, column: u32) -> Option<&Cell> {
        let at = self.cells.binary_search_by_key(&(row, column), |placed| (placed.row, placed.column));
        at.ok().map(|at| &self.cells[at].cell)
    }

    pub fn merges(&self) -> impl Iterator<Item = &Merge> {
        self.merges.values()
    }

    /// The merged range that has this cell in its first column.
    pub fn merge_at(&self, row: u32, column: u32) -> Option<&Merge> {
        let (_, merge) = self.merges.range((column, 0)..=(column, row)).next_back()?;
        (row <= merge.bottom).then_some(merge)
    }

    pub fn hidden_rows_at(&self, row: u32) -> Option<&HiddenRows> {
        let before = self.hidden_rows.partition_point(|hidden| hidden.rows.start <= row);
        self.hidden_rows[..before].last().filter(|hidden| hidden.rows.contains(&row))
    }
}
