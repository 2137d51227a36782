//! Low rooms that stand in a high one, as an office does in a hall.

use heatsheet_building::shape::SLIP;
use heatsheet_plugin::prelude::*;

use super::model::Layout;
use super::tables::Notch;
use super::typed::Typed;
use crate::finding::Findings;

/// In m. A room that is lower by less has a suspended ceiling, or is a dormer.
const LEAST_SPACE_ABOVE: f64 = 1.0;

/// A notch goes up to the ceiling, so the space over the low room is outdoors unless it is a room too.
pub fn note_open_air_above(typed: &Typed, layout: &Layout, findings: &mut Findings) {
    let floors = layout.floor_index();
    for room in typed.rooms.iter().filter_map(|row| layout.room_of(&layout.entries[row.index()])) {
        for notch in typed.notches.of(&room.id) {
            let Some(inner) = typed.row_named(&notch.around).and_then(|row| layout.room_of(&layout.entries[row]))
            else {
                continue;
            };
            if room.ceiling_level() - inner.ceiling_level() < LEAST_SPACE_ABOVE {
                continue;
            }
            let levels = [inner.ceiling_level() - SLIP, room.ceiling_level()];
            if floors.touching(&inner.bounds.grown([-SLIP; 2]), levels).is_empty() {
                let text = text!("layout.open-air-above", room = &room.title, inner = &inner.title);
                findings.note(notch.at(Notch::AROUND), text);
            }
        }
    }
}
