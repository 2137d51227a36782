//! Where a result table stands in the workbook: its sheet's name, and the place of each cell.

use heatsheet_engine::ResultTable;
use heatsheet_plugin::manifest::MethodSpec;

use super::look::Look;
use super::names::SheetNames;
use super::page::{FIRST_ROW, Listed, MOST_ROWS};

pub struct ResultSheet<'a> {
    pub table: &'a ResultTable,
    pub listed: Listed,
}

impl<'a> ResultSheet<'a> {
    pub fn new(table: &'a ResultTable, method: &MethodSpec, names: &mut SheetNames, look: &Look<'_>) -> Self {
        let about = if table.spec.help.is_empty() { &method.title } else { &table.spec.help };
        let name = names.claim(&table.spec, look.language());
        Self { table, listed: Listed { name, about: look.translator.pick(about).to_owned() } }
    }

    /// A one-row table runs down the sheet.
    pub fn is_form(&self) -> bool {
        self.table.spec.single && self.table.data.rows.len() == 1
    }

    /// Whether the sheet has room for all rows.
    pub fn is_whole(&self) -> bool {
        self.table.data.rows.len() <= MOST_ROWS
    }

    /// Where a cell of the table stands on the sheet.
    pub fn cell(&self, row: usize, column: usize) -> (u32, u16) {
        if self.is_form() {
            (FIRST_ROW + column as u32, 1)
        } else {
            (FIRST_ROW + row.min(MOST_ROWS - 1) as u32, column as u16)
        }
    }
}
