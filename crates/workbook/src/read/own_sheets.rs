//! A user's own sheet whose name a later release has taken. It must not start a method in a workbook that used to run.

use heatsheet_engine::Words;
use heatsheet_plugin::manifest::{ColumnSpec, TableSpec};

use super::grid::Sheet;
use super::header_names::Headers;
use super::layout::{Block, Heading};
use super::limits::MAX_TABLE_COLUMNS;
use super::names::is_among;

/// Whether a sheet with the everyday name of a new table is no such table, going by its headers. One from a template
/// has all of ours, and so is never taken for the user's.
pub fn is_users_own(sheet: &Sheet, table: &TableSpec, words: &Words) -> bool {
    // Nobody calls a sheet `hot_water` by chance.
    if !table.yields || sheet.name == table.key || !is_among(&sheet.name, "read.word.everyday-sheets", words) {
        return false;
    }
    let headers = Headers::new(table);
    let Some(block) = Block::find(sheet, &headers, words) else { return false };
    let headings = || block.headings.iter().take(MAX_TABLE_COLUMNS);
    let ours: Vec<&ColumnSpec> = headings().filter_map(|heading| headers.column(&heading.text)).collect();
    let foreign = headings().filter(|heading| is_foreign(heading, &headers, words)).count();

    let is_present = |column: &ColumnSpec| ours.iter().any(|known| known.key == column.key);
    let lacks_required = table.columns.iter().any(|column| column.required && !is_present(column));
    let only_names_rows = ours.iter().all(|column| names_row(column, table));
    if only_names_rows {
        return lacks_required || foreign > 0;
    }
    (lacks_required && foreign > 0) || foreign > ours.len()
}

/// A header that is none of ours, no slip for one, and not over remarks, which people add to any sheet.
fn is_foreign(heading: &Heading, headers: &Headers<'_>, words: &Words) -> bool {
    let text = &heading.text;
    let is_slip = headers.names.near(text, |_| false).is_some();
    headers.column(text).is_none() && !is_slip && !is_among(text, "read.word.remarks", words)
}

/// Any list has such a column: Id, Name or Room.
fn names_row(column: &ColumnSpec, table: &TableSpec) -> bool {
    column.key == TableSpec::NAME_COLUMN || table.id_column() == Some(&column.key)
}
