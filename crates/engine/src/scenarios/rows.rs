//! Finds the job's rows that a line of a scenario names.

use std::collections::HashMap;
use std::ops::Range;

use heatsheet_plugin::manifest::TableSpec;
use heatsheet_plugin::names::{Found, Ids};
use heatsheet_plugin::rules::schema::Schema;
use heatsheet_plugin::rules::validate::ids_of;
use heatsheet_plugin::{Text, text};

use crate::input::{Change, Input};
use crate::row_names::row_names;

pub(super) const EVERY_ROW: &str = "*";

/// A line whose table and column are known.
pub(super) struct NamedLine<'a, 'r> {
    pub change: &'a Change,
    pub table: &'a TableSpec,
    /// As typed.
    pub row: Option<&'r str>,
}

pub(super) struct RowFinder<'a> {
    pub schema: &'a Schema,
    pub input: &'a Input,
    /// Of each table that a line has named a row of.
    named: HashMap<&'a str, NamedRows>,
}

impl<'a> RowFinder<'a> {
    pub fn new(schema: &'a Schema, input: &'a Input) -> Self {
        Self { schema, input, named: HashMap::new() }
    }

    /// `None` if the job has no such row, so that the line may add it.
    pub fn rows(&mut self, table: &'a TableSpec, typed: Option<&str>) -> Result<Option<Range<usize>>, Text> {
        let (count, label) = (self.input.table(&table.key).rows.len(), Text::table(&table.key));
        match typed {
            None | Some(EVERY_ROW) if table.single => Ok(Some(0..1)),
            _ if table.single => Err(text!("scenario.form-has-no-rows", table = label)),
            None if count == 0 => Ok(None),
            None if count == 1 => Ok(Some(0..1)),
            None => Err(text!("scenario.row-needed", table = label)),
            Some(EVERY_ROW) if count == 0 => Err(text!("scenario.empty-table", table = label)),
            Some(EVERY_ROW) => Ok(Some(0..count)),
            Some(typed) => Ok(self.named(table).find(typed)?.map(|row| row..row + 1)),
        }
    }

    pub fn named(&mut self, table: &'a TableSpec) -> &NamedRows {
        self.named.entry(&table.key).or_insert_with(|| NamedRows::of(table, self.input, self.schema))
    }
}

pub(super) struct NamedRows {
    pub names: Ids,
    rows: HashMap<String, usize>,
    /// By the id of their parent; in a table without one, all under the empty name.
    siblings: HashMap<String, Vec<usize>>,
}

impl NamedRows {
    /// Rows are numbered within their parent however its name was spelt in each.
    fn of(table: &TableSpec, input: &Input, schema: &Schema) -> Self {
        let mut data = input.table(&table.key).clone();
        if let Some(column) = table.parent.as_ref().and_then(|parent| table.column(parent)) {
            let parents = ids_of(&column.refers, schema, &input.tables);
            for row in 0..data.rows.len() {
                if let Found::Loose(id) = parents.find(&data.get(row, &column.key).to_string()) {
                    data.set(row, &column.key, id.into());
                }
            }
        }
        let mut siblings: HashMap<String, Vec<usize>> = HashMap::new();
        for (row, parent) in data.column(table.parent.as_deref().unwrap_or_default()).enumerate() {
            siblings.entry(parent.to_string()).or_default().push(row);
        }
        let names = row_names(table, &data);
        Self { names: Ids::new(&names), rows: names.into_iter().zip(0..).collect(), siblings }
    }

    pub fn children_of(&self, parent: &str) -> &[usize] {
        self.siblings.get(parent).map_or(&[], Vec::as_slice)
    }

    fn find(&self, typed: &str) -> Result<Option<usize>, Text> {
        Ok(one_of(&self.names, typed)?.map(|name| self.rows[name]))
    }
}

/// The id that is typed, if there is one. Several are an error.
pub(super) fn one_of<'i>(ids: &'i Ids, typed: &str) -> Result<Option<&'i str>, Text> {
    match ids.find(typed) {
        Found::Exact(id) | Found::Loose(id) => Ok(Some(id)),
        Found::Several(ids) => Err(text!("input.ambiguous-reference", typed = typed, matches = Text::list(ids))),
        Found::Nothing => Ok(None),
    }
}
