//! What other methods have drawn on the floor plans.

use heatsheet_plugin::prelude::*;

use crate::shape::Rect;

/// Marks on the plan
/// What the methods have drawn on the floor plans, such as panels and radiators.
#[derive(Table, Clone, Debug)]
#[table(key = "plan_marks", collected, yields)]
pub struct PlanMark {
    /// Method
    #[column(added_by)]
    pub method: Option<String>,
    /// Room
    pub room: String,
    /// From west wall
    /// To the centre.
    #[column(unit = "m", decimals = 2)]
    pub x: f64,
    /// From south wall
    /// To the centre.
    #[column(unit = "m", decimals = 2)]
    pub y: f64,
    /// Length
    /// From west to east, before any turn.
    #[column(unit = "m", decimals = 2, min = 0)]
    pub length: f64,
    /// Width
    /// From south to north, before any turn.
    #[column(unit = "m", decimals = 2, min = 0)]
    pub width: f64,
    /// Label
    pub label: Option<String>,
    /// Turned by
    /// Clockwise about the centre. Blank: square to the plan.
    #[column(unit = "deg", decimals = 0)]
    pub turn: Option<f64>,
}

impl PlanMark {
    /// A rectangle of `size` along x and y, turned clockwise by `turn` degrees. Quarter turns go into the size.
    pub fn new(room: &str, [x, y]: Point, size: Point, turn: f64, label: impl Into<String>) -> Self {
        /// Degrees; less is rounding.
        const SQUARE: f64 = 1e-6;
        let quarters = (turn / 90.0).round();
        let rest = turn - 90.0 * quarters;
        let [length, width] = if quarters % 2.0 == 0.0 { size } else { [size[1], size[0]] };
        let turn = (rest.abs() > SQUARE).then_some(rest);
        Self { method: None, room: room.to_owned(), x, y, length, width, label: Some(label.into()), turn }
    }

    /// Anticlockwise, from the corner of the room's box.
    pub fn corners(&self) -> [Point; 4] {
        let (sin, cos) = self.turn.unwrap_or(0.0).to_radians().sin_cos();
        let square = Rect::around([0.0; 2], [self.length / 2.0, self.width / 2.0]);
        square.anticlockwise().map(|[x, y]| [self.x + x * cos + y * sin, self.y - x * sin + y * cos])
    }
}
