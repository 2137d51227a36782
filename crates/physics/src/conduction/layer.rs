//! What all three ways of solving are given.

use crate::constants::MM_PER_M;

/// A plane layer of one material.
#[derive(Clone, Copy, Debug)]
pub struct Layer {
    /// m.
    pub thickness: f64,
    /// W/(m K).
    pub conductivity: f64,
    /// Density times specific heat, J/(m³ K); 0 for a pure resistance.
    pub heat_capacity: f64,
}

impl Layer {
    /// A layer from the figures of a data sheet, whose thickness is in mm.
    pub fn from_millimetres(thickness: f64, conductivity: f64, density: f64, specific_heat: f64) -> Self {
        Self { thickness: thickness / MM_PER_M, conductivity, heat_capacity: density * specific_heat }
    }

    /// m² K/W.
    pub fn resistance(&self) -> f64 {
        self.thickness / self.conductivity
    }

    /// How deep a change at the surface reaches in so many seconds, m.
    pub fn penetration_depth(&self, time: f64) -> f64 {
        (self.conductivity * time / self.heat_capacity).sqrt()
    }

    /// The swing of heat flux for each kelvin of swing at the face of a thick layer, W/(m² K).
    pub fn heat_absorption(&self, period: f64) -> f64 {
        (std::f64::consts::TAU * self.conductivity * self.heat_capacity / period).sqrt()
    }
}
