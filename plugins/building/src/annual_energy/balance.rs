//! One system's losses and gains over the season.

use heatsheet_plugin::prelude::*;

use super::building::{Building, Room};
use super::results::{Energy, RoomYear, SystemYear};
use super::systems::System;
use super::tables::SystemRow;
use super::weather::Weather;

const KWH_PER_WATT_DAY: f64 = 0.024;
/// October to April, for which the solar gains are worked out.
const SOLAR_SEASON_DAYS: f64 = 212.0;
/// Where the source's figures for houses begin.
const LEAST_SIMULTANEITY: f64 = 0.6;

/// A room's season; energies in kWh.
struct Season<'a> {
    room: &'a Room,
    degree_days: f64,
    loss: f64,
    gains: f64,
}

pub fn year(system: &System, building: &Building, out: &mut Output) -> (SystemYear, Vec<RoomYear>) {
    let simultaneity = simultaneity(system, building, out);
    let served = building.rooms.iter().filter(|room| system.serves(room));
    let seasons: Vec<Season<'_>> = served.map(|room| season(room, system, simultaneity)).collect();
    let sum = |part: &dyn Fn(&Season<'_>) -> f64| seasons.iter().map(part).sum::<f64>();
    let (loss, gains) = (sum(&|season| season.loss), sum(&|season| season.gains));
    let (floor_area, coefficient) =
        (sum(&|season| season.room.loss.floor_area), sum(&|season| season.room.coefficient));

    let utilisation = (system.credits_gains && loss > 0.0 && coefficient > 0.0).then(|| {
        let time_constant = building.heat_capacity * floor_area / (3600.0 * coefficient);
        gain_utilisation(gains / loss, time_constant)
    });
    let net = |loss: f64, gains: f64| (loss - utilisation.unwrap_or(0.0) * gains).max(0.0);
    let demand = net(loss, gains);
    // A sunny room cannot go below zero; what it has to spare lowers the others in proportion.
    let rooms_alone = sum(&|season| net(season.loss, season.gains));
    let scale = if rooms_alone > 0.0 { demand / rooms_alone } else { 0.0 };

    let room_year = |season: &Season<'_>| RoomYear {
        system: system.id.clone(),
        room: season.room.loss.id.clone(),
        heat_loss_coefficient: season.room.coefficient,
        degree_days: season.degree_days,
        season_loss: season.loss,
        gains: season.gains,
        energy: energy(system, scale * net(season.loss, season.gains), season.room.loss.floor_area, 0.0),
    };
    let design_load = sum(&|season| season.room.loss.design_load);
    let year = SystemYear {
        id: system.id.clone(),
        variant: system.variant().clone(),
        floor_area,
        heat_loss_coefficient: coefficient,
        simultaneity,
        season_loss: loss,
        gains,
        gain_utilisation: utilisation,
        efficiency: efficiency(system),
        energy: energy(system, demand, floor_area, system.fixed_cost),
        full_load_hours: (design_load > 0.0).then(|| 1000.0 * demand / design_load),
    };
    (year, seasons.iter().map(room_year).collect())
}

fn simultaneity(system: &System, building: &Building, out: &mut Output) -> f64 {
    if let Some(typed) = system.simultaneity {
        return typed;
    }
    let stands_in_for_gains = !system.credits_gains && !system.weather.is_published();
    let Some(share) = building.fabric_share.filter(|_| stands_in_for_gains) else { return 1.0 };
    let value = share.clamp(LEAST_SIMULTANEITY, 1.0);
    if let Some(cell) = system.at(SystemRow::SIMULTANEITY) {
        out.assumed(cell, &value, Source::Derived(text!("annual-energy.fabric-share")));
    }
    if share < LEAST_SIMULTANEITY {
        let warning = text!("annual-energy.ventilation-dominates", share = Text::rounded(share, "", 2), used = value);
        out.warn(system.at(SystemRow::CREDIT_GAINS), warning);
    }
    value
}

fn season<'a>(room: &'a Room, system: &System, simultaneity: f64) -> Season<'a> {
    let loss = &room.loss;
    let (degree_days, steady_watt_days, gains) = match system.weather {
        Weather::DegreeDays(published) => (published, 0.0, 0.0),
        Weather::Season { days, mean_temp } => {
            let next_door = system.neighbour_share * (loss.loss_to_neighbours + loss.loss_to_other_flats);
            let solar = room.solar_gain * (days / SOLAR_SEASON_DAYS).min(1.0);
            let internal = KWH_PER_WATT_DAY * system.internal_gains * loss.floor_area * days;
            (days * (loss.indoor_temp - mean_temp).max(0.0), days * (loss.loss_to_rooms + next_door), solar + internal)
        }
    };
    let reduction = simultaneity * system.setback * system.operating_factor;
    Season {
        room,
        degree_days,
        loss: KWH_PER_WATT_DAY * reduction * (room.coefficient * degree_days + steady_watt_days).max(0.0),
        gains: if system.credits_gains { gains } else { 0.0 },
    }
}

/// The share of gains that replaces heating, from their ratio to the losses and the time constant in hours.
pub fn gain_utilisation(ratio: f64, time_constant: f64) -> f64 {
    let exponent = 0.8 + time_constant / 30.0;
    if (ratio - 1.0).abs() < 1e-6 {
        exponent / (exponent + 1.0)
    } else if ratio < 1.0 {
        (1.0 - ratio.powf(exponent)) / (1.0 - ratio.powf(exponent + 1.0))
    } else {
        // The same expression, divided through so that it cannot overflow.
        let power = ratio.powf(-exponent);
        (1.0 - power) / (ratio - power)
    }
}

fn efficiency(system: &System) -> f64 {
    system.distribution_efficiency * system.control_efficiency * system.source_efficiency
}

fn energy(system: &System, heat_demand: f64, floor_area: f64, fixed_cost: f64) -> Energy {
    let delivered_energy = system.buys_energy.then(|| heat_demand / efficiency(system));
    Energy {
        heat_demand,
        specific_demand: heat_demand / floor_area,
        delivered_energy,
        annual_cost: delivered_energy.zip(system.energy_price).map(|(energy, price)| energy * price + fixed_cost),
        annual_co2: delivered_energy.zip(system.co2_factor).map(|(energy, factor)| energy * factor),
    }
}
