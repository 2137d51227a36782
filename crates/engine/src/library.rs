//! Adds to a job the rows that it takes from the firm's libraries.

use std::collections::{HashMap, HashSet};

use heatsheet_plugin::manifest::TableSpec;
use heatsheet_plugin::names::{Found, Ids, fold};
use heatsheet_plugin::rules::schema::Schema;
use heatsheet_plugin::rules::validate::ids_of;
use heatsheet_plugin::wire::Severity;
use heatsheet_plugin::{Place, Value};

use crate::input::{Finding, Input};

/// Brings in every row of a catalogue, and each other row that the job names, with its children.
/// The job's own row wins over a library's, and an earlier library over a later one.
pub(crate) fn merge(job: &mut Input, libraries: &[Input], schema: &Schema) {
    if libraries.is_empty() {
        return;
    }
    let mut merger = Merger { job, libraries, schema, taken: HashMap::new() };
    for table in schema.inputs().iter().filter(|table| table.catalogue) {
        merger.take_catalogue(table);
    }
    // A row that is brought in may name others: a construction's layers name materials.
    while merger.take_named_rows() {}
    merger.take_findings();
}

struct Merger<'a> {
    job: &'a mut Input,
    libraries: &'a [Input],
    schema: &'a Schema,
    /// The job's row for each library, table and row that was brought in.
    taken: HashMap<(usize, &'a str, usize), usize>,
}

impl<'a> Merger<'a> {
    fn take_catalogue(&mut self, table: &'a TableSpec) {
        let Some(id_column) = table.id_column() else { return };
        for (library, input) in self.libraries.iter().enumerate() {
            let known: HashSet<String> =
                self.job.table(&table.key).column(id_column).map(|id| fold(&id.to_string())).collect();
            for (row, id) in input.table(&table.key).column(id_column).enumerate() {
                if !known.contains(&fold(&id.to_string())) {
                    self.take_with_children(library, table, row);
                }
            }
        }
    }

    /// Returns whether any row was brought in.
    fn take_named_rows(&mut self) -> bool {
        let before = self.taken.len();
        for table in self.schema.inputs() {
            for column in &table.columns {
                let targets = [&column.refers[..], &column.suggests[..]].concat();
                if targets.iter().filter_map(|key| self.schema.input(key)).any(|target| target.library) {
                    self.take_named(self.job.names_in(&table.key, &column.key), &targets);
                }
            }
        }
        self.taken.len() > before
    }

    fn take_named(&mut self, names: Vec<String>, targets: &[String]) {
        let own = ids_of(targets, self.schema, &self.job.tables);
        let offered: Vec<Ids> =
            self.libraries.iter().map(|input| ids_of(targets, self.schema, &input.tables)).collect();
        let mut seen = HashSet::new();
        for name in names.iter().filter(|&name| seen.insert(name)) {
            let exact = offered.iter().position(|ids| matches!(ids.find(name), Found::Exact(_)));
            let loose = || offered.iter().position(|ids| ids.find(name) != Found::Nothing);
            let library = match own.find(name) {
                Found::Exact(_) => None,
                Found::Nothing => exact.or_else(loose),
                Found::Loose(_) | Found::Several(_) => exact,
            };
            let Some(library) = library else { continue };
            // All of several matches are brought in, so that validation names them.
            let ids = match offered[library].find(name) {
                Found::Exact(id) | Found::Loose(id) => vec![id],
                Found::Several(ids) => ids,
                Found::Nothing => Vec::new(),
            };
            for table in targets.iter().filter_map(|key| self.schema.input(key)).filter(|table| table.library) {
                let cells = self.libraries[library].table(&table.key).column(table.id_column().unwrap_or_default());
                for (row, _) in cells.enumerate().filter(|(_, id)| ids.contains(&id.to_string().as_str())) {
                    self.take_with_children(library, table, row);
                }
            }
        }
    }

