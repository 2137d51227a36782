//! Insulation that was probably typed in metres.

use heatsheet_plugin::Column;
use heatsheet_plugin::prelude::*;

/// mm.
const USUAL_LEAST: f64 = 1.0;

/// A column's `usual_min` would also warn of 0, which is a bare pipe.
pub fn warn_of_slip<T: Table>(row: &Row<T>, column: Column<T>, thickness: Option<f64>, out: &mut Output) {
    if let Some(thickness) = thickness.filter(|&thickness| thickness > 0.0 && thickness < USUAL_LEAST) {
        let [value, usual] = [thickness, USUAL_LEAST].map(|size| Text::quantity(size, "mm"));
        let label = column.label();
        out.warn(row.at(column), text!("input.unusually-small", column = label, value = value, usual = usual));
    }
}
