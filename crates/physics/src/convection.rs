//! Heat transfer between a surface and the fluid and surroundings next to it. Coefficients are in W/(m² K).

use crate::constants::{GRAVITY, STEFAN_BOLTZMANN, kelvin};

/// Dynamic viscosity of dry air in Pa s, by Sutherland's law.
pub fn air_viscosity(temperature: f64) -> f64 {
    let absolute = kelvin(temperature);
    1.458e-6 * absolute * absolute.sqrt() / (absolute + 110.4)
}

/// The Grashof number of a gas at `film_temp`, for a `difference` in K of either sign across `size`.
pub fn grashof(size: f64, difference: f64, film_temp: f64, kinematic_viscosity: f64) -> f64 {
    GRAVITY * size.powi(3) * difference.abs() / (kelvin(film_temp) * kinematic_viscosity.powi(2))
}

/// Radiation between a grey surface and its surroundings, for each kelvin between them.
pub fn radiative_coefficient(emissivity: f64, surface_temp: f64, surround_temp: f64) -> f64 {
    let (surface, surround) = (kelvin(surface_temp), kelvin(surround_temp));
    emissivity * STEFAN_BOLTZMANN * (surface * surface + surround * surround) * (surface + surround)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::constants::black_body;

    #[test]
    fn air_at_room_temperature_has_its_handbook_values() {
        assert!((air_viscosity(20.0) - 18.13e-6).abs() < 0.05e-6);
        assert!((grashof(1.0, -1.0, 20.0, 15.1e-6) / 1.47e8 - 1.0).abs() < 0.01);
    }

    #[test]
    fn the_radiative_coefficient_gives_the_fourth_power_law() {
        let exact = 0.9 * (black_body(300.0) - black_body(10.0));
        assert!((radiative_coefficient(0.9, 300.0, 10.0) * 290.0 - exact).abs() < 1e-9);
    }
}
