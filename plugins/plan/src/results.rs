//! The result tables: the placed rooms, their surfaces, the constructions that served, and the sums.

use std::collections::BTreeMap;

use heatsheet_building::{Boundary, FarSide, Side};
use heatsheet_plugin::prelude::*;

use crate::layout::{Layout, PlacedRoom, tidy};
use crate::surfaces::{Face, Origin, PlanPart, Surfaces};

/// Rooms on the plan
/// Where each placed room is, and the gross areas of its walls, floor and ceiling by what lies beyond them.
#[derive(Table)]
#[table(key = "plan_room_results", yields)]
struct PlanRoomResult {
    /// Room
    #[column(key, refers = "rooms")]
    id: String,
    /// Storey
    storey: Option<String>,
    /// Copy of
    #[column(refers = "rooms", detail)]
    copy_of: Option<String>,
    /// x
    /// Of the inside south-west corner of the rectangle round the room.
    #[column(unit = "m", decimals = 2)]
    x: f64,
    /// y
    /// Of the same corner.
    #[column(unit = "m", decimals = 2)]
    y: f64,
    /// Floor level
    #[column(unit = "m", decimals = 2)]
    floor_level: f64,
    /// Length
    #[column(unit = "m", decimals = 2)]
    length: f64,
    /// Width
    #[column(unit = "m", decimals = 2)]
    width: f64,
    /// Height
    /// Under a roof, that of the level part.
    #[column(unit = "m", decimals = 2)]
    height: f64,
    /// Floor area
    #[column(unit = "m2", decimals = 2)]
    floor_area: f64,
    /// Volume
    #[column(unit = "m3", decimals = 1)]
    volume: f64,
    /// To outside
    #[column(unit = "m2", decimals = 2)]
    area_to_outside: f64,
    /// To the ground
    #[column(unit = "m2", decimals = 2)]
    area_to_ground: f64,
    /// To unheated space
    #[column(unit = "m2", decimals = 2)]
    area_to_unheated: f64,
    /// To neighbours
    #[column(unit = "m2", decimals = 2)]
    area_to_neighbours: f64,
    /// To other flats
    #[column(unit = "m2", decimals = 2)]
    area_to_other_flats: f64,
    /// To other rooms
    #[column(unit = "m2", decimals = 2)]
    area_to_rooms: f64,
}

/// Where a surface's construction comes from.
#[derive(Choice, Clone, Copy)]
enum SurfaceOrigin {
    /// derived
    Derived,
    /// plan default
    Default,
    /// typed
    Typed,
}

/// Surfaces on the plan
/// The walls, floors and ceilings of the placed rooms. One between two rooms stands under both.
#[derive(Table)]
#[table(key = "plan_surface_results", workbook_only, yields)]
struct PlanSurfaceResult {
    /// Room
    #[column(parent = "rooms")]
    room: String,
    /// Side
    side: Side,
    /// Construction
    #[column(refers = "constructions")]
    construction: String,
    /// Far side
    #[column(refers = "rooms", words = FarSide)]
    adjacent: String,
    /// Area
    /// With its windows and doors, and along the slope.
    #[column(unit = "m2", decimals = 2)]
    area: f64,
    /// Slope
    #[column(unit = "deg", decimals = 0)]
    slope: f64,
    /// Origin
    origin: SurfaceOrigin,
    /// Mirrored
    /// It repeats the row of the room beyond.
    mirrored: bool,
    /// Area typed
    /// In a row of this room.
    area_is_typed: bool,
}

/// Why a construction served.
#[derive(Choice, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum ChosenAs {
    /// first of its kind
    FirstOfKind,
    /// plan default
    PlanDefault,
}

/// Constructions on the plan
/// The construction that each sort of wall, floor and ceiling got where no row names its side.
#[derive(Table)]
#[table(key = "plan_construction_results", yields)]
struct PlanConstructionResult {
    /// Part of the building
    part: PlanPart,
    /// Construction
    #[column(refers = "constructions")]
    construction: String,
    /// Chosen as
    chosen_as: ChosenAs,
    /// Area
    /// With its windows and doors.
    #[column(unit = "m2", decimals = 1)]
    area: f64,
}

/// Plan totals
/// Of all placed rooms, the unheated ones too.
#[derive(Table)]
#[table(key = "plan_results", single, yields)]
struct PlanResult {
    /// Placed rooms
    rooms: u32,
    /// Floor area
    #[column(unit = "m2", decimals = 1)]
    floor_area: f64,
    /// Volume
    #[column(unit = "m3", decimals = 1)]
    volume: f64,
    /// Area to outside
    #[column(unit = "m2", decimals = 1)]
    area_to_outside: f64,
    /// Area to the ground
    #[column(unit = "m2", decimals = 1)]
    area_to_ground: f64,
}

