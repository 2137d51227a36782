//! Gates to which the formula does not apply, and those for which it is doubtful.

use heatsheet_building::{FarSide, Room};
use heatsheet_plugin::prelude::*;
use indexmap::IndexSet;

use super::MINUTES_IN_HOUR;
use crate::heat_loss::model::{Building, Face, Gate, GateCells, Space};
use crate::heat_loss::naming;

/// Of a room's volume. If more enters in one open minute, the room cools at once and the flow falls off.
const MOST_IN_A_MINUTE: f64 = 0.25;

/// Call it once the openings have their far sides. `cells` are those of all surfaces.
pub fn refuse_misplaced(spaces: &[Space], cells: &[Row<GateCells>], out: &mut Output) {
    for space in spaces {
        for face in space.own_faces().filter(|face| !face.is_above_ground_part) {
            let cells = &cells[face.row.index()];
            if cells.is_gate()
                && let Some(error) = misplacement(face, space)
            {
                out.error(cells.at(GateCells::GATE_OPEN_MINUTES), error);
            }
        }
    }
}

fn misplacement(face: &Face, space: &Space) -> Option<Text> {
    let id = &face.row.construction;
    if face.is_opaque() {
        Some(text!("gates.no-opening", id = id))
    } else if !face.side.is_wall() {
        Some(text!("gates.not-upright", id = id))
    } else if !face.link.leads_to(FarSide::Outside) {
        Some(text!("gates.not-to-outside", id = id))
    } else if !space.row.heated {
        Some(text!("gates.in-unheated-room", room = naming::room(space.row)))
    } else {
        None
    }
}

pub fn warn(building: &Building, cells: &[Row<GateCells>], out: &mut Output) {
    for cells in cells.iter().filter(|cells| !cells.is_gate() && cells.gate_protection > 0.0) {
        let column = GateCells::GATE_OPEN_MINUTES.label();
        out.warn(cells.at(GateCells::GATE_PROTECTION), text!("gates.protection-alone", column = column));
    }
    for space in &building.spaces {
        warn_of_draught(space, out);
        for gate in &space.gates {
            warn_of_small_room(gate, space, out);
            if space.row.is_typed(Room::OPENING_AIR) {
                let [typed, flow] = [space.opening_air, gate.mean_air].map(|flow| Text::rounded(flow, "m3/h", 0));
                let cell = space.row.at(Room::OPENING_AIR);
                out.warn(gate.place(), text!("gates.overridden", flow = flow, typed = typed, cell = cell));
            }
        }
    }
}

fn warn_of_draught(space: &Space, out: &mut Output) {
    let opened: Vec<&Gate> = space.gates.iter().filter(|gate| gate.minutes > 0.0).collect();
    if let Some(across) = opened.iter().find(|gate| gate.side != opened[0].side) {
        let sides: IndexSet<_> = opened.iter().map(|gate| gate.side).collect();
        out.warn(across.place(), text!("gates.draught", room = naming::room(space.row), sides = Text::list(sides)));
    }
}

fn warn_of_small_room(gate: &Gate, space: &Space, out: &mut Output) {
    let in_a_minute = gate.open_air / MINUTES_IN_HOUR;
    if gate.minutes > 0.0 && in_a_minute > MOST_IN_A_MINUTE * space.volume {
        let [air, volume] = [in_a_minute, space.volume].map(|volume| Text::rounded(volume, "m3", 0));
        out.warn(gate.place(), text!("gates.small-room", room = naming::room(space.row), air = air, volume = volume));
    }
}
