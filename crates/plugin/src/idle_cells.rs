//! Tells the user of a typed cell that has no effect.

use crate::{Column, Output, Row, Table, Text, text};

impl Output {
    /// Says that these cells have no effect if `winner` is typed: a warning at each that is typed too,
    /// and the report leaves out the defaults of the others.
    pub fn overridden<T: Table>(&mut self, row: &Row<T>, columns: &[Column<T>], winner: Column<T>) {
        if row.is_typed(winner) {
            let reason = text!("idle.wins", winner = winner.label(), cell = row.at(winner));
            self.idle(row, columns, winner, &reason);
        }
    }

    /// The same for cells that the value of `decider` leaves without effect. `reason` ends the sentence
    /// “… has no effect:”.
    pub fn idle<T: Table>(&mut self, row: &Row<T>, columns: &[Column<T>], decider: Column<T>, reason: &Text) {
        self.unused_defaults(row, columns);
        for &column in columns.iter().filter(|&&column| row.is_typed(column)) {
            let text = text!("idle.no-effect", column = column.label(), reason = reason.clone());
            self.warn(row.at(column), text.with("decider", decider.label()));
        }
    }
}
