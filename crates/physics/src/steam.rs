//! Water and steam by IAPWS-IF97. Pressures are absolute, in Pa.
//!
//! `seuif97` reports a state outside its range as a negative number, so it is only asked for states inside.

use std::ops::RangeInclusive;

use seuif97::{OD, OH, OT};

use crate::constants::kelvin;

/// From the triple point to just below 350 °C at saturation, where the equations for liquid and steam end.
const PRESSURES: RangeInclusive<f64> = 612.0..=16.5e6;
const HOTTEST_STEAM: f64 = 800.0;
const PA_PER_MPA: f64 = 1e6;
/// Steam tables give enthalpies in kJ/kg; this module gives J/kg.
pub const J_PER_KJ: f64 = 1000.0;
/// The numbers of IF97's regions. Naming one keeps a state on the saturation line in the phase that was asked for.
const LIQUID_REGION: i32 = 1;
const STEAM_REGION: i32 = 2;

/// Water or steam at one pressure and temperature.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct State {
    /// J/kg.
    pub enthalpy: f64,
    /// kg/m³.
    pub density: f64,
}

/// °C. `None` outside 612 Pa to 16.5 MPa.
pub fn saturation_temp(pressure: f64) -> Option<f64> {
    PRESSURES.contains(&pressure).then(|| seuif97::px(pressure / PA_PER_MPA, 0.5, OT))
}

/// Water from 0 °C up to and including saturation.
pub fn liquid(pressure: f64, temperature: f64) -> Option<State> {
    (0.0..=saturation_temp(pressure)?).contains(&temperature).then(|| state(pressure, temperature, LIQUID_REGION))
}

/// Dry steam from saturation to 800 °C.
pub fn vapour(pressure: f64, temperature: f64) -> Option<State> {
    let temperatures = saturation_temp(pressure)?..=HOTTEST_STEAM;
    temperatures.contains(&temperature).then(|| state(pressure, temperature, STEAM_REGION))
}

/// Of liquid water against its vapour, N/m, by the IAPWS release; up to the critical point.
pub fn surface_tension(temperature: f64) -> f64 {
    const CRITICAL_TEMP: f64 = 647.096;
    let below_critical = 1.0 - kelvin(temperature) / CRITICAL_TEMP;
    0.2358 * below_critical.powf(1.256) * (1.0 - 0.625 * below_critical)
}

/// Of liquid water, Pa s, by Vogel's equation.
pub fn liquid_viscosity(temperature: f64) -> f64 {
    2.414e-5 * 10f64.powf(247.8 / (kelvin(temperature) - 140.0))
}

fn state(pressure: f64, temperature: f64, region: i32) -> State {
    let property = |id: i32| seuif97::pt(pressure / PA_PER_MPA, temperature, (id, region));
    State { enthalpy: property(OH) * J_PER_KJ, density: property(OD) }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::constants::celsius;

    fn assert_state(state: Option<State>, enthalpy: f64, volume: f64) {
        let state = state.unwrap();
        assert!((state.enthalpy / enthalpy - 1.0).abs() < 1e-8, "{state:?}");
        assert!((state.density * volume - 1.0).abs() < 1e-8, "{state:?}");
    }

    #[test]
    fn gives_the_check_values_of_the_formulation() {
        assert_state(liquid(3e6, celsius(300.0)), 115_331.273, 0.001_002_151_68);
        assert_state(liquid(3e6, celsius(500.0)), 975_542.239, 0.001_202_418_00);
        assert_state(vapour(3500.0, celsius(700.0)), 3_335_683.75, 92.301_589_8);
        assert!((saturation_temp(1e6).unwrap() - celsius(453.035_632)).abs() < 1e-6);
    }

    #[test]
    fn water_at_room_temperature_has_its_handbook_properties() {
        assert!((surface_tension(20.0) - 0.07274).abs() < 1e-5);
        assert!((liquid_viscosity(20.0) - 1.002e-3).abs() < 2e-6);
    }

    #[test]
    fn both_phases_exist_on_the_saturation_line() {
        let boiling = saturation_temp(101_325.0).unwrap();
        let latent_heat = vapour(101_325.0, boiling).unwrap().enthalpy - liquid(101_325.0, boiling).unwrap().enthalpy;
        assert!((latent_heat - 2_256_500.0).abs() < 200.0);
    }

    #[test]
    fn a_state_outside_the_range_or_in_the_other_phase_is_no_number() {
        for odd in [f64::NAN, f64::INFINITY, f64::NEG_INFINITY, -1.0, 1e300] {
            assert_eq!(saturation_temp(odd), None);
            assert_eq!([liquid(odd, 20.0), liquid(1e5, odd), vapour(odd, 400.0), vapour(1e5, odd)], [None; 4]);
        }
        assert_eq!([liquid(1e5, 100.0), vapour(1e5, 99.0)], [None; 2]);
    }

    #[test]
    fn no_error_code_comes_through_inside_the_range() {
        let mut random = fastrand::Rng::with_seed(97);
        let (low, high) = PRESSURES.into_inner();
        let between: Vec<f64> = (0..500).map(|_| low * (high / low).powf(random.f64())).collect();
        for pressure in between.into_iter().chain([low, high]) {
            let boiling = saturation_temp(pressure).unwrap();
            assert!((0.0..350.0).contains(&boiling), "{pressure} Pa");
            for share in [0.0, random.f64(), 1.0] {
                let water = liquid(pressure, boiling * share).unwrap();
                assert!((570.0..1010.0).contains(&water.density) && (-50.0..1.7e6).contains(&water.enthalpy));
                let steam = vapour(pressure, (boiling + (HOTTEST_STEAM - boiling) * share).min(HOTTEST_STEAM)).unwrap();
                assert!((1e-3..115.0).contains(&steam.density) && (2.5e6..4.2e6).contains(&steam.enthalpy));
            }
        }
    }
}
