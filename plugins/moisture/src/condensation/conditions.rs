//! The air on both sides of a construction, on the design day and in each month.

use heatsheet_building::{Climate, ConstructionKind, Requirements, Site};
use heatsheet_physics::interpolate;
use heatsheet_physics::moist_air::saturation_pressure;
use heatsheet_plugin::Column;
use heatsheet_plugin::prelude::*;

use super::climate::Weather;
use super::tables::{CheckRow, IndoorClimate};
use super::wall::Wall;

/// The customary Czech figure at -15 degC.
const DESIGN_OUTDOOR_HUMIDITY: f64 = 0.84;
/// By which a roof's surface is colder than the air over a month, K.
const ROOF_SKY_COOLING: f64 = 2.0;

/// Temperatures, and vapour pressures in Pa.
#[derive(Clone, Copy)]
pub struct Air {
    pub indoor_temp: f64,
    pub indoor_pressure: f64,
    pub outdoor_temp: f64,
    pub outdoor_pressure: f64,
}

impl Air {
    pub fn indoor_humidity(&self) -> f64 {
        self.indoor_pressure / saturation_pressure(self.indoor_temp)
    }
}

#[derive(Clone, Copy)]
pub struct Month {
    /// From 1.
    pub number: u32,
    /// Of the outdoor air, before sky cooling.
    pub mean_temp: f64,
    pub humidity: f64,
    pub air: Air,
}

pub struct Conditions(Air);

impl Conditions {
    /// None if an error has been reported.
    pub fn new(
        check: &Row<CheckRow>,
        faces_outdoors: bool,
        climate: &Climate,
        project: &Requirements,
        out: &mut Output,
    ) -> Option<Self> {
        let from_project = |column: Column<Requirements>| Source::Derived(column.label());
        let mut fill = |column, typed, fallback, source| out.assume(check.at(column), typed, fallback, source);
        let temp = fill(
            CheckRow::INDOOR_TEMP,
            check.indoor_temp,
            project.prevailing_temp,
            from_project(Requirements::PREVAILING_TEMP),
        );
        let humidity = fill(
            CheckRow::INDOOR_HUMIDITY,
            check.indoor_humidity,
            project.design_humidity,
            from_project(Requirements::DESIGN_HUMIDITY),
        );
        let (outdoor_temp, outdoor_humidity) =
            if faces_outdoors { outdoors(check, climate, out)? } else { typed_far_side(check, out)? };
        Some(Self(Air {
            indoor_temp: temp,
            indoor_pressure: humidity * saturation_pressure(temp),
            outdoor_temp,
            outdoor_pressure: outdoor_humidity * saturation_pressure(outdoor_temp),
        }))
    }

    pub fn design_day(&self) -> Air {
        self.0
    }

    /// From January to December.
    pub fn months(&self, weather: &Weather, check: &Row<CheckRow>, wall: &Wall, out: &mut Output) -> Vec<Month> {
        let sees_sky = matches!(wall.kind, ConstructionKind::Roof | ConstructionKind::SteepRoof) && !wall.is_ventilated;
        let (usual, source) = (if sees_sky { ROOF_SKY_COOLING } else { 0.0 }, text!("condensation.by-kind"));
        let sky_cooling =
            out.assume(check.at(CheckRow::SKY_COOLING), check.sky_cooling, usual, Source::Default(source));
        let month = |(&(mean_temp, humidity), number): (&(f64, f64), u32)| {
            let outdoor_pressure = humidity * saturation_pressure(mean_temp);
            let (indoor_temp, indoor_pressure) = self.indoors(check.indoor_climate, mean_temp, outdoor_pressure);
            let air = Air { indoor_temp, indoor_pressure, outdoor_temp: mean_temp - sky_cooling, outdoor_pressure };
            Month { number, mean_temp, humidity, air }
        };
        weather.0.iter().zip(1..).map(month).collect()
    }

    /// Temperature and vapour pressure.
    fn indoors(&self, climate: IndoorClimate, outdoor_temp: f64, outdoor_pressure: f64) -> (f64, f64) {
        let Air { indoor_temp, indoor_pressure, .. } = self.0;
        let with_excess = |in_frost: f64, in_summer: f64| {
            let excess = interpolate::linear(&[0.0, 20.0], &[in_frost, in_summer], outdoor_temp);
            (indoor_temp, (outdoor_pressure + excess).min(saturation_pressure(indoor_temp)))
        };
        let occupied = |more_humidity: f64| {
            let temp = (15.0 + outdoor_temp / 2.0).clamp(20.0, 25.0);
            let humidity = (0.45 + 0.01 * outdoor_temp).clamp(0.35, 0.65) + more_humidity;
            (temp, humidity * saturation_pressure(temp))
        };
        match climate {
            IndoorClimate::Fixed => (indoor_temp, indoor_pressure),
            IndoorClimate::Class1 => with_excess(270.0, 100.0),
            IndoorClimate::Class2 => with_excess(640.0, 100.0),
            IndoorClimate::Class3 => with_excess(810.0, 100.0),
            IndoorClimate::Class4 => with_excess(1080.0, 100.0),
            IndoorClimate::Class5 => with_excess(1360.0, 200.0),
            IndoorClimate::NormalOccupancy => occupied(0.0),
            IndoorClimate::HighOccupancy => occupied(0.05),
        }
    }
}

fn outdoors(check: &Row<CheckRow>, climate: &Climate, out: &mut Output) -> Option<(f64, f64)> {
    let Some(temp) = check.outdoor_temp.or_else(|| climate.outdoor_temp(out)) else {
        out.error(check.at(CheckRow::OUTDOOR_TEMP), text!("condensation.no-outdoor-temp"));
        return None;
    };
    let from_project = Source::Derived(Site::OUTDOOR_TEMP.label());
    let customary = Source::Default(text!("condensation.customary-humidity"));
    Some((
        out.assume(check.at(CheckRow::OUTDOOR_TEMP), check.outdoor_temp, temp, from_project),
        out.assume(check.at(CheckRow::OUTDOOR_HUMIDITY), check.outdoor_humidity, DESIGN_OUTDOOR_HUMIDITY, customary),
    ))
}

fn typed_far_side(check: &Row<CheckRow>, out: &mut Output) -> Option<(f64, f64)> {
    for column in
        [CheckRow::OUTDOOR_TEMP, CheckRow::OUTDOOR_HUMIDITY].into_iter().filter(|column| !check.is_typed(column))
    {
        out.error(check.at(column), text!("condensation.far-side-needed", column = column.label()));
    }
    check.outdoor_temp.zip(check.outdoor_humidity)
}
