//! The words of the building's drop-downs.

use heatsheet_plugin::Choice;

/// What lies beyond a surface, if it is not one of the entered rooms.
#[derive(Choice, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum FarSide {
    /// outside
    Outside,
    /// ground
    Ground,
    /// unheated
    Unheated,
    /// neighbour
    Neighbour,
    /// other flat
    OtherFlat,
}

/// The heading under which a loss is added up.
#[derive(Choice, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Boundary {
    /// outside
    Outside,
    /// ground
    Ground,
    /// unheated space
    Unheated,
    /// neighbour
    Neighbour,
    /// other flat
    OtherFlat,
    /// room
    Room,
}

impl Boundary {
    /// True if the far side is not heated at all: outdoors, the ground or unheated space.
    pub fn is_exposed(self) -> bool {
        matches!(self, Self::Outside | Self::Ground | Self::Unheated)
    }

    /// False if the heat only goes to another heated part of the same building.
    pub fn leaves_building(self) -> bool {
        !matches!(self, Self::Room | Self::OtherFlat)
    }
}

impl From<FarSide> for Boundary {
    fn from(far_side: FarSide) -> Self {
        match far_side {
            FarSide::Outside => Self::Outside,
            FarSide::Ground => Self::Ground,
            FarSide::Unheated => Self::Unheated,
            FarSide::Neighbour => Self::Neighbour,
            FarSide::OtherFlat => Self::OtherFlat,
        }
    }
}

/// What a room is for. It sets the temperature and the air change that blank cells take.
#[derive(Choice, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum RoomUse {
    /// living room
    Living,
    /// bedroom
    Bedroom,
    /// kitchen
    Kitchen,
    /// bathroom
    Bathroom,
    /// toilet
    Toilet,
    /// hall or stairs in a dwelling
    Corridor,
    /// common corridor
    CommonCorridor,
    /// common stairs
    CommonStairs,
    /// store
    Store,
    /// office
    Office,
    /// classroom
    Classroom,
    /// shop
    Shop,
    /// workshop
    Workshop,
    /// gym
    Gym,
    /// church
    Church,
    /// other
    Other,
}

/// Which table gives a room its temperature and air change.
#[derive(Choice, Clone, Copy, Debug, PartialEq, Eq)]
pub enum RoomDefaults {
    /// general
    General,
    /// British
    British,
}

/// What a heated room's air changes stand for.
#[derive(Choice, Clone, Copy, Debug, PartialEq, Eq)]
pub enum AirChangesAre {
    /// minimum
    Minimum,
    /// actual
    Actual,
}

/// Whose area and exposed edge give a ground floor its dimension.
#[derive(Choice, Clone, Copy, Debug, PartialEq, Eq)]
pub enum FloorDimensionFrom {
    /// standard
    Standard,
    /// room
    Room,
}

/// Which issue of the heat loss standard is followed.
#[derive(Choice, Clone, Copy, Debug, PartialEq, Eq)]
pub enum Edition {
    /// EN 12831-1:2017
    #[choice(key = "en12831-2017")]
    Of2017,
    /// EN 12831:2003
    #[choice(key = "en12831-2003")]
    Of2003,
}

/// Whether the surfaces' areas are measured inside or outside.
#[derive(Choice, Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dimensions {
    /// internal
    Internal,
    /// external
    External,
}

/// How much of the wind the surroundings keep off the building.
#[derive(Choice, Clone, Copy, Debug, PartialEq, Eq)]
pub enum WindShielding {
    /// none
    None,
    /// moderate
    Moderate,
    /// heavy
    Heavy,
}

/// How the loss through the soil is worked out.
#[derive(Choice, Clone, Copy, Debug, PartialEq, Eq)]
pub enum GroundMethod {
    /// EN 12831-1 annex E
    AnnexE,
    /// ISO 13370
    #[choice(key = "iso13370")]
    Iso13370,
}

/// How much heat the building stores.
#[derive(Choice, Clone, Copy, Debug, PartialEq, Eq)]
pub enum ThermalMass {
    /// light
    Light,
    /// heavy
    Heavy,
}

/// Which of the standard's limits on U the constructions are held to.
#[derive(Choice, Clone, Copy, Debug, PartialEq, Eq)]
pub enum LimitLevel {
    /// required
    Required,
    /// recommended
    Recommended,
    /// passive
    Passive,
    /// none
    None,
}

/// What a layer may name in place of a material.
#[derive(Choice, Clone, Copy, Debug, PartialEq, Eq)]
pub enum LayerWord {
    /// air
    Air,
}
