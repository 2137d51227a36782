//! Optional parts of a calculation: typing one cell switches a part on, and it then needs others.

use heatsheet_building::idle;
use heatsheet_plugin::Column;
use heatsheet_plugin::prelude::*;

/// The values of the cells that `switch` needs; `None` after an error for each that is blank.
pub fn needed<T: Table, const N: usize>(
    row: &Row<T>,
    switch: Column<T>,
    cells: [(Column<T>, Option<f64>); N],
    out: &mut Output,
) -> Option<[f64; N]> {
    let mut values = Some([0.0; N]);
    for (at, (column, value)) in cells.into_iter().enumerate() {
        match (value, &mut values) {
            (Some(value), Some(values)) => values[at] = value,
            (Some(_), None) => {}
            (None, _) => {
                let [missing, switch] = [column.label(), switch.label()];
                out.error(row.at(column), text!("parts.needed", column = missing, switch = switch));
                values = None;
            }
        }
    }
    values
}

/// Warns at the typed cells of a part whose `switch` is blank: the user would expect them to count.
pub fn warn_if_off<T: Table>(row: &Row<T>, switch: Column<T>, columns: &[Column<T>], out: &mut Output) {
    if !row.is_typed(switch) {
        idle::warn_without(row, columns, switch, out);
    }
}
