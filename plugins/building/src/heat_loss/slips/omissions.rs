//! Floors, roofs and walls that a room must have, but has no row for.

use heatsheet_building::{ConstructionKind, FarSide, Room, Side};
use heatsheet_plugin::prelude::*;

use crate::heat_loss::model::{Building, Face, HALF_A_STOREY, PartKind, Space};
use crate::heat_loss::naming;

/// An unheated room with heated rooms on so many sides, such as a larder, needs no outer wall.
const SIDES_OF_AN_INNER_ROOM: usize = 3;

pub fn warn(building: &Building, out: &mut Output) {
    let highest_floor = building.highest_heated_floor();
    let is_under_other_flats = is_under_other_flats(building, highest_floor);
    let mut roofless = Vec::new();
    for space in building.unplaced() {
        if space.row.heated {
            check_floor(space, out);
            if space.is_uppermost(highest_floor) && !space.has_side(Side::Ceiling) {
                roofless.push(space);
            }
        } else if space.needs_balance() && !space.faces.is_empty() {
            let is_at_the_top = space.is_uppermost(highest_floor) && !is_under_other_flats;
            check_unheated(building, space, is_at_the_top, out);
        }
    }
    if let Some(first) = roofless.first() {
        out.warn(first.row.at(Room::ID), text!("heat-loss.no-roof", rooms = naming::rooms(roofless.iter().copied())));
    }
}

/// True if the building goes on above the job's rooms, as its unheated staircase then does too.
fn is_under_other_flats(building: &Building, highest_floor: f64) -> bool {
    let is_to_flat = |face: &Face| face.link.leads_to(FarSide::OtherFlat);
    building.heated().any(|space| space.is_uppermost(highest_floor) && space.walls_on(Side::Ceiling).any(is_to_flat))
}

fn check_floor(space: &Space, out: &mut Output) {
    let row = space.row;
    if space.faces.is_empty() {
        out.warn(row.at(Room::ID), text!("heat-loss.no-surface", room = naming::room(row)));
    } else if lacks_its_floor(space) {
        out.warn(row.at(Room::FLOOR_LEVEL), text!("heat-loss.no-floor", room = naming::room(row)));
    }
}

fn lacks_its_floor(space: &Space) -> bool {
    let is_outer = |face: &Face| face.link.leads_to(FarSide::Outside) || face.link.leads_to(FarSide::Ground);
    let has_outer_wall = space.faces.iter().any(|face| face.side.is_wall() && is_outer(face));
    space.row.floor_level <= HALF_A_STOREY && has_outer_wall && !space.has_side(Side::Floor)
}

/// An unheated room that cannot lose its heat comes out warm, and hides the loss of the rooms beside it.
fn check_unheated(building: &Building, space: &Space, is_at_the_top: bool, out: &mut Output) {
    let cell = space.row.at(Room::ID);
    // Only a note: the ground is about as cold as the room, so little heat passes.
    if lacks_its_floor(space) {
        out.note(space.row.at(Room::FLOOR_LEVEL), text!("heat-loss.no-floor", room = naming::room(space.row)));
    }
    let lies_over_a_room = space.walls_on(Side::Floor).any(|face| face.link.space().is_some());
    let has_roof = space.has_side(Side::Ceiling) || space.faces.iter().any(is_roof);
    if !has_roof && (lies_over_a_room || is_at_the_top) {
        out.warn(cell, text!("heat-loss.unheated-without-roof", room = naming::room(space.row)));
        return;
    }
    let is_cold = |face: &Face| face.link.space().is_none_or(|other| !building.spaces[other].row.heated);
    let has_cold_wall = space.faces.iter().any(|face| face.side.is_wall() && is_cold(face));
    let walled_sides = Side::ALL.iter().filter(|side| side.is_wall() && space.has_side(**side)).count();
    // A hipped roof leaves a loft no walls.
    let is_loft = lies_over_a_room && has_roof;
    if !has_cold_wall && !is_loft && walled_sides < SIDES_OF_AN_INNER_ROOM {
        out.warn(cell, text!("heat-loss.unheated-without-walls", room = naming::room(space.row)));
    }
}

fn is_roof(face: &Face) -> bool {
    matches!(face.kind, PartKind::Opaque(ConstructionKind::Roof | ConstructionKind::SteepRoof))
}
