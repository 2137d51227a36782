//! What messages, checks and scenarios call a row.

use std::collections::HashMap;

use heatsheet_plugin::TableData;
use heatsheet_plugin::manifest::TableSpec;

/// Names each row: by its key (`wall`, `plant/boiler`), else by its parent and number (`wall/2`), else by
/// its number. The row of a one-row table has an empty name, and one with a blank id is named by what it refers to.
pub fn row_names(spec: &TableSpec, data: &TableData) -> Vec<String> {
    let mut siblings: HashMap<String, usize> = HashMap::new();
    let mut names = Vec::with_capacity(data.rows.len());
    for row in 0..data.rows.len() {
        let name = if spec.single {
            String::new()
        } else if spec.id_column().is_some_and(|id| data.get(row, id).is_blank()) {
            first_reference(spec, data, row).unwrap_or_else(|| (row + 1).to_string())
        } else if !spec.key_columns.is_empty() {
            spec.key_columns.iter().map(|key| data.get(row, key).to_string()).collect::<Vec<_>>().join("/")
        } else if let Some(parent) = &spec.parent {
            let parent = data.get(row, parent).to_string();
            let number = siblings.entry(parent.clone()).or_default();
            *number += 1;
            format!("{parent}/{number}")
        } else {
            (row + 1).to_string()
        };
        names.push(name);
    }
    names
}

fn first_reference(spec: &TableSpec, data: &TableData, row: usize) -> Option<String> {
    let references = spec.columns.iter().filter(|column| !column.refers.is_empty());
    references.map(|column| data.get(row, &column.key)).find(|cell| !cell.is_blank()).map(ToString::to_string)
}
