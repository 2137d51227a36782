//! The distances that panels keep from walls, obstacles and each other.

use heatsheet_building::shape::{EPSILON, Rect, squared_distance};
use heatsheet_plugin::prelude::*;

use crate::scene::{Heater, Panel, Space};

/// Where the centre of a panel of one size may be, were it alone in the room.
#[derive(Clone)]
pub struct FreeArea {
    pub bounds: Rect,
    pub barriers: Vec<Rect>,
}

impl FreeArea {
    /// `reach` is half the size of the panel's outline.
    pub fn new(space: &Space<'_>, heater: &Heater, reach: Point) -> Self {
        let beyond = |distance: f64| reach.map(|reach| reach + distance.max(heater.min_clearance));
        let (from_walls, from_obstacles) = (beyond(space.settings.wall_clearance), beyond(space.settings.panel_gap));
        let walls = space.plan.outside.iter().map(|part| part.grown(from_walls));
        Self {
            bounds: space.plan.bounds.grown(from_walls.map(|distance| -distance)),
            barriers: walls.chain(space.plan.obstacles.iter().map(|part| part.grown(from_obstacles))).collect(),
        }
    }

    pub fn allows(&self, centre: Point) -> bool {
        self.bounds.holds(centre, -EPSILON) && !self.barriers.iter().any(|barrier| barrier.holds(centre, EPSILON))
    }

    /// The nearest allowed place, among the `most_lines` nearest edges each way; of equals, the one to the south-west.
    pub fn nearest(&self, wanted: Point, most_lines: usize) -> Option<Point> {
        if self.allows(wanted) {
            return Some(wanted);
        }
        let [xs, ys] = [0, 1].map(|axis| self.lines_near(wanted[axis], axis, most_lines));
        let mut best: Option<([f64; 3], Point)> = None;
        for place in xs.iter().flat_map(|&x| ys.iter().map(move |&y| [x, y])) {
            // In whole micrometres, so that rounding does not decide between equals.
            let order = [squared_distance(place, wanted).sqrt(), place[0], place[1]].map(|value| (value * 1e6).round());
            if best.is_none_or(|(least, _)| order < least) && self.allows(place) {
                best = Some((order, place));
            }
        }
        best.map(|(_, place)| place)
    }

    /// The coordinates along an axis that the nearest place can have, the nearest first: `wanted`, or that of an edge.
    fn lines_near(&self, wanted: f64, axis: usize, most: usize) -> Vec<f64> {
        let edges = self.barriers.iter().chain([&self.bounds]).flat_map(|rect| [rect.min[axis], rect.max[axis]]);
        let within = self.bounds.min[axis] - EPSILON..=self.bounds.max[axis] + EPSILON;
        let mut lines: Vec<f64> = edges.chain([wanted]).filter(|line| within.contains(line)).collect();
        lines.sort_by(|a, b| (a - wanted).abs().total_cmp(&(b - wanted).abs()));
        lines.dedup();
        lines.truncate(most);
        lines
    }
}

/// The least gap between the outlines of two heaters.
pub fn spacing(space: &Space<'_>, a: &Heater, b: &Heater) -> f64 {
    space.settings.panel_gap.max(a.min_spacing).max(b.min_spacing)
}

pub fn are_apart(space: &Space<'_>, a: &Panel<'_>, b: &Panel<'_>) -> bool {
    a.outline().gap_to(&b.outline()) >= spacing(space, a.heater, b.heater) - EPSILON
}

/// The numbers of the overhead panels that are too near to something.
pub fn crowded(space: &Space<'_>, panels: &[Panel<'_>]) -> Vec<usize> {
    let overhead = || (1..).zip(panels).filter(|(_, panel)| panel.is_overhead());
    let is_clear = |(number, panel): &(usize, &Panel<'_>)| {
        let [x, y, _] = panel.face.reach();
        FreeArea::new(space, panel.heater, [x, y]).allows(panel.place())
            && overhead().all(|(other_number, other)| other_number == *number || are_apart(space, panel, other))
    };
    overhead().filter(|entry| !is_clear(entry)).map(|(number, _)| number).collect()
}
