//! The distances that panels keep from walls, obstacles and each other.

mod oblique;

use heatsheet_building::shape::{EPSILON, Rect, squared_distance};
use heatsheet_plugin::prelude::*;

use crate::scene::{Heater, Panel, Space};
use oblique::ObliqueWalls;

/// Where the centre of a panel of one size may be, were it alone in the room.
#[derive(Clone)]
pub struct FreeArea {
    pub bounds: Rect,
    pub barriers: Vec<Rect>,
    /// Only in a room that has such a wall.
    oblique: Option<ObliqueWalls>,
}

impl FreeArea {
    /// `reach` is half the size of the panel's outline.
    pub fn new(space: &Space<'_>, heater: &Heater, reach: Point) -> Self {
        Self::keeping(space.settings.wall_clearance, space, heater, reach)
    }

    /// With another clearance from the walls than the room's.
    pub fn keeping(wall_clearance: f64, space: &Space<'_>, heater: &Heater, reach: Point) -> Self {
        let beyond = |distance: f64| reach.map(|reach| reach + distance.max(heater.min_clearance));
        let (from_walls, from_obstacles) = (beyond(wall_clearance), beyond(space.settings.panel_gap));
        let plan = &space.plan;
        let mut barriers: Vec<Rect> = match &plan.polygon {
            Some(walls) => {
                walls.iter().filter(|wall| !wall.is_oblique()).map(|wall| wall.bounds().grown(from_walls)).collect()
            }
            None => plan.outside.iter().map(|part| part.grown(from_walls)).collect(),
        };
        barriers.extend(plan.obstacles.iter().map(|part| part.grown(from_obstacles)));
        let clearance = wall_clearance.max(heater.min_clearance);
        let oblique = plan.polygon.as_ref().map(|walls| ObliqueWalls::new(walls, reach, clearance));
        Self { bounds: plan.bounds.grown(from_walls.map(|distance| -distance)), barriers, oblique }
    }

    /// For a level panel with its face at `height`. A roof that is lower than it hangs is an obstacle, and its back
    /// must not meet the slope either.
    pub fn under_roof(mut self, space: &Space<'_>, heater: &Heater, reach: Point, height: f64) -> Self {
        let gap = space.settings.panel_gap.max(heater.min_clearance);
        let back = height + heater.depth;
        let hung_at = if space.row.mounting_height.is_some() { height } else { back };
        for (level, gap) in [(hung_at, gap), (back, 0.0)] {
            let low_parts = space.roof.low_parts(level, &space.plan.bounds);
            self.barriers.extend(low_parts.iter().map(|part| part.grown(reach.map(|reach| reach + gap))));
        }
        self
    }

    pub fn allows(&self, centre: Point) -> bool {
        self.bounds.holds(centre, -EPSILON)
            && !self.barriers.iter().any(|barrier| barrier.holds(centre, EPSILON))
            && self.oblique.as_ref().is_none_or(|walls| walls.allow(centre))
    }

    /// The nearest allowed place, among the `most_lines` nearest edges each way; of equals, the one to the south-west.
    pub fn nearest(&self, wanted: Point, most_lines: usize) -> Option<Point> {
        if self.allows(wanted) {
            return Some(wanted);
        }
        let [xs, ys] = [0, 1].map(|axis| self.lines_near(wanted[axis], axis, most_lines));
        let mut best: Option<([f64; 3], Point)> = None;
        let crossings = xs.iter().flat_map(|&x| ys.iter().map(move |&y| [x, y]));
        for place in crossings.chain(self.oblique.iter().flat_map(|walls| walls.places_near(wanted, &xs, &ys))) {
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
        let ends_of_walls = self.oblique.iter().flat_map(ObliqueWalls::frames);
        let edges = self
            .barriers
            .iter()
            .chain([&self.bounds])
            .chain(ends_of_walls)
            .flat_map(|rect| [rect.min[axis], rect.max[axis]]);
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
        let mut area = FreeArea::new(space, panel.heater, [x, y]);
        // A tilted panel may follow the slope.
        if panel.tilt == 0.0 {
            area = area.under_roof(space, panel.heater, [x, y], panel.height());
        }
        area.allows(panel.place())
            && !space.roof.is_pierced_by(panel)
            && overhead().all(|(other_number, other)| other_number == *number || are_apart(space, panel, other))
    };
    overhead().filter(|entry| !is_clear(entry)).map(|(number, _)| number).collect()
}
