//! What holds for the layout's numbers.

use heatsheet_plugin::Column;
use heatsheet_plugin::prelude::*;

/// Of a room's length and width, as for a typed one.
pub const LEAST_SIZE: f64 = 0.3;

/// To a millionth, so that equal rooms have equal numbers wherever they are, and in whatever way they got there.
pub fn tidy(value: f64) -> f64 {
    // Adding zero turns a negative zero into a plain one.
    (value * 1e6).round() / 1e6 + 0.0
}

/// A value, and the typed cell that decides it.
#[derive(Clone)]
pub struct Traced<T> {
    pub value: T,
    pub from: Place,
}

impl<T> Traced<T> {
    /// None for a blank.
    pub fn cell<R: Table>(row: &Row<R>, column: Column<R>, value: Option<T>) -> Option<Self> {
        Some(Self { value: value?, from: row.at(column) })
    }
}
