//! What a formula relies on besides its cells' values, and whether that has changed.

use std::collections::BTreeSet;

use super::obstacle::Obstacle;

/// Their result depends on addresses or sheets that stand in a text, or in no argument at all.
const ALWAYS_BY_ADDRESS: [&str; 6] = ["INDIRECT", "CELL", "SHEET", "SHEETS", "FORMULATEXT", "GETPIVOTDATA"];
/// They look for a text in the first row of a range.
const BY_HEADER: [&str; 13] = [
    "HLOOKUP", "DAVERAGE", "DCOUNT", "DCOUNTA", "DGET", "DMAX", "DMIN", "DPRODUCT", "DSTDEV", "DSTDEVP", "DSUM",
    "DVAR", "DVARP",
];
/// They reach cells that the formula does not name. The colon is that of `A1:INDEX(...)`.
const BY_NEIGHBOURHOOD: [&str; 2] = ["OFFSET", ":"];
const BY_FILTER: [&str; 2] = ["SUBTOTAL", "AGGREGATE"];

/// Of a formula and of the names that it uses.
#[derive(Clone, Debug, Default)]
pub struct Reliance {
    /// In capitals.
    functions: BTreeSet<String>,
    /// The formula, or a cell that it names, moves to another row.
    pub moves_down: bool,
    pub moves_across: bool,
    /// It names a cell of a sheet whose parts are put in another order.
    pub is_rearranged: bool,
    /// One of its ranges has a header whose text changes.
    pub spans_header: bool,
    pub is_filtered: bool,
}

impl Reliance {
    pub fn add_function(&mut self, name: &str) {
        self.functions.insert(name.trim_start_matches("_xlfn.").to_uppercase());
    }

    pub fn add(&mut self, other: &Self) {
        self.functions.extend(other.functions.iter().cloned());
        self.moves_down |= other.moves_down;
        self.moves_across |= other.moves_across;
        self.is_rearranged |= other.is_rearranged;
        self.spans_header |= other.spans_header;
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
        if self.spans_header && self.first_of(&BY_HEADER).is_some() {
            return Some(Obstacle::Headers);
        }
        (self.is_filtered && self.first_of(&BY_FILTER).is_some()).then_some(Obstacle::Filter)
    }

    fn first_of(&self, functions: &[&'static str]) -> Option<&'static str> {
        functions.iter().copied().find(|function| self.functions.contains(*function))
    }
}
