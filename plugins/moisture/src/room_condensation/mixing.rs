//! Two streams of moist air that mix, and the fog that falls out.

use heatsheet_physics::moist_air::{
    dew_point, enthalpy, moisture_content, saturation_content, saturation_pressure, temp_at_enthalpy, vapour_pressure,
};
use heatsheet_physics::roots::bisect;

/// J/(kg K).
const WATER_SPECIFIC_HEAT: f64 = 4186.0;
/// kg/kg; less than this beyond saturation is rounding.
const TRACE: f64 = 1e-12;

#[derive(Clone, Copy)]
pub struct AirState {
    pub temp: f64,
    /// kg/kg.
    pub moisture: f64,
}

impl AirState {
    pub fn new(temp: f64, relative_humidity: f64, pressure: f64) -> Self {
        Self { temp, moisture: moisture_content(relative_humidity * saturation_pressure(temp), pressure) }
    }
}

#[derive(Clone, Copy)]
pub struct Mixing {
    pub warm: AirState,
    pub cold: AirState,
    pub pressure: f64,
}

pub struct Mixture {
    pub temp: f64,
    /// kg/kg.
    pub fog: f64,
}

impl Mixing {
    pub fn at(&self, cold_share: f64) -> Option<Mixture> {
        let mixed = |of: fn(AirState) -> f64| (1.0 - cold_share) * of(self.warm) + cold_share * of(self.cold);
        let (moisture, heat) = (mixed(|air| air.moisture), mixed(|air| enthalpy(air.temp, air.moisture)));
        let fog_at = |temp| moisture - saturation_content(temp, self.pressure);
        let clear_temp = temp_at_enthalpy(heat, moisture);
        if fog_at(clear_temp) <= TRACE {
            return Some(Mixture { temp: clear_temp, fog: 0.0 });
        }
        // The fog's latent heat warms the mixture, at most to its dew point.
        let imbalance =
            |temp| enthalpy(temp, moisture - fog_at(temp)) + WATER_SPECIFIC_HEAT * temp * fog_at(temp) - heat;
        let temp = bisect(imbalance, clear_temp, dew_point(vapour_pressure(moisture, self.pressure)), 1e-9)?;
        Some(Mixture { temp, fog: fog_at(temp).max(0.0) })
    }

    /// Over all whole per cents of cold air.
    pub fn worst_fog(&self) -> Option<f64> {
        (1..100).try_fold(0.0, |worst: f64, share| Some(worst.max(self.at(f64::from(share) / 100.0)?.fog)))
    }

    /// The warm air's relative humidity up to which no share of cold air makes fog.
    pub fn highest_clear_humidity(&self) -> f64 {
        let side = |humidity| {
            let mixing = Self { warm: AirState::new(self.warm.temp, humidity, self.pressure), ..*self };
            if mixing.worst_fog() == Some(0.0) { -1.0 } else { 1.0 }
        };
        bisect(side, 0.0, 1.0, 1e-4).unwrap_or(0.0)
    }
}
