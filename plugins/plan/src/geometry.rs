//! Plane geometry, in metres. It knows no room.

mod index;
mod region;
mod segment;
mod span;
#[cfg(test)]
mod tests;

use heatsheet_plugin::figure::Point;

pub use index::Index;
pub use region::Region;
pub use segment::{Segment, cross, dot, edges, minus, moved};
pub use span::{Patch, Span};

/// Of a polygon: positive if its corners run anticlockwise.
pub fn signed_area(corners: &[Point]) -> f64 {
    // Measured from a corner, so that a polygon far from the origin loses no digits.
    let Some(&origin) = corners.first() else { return 0.0 };
    edges(corners).map(|edge| cross(minus(edge.from, origin), minus(edge.to, origin))).sum::<f64>() / 2.0
}
