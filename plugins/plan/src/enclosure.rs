//! What lies beyond each wall, floor and ceiling. It knows no construction.

use heatsheet_building::Side;
use heatsheet_plugin::prelude::*;

use crate::finding::Findings;
use crate::geometry::{Region, Segment};
use crate::layout::Layout;

/// `party_sides` has, for each room of the layout, the sides that lead to a neighbour or another flat.
pub fn enclose(_layout: &Layout, _party_sides: &[Vec<Side>], _findings: &mut Findings) -> Enclosure {
    Enclosure::default()
}

/// All that bounds the placed rooms. A room is named by its position in the layout.
#[derive(Default)]
pub struct Enclosure {
    /// Not yet added up, and none is dropped for being small.
    pub pieces: Vec<Piece>,
    pub walls: Vec<WallStretch>,
    /// One for each room of the layout.
    pub rooms: Vec<EnclosedRoom>,
}

/// What the drawings need of a room, besides its walls.
#[derive(Clone, Debug)]
pub struct EnclosedRoom {
    /// The level of the floor over it, or of the upper face of its own ceiling.
    pub top: f64,
    /// Its outline grown by its outer walls, at its floor.
    pub shell: Region,
    /// The lines within its outline at which a sloping ceiling meets the level one.
    pub slope_edges: Vec<Segment>,
}

/// What is on the other side of a piece.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Beyond {
    /// Another room, and the side on which that one has the piece.
    Room { room: usize, side: Side },
    /// No room: a wall above level 0, or any floor or ceiling.
    Free,
    /// No room, beyond a wall below level 0.
    Buried,
}

/// A piece of a wall, floor or ceiling. One between two rooms stands once, under either of them.
#[derive(Clone, Debug)]
pub struct Piece {
    pub room: usize,
    pub side: Side,
    pub beyond: Beyond,
    /// In m², along the slope.
    pub area: f64,
    /// In degrees; above 0 only for a free ceiling.
    pub slope: f64,
}

/// A straight stretch of a room's outline with one thing beyond it, for the drawings and the openings.
///
/// A wall between two rooms has a stretch in each. The room is on the left, looking from `from` to `to`.
#[derive(Clone, Debug)]
pub struct WallStretch {
    pub room: usize,
    pub side: Side,
    pub beyond: Beyond,
    pub from: Point,
    pub to: Point,
    /// The levels between which this holds.
    pub bottom: f64,
    pub top: f64,
    /// The gap to the room beyond, else by how much the shell stands out here.
    pub thickness: f64,
}
