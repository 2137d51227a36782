//! Rooms that lie partly in the ground, whose walls above it are easily left out.

use heatsheet_building::{FarSide, Side, Surface};
use heatsheet_plugin::prelude::*;

use crate::heat_loss::model::{Building, Face, Space};
use crate::heat_loss::{areas, naming};

/// m; a strip of wall that is lower than this is not worth a row.
const LEAST_MISSED: f64 = 0.1;
/// m; a cellar that stands out of the ground by less is commonly typed as wholly buried.
const HIGHEST_TAKEN_AS_BURIED: f64 = 0.6;

pub fn warn(building: &Building, out: &mut Output) {
    for space in building.unplaced().filter(|space| space.needs_balance() && space.depth() > 0.0) {
        describe_added_parts(space, out);
        if space.height_above_ground() < LEAST_MISSED {
            continue;
        }
        let short = short_walls(building, space);
        for wall in &short {
            out.warn(wall.size_cell(), about(space, text!("heat-loss.plinth-left-out", side = wall.side)));
        }
        if short.is_empty() {
            check_wholly_buried(space, out);
        }
    }
}

fn about(space: &Space, message: Text) -> Text {
    message.with("room", naming::room(space.row)).with("height", Text::rounded(space.height_above_ground(), "m", 2))
}

fn is_in_ground(face: &Face) -> bool {
    face.link.leads_to(FarSide::Ground)
}

/// Says, once for a room, that the parts of its walls above the ground were added.
fn describe_added_parts(space: &Space, out: &mut Output) {
    let added: Vec<_> = space.faces.iter().filter(|face| face.is_above_ground_part).collect();
    if let Some(first) = added.first() {
        let area = naming::area(added.iter().map(|face| face.gross_area()).sum());
        out.note(first.row.at(Surface::AREA), about(space, text!("heat-loss.half-buried", area = area)));
    }
    for face in added.iter().filter(|face| face.includes_soil) {
        out.warn(face.row.at(Surface::CONSTRUCTION), text!("heat-loss.soil-above-ground", id = &face.row.construction));
    }
}

/// The first wall of each side that has nothing above the ground.
fn short_walls<'a>(building: &Building, space: &'a Space<'a>) -> Vec<&'a Face<'a>> {
    let wholes = areas::whole_sides(space, building.project);
    let mut short = Vec::new();
    for &side in Side::ALL.iter().filter(|side| side.is_wall()) {
        let Some(first) = space.walls_on(side).next() else { continue };
        if space.walls_on(side).all(is_in_ground) && stops_at_the_ground(first, space, wholes[side as usize]) {
            short.push(first);
        }
    }
    short
}

/// False for a side that is typed with its full height, as the uphill one of a house on a slope.
fn stops_at_the_ground(wall: &Face, space: &Space, whole: Option<f64>) -> bool {
    let buried = space.depth() + LEAST_MISSED;
    let covered: f64 = space.walls_on(wall.side).map(Face::gross_area).sum();
    match (wall.row.length, wall.row.height, whole) {
        (Some(_), height, _) => height.is_none_or(|height| height < buried),
        (None, _, Some(whole)) => covered < whole * buried / space.height,
        (None, _, None) => false,
    }
}

/// Whether typed areas hold the part above the ground or not, it does not lose its heat to the air.
fn check_wholly_buried(space: &Space, out: &mut Output) {
    let walls = || space.faces.iter().filter(|face| face.is_opaque() && face.side.is_wall());
    if space.height_above_ground() > HIGHEST_TAKEN_AS_BURIED + 1e-9
        && !walls().any(|wall| wall.link.leads_to(FarSide::Outside))
        && let Some(first) = walls().find(|wall| is_in_ground(wall) && !wall.is_derived())
    {
        out.warn(first.size_cell(), about(space, text!("heat-loss.plinth-in-the-ground")));
    }
}
