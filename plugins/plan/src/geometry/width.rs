//! How wide a region is: whether a circle fits into it.

use std::f64::consts::{PI, TAU};

use heatsheet_plugin::figure::Point;

use super::{Region, Segment, cross, edges, moved};

/// A polygon of so many corners is within 0.5 % of its circle.
const CORNERS_OF_A_CIRCLE: u8 = 32;

impl Region {
    pub fn holds_circle(&self, diameter: f64) -> bool {
        self.pieces().any(|piece| piece_holds_circle(&piece, diameter / 2.0))
    }
}

fn piece_holds_circle(piece: &Region, radius: f64) -> bool {
    if piece.bounds().size().iter().any(|&size| size < 2.0 * radius) {
        return false;
    }
    // Most pieces are far larger than the strip along their border can be, and need no clipping.
    let perimeter: f64 = piece.edges().map(|edge| edge.length()).sum();
    if piece.area() > radius * perimeter + PI * radius * radius * piece.holes().count() as f64 {
        return true;
    }
    let mut near_border = Vec::new();
    for border in piece.borders() {
        for (edge, next) in edges(border).zip(edges(border).cycle().skip(1)) {
            near_border.push(Region::strip(&edge, radius));
            if turns_right(&edge, &next) {
                near_border.push(circle(edge.to, radius));
            }
        }
    }
    !piece.without(&near_border).is_empty()
}

fn turns_right(edge: &Segment, next: &Segment) -> bool {
    cross(edge.direction(), next.direction()) < 0.0
}

fn circle(centre: Point, radius: f64) -> Region {
    let mut corners = Vec::new();
    for corner in 0..CORNERS_OF_A_CIRCLE {
        let (sine, cosine) = (TAU * f64::from(corner) / f64::from(CORNERS_OF_A_CIRCLE)).sin_cos();
        corners.push(moved(centre, [cosine, sine], radius));
    }
    Region::polygon(&corners)
}
