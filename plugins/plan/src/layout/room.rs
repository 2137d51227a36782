//! A room in its place.

use heatsheet_building::shape::Rect;
use heatsheet_plugin::prelude::*;

use super::roof::Roof;
use super::values::tidy;
use crate::geometry;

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
    /// The position in the layout of the room that it repeats, which may be a copy too.
    pub source: usize,
}

impl PlacedRoom {
    /// Under a roof, that of the level part.
    pub fn ceiling_level(&self) -> f64 {
        tidy(self.floor_level + self.height)
    }

    /// The length and width of its box.
    pub fn size(&self) -> Point {
        self.bounds.size().map(tidy)
    }

    /// A point of the plan, measured from the south-west corner of the room's box.
    pub fn within_box(&self, point: Point) -> Point {
        geometry::minus(point, self.bounds.min).map(tidy)
    }

    /// Of its outline, whatever is typed.
    pub fn floor_area(&self) -> f64 {
        let outline: Vec<Point> = self.outline.iter().map(|&corner| self.within_box(corner)).collect();
        tidy(geometry::signed_area(&outline))
    }

    /// The clear height summed over its outline, whatever is typed.
    pub fn volume(&self) -> f64 {
        match &self.roof {
            Some(roof) => tidy(roof.volume(&self.outline, self.height)),
            None => tidy(self.floor_area() * self.height),
        }
    }
}
