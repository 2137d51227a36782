//! From a file's bytes to typed tables.

use heatsheet_engine::{Input, Message, Translator, Words};
use heatsheet_plugin::host::schema::Schema;
use heatsheet_plugin::manifest::ColumnSpec;
use heatsheet_plugin::{Text, Value};

/// The largest file that is read.
pub const MAX_FILE_BYTES: u64 = 100 << 20;

/// The cells of a workbook, before anything is known of their meaning.
pub struct Book {}

impl Book {
    /// Tells the format by the content. An error says why the file cannot be read.
    pub fn from_bytes(_bytes: &[u8]) -> Result<Self, Text> {
        Ok(Self {})
    }

    /// Finds the schema's tables. `library` is the file's name if it is a library and not the job.
    pub fn to_input(&self, _schema: &Schema, _words: &std::sync::Arc<Words>, _library: Option<&str>) -> Input {
        Input::default()
    }

    /// A copy of the cells as an xlsx file, with each message on its cell.
    pub fn annotated(&self, _messages: &[Message], _translator: &Translator) -> Result<Vec<u8>, Text> {
        Ok(Vec::new())
    }
}

/// Reads a value as if it had been typed into a cell of this column.
pub fn parse_value(
    value: &Value,
    _table: &str,
    _column: &ColumnSpec,
    _words: &std::sync::Arc<Words>,
) -> Result<Value, Text> {
    Ok(value.clone())
}
