//! The part of a room where people stay, and the grid of points on which it is mapped.

use heatsheet_building::shape::{EPSILON, Plan, Rect, squared_distance};
use heatsheet_plugin::figure::Point;

const MOST_CELLS_A_SIDE: f64 = 200.0;

pub struct Zone {
    pub bounds: Rect,
    /// Rectangles that together make up the zone.
    pub parts: Vec<Rect>,
    /// Of the grid over the bounds, along x and y.
    pub counts: [usize; 2],
    /// The centres of the grid's cells that lie in the zone, by rising y and then x.
    pub points: Vec<Point>,
    /// The column and row of each point.
    pub cells: Vec<[usize; 2]>,
}

impl Zone {
    /// `None` if no grid point lies in the room, even without the margin.
    pub fn new(plan: &Plan, margin: f64, step: f64) -> Option<Self> {
        Self::within(plan, margin, step).or_else(|| Self::within(plan, 0.0, step))
    }

    fn within(plan: &Plan, margin: f64, step: f64) -> Option<Self> {
        let margins = plan.size().map(|side| margin.min(side / 4.0));
        let bounds = plan.bounds.grown(margins.map(|margin| -margin));
        let holes: Vec<Rect> = plan.outside.iter().map(|part| part.grown(margins)).collect();
        let counts = bounds.size().map(|side| (side / step - EPSILON).ceil().clamp(1.0, MOST_CELLS_A_SIDE) as usize);
        let mut zone = Self { bounds, parts: bounds.without(&holes), counts, points: Vec::new(), cells: Vec::new() };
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
        self.parts.iter().any(|part| part.holds(point, -EPSILON))
    }

    /// The point of the zone that is nearest to `point`.
    pub fn nearest(&self, point: Point) -> Point {
        let candidates = self.parts.iter().map(|part| part.nearest(point));
        candidates.min_by(|&a, &b| squared_distance(a, point).total_cmp(&squared_distance(b, point))).unwrap_or(point)
    }
}
