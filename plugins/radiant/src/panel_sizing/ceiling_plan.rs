//! The plan that a fitter marks the ceiling out from.

mod dimensions;
mod hall;
#[cfg(test)]
mod tests;

use heatsheet_building::shape::{KeepOut, Plan, Rect, SLIP};
use heatsheet_plugin::prelude::*;

use super::design::Placed;
use crate::scene::{Panel, draw_panels, draw_room, draw_slopes, lettering, metres};

/// Half the width and half the height of a usual label, in heights of its letters.
const LABEL_REACH: Point = [2.5, 0.6];
/// A part that is longer than so many letters' heights takes its label inside.
const ROOMY_PART: f64 = 4.0;

pub fn draw(Placed { space, layout, .. }: &Placed<'_>, keep_out: &[Row<KeepOut>]) -> Figure {
    let (plan, room) = (&space.plan, space.row);
    let mut drawing = Drawing::plan();
    drawing.explain(Style::Accent, describe(&layout.panels));
    drawing.explain(Style::Dashed, text!("panel-sizing.legend-zone"));
    draw_slopes(&mut drawing, space);
    hall::draw(&mut drawing, space);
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
    for axis in [0, 1] {
        dimensions::draw(&mut drawing, plan, axis, &layout.panels);
    }
    draw_panels(&mut drawing, plan, &layout.panels, Style::Accent);
    for (part, name) in keep_out.iter().filter_map(|part| Some((part.rect(), part.name.as_ref()?))) {
        let (at, anchor) = label_place(plan, &part, &layout.panels);
        drawing.label(at, name, anchor);
    }
    Figure::new("plan", text!("panel-sizing.plan", room = room.title()), drawing).about(&room.id)
}

/// With the count, the model and the height where one of each holds for all, so that the plan can stand alone.
fn describe(panels: &[Panel<'_>]) -> Text {
    let kind = name_of_kind(panels);
    let Some(first) = panels.first() else { return kind };
    if panels.iter().any(|panel| panel.heater.id != first.heater.id || (panel.height() - first.height()).abs() > SLIP) {
        return kind;
    }
    let (count, height) = (panels.len(), metres(first.height()));
    text!("ceiling-plan.alike", count = count, kind = kind, heater = &first.heater.id, height = height)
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
