//! A cold loft that the floor plan has covered with the insulated ceiling or roof of the heated rooms.

use std::collections::HashSet;

use heatsheet_building::{Room, Side};
use heatsheet_plugin::prelude::*;

use crate::heat_loss::model::{Building, Face, Space};
use crate::heat_loss::naming;

pub fn warn(building: &Building, out: &mut Output) {
    let of_heated_rooms: HashSet<&String> = building.heated_faces().map(|face| &face.row.construction).collect();
    let is_borrowed = |face: &&Face| {
        face.is_from_plan && face.link.space().is_none() && of_heated_rooms.contains(&face.row.construction)
    };
    for space in building.spaces.iter().filter(|space| is_loft(building, space)) {
        if let Some(cover) = space.walls_on(Side::Ceiling).find(is_borrowed) {
            let note = text!("heat-loss.loft-covered", room = naming::room(space.row), id = &cover.row.construction);
            out.note(space.row.at(Room::ID), note);
        }
    }
}

/// It lies over heated rooms and beside none. A store among them does share their roof.
fn is_loft(building: &Building, space: &Space) -> bool {
    let is_to_heated = |face: &&Face| face.link.space().is_some_and(|other| building.spaces[other].row.heated);
    let sides = || space.faces.iter().filter(is_to_heated).map(|face| face.side);
    !space.row.heated && space.needs_balance() && sides().any(|side| side == Side::Floor) && !sides().any(Side::is_wall)
}
