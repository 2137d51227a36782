//! From a file's bytes to typed tables.
//!
//! `formats` gives the cells of each sheet. `sheets` says which table a sheet holds, `layout` how the table lies
//! on it, `columns` what each header means, and `table` reads the rows, each cell through `value`.

mod annotate;
mod columns;
mod formats;
mod grid;
mod header;
mod layout;
mod limits;
mod names;
mod number;
mod reading;
mod references;
mod scenarios;
mod sheets;
mod table;
mod value;

use std::sync::Arc;

use heatsheet_engine::{Input, Message, Translator, Words};
use heatsheet_plugin::host::schema::Schema;
use heatsheet_plugin::manifest::ColumnSpec;
use heatsheet_plugin::{Text, Value, text, units};

use grid::{Cell, Sheet};
pub use limits::MAX_FILE_BYTES;
use reading::Reading;
use value::Field;

/// The cells of a workbook, before anything is known of their meaning.
pub struct Book {
    sheets: Vec<Sheet>,
}

impl Book {
    /// Tells the format by the content. An error says why the file cannot be read.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, Text> {
        // A damaged file can make another crate's parser panic.
        let sheets = std::panic::catch_unwind(|| formats::sheets(bytes));
        Ok(Self { sheets: sheets.unwrap_or_else(|_| Err(text!("read.file.cut-short")))? })
    }

    /// Finds the schema's tables. `library` is the file's name if it is a library and not the job.
    pub fn to_input(&self, schema: &Schema, words: &Arc<Words>, library: Option<&str>) -> Input {
        let mut reading = Reading::new(words, library);
        sheets::read(&self.sheets, schema, &mut reading);
        references::align(schema, &mut reading);
        scenarios::settle(schema, &mut reading);
        reading.warn_of_mixed_currencies(schema);
        reading.finish()
    }

    /// A copy of the cells as an xlsx file, with each message on its cell.
    pub fn annotated(&self, messages: &[Message], translator: &Translator) -> Result<Vec<u8>, Text> {
        annotate::copy(&self.sheets, messages, translator)
            .map_err(|error| text!("write.failed", reason = error.to_string()))
    }
}

/// Reads a value as if it had been typed into a cell of this column.
pub fn parse_value(value: &Value, table: &str, column: &ColumnSpec, words: &Arc<Words>) -> Result<Value, Text> {
    let cell = match value {
        Value::Blank => None,
        Value::Bool(value) => Some(Cell::Bool(*value)),
        Value::Number(number) => Some(Cell::Number(*number)),
        Value::Text(text) => Cell::from_text(text),
    };
    cell.map_or(Ok(Value::Blank), |cell| Ok(Field::new(table, column, words).read(&cell)?.value))
}
