//! Repeats rows, and with them the rows of other tables that belong to them.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};

use super::draft::{Draft, Line};
use super::family::Member;
use super::origin::Traced;
use crate::manifest::TableSpec;
use crate::names::{Found, Ids};
use crate::supply::Copies;
use crate::value::Value;

/// Makes all the copies of one table's rows.
pub(super) struct Copier<'a> {
    family: Vec<Member<'a>>,
    /// Of each table of the family, so that a reference is followed however it is spelt.
    ids: HashMap<&'a str, Ids>,
    /// For each member, its rows by the id of their owner; the head's rows by their own id.
    rows: Vec<HashMap<String, Vec<usize>>>,
    /// For each member, the rows whose owner does not exist yet: the user may name a copy.
    waiting: Vec<Vec<usize>>,
}

impl<'a> Copier<'a> {
    /// `drafts` has every table of the family.
    pub fn new(family: Vec<Member<'a>>, drafts: &BTreeMap<String, Draft>) -> Self {
        let count = family.len();
        let mut copier =
            Self { family, ids: HashMap::new(), rows: vec![HashMap::new(); count], waiting: vec![Vec::new(); count] };
        for at in 0..count {
            let lines = &drafts[&copier.family[at].table.key].lines;
            for (row, line) in lines.iter().enumerate() {
                copier.note_id(at, line);
                copier.file(at, row, line);
            }
        }
        copier
    }

    /// Adds one copy of each row of the group. An error is the id of a row that does not exist.
    pub fn copy(&mut self, copies: &Copies, from: &Traced, drafts: &mut BTreeMap<String, Draft>) -> Result<(), String> {
        let originals = self.originals(copies, drafts)?;
        let mut copied: HashMap<&str, BTreeSet<String>> = HashMap::new();
        for (member, rows) in self.family.iter().zip(&originals) {
            let lines = &drafts[&member.table.key].lines;
            let ids = rows.iter().filter_map(|&row| id_of(member.table, &lines[row]));
            copied.insert(&member.table.key, ids.collect());
        }
        for (at, rows) in originals.iter().enumerate() {
            let Some(draft) = drafts.get_mut(&self.family[at].table.key) else { continue };
            let first_copy = draft.lines.len();
            for (number, &row) in rows.iter().enumerate() {
                let mut line = draft.lines[row].duplicate();
                self.rename(&self.family[at], &mut line, &copies.suffix, &copied, from);
                if at == 0 {
                    for (column, value) in &copies.rows[number].cells {
                        line.set(column, value.clone(), from.clone());
                    }
                }
                self.note_id(at, &line);
                draft.lines.push(line);
            }
            for row in std::mem::take(&mut self.waiting[at]).into_iter().chain(first_copy..draft.lines.len()) {
                self.file(at, row, &draft.lines[row]);
            }
        }
        Ok(())
    }

    /// For each member, the rows to copy.
    fn originals(&self, copies: &Copies, drafts: &BTreeMap<String, Draft>) -> Result<Vec<Vec<usize>>, String> {
        let mut of_head = Vec::new();
        for wanted in &copies.rows {
            of_head.push(self.rows[0].get(&wanted.id).ok_or_else(|| wanted.id.clone())?[0]);
        }
        let mut originals = vec![of_head];
        for (at, member) in self.family.iter().enumerate().skip(1) {
            let mut rows: Vec<usize> = Vec::new();
            for (owner, owner_rows) in self.family.iter().zip(&originals).filter(|(other, _)| member.belongs_to(other))
            {
                let lines = &drafts[&owner.table.key].lines;
                let ids = owner_rows.iter().filter_map(|&row| id_of(owner.table, &lines[row]));
                rows.extend(ids.filter_map(|id| self.rows[at].get(&id)).flatten());
            }
            rows.retain(|&row| !stops_copies(member.table, &drafts[&member.table.key].lines[row]));
            rows.sort_unstable();
            rows.dedup();
            originals.push(rows);
        }
        Ok(originals)
    }

    fn rename(
        &self,
        member: &Member<'_>,
        line: &mut Line,
        suffix: &str,
        copied: &HashMap<&str, BTreeSet<String>>,
        from: &Traced,
    ) {
        if let Some((column, id)) = member.own_id_column().zip(id_of(member.table, line)) {
            line.set(column, format!("{id}{suffix}").into(), from.clone());
        }
        let mut renamed = HashSet::new();
        for column in member.references {
            let Some(typed) = line.cells.get_mut(&column.key) else { continue };
            let named = column.refers.iter().find_map(|table| {
                self.resolve(table, typed).filter(|&id| copied.get(table.as_str()).is_some_and(|ids| ids.contains(id)))
            });
            // Several methods may declare the column, and it takes the suffix once.
            if let Some(id) = named
                && renamed.insert(&column.key)
            {
                *typed = format!("{id}{suffix}").into();
            }
        }
    }

    fn resolve(&self, table: &str, typed: &Value) -> Option<&str> {
        match self.ids.get(table)?.find(typed.to_string().trim()) {
            Found::Exact(id) | Found::Loose(id) => Some(id),
            Found::Several(_) | Found::Nothing => None,
        }
    }

    fn note_id(&mut self, at: usize, line: &Line) {
        let table = self.family[at].table;
        if let Some(id) = id_of(table, line) {
            self.ids.entry(&table.key).or_default().add(id);
        }
    }

    /// Enters a row under the id by which `originals` looks for it.
    fn file(&mut self, at: usize, row: usize, line: &Line) {
        let member = &self.family[at];
        let id = match member.tie {
            Some((owner, column)) => {
                line.cells.get(column).and_then(|typed| self.resolve(owner, typed)).map(str::to_owned)
            }
            None => id_of(member.table, line),
        };
        match id {
            Some(id) => self.rows[at].entry(id).or_default().push(row),
            None => self.waiting[at].push(row),
        }
    }
}

/// Whether the row is marked as holding for its own owner alone.
fn stops_copies(table: &TableSpec, line: &Line) -> bool {
    let mut marks = table.columns.iter().filter(|column| column.stops_copies);
    marks.any(|column| line.cells.get(&column.key).and_then(Value::as_bool) == Some(true))
}

fn id_of(table: &TableSpec, line: &Line) -> Option<String> {
    Some(line.cells.get(table.id_column()?)?.to_string().trim().to_owned())
}
