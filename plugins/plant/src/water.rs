//! States of water and steam, as an error in the row where one does not exist.

use heatsheet_plugin::prelude::*;

/// For a state that the row's ranges and checks should already have ensured.
pub fn known<T: Table, S>(row: &Row<T>, state: Option<S>) -> Result<S, Problem> {
    state.ok_or_else(|| Problem::at(row.place(), text!("plant.no-state")))
}

pub fn degrees(temperature: f64) -> Text {
    Text::rounded(temperature, "degC", 2)
}
