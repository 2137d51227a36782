//! The job or one library, with its rows found by name.

use std::collections::HashMap;

use heatsheet_plugin::manifest::{ColumnSpec, Kind, TableSpec};
use heatsheet_plugin::names::fold;
use heatsheet_plugin::rules::schema::Schema;
use heatsheet_plugin::{Place, Text, Value};

use super::{can_come_from_library, is_on_offer};
use crate::input::{Address, Input};

/// A row of the job or of a library.
#[derive(Clone, Copy)]
pub(super) struct BookRow<'i, 's> {
    pub input: &'i Input,
    pub table: &'s TableSpec,
    pub row: usize,
}

impl<'i> BookRow<'i, '_> {
    pub fn cell(&self, column: &str) -> &'i Value {
        self.input.table(&self.table.key).get(self.row, column)
    }

    pub fn id(&self) -> String {
        self.cell(self.table.id_column().unwrap_or_default()).to_string()
    }

    pub fn place(&self, column: &str) -> Place {
        Place::table(self.table.key.clone()).row(self.row).column(column.to_owned())
    }

    pub fn address(&self, column: &str) -> Option<Address> {
        self.input.address(&self.place(column))
    }

    /// Where its id stands, for a message.
    pub fn whereabouts(&self) -> Text {
        let id_column = self.table.id_column().unwrap_or_default();
        self.address(id_column).map_or_else(|| Text::table(&self.table.key), |address| address.to_string().into())
    }

    /// The name of its library's file.
    pub fn file(&self) -> &'i str {
        self.input.library_of(&self.table.key, self.row).unwrap_or_default()
    }

    /// Whether the cells that a calculation takes are alike. A name or a remark may differ.
    fn has_cells_of(&self, other: &BookRow<'_, '_>) -> bool {
        let mut columns = self.table.columns.iter().filter(|column| !is_remark(column));
        self.table.key == other.table.key
            && columns.all(|column| meaning(column, self.cell(&column.key)) == meaning(column, other.cell(&column.key)))
    }
}

/// Free text that a row can do without.
fn is_remark(column: &ColumnSpec) -> bool {
    let names_something = !column.refers.is_empty() || !column.suggests.is_empty() || !column.choices.is_empty();
    column.kind == Kind::Text && !column.required && !names_something
}

/// A cell's value, however it is spelt.
fn meaning(column: &ColumnSpec, cell: &Value) -> Value {
    let cell = if cell.is_blank() { &column.default } else { cell };
    match cell.as_text() {
        Some(text) => column.choice(text).map_or_else(|| fold(text), |choice| fold(&choice.key)).into(),
        None => cell.clone(),
    }
}

/// The rows of each table by a name without case, accents and spaces.
type Index<'s> = HashMap<&'s str, HashMap<String, Vec<usize>>>;

pub(super) struct Book<'i, 's> {
    input: &'i Input,
    schema: &'s Schema,
    by_id: Index<'s>,
    by_parent: Index<'s>,
}

impl<'i, 's> Book<'i, 's> {
    pub fn of_job(input: &'i Input, schema: &'s Schema) -> Self {
        Self::new(input, schema, |_| true)
    }

    pub fn of_library(input: &'i Input, schema: &'s Schema) -> Self {
        Self::new(input, schema, is_on_offer)
    }

    fn new(input: &'i Input, schema: &'s Schema, can_be_named: fn(&TableSpec) -> bool) -> Self {
        let (mut by_id, mut by_parent) = (Index::new(), Index::new());
        for table in schema.inputs() {
            if let Some(column) = table.id_column().filter(|_| can_be_named(table)) {
                by_id.insert(&table.key, rows_by_name(input, table, column));
            }
            if let Some(column) = table.parent.as_ref().filter(|_| can_come_from_library(&table.key, schema)) {
                by_parent.insert(&table.key, rows_by_name(input, table, column));
            }
        }
        Self { input, schema, by_id, by_parent }
    }

    pub fn row(&self, table: &'s TableSpec, row: usize) -> BookRow<'i, 's> {
        BookRow { input: self.input, table, row }
    }

    pub fn rows(&self, table: &'s TableSpec) -> impl Iterator<Item = BookRow<'i, 's>> + use<'i, 's> {
        let input = self.input;
        (0..input.table(&table.key).rows.len()).map(move |row| BookRow { input, table, row })
    }

    /// The rows of these tables with exactly this id, else those that differ in case, accents or spaces.
    pub fn named(&self, name: &str, tables: &[&'s TableSpec]) -> Vec<BookRow<'i, 's>> {
        let mut rows: Vec<_> = tables.iter().flat_map(|table| self.look_up(&self.by_id, table, name)).collect();
        if rows.iter().any(|row| row.id() == name) {
            rows.retain(|row| row.id() == name);
        }
        rows
    }

    /// The rows of a table of children whose parent is called like this.
    pub fn children_called(&self, table: &'s TableSpec, parent: &str) -> Vec<BookRow<'i, 's>> {
        self.look_up(&self.by_parent, table, parent)
    }

    /// The rows that belong to one of this book's, table by table.
    pub fn children(&self, parent: &BookRow<'i, 's>) -> Vec<BookRow<'i, 's>> {
        let mut children = Vec::new();
        for table in self.schema.inputs().iter().filter(|table| table.parent_table() == Some(&parent.table.key)) {
            for child in self.children_called(table, &parent.id()) {
                let name = child.cell(table.parent.as_deref().unwrap_or_default()).to_string();
                if self.named(&name, &[parent.table]).iter().any(|named| named.row == parent.row) {
                    children.push(child);
                }
            }
        }
        children
    }

    /// Whether a row of this book and one of another would give the same results.
    pub fn means_the_same(&self, row: &BookRow<'i, 's>, other_book: &Self, other: &BookRow<'i, 's>) -> bool {
        let (children, others) = (self.children(row), other_book.children(other));
        row.has_cells_of(other)
            && children.len() == others.len()
            && children.iter().zip(&others).all(|(child, other)| child.has_cells_of(other))
    }

    fn look_up(&self, index: &Index<'s>, table: &'s TableSpec, name: &str) -> Vec<BookRow<'i, 's>> {
        let rows = index.get(table.key.as_str()).and_then(|rows| rows.get(&fold(name)));
        rows.into_iter().flatten().map(|&row| self.row(table, row)).collect()
    }
}

fn rows_by_name(input: &Input, table: &TableSpec, column: &str) -> HashMap<String, Vec<usize>> {
    let mut rows: HashMap<String, Vec<usize>> = HashMap::new();
    for (row, name) in input.table(&table.key).column(column).enumerate().filter(|(_, name)| !name.is_blank()) {
        rows.entry(fold(&name.to_string())).or_default().push(row);
    }
    rows
}
