//! Reading between the entries of a table.

/// The value at `x` on the straight lines through `xs` (ascending) and `ys`; level beyond both ends.
/// NaN for an empty table.
pub fn linear(xs: &[f64], ys: &[f64], x: f64) -> f64 {
    let after = xs.partition_point(|&known| known <= x);
    let point = |at: usize| Some((*xs.get(at)?, *ys.get(at)?));
    match (after.checked_sub(1).and_then(point), point(after)) {
        (Some((x0, y0)), Some((x1, y1))) => y0 + (y1 - y0) * (x - x0) / (x1 - x0),
        (Some((_, y)), None) | (None, Some((_, y))) => y,
        (None, None) => f64::NAN,
    }
}

/// `steps + 1` evenly spaced values from `first` to `last`.
pub fn evenly_spaced(first: f64, last: f64, steps: usize) -> impl Iterator<Item = f64> + Clone {
    (0..=steps).map(move |step| first + (last - first) * step as f64 / steps.max(1) as f64)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn is_straight_inside_and_level_outside() {
        let read = |x| linear(&[0.0, 2.0, 4.0], &[1.0, 3.0, 2.0], x);
        assert_eq!([-1.0, 1.0, 2.0, 3.0, 9.0].map(read), [1.0, 2.0, 3.0, 2.5, 2.0]);
        assert!(evenly_spaced(1.0, 2.0, 2).eq([1.0, 1.5, 2.0]));
    }
}