pub fn declare(spec: Spec) -> Spec {
    spec.result::<PlanRoomResult>()
        .result::<PlanResult>()
        .result::<PlanConstructionResult>()
        .result::<PlanSurfaceResult>()
}

pub fn add(layout: &Layout, surfaces: &Surfaces, out: &mut Output) {
    let rooms: Vec<_> = (0..layout.rooms.len()).map(|room| of_room(room, layout, surfaces)).collect();
    let sum = |column: fn(&PlanRoomResult) -> f64| total(rooms.iter().map(column));
    out.rows(&rooms);
    out.row(&PlanResult {
        rooms: rooms.len() as u32,
        floor_area: sum(|room| room.floor_area),
        volume: sum(|room| room.volume),
        area_to_outside: sum(|room| room.area_to_outside),
        area_to_ground: sum(|room| room.area_to_ground),
    });
    out.rows(&of_constructions(surfaces));
    out.rows(&of_surfaces(layout, surfaces));
}

fn total(values: impl Iterator<Item = f64>) -> f64 {
    tidy(values.sum())
}

fn of_room(position: usize, layout: &Layout, surfaces: &Surfaces) -> PlanRoomResult {
    let room = &layout.rooms[position];
    let area_to =
        |boundary| total(surfaces.faces(position).filter(|face| face.boundary == boundary).map(|face| face.row.area));
    let (floor_area, volume) = surfaces.typed_size(position);
    PlanRoomResult {
        id: room.id.clone(),
        storey: room.storey.clone(),
        copy_of: room.copied.as_ref().map(|_| original(room, layout).id.clone()),
        x: room.bounds.min[0],
        y: room.bounds.min[1],
        floor_level: room.floor_level,
        length: room.size()[0],
        width: room.size()[1],
        height: room.height,
        floor_area: floor_area.unwrap_or_else(|| room.floor_area()),
        volume: volume.unwrap_or_else(|| room.volume()),
        area_to_outside: area_to(Boundary::Outside),
        area_to_ground: area_to(Boundary::Ground),
        area_to_unheated: area_to(Boundary::Unheated),
        area_to_neighbours: area_to(Boundary::Neighbour),
        area_to_other_flats: area_to(Boundary::OtherFlat),
        area_to_rooms: area_to(Boundary::Room),
    }
}

/// The typed room behind a copy, or behind a copy of a copy.
fn original<'a>(mut room: &'a PlacedRoom, layout: &'a Layout) -> &'a PlacedRoom {
    while let Some(copied) = &room.copied {
        room = &layout.rooms[copied.source];
    }
    room
}

/// By room and side.
fn of_surfaces(layout: &Layout, surfaces: &Surfaces) -> Vec<PlanSurfaceResult> {
    let mut results = Vec::new();
    for (position, room) in layout.rooms.iter().enumerate() {
        results.extend(surfaces.faces(position).filter_map(|face| of_face(room, &face, surfaces)));
    }
    results
}

fn of_face(room: &PlacedRoom, face: &Face, surfaces: &Surfaces) -> Option<PlanSurfaceResult> {
    let row = face.row;
    Some(PlanSurfaceResult {
        room: room.id.clone(),
        side: face.side,
        construction: row.construction?.id.clone(),
        adjacent: surfaces.adjacent(face),
        area: tidy(row.area),
        slope: row.slope,
        origin: match row.origin {
            Origin::Derived { .. } => SurfaceOrigin::Derived,
            Origin::Default(_) => SurfaceOrigin::Default,
            Origin::Typed { .. } => SurfaceOrigin::Typed,
        },
        mirrored: face.is_mirrored,
        area_is_typed: !face.is_mirrored && matches!(row.origin, Origin::Typed { is_measured: false, .. }),
    })
}

fn of_constructions(surfaces: &Surfaces) -> Vec<PlanConstructionResult> {
    let mut areas: BTreeMap<_, f64> = BTreeMap::new();
    for row in surfaces.rows() {
        if let (Origin::Derived { part, named_by }, Some(construction)) = (row.origin, row.construction) {
            let chosen_as = if named_by.is_some() { ChosenAs::PlanDefault } else { ChosenAs::FirstOfKind };
            *areas.entry((part, chosen_as, &construction.id)).or_default() += row.area;
        }
    }
    let mut results = Vec::new();
    for ((part, chosen_as, construction), area) in areas {
        results.push(PlanConstructionResult { part, construction: construction.clone(), chosen_as, area });
    }
    results
}
