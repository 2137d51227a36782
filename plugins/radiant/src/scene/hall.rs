//! What an aligned layout heeds in a hall: its height, its gates and its trusses.

use heatsheet_building::Side;
use heatsheet_building::shape::{EPSILON, Plan, Rect, Wall, walls_round};
use heatsheet_plugin::prelude::*;

use super::openings::Opening;
use super::setting_cells::Layout;
use super::tables::{ProjectRow, RoomRow};
use super::trusses::{TrussDirection, TrussRows, Trusses};

/// m. From this height a room is a hall, and its heat loss depends on how it is heated.
pub const HALL_HEIGHT: f64 = 4.0;
/// Of the mounting height. A small face that far from a long wall still sends it over a third of its radiation.
const WALL_SHARE_OF_HEIGHT: f64 = 0.25;
/// Of the shorter side, as in any narrow room.
const MOST_WALL_SHARE_OF_SIDE: f64 = 1.0 / 6.0;
/// m. The tracks of a sectional gate reach so much further into the room than the gate is high.
const TRACK_OVERRUN: f64 = 0.6;
/// Of the mounting height: nearer than this, much of a heater's radiation leaves by the open gate.
const GATE_SHARE_OF_HEIGHT: f64 = 0.5;
/// Of the shorter side: in a high, narrow hall that depth would crowd the heaters against the far wall.
const MOST_GATE_SHARE_OF_SIDE: f64 = 1.0 / 3.0;
/// m, on either side of a gate, for its tracks and its drive.
const BESIDE_GATE: f64 = 0.5;

/// Rooms
#[derive(Table)]
#[table(key = "rooms")]
pub struct HallCells {
    /// Heater distance from gates
    /// For the aligned layout: the depth kept free in front of doors 2.4 m wide or more; 0 for a roller gate. Blank: in a hall the project's, else the gate's height plus 0.6 m, or half the mounting height if that is more, up to a third of the hall's width.
    #[column(unit = "m", min = 0, max = 20, folded, yields)]
    pub gate_clearance: Option<f64>,
    /// Truss spacing
    /// For the aligned layout: rows of heaters follow trusses or beams that are so far apart, centre to centre. Blank: in a hall, which is 4 m high or more, the project's.
    #[column(unit = "m", min = 0.3, max = 30, folded, yields)]
    pub truss_spacing: Option<f64>,
    /// Truss direction
    /// The way that each truss runs. Blank: the project's, else across the room's shorter side.
    #[column(folded, yields)]
    pub truss_direction: Option<TrussDirection>,
    /// First truss
    /// From the west or the south wall to the centre of a truss. Blank: the project's, else one bay from that wall.
    #[column(unit = "m", min = 0, max = 30, folded, yields)]
    pub first_truss: Option<f64>,
    /// Heaters and trusses
    /// Where the rows hang. Blank: the project's, else under the trusses, unless a grid between them is clearly better.
    #[column(folded, yields)]
    pub truss_rows: Option<TrussRows>,
}

/// Empty unless the room's layout is aligned. A lower room has only what is typed in its own row.
#[derive(Default)]
pub struct Hall {
    /// From a heater's edge, in m; `None` if one is typed, which holds instead.
    pub wall_clearance: Option<f64>,
    pub gates: Option<Gates>,
    pub trusses: Option<Trusses>,
}

pub struct Gates {
    /// From the wall into the room, in m.
    pub clearance: f64,
    pub is_typed: bool,
    /// Without a floor plan only a gate's side is known, so its area runs along all of that.
    pub are_placed: bool,
    /// The parts of the ceiling that are kept free.
    pub areas: Vec<Rect>,
    /// Where else a gate's leaf may be, since the floor plan has only guessed its place in the wall.
    pub in_doubt: Vec<Rect>,
}

impl Hall {
    /// `height` is the room's.
    pub fn applies(room: &RoomRow, project: &ProjectRow, height: f64) -> bool {
        room.layout(project) == Some(Layout::Aligned) && room.top(height) >= HALL_HEIGHT - EPSILON
    }

