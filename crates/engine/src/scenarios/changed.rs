//! The input as if a scenario's lines had been typed into it.

use std::collections::{BTreeMap, HashMap};
use std::sync::Arc;

use heatsheet_plugin::manifest::TableSpec;
use heatsheet_plugin::names::Found;
use heatsheet_plugin::rules::schema::Schema;
use heatsheet_plugin::rules::validate::ids_of;
use heatsheet_plugin::wire::Severity;
use heatsheet_plugin::{Place, Value};

use super::lines::{Edit, Scenario, Target};
use super::new_rows::NewRow;
use crate::input::{Input, Layout, RowSource};
use crate::scenario_sheet::{TARGET_ROW, VALUE, line_cell};

pub(super) struct Changed {
    pub input: Input,
    /// Each cell that the scenario sets, with the last of the edits that set it.
    pub cells: BTreeMap<Place, usize>,
    /// The row that each of the scenario's new rows has become.
    pub new_rows: Vec<usize>,
    /// By table: the first row of a library, and how many new rows were put before it.
    shifts: HashMap<String, (usize, usize)>,
}

impl Changed {
    /// A later line wins.
    pub fn new(base: &Input, scenario: &Scenario<'_>) -> Self {
        let input = Input { tables: base.tables.clone(), sources: base.sources.clone(), ..Input::default() };
        let new_rows = vec![0; scenario.new_rows.len()];
        let mut changed = Self { input, cells: BTreeMap::new(), new_rows, shifts: HashMap::new() };
        // Those at the very end come last, so that no row moves once it is added.
        for at_the_end in [false, true] {
            for (number, new) in scenario.new_rows.iter().enumerate() {
                if new.follows_library == at_the_end {
                    changed.new_rows[number] = changed.add_row(base, new);
                }
            }
        }
        // What the reader found matters as soon as an edit starts a method that reads that cell.
        for finding in base.findings.iter().filter(|finding| finding.severity != Severity::Note) {
            let mut finding = finding.clone();
            if let Some(Place { table, row: Some(row), .. }) = &mut finding.place {
                *row = changed.shifted(table, *row);
            }
            changed.input.findings.push(finding);
        }
        for (number, edit) in scenario.edits.iter().enumerate() {
            changed.set_cells(base, number, edit);
        }
        changed
    }

    /// The rows that an edit sets, as they are numbered here.
    pub fn rows_of(&self, edit: &Edit<'_>) -> Vec<usize> {
        match &edit.target {
            Target::Rows(rows) => rows.clone().map(|row| self.shifted(&edit.table.key, row)).collect(),
            Target::New(number) => vec![self.new_rows[*number]],
        }
    }

    /// The id of a row, or of the row that it belongs to, whichever is in one of these tables.
    pub fn owner_among(&self, tables: &[String], table: &TableSpec, row: usize) -> Option<String> {
        let is_child = table.parent_table().is_some_and(|parent| tables.iter().any(|key| key == parent));
        let column =
            if tables.contains(&table.key) { table.id_column() } else { table.parent.as_deref().filter(|_| is_child) };
        Some(self.input.table(&table.key).get(row, column?).to_string())
    }

    /// The row that this one belongs to.
    pub fn parent_of(&self, table: &TableSpec, row: usize, schema: &Schema) -> Option<Place> {
        let parents = schema.input(table.parent_table()?)?;
        let ids = ids_of(std::slice::from_ref(&parents.key), schema, &self.input.tables);
        let name = self.input.table(&table.key).get(row, table.parent.as_ref()?).to_string();
        let (Found::Exact(id) | Found::Loose(id)) = ids.find(&name) else { return None };
        let mut ids = self.input.table(&parents.key).column(parents.id_column()?);
        Some(Place::table(parents.key.clone()).row(ids.position(|cell| cell.to_string() == id)?))
    }

    fn shifted(&self, table: &str, row: usize) -> usize {
        match self.shifts.get(table) {
            Some(&(first_of_library, added)) if row >= first_of_library => row + added,
            _ => row,
        }
    }

    /// A library's rows are the last of their table, so the job's new row goes before them, unless it continues them.
    fn add_row(&mut self, base: &Input, new: &NewRow<'_>) -> usize {
        let key = &new.table.key;
        let table = self.input.tables.entry(key.clone()).or_default();
        let row = if new.follows_library { table.rows.len() } else { table.own_rows() };
        table.rows.insert(row, vec![Value::Blank; table.columns.len()]);
        if new.follows_library {
            table.library_rows += 1;
        } else {
            self.shifts.entry(key.clone()).or_insert((row, 0)).1 += 1;
        }
        for (column, value) in &new.cells {
            table.set(row, column, value.clone());
        }
        if let Some(source) = source_of(new, base) {
            let sources = &mut self.input.sources.entry(key.clone()).or_default().rows;
            sources.insert(row.min(sources.len()), source);
        }
        row
    }

    fn set_cells(&mut self, base: &Input, number: usize, edit: &Edit<'_>) {
        let address = base.address(&line_cell(edit.change.line, VALUE));
        for row in self.rows_of(edit) {
            let table = self.input.tables.entry(edit.change.table.clone()).or_default();
            table.set(row, &edit.change.column, edit.change.value.clone());
            self.cells.insert(edit.column().row(row), number);
            if let Some(address) = &address {
                self.input.moved.insert(edit.column().row(row), address.clone());
            }
        }
    }
}

/// Every cell of a new row that no line sets stands where its first line names the row.
fn source_of(new: &NewRow<'_>, base: &Input) -> Option<RowSource> {
    let address = base.address(&line_cell(new.first_line, TARGET_ROW))?;
    let (line, position) = address.cell?;
    let columns = new.table.columns.iter().map(|column| (column.key.clone(), position)).collect();
    Some(RowSource { layout: Arc::new(Layout { sheet: address.sheet, columns, ..Layout::default() }), line })
}
