//! Chosen layouts as rows of `placements`, and the way back from those to a chosen layout.

#[cfg(test)]
mod tests;

use std::collections::HashSet;

use heatsheet_building::shape::EPSILON;
use heatsheet_plugin::prelude::*;
use heatsheet_plugin::units::tidy;

use super::design::Design;
use super::tables::{RoomResult, Status};
use crate::scene::Job;

/// A copy's id is its original's, this sign and a number.
const COPY_SIGN: char = '/';

/// Layout to take over
/// To keep this layout through revisions, copy these rows below any that your job has on Placements. Delete a room's rows there to have it laid out again.
#[derive(Table)]
#[table(key = "placement_proposals", proposes = "placements", workbook_only, yields)]
pub struct Proposal {
    /// Room
    #[column(parent = "rooms")]
    room: String,
    /// Heater
    heater: String,
    /// From west wall
    #[column(unit = "m")]
    x: f64,
    /// From south wall
    #[column(unit = "m")]
    y: f64,
    /// Above floor
    /// Blank, so that the heater follows the room's mounting height or its ceiling.
    #[column(unit = "m")]
    z: Option<f64>,
    /// Azimuth
    #[column(unit = "deg")]
    azimuth: Option<f64>,
    /// Tilt
    #[column(unit = "deg")]
    tilt: Option<f64>,
    /// This room only
    /// Yes for a room that has copies: each copy has its own load, and its own rows here.
    this_room_only: Option<bool>,
}

/// A row for each chosen panel. Rooms with typed panels have theirs already.
pub fn propose(job: &Job, designs: &[Design<'_>], out: &mut Output) {
    let copied = copied_rooms(job);
    for design in designs.iter().filter(|design| design.status != Status::Typed) {
        let Some(placed) = &design.placed else { continue };
        let room = design.room;
        for panel in &placed.layout.panels {
            // Not rounded further: a panel may only just keep its clearance.
            let [x, y, z] = panel.face.centre.map(tidy);
            let usual_height = room.face_height(panel.heater, design.load.height);
            out.row(&Proposal {
                room: room.id.clone(),
                heater: panel.heater.id.clone(),
                x,
                y,
                z: ((z - usual_height).abs() > EPSILON).then_some(z),
                azimuth: Some(panel.azimuth),
                tilt: Some(panel.tilt),
                this_room_only: copied.contains(room.id.as_str()).then_some(true),
            });
        }
    }
}

/// The ids that may have copies. To mark a room that has none does no harm.
fn copied_rooms(job: &Job) -> HashSet<&str> {
    job.rooms.iter().filter_map(|room| room.id.rsplit_once(COPY_SIGN)).map(|(original, _)| original).collect()
}

/// A layout that was taken over may stop passing in a later revision, and need not be mended by hand.
pub fn with_way_back(mut result: RoomResult) -> RoomResult {
    if result.status == Status::Typed {
        let layout = &mut result.layout;
        for check in [&mut result.capacity_ok, &mut layout.limits_ok, &mut layout.clearance_ok, &mut layout.height_ok] {
            *check = check.take().map(|check| check.map_cure(|cure| text!("take-over.or-lay-out-again", cure = cure)));
        }
    }
    result
}
