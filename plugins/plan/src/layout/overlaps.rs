//! Finds rooms that take up the same space.

use std::collections::HashSet;

use heatsheet_building::shape::{Rect, SLIP};
use heatsheet_plugin::prelude::*;

use super::model::Layout;
use super::room::PlacedRoom;
use super::values::tidy;
use crate::finding::Findings;
use crate::geometry::{Index, Region};

/// In m². Less is the rounding of typed corners.
const LEAST_OVERLAP: f64 = 0.01;
/// A room that lies in many others has one cause, and its further messages would only hide those of other rooms.
const MOST_MESSAGES_A_ROOM: usize = 3;
/// A heap of rooms in one place has pairs by the square of their number, so the rooms after so many are left out.
const MOST_PAIRS: usize = 1000;

/// Reports each pair at the later room. Copies repeat the overlaps of their originals, which are told once.
pub fn report(layout: &mut Layout, findings: &mut Findings) {
    let rooms = &layout.rooms;
    let index = Index::new(rooms.iter().map(|room| (room.bounds, [room.floor_level, room.ceiling_level()])));
    let mut told = HashSet::new();
    let mut overlapping = HashSet::new();
    let mut pairs = 0;
    let mut checked = rooms.len();
    for (later, room) in rooms.iter().enumerate() {
        if pairs > MOST_PAIRS {
            checked = later;
            break;
        }
        let levels = [room.floor_level + SLIP, room.ceiling_level() - SLIP];
        let mut messages = 0;
        for earlier in index.touching(&room.bounds.grown([-SLIP; 2]), levels).into_iter().filter(|&at| at < later) {
            let other = &rooms[earlier];
            let Some((spot, height)) = overlap(room, other) else { continue };
            pairs += 1;
            overlapping.extend([earlier, later]);
            if messages < MOST_MESSAGES_A_ROOM && told.insert([room.row.min(other.row), room.row.max(other.row)]) {
                messages += 1;
                let [length, width] = spot.size().map(metres);
                let text = text!("layout.overlap", room = &room.title, other = &other.title)
                    .with("length", length)
                    .with("width", width)
                    .with("height", metres(height));
                findings.error(room.position_cell.clone(), text).about([later, earlier]).at(spot);
            }
        }
    }
    let reach = [2.0 * layout.sizes.wall + SLIP; 2];
    for room in overlapping.into_iter().map(|at| &rooms[at]) {
        layout.disturbed.extend(index.touching(&room.bounds.grown(reach), [room.floor_level, room.ceiling_level()]));
    }
    layout.leave_out_from(checked);
}

fn metres(length: f64) -> Text {
    Text::beyond(tidy(length), 0.0, "m", 2)
}

/// The box round what two rooms share, and its height.
fn overlap(room: &PlacedRoom, other: &PlacedRoom) -> Option<(Rect, f64)> {
    let height = room.ceiling_level().min(other.ceiling_level()) - room.floor_level.max(other.floor_level);
    let shared = Region::polygon(&room.outline).overlap(&Region::polygon(&other.outline));
    (tidy(height) > SLIP && tidy(shared.area()) > LEAST_OVERLAP).then(|| (shared.bounds(), height))
}
