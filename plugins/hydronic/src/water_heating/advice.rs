//! The errors in a system's row, and the warnings on it.

use heatsheet_building::idle;
use heatsheet_plugin::prelude::*;

use super::DISINFECTION_TEMP;
use super::results::SystemResult;
use super::tables::System;
use super::uses::WaterUse;

/// A loop that leaves the cylinder cooler than this comes back at a temperature where legionella grows, degC.
const LEAST_LOOP_TEMP: f64 = 55.0;
/// Hotter water scalds within seconds, and drops its lime, degC.
const SCALDING_TEMP: f64 = 60.0;
/// A cylinder of more busy days' water than this stands stale.
const MOST_DAYS_STORED: f64 = 3.0;
/// No label shows less, W; such a figure is that of a data sheet in kWh a day.
const LEAST_LABEL_LOSS: f64 = 5.0;

pub fn check(system: &Row<System>, out: &mut Output) -> Result<(), Problem> {
    let has_no_demand = system.persons.is_none() && system.bedrooms.is_none() && system.daily_volume.is_none();
    let has_stray_bedrooms = system.bedrooms.is_some() && system.r#use != WaterUse::House;
    out.require([
        has_no_demand.then(|| system.error(System::PERSONS, text!("water-heating.no-demand"))),
        has_stray_bedrooms
            .then(|| system.error(System::BEDROOMS, text!("water-heating.stray-bedrooms", water_use = system.r#use))),
    ])
}

pub fn review(system: &Row<System>, result: &SystemResult, out: &mut Output) {
    if result.store_temp > SCALDING_TEMP {
        let temp = Text::beyond(result.store_temp, SCALDING_TEMP, "degC", 0);
        out.warn(system.at(System::STORE_TEMP), text!("water-heating.scalding", temp = temp));
    }
    out.overridden(system, &[System::PERSONS, System::BEDROOMS, System::VOLUME_PER_PERSON], System::DAILY_VOLUME);
    if result.cylinder_volume > 0.0 {
        review_hygiene(system, result, out);
        review_cylinder_cells(system, result, out);
    } else {
        review_instantaneous(system, out);
    }
    review_loop_cells(system, result, out);
}

fn review_hygiene(system: &Row<System>, result: &SystemResult, out: &mut Output) {
    if result.store_temp < DISINFECTION_TEMP && system.disinfections == 0 {
        let temp = Text::beyond(result.store_temp, DISINFECTION_TEMP, "degC", 0);
        out.warn(system.at(System::DISINFECTIONS), text!("water-heating.never-disinfected", temp = temp));
    }
    if result.store_temp < LEAST_LOOP_TEMP && system.circulates() {
        let temp = Text::beyond(result.store_temp, LEAST_LOOP_TEMP, "degC", 0);
        out.warn(system.at(System::STORE_TEMP), text!("water-heating.cool-loop", temp = temp));
    }
    if result.cylinder_volume > MOST_DAYS_STORED * result.daily_volume {
        let (volume, daily) = (Text::quantity(result.cylinder_volume, "l"), Text::quantity(result.daily_volume, "l"));
        out.warn(system.at(System::CYLINDER_VOLUME), text!("water-heating.stale", volume = volume, daily = daily));
    }
}

fn review_cylinder_cells(system: &Row<System>, result: &SystemResult, out: &mut Output) {
    out.overridden(system, &[System::ENERGY_CLASS], System::STANDING_LOSS);
    out.idle(system, &[System::PEAK_FLOW], System::CYLINDER_VOLUME, &text!("water-heating.has-cylinder"));
    // A typed 0 says what is so.
    if result.store_temp >= DISINFECTION_TEMP && system.disinfections > 0 {
        out.idle(system, &[System::DISINFECTIONS], System::STORE_TEMP, &text!("water-heating.hot-anyway"));
    }
    if let Some(loss) = system.standing_loss.filter(|&loss| loss > 0.0 && loss < LEAST_LABEL_LOSS) {
        let warning = text!("water-heating.loss-in-kwh", loss = Text::quantity(loss, "W"));
        out.warn(system.at(System::STANDING_LOSS), warning);
    }
}

fn review_instantaneous(system: &Row<System>, out: &mut Output) {
    if system.r#use != WaterUse::House && !system.is_typed(System::PEAK_FLOW) {
        let flow = Text::quantity(system.peak_flow, "l/min");
        out.warn(system.at(System::PEAK_FLOW), text!("water-heating.one-shower", flow = flow));
    }
    let mut of_cylinder = vec![System::STORED_SHARE, System::RECOVERY_TIME, System::ENERGY_CLASS];
    // A typed 0 says what is so.
    if system.standing_loss != Some(0.0) {
        of_cylinder.push(System::STANDING_LOSS);
    }
    if system.disinfections > 0 {
        of_cylinder.push(System::DISINFECTIONS);
    }
    if !system.circulates() {
        of_cylinder.push(System::STORE_TEMP);
    }
    out.idle(system, &of_cylinder, System::CYLINDER_VOLUME, &text!("water-heating.no-cylinder"));
}

fn review_loop_cells(system: &Row<System>, result: &SystemResult, out: &mut Output) {
    if system.circulates() {
        return;
    }
    let mut of_loop = vec![System::PIPE_LOSS];
    if system.circulation_hours > 0.0 {
        of_loop.push(System::CIRCULATION_HOURS);
    }
    if system.circulation_length.is_none() {
        idle::warn_without(system, &of_loop, System::CIRCULATION_LENGTH, out);
    } else {
        out.idle(system, &of_loop, System::CIRCULATION_LENGTH, &text!("water-heating.no-circulation"));
    }
    if result.standing_power == 0.0 {
        out.idle(system, &[System::AMBIENT_TEMP], System::CYLINDER_VOLUME, &text!("water-heating.nothing-cools"));
    }
}
