//! Like panels in regular rows, each serving an equal share of the floor.

use heatsheet_building::shape::{EPSILON, Plan, Rect, distinct};
use heatsheet_plugin::prelude::*;

use super::catalogue::Candidate;
use super::clearance::are_apart;
use crate::scene::{Panel, Space};

/// The first arrangement in rows that keeps every clearance, if there is one.
pub fn pattern<'a>(space: &Space<'_>, candidate: &Candidate<'a>, count: usize) -> Option<Vec<Panel<'a>>> {
    let along = long_axis(&space.plan);
    row_counts(&space.plan, along, count).into_iter().find_map(|rows| {
        let places = in_rows(&space.plan, along, &filled_from_first(count, rows));
        [along, 1 - along].into_iter().find_map(|axis| placed_near(space, candidate, &places, axis))
    })
}

/// A panel as near to each place as walls and obstacles allow. `None` if one has no room, or two come too close.
fn placed_near<'a>(
    space: &Space<'_>,
    candidate: &Candidate<'a>,
    places: &[Point],
    axis: usize,
) -> Option<Vec<Panel<'a>>> {
    let mut panels: Vec<Panel<'a>> = Vec::with_capacity(places.len());
    for &place in places {
        let panel = candidate.panel(candidate.free_areas[axis].nearest(place, usize::MAX)?, axis);
        if !panels.iter().rev().all(|other| are_apart(space, &panel, other)) {
            return None;
        }
        panels.push(panel);
    }
    Some(panels)
}

pub fn long_axis(plan: &Plan) -> usize {
    usize::from(plan.size()[0] < plan.size()[1])
}

/// Every number of rows along an axis, those first that give each panel the squarest share.
pub fn row_counts(plan: &Plan, along: usize, count: usize) -> Vec<usize> {
    let aspect = plan.size()[along] / plan.size()[1 - along];
    let mut counts: Vec<usize> = (1..=count).collect();
    counts.sort_by_cached_key(|&rows| ((aspect * (rows * rows) as f64 / count as f64).ln().abs() * 1e9).round() as u64);
    counts
}

/// The panels of each row, with those that are left over in the first rows.
pub fn filled_from_first(count: usize, rows: usize) -> Vec<usize> {
    (0..rows).map(|row| count / rows + usize::from(row < count % rows)).collect()
}

/// The centres of rows of so many panels, row by row.
pub fn in_rows(plan: &Plan, along: usize, rows: &[usize]) -> Vec<Point> {
    let across = 1 - along;
    let whole = Profile::new(&plan.cells, across);
    let mut places = Vec::new();
    for (row, &count) in rows.iter().enumerate() {
        let [from, line, to] = [0.0, 0.5, 1.0].map(|part| whole.cut((row as f64 + part) / rows.len() as f64));
        let cells: Vec<Rect> = plan.cells.iter().filter_map(|&cell| within_strip(cell, across, from, to)).collect();
        let strip = Profile::new(&cells, along);
        places.extend((0..count).map(|index| {
            let mut place = [line; 2];
            place[along] = strip.cut((index as f64 + 0.5) / count as f64);
            place
        }));
    }
    places
}

/// The part of a cell between two lines across an axis, if it has any.
fn within_strip(mut cell: Rect, axis: usize, from: f64, to: f64) -> Option<Rect> {
    cell.min[axis] = cell.min[axis].max(from);
    cell.max[axis] = cell.max[axis].min(to);
    (cell.size()[axis] > 0.0).then_some(cell)
}

/// How an area is spread along an axis: slices with their start, end and area.
struct Profile(Vec<[f64; 3]>);

impl Profile {
    fn new(cells: &[Rect], axis: usize) -> Self {
        let edges = distinct(cells.iter().flat_map(|cell| [cell.min[axis], cell.max[axis]]), 0.0);
        let slice = |ends: &[f64]| {
            let within = cells.iter().filter(|cell| cell.min[axis] <= ends[0] && cell.max[axis] >= ends[1]);
            [ends[0], ends[1], within.map(|cell| cell.size()[1 - axis] * (ends[1] - ends[0])).sum()]
        };
        Self(edges.windows(2).map(slice).filter(|slice| slice[2] > 0.0).collect())
    }

    /// The least distance that has this share of the area before it.
    fn cut(&self, share: f64) -> f64 {
        let mut wanted = share * self.0.iter().map(|slice| slice[2]).sum::<f64>();
        for &[from, to, area] in &self.0 {
            if wanted <= area + EPSILON {
                return from + (to - from) * (wanted / area).min(1.0);
            }
            wanted -= area;
        }
        self.0.last().map_or(0.0, |slice| slice[1])
    }
}
