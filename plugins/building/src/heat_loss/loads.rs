//! Adds transmission, ventilation and reheat up to the loads of rooms, zones and the building.

use heatsheet_building::{Boundary, Side};
use heatsheet_plugin::prelude::*;

use super::model::{Building, Link, Space};
use super::reheat;
use super::results::{BuildingResult, RoomResult, UnheatedResult, ZoneResult};
use super::transmission::{Losses, Transmission};
use super::ventilation::{RoomAir, Ventilation, ZoneAir};

/// W/m2; a room that needs more is likely mistyped.
const GREATEST_SPECIFIC_LOAD: f64 = 300.0;

pub struct Loads {
    /// The heated ones, in input order.
    pub rooms: Vec<RoomResult>,
    pub zones: Vec<ZoneResult>,
    pub building: BuildingResult,
}

/// Writes all result tables.
pub fn add_up(building: &Building, transmission: &Transmission, ventilation: &Ventilation, out: &mut Output) -> Loads {
    let reheat_factor = reheat::factor(building.project, out);
    let mut by_position = Vec::new();
    let mut zones = Vec::new();
    let mut zones_ventilation = 0.0;
    for (positions, air) in building.zones.iter().zip(&ventilation.zones) {
        let result = |(&at, air): (&usize, &RoomAir)| {
            room_result(building, &building.spaces[at], &transmission.losses[at], air, reheat_factor)
        };
        let rooms: Vec<_> = positions.iter().zip(&air.rooms).map(result).collect();
        let within =
            positions.iter().map(|&at| loss_within_zone(building, &building.spaces[at], &transmission.losses[at]));
        zones.push(zone_result(&rooms, air, total(within)));
        zones_ventilation += air.loss;
        by_position.extend(positions.iter().zip(rooms));
    }
    out.rows(&zones);
    by_position.sort_by_key(|(at, _)| **at);
    for (at, room) in &by_position {
        warn_of_load(&building.spaces[**at], room, out);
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
    let whole = building_result(building, &rooms, transmission, ventilation, zones_ventilation);
    warn_of_neighbours(building, &whole, out);
    out.row(&whole);
    Loads { rooms, zones, building: whole }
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

fn room_result(building: &Building, space: &Space, losses: &Losses, air: &RoomAir, reheat_factor: f64) -> RoomResult {
    let to =
        |boundary| total(flows(space, losses).filter(|(link, _)| link.boundary == boundary).map(|(_, watts)| watts));
    let transmission_loss = total(Boundary::ALL.iter().copied().map(to));
    let reheat_factor = space.row.reheat_factor.unwrap_or(reheat_factor);
    let reheat_load = space.floor_area * reheat_factor;
    let design_load = (transmission_loss + air.loss + reheat_load).max(0.0);
    RoomResult {
        id: space.row.id.clone(),
        name: space.row.name.clone(),
        storey: space.row.storey.clone(),
        indoor_temp: space.indoor_temp(),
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
    }
}

fn sides_left_out(space: &Space) -> Vec<Side> {
    let mut walls = space.faces.iter().map(|face| face.side).filter(|side| side.is_wall()).peekable();
    let is_turned = walls.peek().is_some() && walls.all(Side::is_diagonal);
    let sides = Side::ALL.iter().copied().filter(|side| !side.is_wall() || side.is_diagonal() == is_turned);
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
    transmission: &Transmission,
    ventilation: &Ventilation,
    ventilation_loss: f64,
) -> BuildingResult {
    let sum = |of: fn(&RoomResult) -> f64| total(rooms.iter().map(of));
    let (floor_area, volume) = (sum(|room| room.floor_area), sum(|room| room.volume));
    let mean_indoor_temp = sum(|room| room.indoor_temp * room.volume) / volume;
    let transmission_loss =
        sum(|room| room.loss_to_outside + room.loss_to_ground + room.loss_to_unheated + room.loss_to_neighbours);
    let reheat_load = sum(|room| room.reheat_load);
    let design_load = transmission_loss + ventilation_loss + reheat_load;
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
        ventilation_diversity: sum(|room| room.ventilation_loss) - ventilation_loss,
        loss_to_other_flats: sum(|room| room.loss_to_other_flats),
        loss_between_rooms: sum(|room| room.loss_to_rooms),
        unused_gains: sum(unused_gain),
        room_load_sum: sum(|room| room.design_load),
        specific_load: design_load / floor_area,
        heat_loss_coefficient: (transmission_loss + ventilation_loss) / (mean_indoor_temp - building.outdoor_temp),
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
            space.row.at("id"),
            text!("heat-loss.heated-by-others", room = &room.id, gain = Text::rounded(gain, "W", 0)),
        );
    }
    if room.specific_load > GREATEST_SPECIFIC_LOAD {
        let load = Text::rounded(room.specific_load, "W/m2", 0);
        out.warn(space.row.at("id"), text!("heat-loss.large-load", room = &room.id, load = load));
    }
}

fn warn_of_neighbours(building: &Building, whole: &BuildingResult, out: &mut Output) {
    if whole.loss_to_neighbours > 0.2 * whole.design_load.max(0.0) {
        let mut faces = building.heated().flat_map(|space| &space.faces);
        let first = faces.find(|face| face.link.boundary == Boundary::Neighbour);
        let loss = Text::rounded(whole.loss_to_neighbours, "W", 0);
        out.warn(first.map(|face| face.row.at("adjacent")), text!("heat-loss.much-to-neighbours", loss = loss));
    }
}
