//! The readings of one zone, and the design state that they give.

use heatsheet_physics::moist_air::{dew_point, saturation_pressure};
use heatsheet_physics::statistics;
use heatsheet_plugin::Row;
use heatsheet_plugin::names::fold;
use indexmap::IndexMap;

use super::tables::{Hall, Reading, ZoneResult};

/// K. Saturated air misses its own dew point by less than this, which must not decide between two zones.
const ROUNDING: f64 = 1e-9;

pub struct Zone<'a> {
    pub name: &'a str,
    /// Never empty.
    readings: Vec<&'a Reading>,
}

/// In the order, and the spelling, of their first readings. Case, accents and spaces make no new zone.
pub fn group(readings: &[Row<Reading>]) -> Vec<Zone<'_>> {
    let mut zones = IndexMap::new();
    for reading in readings {
        let zone =
            zones.entry(fold(&reading.zone)).or_insert_with(|| Zone { name: &reading.zone, readings: Vec::new() });
        zone.readings.push(reading);
    }
    zones.into_values().collect()
}

impl Zone<'_> {
    pub fn design(&self, hall: &Hall) -> ZoneResult {
        let temp = self.quantile(|reading| reading.air_temp, hall.quantile);
        let humidity = self.quantile(|reading| reading.relative_humidity, hall.quantile);
        let pressure = humidity * saturation_pressure(temp);
        let min_surface_temp = dew_point(pressure / hall.max_surface_humidity);
        let margin = temp - min_surface_temp;
        // How far the surface falls below the air for each W/(m² K) of U-value.
        let cooling = |air_temp: f64| hall.surface_resistance * (air_temp - hall.outdoor_temp);
        let is_wet = |reading: &Reading, u_value: f64| {
            let surface_temp = reading.air_temp - u_value * cooling(reading.air_temp);
            surface_temp < dew_point(vapour_pressure(reading) / hall.max_surface_humidity)
        };
        ZoneResult {
            hall: hall.id.clone(),
            zone: self.name.to_owned(),
            count: self.readings.len(),
            mean_air_temp: self.mean(|reading| reading.air_temp),
            design_air_temp: temp,
            mean_humidity: self.mean(|reading| reading.relative_humidity),
            design_humidity: humidity,
            design_vapour_pressure: pressure,
            measured_vapour_pressure: self.quantile(vapour_pressure, hall.quantile),
            design_dew_point: dew_point(pressure),
            min_surface_temp,
            max_u_value: if margin > ROUNDING { margin / cooling(temp) } else { 0.0 },
            share_wet: hall.u_value.map(|u_value| self.mean(|reading| u8::from(is_wet(reading, u_value)).into())),
        }
    }

    /// `share` is from 0 to 1. Any other gives NaN, which the output refuses as it does an overflow.
    pub fn quantile(&self, value: fn(&Reading) -> f64, share: f64) -> f64 {
        statistics::quantile(&self.values(value), share).unwrap_or(f64::NAN)
    }

    fn mean(&self, value: impl Fn(&Reading) -> f64) -> f64 {
        self.values(value).iter().sum::<f64>() / self.readings.len() as f64
    }

    fn values(&self, value: impl Fn(&Reading) -> f64) -> Vec<f64> {
        self.readings.iter().copied().map(value).collect()
    }
}

fn vapour_pressure(reading: &Reading) -> f64 {
    reading.relative_humidity * saturation_pressure(reading.air_temp)
}
