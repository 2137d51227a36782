//! The cells that say what the walls, floors and ceilings are made of.

use heatsheet_building::{ConstructionKind, FarSide, RoomUse, Side, WindowSize};
use heatsheet_plugin::ById;
use heatsheet_plugin::prelude::*;

/// Plan defaults
/// Optional: a construction other than the first of its kind, or a whole side that leads elsewhere, as to the house next door.
#[derive(Table)]
#[table(key = "plan_defaults", yields)]
pub struct PlanDefault {
    /// Room
    /// The row holds for this room and its copies. With neither room nor storey, it holds for all placed rooms.
    #[column(refers = "rooms")]
    pub room: Option<String>,
    /// Storey
    /// The row holds for the rooms of this storey and their copies.
    #[column(suggests = "storeys")]
    pub storey: Option<String>,
    /// Construction
    /// Without a side, it serves wherever one of its kind is needed.
    #[column(refers = "constructions")]
    pub construction: String,
    /// Side
    /// The construction is given to this side wherever no room lies beyond. For north, east, south and west, only the outermost rooms take it.
    pub side: Option<Side>,
    /// Far side
    /// What that side leads to, such as a neighbour or another flat. Blank: the usual one for the kind.
    pub adjacent: Option<FarSide>,
}

/// What a wall or floor between two zones leads to.
#[derive(Choice, Clone, Copy, Debug, PartialEq, Eq)]
pub enum BetweenZones {
    /// room
    Room,
    /// other flat
    OtherFlat,
}

/// Project
/// The job's details, and values that hold for the whole of it.
#[derive(Table)]
#[table(key = "project", single)]
pub struct ProjectCells {
    /// Between zones
    /// On the plan. Room: the flat next door is heated as typed. Other flat: it is turned down, which gives larger heaters.
    #[column(default = BetweenZones::Room, folded, yields)]
    pub between_zones: BetweenZones,
    #[column(view, unit = "m")]
    pub room_height: Option<f64>,
}

/// Surfaces
/// One row for each wall, floor, ceiling, window and door that passes heat. Type a surface between two rooms once.
// The two rooms are plain text, since they may be copies, which do not exist yet.
#[derive(Table)]
#[table(key = "surfaces")]
pub struct SurfaceCells {
    /// Room
    pub room: String,
    #[column(view)]
    pub side: Side,
    #[column(view)]
    pub construction: String,
    /// Far side
    #[column(words = FarSide)]
    pub adjacent: Option<String>,
    #[column(view, unit = "m2")]
    pub area: Option<f64>,
    #[column(view, unit = "m")]
    pub length: Option<f64>,
    #[column(view, unit = "m")]
    pub height: Option<f64>,
    #[column(view)]
    pub count: Option<u32>,
    #[column(view, yields)]
    pub in_wall: Option<String>,
    #[column(view, unit = "deg")]
    pub slope: Option<f64>,
    #[column(view, unit = "degC")]
    pub adjacent_temp: Option<f64>,
    #[column(view)]
    pub temp_factor: Option<f64>,
    #[column(view, unit = "m")]
    pub mid_height: Option<f64>,
    /// Offset
    /// For the drawing, and to keep heaters off a gate: from the west or south end of the room to the window or door. Blank: spread evenly.
    #[column(unit = "m", min = 0, after = "count", yields)]
    pub offset: Option<f64>,
}

/// The cells of a row that the plan gives.
#[derive(Table, Default, PartialEq)]
#[table(key = "surfaces", view)]
pub struct SuppliedCells {
    pub room: Option<String>,
    pub side: Option<Side>,
    pub construction: Option<String>,
    pub adjacent: Option<String>,
    #[column(unit = "m2")]
    pub area: Option<f64>,
    #[column(unit = "m")]
    pub height: Option<f64>,
    #[column(unit = "deg")]
    pub slope: Option<f64>,
}

#[derive(Table)]
#[table(key = "constructions", view)]
pub struct ConstructionCells {
    pub id: String,
    pub kind: ConstructionKind,
}

#[derive(Table)]
#[table(key = "rooms", view)]
pub struct RoomCells {
    pub id: String,
    pub name: Option<String>,
    pub r#use: Option<RoomUse>,
    pub heated: Option<bool>,
    #[column(unit = "m")]
    pub length: Option<f64>,
    #[column(unit = "m")]
    pub width: Option<f64>,
    #[column(unit = "m")]
    pub height: Option<f64>,
    #[column(unit = "m2")]
    pub floor_area: Option<f64>,
    #[column(unit = "m3")]
    pub volume: Option<f64>,
    #[column(unit = "m")]
    pub floor_level: Option<f64>,
}

pub fn declare(spec: Spec) -> Spec {
    spec.input::<ProjectCells>()
        .input::<RoomCells>()
        .input::<ConstructionCells>()
        .input::<WindowSize>()
        .input::<SurfaceCells>()
        .input::<PlanDefault>()
        .supplies::<SuppliedCells>()
        .draws_despite(&[RoomCells::USE])
        .draws_despite(&[SurfaceCells::ADJACENT_TEMP, SurfaceCells::TEMP_FACTOR, SurfaceCells::MID_HEIGHT])
        .draws_despite(&[SurfaceCells::IN_WALL, SurfaceCells::SLOPE, SurfaceCells::OFFSET])
}

/// The rows as they are typed.
pub struct Typed {
    pub(super) project: Row<ProjectCells>,
    pub(super) rooms: Vec<Row<RoomCells>>,
    /// The job's own, then a library's.
    pub(super) constructions: ById<Row<ConstructionCells>>,
    pub(super) windows: ById<Row<WindowSize>>,
    pub(super) surfaces: Vec<Row<SurfaceCells>>,
    pub(super) defaults: Vec<Row<PlanDefault>>,
}

impl Typed {
    pub fn read(input: &Input) -> Result<Self, Problem> {
        Ok(Self {
            project: input.single()?,
            rooms: input.rows()?,
            constructions: input.by_id()?,
            windows: input.by_id()?,
            surfaces: input.rows()?,
            defaults: input.rows()?,
        })
    }
}
