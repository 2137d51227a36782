//! The tables of several methods, merged.

use std::collections::{HashMap, HashSet};

use super::switch::Switch;
use crate::manifest::{ColumnSpec, Kind, MethodSpec, TableSpec};
use crate::place::Place;

/// Every input and result table of a set of methods, in the order of first mention.
#[derive(Clone, Debug, Default)]
pub struct Schema {
    inputs: Vec<TableSpec>,
    results: Vec<TableSpec>,
    /// The ids of the methods that write each result table: one, unless it is collected.
    writers: HashMap<String, Vec<String>>,
    /// By input table, each declaration of a column that names rows. The merged column is only one of them.
    references: HashMap<String, Vec<ColumnSpec>>,
    /// The input columns that only suppliers have declared so far.
    of_suppliers: HashSet<Place>,
    switches: Vec<Switch>,
    /// The ids of the methods that own each input table and column, and do not merely view it.
    owners: HashMap<Place, Vec<String>>,
}

/// Why a method cannot join a schema.
#[derive(Clone, Debug, PartialEq)]
pub enum Clash {
    /// The column is already declared with another type or unit.
    Column {
        /// The table's key.
        table: String,
        /// The column's key.
        column: String,
    },
    /// The key already names a result table, or an input table of another shape.
    Table {
        /// That key.
        table: String,
    },
}

