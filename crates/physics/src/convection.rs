//! Heat transfer between a surface and the fluid and surroundings next to it. Coefficients are in W/(m² K).

use crate::constants::{GRAVITY, STEFAN_BOLTZMANN, ZERO_CELSIUS, kelvin};
use crate::moist_air::sea_level_density;

/// Dynamic viscosity of dry air in Pa s, by Sutherland's law.
pub fn air_viscosity(temperature: f64) -> f64 {
    let absolute = kelvin(temperature);
    1.458e-6 * absolute * absolute.sqrt() / (absolute + 110.4)
}

/// Kinematic viscosity of dry air at sea level, m²/s.
pub fn air_kinematic_viscosity(temperature: f64) -> f64 {
    air_viscosity(temperature) / sea_level_density(temperature)
}

/// Conductivity of dry air in W/(m K), by the formula of the U.S. Standard Atmosphere.
pub fn air_conductivity(temperature: f64) -> f64 {
    let absolute = kelvin(temperature);
    2.648e-3 * absolute * absolute.sqrt() / (absolute + 245.4 * 10f64.powf(-12.0 / absolute))
}

/// Conductivity of dry air in W/(m K), by Sutherland's law; within 1 % of [`air_conductivity`] up to 300 °C.
pub fn air_conductivity_by_sutherland(temperature: f64) -> f64 {
    let absolute = kelvin(temperature);
    0.0241 * (absolute / ZERO_CELSIUS).powf(1.5) * (ZERO_CELSIUS + 194.0) / (absolute + 194.0)
}

/// The Nusselt number of turbulent flow in a tube, after Dittus and Boelter.
pub fn turbulent_tube_nusselt(reynolds: f64, prandtl: f64) -> f64 {
    0.023 * reynolds.powf(0.8) * prandtl.powf(0.4)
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
        assert!((air_kinematic_viscosity(20.0) - 15.1e-6).abs() < 0.1e-6);
        assert!((air_conductivity(20.0) - 0.0257).abs() < 0.0002);
        assert!((air_conductivity_by_sutherland(300.0) / air_conductivity(300.0) - 1.0).abs() < 0.01);
        assert!((grashof(1.0, -1.0, 20.0, 15.1e-6) / 1.47e8 - 1.0).abs() < 0.01);
    }

    #[test]
    fn the_radiative_coefficient_gives_the_fourth_power_law() {
        let exact = 0.9 * (black_body(300.0) - black_body(10.0));
        assert!((radiative_coefficient(0.9, 300.0, 10.0) * 290.0 - exact).abs() < 1e-9);
    }
}
