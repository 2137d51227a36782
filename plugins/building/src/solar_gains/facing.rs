//! The direction in which a window looks.

use heatsheet_building::Side;
use heatsheet_plugin::Choice;

/// Where a window looks, by the true compass.
#[derive(Choice, Clone, Copy, Debug, PartialEq)]
pub enum Facing {
    /// north
    North,
    /// north-east
    Northeast,
    /// east
    East,
    /// south-east
    Southeast,
    /// south
    South,
    /// south-west
    Southwest,
    /// west
    West,
    /// north-west
    Northwest,
    /// up
    Up,
}

impl Facing {
    /// Of a side of a plan that is turned clockwise by `rotation` degrees. A floor sees no sun.
    pub fn of(side: Side, rotation: f64) -> Option<Self> {
        let Some(azimuth) = side.azimuth() else { return (side == Side::Ceiling).then_some(Self::Up) };
        let eighths = azimuth / 45.0 + (rotation / 45.0 + 0.5).floor();
        Self::ALL.get(eighths.rem_euclid(8.0) as usize).copied()
    }
}
