//! What a formula relies on besides its cells' values, and whether that has changed.

use std::collections::BTreeSet;

use super::calls::plain_name;
use super::headers::is_sought;
use super::obstacle::Obstacle;
use crate::carry::placement::Rewording;

/// Their result depends on addresses or sheets that stand in a text, or in no argument at all.
const ALWAYS_BY_ADDRESS: [&str; 6] = ["INDIRECT", "CELL", "SHEET", "SHEETS", "FORMULATEXT", "GETPIVOTDATA"];
/// They look for a text in the first row of a range.
const BY_HEADER: [&str; 13] = [
    "HLOOKUP", "DAVERAGE", "DCOUNT", "DCOUNTA", "DGET", "DMAX", "DMIN", "DPRODUCT", "DSTDEV", "DSTDEVP", "DSUM",
    "DVAR", "DVARP",
];
/// They reach cells that the formula does not name. The colon is that of `A1:INDEX(...)`.
const BY_NEIGHBOURHOOD: [&str; 2] = ["OFFSET", ":"];
/// They compare a part of a cell's text.
const BY_PART: [&str; 6] = ["SEARCH", "FIND", "LEFT", "MID", "RIGHT", "SUBSTITUTE"];
const BY_FILTER: [&str; 2] = ["SUBTOTAL", "AGGREGATE"];

/// Of a formula and of the names that it uses.
#[derive(Clone, Debug, Default)]
pub struct Reliance<'a> {
    /// In capitals.
    functions: BTreeSet<String>,
    /// The formula, or a cell that it names, moves to another row.
    pub moves_down: bool,
    pub moves_across: bool,
    /// It names a cell of a sheet whose parts are put in another order.
    pub is_rearranged: bool,
    /// The reworded headers within its reach.
    pub headers: BTreeSet<&'a Rewording>,
    /// What it may be looking for, in lower case: its own texts, and those of the single cells that it names.
    pub texts: BTreeSet<String>,
    pub is_filtered: bool,
}

impl Reliance<'_> {
    pub fn add_function(&mut self, name: &str) {
        self.functions.insert(plain_name(name));
    }

    pub fn add(&mut self, other: &Self) {
        self.functions.extend(other.functions.iter().cloned());
        self.moves_down |= other.moves_down;
        self.moves_across |= other.moves_across;
        self.is_rearranged |= other.is_rearranged;
        self.headers.extend(&other.headers);
        self.texts.extend(other.texts.iter().cloned());
        self.is_filtered |= other.is_filtered;
    }

    /// Why the formula could give another value, though each of its references is moved rightly.
    pub fn obstacle(&self) -> Option<Obstacle> {
        let by_address = [
            (true, &ALWAYS_BY_ADDRESS[..]),
            (self.moves_down, &["ROW"]),
            (self.moves_across, &["COLUMN"]),
            (self.is_rearranged, &BY_NEIGHBOURHOOD),
        ];
        for (has_changed, functions) in by_address {
            if has_changed && let Some(function) = self.first_of(functions) {
                return Some(Obstacle::Address(function.to_owned()));
            }
        }
        if self.looks_for_header() {
            return Some(Obstacle::Headers);
        }
        (self.is_filtered && self.first_of(&BY_FILTER).is_some()).then_some(Obstacle::Filter)
    }

    fn looks_for_header(&self) -> bool {
        // A star alone is joined to another text, as in `A1&"*"`.
        let may_be_part = self.first_of(&BY_PART).is_some() || self.texts.contains("*");
        let is_by_header = self.first_of(&BY_HEADER).is_some();
        self.headers
            .iter()
            .any(|header| is_by_header || self.texts.iter().any(|text| is_sought(header, text, may_be_part)))
    }

    fn first_of(&self, functions: &[&'static str]) -> Option<&'static str> {
        functions.iter().copied().find(|function| self.functions.contains(*function))
    }
}
