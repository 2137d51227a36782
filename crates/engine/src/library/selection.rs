//! Chooses the libraries' rows that a job takes, and finds the ids that have two meanings.

use std::collections::{BTreeMap, HashSet};

use heatsheet_plugin::manifest::{ColumnSpec, Suggestion, TableSpec};
use heatsheet_plugin::names::fold;
use heatsheet_plugin::rules::schema::Schema;
use heatsheet_plugin::wire::Severity;
use heatsheet_plugin::{Place, Text, text};
use indexmap::{IndexMap, IndexSet};

use super::book::{Book, BookRow};
use super::is_on_offer;
use crate::input::{Finding, Input};
use crate::job::Job;

/// The job's place among the books. The libraries follow it in their order.
const JOB: usize = 0;

pub(super) struct Selection<'s> {
    /// In the order in which they join the job's tables.
    pub rows: Vec<Taken<'s>>,
    pub findings: Vec<Finding>,
}

/// A library's row that the job takes.
pub(super) struct Taken<'s> {
    pub library: usize,
    pub table: &'s TableSpec,
    pub row: usize,
    /// The cells that get a longer id, by their columns.
    pub renamed: Vec<(&'s str, String)>,
}

pub(super) fn select<'s>(input: &Input, job: &Job<'s>) -> Selection<'s> {
    let schema: &Schema = &job.registry.schema;
    let mut books = vec![Book::of_job(input, schema)];
    books.extend(job.libraries.iter().map(|library| Book::of_library(library, schema)));
    let mut selector = Selector {
        books: &books,
        schema,
        lists: &job.registry.lists,
        taken: IndexMap::new(),
        named_by_job: HashSet::new(),
        longer_ids: HashSet::new(),
        passed_over: IndexMap::new(),
        findings: Vec::new(),
    };
    selector.take_catalogues();
    selector.take_what_the_job_names(input);
    selector.take_parts();
    selector.warn_of_rows_passed_over();
    Selection { rows: selector.taken.into_values().collect(), findings: selector.findings }
}

