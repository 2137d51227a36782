//! The shape of a pitched roof, and the space under it.

use heatsheet_building::Side;
use heatsheet_plugin::prelude::*;

use crate::geometry::{self, Segment};

/// A roof that rises from one or more knee walls.
#[derive(Clone, Debug)]
pub struct Roof {
    /// In degrees.
    pub pitch: f64,
    pub knee_height: f64,
    /// Each side from which it rises, with the x or y at which that knee wall stands.
    pub knee_walls: Vec<(Side, f64)>,
}

/// The axis across a wall on the north, east, south or west: 0 is x and 1 is y.
pub fn axis_across(side: Side) -> usize {
    usize::from(matches!(side, Side::North | Side::South))
}

/// True for the two sides at which x and y are greatest.
pub fn is_high_side(side: Side) -> bool {
    matches!(side, Side::North | Side::East)
}

impl Roof {
    /// How high the slope from one knee wall is above the floor at a point.
    fn slope_height_at(&self, (side, wall): (Side, f64), point: Point) -> f64 {
        let along = point[axis_across(side)];
        let inwards = if is_high_side(side) { wall - along } else { along - wall };
        self.knee_height + inwards * self.pitch.to_radians().tan()
    }

    /// How far inwards from a knee wall the roof is so high.
    pub fn run_to(&self, height: f64) -> f64 {
        (height - self.knee_height) / self.pitch.to_radians().tan()
    }

    /// The part of an anticlockwise outline over which the slope from this knee wall is the ceiling.
    pub fn facet(&self, wall: (Side, f64), outline: &[Point], height: f64) -> Vec<Point> {
        let mut facet = part_where(outline, |point| height - self.slope_height_at(wall, point));
        for &other in self.knee_walls.iter().filter(|other| other.0 != wall.0) {
            facet = part_where(&facet, |point| self.slope_height_at(other, point) - self.slope_height_at(wall, point));
        }
        facet
    }

    /// Of the space over an anticlockwise outline, under the roof and under a level ceiling at `height`.
    pub fn volume(&self, outline: &[Point], height: f64) -> f64 {
        let mut level_part = outline.to_vec();
        let mut volume = 0.0;
        for &wall in &self.knee_walls {
            level_part = part_where(&level_part, |point| self.slope_height_at(wall, point) - height);
            volume += volume_under(&self.facet(wall, outline, height), |point| self.slope_height_at(wall, point));
        }
        volume + geometry::signed_area(&level_part) * height
    }
}

/// The part of a polygon in which a linear function is not negative. Separate pieces stay joined by edges that
/// enclose nothing.
fn part_where(corners: &[Point], value_at: impl Fn(Point) -> f64) -> Vec<Point> {
    let mut part = Vec::new();
    for edge in geometry::edges(corners) {
        let (first, second) = (value_at(edge.from), value_at(edge.to));
        if first >= 0.0 {
            part.push(edge.from);
        }
        if (first >= 0.0) != (second >= 0.0) {
            part.push(edge.at(edge.length() * first / (first - second)));
        }
    }
    part
}

/// Between a polygon and a plane over it, as a fan of triangles.
fn volume_under(corners: &[Point], height_at: impl Fn(Point) -> f64) -> f64 {
    let Some(&hub) = corners.first() else { return 0.0 };
    let mut volume = 0.0;
    for Segment { from, to } in geometry::edges(corners) {
        volume += geometry::signed_area(&[hub, from, to]) * (height_at(hub) + height_at(from) + height_at(to)) / 3.0;
    }
    volume
}
