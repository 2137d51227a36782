//! Resistances of a metre of pipe, in m K/W.

use std::f64::consts::{PI, TAU};

use heatsheet_physics::constants::MM_PER_M;

/// Of the layer between two diameters, which may be in any one unit.
pub fn ring_resistance(inner: f64, outer: f64, conductivity: f64) -> f64 {
    (outer / inner).ln() / (TAU * conductivity)
}

/// Between a surface with this diameter in mm and the fluid next to it.
pub fn surface_resistance(diameter: f64, coefficient: f64) -> f64 {
    MM_PER_M / (PI * diameter * coefficient)
}
