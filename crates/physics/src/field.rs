//! A sampled field of irradiance, its sums and its extremes, for the inner loop of a search.

use std::f64::consts::PI;

/// Floating-point sums may not be reordered, so only separate running totals let the compiler use vector instructions.
const LANES: usize = 8;

/// Small level planes that face up, in single precision: for a search that needs millions of rough values.
pub struct Receivers {
    x: Vec<f32>,
    y: Vec<f32>,
}

impl Receivers {
    /// One at each of these x and y, in m. A field has its values in the same order.
    pub fn new(places: impl IntoIterator<Item = [f64; 2]>) -> Self {
        let (x, y) = places.into_iter().map(|[x, y]| (x as f32, y as f32)).unzip();
        Self { x, y }
    }

    /// Adds to each one's irradiance that of small diffuse sources at `offsets` from a centre, which face down from
    /// its height above them and each give `output`.
    pub fn add_point_sources(&self, field: &mut [f32], [x, y, height]: [f64; 3], offsets: &[[f64; 2]], output: f64) {
        let (squared, strength) = ((height * height) as f32, (output * height * height / PI) as f32);
        let count = field.len().min(self.x.len());
        let (field, xs, ys) = (&mut field[..count], &self.x[..count], &self.y[..count]);
        for offset in offsets {
            let (x, y) = ((x + offset[0]) as f32, (y + offset[1]) as f32);
            for index in 0..count {
                let distance = (xs[index] - x) * (xs[index] - x) + (ys[index] - y) * (ys[index] - y) + squared;
                field[index] += strength / (distance * distance);
            }
        }
    }
}

/// Infinity for an empty field.
pub fn least(field: &[f32]) -> f32 {
    reduce(field, f32::INFINITY, |value| value, |a, b| if b < a { b } else { a })
}

/// Minus infinity for an empty field.
pub fn greatest(field: &[f32]) -> f32 {
    reduce(field, f32::NEG_INFINITY, |value| value, |a, b| if b > a { b } else { a })
}

/// Takes a weight for each value. With weights that add up to 1, this is the mean.
pub fn weighted_sum(field: &[f32], weights: &[f32]) -> f32 {
    let ((chunks, tail), (weight_chunks, weight_tail)) = (field.as_chunks::<LANES>(), weights.as_chunks::<LANES>());
    let mut totals = [0.0; LANES];
    for (chunk, weights) in chunks.iter().zip(weight_chunks) {
        totals = std::array::from_fn(|lane| totals[lane] + chunk[lane] * weights[lane]);
    }
    totals.iter().sum::<f32>() + tail.iter().zip(weight_tail).map(|(value, weight)| value * weight).sum::<f32>()
}

/// A smooth stand-in for `least`, the field's least value, which also feels the values near it: the norm of the
/// power -2^`squarings`. The more squarings, up to 7, the closer it comes.
pub fn soft_minimum(field: &[f32], least: f32, squarings: u32) -> f32 {
    // Below these ratios a term no longer counts, and would underflow, which is slow.
    let ratio = |value: f32, floor: f32| if value * floor < least { least / value.max(least) } else { floor };
    let power = |ratio: f32, squarings: u32| (0..squarings).fold(ratio, |power, _| power * power);
    let total = match squarings {
        ..=4 => sum(field, |value| power(ratio(value, 0.1), 4)),
        5 => sum(field, |value| power(ratio(value, 0.2), 5)),
        6 => sum(field, |value| power(ratio(value, 0.4), 6)),
        _ => sum(field, |value| power(ratio(value, 0.6), 7)),
    };
    (0..squarings.clamp(4, 7)).fold(total, |root, _| root.sqrt()).recip() * least
}

/// The sum of the squares of the shares by which values exceed a limit.
pub fn excess_squared(field: &[f32], limit: f32) -> f32 {
    let scale = limit.recip();
    sum(field, |value| if value > limit { (value * scale - 1.0) * (value * scale - 1.0) } else { 0.0 })
}

#[inline(always)]
fn sum(field: &[f32], term: impl Fn(f32) -> f32) -> f32 {
    reduce(field, 0.0, term, |a, b| a + b)
}

#[inline(always)]
fn reduce(field: &[f32], start: f32, term: impl Fn(f32) -> f32, join: impl Fn(f32, f32) -> f32) -> f32 {
    let (chunks, tail) = field.as_chunks::<LANES>();
    let mut totals = [start; LANES];
    for chunk in chunks {
        for lane in 0..LANES {
            totals[lane] = join(totals[lane], term(chunk[lane]));
        }
    }
    tail.iter().map(|&value| term(value)).chain(totals).fold(start, join)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::view_factor::{Rectangle, UP};

    const FIELD: [f32; 11] = [5.0, 4.0, 9.0, 2.0, 7.0, 2.1, 6.0, 8.0, 3.0, 12.0, 4.0];

    #[test]
    fn the_values_beyond_the_last_full_lane_count() {
        assert_eq!([least(&FIELD), greatest(&FIELD)], [2.0, 12.0]);
        assert!((weighted_sum(&FIELD, &[2.0; 11]) - 124.2).abs() < 1e-4);
        assert_eq!(excess_squared(&FIELD, 8.0), 0.125 * 0.125 + 0.25);
    }

    #[test]
    fn a_small_panel_is_nearly_two_point_sources() {
        let panel = Rectangle::oriented([0.5, 0.0, 3.0], 0.2, 0.1, 0.0, 0.0);
        for count in [1, LANES, LANES + 3] {
            let places = (0..count).map(|index| [0.3 * index as f64, 2.0]);
            let mut field = vec![0.0; count];
            Receivers::new(places.clone()).add_point_sources(
                &mut field,
                panel.centre,
                &[[-0.05, 0.0], [0.05, 0.0]],
                0.01,
            );
            for ([x, y], value) in places.zip(field) {
                assert!((f64::from(value) / panel.factor_from([x, y, 0.0], UP) - 1.0).abs() < 1e-3);
            }
        }
    }

    #[test]
    fn the_soft_minimum_nears_the_least_value_from_below() {
        let [rough, sharp] = [4, 7].map(|squarings| soft_minimum(&FIELD, 2.0, squarings));
        assert!(1.9 < rough && rough < sharp && sharp <= 2.0 && sharp > 1.999, "{rough} {sharp}");
    }
}
