//! What a reader calls a row of a result table: by the names that the report's tables show, and not by ids.

use std::collections::HashMap;

use heatsheet_plugin::manifest::{ColumnSpec, TableSpec};
use heatsheet_plugin::{TableData, names};

use crate::outcome::InputTable;
use crate::translator::Translator;

pub(super) struct RowTitles<'a> {
    /// Of the input rows that have a name, by their table's key and their id.
    named: HashMap<(String, String), String>,
    translator: &'a Translator,
}

impl<'a> RowTitles<'a> {
    pub fn new(inputs: &[InputTable], translator: &'a Translator) -> Self {
        let mut named = HashMap::new();
        for InputTable { spec, used, .. } in inputs {
            let [id_column] = spec.key_columns.as_slice() else { continue };
            for row in 0..used.rows.len() {
                let id = used.get(row, id_column).to_string();
                if let Some(title) = own_title(&id, used, row) {
                    named.insert((spec.key.clone(), id), title);
                }
            }
        }
        Self { named, translator }
    }

    /// `row_name` is as [`row_names`](crate::row_names()) gives it. The row of a one-row table has no title.
    pub fn of(&self, table: &TableSpec, data: &TableData, row: usize, row_name: &str) -> String {
        let title_in = |key: &String| Some(self.of_cell(table.column(key)?, data, row));
        let Some(id_column) = table.id_column().filter(|&id| !table.single && !data.get(row, id).is_blank()) else {
            // A row without an id is numbered within its parent, as `wall/2`.
            return match (table.parent.as_ref().and_then(title_in), row_name.rsplit_once('/')) {
                (Some(parent), Some((_, number))) if table.key_columns.is_empty() => format!("{parent}/{number}"),
                _ => row_name.to_owned(),
            };
        };
        let mut parts: Vec<String> = table.key_columns.iter().filter_map(title_in).collect();
        if let Some(title) = own_title(&data.get(row, id_column).to_string(), data, row) {
            parts.pop();
            parts.push(title);
        }
        parts.join(" / ")
    }

    /// The title of the input row that the cell refers to, or else the cell as it is printed.
    fn of_cell(&self, column: &ColumnSpec, data: &TableData, row: usize) -> String {
        let cell = data.get(row, &column.key);
        let named = column.refers.iter().find_map(|table| self.named.get(&(table.clone(), cell.to_string())));
        named.cloned().unwrap_or_else(|| self.translator.cell(column, cell))
    }
}

fn own_title(id: &str, data: &TableData, row: usize) -> Option<String> {
    let name = data.get(row, TableSpec::NAME_COLUMN).as_text()?;
    Some(names::title(id, Some(name)))
}
