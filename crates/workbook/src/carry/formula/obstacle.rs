//! Why a formula cannot be carried.

use heatsheet_plugin::{Text, text};

#[derive(Clone, Debug, PartialEq)]
pub enum Obstacle {
    /// The cells of this reference are no longer side by side.
    Parted(String),
    /// It refers to this sheet, which is not carried.
    LeftOut(String),
    /// It uses this name, which is not defined or not carried.
    Name(String),
    /// This function works with addresses, which change.
    Address(String),
    /// This function may be one of the job's macros.
    Macro(String),
    /// It takes the cell of a range that is in its own row or column, and that would be another.
    Intersection,
    /// It reads headers, whose text changes.
    Headers,
    /// It counts only the rows that a filter shows.
    Filter,
    /// It refers to an Excel table, as `Prices[Net]` does.
    Table,
    OtherFile,
    /// Such as a data table, or a formula that would grow too long.
    Unusual,
}

impl Obstacle {
    /// Ends the sentence "The formula is not carried, because ...".
    pub fn reason(&self) -> Text {
        match self {
            Self::Parted(cells) => text!("carry.because.parted", cells = cells),
            Self::LeftOut(sheet) => text!("carry.because.left-out", sheet = sheet),
            Self::Name(name) => text!("carry.because.name", name = name),
            Self::Address(function) => text!("carry.because.address", function = function),
            Self::Macro(function) => text!("carry.because.macro", function = function),
            Self::Intersection => text!("carry.because.intersection"),
            Self::Headers => text!("carry.because.headers"),
            Self::Filter => text!("carry.because.filter"),
            Self::Table => text!("carry.because.table"),
            Self::OtherFile => text!("carry.because.other-file"),
            Self::Unusual => text!("carry.because.unusual"),
        }
    }
}
