//! The plan that a fitter marks the ceiling out from.

use heatsheet_building::shape::{KeepOut, Plan, Rect, distinct};
use heatsheet_plugin::prelude::*;

use super::design::Placed;
use crate::scene::{Panel, draw_panels, draw_room, draw_slopes, lettering, wall_thickness};

/// Half the width and half the height of a usual label, in heights of its letters.
const LABEL_REACH: Point = [2.5, 0.6];
/// A part that is longer than so many letters' heights takes its label inside.
const ROOMY_PART: f64 = 4.0;
/// A dimension's figure needs a line of about so many letters' heights.
const LEGIBLE_DIMENSION: f64 = 1.5;
/// m. Dimensions are in whole centimetres, so centres that are closer than half of one share a stop.
const SAME_STOP: f64 = 0.005;

pub fn draw(Placed { space, layout, .. }: &Placed<'_>, keep_out: &[Row<KeepOut>]) -> Figure {
    let (plan, room) = (&space.plan, space.row);
    let mut drawing = Drawing::plan();
    drawing.explain(Style::Accent, name_of_kind(&layout.panels));
    drawing.explain(Style::Dashed, text!("panel-sizing.legend-zone"));
    draw_slopes(&mut drawing, space);
    for corners in space.zone.borders() {
        drawing.polygon(corners, Style::Dashed);
    }
    for obstacle in &plan.obstacles {
        drawing.rectangle(obstacle.min, obstacle.size(), Style::Hatched);
    }
    if !plan.obstacles.is_empty() {
        drawing.explain(Style::Hatched, text!("panel-sizing.legend-obstacle"));
    }
    draw_room(&mut drawing, space, Style::Glass);
    draw_panels(&mut drawing, plan, &layout.panels, Style::Accent);
    for (part, name) in keep_out.iter().filter_map(|part| Some((part.rect(), part.name.as_ref()?))) {
        let (at, anchor) = label_place(plan, &part, &layout.panels);
        drawing.label(at, name, anchor);
    }
    for axis in [0, 1] {
        draw_dimensions(&mut drawing, plan, axis, layout.panels.iter().map(|panel| panel.place()[axis]));
    }
    Figure::new("plan", text!("panel-sizing.plan", room = room.title()), drawing).about(&room.id)
}

/// The trade calls no tube or luminous heater a panel.
fn name_of_kind(panels: &[Panel<'_>]) -> Text {
    match panels.iter().filter(|panel| panel.heater.has_reflector()).count() {
        0 => text!("panel-sizing.legend-panel"),
        count if count == panels.len() => text!("panel-sizing.legend-beam"),
        _ => text!("panel-sizing.legend-mixed"),
    }
}

/// Inside a large part; else on the side of it where the panels and the walls leave the most room.
fn label_place(plan: &Plan, part: &Rect, panels: &[Panel<'_>]) -> (Point, Anchor) {
    let ([x, y], letter) = (part.centre(), lettering(plan));
    if part.size()[0] > ROOMY_PART * letter && part.size()[1] > letter {
        return ([x, y], Anchor::Centre);
    }
    let reach = LABEL_REACH.map(|reach| reach * letter);
    let room_around = |&(at, _, way): &(Point, Anchor, Point)| {
        let label = Rect::around([0, 1].map(|axis| at[axis] + way[axis] * reach[axis]), reach);
        let is_in_room = [label.min, label.max].iter().all(|&end| plan.bounds.holds(end, 0.0) && !plan.cuts_off(end));
        (is_in_room, panels.iter().all(|panel| panel.outline().gap_to(&label) > 0.0))
    };
    let sides = [
        ([part.max[0], y], Anchor::Left, [1.0, 0.0]),
        ([part.min[0], y], Anchor::Right, [-1.0, 0.0]),
        ([x, part.max[1]], Anchor::Bottom, [0.0, 1.0]),
        ([x, part.min[1]], Anchor::Top, [0.0, -1.0]),
    ];
    sides.into_iter().max_by_key(room_around).map_or(([x, y], Anchor::Centre), |(at, anchor, _)| (at, anchor))
}

/// A chain from the west or the south wall through the panels' centres, and the room's size beyond it.
fn draw_dimensions(drawing: &mut Drawing, plan: &Plan, axis: usize, centres: impl Iterator<Item = f64>) {
    let size = plan.size()[axis];
    let stops = distinct(centres.chain([0.0, size]), SAME_STOP);
    // Centres that are too close for a figure between them are left to the table of positions.
    let legible = LEGIBLE_DIMENSION * lettering(plan);
    let mut from = 0.0;
    for &stop in &stops[1..] {
        if stop - from >= legible || from == 0.0 || stop == stops[stops.len() - 1] {
            draw_dimension(drawing, plan, axis, [from, stop], 1);
            from = stop;
        }
    }
    draw_dimension(drawing, plan, axis, [0.0, size], 2);
}

/// Outside the south wall for x, and the west wall for y. A higher `tier` is further out.
fn draw_dimension(drawing: &mut Drawing, plan: &Plan, axis: usize, [from, to]: [f64; 2], tier: i8) {
    let edge = -wall_thickness(plan);
    if axis == 0 {
        drawing.dimension([from, edge], [to, edge], -tier);
    } else {
        drawing.dimension([edge, from], [edge, to], tier);
    }
}
