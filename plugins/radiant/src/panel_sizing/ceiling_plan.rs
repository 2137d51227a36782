//! The plan that a fitter marks the ceiling out from.

use std::collections::HashMap;

use heatsheet_building::shape::{KeepOut, Plan, Rect, distinct, outlines};
use heatsheet_building::{OpeningKind, Side};
use heatsheet_plugin::prelude::*;

use super::design::Placed;
use crate::scene::{Panel, draw_panels, draw_walls, lettering};

/// A wall shows at most so many openings; more would be a mere dashed line.
const MOST_OPENINGS: f64 = 60.0;

#[derive(Table)]
#[table(key = "windows", view)]
struct Opening {
    id: String,
    kind: OpeningKind,
    width: Option<f64>,
    height: Option<f64>,
}

#[derive(Table)]
#[table(key = "surface_results", view)]
struct SurfaceArea {
    room: String,
    side: Side,
    construction: String,
    net_area: f64,
}

/// The windows and doors of each room: their side, width and look.
pub struct Openings(HashMap<String, Vec<(Side, f64, Style)>>);

impl Openings {
    pub fn declare(spec: Spec) -> Spec {
        spec.input::<Opening>().reads::<SurfaceArea>()
    }

    pub fn read(input: &Input) -> Result<Self, Problem> {
        let rows = input.rows::<Opening>()?;
        let openings: HashMap<&String, _> = rows.iter().map(|opening| (&opening.id, opening)).collect();
        let mut rooms: HashMap<String, Vec<_>> = HashMap::new();
        for surface in input.results::<SurfaceArea>()? {
            let Some(opening) = openings.get(&surface.construction) else { continue };
            let is_door = matches!(opening.kind, OpeningKind::Door | OpeningKind::InternalDoor);
            let height = opening.height.unwrap_or(if is_door { 2.0 } else { surface.net_area.sqrt().min(1.5) });
            let run = surface.net_area / height;
            let count = opening.width.map_or(1.0, |width| (run / width).round().clamp(1.0, MOST_OPENINGS));
            let piece = (surface.side, run / count, if is_door { Style::Soft } else { Style::Glass });
            rooms.entry(surface.room).or_default().extend(std::iter::repeat_n(piece, count as usize));
        }
        Ok(Self(rooms))
    }
}

pub fn draw(Placed { space, layout, .. }: &Placed<'_>, keep_out: &[Row<KeepOut>], openings: &Openings) -> Figure {
    let (plan, room) = (&space.plan, space.row);
    let mut drawing = Drawing::plan();
    drawing.explain(Style::Accent, text!("panel-sizing.legend-panel"));
    drawing.explain(Style::Dashed, text!("panel-sizing.legend-zone"));
    for corners in outlines(&space.zone.parts) {
        drawing.polygon(corners, Style::Dashed);
    }
    for obstacle in &plan.obstacles {
        drawing.rectangle(obstacle.min, obstacle.size(), Style::Hatched);
    }
    if !plan.obstacles.is_empty() {
        drawing.explain(Style::Hatched, text!("panel-sizing.legend-obstacle"));
    }
    draw_walls(&mut drawing, plan);
    draw_openings(&mut drawing, plan, openings.0.get(&room.id).map_or(&[], Vec::as_slice));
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

/// Inside a large part; else on the side of it where the panels and the walls leave the most room.
fn label_place(plan: &Plan, part: &Rect, panels: &[Panel<'_>]) -> (Point, Anchor) {
    let ([x, y], letter) = (part.centre(), lettering(plan));
    if part.size()[0] > 4.0 * letter && part.size()[1] > letter {
        return ([x, y], Anchor::Centre);
    }
    let reach = [2.5 * letter, 0.6 * letter];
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

/// How far a window stands out of its wall, each way.
fn sill(plan: &Plan) -> f64 {
    lettering(plan) / 6.0
}

/// A chain from the west or the south wall through the panels' centres, and the room's size beyond it.
fn draw_dimensions(drawing: &mut Drawing, plan: &Plan, axis: usize, centres: impl Iterator<Item = f64>) {
    let (size, edge) = (plan.size()[axis], -sill(plan));
    let stops = distinct(centres.chain([0.0, size]), 0.005);
    let mut measure = |from: f64, to: f64, tier: i8| match axis {
        0 => _ = drawing.dimension([from, edge], [to, edge], -tier),
        _ => _ = drawing.dimension([edge, from], [edge, to], tier),
    };
    // A figure needs about this length of line. Centres that are closer are left to the table of positions.
    let legible = 1.5 * lettering(plan);
    let mut from = 0.0;
    for &stop in &stops[1..] {
        if stop - from >= legible || from == 0.0 || stop == stops[stops.len() - 1] {
            measure(from, stop, 1);
            from = stop;
        }
    }
    measure(0.0, size, 2);
}

/// The input gives an opening's wall but not its place there, so they are spread over the longest wall of that side.
fn draw_openings(drawing: &mut Drawing, plan: &Plan, openings: &[(Side, f64, Style)]) {
    let borders = outlines(&plan.cells);
    let walls = || borders.iter().flat_map(|corners| corners.iter().zip(corners.iter().cycle().skip(1)));
    let mut drawn = Vec::new();
    // A border has the room on its left, so the way that it runs tells which side it is.
    for (side, axis, way) in
        [(Side::South, 0, 1.0), (Side::East, 1, 1.0), (Side::North, 0, -1.0), (Side::West, 1, -1.0)]
    {
        let length = |(from, to): &(&Point, &Point)| way * (to[axis] - from[axis]);
        let Some(wall) = walls().max_by(|a, b| length(a).total_cmp(&length(b))) else { continue };
        let pieces: Vec<_> = openings.iter().filter(|opening| opening.0 == side).collect();
        let total: f64 = pieces.iter().map(|piece| piece.1).sum();
        let shrink = (0.95 * length(&wall) / total).min(1.0);
        let pier = (length(&wall) - shrink * total) / (pieces.len() + 1) as f64;
        let mut start = 0.0;
        for &(_, width, style) in pieces {
            let (mut centre, mut reach) = (*wall.0, [sill(plan); 2]);
            reach[axis] = shrink * width / 2.0;
            centre[axis] += way * (start + pier + reach[axis]);
            start += pier + 2.0 * reach[axis];
            let shape = Rect::around(centre, reach);
            drawing.rectangle(shape.min, shape.size(), style);
            drawn.push(style);
        }
    }
    let legend =
        [(Style::Glass, text!("panel-sizing.legend-window")), (Style::Soft, text!("panel-sizing.legend-door"))];
    for (style, label) in legend.into_iter().filter(|(style, _)| drawn.contains(style)) {
        drawing.explain(style, label);
    }
}
