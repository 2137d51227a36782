//! The rows that cut parts from a room's box, or mark what is on its ceiling.

use heatsheet_plugin::prelude::*;

use super::rect::Rect;

/// Whether a rectangle takes up only the ceiling, or is no part of the room at all.
#[derive(Choice, Clone, Copy, Debug, PartialEq)]
pub enum KeepOutKind {
    /// obstacle
    Obstacle,
    /// not in the room
    Outside,
}

/// Keep out
/// Optional: rectangles of a room's plan that take no panel, such as a lamp, a rooflight or the missing corner of an L.
#[derive(Table, Clone)]
#[table(key = "keep_out", rare)]
pub struct KeepOut {
    /// Room
    #[column(parent = "rooms")]
    pub room: String,
    /// Name
    /// For the ceiling plan.
    pub name: Option<String>,
    /// Kind
    /// An obstacle is on the ceiling. For an L, T or U that is not on a floor plan, type the enclosing rectangle and the true floor area in Rooms, and each missing part here.
    #[column(default = KeepOutKind::Obstacle)]
    pub kind: KeepOutKind,
    /// From west wall
    /// To the rectangle's south-west corner.
    #[column(unit = "m", min = 0)]
    pub x: f64,
    /// From south wall
    /// To the rectangle's south-west corner.
    #[column(unit = "m", min = 0)]
    pub y: f64,
    /// Length
    /// From west to east.
    #[column(unit = "m", above = 0)]
    pub length: f64,
    /// Width
    /// From south to north.
    #[column(unit = "m", above = 0)]
    pub width: f64,
}

impl KeepOut {
    /// Where it lies in its room's box.
    pub fn rect(&self) -> Rect {
        Rect { min: [self.x, self.y], max: [self.x + self.length, self.y + self.width] }
    }
}
