//! What the user is told about the carrying. Each address is one in the job.

use heatsheet_engine::{Address, Finding};
use heatsheet_plugin::Text;
use heatsheet_plugin::wire::Severity;

use super::area::Position;

#[derive(Default)]
pub struct Remarks(pub Vec<Finding>);

impl Remarks {
    /// About the whole workbook, or with the sheet in the text.
    pub fn say(&mut self, severity: Severity, text: Text) {
        self.0.push(Finding { severity, text, place: None, address: None, resembles: None });
    }

    pub fn warn(&mut self, address: Option<Address>, text: Text) {
        self.0.push(Finding { severity: Severity::Warning, text, place: None, address, resembles: None });
    }

    pub fn warn_at(&mut self, sheet: &str, cell: Position, text: Text) {
        self.warn(Some(Address { file: None, sheet: sheet.to_owned(), cell: Some(cell) }), text);
    }
}
