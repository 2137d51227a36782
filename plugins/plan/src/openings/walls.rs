//! The stretches of a room's side in which an opening may stand.

use heatsheet_building::Side;
use heatsheet_building::shape::SLIP;

use super::track::{Face, Track};
use crate::enclosure::{Beyond, WallStretch};
use crate::geometry::Segment;
use crate::layout::{PlacedRoom, tidy};

/// In m. A lower band of wall, as beside a slab or over a lower neighbour, holds no window.
const LOWEST_BAND: f64 = 0.5;
/// In m above the floor, where a plan is cut. A wall that begins higher is not the one that the drawing shows.
const CUT_HEIGHT: f64 = 1.2;

/// Of the room's stretches, those on this side that lead where the opening does; the longest first.
pub fn tracks(room: &PlacedRoom, stretches: &[&WallStretch], side: Side, beyond: Option<Beyond>) -> Vec<Track> {
    let on_side: Vec<&WallStretch> = stretches.iter().copied().filter(|stretch| stretch.side == side).collect();
    let mut fitting: Vec<&WallStretch> = on_side.iter().copied().filter(|it| leads_to(it.beyond, beyond)).collect();
    if fitting.is_empty() {
        fitting = on_side;
    }
    let mut walls = stacked(joined(&fitting));
    let drawback = |wall: &WallStretch| {
        (
            wall.beyond == Beyond::Buried,
            wall.top - wall.bottom < LOWEST_BAND,
            wall.bottom > room.floor_level + CUT_HEIGHT,
        )
    };
    let length = |wall: &WallStretch| tidy(line_of(wall).length());
    walls.sort_by(|a, b| drawback(a).cmp(&drawback(b)).then(length(b).total_cmp(&length(a))));
    let axis = usize::from(matches!(side, Side::East | Side::West));
    let mut tracks = Vec::new();
    for (rank, wall) in walls.into_iter().enumerate() {
        let is_rising = wall.from[axis] < wall.to[axis];
        let line = if is_rising { line_of(&wall) } else { Segment { from: wall.to, to: wall.from } };
        tracks.push(Track { line, axis, rank, face: Face::Wall(wall) });
    }
    tracks
}

fn leads_to(stretch: Beyond, opening: Option<Beyond>) -> bool {
    match (stretch, opening) {
        (Beyond::Room { room, .. }, Some(Beyond::Room { room: wanted, .. })) => room == wanted,
        (Beyond::Room { .. }, _) | (_, Some(Beyond::Room { .. })) => false,
        _ => true,
    }
}

pub fn line_of(wall: &WallStretch) -> Segment {
    Segment { from: wall.from, to: wall.to }
}

fn is_same(a: [f64; 2], b: [f64; 2]) -> bool {
    (a[0] - b[0]).abs() <= SLIP && (a[1] - b[1]).abs() <= SLIP
}

/// With those that continue each other at one level as one.
fn joined(stretches: &[&WallStretch]) -> Vec<WallStretch> {
    let mut walls: Vec<WallStretch> = Vec::new();
    for &stretch in stretches {
        let mut wall = stretch.clone();
        while let Some(at) = walls.iter().position(|other| continues(other, &wall) || continues(&wall, other)) {
            let other = walls.remove(at);
            if continues(&other, &wall) {
                wall.from = other.from;
            } else {
                wall.to = other.to;
            }
        }
        walls.push(wall);
    }
    walls
}

fn continues(first: &WallStretch, next: &WallStretch) -> bool {
    first.beyond == next.beyond
        && is_same([first.bottom, first.top], [next.bottom, next.top])
        && is_same(first.to, next.from)
        && line_of(first).across(next.to).abs() <= SLIP
}

/// With those that stand right on top of each other as one.
fn stacked(mut bands: Vec<WallStretch>) -> Vec<WallStretch> {
    bands.sort_by(|a, b| a.bottom.total_cmp(&b.bottom));
    let mut walls: Vec<WallStretch> = Vec::new();
    for band in bands {
        let carries_it = |wall: &&mut WallStretch| {
            wall.beyond == band.beyond
                && is_same(wall.from, band.from)
                && is_same(wall.to, band.to)
                && band.bottom <= wall.top + SLIP
        };
        match walls.iter_mut().find(carries_it) {
            Some(wall) => wall.top = wall.top.max(band.top),
            None => walls.push(band),
        }
    }
    walls
}
