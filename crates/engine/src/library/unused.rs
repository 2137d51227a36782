//! Keeps a library's unused rows of a look-up list out of the outputs, where a firm's whole price list would bury the
//! job's few prices, and would go on shadowing the library after it has changed.

use std::collections::{HashMap, HashSet};

use heatsheet_plugin::manifest::TableSpec;
use heatsheet_plugin::rules::schema::Schema;
use heatsheet_plugin::{TableData, Value};

use crate::calculation::Calculation;
use crate::outcome::{InputTable, Outcome};

/// For each look-up list that a method has worked with, the ids that its results name.
#[derive(Default)]
pub(crate) struct LookedUp(HashMap<String, HashSet<String>>);

/// A catalogue that no input can name, so that only results tell which of its rows matter. It must be marked as new.
fn is_look_up_list(table: &TableSpec, schema: &Schema) -> bool {
    let mut columns = schema.inputs().iter().flat_map(|input| &input.columns);
    let is_named_by_input =
        columns.any(|column| column.refers.iter().chain(&column.suggests).any(|key| *key == table.key));
    table.catalogue && table.yields && !is_named_by_input
}

impl LookedUp {
    /// Adds what the job, or one of its scenarios, has used. Only stock methods are known to name every row that they
    /// use: a firm's may depend on others, and its results workbook would then not run again alike.
    pub fn add(&mut self, calculation: &Calculation<'_>, schema: &Schema) {
        for step in calculation.steps.iter().filter(|step| step.method.plugin.is_stock) {
            for table in &step.spec().results {
                let Some(rows) = step.reply.tables.get(&table.key) else { continue };
                for column in &table.columns {
                    let named = column.refers.iter().filter_map(|key| schema.input(key));
                    for list in named.filter(|list| is_look_up_list(list, schema)) {
                        let ids = rows.column(&column.key).filter_map(Value::as_text).map(str::to_owned);
                        self.0.entry(list.key.clone()).or_default().extend(ids);
                    }
                }
            }
        }
    }

    /// Drops the libraries' other rows of those lists from the outcome's input.
    pub fn drop_the_rest(&self, outcome: &mut Outcome) {
        for table in outcome.before_supply.iter_mut().flatten() {
            if let Some(kept) = self.rows_to_keep(table) {
                keep_rows(table, &kept);
            }
        }
        for table in &mut outcome.inputs {
            let Some(kept) = self.rows_to_keep(table) else { continue };
            keep_rows(table, &kept);
            for assumed in outcome.assumptions.iter_mut().filter(|assumed| assumed.table == table.spec.key) {
                assumed.rows = assumed.rows.iter().filter_map(|row| kept.binary_search(row).ok()).collect();
            }
        }
    }

    /// Rising; `None` if the table is no such list.
    fn rows_to_keep(&self, table: &InputTable) -> Option<Vec<usize>> {
        let named = self.0.get(&table.spec.key)?;
        let mut kept = Vec::new();
        for (row, id) in table.used.column(table.spec.id_column()?).enumerate() {
            if row < table.used.own_rows() || named.contains(id.to_string().trim()) {
                kept.push(row);
            }
        }
        Some(kept)
    }
}

fn keep_rows(table: &mut InputTable, kept: &[usize]) {
    for data in [&mut table.typed, &mut table.used, &mut table.own_columns] {
        keep_cells(data, kept);
    }
    table.libraries = picked(&table.libraries, kept);
    table.in_use = picked(&table.in_use, kept);
}

fn keep_cells(data: &mut TableData, kept: &[usize]) {
    let own_rows = data.own_rows();
    data.rows = picked(&data.rows, kept);
    data.library_rows = data.rows.len().saturating_sub(own_rows);
}

fn picked<T: Clone>(all: &[T], positions: &[usize]) -> Vec<T> {
    positions.iter().filter_map(|&position| all.get(position).cloned()).collect()
}
