//! How a table lies on its sheet: under a header row, or as a form with its labels down the side.

mod block;
mod form;
mod rows;
mod search;

use heatsheet_engine::Words;

use super::grid::Sheet;
use super::header_names::Headers;
pub use block::{Block, Heading, cell_name};

impl<'a> Block<'a> {
    /// `None` if no cell of the sheet names a column of the table.
    pub fn find(sheet: &'a Sheet, headers: &Headers<'_>, words: &Words) -> Option<Self> {
        Some(match search::find(sheet, headers, words)? {
            search::Found::Row(row) => Self::table(sheet, row, headers, words),
            search::Found::Column(column) => form::block(sheet, column, headers, words),
        })
    }
}
