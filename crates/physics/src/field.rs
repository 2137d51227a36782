//! Sums and extremes of a sampled field, for the inner loop of a search.

/// Floating-point sums may not be reordered, so only separate running totals let the compiler use vector instructions.
const LANES: usize = 8;

/// The least and the greatest value.
pub fn extremes(field: &[f32]) -> [f32; 2] {
    let (lesser, greater) = (|a: f32, b: f32| if b < a { b } else { a }, |a: f32, b: f32| if b > a { b } else { a });
    [reduce(field, f32::INFINITY, |value| value, lesser), reduce(field, f32::NEG_INFINITY, |value| value, greater)]
}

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

    const FIELD: [f32; 11] = [5.0, 4.0, 9.0, 2.0, 7.0, 2.1, 6.0, 8.0, 3.0, 12.0, 4.0];

    #[test]
    fn the_values_beyond_the_last_full_lane_count() {
        assert_eq!(extremes(&FIELD), [2.0, 12.0]);
        assert!((weighted_sum(&FIELD, &[2.0; 11]) - 124.2).abs() < 1e-4);
        assert_eq!(excess_squared(&FIELD, 8.0), 0.125 * 0.125 + 0.25);
    }

    #[test]
    fn the_soft_minimum_nears_the_least_value_from_below() {
        let [rough, sharp] = [4, 7].map(|squarings| soft_minimum(&FIELD, 2.0, squarings));
        assert!(1.9 < rough && rough < sharp && sharp <= 2.0 && sharp > 1.999, "{rough} {sharp}");
    }
}
