//! Where the method takes a placed room's height for that of its walls, though its roof comes down well below it.

use heatsheet_building::{Room, Side};
use heatsheet_plugin::prelude::*;

use crate::heat_loss::model::{Building, Face, Space};
use crate::heat_loss::{ground, naming};

/// m; a smaller excess changes a high room's losses by a per cent or so.
const MOST_ABOVE_RIDGE: f64 = 0.5;
/// Of the volume under a level ceiling. A roof that leaves more shortens the exposed edge too little to matter.
const LEAST_SHARE_OF_VOLUME: f64 = 0.85;

pub fn warn(building: &Building, out: &mut Output) {
    for space in building.spaces.iter().filter(|space| space.needs_balance()) {
        let Some(ridge) = space.placed.and_then(|placed| placed.ridge_height()) else { continue };
        if space.layering.is_some() && space.height > ridge + MOST_ABOVE_RIDGE {
            let [height, ridge] = [space.height, ridge].map(|height| Text::rounded(height, "m", 2));
            let note = text!("heat-loss.above-ridge", room = naming::room(space.row), height = height, ridge = ridge);
            out.note(space.row.at(Room::HEIGHT), note);
        }
        check_perimeter(building, space, out);
    }
}

fn check_perimeter(building: &Building, space: &Space, out: &mut Output) {
    let is_typed = space.row.exposed_perimeter.or(building.project.ground_perimeter).is_some();
    let is_low = space.volume < LEAST_SHARE_OF_VOLUME * space.floor_area * space.height;
    if !is_typed
        && is_low
        && space.walls_on(Side::Floor).any(Face::needs_soil)
        && let Some((_, perimeter)) = ground::outline(building, space).filter(|&(_, perimeter)| perimeter > 0.0)
    {
        let perimeter = Text::rounded(perimeter, "m", 1);
        let note = text!("heat-loss.perimeter-under-roof", room = naming::room(space.row), perimeter = perimeter);
        out.note(space.row.at(Room::EXPOSED_PERIMETER), note);
    }
}
