//! Takes the faults out of a validated input, so that a method can draw the rest.
//!
//! A faulty cell is blank, and a method would put something else in its place. So its whole row goes, and with it
//! every row that names it.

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
        // Of two rows with one id the second is refused, and references mean the first.
        let is_id = spec.id_column() == Some(&column.key);
        if gone.insert((cell.table, cell.row)) && !is_id {
            let id = table.get(cell.row, spec.id_column().unwrap_or_default()).to_string();
            faulty.extend(naming.remove(&(spec.key.as_str(), id)).unwrap_or_default());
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

fn is_dispensable(column: &ColumnSpec, table: &TableSpec, method: &MethodSpec) -> bool {
    let mut despite = method.drawings.iter().flat_map(|drawings| &drawings.despite);
    !column.required && despite.any(|place| place.table == table.key && place.column.as_deref() == Some(&column.key))
}
