//! Plans that are made by hand. Unless a test says otherwise, outer walls are 0.4 m thick, partitions 0.15 m and
//! slabs 0.3 m, and rooms are 2.6 m high.

mod floors;
mod invariants;
mod suspects;
mod walls;
mod warnings;

use heatsheet_building::Dimensions::{self, External, Internal};
use heatsheet_building::Side::*;
use heatsheet_building::shape::Rect;

use super::*;
use crate::layout::{PlacedRoom, Roof, Sizes};

fn polygon(outline: &[Point]) -> PlacedRoom {
    PlacedRoom {
        id: String::new(),
        title: String::new(),
        row: 0,
        position_cell: Place::table("rooms"),
        copied: None,
        storey: None,
        zone: String::new(),
        is_heated: true,
        bounds: Rect::enclosing(outline.iter().copied()),
        outline: outline.to_vec(),
        floor_level: 0.0,
        height: 2.6,
        roof: None,
    }
}

fn room(x: f64, y: f64, length: f64, width: f64) -> PlacedRoom {
    polygon(&Rect { min: [x, y], max: [x + length, y + width] }.anticlockwise())
}

impl PlacedRoom {
    fn at(self, floor_level: f64) -> Self {
        Self { floor_level, ..self }
    }

    fn high(self, height: f64) -> Self {
        Self { height, ..self }
    }

    fn roofed(self, pitch: f64, knee_height: f64, knee_walls: &[(Side, f64)]) -> Self {
        Self { roof: Some(Roof { pitch, knee_height, knee_walls: knee_walls.to_vec() }), ..self }
    }
}

fn sizes(dimensions: Dimensions) -> Sizes {
    Sizes { dimensions, wall: 0.4, partition: 0.15, slab: 0.3 }
}

struct Enclosed {
    enclosure: Enclosure,
    findings: Findings,
}

fn enclosed(dimensions: Dimensions, rooms: &[PlacedRoom]) -> Enclosed {
    enclosed_with(sizes(dimensions), rooms, &[])
}

fn enclosed_with(sizes: Sizes, rooms: &[PlacedRoom], party_sides: &[Vec<Side>]) -> Enclosed {
    let mut rooms = rooms.to_vec();
    for (row, room) in rooms.iter_mut().enumerate() {
        room.row = room.copied.as_ref().map_or(row, |copied| copied.source);
        room.position_cell = Place::table("rooms").row(room.row);
    }
    let mut findings = Findings::default();
    let enclosure = enclose(&Layout::of(sizes, rooms), party_sides, &mut findings);
    Enclosed { enclosure, findings }
}

impl Enclosed {
    fn sum(&self, is_wanted: impl Fn(&Piece) -> bool) -> f64 {
        self.enclosure.pieces.iter().filter(|piece| is_wanted(piece)).map(|piece| piece.area).sum()
    }

    /// Without the slopes.
    fn free(&self, room: usize, side: Side) -> f64 {
        self.sum(|piece| (piece.room, piece.side, piece.beyond, piece.slope) == (room, side, Beyond::Free, 0.0))
    }

    fn buried(&self, room: usize, side: Side) -> f64 {
        self.sum(|piece| (piece.room, piece.side, piece.beyond) == (room, side, Beyond::Buried))
    }

    fn sloping(&self, room: usize) -> f64 {
        self.sum(|piece| piece.room == room && piece.slope > 0.0)
    }

    fn shared(&self, a: usize, b: usize) -> f64 {
        self.sum(
            |piece| matches!(piece.beyond, Beyond::Room { room, .. } if [(a, b), (b, a)].contains(&(piece.room, room))),
        )
    }

    fn envelope(&self) -> f64 {
        self.sum(|piece| !matches!(piece.beyond, Beyond::Room { .. }))
    }

    fn warnings(&self) -> Vec<&str> {
        self.findings.all().iter().map(|finding| finding.text.id().trim_start_matches("enclosure.")).collect()
    }
}

#[track_caller]
fn assert_area(found: f64, expected: f64) {
    assert!((found - expected).abs() < 1e-4, "{found} is not {expected}");
}
