//! Where the rooms are. Lengths are in metres, in the plan's coordinates: x runs east, y north and levels up.

use heatsheet_building::shape::Rect;
use heatsheet_building::{Dimensions, Side};
use heatsheet_plugin::prelude::*;

/// The placed rooms, in the order of `rooms`: the typed ones, then the copies.
pub struct Layout {
    pub sizes: Sizes,
    pub rooms: Vec<PlacedRoom>,
}

/// How the building is measured, and how thick its parts are.
#[derive(Clone, Copy, Debug)]
pub struct Sizes {
    pub dimensions: Dimensions,
    pub wall: f64,
    pub partition: f64,
    pub slab: f64,
}

/// A room that has a position.
#[derive(Clone, Debug)]
pub struct PlacedRoom {
    pub id: String,
    /// What messages call it.
    pub title: String,
    /// The typed row of `rooms`; for a copy, that of the first original.
    pub row: usize,
    /// The typed cell that most likely put it where it is: for messages on its position.
    pub position_cell: Place,
    pub copied: Option<Copied>,
    pub storey: Option<String>,
    pub zone: String,
    pub is_heated: bool,
    /// Its box.
    pub bounds: Rect,
    /// Its inside corners, anticlockwise, with none on a straight line.
    pub outline: Vec<Point>,
    pub floor_level: f64,
    /// Clear; under a roof, that of the level part.
    pub height: f64,
    pub roof: Option<Roof>,
}

/// How a room came to be a copy.
#[derive(Clone, Debug)]
pub struct Copied {
    /// The position in [`Layout::rooms`] of the room that it repeats, which may be a copy too.
    pub source: usize,
    /// The rooms that were copied together, by one row and with one suffix, have the same number.
    pub batch: usize,
}

/// A roof that rises from one or more knee walls.
#[derive(Clone, Debug)]
pub struct Roof {
    /// In degrees.
    pub pitch: f64,
    pub knee_height: f64,
    /// Each side from which it rises, with the x or y at which that knee wall stands.
    pub knee_walls: Vec<(Side, f64)>,
}
