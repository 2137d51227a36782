//! The reader's parsers. They need no other crate, so the fuzzer builds in seconds.

#[path = "../crates/workbook/src/read/header.rs"]
pub mod header;
#[path = "../crates/workbook/src/read/number.rs"]
pub mod number;
#[path = "../crates/workbook/src/read/units.rs"]
pub mod units;

pub const COLUMN_UNITS: [&str; 6] = ["", "mm", "degC", "W/(m2 K)", "fraction", "money/kWh"];
