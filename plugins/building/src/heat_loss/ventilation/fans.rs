//! The air that fans bring into a room, from outdoors or from the zone's other rooms.

use heatsheet_building::{Project, Room};
use heatsheet_plugin::prelude::*;

use super::air::{RoomAir, ZoneAir};
use super::zone::{Zone, envelope_area, surplus};
use crate::heat_loss::model::{AIR_HEAT_CAPACITY, Heated};

/// The flows that do not depend on the edition.
pub fn flows(zone: &Zone, out: &mut Output) -> ZoneAir {
    warn_of_imbalance(zone, out);
    let supply_temp = supply_temp(zone, out);
    // Rounding error must not stop a balanced room from giving air.
    let givers_temp = mean_air_temp(zone, |space| if surplus(space) <= 1e-9 { space.volume } else { 0.0 });
    let rooms = zone.spaces.iter().map(|space| room_air(zone, space, supply_temp, givers_temp, out));
    ZoneAir { rooms: rooms.collect(), supply_temp, ..ZoneAir::default() }
}

/// `givers_temp` is that of the rooms which pass air on to the others, if there are any.
fn room_air(
    zone: &Zone,
    space: &Heated,
    supply_temp: Option<f64>,
    givers_temp: Option<f64>,
    out: &mut Output,
) -> RoomAir {
    let (row, air_temp) = (space.row, space.air_temp());
    let drawn = givers_temp.map_or(0.0, |_| surplus(space).max(0.0));
    let transfer_air = row.transfer_air.unwrap_or(drawn);
    let usual_temp = givers_temp.unwrap_or(air_temp);
    let transfer_temp = row.transfer_temp.unwrap_or(usual_temp);
    if transfer_air > 0.0 {
        out.assume(row.at(Room::TRANSFER_AIR), row.transfer_air, drawn, Source::Derived(text!("heat-loss.drawn-in")));
        let source = Source::Derived(text!("heat-loss.givers-mean"));
        out.assume(row.at(Room::TRANSFER_TEMP), row.transfer_temp, usual_temp, source);
    }
    let supplied = supply_temp.map_or(0.0, |temp| row.supply_air * (air_temp - temp));
    RoomAir {
        envelope_area: envelope_area(zone.building, space),
        minimum_air: space.air_changes * space.volume,
        transfer_air,
        fan_loss: AIR_HEAT_CAPACITY * (supplied + transfer_air * (air_temp - transfer_temp)),
        ..RoomAir::default()
    }
}

/// None if no air is supplied.
fn supply_temp(zone: &Zone, out: &mut Output) -> Option<f64> {
    if zone.sum(|space| space.row.supply_air) <= 0.0 {
        return None;
    }
    let (project, outdoor) = (zone.building.project, zone.building.outdoor_temp);
    let extract_temp = mean_air_temp(zone, |space| space.row.extract_air).unwrap_or(outdoor);
    let recovered = outdoor + project.heat_recovery * (extract_temp - outdoor);
    let source = Source::Derived(text!("heat-loss.after-recovery"));
    Some(out.assume(project.at(Project::SUPPLY_TEMP), project.supply_temp, recovered, source))
}

fn mean_air_temp(zone: &Zone, weight: impl Fn(&Heated) -> f64) -> Option<f64> {
    let total = zone.sum(&weight);
    (total > 0.0).then(|| zone.sum(|space| weight(space) * space.air_temp()) / total)
}

fn warn_of_imbalance(zone: &Zone, out: &mut Output) {
    let (supply, extract) = (zone.sum(|space| space.row.supply_air), zone.sum(|space| space.row.extract_air));
    let project = zone.building.project;
    let is_recovered = project.heat_recovery > 0.0 && project.supply_temp.is_none();
    let (column, warning) = if extract - supply > zone.sum(|space| space.volume) {
        (
            Room::EXTRACT_AIR,
            text!("heat-loss.strong-extract", zone = zone.label(), flow = Text::rounded(extract - supply, "m3/h", 0)),
        )
    } else if is_recovered && supply > 1.2 * extract {
        (Room::SUPPLY_AIR, text!("heat-loss.unbalanced-recovery", zone = zone.label()))
    } else {
        return;
    };
    let flow = |space: &Heated| if column == Room::EXTRACT_AIR { space.row.extract_air } else { space.row.supply_air };
    let strongest = zone.spaces.iter().max_by(|a, b| flow(a).total_cmp(&flow(b)));
    out.warn(strongest.map(|space| space.row.at(column)), warning);
}
