//! Adds transmission, ventilation and reheat up to the loads of rooms, zones and the building.

use heatsheet_building::{Boundary, Room, Side, Surface};
use heatsheet_plugin::prelude::*;

use super::model::{Building, Heated, Link, Space};
use super::results::{BuildingResult, GoverningAir, RoomResult, UnheatedResult, ZoneResult};
use super::transmission::{Losses, Transmission};
use super::ventilation::{RoomAir, Ventilation, ZoneAir};
use super::{designation, diversity, naming, reheat};

/// W/m2; a room that needs more is likely mistyped.
const GREATEST_SPECIFIC_LOAD: f64 = 300.0;
/// W; a smaller loss is printed as 0.
pub const LEAST_SHOWN: f64 = 0.5;
/// m3/h; flows that differ by less are the same but for rounding.
const SAME_FLOW: f64 = 1e-6;

pub struct Loads {
    /// The heated ones, in input order.
    pub rooms: Vec<RoomResult>,
    pub building: BuildingResult,
}

/// Writes all result tables.
pub fn add_up(building: &Building, transmission: &Transmission, ventilation: &Ventilation, out: &mut Output) -> Loads {
    let reheat_factor = reheat::factor(building.project, out);
    let mut by_position = Vec::new();
    let mut zones = Vec::new();
    for (spaces, air) in building.zones().iter().zip(&ventilation.zones) {
        let (mut rooms, mut within_zone) = (Vec::new(), 0.0);
        for (space, room_air) in spaces.iter().zip(&air.rooms) {
            let losses = &transmission.losses[space.position];
            rooms.push(room_result(building, space, losses, room_air, reheat_factor));
            within_zone += loss_within_zone(building, space, losses);
        }
        zones.push(zone_result(&rooms, air, within_zone));
        by_position.extend(spaces.iter().map(|space| space.position).zip(rooms));
    }
    out.rows(&zones);
    by_position.sort_by_key(|(at, _)| *at);
    for (at, room) in &by_position {
        warn_of_load(&building.spaces[*at], room, out);
    }
    let rooms: Vec<_> = by_position.into_iter().map(|(_, room)| room).collect();

    out.rows(transmission.losses.iter().flat_map(|losses| &losses.surfaces));
    out.rows(transmission.losses.iter().flat_map(|losses| &losses.bridges));
    out.rows(&rooms);
    for (Space { row, .. }, &indoor_temp) in building.spaces.iter().zip(&transmission.temps) {
        if !row.heated {
            out.row(&UnheatedResult { id: row.id.clone(), name: row.name.clone(), indoor_temp });
        }
    }
    let whole = building_result(building, &rooms, &zones, transmission, ventilation);
    warn_of_neighbours(building, &whole, out);
    out.row(&whole);
    Loads { rooms, building: whole }
}

/// Starts from 0, because an empty `sum` of floats is -0, and would print so.
pub fn total(values: impl Iterator<Item = f64>) -> f64 {
    values.fold(0.0, |sum, value| sum + value)
}

/// Each face's and junction's link with its watts.
fn flows<'a>(space: &'a Space, losses: &'a Losses) -> impl Iterator<Item = (&'a Link, f64)> {
    let faces = space.faces.iter().zip(&losses.surfaces).map(|(face, row)| (&face.link, row.heat_loss));
    faces.chain(space.junctions.iter().zip(&losses.bridges).map(|(junction, row)| (&junction.link, row.heat_loss)))
}

/// To the heated rooms of its own zone. What goes to an unheated room is lost to the zone, whatever that room's label.
fn loss_within_zone(building: &Building, space: &Space, losses: &Losses) -> f64 {
    let is_in_zone = |at: usize| building.spaces[at].row.zone == space.row.zone;
    let stays = |link: &Link| link.boundary == Boundary::Room && link.space().is_some_and(is_in_zone);
    total(flows(space, losses).filter(|(link, _)| stays(link)).map(|(_, watts)| watts))
}