impl Schema {
    /// The schema of methods that are known to agree.
    pub fn of<'a>(methods: impl IntoIterator<Item = &'a MethodSpec>) -> Self {
        let mut schema = Self::default();
        for method in methods {
            schema.merge(method);
        }
        schema
    }

    /// Adds a method's tables, or nothing if they clash with those already here.
    pub fn add(&mut self, method: &MethodSpec) -> Result<(), Clash> {
        let clash = |table: &TableSpec| Err(Clash::Table { table: table.key.clone() });
        for table in &method.inputs {
            if self.result(&table.key).is_some() {
                return clash(table);
            }
            if let Some(known) = self.input(&table.key) {
                let has_other_key =
                    [known, table].iter().all(|t| !t.key_columns.is_empty()) && known.key_columns != table.key_columns;
                if has_other_key || (known.single != table.single && !known.is_view() && !table.is_view()) {
                    return clash(table);
                }
                columns_agree(known, table)?;
            }
        }
        for table in declared_results(method) {
            match self.table(&table.key) {
                Some(known) if known.collected && table.collected => columns_agree(known, table)?,
                Some(_) => return clash(table),
                None => {}
            }
        }
        self.merge(method);
        Ok(())
    }

    /// Whether the result columns that a method reads are written as it expects.
    pub fn check_reads(&self, method: &MethodSpec) -> Result<(), Clash> {
        for table in method.all_reads() {
            if let Some(written) = self.result(&table.key) {
                has_columns(written, table)?;
            }
        }
        Ok(())
    }

    /// Whether the input columns that a method supplies are taken as it gives them.
    pub fn check_supplies(&self, method: &MethodSpec) -> Result<(), Clash> {
        for table in &method.supplies {
            if let Some(taken) = self.input(&table.key) {
                has_columns(taken, table)?;
            }
        }
        Ok(())
    }

    fn merge_input(&mut self, table: TableSpec) {
        match self.inputs.iter_mut().find(|known| known.key == table.key) {
            // The order of columns is their owner's, not that of a method that looked at a few.
            Some(known) if known.is_view() && !table.is_view() => {
                let view = std::mem::replace(known, table);
                known.absorb(view);
            }
            Some(known) => known.absorb(table),
            None => self.inputs.push(table),
        }
    }

    /// A supplier declares a column more loosely than the method that it supplies, whose rules must be the ones that stay.
    fn note_owner(&mut self, method: &MethodSpec, table: &str, column: &ColumnSpec) {
        if !column.refers.is_empty() {
            self.references.entry(table.to_owned()).or_default().push(column.clone());
        }
        if self.of_suppliers.is_empty() && !method.is_supplier() {
            return;
        }
        let place = Place::table(table.to_owned()).column(column.key.clone());
        let merged = self.inputs.iter_mut().find(|known| known.key == table);
        match merged.and_then(|merged| merged.columns.iter_mut().find(|known| known.key == column.key && !known.view)) {
            None if method.is_supplier() => {
                self.of_suppliers.insert(place);
            }
            Some(known) if !method.is_supplier() && self.of_suppliers.remove(&place) => *known = column.clone(),
            _ => {}
        }
    }

    fn merge(&mut self, method: &MethodSpec) {
        self.switches.extend(Switch::of(method));
        for table in &method.inputs {
            let place = Place::table(table.key.clone());
            for column in table.columns.iter().filter(|column| !column.view) {
                self.note_owner(method, &table.key, column);
                self.owners.entry(place.clone().column(column.key.clone())).or_default().push(method.id.clone());
            }
            if !table.is_view() {
                self.owners.entry(place).or_default().push(method.id.clone());
            }
            self.merge_input(TableSpec { yields: table.yields || method.yields, ..table.clone() });
        }
        for table in declared_results(method) {
            match self.results.iter_mut().find(|known| known.key == table.key) {
                Some(known) => known.absorb(table.clone()),
                None => self.results.push(table.clone()),
            }
        }
        for table in &method.results {
            self.writers.entry(table.key.clone()).or_default().push(method.id.clone());
        }
    }

    /// The switches of the methods that have one.
    pub fn switches(&self) -> &[Switch] {
        &self.switches
    }

    /// The input tables, and the columns of other input tables, that are the user's own while these switches are
    /// off: those that no other method owns. The switches' own cells are not among them.
    pub fn behind(&self, off: &[&Switch]) -> Vec<Place> {
        let is_off = |id: &String| off.iter().any(|switch| switch.method == *id);
        let is_behind = |place: &Place| self.owners.get(place).is_some_and(|owners| owners.iter().all(is_off));
        let mut names = Vec::new();
        for table in &self.inputs {
            let place = Place::table(table.key.clone());
            let switches: Vec<&Switch> = self.switches.iter().filter(|switch| switch.table == table.key).collect();
            if switches.is_empty() && is_behind(&place) {
                names.push(place);
                continue;
            }
            for column in table.columns.iter().filter(|column| switches.iter().all(|s| s.column.key != column.key)) {
                names.extend(Some(place.clone().column(column.key.clone())).filter(is_behind));
            }
        }
        names
    }

    /// The schema by which a workbook is read while these switches are off: without what is [behind](Self::behind)
    /// them. Whoever sets one of the others means its columns, so those no longer yield to the user's own.
    #[must_use]
    pub fn switched_off(&self, off: &[&Switch]) -> Self {
        let mut rest = self.clone();
        let on: Vec<&Switch> =
            self.switches.iter().filter(|on| off.iter().all(|off| off.method != on.method)).collect();
        for meant in self.behind(&on) {
            let tables = rest.inputs.iter_mut().filter(|table| table.key == meant.table);
            for column in tables.flat_map(|table| &mut table.columns) {
                column.yields &= meant.column.as_deref().is_some_and(|key| key != column.key);
            }
        }
        for Place { table: key, column, .. } in self.behind(off) {
            let Some(column) = column else {
                rest.inputs.retain(|table| table.key != key);
                rest.references.remove(key.as_ref());
                continue;
            };
            let tables = rest.inputs.iter_mut().filter(|table| table.key == key).map(|table| &mut table.columns);
            for columns in tables.chain(rest.references.get_mut(key.as_ref())) {
                columns.retain(|known| known.key != column);
            }
        }
        rest
    }

    /// The input tables, each with the columns of all who declare it.
    pub fn inputs(&self) -> &[TableSpec] {
        &self.inputs
    }

    /// The result tables.
    pub fn results(&self) -> &[TableSpec] {
        &self.results
    }

    /// The input table with this key.
    pub fn input(&self, key: &str) -> Option<&TableSpec> {
        self.inputs.iter().find(|table| table.key == key)
    }

    /// The result table with this key.
    pub fn result(&self, key: &str) -> Option<&TableSpec> {
        self.results.iter().find(|table| table.key == key)
    }

    /// The table with this key, of either kind.
    pub fn table(&self, key: &str) -> Option<&TableSpec> {
        self.input(key).or_else(|| self.result(key))
    }

    /// A column of a table of either kind.
    pub fn column(&self, table: &str, column: &str) -> Option<&ColumnSpec> {
        self.table(table)?.column(column)
    }

    /// The columns of an input table that name rows, as each method declares them.
    pub fn references(&self, table: &str) -> &[ColumnSpec] {
        self.references.get(table).map_or(&[], Vec::as_slice)
    }

    /// The id of the one method that writes a result table; a collected table has none.
    pub fn writer(&self, result: &str) -> Option<&str> {
        self.writers(result).first().map(String::as_str).filter(|_| !self.is_collected(result))
    }

    /// The ids of all methods that write a result table, or add rows to it.
    pub fn writers(&self, result: &str) -> &[String] {
        self.writers.get(result).map_or(&[], Vec::as_slice)
    }

    /// Whether this is a result table to which any number of methods add rows.
    pub fn is_collected(&self, result: &str) -> bool {
        self.result(result).is_some_and(|table| table.collected)
    }

    /// A method's declaration of an input table, with its views completed from their owners.
    ///
    /// A view takes its owner's range, choices and references. It takes the owner's default only if it
    /// cannot be blank and has none of its own.
    pub fn complete(&self, declared: &TableSpec) -> TableSpec {
        let mut table = declared.clone();
        let Some(merged) = self.input(&declared.key) else { return table };
        table.single = merged.single;
        table.key_columns.clone_from(&merged.key_columns);
        for column in table.columns.iter_mut().filter(|column| column.view) {
            let Some(owner) = merged.column(&column.key).filter(|owner| !owner.view) else { continue };
            let default = if column.required { owner.default.clone() } else { column.default.clone() };
            let required = column.required && default.is_blank();
            *column = ColumnSpec { required, default, view: true, ..owner.clone() };
        }
        table
    }
}

