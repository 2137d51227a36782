//! A room's windows and doors, for the drawings and its gates. Without a floor plan their wall is known, but not their place in it.

use std::collections::{HashMap, HashSet};

use heatsheet_building::plan::PlanOpening;
use heatsheet_building::shape::{Plan, SLIP, Wall, squared_distance, walls_round};
use heatsheet_building::{OpeningKind, Side, WindowSize};
use heatsheet_plugin::prelude::*;

/// One row shows as at most so many openings; more would be a mere dashed line.
const MOST_OPENINGS: u32 = 60;
/// m, for a door of which only the area is typed. A larger one than is square at this height is a square gate.
const USUAL_DOOR_HEIGHT: f64 = 2.0;
/// m. A window of which only the area is typed is taken as square up to this height, and then grows only wider.
const USUAL_WINDOW_HEIGHT: f64 = 1.5;
/// Openings are drawn narrower if they would take more than this share of their wall, so that each stays apart.
const MOST_OPEN_SHARE: f64 = 0.95;
/// m. A door that is so wide takes a vehicle, and its leaf may run under the roof.
const LEAST_GATE_WIDTH: f64 = 2.4;

#[derive(Clone, Copy)]
pub struct Opening {
    /// On the wall's inner face; in a ceiling or a floor, opposite corners.
    pub ends: [Point; 2],
    pub side: Side,
    pub kind: OpeningKind,
    /// Its place is not typed.
    pub is_guessed: bool,
    /// In m; `None` unless it is a gate.
    pub gate_height: Option<f64>,
}

impl From<&PlanOpening> for Opening {
    fn from(opening: &PlanOpening) -> Self {
        let (ends, side, kind) = (opening.ends(), opening.side, opening.kind);
        let gate_height = gate_height(kind, side, squared_distance(ends[0], ends[1]).sqrt(), opening.height);
        Self { ends, side, kind, is_guessed: !opening.has_offset, gate_height }
    }
}

/// A gate whose height is not known is taken as square.
fn gate_height(kind: OpeningKind, side: Side, width: f64, height: Option<f64>) -> Option<f64> {
    let is_in_wall = !matches!(side, Side::Floor | Side::Ceiling);
    (kind.is_door() && is_in_wall && width >= LEAST_GATE_WIDTH - SLIP).then(|| height.unwrap_or(width))
}

#[derive(Table)]
#[table(key = "surfaces", view)]
struct SurfaceRow {
    room: String,
    side: Side,
    construction: String,
    adjacent: Option<String>,
    #[column(unit = "m2")]
    area: Option<f64>,
    #[column(unit = "m")]
    length: Option<f64>,
    #[column(unit = "m")]
    height: Option<f64>,
    count: u32,
}

/// A typed opening, which has no place yet.
#[derive(Clone, Copy)]
struct Piece {
    side: Side,
    kind: OpeningKind,
    width: f64,
    gate_height: Option<f64>,
}

/// A surface as `heat-loss` found it, which knows the room beyond a door that names none.
#[derive(Table)]
#[table(key = "surface_results", view)]
struct Found {
    room: String,
    side: Side,
    construction: String,
    adjacent: String,
    mirrored: bool,
}

/// The typed openings, by room.
pub struct Openings(HashMap<String, Vec<Piece>>);

impl Openings {
    pub fn declare(spec: Spec) -> Spec {
        spec.input::<WindowSize>().input::<SurfaceRow>().reads::<Found>()
    }

    pub fn read(input: &Input) -> Result<Self, Problem> {
        let (types, rows) = (input.by_id::<WindowSize>()?, input.children(|row: &SurfaceRow| &row.room)?);
        let mut rooms: HashMap<String, Vec<Piece>> = HashMap::new();
        let mut seen = HashSet::new();
        for found in input.results::<Found>()? {
            let Some(size) = types.get(&found.construction) else { continue };
            // The room that has typed it, and on which side.
            let (owner, side) =
                if found.mirrored { (&found.adjacent, found.side.opposite()) } else { (&found.room, found.side) };
            let beyond = if found.mirrored { &found.room } else { &found.adjacent };
            let mut typed = rows.of(owner).iter().filter(|row| {
                let leads_there = row.adjacent.as_ref().is_none_or(|adjacent| adjacent == beyond);
                row.side == side && row.construction == found.construction && leads_there
            });
            if let Some(row) = typed.find(|row| seen.insert((row.index(), found.mirrored))) {
                let (side, kind, width) = (found.side, size.kind, piece_width(row, size));
                let gate_height = gate_height(kind, side, width, row.height.or(size.height));
                let piece = Piece { side, kind, width, gate_height };
                let count = row.count.min(MOST_OPENINGS) as usize;
                rooms.entry(found.room).or_default().extend(vec![piece; count]);
            }
        }
        Ok(Self(rooms))
    }

    /// Each side's openings, evenly along its longest wall.
    pub fn spread_over(&self, room: &str, plan: &Plan) -> Vec<Opening> {
        let Some(pieces) = self.0.get(room) else { return Vec::new() };
        let walls: Vec<Wall> = plan.borders().iter().flat_map(|corners| walls_round(corners)).collect();
        let mut openings = Vec::new();
        for &side in Side::ALL {
            let on_side = walls.iter().filter(|wall| wall.side() == side);
            if let Some(wall) = on_side.max_by(|a, b| a.length().total_cmp(&b.length())) {
                let in_wall: Vec<&Piece> = pieces.iter().filter(|piece| piece.side == side).collect();
                openings.extend(spread(&in_wall, wall));
            }
        }
        openings
    }
}

/// The row's own size comes before its type's.
fn piece_width(row: &SurfaceRow, size: &WindowSize) -> f64 {
    let Some(area) = row.area else { return row.length.or(size.width).unwrap_or_default() };
    let usual_height =
        if size.kind.is_door() { area.sqrt().max(USUAL_DOOR_HEIGHT) } else { area.sqrt().min(USUAL_WINDOW_HEIGHT) };
    area / size.height.unwrap_or(usual_height)
}

fn spread(pieces: &[&Piece], wall: &Wall) -> Vec<Opening> {
    let total: f64 = pieces.iter().map(|piece| piece.width).sum();
    let shrink = (MOST_OPEN_SHARE * wall.length() / total).min(1.0);
    let pier = (wall.length() - shrink * total) / (pieces.len() + 1) as f64;
    let mut openings = Vec::new();
    let mut start = pier;
    for &&Piece { side, kind, width, gate_height } in pieces {
        let end = start + shrink * width;
        let ends = [start, end].map(|along| wall.point(along, 0.0));
        openings.push(Opening { ends, side, kind, is_guessed: true, gate_height });
        start = end + pier;
    }
    openings
}
