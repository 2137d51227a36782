//! Which of a table's columns a header names.

use std::collections::HashSet;

use heatsheet_plugin::manifest::{ColumnSpec, TableSpec};
use heatsheet_plugin::units;

use super::grid::Placed;
use super::header::{self, Header, Style};
use super::limits::MAX_TABLE_COLUMNS;
use super::names::{Name, Names, folded};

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
            let name = self.find_unit_price(header).or_else(|| self.names.find(header.name))?;
            let column = &self.spec.columns[name.index];
            let fits = || {
                !column.unit.is_empty() && units::conversion(&whole_unit(header.unit, column), &column.unit).is_some()
            };
            (header.style != Style::Trailing || fits()).then_some((name, header))
        })
    }

    /// `Cost [Kč/m²]` names the column `Cost/m²`, if there is one.
    fn find_unit_price(&self, header: Header<'_>) -> Option<Name<'a>> {
        let (_, per) = header.unit.split_once('/').filter(|_| units::is_money(header.unit))?;
        self.names.find(&format!("{}/{per}", header.name))
    }
}

/// The unit that a header means. The label of `Cost per m² [Kč]` holds the rest of it.
pub fn whole_unit(stated: &str, column: &ColumnSpec) -> String {
    let is_in_label = |per: &str| {
        column.label.all().filter_map(|label| label.rsplit([' ', '/']).next()).any(|last| folded(last) == folded(per))
    };
    match column.unit.split_once('/') {
        Some((units::MONEY, per)) if !stated.contains('/') && is_in_label(per) => format!("{stated}/{per}"),
        _ => stated.to_owned(),
    }
}
