//! The building as the calculation sees it: spaces, and the faces and junctions through which they lose heat.

mod face;
mod gate;

use std::ops::Deref;

use heatsheet_building::{
    AirChangesAre, Dimensions, Edition, FarSide, GroundMethod, Project, Room, RoomDefaults, Side,
};
use heatsheet_plugin::prelude::*;
use indexmap::IndexMap;

use super::placed::Placed;
pub use face::{Beyond, Face, HostChoice, Junction, Link, PartKind};
pub use gate::{Gate, GateCells};

/// What a m3 of air carries, Wh/(m3 K).
pub const AIR_HEAT_CAPACITY: f64 = 0.34;
/// Floors that are further apart, m, are different storeys.
pub const HALF_A_STOREY: f64 = 1.5;
/// An area of this many m2 counts as none.
pub const SLIVER: f64 = 0.01;
/// An area below this share of the one that it should fill has likely lost a decimal place.
pub const LEAST_SHARE: f64 = 0.15;

pub struct Building<'a> {
    pub project: &'a Row<Project>,
    pub outdoor_temp: f64,
    /// Known wherever a link needs it.
    pub annual_mean_temp: Option<f64>,
    pub is_in_britain: bool,
    pub is_in_czechia: bool,
    /// In the order of the rooms.
    pub spaces: Vec<Space<'a>>,
}

pub struct Space<'a> {
    pub row: &'a Row<Room>,
    /// None if the room is not on a floor plan.
    pub placed: Option<&'a Placed>,
    pub floor_area: f64,
    pub height: f64,
    pub volume: f64,
    /// None if it follows from an unheated room's heat balance.
    pub temp: Option<f64>,
    pub air_changes: f64,
    /// Through open doors, m3/h: as typed, or that of its gates.
    pub opening_air: f64,
    pub gates: Vec<Gate<'a>>,
    /// Only in a high room.
    pub layering: Option<Layering>,
    /// The room's own rows, then the copies of its neighbours'.
    pub faces: Vec<Face<'a>>,
    pub junctions: Vec<Junction<'a>>,
    pub host_choices: Vec<HostChoice<'a>>,
    /// The sides that an error has left unknown; whatever follows from them is no further error.
    pub spoilt_sides: Vec<Side>,
}

/// A heated space, which unlike the others always has a temperature.
#[derive(Clone, Copy)]
pub struct Heated<'a> {
    space: &'a Space<'a>,
    /// Among all spaces.
    pub position: usize,
    pub indoor_temp: f64,
}

/// How an emitter spreads its heat in a high room.
#[derive(Clone, Copy)]
pub struct Layering {
    /// K/m.
    pub gradient: f64,
    /// By which the air stays below the operative temperature, K.
    pub radiant_relief: f64,
    /// The side that is itself the emitter.
    pub warm_side: Option<Side>,
}

impl Building<'_> {
    pub fn heated(&self) -> impl Iterator<Item = Heated<'_>> {
        let heated = self.spaces.iter().enumerate().filter(|(_, space)| space.row.heated);
        heated.filter_map(|(position, space)| Some(Heated { space, position, indoor_temp: space.temp? }))
    }

    pub fn heated_faces(&self) -> impl Iterator<Item = &Face<'_>> {
        self.spaces.iter().filter(|space| space.row.heated).flat_map(|space| &space.faces)
    }

    /// The spaces whose surfaces are all typed by hand, and so may be forgotten or misplaced.
    pub fn unplaced(&self) -> impl Iterator<Item = &Space<'_>> {
        self.spaces.iter().filter(|space| !space.is_placed())
    }

    pub fn has_plan(&self) -> bool {
        self.spaces.iter().any(Space::is_placed)
    }

    /// Each zone's spaces, in order of first mention.
    pub fn zones(&self) -> Vec<Vec<Heated<'_>>> {
        let mut zones: IndexMap<&String, Vec<Heated>> = IndexMap::new();
        for space in self.heated() {
            zones.entry(&space.row.zone).or_default().push(space);
        }
        zones.into_values().collect()
    }

    pub fn is_2003(&self) -> bool {
        self.project.standard == Edition::Of2003
    }

    pub fn air_changes_are(&self) -> AirChangesAre {
        self.project.air_changes_are.unwrap_or(match self.project.room_defaults {
            RoomDefaults::General => AirChangesAre::Minimum,
            RoomDefaults::British => AirChangesAre::Actual,
        })
    }

    pub fn has_actual_air_changes(&self) -> bool {
        self.air_changes_are() == AirChangesAre::Actual
    }

    /// The typed air permeability, unless n50 wins over it, as a typed one does under the 2003 edition.
    pub fn used_permeability(&self) -> Option<f64> {
        self.project.air_permeability.filter(|_| !(self.is_2003() && self.project.is_typed(Project::N50)))
    }

    pub fn ground_method(&self) -> GroundMethod {
        self.project.ground_method.unwrap_or(if self.is_2003() { GroundMethod::Iso13370 } else { GroundMethod::AnnexE })
    }

    /// m above the ground.
    pub fn highest_heated_floor(&self) -> f64 {
        self.heated().map(|space| space.row.floor_level).fold(f64::NEG_INFINITY, f64::max)
    }

    /// m above the ground.
    pub fn lowest_heated_floor(&self) -> f64 {
        self.heated().map(|space| space.row.floor_level).fold(f64::INFINITY, f64::min)
    }

    /// The allowance on all losses of a high room under the 2003 edition.
    pub fn height_factor(&self, space: &Space) -> f64 {
        if self.is_2003() { space.row.height_factor } else { 1.0 }
    }

    /// What is added to a face's U-value for its junctions.
    pub fn supplement(&self, space: &Space, face: &Face) -> f64 {
        let is_envelope = match face.link.beyond {
            Beyond::Listed(FarSide::Outside) => true,
            Beyond::Listed(FarSide::Ground) => !self.is_2003(),
            Beyond::Listed(FarSide::Unheated) => self.is_2003(),
            Beyond::Listed(FarSide::Neighbour | FarSide::OtherFlat) => false,
            Beyond::Space(other) => self.is_2003() && self.spaces[other].row.heated != space.row.heated,
        };
        face.row.thermal_bridge.unwrap_or(if is_envelope { self.project.thermal_bridge } else { 0.0 })
    }
}

