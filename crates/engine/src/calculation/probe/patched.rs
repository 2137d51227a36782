//! A copy of the input with stand-ins and without some rows, and which of its errors hold for the original too.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use heatsheet_plugin::manifest::MethodSpec;
use heatsheet_plugin::names::{Found, fold, nearest};
use heatsheet_plugin::rules::schema::Schema;
use heatsheet_plugin::rules::validate::ids_of;
use heatsheet_plugin::{Place, Value};

use super::stand_ins::{Reach, Trial, stand_in};
use crate::input::Input;
use crate::message::Message;

/// Guessing the parent that a misspelt name stands for costs a pass over all ids, so it is not done for more.
const MOST_PARENTS_GUESSED: usize = 50;

/// A row, named so that it stays the same when others are left out.
#[derive(Clone, PartialEq, Eq, Hash)]
struct RowId {
    table: String,
    /// Without case, accents and spaces, as a reference may be typed.
    folded_id: String,
}

pub(super) struct Patched<'a> {
    pub input: Input,
    original: &'a Input,
    schema: &'a Schema,
    /// For each table that lost a row, the original number of each row that is left.
    original_rows: BTreeMap<String, Vec<usize>>,
    /// The rows that are incomplete here: a wall that lost a layer, a room that lost a wall.
    lost_a_child: HashSet<RowId>,
    /// The cells that forms have lost.
    cleared: HashSet<Place>,
}

impl<'a> Patched<'a> {
    pub fn new(original: &'a Input, schema: &'a Schema) -> Self {
        let input = Input { tables: original.tables.clone(), sources: original.sources.clone(), ..Input::default() };
        Self {
            input,
            original,
            schema,
            original_rows: BTreeMap::new(),
            lost_a_child: HashSet::new(),
            cleared: HashSet::new(),
        }
    }

    /// False if the cell can have none.
    pub fn put_stand_in(&mut self, cell: &Place, reach: Reach, trial: Trial) -> bool {
        let (Some(row), Some(key)) = (cell.row, cell.column.as_deref()) else { return false };
        let value = self.schema.column(&cell.table, key).and_then(|column| stand_in(column, reach, trial));
        let (Some(value), Some(table)) = (value, self.input.tables.get_mut(cell.table.as_ref())) else { return false };
        table.set(row, key, value);
        true
    }

    /// Leaves out the rows that these places are in. A form loses the cell alone, or all its others would seem blank.
    pub fn leave_out_rows(&mut self, places: &[Place]) {
        let mut rows: BTreeSet<(&str, usize)> = BTreeSet::new();
        for place in places {
            if !self.clear_on_form(place) {
                rows.extend(place.row.map(|row| (place.table.as_ref(), row)));
            }
        }
        let parents: HashSet<RowId> = rows.iter().flat_map(|&(table, row)| self.parents(table, row)).collect();
        if parents.len() <= MOST_PARENTS_GUESSED {
            for parent in &parents {
                self.lost_a_child.extend(self.meant_by_misspelt(parent));
            }
        }
        self.lost_a_child.extend(parents);
        // From the bottom up, so that the numbers of the others still hold.
        for (table, row) in rows.into_iter().rev() {
            self.remove_row(table, row);
        }
    }

    /// False if the place is no cell of a form.
    fn clear_on_form(&mut self, cell: &Place) -> bool {
        let key: &str = cell.table.as_ref();
        let is_form = self.schema.input(key).is_some_and(|table| table.single) && cell.row == Some(0);
        let form = self.input.tables.get_mut(key).filter(|table| is_form && !table.rows.is_empty());
        let (Some(form), Some(column)) = (form, cell.column.as_deref()) else { return false };
        form.set(0, column, Value::Blank);
        // It counts as a table that lost something.
        self.original_rows.entry(key.to_owned()).or_insert_with(|| (0..form.rows.len()).collect());
        self.cleared.insert(cell.clone());
        true
    }

    /// Whether leaving rows out may have caused an error at this place.
    pub fn may_have_caused_error_at(&self, place: Option<&Place>) -> bool {
        let is_in_list = |place: &&Place| self.schema.input(&place.table).is_some_and(|table| !table.single);
        let Some(Place { table, row: Some(row), .. }) = place.filter(is_in_list) else {
            // It is about the whole job, which any missing row changes.
            return !self.original_rows.is_empty();
        };
        let mut family = self.parents(table, *row);
        family.push(self.id_of(table, *row));
        family.iter().any(|member| !member.folded_id.is_empty() && self.lost_a_child.contains(member))
    }