    pub fn new(room: &RoomRow, project: &ProjectRow, height: f64, plan: &Plan, gates: GateOpenings<'_>) -> Self {
        if room.layout(project) != Some(Layout::Aligned) {
            return Self::default();
        }
        let (is_hall, level) = (Self::applies(room, project, height), room.mounting_height.unwrap_or(height));
        let inherited = is_hall.then_some(&project.hall);
        let gate_clearance = room.hall.gate_clearance.or(inherited.and_then(|cells| cells.gate_clearance));
        let spacing = room.hall.truss_spacing.or(inherited.and_then(|cells| cells.truss_spacing));
        let is_wall_blank = room.settings.wall_clearance.or(project.settings.wall_clearance).is_none();
        Self {
            wall_clearance: (is_hall && is_wall_blank).then(|| wall_clearance(plan, level)),
            gates: if is_hall || gate_clearance.is_some() {
                gates.kept_free(plan, gate_clearance, level)
            } else {
                None
            },
            trusses: spacing.map(|spacing| Trusses::new(spacing, [&room.hall, &project.hall], plan)),
        }
    }

    pub fn gate_areas(&self) -> &[Rect] {
        self.gates.as_ref().map_or(&[], |gates| &gates.areas)
    }
}

/// In whole decimetres.
fn wall_clearance(plan: &Plan, level: f64) -> f64 {
    let [length, width] = plan.size();
    let clearance = (WALL_SHARE_OF_HEIGHT * level).min(MOST_WALL_SHARE_OF_SIDE * length.min(width));
    (10.0 * clearance + EPSILON).floor() / 10.0
}

/// A room's openings, among which are its gates.
#[derive(Clone, Copy)]
pub struct GateOpenings<'a> {
    pub openings: &'a [Opening],
    pub are_placed: bool,
}

impl GateOpenings<'_> {
    /// `None` if the room has no gate.
    fn kept_free(self, plan: &Plan, typed: Option<f64>, level: f64) -> Option<Gates> {
        let highest = self.openings.iter().filter_map(|opening| opening.gate_height).reduce(f64::max)?;
        let [length, width] = plan.size();
        let for_radiation = (GATE_SHARE_OF_HEIGHT * level).min(MOST_GATE_SHARE_OF_SIDE * length.min(width));
        let usual = (highest + TRACK_OVERRUN).max(for_radiation);
        let clearance = typed.unwrap_or((10.0 * usual - EPSILON).ceil() / 10.0);
        let (mut areas, mut in_doubt) = (Vec::new(), Vec::new());
        for gate in self.openings.iter().filter(|opening| opening.gate_height.is_some() && clearance > 0.0) {
            let before = |ends| in_front_of(ends, gate.side, clearance, plan);
            let along_walls: Vec<_> = walls_on(plan, gate.side).into_iter().map(before).collect();
            if self.are_placed && gate.is_guessed {
                in_doubt.extend_from_slice(&along_walls);
            }
            for area in if self.are_placed { vec![before(gate.ends)] } else { along_walls } {
                if !areas.contains(&area) {
                    areas.push(area);
                }
            }
        }
        Some(Gates { clearance, is_typed: typed.is_some(), are_placed: self.are_placed, areas, in_doubt })
    }
}

/// The ends of each wall that faces this way.
fn walls_on(plan: &Plan, side: Side) -> Vec<[Point; 2]> {
    let borders = plan.borders();
    let walls = borders.iter().flat_map(|corners| walls_round(corners));
    walls.filter(|wall| wall.side() == side).map(|wall| [wall.from, wall.to]).collect()
}

/// Within the room's box. Before an oblique wall it is the rectangle around that area.
fn in_front_of([from, to]: [Point; 2], side: Side, depth: f64, plan: &Plan) -> Rect {
    // A wall has its room on the left, and an opening's ends come in either order.
    let gate = if (Wall { from, to }).side() == side { Wall { from, to } } else { Wall { from: to, to: from } };
    let corners =
        [-BESIDE_GATE, gate.length() + BESIDE_GATE].map(|along| [0.0, depth].map(|off| gate.point(along, off)));
    Rect::enclosing(corners.into_iter().flatten().map(|corner| plan.bounds.nearest(corner)))
}
