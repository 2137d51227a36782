//! The chains of dimensions along the south and the west wall.

use heatsheet_building::shape::{Plan, distinct, walls_round};
use heatsheet_plugin::prelude::*;

use crate::scene::{Panel, lettering, wall_thickness};

/// A dimension's figure needs a line of about so many letters' heights.
const LEGIBLE_DIMENSION: f64 = 1.5;
/// A chain has room for so many figures, also if a few must stand aside.
const MOST_STOPS: usize = 20;
/// m. Stops are in whole centimetres, so any that are closer than half of one are the same.
const SAME_STOP: f64 = 0.005;
/// A room with more steps than this in one direction is dimensioned only as a whole.
const MOST_STEPS: usize = 3;
/// As a line it is thin and grey, like those of a dimension. A black one would pass for a cable.
const CENTRE_LINE: Style = Style::Hatched;

/// Next to the wall the chain through the panels' centres; beyond it any steps of the walls, and the room's size.
pub fn draw(drawing: &mut Drawing, plan: &Plan, axis: usize, panels: &[Panel<'_>]) {
    let size = plan.size()[axis];
    let mut centres = stops(size, panels.iter().map(|panel| panel.place()[axis]));
    if is_grid(panels) && centres.len() <= MOST_STOPS {
        draw_centre_lines(drawing, axis, panels);
    } else {
        centres = legible(&centres, LEGIBLE_DIMENSION * lettering(plan));
    }
    let mut chains = vec![centres];
    let steps = stops(size, walls_across(plan, axis).into_iter());
    if (3..=MOST_STEPS + 2).contains(&steps.len()) {
        chains.push(steps);
    }
    chains.push(stops(size, [].into_iter()));
    // The outer ones first, so that the figures of the inner ones can avoid their lines.
    for (tier, chain) in (1..=chains.len() as i8).zip(chains).rev() {
        for ends in chain.windows(2) {
            draw_dimension(drawing, plan, axis, [ends[0], ends[1]], tier);
        }
    }
}

/// From wall to wall, in whole centimetres: the printed figures then add up to each printed position.
fn stops(size: f64, between: impl Iterator<Item = f64>) -> Vec<f64> {
    distinct(between.chain([0.0, size]).map(|stop| (stop * 100.0).round() / 100.0), SAME_STOP)
}

/// Whether the panels take at least half of the crossings of their centre lines.
fn is_grid(panels: &[Panel<'_>]) -> bool {
    let [columns, rows] = [0, 1].map(|axis| distinct(panels.iter().map(|panel| panel.place()[axis]), SAME_STOP).len());
    columns * rows <= 2 * panels.len()
}

/// Centres that are too close for a figure between them are left to the table of positions.
fn legible(stops: &[f64], least: f64) -> Vec<f64> {
    let mut kept: Vec<f64> = Vec::new();
    for (at, &stop) in stops.iter().enumerate() {
        let is_needed = at <= 1 || at + 1 == stops.len();
        if is_needed || kept.last().is_some_and(|last| stop - last >= least) {
            kept.push(stop);
        }
    }
    kept
}

/// Where the walls stand that a tape along this axis can be held against.
fn walls_across(plan: &Plan, axis: usize) -> Vec<f64> {
    let borders = plan.borders();
    let walls = borders.iter().flat_map(|corners| walls_round(corners));
    walls.filter(|wall| (wall.from[axis] - wall.to[axis]).abs() < SAME_STOP).map(|wall| wall.from[axis]).collect()
}

/// Leads each stop of the chain from its wall to the nearest panel that it stands for.
fn draw_centre_lines(drawing: &mut Drawing, axis: usize, panels: &[Panel<'_>]) {
    let across = 1 - axis;
    for centre in distinct(panels.iter().map(|panel| panel.place()[axis]), SAME_STOP) {
        let on_line = panels.iter().filter(|panel| (panel.place()[axis] - centre).abs() <= SAME_STOP);
        let Some(nearest) = on_line.map(|panel| panel.outline().min[across]).reduce(f64::min) else { continue };
        let (mut at_wall, mut at_panel) = ([centre; 2], [centre; 2]);
        (at_wall[across], at_panel[across]) = (0.0, nearest);
        drawing.line([at_wall, at_panel], CENTRE_LINE);
    }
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
