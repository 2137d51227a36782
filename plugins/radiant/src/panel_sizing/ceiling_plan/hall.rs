//! What a hall adds to its ceiling plan: the ceiling that its gates need, and its trusses.

use heatsheet_building::shape::{Plan, walls_round};
use heatsheet_plugin::prelude::*;

use crate::scene::{Space, metres};

/// More trusses than this would run together into a grey field, so the legend alone tells of them.
const MOST_DRAWN: usize = 80;

pub fn draw(drawing: &mut Drawing, space: &Space<'_>) {
    if let Some(gates) = space.hall.gates.as_ref().filter(|gates| !gates.areas.is_empty()) {
        for area in &gates.areas {
            drawing.rectangle(area.min, area.size(), Style::Faint);
        }
        drawing.explain(Style::Faint, text!("ceiling-plan.before-gate", depth = metres(gates.clearance)));
    }
    let Some(trusses) = &space.hall.trusses else { return };
    let (centres, axis) = (trusses.centres(), trusses.axis());
    let Some(&first) = centres.first() else { return };
    if centres.len() <= MOST_DRAWN {
        for ends in centres.iter().flat_map(|&centre| spans(&space.plan, axis, centre)) {
            drawing.line(ends, Style::Solid);
        }
    }
    let legend =
        if axis == 0 { text!("ceiling-plan.trusses-from-west") } else { text!("ceiling-plan.trusses-from-south") };
    drawing.explain(Style::Solid, legend.with("spacing", metres(trusses.spacing)).with("first", metres(first)));
}

/// From wall to wall, the pieces within the room of the line that crosses `axis` at `at`.
fn spans(plan: &Plan, axis: usize, at: f64) -> Vec<[Point; 2]> {
    let mut crossings: Vec<Point> = Vec::new();
    for wall in plan.borders().iter().flat_map(|corners| walls_round(corners)) {
        let (from, to) = (wall.from[axis], wall.to[axis]);
        if (from <= at) != (to <= at) {
            crossings.push(wall.point(wall.length() * (at - from) / (to - from), 0.0));
        }
    }
    crossings.sort_by(|a, b| a[1 - axis].total_cmp(&b[1 - axis]));
    crossings.as_chunks().0.to_vec()
}