    /// Whether a supplier lacks a row from which it may work out any other: a room bounds its neighbours, whom it does
    /// not name. A row that it passes on as the child of another concerns that parent alone.
    pub fn misleads(&self, supplier: &MethodSpec) -> bool {
        let is_passed_on = |key: &str| {
            supplier.supplies.iter().any(|table| table.key == key)
                && self.schema.input(key).is_some_and(|table| table.parent.is_some())
        };
        supplier.inputs.iter().any(|table| self.original_rows.contains_key(&table.key) && !is_passed_on(&table.key))
    }

    /// Whether an error at this place is about the cell alone: it is blank, or a look-up of its text failed.
    pub fn is_about_one_cell(&self, place: Option<&Place>) -> bool {
        let Some(Place { table, row: Some(row), column: Some(key) }) = place else { return false };
        let Some(column) = self.schema.column(table, key) else { return false };
        if place.is_some_and(|place| self.cleared.contains(place)) {
            return false;
        }
        if self.input.table(table).get(*row, key).is_blank() {
            // Children may stand for a cell, as layers do for a U-value, so one must be left.
            let id = self.id_of(table, *row);
            return !self.lost_a_child.contains(&id) || self.still_has_children(&id);
        }
        let is_looked_up = !column.suggests.is_empty();
        is_looked_up && !column.suggests.iter().any(|table| self.original_rows.contains_key(table))
    }

    /// The error with the number that its row has in the original.
    pub fn in_original(&self, error: &Message) -> Message {
        // A row's name counts its siblings, some of which are missing here.
        let mut error = Message { row_name: None, ..error.clone() };
        if let Some(Place { table, row: Some(row), .. }) = &mut error.place
            && let Some(&original) = self.original_rows.get(table.as_ref()).and_then(|rows| rows.get(*row))
        {
            *row = original;
        }
        if let Some(address) = error.place.as_ref().and_then(|place| self.original.moved.get(place)) {
            error.address = Some(address.clone());
        }
        error
    }

    fn remove_row(&mut self, key: &str, row: usize) {
        let Some(table) = self.input.tables.get_mut(key).filter(|table| row < table.rows.len()) else { return };
        let original_rows = self.original_rows.entry(key.to_owned()).or_insert_with(|| (0..table.rows.len()).collect());
        original_rows.remove(row);
        if row >= table.own_rows() {
            table.library_rows -= 1;
        }
        table.rows.remove(row);
        if let Some(source) = self.input.sources.get_mut(key).filter(|source| row < source.rows.len()) {
            source.rows.remove(row);
        }
    }

    fn id_of(&self, table: &str, row: usize) -> RowId {
        let id_column = self.schema.input(table).and_then(|spec| spec.id_column()).unwrap_or_default();
        RowId { table: table.to_owned(), folded_id: self.folded(table, row, id_column) }
    }

    /// The rows of the parent's table that a row names: a wall between two rooms belongs to both.
    fn parents(&self, table: &str, row: usize) -> Vec<RowId> {
        let Some(spec) = self.schema.input(table) else { return Vec::new() };
        let Some(parent) = spec.parent_table() else { return Vec::new() };
        let naming = spec.columns.iter().filter(|column| column.refers.iter().any(|target| target == parent));
        naming
            .map(|column| RowId { table: parent.to_owned(), folded_id: self.folded(table, row, &column.key) })
            .collect()
    }

    /// The rows that a name which matches none may be a slip for.
    fn meant_by_misspelt(&self, typed: &RowId) -> Vec<RowId> {
        let ids = ids_of(std::slice::from_ref(&typed.table), self.schema, &self.input.tables);
        if ids.find(&typed.folded_id) != Found::Nothing {
            return Vec::new();
        }
        let near = nearest(&typed.folded_id, ids.iter());
        near.into_iter().map(|id| RowId { table: typed.table.clone(), folded_id: fold(id) }).collect()
    }

    /// Whether it has a child left in each table of children that lost a row.
    fn still_has_children(&self, parent: &RowId) -> bool {
        let shortened = self.original_rows.keys().filter_map(|key| self.schema.input(key));
        shortened.filter(|children| children.parent_table() == Some(&parent.table)).all(|children| {
            let mut named = self.input.table(&children.key).column(children.parent.as_deref().unwrap_or_default());
            named.any(|id| fold(&id.to_string()) == parent.folded_id)
        })
    }

    fn folded(&self, table: &str, row: usize, column: &str) -> String {
        fold(&self.input.table(table).get(row, column).to_string())
    }
}