    fn take_with_children(&mut self, library: usize, table: &'a TableSpec, row: usize) {
        if self.take(library, table, row).is_none() {
            return;
        }
        let input = &self.libraries[library];
        let id = input.table(&table.key).get(row, table.id_column().unwrap_or_default());
        for child in self.schema.inputs().iter().filter(|child| child.parent_table() == Some(&table.key)) {
            let parent_column = child.parent.as_deref().unwrap_or_default();
            let is_alike = |cell: &Value| fold(&cell.to_string()) == fold(&id.to_string());
            // Children that the job types replace the library's; both together would be a silent mixture.
            let own = self.job.table(&child.key);
            if own.column(parent_column).take(own.own_rows()).any(is_alike) {
                continue;
            }
            let siblings = ids_of(std::slice::from_ref(&table.key), self.schema, &input.tables);
            for (child_row, cell) in
                input.table(&child.key).column(parent_column).enumerate().filter(|(_, cell)| is_alike(cell))
            {
                let names_another =
                    matches!(siblings.find(&cell.to_string()), Found::Exact(other) if other != id.to_string());
                if !names_another {
                    self.take(library, child, child_row);
                }
            }
        }
    }

    /// Returns the row's place in the job, unless it was there already.
    fn take(&mut self, library: usize, table: &'a TableSpec, row: usize) -> Option<usize> {
        if self.taken.contains_key(&(library, table.key.as_str(), row)) {
            return None;
        }
        let input = &self.libraries[library];
        let (from, to) = (input.table(&table.key), self.job.tables.entry(table.key.clone()).or_default());
        let new_row = to.rows.len();
        for (column, value) in from.columns.iter().zip(&from.rows[row]) {
            to.set(new_row, column, value.clone());
        }
        to.library_rows += 1;
        let source = input.sources.get(&table.key).and_then(|source| source.rows.get(row));
        self.job.sources.entry(table.key.clone()).or_default().rows.extend(source.cloned());
        self.taken.insert((library, &table.key, row), new_row);
        Some(new_row)
    }

    /// What the reader said of a library matters only for the tables and rows that the job uses.
    fn take_findings(&mut self) {
        for (library, input) in self.libraries.iter().enumerate() {
            for finding in input.findings.iter().filter(|finding| finding.severity != Severity::Note) {
                let address = finding.address.clone().or_else(|| input.address(finding.place.as_ref()?));
                let place = match &finding.place {
                    Some(place @ Place { table, row: Some(row), .. }) => {
                        let Some(&row) = self.taken.get(&(library, table.as_ref(), *row)) else { continue };
                        Some(place.clone().row(row))
                    }
                    Some(place) if !can_come_from_library(&place.table, self.schema) => continue,
                    other => other.clone(),
                };
                self.job.findings.push(Finding { place, address, ..finding.clone() });
            }
        }
    }
}

/// Whether a library can give the table's rows.
fn can_come_from_library(key: &str, schema: &Schema) -> bool {
    let is_on_offer = |table: &TableSpec| table.library || table.catalogue;
    let parent = |table: &TableSpec| schema.input(table.parent_table()?);
    schema.input(key).is_some_and(|table| is_on_offer(table) || parent(table).is_some_and(is_on_offer))
}

impl Input {
    /// What a column holds, or may come to hold by a change.
    fn names_in(&self, table: &str, column: &str) -> Vec<String> {
        let changes = self.changes.iter().filter(|change| change.table == table && change.column == column);
        let cells = self.table(table).column(column).chain(changes.map(|change| &change.value));
        cells.filter(|name| !name.is_blank()).map(Value::to_string).collect()
    }

    /// True if there is a catalogue, and no row but those that a library can give: this is a library, not a job.
    pub fn has_only_parts(&self, schema: &Schema) -> bool {
        let filled = || schema.inputs().iter().filter(|table| !table.single && self.table(&table.key).own_rows() > 0);
        filled().any(|table| table.catalogue) && filled().all(|table| can_come_from_library(&table.key, schema))
    }
}