struct Selector<'b, 'i, 's> {
    books: &'b [Book<'i, 's>],
    schema: &'s Schema,
    lists: &'s BTreeMap<String, Vec<Suggestion>>,
    /// By book, table and row.
    taken: IndexMap<(usize, &'s str, usize), Taken<'s>>,
    /// Each table with a name, folded, that the job's own cells seek in it.
    named_by_job: HashSet<(&'s str, String)>,
    longer_ids: HashSet<String>,
    /// By the winning book, the losing one and the table.
    passed_over: IndexMap<(usize, usize, &'s str), PassedOver<'i, 's>>,
    findings: Vec<Finding>,
}

/// Ids that a later library defines otherwise than the one that wins, with the two rows of the first.
struct PassedOver<'i, 's> {
    ids: IndexSet<String>,
    winner: BookRow<'i, 's>,
    loser: BookRow<'i, 's>,
}

impl<'i, 's> Selector<'_, 'i, 's> {
    fn libraries(&self) -> std::ops::Range<usize> {
        JOB + 1..self.books.len()
    }

    fn take_catalogues(&mut self) {
        for table in self.schema.inputs().iter().filter(|table| table.catalogue) {
            for book in self.libraries() {
                for row in self.books[book].rows(table) {
                    if row.id().is_empty() {
                        // Validation will name it.
                        self.take_with_children(book, row, None);
                    } else {
                        self.take_named(&row.id(), &[table]);
                    }
                }
            }
        }
    }

    /// Also what a scenario may come to name.
    fn take_what_the_job_names(&mut self, input: &Input) {
        for table in self.schema.inputs() {
            for column in &table.columns {
                let targets = self.targets(column);
                if targets.is_empty() {
                    continue;
                }
                let changes = input.changes.iter().filter(|line| line.table == table.key && line.column == column.key);
                let cells = input.table(&table.key).column(&column.key).chain(changes.map(|change| &change.value));
                let names: IndexSet<String> = cells.map(ToString::to_string).collect();
                for name in &names {
                    self.take_named(name, &targets);
                    self.named_by_job.extend(targets.iter().map(|target| (target.key.as_str(), fold(name))));
                }
            }
        }
    }

    /// A row that is brought in may name others, and so on: a construction's layers name materials.
    fn take_parts(&mut self) {
        let mut next = 0;
        while let Some((&(book, ..), &Taken { table, row, .. })) = self.taken.get_index(next) {
            let row = self.books[book].row(table, row);
            for column in &table.columns {
                let is_renamed = self.taken[next].renamed.iter().any(|(key, _)| *key == column.key);
                let is_child = !is_on_offer(table) && table.parent.as_ref() == Some(&column.key);
                if !is_renamed
                    && !is_child
                    && let Some(id) = self.take_part(book, row, column)
                {
                    self.taken[next].renamed.push((&column.key, id));
                }
            }
            next += 1;
        }
    }

    /// The tables whose rows a column names, if a library can give any of them.
    fn targets(&self, column: &ColumnSpec) -> Vec<&'s TableSpec> {
        let schema = self.schema;
        let tables: Vec<_> = column.refers.iter().chain(&column.suggests).filter_map(|key| schema.input(key)).collect();
        if tables.iter().any(|table| is_on_offer(table)) { tables } else { Vec::new() }
    }

    /// The first book that has this name in any spelling, and its rows of that name.
    fn holder(&self, name: &str, targets: &[&'s TableSpec]) -> Option<(usize, Vec<BookRow<'i, 's>>)> {
        let mut found = self.books.iter().map(|book| book.named(name, targets)).enumerate();
        found.find(|(_, rows)| !rows.is_empty())
    }

    /// Takes what a name means in the job. All of several matches are taken, so that validation names them.
    fn take_named(&mut self, name: &str, targets: &[&'s TableSpec]) {
        let Some((book, rows)) = self.holder(name, targets).filter(|(book, _)| *book != JOB) else { return };
        for &row in &rows {
            self.take_with_children(book, row, None);
        }
        let winner = rows[0];
        for later in book + 1..self.books.len() {
            for loser in self.books[later].named(name, targets) {
                if !self.books[book].means_the_same(&winner, &self.books[later], &loser) {
                    let first = PassedOver { ids: IndexSet::new(), winner, loser };
                    self.passed_over.entry((book, later, &winner.table.key)).or_insert(first).ids.insert(winner.id());
                }
            }
        }
    }

    /// Takes what a cell of a library's row names. Returns the part's longer id, if it needs one.
    fn take_part(&mut self, book: usize, row: BookRow<'i, 's>, column: &ColumnSpec) -> Option<String> {
        let (name, targets) = (row.cell(&column.key).to_string(), self.targets(column));
        let (holder, held) = self.holder(&name, &targets)?;
        let Some(&own) = self.books[book].named(&name, &targets).first() else {
            self.take_named(&name, &targets);
            if self.is_listed(&name, column) {
                let text = text!("library.hides-listed", id = &name, other = held[0].whereabouts());
                let severity = if holder == JOB { self.severity_of_override(&held[0]) } else { Severity::Warning };
                self.say(severity, row, &column.key, text);
            }
            return None;
        };
        if holder == book || self.books[book].means_the_same(&own, &self.books[holder], &held[0]) {
            self.take_named(&name, &targets);
            return None;
        }
        // An exact id goes before a like spelling.
        if holder == JOB && (held[0].id() == name || own.id() != name) {
            let text = text!("library.overridden-part", id = held[0].id(), other = own.whereabouts());
            self.say(self.severity_of_override(&held[0]), held[0], held[0].table.id_column()?, text);
            return None;
        }
        if let Some(taken) = self.taken.get(&(book, own.table.key.as_str(), own.row)) {
            let id_cell = taken.renamed.iter().find(|(column, _)| Some(*column) == own.table.id_column());
            return id_cell.map(|(_, id)| id.clone());
        }
        let id = self.longer_id(&own, &targets);
        let text = text!("library.own-part", id = &name, own = own.whereabouts(), other = held[0].whereabouts());
        self.warn(row, &column.key, text.with("longer", &id));
        self.take_with_children(book, own, Some(id.clone()));
        Some(id)
    }

    /// A row of the job that only libraries name is there to change their rows. One that the job uses itself may have
    /// their id by chance.
    fn severity_of_override(&self, row: &BookRow<'i, 's>) -> Severity {
        let is_used_by_job = self.named_by_job.contains(&(row.table.key.as_str(), fold(&row.id())));
        if is_used_by_job { Severity::Warning } else { Severity::Note }
    }

    /// Whether the name is also in one of the plugin's own lists for this column.
    fn is_listed(&self, name: &str, column: &ColumnSpec) -> bool {
        let name = fold(name);
        let mut listed = column.suggests.iter().filter_map(|list| self.lists.get(list)).flatten();
        listed.any(|entry| fold(&entry.value) == name || entry.spelling.all().any(|spelling| fold(spelling) == name))
    }

    /// Such as `wool (firm.xlsx)`. Libraries in different folders may have one name, so a number may follow.
    fn longer_id(&mut self, row: &BookRow<'i, 's>, targets: &[&'s TableSpec]) -> String {
        let mut id = format!("{} ({})", row.id(), row.file());
        let mut number = 1;
        while self.holder(&id, targets).is_some() || !self.longer_ids.insert(fold(&id)) {
            number += 1;
            id = format!("{} ({} {number})", row.id(), row.file());
        }
        id
    }

    fn take_with_children(&mut self, book: usize, parent: BookRow<'i, 's>, longer_id: Option<String>) {
        if !self.take(book, parent, parent.table.id_column().zip(longer_id.clone())) {
            return;
        }
        let id = longer_id.clone().unwrap_or_else(|| parent.id());
        let children = self.books[book].children(&parent);
        for of_one_table in children.chunk_by(|a, b| a.table.key == b.table.key) {
            let table = of_one_table[0].table;
            let parent_column = table.parent.as_deref().unwrap_or_default();
            // Children that the job types replace the library's; both together would be a mixture that nobody typed.
            let typed = self.books[JOB].children_called(table, &id);
            if let Some(&first) = typed.first() {
                let text = text!("library.replaces-children", id = &id, table = Text::table(&table.key));
                let text = text.with("own", typed.len()).with("count", of_one_table.len());
                self.warn(first, parent_column, text.with("library", parent.file()));
                continue;
            }
            for &child in of_one_table {
                self.take(book, child, longer_id.clone().map(|id| (parent_column, id)));
            }
        }
    }

    /// False if the row was taken already.
    fn take(&mut self, book: usize, row: BookRow<'i, 's>, renamed: Option<(&'s str, String)>) -> bool {
        let key = (book, row.table.key.as_str(), row.row);
        if self.taken.contains_key(&key) {
            return false;
        }
        let taken = Taken { library: book - 1, table: row.table, row: row.row, renamed: Vec::from_iter(renamed) };
        self.taken.insert(key, taken);
        true
    }

    fn warn_of_rows_passed_over(&mut self) {
        for PassedOver { ids, winner, loser } in std::mem::take(&mut self.passed_over).into_values() {
            let ids = Text::list(ids.into_iter().map(|id| text!("library.id", id = id)));
            let text = text!("library.two-meanings", ids = ids, first = winner.file(), other = loser.whereabouts());
            self.warn(winner, winner.table.id_column().unwrap_or_default(), text);
        }
    }

    fn warn(&mut self, row: BookRow<'i, 's>, column: &str, text: Text) {
        self.say(Severity::Warning, row, column, text);
    }

    /// The message is shown if a method that runs takes the column.
    fn say(&mut self, severity: Severity, row: BookRow<'i, 's>, column: &str, text: Text) {
        let place = Some(Place { row: None, ..row.place(column) });
        let address = row.address(column);
        self.findings.push(Finding { severity, text, place, address, resembles: None });
    }
}
