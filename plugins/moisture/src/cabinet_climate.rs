//! Night cooling of a closed cabinet and the life of its desiccant, after Pisarev and Dovhaliuk (2001).

mod tables;
#[cfg(test)]
mod tests;

use heatsheet_physics::constants::SECONDS_PER_HOUR;
use heatsheet_physics::interpolate::evenly_spaced;
use heatsheet_physics::moist_air::{dew_point, dry_air_density, moisture_content, saturation_pressure};
use heatsheet_plugin::prelude::*;

use crate::parts::{needed, warn_if_off};
use tables::{Cabinet, CabinetResult};

pub struct CabinetClimate;

impl Method for CabinetClimate {
    fn spec() -> Spec {
        Spec::new("cabinet-climate").trigger::<Cabinet>().result::<CabinetResult>()
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        out.each(&input.rows::<Cabinet>()?, |cabinet, out| {
            warn_of_idle_cells(cabinet, out);
            let dew_point = dew_point(cabinet.vapour_pressure()).min(cabinet.air_temp);
            let mut result = CabinetResult { id: cabinet.id.clone(), dew_point, ..CabinetResult::default() };
            if let Some(mass) = cabinet.desiccant_mass
                && let Some([volume]) =
                    needed(cabinet, Cabinet::DESICCANT_MASS, [(Cabinet::VOLUME, cabinet.volume)], out)
            {
                add_desiccant(&mut result, cabinet, mass, volume);
            }
            if let Some(night_temp) = cabinet.night_temp {
                let night = Night::of(cabinet, night_temp, out).ok_or(Problem::Reported)?;
                night.add_to(&mut result, out);
                out.figure(night.chart(dew_point));
            }
            out.row(&result);
            Ok(())
        });
        Ok(())
    }
}

fn warn_of_idle_cells(cabinet: &Row<Cabinet>, out: &mut Output) {
    let of_night = [
        Cabinet::U_VALUE,
        Cabinet::SURFACE_AREA,
        Cabinet::DURATION,
        Cabinet::CABINET_MASS,
        Cabinet::CONTENTS_MASS,
        Cabinet::BUFFER_MASS,
        Cabinet::BUFFER_SPECIFIC_HEAT,
    ];
    warn_if_off(cabinet, Cabinet::NIGHT_TEMP, &of_night, out);
    warn_if_off(cabinet, Cabinet::CABINET_MASS, &[Cabinet::CABINET_SPECIFIC_HEAT], out);
    warn_if_off(cabinet, Cabinet::CONTENTS_MASS, &[Cabinet::CONTENTS_SPECIFIC_HEAT], out);
    let of_desiccant =
        [Cabinet::VOLUME, Cabinet::AIR_CHANGE_RATE, Cabinet::TARGET_HUMIDITY, Cabinet::DESICCANT_CAPACITY];
    warn_if_off(cabinet, Cabinet::DESICCANT_MASS, &of_desiccant, out);
}

impl Cabinet {
    fn vapour_pressure(&self) -> f64 {
        self.air_humidity * saturation_pressure(self.air_temp)
    }

    /// J/K.
    fn capacity_without_buffer(&self) -> f64 {
        self.cabinet_mass * self.cabinet_specific_heat + self.contents_mass * self.contents_specific_heat
    }
}

fn add_desiccant(result: &mut CabinetResult, cabinet: &Cabinet, mass: f64, volume: f64) {
    let Cabinet { air_temp, pressure, .. } = *cabinet;
    let content = |humidity: f64| moisture_content(humidity * saturation_pressure(air_temp), pressure);
    let drop = (content(cabinet.air_humidity) - content(cabinet.target_humidity)).max(0.0);
    let load = drop * volume * cabinet.air_change_rate * dry_air_density(air_temp, cabinet.vapour_pressure(), pressure);
    result.moisture_drop = Some(drop);
    result.moisture_load = Some(load);
    result.desiccant_life = (load > 0.0).then(|| mass * cabinet.desiccant_capacity / load);
}

