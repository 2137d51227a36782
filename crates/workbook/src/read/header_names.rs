//! Which of a table's columns a header names.

use std::collections::HashSet;

use heatsheet_plugin::manifest::{ColumnSpec, TableSpec};
use heatsheet_plugin::units;

use super::grid::Placed;
use super::header::{self, Header, Style};
use super::limits::MAX_TABLE_COLUMNS;
use super::names::{Name, Names};

/// The headers that a table may have.
pub struct Headers<'a> {
    pub spec: &'a TableSpec,
    pub names: Names<'a>,
}

impl<'a> Headers<'a> {
    pub fn new(spec: &'a TableSpec) -> Self {
        Self { spec, names: Names::of_columns(spec) }
    }

    pub fn column(&self, text: &str) -> Option<&'a ColumnSpec> {
        self.find(text).map(|(name, _)| &self.spec.columns[name.index])
    }

    /// How many different columns a row names.
    pub fn count_in(&self, row: &[Placed]) -> usize {
        let columns = row.iter().take(MAX_TABLE_COLUMNS).filter_map(|placed| self.column(placed.cell.text()?));
        columns.map(|column| &column.key).collect::<HashSet<_>>().len()
    }

    /// By the first reading of the text that names a column. A trailing word counts only as a unit of the right kind.
    pub fn find<'t>(&self, text: &'t str) -> Option<(Name<'a>, Header<'t>)> {
        header::readings(text).into_iter().find_map(|header| {
            let name = self.names.find(header.name)?;
            let unit = &self.spec.columns[name.index].unit;
            let fits = || !unit.is_empty() && units::conversion(header.unit, unit).is_some();
            (header.style != Style::Trailing || fits()).then_some((name, header))
        })
    }
}
