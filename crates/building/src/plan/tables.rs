//! The results in which `floor-plan` tells other methods the shape of each placed room.

use heatsheet_plugin::prelude::*;

use crate::shape::{Rect, SLIP};
use crate::{OpeningKind, Side};

/// Corners from the plan
/// The inside corners of each placed room, anticlockwise.
#[derive(Table, Clone, Debug)]
#[table(key = "plan_corner_results", workbook_only, yields)]
pub struct PlanCorner {
    /// Room
    pub room: String,
    /// From west wall
    #[column(unit = "m", decimals = 3)]
    pub x: f64,
    /// From south wall
    #[column(unit = "m", decimals = 3)]
    pub y: f64,
}

/// Openings from the plan
/// Where each window and door is drawn. A door between two placed rooms has a row in each.
#[derive(Table, Clone, Debug, PartialEq)]
#[table(key = "plan_opening_results", workbook_only, yields)]
pub struct PlanOpening {
    /// Room
    pub room: String,
    /// Side
    pub side: Side,
    /// Construction
    pub construction: String,
    /// Kind
    pub kind: OpeningKind,
    /// Start, from west wall
    /// On the wall's inner face. In a ceiling or floor, the start and the end are opposite corners.
    #[column(unit = "m", decimals = 3)]
    pub start_x: f64,
    /// Start, from south wall
    #[column(unit = "m", decimals = 3)]
    pub start_y: f64,
    /// End, from west wall
    #[column(unit = "m", decimals = 3)]
    pub end_x: f64,
    /// End, from south wall
    #[column(unit = "m", decimals = 3)]
    pub end_y: f64,
    /// Height
    /// Blank if only its area is known.
    #[column(unit = "m", decimals = 2)]
    pub height: Option<f64>,
    /// Offset typed
    /// Without an offset, the openings are spread evenly over their wall.
    pub has_offset: bool,
}

impl PlanOpening {
    /// In either order.
    pub fn ends(&self) -> [Point; 2] {
        [[self.start_x, self.start_y], [self.end_x, self.end_y]]
    }
}

/// Eaves from the plan
/// Each side from which a roof rises over a placed room.
#[derive(Table, Clone, Debug, PartialEq)]
#[table(key = "plan_eaves_results", workbook_only, yields)]
pub struct PlanEaves {
    /// Room
    pub room: String,
    /// Side
    pub side: Side,
    /// Knee wall at
    /// From the room's west wall for eaves on the east or west, else from its south wall. It may be beyond the room.
    #[column(unit = "m", decimals = 3)]
    pub knee_wall_at: f64,
    /// Knee wall height
    #[column(unit = "m", decimals = 2)]
    pub knee_height: f64,
    /// Roof pitch
    #[column(unit = "deg", decimals = 0)]
    pub roof_pitch: f64,
}

impl PlanEaves {
    /// The axis along which the roof rises: 0 is x and 1 is y.
    pub fn axis(&self) -> usize {
        usize::from(matches!(self.side, Side::North | Side::South))
    }

    /// How high this slope is above the floor at a point, as if no ceiling cut it off.
    pub fn height_at(&self, point: Point) -> f64 {
        self.knee_height + (point[self.axis()] - self.knee_wall_at) * self.gradient()
    }

    /// The x or y at which this slope is so high.
    pub fn reaches(&self, height: f64) -> f64 {
        self.knee_wall_at + (height - self.knee_height) / self.gradient()
    }

    /// The part of the room's box in which this slope is below `height`, if there is one.
    pub fn lower_than(&self, height: f64, bounds: &Rect) -> Option<Rect> {
        let (axis, mut part) = (self.axis(), *bounds);
        if self.gradient() > 0.0 {
            part.max[axis] = part.max[axis].min(self.reaches(height));
        } else {
            part.min[axis] = part.min[axis].max(self.reaches(height));
        }
        (part.size()[axis] > SLIP).then_some(part)
    }

    /// The rise for each metre along the axis.
    fn gradient(&self) -> f64 {
        let rise = self.roof_pitch.to_radians().tan();
        if matches!(self.side, Side::South | Side::West) { rise } else { -rise }
    }
}
