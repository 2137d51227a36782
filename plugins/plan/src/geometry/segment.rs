//! Straight lines between two points, and the little vector algebra that they need.

use heatsheet_building::Side;
use heatsheet_building::shape::{EPSILON, Rect, Wall};
use heatsheet_plugin::figure::Point;

use super::Span;

/// The vector from `b` to `a`.
pub fn minus(a: Point, b: Point) -> Point {
    [a[0] - b[0], a[1] - b[1]]
}

/// The point moved by `distance` times a vector.
pub fn moved(point: Point, direction: Point, distance: f64) -> Point {
    [point[0] + direction[0] * distance, point[1] + direction[1] * distance]
}

pub fn dot(a: Point, b: Point) -> f64 {
    a[0] * b[0] + a[1] * b[1]
}

/// Positive if `b` points to the left of `a`.
pub fn cross(a: Point, b: Point) -> f64 {
    a[0] * b[1] - a[1] * b[0]
}

/// A polygon's edges, each from the corner of the same number.
pub fn edges(corners: &[Point]) -> impl Iterator<Item = Segment> + Clone + '_ {
    (0..corners.len()).map(|index| Segment { from: corners[index], to: corners[(index + 1) % corners.len()] })
}

/// As an edge of an anticlockwise outline, it has the inside on its left.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Segment {
    pub from: Point,
    pub to: Point,
}

impl Segment {
    pub fn length(&self) -> f64 {
        let run = minus(self.to, self.from);
        dot(run, run).sqrt()
    }

    /// A unit vector; east for a segment of no length.
    pub fn direction(&self) -> Point {
        let length = self.length();
        if length == 0.0 {
            return [1.0, 0.0];
        }
        [(self.to[0] - self.from[0]) / length, (self.to[1] - self.from[1]) / length]
    }

    /// The unit normal to its right.
    pub fn outward(&self) -> Point {
        let [x, y] = self.direction();
        [y, -x]
    }

    /// The nearest of the eight to its outward normal; the clockwise one on a tie.
    pub fn side(&self) -> Side {
        Wall { from: self.from, to: self.to }.side()
    }

    pub fn is_along_an_axis(&self) -> bool {
        minus(self.to, self.from).iter().any(|run| run.abs() < EPSILON)
    }

    /// The point of its line at a distance from its start.
    pub fn at(&self, distance: f64) -> Point {
        moved(self.from, self.direction(), distance)
    }

    pub fn middle(&self) -> Point {
        [self.from[0].midpoint(self.to[0]), self.from[1].midpoint(self.to[1])]
    }

    /// The stretch of its line between two distances from its start.
    pub fn between(&self, start: f64, end: f64) -> Self {
        Self { from: self.at(start), to: self.at(end) }
    }

    pub fn part(&self, span: Span) -> Self {
        self.between(span.start, span.end)
    }

    /// The distances from its start between which the other lies, measured along its line.
    pub fn shadow_of(&self, other: &Self) -> Span {
        let (from, to) = (self.along(other.from), self.along(other.to));
        Span::new(from.min(to), from.max(to))
    }

    /// How far from its start a point lies, measured along its line.
    pub fn along(&self, point: Point) -> f64 {
        dot(minus(point, self.from), self.direction())
    }

    /// How far outwards from its line a point lies.
    pub fn across(&self, point: Point) -> f64 {
        dot(minus(point, self.from), self.outward())
    }

    pub fn moved_out(&self, distance: f64) -> Self {
        let outward = self.outward();
        Self { from: moved(self.from, outward, distance), to: moved(self.to, outward, distance) }
    }

    /// Its own point that is nearest to the given one.
    pub fn nearest(&self, point: Point) -> Point {
        let run = minus(self.to, self.from);
        let share = dot(minus(point, self.from), run) / dot(run, run).max(f64::MIN_POSITIVE);
        moved(self.from, run, share.clamp(0.0, 1.0))
    }

    pub fn distance_to(&self, point: Point) -> f64 {
        Self { from: point, to: self.nearest(point) }.length()
    }

    /// How far from its start its line meets the other's line; none if they are parallel.
    pub fn meets_line(&self, other: &Self) -> Option<f64> {
        let sine = cross(self.direction(), other.direction());
        (sine.abs() > 1e-9).then(|| cross(minus(other.from, self.from), other.direction()) / sine)
    }

    pub fn bounds(&self) -> Rect {
        Rect::enclosing([self.from, self.to])
    }
}
