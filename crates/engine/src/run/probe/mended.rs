//! A copy of the input from which rows are left out, and which of its errors hold for the original too.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use heatsheet_plugin::Place;
use heatsheet_plugin::host::schema::Schema;
use heatsheet_plugin::host::validate::ids_of;
use heatsheet_plugin::names::{Found, fold, nearest};

use crate::{Input, Message};

/// Each guess costs a pass over all ids.
const MOST_PARENTS_GUESSED: usize = 50;

pub struct Mended {
    pub input: Input,
    /// For each table that lost a row, the original number of each row that is left.
    original_rows: BTreeMap<String, Vec<usize>>,
    /// The table and folded id of each row that lost a child.
    bereaved: HashSet<(String, String)>,
}

impl Mended {
    pub fn new(input: &Input) -> Self {
        let input = Input { tables: input.tables.clone(), sources: input.sources.clone(), ..Input::default() };
        Self { input, original_rows: BTreeMap::new(), bereaved: HashSet::new() }
    }

    pub fn leave_out(&mut self, places: &[Place], schema: &Schema) {
        let rows: BTreeSet<(&str, usize)> =
            places.iter().filter_map(|place| Some((place.table.as_ref(), place.row?))).collect();
        let parents: HashSet<_> = rows.iter().flat_map(|&(key, row)| self.parents(key, row, schema)).collect();
        for (table, name) in parents.iter().filter(|_| parents.len() <= MOST_PARENTS_GUESSED) {
            // A misspelt parent has lost its child too.
            let ids = ids_of(std::slice::from_ref(table), schema, &self.input.tables);
            if ids.find(name) == Found::Nothing {
                self.bereaved.extend(nearest(name, ids.iter()).into_iter().map(|id| (table.clone(), fold(id))));
            }
        }
        self.bereaved.extend(parents);
        for (key, row) in rows.into_iter().rev() {
            let Some(table) = self.input.tables.get_mut(key).filter(|table| row < table.rows.len()) else { continue };
            self.original_rows.entry(key.to_owned()).or_insert_with(|| (0..table.rows.len()).collect()).remove(row);
            table.library_rows -= usize::from(row >= table.own_rows());
            table.rows.remove(row);
            if let Some(source) = self.input.sources.get_mut(key).filter(|source| row < source.rows.len()) {
                source.rows.remove(row);
            }
        }
    }

    /// The rows of the parent's table that a row names: a wall between two rooms belongs to both.
    fn parents(&self, key: &str, row: usize, schema: &Schema) -> Vec<(String, String)> {
        let Some((spec, parent)) = schema.input(key).and_then(|spec| Some((spec, spec.parent_table()?))) else {
            return Vec::new();
        };
        let naming = spec.columns.iter().filter(|column| column.refers.iter().any(|target| target == parent));
        naming
            .map(|column| (parent.to_owned(), fold(&self.input.table(key).get(row, &column.key).to_string())))
            .collect()
    }

    /// Whether a row that was left out may have caused an error at this place.
    pub fn is_disturbed(&self, place: Option<&Place>, schema: &Schema) -> bool {
        let is_listed = |place: &&Place| schema.input(&place.table).is_some_and(|table| !table.single);
        let Some((key, row)) = place.filter(is_listed).and_then(|place| Some((&*place.table, place.row?))) else {
            return !self.original_rows.is_empty();
        };
        let mut family = self.parents(key, row, schema);
        family.push(self.member(key, row, schema));
        family.iter().any(|member| !member.1.is_empty() && self.bereaved.contains(member))
    }

    /// Whether an error at this place is about the cell alone: it is blank, or a look-up failed.
    pub fn is_local(&self, place: Option<&Place>, schema: &Schema) -> bool {
        let Some(Place { table, row: Some(row), column: Some(key) }) = place else { return false };
        let Some(column) = schema.column(table, key) else { return false };
        if self.input.table(table).get(*row, key).is_blank() {
            // Children may stand for a cell, as layers do for a U-value.
            let member = self.member(table, *row, schema);
            return !self.bereaved.contains(&member) || self.has_children(&member, schema);
        }
        !column.suggests.is_empty() && !column.suggests.iter().any(|table| self.original_rows.contains_key(table))
    }

    fn member(&self, key: &str, row: usize, schema: &Schema) -> (String, String) {
        let id_column = schema.input(key).and_then(|table| table.id_column()).unwrap_or_default();
        (key.to_owned(), fold(&self.input.table(key).get(row, id_column).to_string()))
    }

    /// In each table that lost a row.
    fn has_children(&self, (table, id): &(String, String), schema: &Schema) -> bool {
        let shortened = self.original_rows.keys().filter_map(|key| schema.input(key));
        shortened.filter(|child| child.parent_table() == Some(table)).all(|child| {
            let mut parents = self.input.table(&child.key).column(child.parent.as_deref().unwrap_or_default());
            parents.any(|parent| fold(&parent.to_string()) == *id)
        })
    }

    pub fn with_original_row(&self, mut error: Message) -> Message {
        if let Some(Place { table, row: Some(row), .. }) = &mut error.place {
            *row = self.original_rows.get(&**table).and_then(|rows| rows.get(*row).copied()).unwrap_or(*row);
        }
        // A row's name counts its siblings, some of which are missing here.
        Message { row_name: None, ..error }
    }
}
