//! Tells a row that a scenario adds from a mistyped name.
//!
//! A numbered row is new if it has the next free number. A row with an id is new if the scenario types the id, if a
//! cell names it, or if its lines make a whole row that is no likely slip for another.

use heatsheet_plugin::manifest::{ColumnSpec, Kind, TableSpec};
use heatsheet_plugin::names::{fold, nearest};
use heatsheet_plugin::rules::validate::ids_of;
use heatsheet_plugin::wire::{Diagnostic, Severity};
use heatsheet_plugin::{Text, Value, text};
use indexmap::IndexMap;

use super::rows::{NamedLine, RowFinder, one_of};
use crate::scenario_sheet::{TARGET_ROW, at_line, names_nothing};

pub(super) struct NewRow<'a> {
    pub table: &'a TableSpec,
    pub name: String,
    /// The cells that its name gives: its key, or its parent.
    pub cells: Vec<(&'a str, Value)>,
    /// The positions, among the scenario's lines, of those that fill it.
    pub lines: Vec<usize>,
    /// The first of them, as a row of the sheet.
    pub first_line: usize,
    /// Its siblings are a library's, and it must stand after them.
    pub follows_library: bool,
}

/// The rows that the lines at the positions `without_row` add. Siblings come in the order of their numbers.
pub(super) fn admit<'a>(
    lines: &[NamedLine<'a, '_>],
    without_row: &[usize],
    finder: &mut RowFinder<'a>,
    found: &mut Vec<Diagnostic>,
) -> Vec<NewRow<'a>> {
    let mut candidates: IndexMap<(&str, String), NewRow<'a>> = IndexMap::new();
    for &at in without_row {
        let (NamedLine { change, table, .. }, name) = (&lines[at], lines[at].row.unwrap_or_default());
        let candidate = candidates.entry((&table.key, fold(name))).or_insert_with(|| NewRow {
            table,
            name: name.to_owned(),
            cells: Vec::new(),
            lines: Vec::new(),
            first_line: change.line,
            follows_library: false,
        });
        candidate.lines.push(at);
    }
    let mut candidates: Vec<NewRow<'a>> = candidates.into_values().collect();
    // A numbered row may belong to a parent that is new itself, so rows with a key come first.
    candidates.sort_by_key(|row| row.table.key_columns.is_empty().then(|| split_number(&row.name).1));

    let mut gate = Gate { lines, finder, found, admitted: Vec::new() };
    for mut candidate in candidates {
        let verdict = if candidate.name.is_empty() {
            // The only row of a table that has none yet.
            candidate.name = 1.to_string();
            Ok(())
        } else if candidate.table.key_columns.is_empty() {
            gate.number(&mut candidate)
        } else {
            gate.name(&mut candidate)
        };
        match verdict {
            Ok(()) => gate.admitted.push(candidate),
            Err(text) => {
                for &at in &candidate.lines {
                    gate.found.push(at_line(Severity::Error, lines[at].change.line, TARGET_ROW, text.clone()));
                }
            }
        }
    }
    gate.admitted
}

/// `wall/2` gives `wall` and 2, and `3` gives no parent and 3.
fn split_number(name: &str) -> (&str, Option<usize>) {
    let (parent, number) = name.rsplit_once('/').unwrap_or(("", name));
    match number.trim().parse() {
        Ok(number) => (parent.trim(), Some(number)),
        Err(_) => (name, None),
    }
}

struct Gate<'g, 'a, 'r> {
    lines: &'g [NamedLine<'a, 'r>],
    finder: &'g mut RowFinder<'a>,
    found: &'g mut Vec<Diagnostic>,
    admitted: Vec<NewRow<'a>>,
}

impl<'a> Gate<'_, 'a, '_> {
    /// Admits a row of a table without a key, and gives it its parent.
    fn number(&mut self, row: &mut NewRow<'a>) -> Result<(), Text> {
        let table = row.table;
        let (parent, number) = match table.parent.as_deref().and_then(|key| table.column(key)) {
            Some(column) => {
                let (parent, number) = self.parent_and_number(row, column)?;
                row.cells.push((&column.key, parent.as_str().into()));
                (parent, number)
            }
            None => (String::new(), row.name.trim().parse().ok()),
        };
        let own_rows = self.finder.input.table(&table.key).own_rows();
        let siblings = self.finder.named(table).children_of(&parent);
        let added = self.admitted.iter().filter(|other| other.table.key == table.key && other.cells == row.cells);
        let next = siblings.len() + added.count() + 1;
        let next_name = if parent.is_empty() { next.to_string() } else { format!("{parent}/{next}") };
        // A parent's name alone can only mean its first row while it has none.
        if number.unwrap_or(1) != next || (number.is_none() && parent.is_empty()) {
            return Err(text!("scenario.not-next", what = unknown(row), count = next - 1, next = next_name));
        }
        row.follows_library = siblings.last().is_some_and(|&last| last >= own_rows);
        row.name = next_name;
        Ok(())
    }

