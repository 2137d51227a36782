//! The air on both sides of a construction, on the design day and in each month.

use heatsheet_building::{Climate, ConstructionKind, Requirements, Site};
use heatsheet_physics::interpolate;
use heatsheet_physics::moist_air::saturation_pressure;
use heatsheet_plugin::Column;
use heatsheet_plugin::prelude::*;

use super::climate::Weather;
use super::tables::{CheckRow, IndoorClimate, MonthRow};
use super::wall::Wall;

/// The customary Czech figure at -15 degC.
const DESIGN_OUTDOOR_HUMIDITY: f64 = 0.84;
/// By which a roof's surface is colder than the air over a month, K.
const ROOF_SKY_COOLING: f64 = 2.0;
/// A temperature this near to the project's frost, but for its sign, has likely lost a minus, K.
const NEAR_DESIGN_TEMP: f64 = 3.0;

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
        if weather.is_typed_indoors() {
            out.unused_defaults(check, &[CheckRow::INDOOR_CLIMATE]);
            if check.is_typed(CheckRow::INDOOR_CLIMATE) {
                let note = text!("condensation.months-win", sheet = Text::table(MonthRow::KEY));
                out.note(check.at(CheckRow::INDOOR_CLIMATE), note);
            }
        }
        weather.0.iter().map(|month| self.month(month, check.indoor_climate, sky_cooling)).collect()
    }

    /// The month's own indoor cells win over `climate`.
    fn month(&self, month: &MonthRow, climate: IndoorClimate, sky_cooling: f64) -> Month {
        let mean_temp = month.outdoor_temp;
        let outdoor_pressure = month.outdoor_humidity * saturation_pressure(mean_temp);
        let indoor_temp = month.indoor_temp.unwrap_or(match climate {
            IndoorClimate::NormalOccupancy | IndoorClimate::HighOccupancy => (15.0 + mean_temp / 2.0).clamp(20.0, 25.0),
            _ => self.0.indoor_temp,
        });
        let saturation = saturation_pressure(indoor_temp);
        let indoor_pressure = match month.indoor_humidity.map_or(self.vapour(climate, mean_temp), Vapour::Humidity) {
            Vapour::Humidity(humidity) => humidity * saturation,
            Vapour::Excess(excess) => (outdoor_pressure + excess).min(saturation),
        };
        let air = Air { indoor_temp, indoor_pressure, outdoor_temp: mean_temp - sky_cooling, outdoor_pressure };
        Month { number: month.month, mean_temp, humidity: month.outdoor_humidity, air }
    }

    fn vapour(&self, climate: IndoorClimate, outdoor_temp: f64) -> Vapour {
        let excess = |in_frost: f64, in_summer: f64| {
            Vapour::Excess(interpolate::linear(&[0.0, 20.0], &[in_frost, in_summer], outdoor_temp))
        };
        let when_occupied = (0.45 + 0.01 * outdoor_temp).clamp(0.35, 0.65);
        match climate {
            IndoorClimate::Fixed => Vapour::Humidity(self.0.indoor_humidity()),
            IndoorClimate::Class1 => excess(270.0, 100.0),
            IndoorClimate::Class2 => excess(640.0, 100.0),
            IndoorClimate::Class3 => excess(810.0, 100.0),
            IndoorClimate::Class4 => excess(1080.0, 100.0),
            IndoorClimate::Class5 => excess(1360.0, 200.0),
            IndoorClimate::NormalOccupancy => Vapour::Humidity(when_occupied),
            IndoorClimate::HighOccupancy => Vapour::Humidity(when_occupied + 0.05),
        }
    }
}

/// How damp the indoor air is.
enum Vapour {
    /// Relative.
    Humidity(f64),
    /// Its pressure above that outdoors, Pa.
    Excess(f64),
}

fn outdoors(check: &Row<CheckRow>, climate: &Climate, out: &mut Output) -> Option<(f64, f64)> {
    let Some(temp) = check.outdoor_temp.or_else(|| climate.outdoor_temp(out)) else {
        out.error(check.at(CheckRow::OUTDOOR_TEMP), text!("condensation.no-outdoor-temp"));
        return None;
    };
    warn_of_forgotten_minus(check, climate, out);
    let from_project = Source::Derived(Site::OUTDOOR_TEMP.label());
    let customary = Source::Default(text!("condensation.customary-humidity"));
    Some((
        out.assume(check.at(CheckRow::OUTDOOR_TEMP), check.outdoor_temp, temp, from_project),
        out.assume(check.at(CheckRow::OUTDOOR_HUMIDITY), check.outdoor_humidity, DESIGN_OUTDOOR_HUMIDITY, customary),
    ))
}

/// Other warm days are left alone, since a construction may be checked for summer too.
fn warn_of_forgotten_minus(check: &Row<CheckRow>, climate: &Climate, out: &mut Output) {
    if let (Some(typed), Some(design)) = (check.outdoor_temp, climate.outdoor_temp(&mut Output::default()))
        && typed > 0.0
        && design < 0.0
        && (typed + design).abs() <= NEAR_DESIGN_TEMP
    {
        let [typed, meant] = [typed, -typed].map(|temp| Text::quantity(temp, "degC"));
        out.warn(check.at(CheckRow::OUTDOOR_TEMP), text!("building.forgotten-minus", typed = typed, meant = meant));
    }
}

fn typed_far_side(check: &Row<CheckRow>, out: &mut Output) -> Option<(f64, f64)> {
    for column in
        [CheckRow::OUTDOOR_TEMP, CheckRow::OUTDOOR_HUMIDITY].into_iter().filter(|column| !check.is_typed(column))
    {
        out.error(check.at(column), text!("condensation.far-side-needed", column = column.label()));
    }
    check.outdoor_temp.zip(check.outdoor_humidity)
}
