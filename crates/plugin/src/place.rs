//! Where in the tables something is.

use std::borrow::Cow;

use serde::{Deserialize, Serialize};

/// A table, one of its rows (counted from 0), a column, or a cell.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Place {
    pub table: Cow<'static, str>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub row: Option<usize>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub column: Option<Cow<'static, str>>,
}

impl Place {
    pub fn table(table: impl Into<Cow<'static, str>>) -> Self {
        Self { table: table.into(), row: None, column: None }
    }

    #[must_use]
    pub fn row(self, row: usize) -> Self {
        Self { row: Some(row), ..self }
    }

    #[must_use]
    pub fn column(self, column: impl Into<Cow<'static, str>>) -> Self {
        Self { column: Some(column.into()), ..self }
    }
}