    fn parent_and_number(&self, row: &NewRow<'a>, column: &ColumnSpec) -> Result<(String, Option<usize>), Text> {
        let mut parents = ids_of(&column.refers, self.finder.schema, &self.finder.input.tables);
        for new in self.admitted.iter().filter(|new| column.refers.contains(&new.table.key)) {
            if let Some((_, id)) = new.cells.last() {
                parents.add(id.to_string());
            }
        }
        let (parent, number) = split_number(&row.name);
        if let Some(id) = one_of(&parents, parent)? {
            return Ok((id.to_owned(), number));
        }
        // The id may itself look like a number, as a room's does.
        if let Some(id) = one_of(&parents, &row.name)? {
            return Ok((id.to_owned(), None));
        }
        let near = nearest(parent, parents.iter()).into_iter();
        let near: Vec<String> = near.map(|id| format!("{id}/{}", number.unwrap_or(1))).collect();
        Err(names_nothing(unknown(row), near.iter().map(String::as_str).collect()))
    }

    /// Admits a row of a table with a key, and gives it its key's cells.
    fn name(&mut self, row: &mut NewRow<'a>) -> Result<(), Text> {
        let table = row.table;
        let near = nearest(&row.name, self.finder.named(table).names.iter());
        let near: Vec<String> = near.into_iter().map(str::to_owned).collect();
        let keys: Vec<&ColumnSpec> = table.key_columns.iter().filter_map(|key| table.column(key)).collect();
        let parts: Vec<&str> = row.name.splitn(keys.len(), '/').map(str::trim).collect();
        let Some((id_column, id)) = keys.last().zip(parts.last()).filter(|_| parts.len() == keys.len()) else {
            return Err(names_nothing(unknown(row), near.iter().map(String::as_str).collect()));
        };
        row.cells = keys.iter().zip(&parts).map(|(column, part)| (&*column.key, key_value(column, part))).collect();

        // Validation catches a slip in a key that is a reference, a choice or a number.
        let is_free_name = id_column.kind == Kind::Text && id_column.refers.is_empty();
        if !is_free_name || self.types(row, id_column) || self.is_named(table, id) {
            return Ok(());
        }
        let required =
            table.columns.iter().filter(|column| column.required && !table.key_columns.contains(&column.key));
        let (typed, missing): (Vec<_>, Vec<_>) = required.partition(|column| self.types(row, column));
        let is_whole = missing.is_empty() && !typed.is_empty();
        let (severity, text) = if !near.is_empty() {
            if !is_whole || row.lines.len() == 1 {
                return Err(about(row, id_column, text!("scenario.slip-or-new", near = Text::list(near))));
            }
            (Severity::Warning, text!("scenario.new-but-alike", near = Text::list(near)))
        } else if !missing.is_empty() {
            let columns = Text::list(missing.iter().map(|column| Text::column(&table.key, &column.key)));
            return Err(about(row, id_column, text!("scenario.unknown-or-incomplete", columns = columns)));
        } else if !is_whole && !table.catalogue && self.naming_columns(table).next().is_some() {
            return Err(about(row, id_column, text!("scenario.unknown-and-unused")));
        } else {
            (Severity::Note, text!("scenario.new-row"))
        };
        self.found.push(at_line(severity, row.first_line, TARGET_ROW, about(row, id_column, text)));
        Ok(())
    }

    fn types(&self, row: &NewRow<'a>, column: &ColumnSpec) -> bool {
        let mut changes = row.lines.iter().map(|&at| self.lines[at].change);
        changes.any(|change| change.column == column.key && !change.value.is_blank())
    }

    /// The columns, each with its table, whose cells name rows of this table.
    fn naming_columns(&self, named: &'a TableSpec) -> impl Iterator<Item = (&'a TableSpec, &'a ColumnSpec)> + use<'a> {
        let tables = self.finder.schema.inputs().iter();
        let columns = tables.flat_map(|table| table.columns.iter().map(move |column| (table, column)));
        columns.filter(|(_, column)| column.refers.contains(&named.key) || column.suggests.contains(&named.key))
    }

    /// Whether a cell of the job or a line of the scenario names this id, or a line adds a row that belongs to it.
    fn is_named(&self, named: &'a TableSpec, id: &str) -> bool {
        let id = fold(id);
        let is_id = |cell: &Value| fold(&cell.to_string()) == id;
        for (table, column) in self.naming_columns(named) {
            if self.finder.input.table(&table.key).column(&column.key).any(is_id) {
                return true;
            }
            let is_parent = table.parent.as_ref() == Some(&column.key);
            for NamedLine { change, row, .. } in self.lines.iter().filter(|line| line.table.key == table.key) {
                let parent = row.map(|name| name.rsplit_once('/').map_or(name, |(parent, _)| parent));
                let belongs_to_it = is_parent && parent.is_some_and(|parent| fold(parent) == id);
                if belongs_to_it || (change.column == column.key && is_id(&change.value)) {
                    return true;
                }
            }
        }
        false
    }
}

/// A text that is no number stays, for validation to name.
fn key_value(column: &ColumnSpec, typed: &str) -> Value {
    match typed.replace(',', ".").parse::<f64>() {
        Ok(number) if column.kind.is_numeric() => number.into(),
        _ => typed.into(),
    }
}

fn unknown(row: &NewRow<'_>) -> Text {
    text!("scenario.unknown-row", typed = &row.name, table = Text::table(&row.table.key))
}

/// Gives a text the row's name, its table, and the column that holds its id.
fn about(row: &NewRow<'_>, id_column: &ColumnSpec, text: Text) -> Text {
    let (table, id) = (Text::table(&row.table.key), Text::column(&row.table.key, &id_column.key));
    text.with("typed", &row.name).with("table", table).with("id", id)
}
