//! The sizes in which breakers are sold, and how currents are compared. All in A.

/// Currents closer than this are equal, so that the rounding of a sum decides nothing.
pub const TIE: f64 = 1e-6;

pub const LARGEST_CIRCUIT_BREAKER: f64 = 63.0;
pub const CIRCUIT_BREAKERS: [f64; 8] = [10.0, 16.0, 20.0, 25.0, 32.0, 40.0, 50.0, LARGEST_CIRCUIT_BREAKER];

pub const LARGEST_MAIN_BREAKER: f64 = 630.0;
const MAIN_BREAKERS: [f64; 17] = [
    16.0,
    20.0,
    25.0,
    32.0,
    40.0,
    50.0,
    63.0,
    80.0,
    100.0,
    125.0,
    160.0,
    200.0,
    250.0,
    315.0,
    400.0,
    500.0,
    LARGEST_MAIN_BREAKER,
];

pub fn is_within(current: f64, limit: f64) -> bool {
    current <= limit + TIE
}

/// The least that carries the current for hours, when `loading` is the share of its rating that may then flow.
pub fn circuit_breaker(current: f64, loading: f64) -> Option<f64> {
    CIRCUIT_BREAKERS.into_iter().find(|size| is_within(current, loading * size))
}

/// The least that carries the current, and is larger than any breaker behind it.
pub fn main_breaker(current: f64, largest_behind: f64) -> Option<f64> {
    MAIN_BREAKERS.into_iter().find(|&size| is_within(current, size) && size > largest_behind)
}