struct Night<'a> {
    cabinet: &'a Row<Cabinet>,
    /// Of the room's temperature, K.
    fall: f64,
    /// W/K.
    conductance: f64,
    /// J/K.
    capacity: f64,
}

impl<'a> Night<'a> {
    /// `None` after reporting what is wrong.
    fn of(cabinet: &'a Row<Cabinet>, night_temp: f64, out: &mut Output) -> Option<Self> {
        let wall = needed(
            cabinet,
            Cabinet::NIGHT_TEMP,
            [(Cabinet::U_VALUE, cabinet.u_value), (Cabinet::SURFACE_AREA, cabinet.surface_area)],
            out,
        );
        let fall = cabinet.air_temp - night_temp;
        if fall <= 0.0 {
            let day = Text::quantity(cabinet.air_temp, "degC");
            out.error(cabinet.at(Cabinet::NIGHT_TEMP), text!("cabinet-climate.not-colder", day = day));
        }
        let capacity = cabinet.capacity_without_buffer() + cabinet.buffer_mass * cabinet.buffer_specific_heat;
        if capacity <= 0.0 {
            out.error(cabinet.at(Cabinet::CABINET_MASS), text!("cabinet-climate.no-mass"));
        }
        let [u_value, area] = wall.filter(|_| fall > 0.0 && capacity > 0.0)?;
        Some(Self { cabinet, fall, conductance: u_value * area, capacity })
    }

    fn add_to(&self, result: &mut CabinetResult, out: &mut Output) {
        let Self { cabinet, fall, conductance, capacity } = *self;
        let (seconds, margin) = (cabinet.duration * SECONDS_PER_HOUR, cabinet.air_temp - result.dew_point);
        let heat_loss = conductance * fall / 2.0;
        let (gradual, sudden) = (fall.min(heat_loss * seconds / capacity), self.sudden_drop(cabinet.duration));
        if gradual > fall / 2.0 {
            out.warn(cabinet.at(Cabinet::BUFFER_MASS), text!("cabinet-climate.light"));
        }
        let buffer_for = |capacity: f64| {
            let mass = (capacity - cabinet.capacity_without_buffer()).max(0.0) / cabinet.buffer_specific_heat;
            if margin >= fall { Some(0.0) } else { (cabinet.air_humidity < 1.0).then_some(mass) }
        };
        let check = |drop: f64, buffer: Option<f64>| {
            Check::that(drop <= margin).against(drop, margin, "K", 2).or_cure(|| match buffer {
                Some(mass) => text!("cabinet-climate.add-buffer", mass = Text::rounded(mass.ceil(), "kg", 0)),
                None => text!("cabinet-climate.dry-air"),
            })
        };
        result.heat_loss = Some(heat_loss);
        result.lost_energy = Some(heat_loss * cabinet.duration / 1000.0);
        result.temp_drop = Some(gradual);
        result.sudden_temp_drop = Some(sudden);
        result.end_humidity =
            Some((cabinet.vapour_pressure() / saturation_pressure(cabinet.air_temp - gradual)).min(1.0));
        result.required_buffer_mass = buffer_for(-conductance * seconds / (-margin / fall).ln_1p());
        result.gradual_ok = Some(check(gradual, buffer_for(heat_loss * seconds / margin)));
        result.sudden_ok = Some(check(sudden, result.required_buffer_mass));
    }

    fn sudden_drop(&self, hours: f64) -> f64 {
        -self.fall * (-self.conductance * hours * SECONDS_PER_HOUR / self.capacity).exp_m1()
    }

    fn chart(&self, dew_point: f64) -> Figure {
        let Cabinet { ref id, air_temp, duration, .. } = **self.cabinet;
        let label = text!("cabinet-climate.temperature");
        let chart = Chart::new(Axis::new(text!("cabinet-climate.time"), "h"), Axis::new(label.clone(), "degC"))
            .line(label, evenly_spaced(0.0, duration, 40).map(|hours| [hours, air_temp - self.sudden_drop(hours)]))
            .limit(Direction::Y, dew_point, CabinetResult::DEW_POINT.label());
        Figure::new("night-cooling", text!("cabinet-climate.chart", id = id), chart).about(id)
    }
}
