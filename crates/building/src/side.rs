//! The sides of a room.

use heatsheet_plugin::Choice;

/// A side of a room's plan, or its floor or ceiling.
#[derive(Choice, Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Side {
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
    /// floor
    Floor,
    /// ceiling
    Ceiling,
}

impl Side {
    /// The same surface, as the room behind it sees it.
    pub fn opposite(self) -> Self {
        match self {
            Self::North => Self::South,
            Self::Northeast => Self::Southwest,
            Self::East => Self::West,
            Self::Southeast => Self::Northwest,
            Self::South => Self::North,
            Self::Southwest => Self::Northeast,
            Self::West => Self::East,
            Self::Northwest => Self::Southeast,
            Self::Floor => Self::Ceiling,
            Self::Ceiling => Self::Floor,
        }
    }

    /// False for a floor and a ceiling.
    pub fn is_wall(self) -> bool {
        !matches!(self, Self::Floor | Self::Ceiling)
    }

    /// True for a wall that is not one of a rectangular room's four.
    pub fn is_diagonal(self) -> bool {
        matches!(self, Self::Northeast | Self::Southeast | Self::Southwest | Self::Northwest)
    }

    /// Degrees clockwise from the plan's north; none for a floor or ceiling.
    pub fn azimuth(self) -> Option<f64> {
        self.is_wall().then(|| 45.0 * f64::from(self as u8))
    }
}
