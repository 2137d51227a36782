//! Where each window and door lies. This is for the drawings and the panels alone: no area depends on it.

mod lanes;
mod placer;
pub mod results;
#[cfg(test)]
mod tests;
mod track;
mod walls;

use heatsheet_building::{OpeningKind, Side};

use self::placer::Placer;
use crate::enclosure::Enclosure;
use crate::finding::Findings;
use crate::geometry::Segment;
use crate::layout::Layout;
use crate::surfaces::Opening;

/// One window, door or rooflight, as one room sees it.
#[derive(Clone, Debug)]
pub struct PlacedOpening {
    /// Its position in the layout.
    pub room: usize,
    pub side: Side,
    /// The typed row of `surfaces`.
    pub row: usize,
    pub construction: String,
    pub kind: OpeningKind,
    /// On the wall's inner face, with the room on the left. In a ceiling or floor, two opposite corners.
    pub ends: Segment,
    /// Of its wall; 0 in a ceiling or floor.
    pub thickness: f64,
    /// The levels between which its stretch of wall stands.
    pub levels: [f64; 2],
    pub height: f64,
    pub has_offset: bool,
    /// True for an opening between two rooms, as the room that did not type it sees it.
    pub is_seen_from_behind: bool,
}

/// Each piece of each row, in the order of the rooms.
pub fn place(layout: &Layout, enclosure: &Enclosure, rows: &[Opening], findings: &mut Findings) -> Vec<PlacedOpening> {
    Placer::new(layout, enclosure, rows).place(rows, findings)
}
