//! What lies beyond each wall, floor and ceiling. It knows no construction.
//!
//! The [`Site`] stacks the rooms, [`Facings`] finds the edges with one wall between them, and [`Growth`] puts the
//! walls round each outline. The walls, floors and ceilings are then measured on those three.

mod cells;
mod doubts;
mod facing;
mod floors;
mod footprint;
mod gaps;
mod growth;
mod height;
mod outer_walls;
mod shared_walls;
mod site;
mod slopes;
mod stretches;
#[cfg(test)]
mod tests;

use heatsheet_building::Side;
use heatsheet_building::shape::SLIP;
use heatsheet_plugin::prelude::*;

use self::doubts::Doubts;
use self::facing::Facings;
use self::floors::Floors;
use self::growth::Growth;
use self::height::Band;
use self::site::Site;
use crate::finding::Findings;
use crate::geometry::{Region, Segment, Span};
use crate::layout::Layout;

/// In m. Lengths compare within a millimetre, and rounding must not decide one that is out by just that.
const TOLERANCE: f64 = SLIP + 1e-5;
/// In m. A sliver is a shape that holds no circle 0.1 m across.
const SLIVER: f64 = 0.1 - TOLERANCE;
/// In m². What is smaller comes from rounding.
const NO_AREA: f64 = 1e-6;

/// `party_sides` has, for each room of the layout, the sides that lead to a neighbour or another flat.
pub fn enclose(layout: &Layout, party_sides: &[Vec<Side>], findings: &mut Findings) -> Enclosure {
    let mut enclosure = Enclosure::default();
    let mut doubts = Doubts::new(layout);
    let site = Site::new(layout);
    let facings = Facings::new(&site, &mut doubts);
    let growth = Growth::new(&site, &facings, party_sides);

    let open = stretches::add(&site, &facings, &growth, &mut enclosure);
    if site.is_external() {
        outer_walls::add(&site, &growth, &mut enclosure);
    }
    shared_walls::add(&site, &facings, &growth, &mut enclosure);
    Floors::new(&site, &growth).add(&mut enclosure, &mut doubts);
    for room in site.rooms() {
        let shell = growth.shell(room, site.levels[room].start).clone();
        enclosure.rooms.push(EnclosedRoom { shell, slope_edges: slopes::slope_edges(&site, room) });
    }

    shared_walls::doubt_low_walls(&site, &facings, &open, &mut doubts);
    footprint::doubt_holes_and_steps(&site, &growth, &mut doubts);
    doubts.report(findings);
    enclosure
}

/// The levels of a free wall below the ground and above it, as far as it has any.
fn by_ground(levels: Span) -> impl Iterator<Item = (Beyond, Span)> {
    let parts = [(Beyond::Buried, Span::new(f64::NEG_INFINITY, 0.0)), (Beyond::Free, Span::new(0.0, f64::INFINITY))];
    parts.into_iter().filter_map(move |(beyond, part)| Some((beyond, levels.overlap(part)?)))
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

impl Enclosure {
    fn add(&mut self, room: usize, side: Side, beyond: Beyond, area: f64, slope: f64) {
        if area > NO_AREA {
            self.pieces.push(Piece { room, side, beyond, area, slope });
        }
    }

    fn add_free_wall(&mut self, room: usize, side: Side, wall: Band) {
        for (beyond, levels) in by_ground(wall.levels) {
            self.add(room, side, beyond, Band { levels, ..wall }.area(), 0.0);
        }
    }
}

/// What the drawings need of a room, besides its walls.
#[derive(Clone, Debug)]
pub struct EnclosedRoom {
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
/// A wall between two rooms has a stretch in each; an edge that lies wholly within a wall, as in a narrow recess, has
/// none. The room is on the left, looking from `from` to `to`.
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
