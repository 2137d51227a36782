//! Quick forms for a level rectangle whose edges run along x and y, as most panels hang. Maps need millions.

use std::f64::consts::TAU;

/// Up to this, the series below gives the arctangent to the last digit.
const SMALL_TANGENT: f64 = 0.12;
/// Of t − t³/3 + t⁵/5 − …, from the last term to the first.
const ARCTANGENT_SERIES: [f64; 8] =
    [1.0 / 15.0, 1.0 / 13.0, 1.0 / 11.0, 1.0 / 9.0, 1.0 / 7.0, 1.0 / 5.0, 1.0 / 3.0, 1.0];

/// A rectangle that faces down, as seen from a point below its plane.
pub struct Overhead {
    /// Its edges from the point, each pair in rising order.
    pub x: [f64; 2],
    pub y: [f64; 2],
    pub height: f64,
}

impl Overhead {
    /// From small planes that face along x, y and z: `[forwards, backwards]` for each.
    pub fn axis_factors(&self) -> [[f64; 2]; 3] {
        let (along_x, up_by_x) = edge_pair(self.x, self.y, self.height);
        let (along_y, up_by_y) = edge_pair(self.y, self.x, self.height);
        [along_x, along_y, [(up_by_x + up_by_y).abs(), 0.0]]
    }

    /// In steradians.
    pub fn solid_angle(&self) -> f64 {
        let ([west, east], [south, north], squared) = (self.x, self.y, self.height * self.height);
        let dot = |a: [f64; 2], b: [f64; 2]| a[0] * b[0] + a[1] * b[1] + squared;
        let (a, b, c, d) = ([west, south], [east, south], [east, north], [west, north]);
        let (to_a, to_c, diagonal) = (dot(a, a).sqrt(), dot(c, c).sqrt(), dot(a, c));
        // The two triangles on the diagonal have the same sine term, and their half angles add as those of complex numbers.
        let sine = (east - west) * (north - south) * self.height;
        let cosine = |corner| {
            (to_a * to_c + diagonal) * dot(corner, corner).sqrt() + dot(a, corner) * to_c + dot(corner, c) * to_a
        };
        let (first, second) = (cosine(b), cosine(d));
        2.0 * angle(sine * (first + second), first * second - sine * sine)
    }
}

/// The view factor from a small plane to a parallel rectangle at `distance`, whose edges are at `x` and `y`
/// (each in rising order) from the foot of the plane's normal.
pub fn parallel_factor(x: [f64; 2], y: [f64; 2], distance: f64) -> f64 {
    let term = |offset: f64, ends: [f64; 2]| offset * edge(offset, ends, distance);
    (term(x[1], y) - term(x[0], y) + term(y[1], x) - term(y[0], x)).abs()
}

/// What the two edges at `offsets` along an axis give: the view factors from planes that face forwards and backwards
/// along it, to which the other two edges add nothing, and their part of the factor from a plane that faces up.
fn edge_pair([low, high]: [f64; 2], ends: [f64; 2], height: f64) -> ([f64; 2], f64) {
    let (at_low, at_high) = (edge(low, ends, height), edge(high, ends, height));
    // A plane below the rectangle sees only the part in front of it, which ends right overhead.
    let nearest = if low >= 0.0 {
        at_low
    } else if high <= 0.0 {
        at_high
    } else {
        edge(0.0, ends, height)
    };
    let forwards = if high > 0.0 { height * (nearest - at_high) } else { 0.0 };
    let backwards = if low < 0.0 { height * (nearest - at_low) } else { 0.0 };
    ([forwards, backwards], high * at_high - low * at_low)
}

/// The share of a full turn that an edge spans, over the distance to its line.
fn edge(offset: f64, [from, to]: [f64; 2], height: f64) -> f64 {
    let squared = offset * offset + height * height;
    let slant = squared.sqrt();
    angle(slant * (to - from), squared + from * to) / (slant * TAU)
}

/// `atan2` for a sine that is not negative. In a hall most panels are far off, and their small angles take a short series.
pub fn angle(sine: f64, cosine: f64) -> f64 {
    if cosine <= 0.0 {
        return sine.atan2(cosine);
    }
    let tangent = sine / cosine;
    if tangent > SMALL_TANGENT {
        return tangent.atan();
    }
    let mut series = 0.0;
    for coefficient in ARCTANGENT_SERIES {
        series = coefficient - tangent * tangent * series;
    }
    tangent * series
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_series_is_as_exact_as_the_arctangent() {
        for tangent in (0..200).map(|step| f64::from(step) / 1000.0) {
            assert!((angle(tangent, 1.0) - tangent.atan()).abs() <= 1e-15 * tangent, "{tangent}");
        }
    }
}
