//! Where a row of a supplied table, and each of its cells, comes from.

use std::collections::BTreeMap;

use crate::place::Place;

/// What a place in the supplied tables stands for.
#[derive(Clone, Debug, PartialEq)]
pub struct Traced {
    /// In the tables as typed.
    pub place: Place,
    /// The method that worked the value out from that place; `None` if it is the very value that stands there.
    pub supplier: Option<String>,
}

/// What the cells of a row come from, unless they were supplied one by one.
#[derive(Clone, Debug)]
pub(super) enum Base {
    /// The typed row with this number.
    Typed(usize),
    /// Nothing typed in this table.
    Added(Traced),
}

#[derive(Clone, Debug)]
pub(super) struct Origin {
    pub base: Base,
    /// The supplied cells, by column key.
    pub cells: BTreeMap<String, Traced>,
}

impl Origin {
    pub fn new(base: Base) -> Self {
        Self { base, cells: BTreeMap::new() }
    }

    /// `place` is this row, or one of its cells.
    pub fn trace(&self, place: &Place) -> Traced {
        let of_cell = place.column.as_deref().and_then(|column| self.cells.get(column));
        let behind = match (of_cell, &self.base) {
            (Some(behind), _) | (None, Base::Added(behind)) => behind,
            (None, Base::Typed(row)) => return Traced { place: place.clone().row(*row), supplier: None },
        };
        let mut traced = behind.clone();
        // A row of the same table has the very column, where the user can type a value of their own.
        if traced.place.table == place.table && traced.place.column.is_none() {
            traced.place.column.clone_from(&place.column);
        }
        traced
    }
}
