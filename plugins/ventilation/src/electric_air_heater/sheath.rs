//! What a smooth tube gives off to the air that crosses it.

use heatsheet_physics::constants::MM_PER_M;
use heatsheet_physics::convection::{air_conductivity_by_sutherland, air_kinematic_viscosity};
use heatsheet_physics::roots::bisect;

use super::tables::Heater;

/// The most that a sheath is taken to be hotter than the air, K.
const GREATEST_EXCESS: f64 = 2000.0;

#[derive(Clone, Copy)]
pub struct Convection {
    pub reynolds: f64,
    pub coefficient: f64,
}

impl Heater {
    pub fn convection(&self, sheath_temp: f64, air_temp: f64) -> Convection {
        let (film_temp, diameter) = ((sheath_temp + air_temp) / 2.0, self.tube_diameter / MM_PER_M);
        let reynolds = self.air_velocity * diameter / air_kinematic_viscosity(film_temp);
        let (factor, exponent) = match reynolds {
            ..4.0 => (0.99, 0.305),
            ..50.0 => (0.86, 0.41),
            ..1000.0 => (0.59, 0.47),
            ..5000.0 => (0.665, 0.47),
            ..50_000.0 => (0.22, 0.60),
            _ => (0.026, 0.80),
        };
        let nusselt = self.angle_factor * factor * reynolds.powf(exponent);
        Convection { reynolds, coefficient: nusselt * air_conductivity_by_sutherland(film_temp) / diameter }
    }

    /// W/m².
    pub fn given_off(&self, sheath_temp: f64, air_temp: f64) -> f64 {
        self.radiation_factor * self.convection(sheath_temp, air_temp).coefficient * (sheath_temp - air_temp)
    }

    /// The steps between the ranges of Re can give two roots, so the bracket is part of the method.
    pub fn sheath_temp(&self, load: f64, air_temp: f64) -> Option<f64> {
        bisect(|sheath| self.given_off(sheath, air_temp) - load, air_temp, air_temp + GREATEST_EXCESS, 1e-4)
    }
}
