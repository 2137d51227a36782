//! Cells of a surface or a thermal bridge that contradict each other.

use heatsheet_building::{FarSide, Room, Side, Surface};
use heatsheet_plugin::Column;
use heatsheet_plugin::prelude::*;

use crate::heat_loss::model::{Face, Link, PartKind, Space};
use crate::heat_loss::parts::Part;

/// False if the row has an error that leaves its size or its place in doubt.
pub fn check_cells(row: &Row<Surface>, part: &Part, is_gate: bool, out: &mut Output) -> bool {
    let mut errors = Vec::new();
    let is_opening = matches!(part.kind, PartKind::Opening(_));
    let takes_room_height = !is_opening && row.side.is_wall();
    match (row.area, row.length, row.height) {
        (Some(_), ..) if is_gate && is_opening => {
            errors.push((Surface::AREA, text!("gates.with-area", id = &row.construction)));
        }
        (None, None, None) if is_gate && is_opening && part.area.is_none() => {
            errors.push((Surface::LENGTH, text!("gates.without-size", id = &row.construction)));
        }
        (Some(_), Some(_), _) | (Some(_), _, Some(_)) => errors.push((Surface::AREA, text!("heat-loss.two-sizes"))),
        (None, None, Some(_)) => errors.push(half_size(Surface::LENGTH)),
        (None, Some(_), None) if !takes_room_height => errors.push(half_size(Surface::HEIGHT)),
        (None, None, None) if is_opening && part.area.is_none() => {
            errors.push((Surface::AREA, text!("heat-loss.opening-without-size", id = &row.construction)));
        }
        _ => {}
    }
    if !is_opening && row.count > 1 {
        errors.push((Surface::COUNT, text!("heat-loss.counted-wall")));
    }
    if !is_opening && row.in_wall.is_some() {
        errors.push((Surface::IN_WALL, text!("heat-loss.wall-in-wall", id = &row.construction)));
    }
    if row.slope > 0.0 && row.side != Side::Ceiling {
        errors.push((Surface::SLOPE, text!("heat-loss.sloping-wall")));
    }
    let is_sound = errors.is_empty();
    for (column, error) in errors {
        out.error(row.at(column), error);
    }
    is_sound
}

fn half_size(blank: Column<Surface>) -> (Column<Surface>, Text) {
    (blank, text!("sizes.half", column = blank.label()))
}

/// `at` is the position of `space`, which types the face.
pub fn check_face(face: &Face, part: &Part, at: usize, space: &Space, out: &mut Output) {
    let Face { row, link, side, .. } = face;
    let has_far_side = face.is_opaque() || row.adjacent.is_some();
    check_link(link, has_far_side, at, space, &row.place(), out);

    if !link.leads_to(FarSide::Ground) {
        if row.equivalent_u.is_some() {
            out.error(row.at(Surface::EQUIVALENT_U), text!("heat-loss.equivalent-u-in-air"));
        }
    } else if !face.is_opaque() || *side == Side::Ceiling {
        out.error(row.at(Surface::ADJACENT), text!("heat-loss.ground-above"));
    } else if side.is_wall() && space.row.floor_level >= 0.0 {
        let level = space.row.at(Room::FLOOR_LEVEL);
        out.error(row.at(Surface::ADJACENT), text!("heat-loss.wall-not-buried", level = level));
    }

    if part.passes_no_heat && !side.is_wall() {
        out.error(row.at(Surface::CONSTRUCTION), text!("heat-loss.zero-u-floor", id = &row.construction));
    } else if part.passes_no_heat && (link.leads_to(FarSide::Outside) || link.leads_to(FarSide::Ground)) {
        out.error(row.at(Surface::CONSTRUCTION), text!("heat-loss.zero-u-exposed", id = &row.construction));
    }
}

/// `row` is a surface or a thermal bridge, which name these columns alike. An opening that leaves its far side to
/// its wall has none yet.
pub fn check_link(link: &Link, has_far_side: bool, at: usize, space: &Space, row: &Place, out: &mut Output) {
    let cell = |column: Column<Surface>| row.clone().column(column.key());
    if link.space() == Some(at) {
        out.error(cell(Surface::ADJACENT), text!("heat-loss.own-neighbour"));
    }
    let has_own_temp = has_far_side && (link.space().is_some() || link.leads_to(FarSide::Outside));
    if link.has_typed_far_side() && has_own_temp {
        out.error(cell(link.far_temp_column()), text!("heat-loss.far-temp-known"));
    } else if link.adjacent_temp.is_some() && link.temp_factor.is_some() {
        out.error(cell(Surface::TEMP_FACTOR), text!("heat-loss.temp-and-factor"));
    }
    let is_measured = space.spoilt_sides.len() < Side::ALL.len();
    if is_measured && link.mid_height.is_some_and(|middle| middle > space.height + 1e-9) {
        let height = Text::quantity(space.height, "m");
        out.error(cell(Surface::MID_HEIGHT), text!("heat-loss.above-ceiling", height = height));
    }
}