fn room_result(building: &Building, space: &Heated, losses: &Losses, air: &RoomAir, reheat_factor: f64) -> RoomResult {
    let to =
        |boundary| total(flows(space, losses).filter(|(link, _)| link.boundary == boundary).map(|(_, watts)| watts));
    let transmission_loss = total(Boundary::ALL.iter().copied().map(to));
    let reheat_factor = space.row.reheat_factor.unwrap_or(reheat_factor);
    let reheat_load = space.floor_area * reheat_factor;
    let design_load = (transmission_loss + air.loss + reheat_load).max(0.0);
    let ventilation_by_fans = building.height_factor(space) * air.fan_loss;
    RoomResult {
        id: space.row.id.clone(),
        name: space.row.name.clone(),
        storey: space.row.storey.clone(),
        indoor_temp: space.indoor_temp,
        floor_area: space.floor_area,
        transmission_loss,
        ventilation_loss: air.loss,
        reheat_load,
        design_load,
        specific_load: design_load / space.floor_area,
        loss_to_outside: to(Boundary::Outside),
        loss_to_ground: to(Boundary::Ground),
        loss_to_unheated: to(Boundary::Unheated),
        loss_to_neighbours: to(Boundary::Neighbour),
        loss_to_other_flats: to(Boundary::OtherFlat),
        loss_to_rooms: to(Boundary::Room),
        bridge_loss: total(losses.bridges.iter().map(|row| row.heat_loss)),
        zone: space.row.zone.clone(),
        height: space.height,
        volume: space.volume,
        envelope_area: air.envelope_area,
        air_temp: space.air_temp(),
        minimum_air: air.minimum_air,
        infiltration: air.infiltration,
        transfer_air: air.transfer_air,
        minimum_governs: air.minimum_governs,
        outdoor_air: air.outdoor_air,
        fan_loss: air.fan_loss,
        height_factor: building.height_factor(space),
        zone_outdoor_air: air.at_zone_peak.outdoor_air,
        zone_fan_loss: air.at_zone_peak.fan_loss,
        zone_ventilation_loss: air.at_zone_peak.loss,
        reheat_factor,
        sides_left_out: sides_left_out(space),
        governing_air: governing_air(space, air),
        fans_add_to_minimum: air.outdoor_air < air.minimum_air - SAME_FLOW,
        air_temp_difference: space.air_temp() - building.outdoor_temp,
        ventilation_by_outdoor_air: air.loss - ventilation_by_fans,
        ventilation_by_fans,
    }
}

fn governing_air(space: &Space, air: &RoomAir) -> GoverningAir {
    if air.minimum_governs {
        GoverningAir::Minimum
    } else if space.opening_air > 0.0 {
        GoverningAir::Doors
    } else {
        GoverningAir::Infiltration
    }
}

fn sides_left_out(space: &Space) -> Vec<Side> {
    let mut walls = space.faces.iter().map(|face| face.side).filter(|side| side.is_wall()).peekable();
    let is_turned = walls.peek().is_some() && walls.all(Side::is_diagonal);
    let has_wall = |side: &Side| match space.placed {
        Some(placed) => placed.sides.contains(side),
        None => side.is_diagonal() == is_turned,
    };
    let sides = Side::ALL.iter().copied().filter(|side| !side.is_wall() || has_wall(side));
    sides.filter(|&side| !space.has_side(side)).collect()
}

fn zone_result(rooms: &[RoomResult], air: &ZoneAir, loss_between_rooms: f64) -> ZoneResult {
    let sum = |of: fn(&RoomResult) -> f64| total(rooms.iter().map(of));
    let transmission_loss = sum(|room| room.transmission_loss) - loss_between_rooms;
    let reheat_load = sum(|room| room.reheat_load);
    ZoneResult {
        id: rooms[0].zone.clone(),
        volume: sum(|room| room.volume),
        envelope_area: sum(|room| room.envelope_area),
        supply_temp: air.supply_temp,
        volume_flow_factor: air.flow_factor,
        infiltration: air.infiltration,
        loss_between_rooms,
        transmission_loss,
        ventilation_loss: air.loss,
        reheat_load,
        design_load: (transmission_loss + air.loss + reheat_load).max(0.0),
        room_load_sum: sum(|room| room.design_load),
    }
}

