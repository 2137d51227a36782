//! Kinds of construction and opening: surface resistances after ISO 6946, limits on U after ČSN 73 0540-2:2011.

use heatsheet_physics::interpolate;
use heatsheet_plugin::Choice;

use crate::{FarSide, LimitLevel};

/// Of a face in outdoor air, m2 K/W.
const OUTDOOR_RESISTANCE: f64 = 0.04;

/// The direction in which heat passes a construction. It sets the resistance of still air.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum HeatFlow {
    /// As through a roof.
    Up,
    /// As through a wall.
    Level,
    /// As through a floor.
    Down,
}

impl HeatFlow {
    /// Of a face in still air, m2 K/W.
    pub fn surface_resistance(self) -> f64 {
        match self {
            Self::Up => 0.10,
            Self::Level => 0.13,
            Self::Down => 0.17,
        }
    }

    /// Of a closed air layer of up to 300 mm, m2 K/W.
    pub fn air_layer_resistance(self, thickness_mm: f64) -> f64 {
        const THICKNESSES: [f64; 9] = [0.0, 5.0, 7.0, 10.0, 15.0, 25.0, 50.0, 100.0, 300.0];
        let resistances = match self {
            Self::Up => [0.0, 0.11, 0.13, 0.15, 0.16, 0.16, 0.16, 0.16, 0.16],
            Self::Level => [0.0, 0.11, 0.13, 0.15, 0.17, 0.18, 0.18, 0.18, 0.18],
            Self::Down => [0.0, 0.11, 0.13, 0.15, 0.17, 0.19, 0.21, 0.22, 0.23],
        };
        interpolate::linear(&THICKNESSES, &resistances, thickness_mm)
    }
}

/// Where a construction stands. It sets the surface resistances, the usual far side and the limit on U.
#[derive(Choice, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ConstructionKind {
    /// external wall
    ExternalWall,
    /// steep roof
    SteepRoof,
    /// roof
    Roof,
    /// floor over outdoor air
    ExposedFloor,
    /// ceiling under a loft
    LoftCeiling,
    /// wall to a loft
    LoftWall,
    /// ground floor
    GroundFloor,
    /// basement wall
    BasementWall,
    /// wall to unheated space
    WallToUnheated,
    /// floor over unheated space
    FloorToUnheated,
    /// ceiling under unheated space
    CeilingToUnheated,
    /// party wall
    PartyWall,
    /// internal wall
    InternalWall,
    /// internal ceiling
    Ceiling,
    /// internal floor
    Floor,
}

impl ConstructionKind {
    /// From the heated side, in winter.
    pub fn flow(self) -> HeatFlow {
        use ConstructionKind::*;
        match self {
            SteepRoof | Roof | LoftCeiling | CeilingToUnheated | Ceiling => HeatFlow::Up,
            ExternalWall | LoftWall | BasementWall | WallToUnheated | PartyWall | InternalWall => HeatFlow::Level,
            ExposedFloor | GroundFloor | FloorToUnheated | Floor => HeatFlow::Down,
        }
    }

    /// What a blank far side stands for; none for a partition, whose other room must be named.
    pub fn usual_far_side(self) -> Option<FarSide> {
        use ConstructionKind::*;
        match self {
            ExternalWall | SteepRoof | Roof | ExposedFloor => Some(FarSide::Outside),
            GroundFloor | BasementWall => Some(FarSide::Ground),
            LoftCeiling | LoftWall | WallToUnheated | FloorToUnheated | CeilingToUnheated => Some(FarSide::Unheated),
            PartyWall => Some(FarSide::Neighbour),
            InternalWall | Ceiling | Floor => None,
        }
    }

    /// Rsi, m2 K/W.
    pub fn inner_resistance(self) -> f64 {
        self.flow().surface_resistance()
    }

    /// Rse, m2 K/W.
    pub fn outer_resistance(self) -> f64 {
        match self.usual_far_side() {
            Some(FarSide::Outside) => OUTDOOR_RESISTANCE,
            Some(FarSide::Ground) => 0.0,
            _ => self.inner_resistance(),
        }
    }

    /// True for a ceiling or a wall with a cold loft behind it.
    pub fn is_to_loft(self) -> bool {
        matches!(self, Self::LoftCeiling | Self::LoftWall)
    }

    /// True if the far side is outdoor air, or a loft that is about as cold.
    pub fn faces_outdoors(self) -> bool {
        self.usual_far_side() == Some(FarSide::Outside) || self.is_to_loft()
    }

    /// For a building at 18 to 22 degC, W/(m2 K).
    pub fn u_limit(self, level: LimitLevel) -> Option<f64> {
        use ConstructionKind::*;
        level.pick(match self {
            ExternalWall | LoftWall => [0.30, 0.25, 0.18],
            SteepRoof => [0.30, 0.20, 0.18],
            Roof | ExposedFloor => [0.24, 0.16, 0.15],
            LoftCeiling => [0.30, 0.20, 0.15],
            GroundFloor | BasementWall => [0.45, 0.30, 0.22],
            WallToUnheated | FloorToUnheated | CeilingToUnheated => [0.60, 0.40, 0.30],
            PartyWall => [1.05, 0.70, 0.50],
            InternalWall => [2.7, 1.8, 1.8],
            Ceiling | Floor => [2.2, 1.45, 1.45],
        })
    }
}

/// What fills an opening. It sets the usual far side and the limit on U.
#[derive(Choice, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum OpeningKind {
    /// window
    Window,
    /// rooflight
    Rooflight,
    /// door
    Door,
    /// internal door
    InternalDoor,
}

impl OpeningKind {
    /// External or internal.
    pub fn is_door(self) -> bool {
        matches!(self, Self::Door | Self::InternalDoor)
    }

    /// What a blank far side stands for; none for an internal door.
    pub fn usual_far_side(self) -> Option<FarSide> {
        (self != Self::InternalDoor).then_some(FarSide::Outside)
    }

    /// For a building at 18 to 22 degC, W/(m2 K).
    pub fn u_limit(self, level: LimitLevel) -> Option<f64> {
        match self {
            Self::Window => level.pick([1.5, 1.2, 0.8]),
            Self::Rooflight => level.pick([1.4, 1.1, 0.9]),
            Self::Door => level.pick([1.7, 1.2, 0.9]),
            Self::InternalDoor => None,
        }
    }
}

impl LimitLevel {
    fn pick(self, [required, recommended, passive]: [f64; 3]) -> Option<f64> {
        match self {
            Self::Required => Some(required),
            Self::Recommended => Some(recommended),
            Self::Passive => Some(passive),
            Self::None => None,
        }
    }
}
