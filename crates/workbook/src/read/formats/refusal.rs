//! Why a file cannot be read, in the words that all formats share.

use std::fmt::Display;

use heatsheet_plugin::{Text, text};

/// A parser's own words may quote the file at any length.
const LONGEST_REASON: usize = 200;

pub fn not_a_workbook() -> Text {
    text!("read.file.not-a-workbook")
}

pub fn password() -> Text {
    text!("read.file.password")
}

pub fn damaged(reason: impl Display) -> Text {
    text!("read.file.damaged", reason = reason.to_string().chars().take(LONGEST_REASON).collect::<String>())
}

pub fn cut_short() -> Text {
    text!("read.file.cut-short")
}
