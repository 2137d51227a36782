//! A room's shape as rectangles, which is how the methods for panels take it. All are measured from the box's corner.

use heatsheet_building::shape::{Rect, SLIP, distinct};
use heatsheet_plugin::prelude::*;

use super::roof::{axis_across, is_high_side};
use super::room::PlacedRoom;
use super::values::tidy;
use crate::geometry::{self, Segment};

/// The width of the steps that stand for an oblique wall, in m.
const STEP: f64 = 0.25;
/// By how much the steps grow at a time, where there would be too many.
const COARSENING: f64 = 1.1;

/// The box less the outline, as strips from south to north. An oblique wall gets coarser steps if there would be more
/// than `most` rectangles.
pub fn missing_parts(room: &PlacedRoom, most: usize) -> Vec<Rect> {
    let outline: Vec<Point> = room.outline.iter().map(|&corner| room.within_box(corner)).collect();
    let edges: Vec<Segment> = geometry::edges(&outline).collect();
    let size = room.size();
    let mut step = STEP.max(oblique_run(&edges) / most.max(1) as f64 / 2.0);
    loop {
        let mut parts = Vec::new();
        for strip in strip_borders(&edges, size[0], step).windows(2) {
            parts.extend(missing_in_strip(&edges, [strip[0], strip[1]], size[1]));
        }
        if parts.len() <= most || step > size[0] {
            return parts;
        }
        step *= COARSENING;
    }
}

fn is_oblique(edge: &Segment) -> bool {
    edge.bounds().size().iter().all(|&size| size > SLIP)
}

/// The longest that an oblique edge runs along x. It spares the search the steps that are far too fine.
fn oblique_run(edges: &[Segment]) -> f64 {
    edges.iter().filter(|edge| is_oblique(edge)).map(|edge| edge.bounds().size()[0]).fold(0.0, f64::max)
}

/// Each corner's x, and more between them under an oblique edge. With coarser steps, close corners count as one.
fn strip_borders(edges: &[Segment], length: f64, step: f64) -> Vec<f64> {
    let tolerance = SLIP.max(step - STEP);
    let mut of_corners = distinct(edges.iter().map(|edge| edge.from[0]), tolerance);
    of_corners.truncate((of_corners.len() - 1).max(1));
    of_corners.push(length);
    let mut borders = vec![0.0];
    for pair in of_corners.windows(2) {
        let (west, width) = (pair[0], pair[1] - pair[0]);
        let is_stepped = edges.iter().any(|edge| is_oblique(edge) && y_at(edge, west + width / 2.0).is_some());
        let count = if is_stepped { tidy(width / step).ceil() as usize } else { 1 };
        borders.extend((1..=count).map(|number| tidy(west + width * number as f64 / count as f64)));
    }
    borders
}

/// None if the edge does not pass that x.
fn y_at(&Segment { from, to }: &Segment, x: f64) -> Option<f64> {
    ((from[0] > x) != (to[0] > x)).then(|| from[1] + (x - from[0]) / (to[0] - from[0]) * (to[1] - from[1]))
}

/// Measured at the strip's middle.
fn missing_in_strip(edges: &[Segment], [west, east]: [f64; 2], width: f64) -> Vec<Rect> {
    let mut ys: Vec<f64> = edges.iter().filter_map(|edge| y_at(edge, west.midpoint(east))).map(tidy).collect();
    ys.sort_by(f64::total_cmp);
    ys.insert(0, 0.0);
    ys.push(width);
    let gaps = ys.chunks_exact(2).filter(|gap| gap[1] - gap[0] > SLIP);
    gaps.map(|gap| Rect { min: [west, gap[0]], max: [east, gap[1]] }).collect()
}

/// For each knee wall, the part of the box in which the roof is lower than `height`.
pub fn low_parts(room: &PlacedRoom, height: f64) -> Vec<Rect> {
    let Some(roof) = &room.roof else { return Vec::new() };
    let mut parts = Vec::new();
    for &(side, wall) in &roof.knee_walls {
        let axis = axis_across(side);
        let wall = wall - room.bounds.min[axis];
        let mut part = Rect { min: [0.0; 2], max: room.size() };
        if is_high_side(side) {
            part.min[axis] = tidy(wall - roof.run_to(height)).max(0.0);
        } else {
            part.max[axis] = tidy(wall + roof.run_to(height)).min(part.max[axis]);
        }
        if part.size()[axis] > SLIP {
            parts.push(part);
        }
    }
    parts
}
