//! Typed cells that have no effect, each with the cell that wins.

use heatsheet_building::shape::{EPSILON, SLIP};
use heatsheet_plugin::prelude::*;

use super::design::Design;
use super::tables::Status;
use crate::scene::{Heater, Job, Placement, RoomRow};

pub fn review(job: &Job, placements: &Children<Placement>, designs: &[Design<'_>], out: &mut Output) {
    for heater in job.heaters.iter() {
        // A library's other heaters are no concern of this job.
        if !heater.is_from_library() || designs.iter().any(|design| design.uses(heater)) {
            review_heater(heater, out);
        }
    }
    for design in designs.iter().filter(|design| design.status == Status::Typed) {
        review_placed_room(design, placements.of(&design.room.id), out);
    }
    for room in job.rooms.iter().filter(|room| !room.heated && room.heater.is_some()) {
        out.warn(room.at(RoomRow::HEATER), text!("panel-sizing.idle-in-unheated", room = room.title()));
    }
}

fn review_heater(heater: &Row<Heater>, out: &mut Output) {
    if heater.radiant_efficiency.is_some() {
        for idle in [Heater::SURFACE_TEMP, Heater::EMISSIVITY].into_iter().filter(|&idle| heater.is_typed(idle)) {
            let warning = text!("panel-sizing.idle-beside-efficiency", column = idle.label(), heater = &heater.id);
            out.warn(heater.at(idle), warning);
        }
    } else if heater.surface_temp.is_none() && heater.is_typed(Heater::EMISSIVITY) {
        out.warn(heater.at(Heater::EMISSIVITY), text!("panel-sizing.idle-emissivity", heater = &heater.id));
    }
}

/// A cell that agrees with the placements is harmless: it is left over where a chosen layout was pasted there.
fn review_placed_room(design: &Design<'_>, placements: &[Row<Placement>], out: &mut Output) {
    let room = design.room;
    let mut warn = |idle: Place, column: Text, winner: Place| {
        out.warn(idle, text!("panel-sizing.idle-beside-placements", column = column, winner = winner));
    };
    if let Some(named) = &room.heater
        && let Some(other) = placements.iter().find(|placement| placement.heater != *named)
    {
        warn(room.at(RoomRow::HEATER), RoomRow::HEATER.label(), other.at(Placement::HEATER));
    }
    let Some(first) = placements.first() else { return };
    // Above the room's mean height it still says how high the panels may be.
    if let Some(height) = room.mounting_height.filter(|&height| height <= design.load.height + EPSILON)
        && placements.iter().all(|placement| placement.z.is_some_and(|z| (z - height).abs() > SLIP))
    {
        warn(room.at(RoomRow::MOUNTING_HEIGHT), RoomRow::MOUNTING_HEIGHT.label(), first.at(Placement::Z));
    }
    // It counts again once the rows are deleted.
    if room.layout.is_some() {
        let column = RoomRow::LAYOUT.label();
        out.note(room.at(RoomRow::LAYOUT), text!("take-over.layout-waits", column = column));
    }
}