/// The result tables that a method has a say in: those that it writes, and the collected ones that it reads.
fn declared_results(method: &MethodSpec) -> impl Iterator<Item = &TableSpec> {
    method.results.iter().chain(method.all_reads().chain(method.drawn_reads()).filter(|table| table.collected))
}

fn has_columns(known: &TableSpec, wanted: &TableSpec) -> Result<(), Clash> {
    match wanted.columns.iter().find(|column| known.column(&column.key).is_none()) {
        Some(missing) => Err(Clash::Column { table: wanted.key.clone(), column: missing.key.clone() }),
        None => columns_agree(known, wanted),
    }
}

fn columns_agree(known: &TableSpec, other: &TableSpec) -> Result<(), Clash> {
    for column in &other.columns {
        let Some(first) = known.column(&column.key) else { continue };
        let unit_left_open = [first, column].iter().any(|c| c.view && c.unit.is_empty());
        // A view may take a choice as plain text, and a check as yes or no.
        let is_plainer = |view: &ColumnSpec, owner: &ColumnSpec| {
            view.view && matches!((view.kind, owner.kind), (Kind::Text, Kind::Choice) | (Kind::YesNo, Kind::Check))
        };
        let kinds_agree = first.kind == column.kind || is_plainer(first, column) || is_plainer(column, first);
        if !kinds_agree || (first.unit != column.unit && !unit_left_open) {
            return Err(Clash::Column { table: other.key.clone(), column: column.key.clone() });
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn a_supplier_s_loose_column_never_stands_for_its_owner_s() {
        let loose = json!([{"key": "brackets", "columns": [{"key": "room", "kind": "text"}]}]);
        let strict = json!([{"key": "brackets", "columns": [{"key": "room", "kind": "text", "refers": ["rooms"]}]}]);
        let supplier: MethodSpec =
            serde_json::from_value(json!({"id": "a", "inputs": loose, "supplies": loose})).unwrap();
        let owner: MethodSpec = serde_json::from_value(json!({"id": "b", "inputs": strict})).unwrap();
        for methods in [[&supplier, &owner], [&owner, &supplier]] {
            assert_eq!(Schema::of(methods).column("brackets", "room").unwrap().refers, ["rooms"]);
        }
    }
}
