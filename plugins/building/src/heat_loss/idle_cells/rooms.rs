//! The cells of rooms, surfaces and thermal bridges that have no effect.

use heatsheet_building::{Room, RoomDefaults, Side, Surface, ThermalBridge, idle};
use heatsheet_plugin::Column;
use heatsheet_plugin::prelude::*;

use super::reasons;
use crate::heat_loss::model::{Building, Face, Gate, Space};
use crate::heat_loss::naming;
use crate::heat_loss::ventilation::{RoomAir, Ventilation};

pub fn report(building: &Building, ventilation: &Ventilation, out: &mut Output) {
    let has_zones = building.heated().any(|space| space.row.is_typed(Room::ZONE));
    for space in &building.spaces {
        if !has_zones {
            out.unused_defaults(space.row, &[Room::ZONE]);
        }
        if space.row.heated {
            of_heated(building, space.row, out);
        } else {
            of_unheated(space, out);
        }
        for face in space.own_faces().filter(|face| !face.is_above_ground_part) {
            of_surface(building, space, face, out);
        }
        for junction in space.junctions.iter().filter(|junction| junction.link.mid_height.is_some()) {
            of_mid_height(building, space, junction.row.at(ThermalBridge::MID_HEIGHT), out);
        }
    }
    for (spaces, air) in building.zones().iter().zip(&ventilation.zones) {
        for (space, air) in spaces.iter().zip(&air.rooms) {
            of_flows(space, air, out);
        }
    }
}

fn of_heated(building: &Building, row: &Row<Room>, out: &mut Output) {
    // Each cell on leaks: whether it is set, and whether it belongs to the 2003 edition.
    let on_leaks =
        [(Room::INLET_AIR, row.inlet_air > 0.0, false), (Room::EXPOSED_OPENINGS, row.exposed_openings.is_some(), true)];
    for (column, is_set, is_of_2003) in on_leaks {
        if is_set && building.has_actual_air_changes() {
            reasons::beside_actual_air(building, row.at(column), out);
        } else if is_set && is_of_2003 != building.is_2003() {
            reasons::of_other_edition(building, row.at(column), out);
        }
    }
    if building.is_2003() || building.has_actual_air_changes() {
        out.unused_defaults(row, &[Room::INLET_AIR]);
    }
    if !building.is_2003() {
        if row.height_factor > 1.0 {
            reasons::of_other_edition(building, row.at(Room::HEIGHT_FACTOR), out);
        }
        out.unused_defaults(row, &[Room::HEIGHT_FACTOR]);
    }
    if row.british_room.is_some() && building.project.room_defaults != RoomDefaults::British {
        reasons::not_british(row.at(Room::BRITISH_ROOM), out);
    } else if row.british_room.is_some() && row.indoor_temp.is_some() && row.air_changes.is_some() {
        out.warn(row.at(Room::BRITISH_ROOM), text!("heat-loss.british-room-overridden"));
    }
}

fn of_unheated(space: &Space, out: &mut Output) {
    let row = space.row;
    let positive = |value: Option<f64>| value.is_some_and(|value| value > 0.0);
    // Each column that only a heated room uses, and whether its cell would change anything.
    let cells = [
        (Room::SUPPLY_AIR, row.supply_air > 0.0),
        (Room::EXTRACT_AIR, row.extract_air > 0.0),
        (Room::COMBUSTION_AIR, row.combustion_air > 0.0),
        (Room::TRANSFER_AIR, positive(row.transfer_air)),
        (Room::TRANSFER_TEMP, row.transfer_temp.is_some()),
        (Room::OPENING_AIR, row.opening_air > 0.0),
        (Room::INLET_AIR, row.inlet_air > 0.0),
        (Room::REHEAT_FACTOR, positive(row.reheat_factor)),
        (Room::EXPOSED_OPENINGS, row.exposed_openings.is_some()),
        (Room::HEIGHT_FACTOR, row.height_factor > 1.0),
        (Room::BRITISH_ROOM, row.british_room.is_some()),
    ];
    for (column, is_set) in cells {
        if is_set {
            reasons::in_unheated_room(row.at(column), out);
        }
        out.unused_defaults(row, &[column]);
    }
    out.unused_defaults(row, &[Room::USE, Room::ZONE]);

    if row.indoor_temp.is_some() {
        idle::warn_beside(row, &[Room::AIR_CHANGES], Room::INDOOR_TEMP, out);
    }
    let has_typed_outer_face = !space.is_placed() && space.own_faces().any(|face| face.link.space().is_none());
    if row.indoor_temp.is_some() && has_typed_outer_face {
        out.note(row.at(Room::INDOOR_TEMP), text!("heat-loss.balance-overridden", room = naming::room(row)));
    }
}

fn of_flows(space: &Space, air: &RoomAir, out: &mut Output) {
    let row = space.row;
    if row.transfer_temp.is_some() && air.transfer_air <= 0.0 {
        out.warn(row.at(Room::TRANSFER_TEMP), text!("heat-loss.nothing-transferred"));
    }
    if space.opening_air > 0.0 && air.minimum_governs {
        let [flow, minimum] = [space.opening_air, air.minimum_air].map(|flow| Text::rounded(flow, "m3/h", 0));
        let note = text!("heat-loss.doors-within-minimum", room = naming::room(row), flow = flow, minimum = minimum);
        let gate = space.gates.first().filter(|_| !row.is_typed(Room::OPENING_AIR));
        out.note(gate.map_or(row.at(Room::OPENING_AIR), Gate::place), note);
    }
}

fn of_surface(building: &Building, space: &Space, face: &Face, out: &mut Output) {
    let row = face.row;
    if !face.is_opaque() && row.slope > 0.0 {
        out.warn(row.at(Surface::SLOPE), text!("heat-loss.sloping-opening"));
    }
    if row.mid_height.is_some() {
        of_mid_height(building, space, row.at(Surface::MID_HEIGHT), out);
    }
    let has_part_above = || space.faces.iter().any(|part| part.is_above_ground_part && part.row.index() == row.index());
    if row.thermal_bridge.is_some_and(|typed| typed > 0.0) && !face.takes_supplement() && !has_part_above() {
        if face.equivalent_u().is_some() {
            idle::warn_beside(row, &[Surface::THERMAL_BRIDGE], Surface::EQUIVALENT_U, out);
        } else {
            out.warn(
                row.at(Surface::THERMAL_BRIDGE),
                text!("heat-loss.supplement-beside-soil", id = &row.construction),
            );
        }
    }
    let unused: &[Column<Surface>] = match face.side {
        _ if !face.is_opaque() => &[Surface::SLOPE],
        // The plan has found that a ceiling without a slope is level.
        Side::Ceiling if !space.is_placed() => &[Surface::COUNT, Surface::SHADING],
        _ => &[Surface::COUNT, Surface::SHADING, Surface::SLOPE],
    };
    out.unused_defaults(row, unused);
}

fn of_mid_height(building: &Building, space: &Space, typed: Place, out: &mut Output) {
    if !space.row.heated {
        reasons::in_unheated_room(typed, out);
    } else if building.is_2003() {
        reasons::of_other_edition(building, typed, out);
    } else if space.layering.is_none() {
        let height = Text::quantity(space.height, "m");
        out.warn(typed, text!("heat-loss.room-not-high", room = naming::room(space.row), height = height));
    }
}
