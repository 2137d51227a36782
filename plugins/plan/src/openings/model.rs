//! An opening in its place.

use heatsheet_building::{OpeningKind, Side};

use crate::geometry::Segment;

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
