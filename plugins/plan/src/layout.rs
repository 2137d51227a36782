//! Where the rooms are. Lengths are in metres, in the plan's coordinates: x runs east, y north and levels up.

mod anchors;
mod copies;
mod corners;
mod cuts;
mod eaves;
mod keep_out;
mod originals;
mod overlaps;
mod position;
mod roof;
mod storeys;
mod strips;
mod supply;
mod tables;
#[cfg(test)]
mod tests;
mod typed;

use std::collections::HashSet;

use heatsheet_building::Dimensions;
use heatsheet_building::shape::Rect;
use heatsheet_plugin::Column;
use heatsheet_plugin::prelude::*;

use self::copies::Copier;
use self::keep_out::KeepOuts;
use self::originals::Originals;
use self::position::Position;
pub use self::roof::{Roof, axis_across, is_high_side};
use self::storeys::Storeys;
pub use self::tables::{PlanProject, SurfacesFrom};
pub use self::typed::Typed;
use crate::finding::Findings;
use crate::geometry;
use crate::reference::Names;

/// Of a room's length and width, as for a typed one.
const LEAST_SIZE: f64 = 0.3;

/// To a millionth, so that equal rooms have equal numbers wherever they are, and in whatever way they got there.
pub fn tidy(value: f64) -> f64 {
    // Adding zero turns a negative zero into a plain one.
    (value * 1e6).round() / 1e6 + 0.0
}

/// The placed rooms, in the order of `rooms`: the typed ones, then the copies.
pub struct Layout {
    pub sizes: Sizes,
    pub rooms: Vec<PlacedRoom>,
    /// In the order in which they were made.
    pub batches: Vec<Batch>,
    /// The ids of the rooms that should be placed, but have an error or hang on a room that has.
    pub left_out: HashSet<String>,
    /// True if a row of `copies` was not carried out, so that an unknown id may well be that of a copy.
    pub lacks_copies: bool,
    /// The rooms that overlap, and those next to them. What they lead to cannot be trusted.
    pub disturbed: HashSet<usize>,
    /// The ids of all rooms, placed or not, and of their copies.
    pub room_names: Names,
    entries: Vec<Entry>,
    /// By typed row.
    positions: Vec<Option<Position>>,
}

/// Rooms that were copied together, by one row and with one suffix.
pub struct Batch {
    /// Such as `/e2`.
    pub suffix: String,
    /// Of the rooms that it repeats, those without a position too.
    pub ids: Vec<String>,
    /// The row of `copies`.
    pub from: Place,
}

/// A row of `rooms` as the other methods get it, placed or not.
#[derive(Clone)]
struct Entry {
    id: String,
    /// The typed row; for a copy, that of the first original.
    row: usize,
    /// Its position in [`Layout::rooms`].
    placed: Option<usize>,
    storey: Option<String>,
    /// None if it is not typed.
    zone: Option<String>,
    floor_level: f64,
    /// Its typed rows of `keep_out`; first those of the room that it repeats.
    keep_out: Vec<usize>,
    /// The entry that it repeats.
    source: Option<usize>,
}

/// A value, and the typed cell that decides it.
#[derive(Clone)]
struct Traced<T> {
    value: T,
    from: Place,
}

impl<T> Traced<T> {
    /// None for a blank.
    fn cell<R: Table>(row: &Row<R>, column: Column<R>, value: Option<T>) -> Option<Self> {
        Some(Self { value: value?, from: row.at(column) })
    }
}

impl Layout {
    /// Of rooms that are already placed.
    pub fn of(sizes: Sizes, rooms: Vec<PlacedRoom>) -> Self {
        Self {
            sizes,
            rooms,
            batches: Vec::new(),
            left_out: HashSet::new(),
            lacks_copies: false,
            disturbed: HashSet::new(),
            room_names: Names::default(),
            entries: Vec::new(),
            positions: Vec::new(),
        }
    }

    /// Rooms that overlap stay in, so that they can be drawn. Those with another error are left out.
    pub fn new(typed: &Typed, findings: &mut Findings) -> Self {
        let mut layout = Self::of(typed.sizes(), Vec::new());
        let storeys = Storeys::new(typed, findings);
        let positions = position::positions(typed, &storeys, findings);
        let mut keep_outs = KeepOuts::new(typed);
        Originals { typed, storeys: &storeys, positions: &positions }.add_to(&mut layout, &mut keep_outs, findings);
        layout.positions = positions;
        Copier::new(typed, &mut layout, &mut keep_outs).copy_all(findings);
        if !layout.lacks_copies {
            keep_outs.report_strays(&layout.room_names, findings);
        }
        overlaps::report(&mut layout, findings);
        check_partition(&typed.project, findings);
        layout
    }

    /// Drops the placed rooms from this one on.
    fn leave_out_from(&mut self, first: usize) {
        self.left_out.extend(self.rooms.drain(first..).map(|room| room.id));
        for entry in &mut self.entries {
            entry.placed.take_if(|placed| *placed >= first);
        }
    }
}

/// A gap that is wider than two outer walls is outdoors, so rooms would not meet across such a partition.
fn check_partition(project: &Row<PlanProject>, findings: &mut Findings) {
    if project.partition_thickness > 2.0 * project.wall_thickness {
        let is_typed = project.is_typed(PlanProject::PARTITION_THICKNESS);
        let column = if is_typed { PlanProject::PARTITION_THICKNESS } else { PlanProject::WALL_THICKNESS };
        let [partition, wall] = [project.partition_thickness, project.wall_thickness].map(|m| Text::quantity(m, "m"));
        findings.error(project.at(column), text!("layout.partition-too-thick", partition = partition, wall = wall));
    }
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
