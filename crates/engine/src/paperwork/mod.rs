//! What a workbook says about its papers rather than its building: the job's numbers, the user's own rows and
//! paragraphs, and which documents and parts are wanted.
//!
//! The host declares these like a method, so that templates and readers need few special cases. No method takes them,
//! and each name gives way to a plugin that has it.

mod declaration;
mod findings;
mod own_rows;
mod paragraphs;
mod wanted;

use heatsheet_plugin::manifest::{ColumnSpec, MethodSpec, TableSpec};
use heatsheet_plugin::rules::schema::Schema;

pub(crate) use declaration::declare;
pub(crate) use findings::{is_meant, messages};
pub use own_rows::OwnRow;
pub(crate) use own_rows::{cover_lines, own_rows};
pub(crate) use paragraphs::paragraphs;
pub use paragraphs::{Paragraph, Position};
pub use wanted::{Choosable, PARTS, REPORT, RESULTS, Wanted};

/// The key of the form that describes the job.
pub const PROJECT: &str = "project";
/// Its cell that names the job's revision.
pub const REVISION: &str = "revision";
/// Its cell with the number under which the firm files the job.
pub const JOB_NUMBER: &str = "job_number";
/// Its cell with the designer's number in the register of their chamber.
pub const AUTHORISATION_NUMBER: &str = "authorisation_number";

/// The key of the sheet with the job's own paragraphs.
pub const PARAGRAPHS: &str = "paragraphs";
const PLACE: &str = "place";
const HEADING: &str = "heading";
const TEXT: &str = "text";

/// The key of the form that says which documents and parts are wanted.
pub const WANTED: &str = "outputs_wanted";

/// Whether a table is one of these sheets, and not a firm's older one of the same key.
pub fn is_sheet(table: &TableSpec) -> bool {
    table.yields && [PARAGRAPHS, WANTED].contains(&table.key.as_str())
}

/// Whether a column is the job's number or the designer's, and not a firm's older one of the same key.
pub fn is_number(table: &str, column: &ColumnSpec) -> bool {
    table == PROJECT && column.yields && [JOB_NUMBER, AUTHORISATION_NUMBER].contains(&column.key.as_str())
}

/// Whether a column holds running text, of any length and with line breaks.
pub fn is_prose(table: &str, column: &str) -> bool {
    table == PARAGRAPHS && column == TEXT
}

/// What a template for these methods has of all this.
pub fn tables_for(methods: &[&MethodSpec], schema: &Schema) -> Vec<TableSpec> {
    let mut tables = Vec::new();
    for table in schema.inputs().iter().filter(|table| table.key == PROJECT || is_sheet(table)) {
        let mut table = table.clone();
        if table.key == PROJECT {
            table.columns.retain(|column| is_number(PROJECT, column));
        } else {
            narrow(&mut table, methods, |_| false);
        }
        tables.push(table);
    }
    tables
}

/// Leaves one of these sheets only the chapters and documents of `methods`, and the columns that must stay.
pub fn narrow(sheet: &mut TableSpec, methods: &[&MethodSpec], must_stay: impl Fn(&str) -> bool) {
    let has_method = |id: &str| methods.iter().any(|method| method.id == id);
    if sheet.key == WANTED {
        sheet.columns.retain(|column| must_stay(&column.key) || Choosable::of(&column.key).is_offered_with(methods));
    }
    for column in sheet.columns.iter_mut().filter(|column| column.key == PLACE) {
        column.choices.retain(|choice| Position::of(&choice.key).chapter().is_none_or(has_method));
    }
}
