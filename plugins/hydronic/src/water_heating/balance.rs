//! The heat and the power of one system: what is drawn, what is stored and what is lost.

use heatsheet_plugin::Column;
use heatsheet_plugin::prelude::*;

use super::cylinder;
use super::results::SystemResult;
use super::tables::System;
use super::{DISINFECTION_TEMP, TIE, W_PER_KW};
use crate::fluid::WATER_HEAT_CAPACITY;

/// kWh/(l K).
const WATER_HEAT: f64 = WATER_HEAT_CAPACITY / 3_600_000.0;
const MINUTES_PER_HOUR: f64 = 60.0;
const HOURS_PER_DAY: f64 = 24.0;
const KWH_PER_WATT_DAY: f64 = 0.024;
const KWH_PER_WATT_YEAR: f64 = 8.76;
/// Of the water at a shower, degC.
const MIXED_TEMP: f64 = 40.0;
/// A label's standing loss holds at this much above the room, K.
const LABEL_EXCESS: f64 = 45.0;
/// Up to this many litres a day the users are so few that all may draw at once.
const DRAWN_AT_ONCE: f64 = 400.0;

/// What is drawn at the taps.
struct Demand {
    persons: Option<f64>,
    /// On a busy day, l.
    daily_volume: f64,
    /// On a busy day, kWh.
    daily_heat: f64,
    /// In a year, kWh.
    useful_heat: f64,
}

struct Cylinder {
    /// l.
    volume: f64,
    /// l.
    required_volume: f64,
    /// That replaces the stored share in the time allowed, W.
    recovery_power: f64,
    /// W.
    standing_power: f64,
}

/// The row must have persons, bedrooms or a daily volume.
pub fn of(system: &Row<System>, out: &mut Output) -> SystemResult {
    let demand = demand(system, out);
    let has_cylinder = system.cylinder_volume != Some(0.0);
    let usual_temp = system.r#use.habits().store_temp;
    let store_temp = if has_cylinder || system.circulates() {
        or_usual(system, System::STORE_TEMP, system.store_temp, usual_temp, out)
    } else {
        system.store_temp.unwrap_or(usual_temp)
    };
    let cylinder = has_cylinder.then(|| size_cylinder(system, &demand, store_temp, out));
    let volume = cylinder.as_ref().map_or(0.0, |cylinder| cylinder.volume);
    let stored_heat = WATER_HEAT * volume * (store_temp - system.cold_temp);

    let standing_power = cylinder.as_ref().map_or(0.0, |cylinder| cylinder.standing_power);
    let loop_coefficient = system.circulation_length.unwrap_or(0.0) * system.pipe_loss;
    let circulation_power =
        loop_coefficient * (store_temp - system.ambient_temp) * system.circulation_hours / HOURS_PER_DAY;
    let extra_loss = extra_loss(system, has_cylinder, out);
    let drawn_power = demand.daily_heat / KWH_PER_WATT_DAY;
    let loss_power = standing_power + circulation_power + extra_loss * drawn_power;

    let mean_power = drawn_power + loss_power;
    let peak = cylinder.as_ref().map_or_else(|| instantaneous_power(system), |cylinder| cylinder.recovery_power);
    let required_power = (peak + loss_power).max(mean_power);

    let standing_heat = KWH_PER_WATT_YEAR * standing_power;
    let pipe_heat = KWH_PER_WATT_YEAR * circulation_power + extra_loss * demand.useful_heat;
    let annual_heat = demand.useful_heat + standing_heat + pipe_heat;
    let one_disinfection = WATER_HEAT * volume * (DISINFECTION_TEMP - store_temp).max(0.0);
    SystemResult {
        id: system.id.clone(),
        cylinder_volume: volume,
        mean_power,
        required_power,
        annual_heat,
        large_enough: cylinder.as_ref().map(|cylinder| large_enough(system, cylinder)),
        powerful_enough: system.heater_power.map(|power| powerful_enough(power, required_power)),
        persons: demand.persons,
        daily_volume: demand.daily_volume,
        daily_heat: demand.daily_heat,
        cold_temp: system.cold_temp,
        store_temp,
        required_volume: cylinder.as_ref().map(|cylinder| cylinder.required_volume),
        mixed_volume: volume * (store_temp - system.cold_temp) / (MIXED_TEMP - system.cold_temp),
        stored_heat,
        heater_power: system.heater_power,
        reheat_time: has_cylinder.then(|| W_PER_KW * stored_heat / system.heater_power.unwrap_or(required_power)),
        standing_power,
        circulation_power,
        loss_power,
        useful_heat: demand.useful_heat,
        standing_heat,
        pipe_heat,
        disinfection_heat: (f64::from(system.disinfections) * one_disinfection).min(annual_heat),
    }
}

