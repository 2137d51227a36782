//! A position in a chart or a drawing.

/// x and y.
pub type Point = [f64; 2];
