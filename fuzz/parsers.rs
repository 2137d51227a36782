//! The reader's parsers of text, which its crate keeps private.

#[path = "../crates/workbook/src/read/header.rs"]
pub mod header;
#[path = "../crates/workbook/src/read/inches.rs"]
pub mod inches;
#[path = "../crates/workbook/src/read/number.rs"]
pub mod number;

/// One of each sort that is converted in its own way.
pub const COLUMN_UNITS: [&str; 6] = ["", "mm", "degC", "W/(m2 K)", "fraction", "money/kWh"];
