//! Words as data: a method names a message and its arguments, and the host words it in the user's language.

use std::collections::BTreeMap;
use std::fmt;
use std::path::Path;

use serde::{Deserialize, Serialize};

use crate::{Choice, Place};

/// Two numbers that agree to so many more decimals than are usually shown differ by the rounding of arithmetic.
const MOST_FURTHER_DECIMALS: u8 = 8;

/// Something to be shown to a person. Build a message with [`text!`](crate::text!).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
#[non_exhaustive]
pub enum Text {
    /// Shown as it is: an id or a name that the user typed.
    Plain(String),
    /// An entry of the plugin's translation files, with a value for each `{placeholder}`.
    Message {
        /// Its key under `[text]`.
        id: String,
        /// By placeholder.
        #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
        args: BTreeMap<String, Text>,
    },
    /// Shown with the language's decimal mark. `None` is a number too large to state.
    Number {
        /// In that unit.
        #[serde(deserialize_with = "Option::deserialize")]
        number: Option<f64>,
        /// In plain letters, as a column declares it.
        #[serde(default, skip_serializing_if = "String::is_empty")]
        unit: String,
        /// Without, about four significant figures.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        decimals: Option<u8>,
    },
    /// Shown with commas between the items; the host shortens a long list.
    List {
        /// The items.
        list: Vec<Text>,
    },
    /// The label of a table, of a column, or of one of the column's choices.
    Label {
        /// The table's key.
        table: String,
        /// The column's key.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        column: Option<String>,
        /// The choice's key.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        choice: Option<String>,
    },
    /// Where the user finds a cell or row, such as `Surfaces!C7`.
    Cell {
        /// In the input.
        cell: Place,
    },
    /// The path of a file or folder. What a client reads shows only its last part.
    File {
        /// As the system spells it.
        file: String,
    },
}

/// A [`Text`] from the translation files: `text!("pipes.too-hot", limit = Text::quantity(70.0, "degC"))`.
#[macro_export]
macro_rules! text {
    ($id:literal $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::Text::message($id)$(.with(stringify!($name), $value))*
    };
}

impl Text {
    /// For an id that is made at run time. Prefer [`text!`](crate::text!), whose ids the tests check.
    pub fn message(id: impl Into<String>) -> Self {
        Self::Message { id: id.into(), args: BTreeMap::new() }
    }

    /// Adds an argument to a message.
    #[must_use]
    pub fn with(mut self, name: &str, value: impl Into<Text>) -> Self {
        if let Self::Message { args, .. } = &mut self {
            args.insert(name.to_owned(), value.into());
        }
        self
    }

    /// A number and its unit, to about four significant figures.
    pub fn quantity(value: f64, unit: &str) -> Self {
        Self::Number { number: value.is_finite().then_some(value), unit: unit.to_owned(), decimals: None }
    }

    /// A number and its unit, to so many decimals.
    pub fn rounded(value: f64, unit: &str, decimals: u8) -> Self {
        Self::Number { number: value.is_finite().then_some(value), unit: unit.to_owned(), decimals: Some(decimals) }
    }

    /// A value and the limit that it misses, to so many decimals, or to as many more as it takes to tell them apart:
    /// −0.503 and −0.50, where plain rounding would give −0.50 twice.
    pub fn apart(value: f64, limit: f64, unit: &str, decimals: u8) -> (Self, Self) {
        let round = |number: f64, decimals: u8| {
            let scale = 10f64.powi(decimals.into());
            (number * scale).round() / scale
        };
        let mut candidates = decimals..=decimals.saturating_add(MOST_FURTHER_DECIMALS);
        let needed = candidates.find(|&tried| round(value, tried) != round(limit, tried)).unwrap_or(decimals);
        // A round limit gets no trailing zeros.
        let of_limit = (decimals..needed).find(|&tried| round(limit, tried) == round(limit, needed)).unwrap_or(needed);
        (Self::rounded(value, unit, needed), Self::rounded(limit, unit, of_limit))
    }

    /// The value alone of [`apart`](Self::apart), for a sentence that words the limit in its own way.
    pub fn beyond(value: f64, limit: f64, unit: &str, decimals: u8) -> Self {
        Self::apart(value, limit, unit, decimals).0
    }

    /// Items with commas between them.
    pub fn list<T: Into<Text>>(items: impl IntoIterator<Item = T>) -> Self {
        Self::List { list: items.into_iter().map(Into::into).collect() }
    }

    /// The label of a table, which is also the name of its sheet.
    pub fn table(table: &str) -> Self {
        Self::Label { table: table.to_owned(), column: None, choice: None }
    }

    /// The label of a column: for a message, or to name an axis or a series with no further translation.
    pub fn column(table: &str, column: &str) -> Self {
        Self::Label { table: table.to_owned(), column: Some(column.to_owned()), choice: None }
    }

    /// A path, which a report shows without its folders.
    pub fn file(path: &Path) -> Self {
        Self::File { file: path.display().to_string() }
    }

    /// The id of a message; empty for any other text.
    pub fn id(&self) -> &str {
        if let Self::Message { id, .. } = self { id } else { "" }
    }
}

impl Default for Text {
    fn default() -> Self {
        Self::Plain(String::new())
    }
}

/// Plain text shows as itself. Anything else shows in outline, for a log or a failed test.
impl fmt::Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Plain(text) => f.write_str(text),
            other => f.write_str(&serde_json::to_string(other).map_err(|_| fmt::Error)?),
        }
    }
}

macro_rules! text_from {
    ($($source:ty => |$value:ident| $make:expr),* $(,)?) => {$(
        impl From<$source> for Text {
            fn from($value: $source) -> Self {
                $make
            }
        }
    )*};
}

text_from! {
    String => |text| Self::Plain(text),
    &String => |text| Self::Plain(text.clone()),
    &str => |text| Self::Plain(text.to_owned()),
    f64 => |value| Self::quantity(value, ""),
    i32 => |count| Self::rounded(count.into(), "", 0),
    u32 => |count| Self::rounded(count.into(), "", 0),
    usize => |count| Self::rounded(count as f64, "", 0),
    Place => |cell| Self::Cell { cell },
}

impl<C: Choice> From<C> for Text {
    fn from(choice: C) -> Self {
        Self::message(choice.text_id())
    }
}
