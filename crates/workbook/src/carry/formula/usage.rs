//! What a formula does with a range.
//!
//! Where one value is wanted, as in `=B2:B4*2`, a spreadsheet takes the range's cell in the formula's own row or
//! column. This is called implicit intersection. A function that is not listed here is taken to want one value.

use super::calls::{Argument, Spot};
use super::range::Range;
use crate::carry::area::LAST_ROW;

/// Each of their arguments may be a range.
#[rustfmt::skip]
const OF_RANGES: [&str; 43] = [
    "SUM", "SUMSQ", "PRODUCT", "AVERAGE", "AVERAGEA", "MEDIAN", "MODE", "GEOMEAN", "HARMEAN", "AVEDEV", "DEVSQ",
    "MIN", "MINA", "MAX", "MAXA", "COUNT", "COUNTA", "COUNTBLANK", "AND", "OR", "XOR", "CONCAT", "TEXTJOIN",
    "STDEV", "STDEVP", "STDEV.S", "STDEV.P", "VAR", "VARP", "VAR.S", "VAR.P", "ROW", "ROWS", "COLUMN", "COLUMNS",
    "DSUM", "DGET", "DMIN", "DMAX", "DAVERAGE", "DCOUNT", "DCOUNTA", "DPRODUCT",
];
/// They work their arguments out cell by cell, even outside an array formula.
const OF_ARRAYS: [&str; 16] = [
    "SUMPRODUCT",
    "MMULT",
    "MDETERM",
    "MINVERSE",
    "FREQUENCY",
    "SUMXMY2",
    "SUMX2MY2",
    "SUMX2PY2",
    "SLOPE",
    "INTERCEPT",
    "CORREL",
    "RSQ",
    "LINEST",
    "LOGEST",
    "TREND",
    "GROWTH",
];
/// They want one value even within those.
const NEVER_OF_ARRAYS: [&str; 9] = ["IF", "IFS", "IFERROR", "IFNA", "CHOOSE", "INDEX", "OFFSET", "VLOOKUP", "HLOOKUP"];

pub struct Usage<'r, 'a> {
    /// The argument that the range ends up in, past the functions that only hand it on.
    pub argument: Option<Argument<'a>>,
    /// As it arrives there.
    pub range: Range<'r>,
    /// The one row of the range that INDEX takes by its number.
    pub picked_row: Option<u32>,
    /// OFFSET leads from the range to other cells.
    pub is_offset: bool,
}

impl<'r, 'a> Usage<'r, 'a> {
    pub fn of(mut range: Range<'r>, spot: Spot<'a>) -> Self {
        range.has_rows |= spot.starts_range;
        range.has_columns |= spot.starts_range;
        let mut usage = Self { argument: spot.argument, range, picked_row: None, is_offset: false };
        while let Some(argument) = usage.argument.filter(|argument| !argument.has_operator()) {
            match (argument.function(), argument.number()) {
                ("INDEX", 1) => usage.index(argument),
                ("OFFSET", 1) => usage.offset(argument),
                ("", _) | ("IF" | "CHOOSE", 2..) => {}
                _ => break,
            }
            usage.argument = argument.outer();
        }
        usage
    }

    /// A row or column of 0 means all of them.
    fn index(&mut self, index: Argument<'_>) {
        let [first, second] = [2, 3].map(|number| index.constant(number));
        let (row, column) = if !self.range.has_rows && index.count() == 2 { (second, first) } else { (first, second) };
        self.range.has_rows &= matches!(row, Some("" | "0"));
        self.range.has_columns &= matches!(column, Some("" | "0"));
        if let Some(number @ 1..) = row.and_then(|row| row.parse::<u32>().ok()) {
            self.picked_row.get_or_insert(self.range.area.top.saturating_add(number - 1));
        }
    }

    fn offset(&mut self, offset: Argument<'_>) {
        self.is_offset = true;
        for (has_several, size) in [(&mut self.range.has_rows, 4), (&mut self.range.has_columns, 5)] {
            match offset.constant(size) {
                Some("") => {}
                size => *has_several = size != Some("1"),
            }
        }
    }

    /// The function that it is an argument of; empty if there is none.
    pub fn function(&self) -> &'a str {
        self.argument.map_or("", Argument::function)
    }

    /// Whether a function takes the range as it is.
    pub fn is_taken_whole(&self) -> bool {
        self.argument.is_some_and(|it| !it.has_operator() && (takes_range(it) || takes_array(it)))
    }

    /// Whether the function sees cells fall off the sheet's end, or stretches one cell of a form to a range.
    pub fn depends_on_size(&self) -> bool {
        let Range { placement, area, shift, .. } = self.range;
        match self.argument.map(|argument| (argument.function(), argument.number())) {
            Some(("ROWS" | "COUNTBLANK", _)) => area.bottom == LAST_ROW && shift.down > 0,
            Some(("SUMIF" | "AVERAGEIF", 3)) => area.size() == 1 && !placement.is_whole(),
            _ => false,
        }
    }

    /// Whether it stands where one value is wanted, unless the formula is an array formula.
    pub fn is_for_one_value(&self) -> bool {
        if self.is_taken_whole() {
            return false;
        }
        let mut around = self.argument;
        while let Some(argument) = around.filter(|argument| !NEVER_OF_ARRAYS.contains(&argument.function())) {
            if takes_array(argument) {
                return false;
            }
            around = argument.outer();
        }
        true
    }
}

fn takes_range(argument: Argument<'_>) -> bool {
    let number = argument.number();
    match argument.function() {
        "LARGE" | "SMALL" | "PERCENTILE" | "PERCENTILE.INC" | "QUARTILE" | "QUARTILE.INC" | "IRR" => number == 1,
        "VLOOKUP" | "HLOOKUP" | "MATCH" | "XMATCH" | "RANK" | "RANK.EQ" | "RANK.AVG" => number == 2,
        "XLOOKUP" => number == 2 || number == 3,
        "SUBTOTAL" | "NPV" => number > 1,
        "SUMIF" | "AVERAGEIF" | "COUNTIF" | "COUNTIFS" => !number.is_multiple_of(2),
        "SUMIFS" | "AVERAGEIFS" | "MINIFS" | "MAXIFS" => number == 1 || number.is_multiple_of(2),
        function => OF_RANGES.contains(&function),
    }
}

fn takes_array(argument: Argument<'_>) -> bool {
    match argument.function() {
        "LOOKUP" | "FORECAST" | "FORECAST.LINEAR" => argument.number() > 1,
        "AGGREGATE" => argument.number() == 3,
        function => OF_ARRAYS.contains(&function),
    }
}
