//! How far the values of a map lie apart.

use heatsheet_physics::statistics::mean;

/// The least and the greatest of some values.
pub fn span(values: impl IntoIterator<Item = f64>) -> [f64; 2] {
    let (mut least, mut most) = (f64::INFINITY, f64::NEG_INFINITY);
    for value in values {
        least = least.min(value);
        most = most.max(value);
    }
    [least, most]
}

/// The least of a map's values over their mean; 0 for a map that gets nothing.
pub fn uniformity(map: &[f64]) -> f64 {
    let [least, _] = span(map.iter().copied());
    match mean(map) {
        Some(mean) if mean > 0.0 => least / mean,
        _ => 0.0,
    }
}
