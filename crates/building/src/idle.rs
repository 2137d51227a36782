//! Warnings of typed cells that have no effect, which name the cell of their row that is the cause.

use heatsheet_plugin::Column;
use heatsheet_plugin::prelude::*;

/// Warns at each of the `idle` cells that is typed, since `winner` is used in its place.
pub fn warn_beside<T: Table>(row: &Row<T>, idle: &[Column<T>], winner: Column<T>, out: &mut Output) {
    warn(row, idle, &text!("building.overridden", winner = winner.label(), cell = row.at(winner)), out);
}

/// Warns at each of the `idle` cells that is typed, since it counts only together with `needed`.
pub fn warn_without<T: Table>(row: &Row<T>, idle: &[Column<T>], needed: Column<T>, out: &mut Output) {
    warn(row, idle, &text!("building.idle-without", needed = needed.label(), cell = row.at(needed)), out);
}

/// Warns at each of the `idle` cells that is typed, with a message that may name it as `{column}`.
pub fn warn<T: Table>(row: &Row<T>, idle: &[Column<T>], message: &Text, out: &mut Output) {
    for &column in idle {
        if row.is_typed(column) {
            out.warn(row.at(column), message.clone().with("column", column.label()));
        }
    }
}
