//! The slopes over a room that the floor plan has placed. A room without any is nowhere lower than its height.

use heatsheet_building::plan::PlanEaves;
use heatsheet_building::shape::{Rect, SLIP};
use heatsheet_plugin::figure::Point;

use super::panel::Panel;

#[derive(Clone, Copy, Debug, Default)]
pub struct Roof<'a>(pub &'a [PlanEaves]);

impl Roof<'_> {
    /// The parts of a room's box where a slope is below `height`. They may overlap.
    pub fn low_parts(&self, height: f64, bounds: &Rect) -> Vec<Rect> {
        self.0.iter().filter_map(|eaves| eaves.lower_than(height, bounds)).collect()
    }

    /// Of the lowest slope over a point; infinite without a roof.
    pub fn height_at(&self, point: Point) -> f64 {
        self.0.iter().map(|eaves| eaves.height_at(point)).fold(f64::INFINITY, f64::min)
    }

    /// By how much a panel could rise before its back meets a slope.
    pub fn room_above(&self, panel: &Panel<'_>) -> f64 {
        let back = panel.face.normal.map(|part| -part * panel.heater.depth);
        let gaps = panel.face.corners().map(|[x, y, z]| self.height_at([x + back[0], y + back[1]]) - z - back[2]);
        gaps.into_iter().fold(f64::INFINITY, f64::min)
    }

    pub fn is_pierced_by(&self, panel: &Panel<'_>) -> bool {
        self.room_above(panel) < -SLIP
    }
}
