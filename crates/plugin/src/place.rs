//! Where in the tables something is.

use std::borrow::Cow;

use serde::{Deserialize, Serialize};

/// A table, one of its rows (counted from 0), a column, or a cell.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Place {
    /// The table's key.
    pub table: Cow<'static, str>,
    /// Without it, the whole column or table.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub row: Option<usize>,
    /// The column's key; without it, the whole row or table.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub column: Option<Cow<'static, str>>,
}

impl Place {
    /// A whole table; [`row`](Self::row) and [`column`](Self::column) narrow it.
    pub fn table(table: impl Into<Cow<'static, str>>) -> Self {
        Self { table: table.into(), row: None, column: None }
    }

    /// The same place in this row, counted from 0.
    #[must_use]
    pub fn row(self, row: usize) -> Self {
        Self { row: Some(row), ..self }
    }

    /// The same place in the column with this key.
    #[must_use]
    pub fn column(self, column: impl Into<Cow<'static, str>>) -> Self {
        Self { column: Some(column.into()), ..self }
    }
}
