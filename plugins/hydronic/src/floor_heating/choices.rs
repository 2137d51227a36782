//! The fixed sets of words in the input and the results.

use heatsheet_plugin::Choice;

/// What lies on the floor.
#[derive(Choice, Clone, Copy, Debug, PartialEq, Eq)]
pub enum Covering {
    /// tile
    Tile,
    /// vinyl
    Vinyl,
    /// laminate
    Laminate,
    /// wood
    Wood,
    /// carpet
    Carpet,
    /// unknown
    Unknown,
}

impl Covering {
    /// With its underlay, m2 K/W.
    pub fn resistance(self) -> f64 {
        match self {
            Self::Tile => 0.01,
            Self::Vinyl => 0.025,
            Self::Laminate => 0.05,
            Self::Wood | Self::Unknown => 0.1,
            Self::Carpet => 0.15,
        }
    }

    /// True if its makers usually allow a lower temperature than feet do.
    pub fn is_delicate(self) -> bool {
        matches!(self, Self::Vinyl | Self::Laminate | Self::Wood)
    }
}

/// How a system's output is found.
#[derive(Choice, Clone, Copy, Debug, PartialEq, Eq)]
pub enum SystemKind {
    /// pipes in screed
    Screed,
    /// by the maker's table
    Table,
    /// electric mat
    Electric,
}

/// The systems that need no row in `floor_systems`.
#[derive(Choice, Clone, Copy, Debug, PartialEq, Eq)]
pub enum BuiltInSystem {
    /// screed
    Screed,
    /// mat
    Mat,
}

/// The manifold of the rooms that have no storey.
#[derive(Choice, Clone, Copy, Debug, PartialEq, Eq)]
pub enum MainManifold {
    /// main
    Main,
}

/// What a row of `floor_bill` counts.
#[derive(Choice, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum FloorPart {
    /// heated area
    SystemArea,
    /// electric mat
    Mat,
    /// pipe
    Pipe,
    /// perimeter strip
    EdgeStrip,
    /// manifold
    Manifold,
    /// actuator
    Actuator,
    /// thermostat
    Thermostat,
}

/// The words of [`BuiltInSystem`] and [`MainManifold`], which share a column of `floor_bill`.
#[derive(Choice, Clone, Copy, Debug, PartialEq, Eq)]
pub enum FloorPartType {
    /// screed
    Screed,
    /// mat
    Mat,
    /// main
    Main,
}