impl Heated<'_> {
    /// At half the room's height. The operative temperature is measured 1 m above the floor.
    pub fn air_temp(&self) -> f64 {
        let excess = |layering: Layering| layering.gradient * (self.height / 2.0 - 1.0) - layering.radiant_relief;
        self.indoor_temp + self.layering.map_or(0.0, excess)
    }
}

impl<'a> Deref for Heated<'a> {
    type Target = Space<'a>;

    fn deref(&self) -> &Space<'a> {
        self.space
    }
}

impl<'a> Space<'a> {
    pub fn is_placed(&self) -> bool {
        self.placed.is_some()
    }

    /// Of its floor below the ground outside.
    pub fn depth(&self) -> f64 {
        (-self.row.floor_level).max(0.0)
    }

    /// By how much it stands out of the ground, m; negative if soil lies on it.
    pub fn height_above_ground(&self) -> f64 {
        self.height - self.depth()
    }

    /// m above the ground.
    pub fn ceiling_level(&self) -> f64 {
        self.row.floor_level + self.height
    }

    /// True if it stands on the highest heated storey, or reaches up through it as a stairwell does.
    pub fn is_uppermost(&self, highest_floor: f64) -> bool {
        highest_floor - self.row.floor_level <= HALF_A_STOREY || self.ceiling_level() - highest_floor > HALF_A_STOREY
    }

    /// True if it is near or below the ground, with no heated storey beneath.
    pub fn is_lowermost(&self, lowest_floor: f64) -> bool {
        self.row.floor_level <= HALF_A_STOREY && self.row.floor_level - lowest_floor <= HALF_A_STOREY
    }

    /// The height that its walls are measured by.
    pub fn wall_height(&self, project: &Project) -> f64 {
        self.height + if project.dimensions == Dimensions::External { project.slab_thickness } else { 0.0 }
    }

    /// Length and width, if the room is a box.
    pub fn plan(&self) -> Option<(f64, f64)> {
        self.row.length.zip(self.row.width)
    }

    /// False for an unheated room with a typed temperature, whose own heat flows change nothing.
    pub fn needs_balance(&self) -> bool {
        self.row.heated || self.temp.is_none()
    }

    /// Of its faces, then of its junctions.
    pub fn links(&self) -> impl Iterator<Item = &Link> {
        self.faces.iter().map(|face| &face.link).chain(self.junctions.iter().map(|junction| &junction.link))
    }

    pub fn has_side(&self, side: Side) -> bool {
        self.faces.iter().any(|face| face.side == side)
    }

    /// Without the copies of its neighbours'.
    pub fn own_faces(&self) -> impl Iterator<Item = &Face<'a>> {
        self.faces.iter().filter(|face| !face.link.mirrored)
    }

    /// The opaque faces of a side, which may also be the floor or the ceiling.
    pub fn walls_on(&self, side: Side) -> impl Iterator<Item = &Face<'a>> {
        self.faces.iter().filter(move |face| face.side == side && face.is_opaque())
    }

    /// Of the walls that other rooms type towards this side, the one that takes most of it.
    pub fn largest_mirror_on(&self, side: Side) -> Option<&Face<'a>> {
        let typed = self.walls_on(side).filter(|face| face.link.mirrored && !face.is_from_plan);
        typed.max_by(|a, b| a.plan_area().total_cmp(&b.plan_area()))
    }
}
