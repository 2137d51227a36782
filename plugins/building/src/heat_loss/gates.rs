//! The outdoor air that enters through gates while they stand open, after Dols and Polidoro (NIST, 2020).

mod review;

use heatsheet_building::{Room, Surface};
use heatsheet_plugin::prelude::*;

use super::model::{Building, Gate, GateCells, Heated};
use super::parts::Parts;
use super::results::GateResult;
pub use review::{refuse_misplaced, warn};

/// The share of the ideal flow that passes a large opening.
const DISCHARGE_COEFFICIENT: f64 = 0.65;
/// m/s2
const GRAVITY: f64 = 9.81;
/// K. The densities on both sides are taken around that of air at this temperature.
const REFERENCE_TEMP: f64 = 293.15;
const SECONDS_IN_HOUR: f64 = 3600.0;
const MINUTES_IN_HOUR: f64 = 60.0;

/// Gives each heated space its gates, and their air if it has none typed. `cells` are those of all surfaces.
pub fn attach<'a>(building: &mut Building<'a>, cells: &'a [Row<GateCells>], parts: &Parts, out: &mut Output) {
    let found: Vec<(usize, Vec<Gate<'a>>)> = building
        .heated()
        .map(|space| (space.position, of_space(&space, building.outdoor_temp, cells, parts)))
        .collect();
    for (position, gates) in found {
        let space = &mut building.spaces[position];
        if !gates.is_empty() && !space.row.is_typed(Room::OPENING_AIR) {
            space.opening_air = gates.iter().map(|gate| gate.mean_air).sum();
            out.unused_defaults(space.row, &[Room::OPENING_AIR]);
            out.assumed(space.row.at(Room::OPENING_AIR), &space.opening_air, Source::Derived(text!("gates.derived")));
        }
        space.gates = gates;
    }
}

pub fn write(building: &Building, surfaces: &[Row<Surface>], out: &mut Output) {
    for space in &building.spaces {
        for gate in &space.gates {
            let surface = &surfaces[gate.cells.index()];
            out.row(&GateResult {
                room: surface.room.clone(),
                side: surface.side,
                construction: surface.construction.clone(),
                width: gate.width,
                height: gate.height,
                count: surface.count,
                open_minutes: gate.minutes,
                protection: gate.cells.gate_protection,
                open_air: gate.open_air,
                mean_air: gate.mean_air,
                is_used: !space.row.is_typed(Room::OPENING_AIR),
            });
        }
    }
}

fn of_space<'a>(space: &Heated, outdoor_temp: f64, cells: &'a [Row<GateCells>], parts: &Parts) -> Vec<Gate<'a>> {
    let mut gates = Vec::new();
    for face in space.own_faces() {
        let (surface, cells) = (face.row, &cells[face.row.index()]);
        let Some(minutes) = cells.gate_open_minutes else { continue };
        let size = surface.length.zip(surface.height).or_else(|| parts.size_of_opening(&surface.construction));
        let Some((width, height)) = size else { continue };
        let open_air = open_air(width, height, space.air_temp() - outdoor_temp);
        let share = (1.0 - cells.gate_protection) * minutes / MINUTES_IN_HOUR;
        let mean_air = f64::from(surface.count) * open_air * share;
        gates.push(Gate { cells, side: face.side, width, height, minutes, open_air, mean_air });
    }
    gates
}

/// In m3/h: the cold air that enters through the lower half of an opening, while as much leaves above.
fn open_air(width: f64, height: f64, temp_difference: f64) -> f64 {
    let speed = (GRAVITY * height * temp_difference.max(0.0) / REFERENCE_TEMP).sqrt();
    SECONDS_IN_HOUR * DISCHARGE_COEFFICIENT / 3.0 * width * height * speed
}
