//! Air and the water vapour in it. Relative humidity is a fraction; below 0 °C it refers to ice.

use crate::constants::kelvin;

/// Of dry air, J/(kg K).
pub const GAS_CONSTANT: f64 = 287.05;
/// Of air at room temperature, as usually rounded, J/(kg K).
pub const SPECIFIC_HEAT: f64 = 1005.0;
/// Of evaporation at 0 °C, J/kg.
pub const LATENT_HEAT: f64 = 2.501e6;

/// Water's molar mass over that of dry air.
const MOLAR_MASS_RATIO: f64 = 0.622;
const DRY_AIR_ENTHALPY_SLOPE: f64 = 1006.0;
const VAPOUR_ENTHALPY_SLOPE: f64 = 1860.0;

/// The saturation pressure at 0 °C, Pa, and the two pairs of Magnus coefficients that ISO 13788 uses.
const PRESSURE_AT_ZERO: f64 = 610.5;
const OVER_WATER: (f64, f64) = (17.269, 237.3);
const OVER_ICE: (f64, f64) = (21.875, 265.5);

/// Pa; over ice below 0 °C.
pub fn saturation_pressure(temp: f64) -> f64 {
    let (a, b) = if temp >= 0.0 { OVER_WATER } else { OVER_ICE };
    PRESSURE_AT_ZERO * (a * temp / (b + temp)).exp()
}

/// The temperature at which this vapour pressure saturates; the frost point below 0 °C.
pub fn dew_point(vapour_pressure: f64) -> f64 {
    let (a, b) = if vapour_pressure >= PRESSURE_AT_ZERO { OVER_WATER } else { OVER_ICE };
    let exponent = (vapour_pressure / PRESSURE_AT_ZERO).ln();
    b * exponent / (a - exponent)
}

/// The dew point over liquid water, also below 0 °C, with Sonntag's Magnus coefficients as in meteorology.
pub fn dew_point_over_water(temp: f64, relative_humidity: f64) -> f64 {
    let (a, b) = (17.62, 243.12);
    let exponent = relative_humidity.ln() + a * temp / (b + temp);
    b * exponent / (a - exponent)
}

/// kg of vapour per kg of dry air.
pub fn moisture_content(vapour_pressure: f64, pressure: f64) -> f64 {
    MOLAR_MASS_RATIO * vapour_pressure / (pressure - vapour_pressure)
}

/// The most vapour that a kg of dry air holds at this temperature, kg.
pub fn saturation_content(temp: f64, pressure: f64) -> f64 {
    moisture_content(saturation_pressure(temp), pressure)
}

/// Pa; the inverse of [`moisture_content`].
pub fn vapour_pressure(moisture_content: f64, pressure: f64) -> f64 {
    pressure * moisture_content / (MOLAR_MASS_RATIO + moisture_content)
}

/// J per kg of dry air, from dry air and liquid water at 0 °C.
pub fn enthalpy(temp: f64, moisture_content: f64) -> f64 {
    DRY_AIR_ENTHALPY_SLOPE * temp + moisture_content * (LATENT_HEAT + VAPOUR_ENTHALPY_SLOPE * temp)
}

/// The inverse of [`enthalpy`], with all the water as vapour.
pub fn temp_at_enthalpy(enthalpy: f64, moisture_content: f64) -> f64 {
    (enthalpy - LATENT_HEAT * moisture_content) / (DRY_AIR_ENTHALPY_SLOPE + VAPOUR_ENTHALPY_SLOPE * moisture_content)
}

/// kg of dry air in a m³ of moist air.
pub fn dry_air_density(temp: f64, vapour_pressure: f64, pressure: f64) -> f64 {
    (pressure - vapour_pressure) / (GAS_CONSTANT * kelvin(temp))
}

/// kg in a m³ of dry air at standard pressure, with pressure over gas constant rounded as in handbooks.
pub fn sea_level_density(temp: f64) -> f64 {
    353.0 / kelvin(temp)
}

/// kg of air and vapour together in a m³.
pub fn density(temp: f64, vapour_pressure: f64, pressure: f64) -> f64 {
    (pressure - (1.0 - MOLAR_MASS_RATIO) * vapour_pressure) / (GAS_CONSTANT * kelvin(temp))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::constants::STANDARD_PRESSURE;

    #[test]
    fn saturation_agrees_with_the_steam_and_ice_tables() {
        for (temp, tabled) in [(-20.0, 103.3), (0.0, 611.2), (20.0, 2339.0), (50.0, 12352.0)] {
            assert!((saturation_pressure(temp) / tabled - 1.0).abs() < 0.006, "at {temp}");
        }
    }

    #[test]
    fn each_inverse_returns_to_the_start() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..200 {
            let temp = -50.0 + 130.0 * random.f64();
            let content = saturation_content(temp, STANDARD_PRESSURE);
            assert!((dew_point(vapour_pressure(content, STANDARD_PRESSURE)) - temp).abs() < 1e-9);
            assert!((temp_at_enthalpy(enthalpy(temp, content), content) - temp).abs() < 1e-9);
            assert!((dew_point_over_water(temp, 1.0) - temp).abs() < 1e-9);
        }
    }

    #[test]
    fn moist_air_weighs_as_much_as_its_parts() {
        let (dry, whole) = (dry_air_density(20.0, 1200.0, 1e5), density(20.0, 1200.0, 1e5));
        assert!((dry * (1.0 + moisture_content(1200.0, 1e5)) - whole).abs() < 1e-12);
    }
}
