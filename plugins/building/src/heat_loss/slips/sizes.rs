//! Sizes and rates of a room that suggest a misplaced decimal point or a mistaken column.

use heatsheet_building::{Project, Room, RoomUse};
use heatsheet_plugin::prelude::*;

use crate::heat_loss::model::{Building, LEAST_SHARE, Space};
use crate::heat_loss::naming;

/// m; a room of a dwelling is seldom longer, or higher even with a gallery.
const LONGEST_LIVING_ROOM: f64 = 15.0;
const HIGHEST_LIVING_ROOM: f64 = 10.0;
/// Length over width; only passages and stores are more slender.
const MOST_SLENDER: f64 = 8.0;
/// m; of a slender room that is narrower than this, the width is the likelier slip.
const NARROWEST_ROOM: f64 = 1.0;
/// By this share a typed floor area may differ from length times width, as it does with door recesses.
const FLOOR_TOLERANCE: f64 = 0.05;
/// 1/h; a higher rate is likelier to be one at 50 Pa.
const MOST_AIR_CHANGES: f64 = 3.0;
/// m; above this the 2003 edition wants a height factor.
const HIGH_ROOM_OF_2003: f64 = 5.0;

pub fn warn(building: &Building, out: &mut Output) {
    for space in &building.spaces {
        let row = space.row;
        check_plan(space, out);
        if !space.is_placed() {
            check_floor_area(space, out);
            check_volume(space, out);
        }
        if space.air_changes > MOST_AIR_CHANGES {
            let rate = Text::quantity(space.air_changes, "1/h");
            out.warn(row.at(Room::AIR_CHANGES), text!("heat-loss.many-air-changes", rate = rate));
        }
        if building.is_2003() && row.heated && space.height > HIGH_ROOM_OF_2003 && !row.is_typed(Room::HEIGHT_FACTOR) {
            let height = Text::quantity(space.height, "m");
            out.warn(row.at(Room::HEIGHT_FACTOR), text!("heat-loss.high-room", height = height));
        }
    }
    check_heights(building, out);
}

fn is_in_dwelling(space: &Space) -> bool {
    use RoomUse::*;
    matches!(space.row.r#use, Living | Bedroom | Kitchen | Bathroom | Toilet)
}

fn may_be_slender(space: &Space) -> bool {
    use RoomUse::*;
    matches!(space.row.r#use, Corridor | CommonCorridor | CommonStairs | Store)
}

fn oversized(space: &Space, size: Text) -> Text {
    text!("heat-loss.oversized-room", room = naming::room(space.row), size = size, purpose = space.row.r#use)
}

fn check_plan(space: &Space, out: &mut Output) {
    let Some((length, width)) = space.plan() else { return };
    let (row, longer, shorter) = (space.row, length.max(width), length.min(width));
    if is_in_dwelling(space) && longer > LONGEST_LIVING_ROOM {
        for (column, size) in [(Room::LENGTH, length), (Room::WIDTH, width)] {
            if size > LONGEST_LIVING_ROOM {
                out.warn(row.at(column), oversized(space, Text::quantity(size, "m")));
            }
        }
    } else if !may_be_slender(space) && longer > MOST_SLENDER * shorter + 1e-9 {
        let doubtful = if shorter < NARROWEST_ROOM { shorter } else { longer };
        let column = if doubtful == length { Room::LENGTH } else { Room::WIDTH };
        let [length, width] = [length, width].map(|size| Text::quantity(size, "m"));
        out.warn(
            row.at(column),
            text!("heat-loss.slender-room", room = naming::room(row), length = length, width = width),
        );
    }
}

fn check_floor_area(space: &Space, out: &mut Output) {
    let cell = space.row.at(Room::FLOOR_AREA);
    let Some((length, width)) = space.plan() else {
        if is_in_dwelling(space) && space.floor_area > LONGEST_LIVING_ROOM.powi(2) {
            out.warn(cell, oversized(space, Text::quantity(space.floor_area, "m2")));
        }
        return;
    };
    let rectangle = length * width;
    if space.floor_area > (1.0 + FLOOR_TOLERANCE) * rectangle {
        out.warn(cell, text!("heat-loss.floor-beyond-box", rectangle = naming::area(rectangle)));
    } else if space.floor_area < LEAST_SHARE * rectangle {
        out.warn(cell, text!("heat-loss.floor-lost-in-box", rectangle = naming::area(rectangle)));
    } else if space.floor_area < (1.0 - FLOOR_TOLERANCE) * rectangle {
        out.note(
            cell,
            text!("heat-loss.floor-within-box", room = naming::room(space.row), rectangle = naming::area(rectangle)),
        );
    }
}

fn check_volume(space: &Space, out: &mut Output) {
    let row = space.row;
    let mean_height = space.volume / space.floor_area;
    let likely = match row.height {
        Some(height) => height / 2.0..=height * 2.0,
        None if is_in_dwelling(space) => 1.0..=HIGHEST_LIVING_ROOM,
        None => 1.0..=60.0,
    };
    if row.volume.is_some() && !likely.contains(&mean_height) {
        out.warn(row.at(Room::VOLUME), text!("heat-loss.unlikely-volume", height = Text::rounded(mean_height, "m", 2)));
    }
}

/// The project's room height gets one warning, however many rooms take it.
fn check_heights(building: &Building, out: &mut Output) {
    let mut has_warned_of_project = false;
    for space in building.spaces.iter().filter(|space| is_in_dwelling(space) && space.height > HIGHEST_LIVING_ROOM) {
        let warning = oversized(space, Text::quantity(space.height, "m"));
        if space.row.height.is_some() {
            out.warn(space.row.at(Room::HEIGHT), warning);
        } else if space.row.volume.is_none() && !has_warned_of_project {
            out.warn(building.project.at(Project::ROOM_HEIGHT), warning);
            has_warned_of_project = true;
        }
    }
}
