//! Which construction a part gets from its place in the building.

use std::collections::HashMap;

use heatsheet_building::{ConstructionKind, Side};
use heatsheet_plugin::prelude::*;

use super::defaults::Defaults;
use super::rooms::Rooms;
use super::tables::{ConstructionCells, PlanDefault, Typed};
use crate::enclosure::{Beyond, Piece};

/// A free floor up to this level, m, lies on the ground; within 1 mm.
const HIGHEST_GROUND_FLOOR: f64 = 1.501;
/// A roof of more degrees is steep.
const STEEP: f64 = 45.0;

/// A part's place in the building, which says what kind of construction it needs.
#[derive(Choice, Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum PlanPart {
    /// outer walls
    OuterWall,
    /// walls below the ground
    BuriedWall,
    /// floors on the ground
    GroundFloor,
    /// floors over outdoor air
    ExposedFloor,
    /// level ceilings with no room above
    LevelCeiling,
    /// roof slopes up to 45°
    Slope,
    /// roof slopes above 45°
    SteepSlope,
    /// walls to unheated rooms
    WallToUnheated,
    /// walls between zones
    WallBetweenZones,
    /// walls between rooms
    InnerWall,
    /// floors over unheated rooms
    FloorOverUnheated,
    /// ceilings under unheated rooms
    CeilingUnderUnheated,
    /// floors between rooms
    InnerFloor,
}

impl PlanPart {
    pub(super) fn of(piece: &Piece, rooms: &Rooms) -> Self {
        let room = piece.room;
        match (piece.beyond, piece.side) {
            (Beyond::Room { room: below, .. }, Side::Floor) => Self::of_floor(room, below, rooms),
            (Beyond::Room { room: above, .. }, Side::Ceiling) => Self::of_floor(above, room, rooms),
            (Beyond::Room { room: other, .. }, _) => Self::of_wall(room, other, rooms),
            (_, Side::Floor) if rooms.placed()[room].floor_level <= HIGHEST_GROUND_FLOOR => Self::GroundFloor,
            (_, Side::Floor) => Self::ExposedFloor,
            (_, Side::Ceiling) if piece.slope > STEEP => Self::SteepSlope,
            (_, Side::Ceiling) if piece.slope > 0.0 => Self::Slope,
            (_, Side::Ceiling) => Self::LevelCeiling,
            (Beyond::Buried, _) => Self::BuriedWall,
            (Beyond::Free, _) => Self::OuterWall,
        }
    }

    fn of_floor(above: usize, below: usize, rooms: &Rooms) -> Self {
        match (rooms.is_heated(above), rooms.is_heated(below)) {
            (true, false) => Self::FloorOverUnheated,
            (false, true) => Self::CeilingUnderUnheated,
            _ => Self::InnerFloor,
        }
    }

    fn of_wall(room: usize, other: usize, rooms: &Rooms) -> Self {
        if rooms.is_heated(room) != rooms.is_heated(other) {
            Self::WallToUnheated
        } else if rooms.are_heated_zones(room, other) {
            Self::WallBetweenZones
        } else {
            Self::InnerWall
        }
    }

    /// The kinds that may serve, the most fitting first.
    pub(super) fn kinds(self) -> &'static [ConstructionKind] {
        use ConstructionKind as Kind;
        match self {
            Self::OuterWall => &[Kind::ExternalWall],
            Self::BuriedWall => &[Kind::BasementWall, Kind::ExternalWall],
            Self::GroundFloor => &[Kind::GroundFloor],
            Self::ExposedFloor => &[Kind::ExposedFloor],
            Self::LevelCeiling => &[Kind::LoftCeiling, Kind::Roof],
            Self::Slope => &[Kind::Roof, Kind::SteepRoof],
            Self::SteepSlope => &[Kind::SteepRoof, Kind::Roof],
            Self::WallToUnheated => &[Kind::WallToUnheated, Kind::InternalWall],
            Self::WallBetweenZones => &[Kind::PartyWall, Kind::InternalWall],
            Self::InnerWall => &[Kind::InternalWall],
            Self::FloorOverUnheated => &[Kind::FloorToUnheated, Kind::Floor, Kind::Ceiling],
            Self::CeilingUnderUnheated => &[Kind::CeilingToUnheated, Kind::LoftCeiling, Kind::Floor, Kind::Ceiling],
            Self::InnerFloor => &[Kind::Floor, Kind::Ceiling],
        }
    }

    /// True between two heated rooms or two unheated ones, where little heat passes.
    pub(super) fn may_be_left_out(self) -> bool {
        matches!(self, Self::WallBetweenZones | Self::InnerWall | Self::InnerFloor)
    }
}

/// A construction, and the row that asked for it. Without one it is the first of its kind.
pub struct Chosen<'a> {
    pub construction: &'a Row<ConstructionCells>,
    pub named_by: Option<&'a Row<PlanDefault>>,
}

pub struct Chooser<'a> {
    first_of_kind: HashMap<ConstructionKind, &'a Row<ConstructionCells>>,
    defaults: &'a Defaults<'a>,
}

impl<'a> Chooser<'a> {
    pub fn new(typed: &'a Typed, defaults: &'a Defaults<'a>) -> Self {
        let mut first_of_kind = HashMap::new();
        for construction in typed.constructions.iter() {
            first_of_kind.entry(construction.kind).or_insert(construction);
        }
        Self { first_of_kind, defaults }
    }

    /// `rooms` are the one or two that have the part.
    pub fn choose(&self, part: PlanPart, rooms: &[usize]) -> Option<Chosen<'a>> {
        let first = *part.kinds().iter().find_map(|kind| self.first_of_kind.get(kind))?;
        Some(match self.defaults.of_kind(first.kind, rooms) {
            Some(default) => Chosen { construction: default.construction, named_by: Some(default.row) },
            None => Chosen { construction: first, named_by: None },
        })
    }
}
