//! What a supplying method adds to an input table. [`Output::fill`](crate::Output::fill) and its neighbours write this.
//!
//! Rows are counted, and places are named, as in the input that the method got. Each `from` is the cell or row
//! that a value comes from: messages on the value point there.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::column::Column;
use crate::optional_fields::optional_fields;
use crate::place::Place;
use crate::value::{Record, Value};

optional_fields! {
    /// The changes to one table. The host makes them in the order of these fields.
    pub struct Supply {
        /// Values for blank cells.
        pub cells: Vec<FilledCell>,
        /// Rows that the other methods do not get.
        pub removed: Vec<usize>,
        /// Further rows.
        pub rows: Vec<AddedRow>,
        /// Rows that are repeated with all that belongs to them. A later copy may repeat an earlier one.
        pub copies: Vec<Copies>,
    }
}

/// A value for a cell, which is used only if the cell is blank.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FilledCell {
    /// From 0.
    pub row: usize,
    /// The column's key.
    pub column: String,
    /// In the column's unit.
    pub value: Value,
    /// What the value was worked out from.
    pub from: Place,
}

/// A row that nobody typed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct AddedRow {
    /// The row whose cells it starts with. If that row is removed, this one stands in its place; else at the end.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub like: Option<usize>,
    /// By column key. A blank changes nothing.
    #[serde(default)]
    pub cells: Record,
    /// What the row was worked out from.
    pub from: Place,
    /// The same for single cells, where it is known more closely.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub cells_from: BTreeMap<String, Place>,
}

impl AddedRow {
    /// Says which typed cell is behind one cell of this row.
    pub fn cell_from<T>(&mut self, column: Column<T>, from: Place) -> &mut Self {
        self.cells_from.insert(column.key().to_owned(), from);
        self
    }
}

/// One copy of each row of a group.
///
/// The host also copies the rows of other tables that must name one of them, but for the tables that the method
/// supplies itself. In a copy, the id and every reference to a copied row end in the suffix.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Copies {
    /// Such as `/2`.
    pub suffix: String,
    /// The group.
    pub rows: Vec<CopiedRow>,
    /// What asked for the copy.
    pub from: Place,
}

/// A row to copy.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CopiedRow {
    /// The original's id.
    pub id: String,
    /// The cells in which the copy differs. A blank changes nothing.
    #[serde(default, skip_serializing_if = "Record::is_empty")]
    pub cells: Record,
}
