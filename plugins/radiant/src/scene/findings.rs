//! What the checks of several methods find in one room, so that a summary lists it once.

/// The ceiling is too much warmer than the floor.
pub const ASYMMETRY: &str = "asymmetry";
/// A head gets too much radiation.
pub const IRRADIANCE: &str = "irradiance";