fn building_result(
    building: &Building,
    rooms: &[RoomResult],
    zones: &[ZoneResult],
    transmission: &Transmission,
    ventilation: &Ventilation,
) -> BuildingResult {
    let sum = |of: fn(&RoomResult) -> f64| total(rooms.iter().map(of));
    let (floor_area, volume) = (sum(|room| room.floor_area), sum(|room| room.volume));
    let mean_indoor_temp = sum(|room| room.indoor_temp * room.volume) / volume;
    let transmission_loss =
        sum(|room| room.loss_to_outside + room.loss_to_ground + room.loss_to_unheated + room.loss_to_neighbours);
    let reheat_load = sum(|room| room.reheat_load);
    let ventilation_loss = total(zones.iter().map(|zone| zone.ventilation_loss));
    let design_load = transmission_loss + ventilation_loss + reheat_load;
    let room_ventilation_sum = sum(|room| room.ventilation_loss);
    let loss_to_other_flats = sum(|room| room.loss_to_other_flats);
    BuildingResult {
        standard: building.project.standard,
        outdoor_temp: building.outdoor_temp,
        mean_indoor_temp,
        floor_area,
        envelope_area: sum(|room| room.envelope_area),
        volume,
        floor_dimension: transmission.floor_dimension,
        n50: ventilation.tightness.n50,
        air_permeability: ventilation.tightness.permeability,
        loss_to_outside: sum(|room| room.loss_to_outside),
        loss_to_ground: sum(|room| room.loss_to_ground),
        loss_to_unheated: sum(|room| room.loss_to_unheated),
        loss_to_neighbours: sum(|room| room.loss_to_neighbours),
        transmission_loss,
        ventilation_loss,
        reheat_load,
        design_load,
        ventilation_diversity: room_ventilation_sum - ventilation_loss,
        loss_to_other_flats,
        loss_between_rooms: sum(|room| room.loss_to_rooms),
        unused_gains: sum(unused_gain),
        room_load_sum: sum(|room| room.design_load),
        specific_load: design_load / floor_area,
        heat_loss_coefficient: (transmission_loss + ventilation_loss) / (mean_indoor_temp - building.outdoor_temp),
        room_transmission_sum: sum(|room| room.transmission_loss),
        room_ventilation_sum,
        flat_load: flat_load(zones, loss_to_other_flats),
        air_changes_are: building.air_changes_are(),
        diversity_reasons: diversity::reasons(building, ventilation),
        designation: designation::of(building),
    }
}

/// The building's load leaves out what other flats take, which a flat's own boiler must still deliver.
fn flat_load(zones: &[ZoneResult], loss_to_other_flats: f64) -> Option<f64> {
    match zones {
        [flat] if loss_to_other_flats >= LEAST_SHOWN => Some(flat.design_load),
        _ => None,
    }
}

/// By which the room's load was raised to reach 0.
fn unused_gain(room: &RoomResult) -> f64 {
    room.design_load - (room.transmission_loss + room.ventilation_loss + room.reheat_load)
}

fn warn_of_load(space: &Space, room: &RoomResult, out: &mut Output) {
    let gain = unused_gain(room);
    if gain > 1e-6 {
        out.warn(
            space.row.at(Room::ID),
            text!("heat-loss.heated-by-others", room = naming::room(space.row), gain = Text::rounded(gain, "W", 0)),
        );
    }
    if room.specific_load > GREATEST_SPECIFIC_LOAD {
        let load = Text::beyond(room.specific_load, GREATEST_SPECIFIC_LOAD, "W/m2", 0);
        out.warn(space.row.at(Room::ID), text!("heat-loss.large-load", room = naming::room(space.row), load = load));
    }
}

fn warn_of_neighbours(building: &Building, whole: &BuildingResult, out: &mut Output) {
    if whole.loss_to_neighbours > 0.2 * whole.design_load.max(0.0) {
        let mut faces = building.heated_faces();
        let first = faces.find(|face| face.link.boundary == Boundary::Neighbour);
        let loss = Text::rounded(whole.loss_to_neighbours, "W", 0);
        out.warn(first.map(|face| face.row.at(Surface::ADJACENT)), text!("heat-loss.much-to-neighbours", loss = loss));
    }
}
