//! Takes the faults out of a validated input, so that a method can draw the rest.
//!
//! A faulty cell is blank, and a method would put something else in its place. So its whole row goes, and with it
//! every row that names it, and the row that it is a part of.

use std::collections::{BTreeMap, HashMap, HashSet};

use crate::manifest::{ColumnSpec, MethodSpec, TableSpec};
use crate::rules::schema::Schema;
use crate::{Place, Tables, Value};

/// A cell, by the positions of its table among the method's inputs, of its row and of its column.
#[derive(Clone, Copy)]
struct Cell {
    table: usize,
    row: usize,
    column: usize,
}

/// For each table, the earlier numbers of the rows that are left. `None` if a form lacks a required cell.
pub(super) fn take_out_faults(
    tables: &mut Tables,
    faults: &[Place],
    method: &MethodSpec,
    schema: &Schema,
) -> Option<BTreeMap<String, Vec<usize>>> {
    let specs: Vec<TableSpec> = method.inputs.iter().map(|declared| schema.complete(declared)).collect();
    let mut faulty: Vec<Cell> = faults.iter().flat_map(|place| cells_of(place, &specs)).collect();
    let mut naming = if faulty.is_empty() { HashMap::new() } else { references(tables, &specs) };
    let mut wholes = if faulty.is_empty() { HashMap::new() } else { wholes(tables, &specs, method) };
    let mut gone: HashSet<(usize, usize)> = HashSet::new();
    while let Some(cell) = faulty.pop() {
        let (spec, column) = (&specs[cell.table], &specs[cell.table].columns[cell.column]);
        let table = tables.get_mut(&spec.key)?;
        if spec.single && column.required {
            return None;
        }
        if spec.single || is_dispensable(column, spec, method) {
            if let Some(cells) = table.rows.get_mut(cell.row) {
                cells[cell.column] = column.default.clone();
                table.defaulted[cell.row].push(cell.column);
            }
            continue;
        }
        let mut leaving = Some((cell.table, cell.row));
        while let Some((at, row)) = leaving.filter(|&row| gone.insert(row)) {
            let id_column = specs[at].id_column().unwrap_or_default();
            // Of two rows with one id the second is refused, and references mean the first.
            if at != cell.table || column.key != id_column {
                let id = tables.get(&specs[at].key)?.get(row, id_column).to_string();
                faulty.extend(naming.remove(&(specs[at].key.as_str(), id)).unwrap_or_default());
            }
            leaving = wholes.remove(&(at, row));
        }
    }

    let mut kept = BTreeMap::new();
    for (at, spec) in specs.iter().enumerate() {
        let table = tables.get_mut(&spec.key)?;
        let left: Vec<usize> = (0..table.rows.len()).filter(|&row| !gone.contains(&(at, row))).collect();
        table.library_rows = left.iter().filter(|&&row| row >= table.own_rows()).count();
        table.rows = left.iter().map(|&row| std::mem::take(&mut table.rows[row])).collect();
        table.defaulted = left.iter().map(|&row| std::mem::take(&mut table.defaulted[row])).collect();
        kept.insert(spec.key.clone(), left);
    }
    Some(kept)
}

/// The cell, or all cells of the row. None if the method does not take them.
fn cells_of(place: &Place, specs: &[TableSpec]) -> Vec<Cell> {
    let table = specs.iter().position(|spec| spec.key == place.table);
    let Some((table, row)) = table.zip(place.row) else { return Vec::new() };
    let columns = specs[table].columns.iter().enumerate();
    let meant = columns.filter(|(_, column)| place.column.as_deref().is_none_or(|key| key == column.key));
    meant.map(|(column, _)| Cell { table, row, column }).collect()
}

/// The cells that name a row, by its table and its id.
fn references<'a>(tables: &Tables, specs: &'a [TableSpec]) -> HashMap<(&'a str, String), Vec<Cell>> {
    let mut naming: HashMap<_, Vec<Cell>> = HashMap::new();
    for (table, spec) in specs.iter().enumerate() {
        for (column, declared) in spec.columns.iter().enumerate() {
            let cells = tables.get(&spec.key).into_iter().flat_map(|data| data.column(&declared.key));
            for (row, id) in cells.enumerate().filter(|(_, id)| !Value::is_blank(id)) {
                for target in &declared.refers {
                    naming.entry((target.as_str(), id.to_string())).or_default().push(Cell { table, row, column });
                }
            }
        }
    }
    naming
}

/// The parent of each row that is a part of it, each by its table's position and its number. A supplied table has
/// no such rows: a room is whole without one of its windows, but not without one of its corners.
fn wholes(tables: &Tables, specs: &[TableSpec], method: &MethodSpec) -> HashMap<(usize, usize), (usize, usize)> {
    let mut wholes = HashMap::new();
    for (at, spec) in specs.iter().enumerate() {
        let is_supplied = method.supplies.iter().any(|supplied| supplied.key == spec.key);
        let parents = specs.iter().position(|other| Some(other.key.as_str()) == spec.parent_table());
        let Some(parents) = parents.filter(|_| !is_supplied) else { continue };
        let ids = tables[&specs[parents].key].column(specs[parents].id_column().unwrap_or_default());
        let mut rows: HashMap<&str, usize> = HashMap::new();
        for (row, id) in ids.enumerate().filter_map(|(row, id)| Some((row, id.as_text()?))) {
            rows.entry(id).or_insert(row);
        }
        for (row, parent) in tables[&spec.key].column(spec.parent.as_deref().unwrap_or_default()).enumerate() {
            wholes.extend(parent.as_text().and_then(|id| rows.get(id)).map(|&whole| ((at, row), (parents, whole))));
        }
    }
    wholes
}

fn is_dispensable(column: &ColumnSpec, table: &TableSpec, method: &MethodSpec) -> bool {
    let mut despite = method.drawings.iter().flat_map(|drawings| &drawings.despite);
    !column.required && despite.any(|place| place.table == table.key && place.column.as_deref() == Some(&column.key))
}
