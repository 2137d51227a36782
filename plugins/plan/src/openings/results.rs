//! The tables in which other methods read each placed room's corners, eaves and openings.

use heatsheet_building::plan::{PlanCorner, PlanEaves, PlanOpening};
use heatsheet_plugin::prelude::*;

use super::model::PlacedOpening;
use crate::layout::{Layout, PlacedRoom, axis_across, is_high_side, tidy};

pub fn declare(spec: Spec) -> Spec {
    spec.result::<PlanCorner>().result::<PlanOpening>().result::<PlanEaves>()
}

pub fn add(layout: &Layout, openings: &[PlacedOpening], out: &mut Output) {
    let mut corners = Vec::new();
    for room in &layout.rooms {
        let points = room.outline.iter().map(|&corner| room.within_box(corner));
        corners.extend(points.map(|[x, y]| PlanCorner { room: room.id.clone(), x, y }));
    }
    out.rows(&corners);
    let openings: Vec<_> = openings.iter().map(|opening| opening_row(opening, &layout.rooms[opening.room])).collect();
    out.rows(&openings);
    out.rows(&layout.rooms.iter().flat_map(eaves_rows).collect::<Vec<_>>());
}

fn opening_row(opening: &PlacedOpening, room: &PlacedRoom) -> PlanOpening {
    let [[start_x, start_y], [end_x, end_y]] = [opening.ends.from, opening.ends.to].map(|end| room.within_box(end));
    PlanOpening {
        room: room.id.clone(),
        side: opening.side,
        construction: opening.construction.clone(),
        kind: opening.kind,
        start_x,
        start_y,
        end_x,
        end_y,
        height: Some(opening.height),
        has_offset: opening.has_offset,
    }
}

/// Without the slopes that end before they reach the room.
fn eaves_rows(room: &PlacedRoom) -> Vec<PlanEaves> {
    let Some(roof) = &room.roof else { return Vec::new() };
    let mut rows = Vec::new();
    for &(side, wall) in &roof.knee_walls {
        let axis = axis_across(side);
        let knee_wall_at = tidy(wall - room.bounds.min[axis]);
        let distance = if is_high_side(side) { knee_wall_at - room.size()[axis] } else { -knee_wall_at };
        if distance < roof.run_to(room.height) {
            let (knee_height, roof_pitch) = (roof.knee_height, roof.pitch);
            rows.push(PlanEaves { room: room.id.clone(), side, knee_wall_at, knee_height, roof_pitch });
        }
    }
    rows
}
