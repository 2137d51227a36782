//! Cell values and tables of them, as they cross the plugin interface.

use std::collections::BTreeMap;
use std::fmt;

use serde::de::{self, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::Choice;

/// One cell. In JSON: `null`, a boolean, a number or a string.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Value {
    /// Nothing typed, or no result. Never the same as 0.
    #[default]
    Blank,
    /// Yes or no, or the verdict of a check.
    Bool(bool),
    /// In the column's unit.
    Number(f64),
    /// An id, a name, a date or the key of a choice.
    Text(String),
}

impl Value {
    /// True only for [`Value::Blank`]; an empty text is not blank.
    pub fn is_blank(&self) -> bool {
        matches!(self, Self::Blank)
    }

    /// `None` for any other kind of value.
    pub fn as_bool(&self) -> Option<bool> {
        if let Self::Bool(value) = self { Some(*value) } else { None }
    }

    /// `None` for any other kind of value, also for a text of digits.
    pub fn as_number(&self) -> Option<f64> {
        if let Self::Number(value) = self { Some(*value) } else { None }
    }

    /// `None` for any other kind of value.
    pub fn as_text(&self) -> Option<&str> {
        if let Self::Text(value) = self { Some(value) } else { None }
    }

    /// False only for a NaN or an infinity.
    pub fn is_finite(&self) -> bool {
        self.as_number().is_none_or(f64::is_finite)
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Blank => Ok(()),
            Self::Bool(value) => value.fmt(f),
            Self::Number(value) => value.fmt(f),
            Self::Text(value) => value.fmt(f),
        }
    }
}

macro_rules! value_from {
    ($($source:ty => |$value:ident| $make:expr),* $(,)?) => {$(
        impl From<$source> for Value {
            fn from($value: $source) -> Self {
                $make
            }
        }
    )*};
}

value_from! {
    bool => |value| Self::Bool(value),
    f64 => |value| Self::Number(value),
    i32 => |value| Self::Number(value.into()),
    u32 => |value| Self::Number(value.into()),
    usize => |value| Self::Number(value as f64),
    String => |value| Self::Text(value),
    &str => |value| Self::Text(value.to_owned()),
}

impl<C: Choice> From<C> for Value {
    fn from(choice: C) -> Self {
        choice.key().into()
    }
}

impl Serialize for Value {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Blank => serializer.serialize_unit(),
            Self::Bool(value) => serializer.serialize_bool(*value),
            // A count should read as 3, not 3.0, in a script.
            Self::Number(value) if value.fract() == 0.0 && value.abs() < 1e15 => {
                serializer.serialize_i64(*value as i64)
            }
            Self::Number(value) => serializer.serialize_f64(*value),
            Self::Text(value) => serializer.serialize_str(value),
        }
    }
}

// Written out because an untagged derive buffers every cell, and tables are most of the traffic.
impl<'de> Deserialize<'de> for Value {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(ValueVisitor)
    }
}

struct ValueVisitor;

impl Visitor<'_> for ValueVisitor {
    type Value = Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("null, a boolean, a number or a string")
    }

    fn visit_unit<E: de::Error>(self) -> Result<Value, E> {
        Ok(Value::Blank)
    }

    fn visit_bool<E: de::Error>(self, value: bool) -> Result<Value, E> {
        Ok(value.into())
    }

    fn visit_i64<E: de::Error>(self, value: i64) -> Result<Value, E> {
        Ok(Value::Number(value as f64))
    }

    fn visit_u64<E: de::Error>(self, value: u64) -> Result<Value, E> {
        Ok(Value::Number(value as f64))
    }

    fn visit_f64<E: de::Error>(self, value: f64) -> Result<Value, E> {
        Ok(value.into())
    }

    fn visit_str<E: de::Error>(self, value: &str) -> Result<Value, E> {
        Ok(value.into())
    }
}

/// Tables by their keys.
pub type Tables = BTreeMap<String, TableData>;

/// A row as cases and examples write it: cells by column key.
pub type Record = BTreeMap<String, Value>;

/// The rows of one table. Every row has one value for each of `columns`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct TableData {
    /// Their keys.
    pub columns: Vec<String>,
    /// From the top down.
    pub rows: Vec<Vec<Value>>,
    /// Input only: how many of the last rows come from the firm's library.
    #[serde(default, skip_serializing_if = "crate::optional_fields::is_default")]
    pub library_rows: usize,
    /// Input only: for each row, the positions of the columns that were blank and took their default.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub defaulted: Vec<Vec<usize>>,
}

impl TableData {
    /// The columns are those that the rows mention; a cell that a row lacks is blank.
    pub fn from_records(records: &[Record]) -> Self {
        let mut table = Self::default();
        for (row, record) in records.iter().enumerate() {
            table.rows.push(vec![Value::Blank; table.columns.len()]);
            for (column, value) in record {
                table.set(row, column, value.clone());
            }
        }
        table
    }

    /// Where the column with this key stands in each row.
    pub fn position(&self, column: &str) -> Option<usize> {
        self.columns.iter().position(|key| key == column)
    }

    /// The cell, which is blank if the row or the column does not exist.
    pub fn get(&self, row: usize, column: &str) -> &Value {
        self.position(column).and_then(|at| self.rows.get(row)?.get(at)).unwrap_or(&Value::Blank)
    }

    /// Sets a cell, adding the column and rows as needed.
    pub fn set(&mut self, row: usize, column: &str, value: Value) {
        let at = self.position(column).unwrap_or_else(|| {
            self.columns.push(column.to_owned());
            for cells in &mut self.rows {
                cells.push(Value::Blank);
            }
            self.columns.len() - 1
        });
        if self.rows.len() <= row {
            self.rows.resize(row + 1, vec![Value::Blank; self.columns.len()]);
        }
        self.rows[row][at] = value;
    }

    /// One column from top to bottom; all blank if the table lacks it.
    pub fn column(&self, column: &str) -> impl Iterator<Item = &Value> + use<'_> {
        let at = self.position(column);
        self.rows.iter().map(move |cells| at.and_then(|at| cells.get(at)).unwrap_or(&Value::Blank))
    }

    /// The number of rows that are the job's own.
    pub fn own_rows(&self) -> usize {
        self.rows.len().saturating_sub(self.library_rows)
    }
}