/// The typed value, or else the one that is usual for the system's use, which the report then lists.
fn or_usual(system: &Row<System>, column: Column<System>, typed: Option<f64>, usual: f64, out: &mut Output) -> f64 {
    let source = Source::Default(text!("water-heating.usual", water_use = system.r#use));
    out.assume(system.at(column), typed, usual, source)
}

fn demand(system: &Row<System>, out: &mut Output) -> Demand {
    let habits = system.r#use.habits();
    let (persons, daily_volume, present_volume) = if let Some(typed) = system.daily_volume {
        (None, typed, typed)
    } else {
        let source = Source::Default(text!("water-heating.usual-volume", water_use = system.r#use));
        let each = out.assume(
            system.at(System::VOLUME_PER_PERSON),
            system.volume_per_person,
            habits.volume_per_person,
            source,
        );
        // The cylinder must serve the next family too, but the year's heat is that of those who live there now.
        let by_bedrooms = system.bedrooms.map_or(0.0, |bedrooms| f64::from(bedrooms + 1));
        let design_persons = system.persons.unwrap_or(0.0).max(by_bedrooms);
        (Some(design_persons), design_persons * each, system.persons.unwrap_or(design_persons) * each)
    };
    let mean_use = or_usual(system, System::MEAN_USE, system.mean_use, habits.mean_use, out);
    let days = or_usual(system, System::DAYS, system.days, habits.days, out);
    let heat_per_litre = WATER_HEAT * (system.volume_temp - system.cold_temp);
    Demand {
        persons,
        daily_volume,
        daily_heat: heat_per_litre * daily_volume,
        useful_heat: heat_per_litre * mean_use * present_volume * days,
    }
}

fn size_cylinder(system: &Row<System>, demand: &Demand, store_temp: f64, out: &mut Output) -> Cylinder {
    let habits = system.r#use.habits();
    let usual_share = (DRAWN_AT_ONCE / demand.daily_volume).sqrt().min(1.0).max(habits.least_share);
    let source = Source::Derived(text!("water-heating.share-by-volume"));
    let share = out.assume(system.at(System::STORED_SHARE), system.stored_share, usual_share, source);
    let heat_to_store = share * demand.daily_heat;
    let required_volume = heat_to_store / (WATER_HEAT * (store_temp - system.cold_temp));

    let size = cylinder::size_for(required_volume, system.r#use);
    let source = Source::Derived(text!("water-heating.next-size"));
    let volume = out.assume(system.at(System::CYLINDER_VOLUME), system.cylinder_volume, size, source);

    let allowed_loss = system.energy_class.standing_loss(volume);
    let source = Source::LookedUp(text!("water-heating.by-class", class = system.energy_class));
    let standing_loss = out.assume(system.at(System::STANDING_LOSS), system.standing_loss, allowed_loss, source);
    let recovery_time = or_usual(system, System::RECOVERY_TIME, system.recovery_time, habits.recovery_time, out);
    Cylinder {
        volume,
        required_volume,
        recovery_power: W_PER_KW * heat_to_store / recovery_time,
        standing_power: standing_loss * (store_temp - system.ambient_temp) / LABEL_EXCESS,
    }
}

/// The usual share stands in for a loop that is not described.
fn extra_loss(system: &Row<System>, has_cylinder: bool, out: &mut Output) -> f64 {
    if has_cylinder && system.circulation_length.is_none() {
        return or_usual(system, System::EXTRA_LOSS, system.extra_loss, system.r#use.habits().extra_loss, out);
    }
    let source = Source::Default(text!("water-heating.no-extra-loss"));
    out.assume(system.at(System::EXTRA_LOSS), system.extra_loss, 0.0, source)
}

/// That heats the peak flow as it runs, W.
fn instantaneous_power(system: &System) -> f64 {
    W_PER_KW * MINUTES_PER_HOUR * WATER_HEAT * system.peak_flow * (MIXED_TEMP - system.cold_temp)
}

fn large_enough(system: &System, cylinder: &Cylinder) -> Check {
    let size = Text::rounded(cylinder::size_for(cylinder.required_volume, system.r#use), "l", 0);
    Check::that(cylinder.volume >= cylinder::least_volume(cylinder.required_volume))
        .against(cylinder.volume, cylinder.required_volume, "l", 0)
        .or_cure(|| text!("water-heating.larger-cylinder", volume = size))
}

fn powerful_enough(power: f64, required: f64) -> Check {
    // Rounded up, so that the power that the cure names does pass.
    let enough = (required - TIE).ceil();
    Check::that(power >= required - TIE)
        .against(power, enough, "W", 0)
        .or_cure(|| text!("water-heating.stronger-heater", power = Text::rounded(enough, "W", 0)))
}
