//! Plane geometry, in metres. It knows no room.

mod index;
mod region;
mod segment;
mod span;
#[cfg(test)]
mod tests;
mod width;

use heatsheet_building::shape::Rect;
use heatsheet_plugin::figure::Point;

pub use index::Index;
pub use region::Region;
pub use segment::{Segment, cross, dot, edges, minus, moved};
pub use span::{Patch, Span};

/// The smallest rectangle that holds the points; an empty one if there are none.
pub fn bounds(points: impl IntoIterator<Item = Point>) -> Rect {
    let mut bounds = Rect { min: [f64::INFINITY; 2], max: [f64::NEG_INFINITY; 2] };
    for [x, y] in points {
        bounds.min = [bounds.min[0].min(x), bounds.min[1].min(y)];
        bounds.max = [bounds.max[0].max(x), bounds.max[1].max(y)];
    }
    bounds
}

/// Of a polygon: positive if its corners run anticlockwise.
pub fn signed_area(corners: &[Point]) -> f64 {
    // Measured from a corner, so that a polygon far from the origin loses no digits.
    let Some(&origin) = corners.first() else { return 0.0 };
    edges(corners).map(|edge| cross(minus(edge.from, origin), minus(edge.to, origin))).sum::<f64>() / 2.0
}

/// A rectangle's corners, anticlockwise from the south-west.
pub fn corners(&Rect { min, max }: &Rect) -> [Point; 4] {
    [min, [max[0], min[1]], max, [min[0], max[1]]]
}
