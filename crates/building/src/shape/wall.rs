//! A straight wall that may run in any direction.

use heatsheet_plugin::figure::Point;

use super::plan::SLIP;
use super::rect::Rect;
use crate::Side;

/// A straight inner face. The room is on the left, looking from `from` to `to`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Wall {
    /// Where it starts.
    pub from: Point,
    /// Where it ends.
    pub to: Point,
}

impl Wall {
    /// In m.
    pub fn length(&self) -> f64 {
        (self.to[0] - self.from[0]).hypot(self.to[1] - self.from[1])
    }

    /// The unit vector along it.
    pub fn direction(&self) -> Point {
        [0, 1].map(|axis| (self.to[axis] - self.from[axis]) / self.length())
    }

    /// The point that lies `along` it from its start, and `inwards` from its face.
    pub fn point(&self, along: f64, inwards: f64) -> Point {
        let [x, y] = self.direction();
        [self.from[0] + along * x - inwards * y, self.from[1] + along * y + inwards * x]
    }

    /// The reverse of [`point`](Self::point): how far along and how far inwards.
    pub fn locate(&self, point: Point) -> [f64; 2] {
        let ([x, y], [east, north]) = (self.direction(), [0, 1].map(|axis| point[axis] - self.from[axis]));
        [east * x + north * y, north * x - east * y]
    }

    /// Its point that is nearest to this one.
    pub fn nearest(&self, point: Point) -> Point {
        self.point(self.locate(point)[0].clamp(0.0, self.length()), 0.0)
    }

    /// From a point to the nearest one between the wall's ends.
    pub fn distance_to(&self, point: Point) -> f64 {
        let [along, inwards] = self.locate(point);
        (along - along.clamp(0.0, self.length())).hypot(inwards)
    }

    /// The least rectangle around it.
    pub fn bounds(&self) -> Rect {
        Rect::enclosing([self.from, self.to])
    }

    /// True if it runs along neither x nor y.
    pub fn is_oblique(&self) -> bool {
        self.bounds().size().iter().all(|&extent| extent > SLIP)
    }

    /// True if each has its ends clearly on both sides of the other.
    pub fn crosses(&self, other: &Self) -> bool {
        self.separates_ends_of(other) && other.separates_ends_of(self)
    }

    fn separates_ends_of(&self, other: &Self) -> bool {
        let [first, second] = [other.from, other.to].map(|end| self.locate(end)[1]);
        first.min(second) < -SLIP && first.max(second) > SLIP
    }

    /// Where it looks out to, in degrees clockwise from the plan's north.
    pub fn azimuth(&self) -> f64 {
        let [x, y] = self.direction();
        y.atan2(-x).to_degrees().rem_euclid(360.0)
    }

    /// The nearest of the eight, and the clockwise one on a tie.
    pub fn side(&self) -> Side {
        use Side::*;
        /// Degrees; it keeps rounding from deciding a tie.
        const TIE: f64 = 1e-6;
        let eighths = ((self.azimuth() + TIE) / 45.0).round() as usize;
        [North, Northeast, East, Southeast, South, Southwest, West, Northwest][eighths % 8]
    }
}
