//! Infiltration after EN 12831-1:2017: the zone's leakage, shared among its rooms by their envelope.

use std::collections::HashSet;

use heatsheet_building::{FarSide, Project, Room, WindShielding};
use heatsheet_plugin::prelude::*;

use super::air::{RoomAir, ZoneAir};
use super::zone::Zone;
use crate::heat_loss::model::Space;

/// Completes each room's flows.
pub fn add(zone: &Zone, air: &mut ZoneAir, out: &mut Output) {
    let project = zone.building.project;
    let outside = zone.spaces.iter().flat_map(|space| &space.faces).filter(|face| face.link.leads_to(FarSide::Outside));
    let facades: HashSet<_> = outside.map(|face| face.side).filter(|side| side.is_wall()).collect();
    let has_cross_draught = facades.len() > 1;
    let (usual, source) = (flow_factor(zone, has_cross_draught), Source::Default(text!("heat-loss.by-exposure")));
    let factor = out.assume(project.at(Project::VOLUME_FLOW_FACTOR), project.volume_flow_factor, usual, source);

    // Inlets are rated at 4 Pa, and leaks at 50.
    let leakage = |space: &Space, room: &RoomAir| {
        zone.tightness.permeability * room.envelope_area + space.row.inlet_air * (50.0_f64 / 4.0).powf(0.67)
    };
    let all_leakage: f64 = zone.spaces.iter().zip(&air.rooms).map(|(space, room)| leakage(space, room)).sum();
    let surplus = zone.surplus();
    let (mut wind, mut total) = (0.0, 0.0);
    if all_leakage > 0.0 {
        let damping = if has_cross_draught { 8.0 } else { 12.0 };
        wind = all_leakage * factor / (1.0 + damping / factor * (surplus / all_leakage).powi(2));
        total = surplus.max(0.0) + wind;
    } else if surplus > 1e-9 {
        let row = zone.spaces.iter().map(|space| space.row).find(|row| row.extract_air + row.combustion_air > 0.0);
        let cell = row.map(|row| row.at(if row.extract_air > 0.0 { Room::EXTRACT_AIR } else { Room::COMBUSTION_AIR }));
        out.error(cell, text!("heat-loss.no-way-in", zone = zone.label(), flow = Text::quantity(surplus, "m3/h")));
    }
    (air.flow_factor, air.infiltration) = (Some(factor), Some(total));

    for (space, room) in zone.spaces.iter().zip(&mut air.rooms) {
        let (row, warming) = (space.row, zone.warming(space));
        let part = if total > 0.0 { leakage(space, room) / all_leakage } else { 0.0 };
        // A room on the windward side takes twice its part of the wind's flow.
        room.infiltration = wind * (2.0 * part).min(1.0) + (total - wind) * part;
        let by_fans = (row.supply_air + room.transfer_air).max(row.extract_air + row.combustion_air);
        let (entering, lacking) = (room.infiltration + space.opening_air, room.minimum_air - by_fans);
        room.minimum_governs = lacking > entering + 1e-9;
        room.outdoor_air = entering.max(lacking);
        room.loss = room.outdoor_air * warming + room.fan_loss;
        let with_others = (total * part + space.opening_air).max(room.minimum_air / 2.0 - by_fans);
        room.at_zone_peak = zone.intake(space, with_others, room.fan_loss);
    }
}

fn flow_factor(zone: &Zone, has_cross_draught: bool) -> f64 {
    let (bottom, top) = zone.bottom_and_top();
    let by_height = match zone.building.project.shielding {
        _ if !has_cross_draught => [0.03, 0.05, 0.08, 0.11],
        _ if bottom.midpoint(top) > 50.0 + 1e-9 => [0.09, 0.09, 0.09, 0.11],
        WindShielding::Heavy => [0.03, 0.05, 0.08, 0.11],
        WindShielding::Moderate => [0.05, 0.05, 0.08, 0.11],
        WindShielding::None => [0.07, 0.07, 0.08, 0.11],
    };
    by_height[[5.0, 10.0, 20.0].iter().filter(|&&limit| top - bottom > limit + 1e-9).count()]
}
