//! The part of a room where people stay, and the grid of points on which it is mapped.

use heatsheet_building::shape::{EPSILON, Plan, Rect, Wall, encloses, outlines, squared_distance, walls_round};
use heatsheet_plugin::figure::Point;

use super::clipping;

const MOST_CELLS_A_SIDE: f64 = 200.0;
/// m. Clipping rounds to a fine grid, so a point as near as this to an oblique zone's border is on it.
const ON_BORDER: f64 = 1e-6;

pub struct Zone {
    pub bounds: Rect,
    region: Region,
    /// Of the grid over the bounds, along x and y.
    pub counts: [usize; 2],
    /// The centres of the grid's cells that lie in the zone, by rising y and then x.
    pub points: Vec<Point>,
    /// The column and row of each point.
    pub cells: Vec<[usize; 2]>,
}

enum Region {
    /// They share whole edges.
    Rectangles(Vec<Rect>),
    /// In a room with an oblique wall: each border's corners, and the edges of all.
    Polygons { borders: Vec<Vec<Point>>, edges: Vec<Wall> },
}

impl Zone {
    /// `None` if no grid point lies in the room, even without the margin.
    pub fn new(plan: &Plan, margin: f64, step: f64) -> Option<Self> {
        Self::within(plan, margin, step).or_else(|| Self::within(plan, 0.0, step))
    }

    fn within(plan: &Plan, margin: f64, step: f64) -> Option<Self> {
        let margins = plan.size().map(|side| margin.min(side / 4.0));
        let bounds = plan.bounds.grown(margins.map(|margin| -margin));
        let region = Region::new(plan, &bounds, margins);
        let counts = bounds.size().map(|side| (side / step - EPSILON).ceil().clamp(1.0, MOST_CELLS_A_SIDE) as usize);
        let mut zone = Self { bounds, region, counts, points: Vec::new(), cells: Vec::new() };
        let size = zone.cell_size();
        for cell in (0..counts[1]).flat_map(|row| (0..counts[0]).map(move |column| [column, row])) {
            let point = [0, 1].map(|axis| bounds.min[axis] + (cell[axis] as f64 + 0.5) * size[axis]);
            if zone.holds(point) {
                zone.points.push(point);
                zone.cells.push(cell);
            }
        }
        (!zone.points.is_empty()).then_some(zone)
    }

    pub fn cell_size(&self) -> Point {
        [0, 1].map(|axis| self.bounds.size()[axis] / self.counts[axis] as f64)
    }

    pub fn holds(&self, point: Point) -> bool {
        match &self.region {
            Region::Rectangles(parts) => parts.iter().any(|part| part.holds(point, -EPSILON)),
            Region::Polygons { edges, .. } => {
                encloses(edges, point) || edges.iter().any(|edge| edge.distance_to(point) <= ON_BORDER)
            }
        }
    }

    /// The point of the zone that is nearest to `point`.
    pub fn nearest(&self, point: Point) -> Point {
        match &self.region {
            Region::Rectangles(parts) => nearest_of(parts.iter().map(|part| part.nearest(point)), point),
            Region::Polygons { edges, .. } if encloses(edges, point) => point,
            Region::Polygons { edges, .. } => nearest_of(edges.iter().map(|edge| edge.nearest(point)), point),
        }
    }

    /// The corners of each border.
    pub fn borders(&self) -> Vec<Vec<Point>> {
        match &self.region {
            Region::Rectangles(parts) => outlines(parts),
            Region::Polygons { borders, .. } => borders.clone(),
        }
    }

    /// Rectangles on whose edges all its corners lie: its parts, or the boxes round its edges.
    pub fn frames(&self) -> Vec<Rect> {
        match &self.region {
            Region::Rectangles(parts) => parts.clone(),
            Region::Polygons { edges, .. } => edges.iter().map(Wall::bounds).collect(),
        }
    }
}

impl Region {
    fn new(plan: &Plan, bounds: &Rect, margins: Point) -> Self {
        let Some(walls) = &plan.polygon else {
            let holes: Vec<Rect> = plan.outside.iter().map(|part| part.grown(margins)).collect();
            return Self::Rectangles(bounds.without(&holes));
        };
        let bands: Vec<Vec<Point>> = walls.iter().map(|wall| band_along(wall, margins)).collect();
        let borders = clipping::without(&plan.borders(), &bands);
        let edges = borders.iter().flat_map(|corners| walls_round(corners)).collect();
        Self::Polygons { borders, edges }
    }
}

/// All that is within the margins of a wall along x and y: what a rectangle sweeps as it slides along. Anticlockwise.
fn band_along(wall: &Wall, margins: Point) -> Vec<Point> {
    let (west, east) = if wall.from[0] <= wall.to[0] { (wall.from, wall.to) } else { (wall.to, wall.from) };
    let [west_sw, west_se, west_ne, west_nw] = Rect::around(west, margins).anticlockwise();
    let [east_sw, east_se, east_ne, east_nw] = Rect::around(east, margins).anticlockwise();
    if west[1] <= east[1] {
        vec![west_sw, west_se, east_se, east_ne, east_nw, west_nw]
    } else {
        vec![west_sw, east_sw, east_se, east_ne, west_ne, west_nw]
    }
}

fn nearest_of(candidates: impl Iterator<Item = Point>, point: Point) -> Point {
    candidates.min_by(|&a, &b| squared_distance(a, point).total_cmp(&squared_distance(b, point))).unwrap_or(point)
}
