//! One table while a method's supply is worked into it.

use std::collections::{BTreeMap, HashSet};

use super::origin::{Base, Origin, Traced};
use crate::place::Place;
use crate::supply::{AddedRow, Supply};
use crate::value::{Record, TableData, Value};

/// Finds the typed place behind a `from` of the supply.
pub(super) type Trace<'a> = &'a dyn Fn(&Place) -> Traced;

/// A row, with all that is known of it.
#[derive(Clone)]
pub(super) struct Line {
    /// Without the blank ones.
    pub cells: Record,
    pub origin: Origin,
    /// Its number in the input that the method got, unless it is new.
    pub before: Option<usize>,
    pub is_from_library: bool,
}

impl Line {
    pub fn set(&mut self, column: &str, value: Value, behind: Traced) {
        if !value.is_blank() {
            self.cells.insert(column.to_owned(), value);
            self.origin.cells.insert(column.to_owned(), behind);
        }
    }

    /// A new row of the job with the same cells.
    pub fn duplicate(&self) -> Self {
        Self { before: None, is_from_library: false, ..self.clone() }
    }
}

pub(super) struct Draft {
    pub lines: Vec<Line>,
}

impl Draft {
    /// Without `origins`, the table is as typed.
    pub fn new(table: &TableData, origins: Option<&Vec<Origin>>) -> Self {
        let mut lines = Vec::new();
        for (row, cells) in table.rows.iter().enumerate() {
            let cells = table.columns.iter().zip(cells).filter(|(_, value)| !value.is_blank());
            lines.push(Line {
                cells: cells.map(|(column, value)| (column.clone(), value.clone())).collect(),
                origin: origins.map_or_else(|| Origin::new(Base::Typed(row)), |origins| origins[row].clone()),
                before: Some(row),
                is_from_library: row >= table.own_rows(),
            });
        }
        Self { lines }
    }

    /// Fills blanks, and removes and adds rows. Copies come afterwards, since they reach other tables.
    pub fn change(&mut self, supply: &Supply, trace: Trace<'_>) {
        for cell in &supply.cells {
            let line = self.line(cell.row);
            if !line.cells.contains_key(&cell.column) {
                line.set(&cell.column, cell.value.clone(), trace(&cell.from));
            }
        }
        let removed: HashSet<usize> = supply.removed.iter().copied().collect();
        let mut in_place_of: BTreeMap<usize, Vec<Line>> = BTreeMap::new();
        let mut at_the_end = Vec::new();
        for added in &supply.rows {
            let line = self.new_line(added, trace);
            match added.like.filter(|row| removed.contains(row)) {
                Some(row) => in_place_of.entry(row).or_default().push(line),
                None => at_the_end.push(line),
            }
        }
        for (row, line) in std::mem::take(&mut self.lines).into_iter().enumerate() {
            if removed.contains(&row) {
                self.lines.extend(in_place_of.remove(&row).unwrap_or_default());
            } else {
                self.lines.push(line);
            }
        }
        self.lines.append(&mut at_the_end);
    }

    /// A method gets the row of a form even if nothing is typed in it.
    fn line(&mut self, row: usize) -> &mut Line {
        for blank in self.lines.len()..=row {
            let origin = Origin::new(Base::Typed(blank));
            self.lines.push(Line { cells: Record::new(), origin, before: Some(blank), is_from_library: false });
        }
        &mut self.lines[row]
    }

    fn new_line(&mut self, added: &AddedRow, trace: Trace<'_>) -> Line {
        let mut line = match added.like {
            Some(row) => self.line(row).duplicate(),
            None => {
                let origin = Origin::new(Base::Added(trace(&added.from)));
                Line { cells: Record::new(), origin, before: None, is_from_library: false }
            }
        };
        for (column, value) in &added.cells {
            // A cell that it leaves as typed is still the typed cell.
            if line.cells.get(column) != Some(value) {
                line.set(column, value.clone(), trace(&added.from));
            }
        }
        for (column, from) in &added.cells_from {
            line.origin.cells.insert(column.clone(), trace(from));
        }
        line
    }

    /// The table, with a library's rows last, and each row's origin and earlier number.
    pub fn finish(mut self) -> (TableData, Vec<Origin>, Vec<Option<usize>>) {
        self.lines.sort_by_key(|line| line.is_from_library);
        let library_rows = self.lines.iter().filter(|line| line.is_from_library).count();
        let (mut records, mut origins, mut before) = (Vec::new(), Vec::new(), Vec::new());
        for line in self.lines {
            records.push(line.cells);
            origins.push(line.origin);
            before.push(line.before);
        }
        (TableData { library_rows, ..TableData::from_records(&records) }, origins, before)
    }
}
