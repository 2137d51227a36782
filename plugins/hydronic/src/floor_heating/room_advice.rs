//! Warnings on single floors. Each stands once, with a list of its rooms.

use heatsheet_plugin::prelude::*;

use super::choices::Covering;
use super::tables::FloorRow;
use super::{Designed, TOLERANCE};
use crate::listed::Listed;

/// Floors are not designed for a thicker covering, m2 K/W.
const THICKEST_COVERING: f64 = 0.15;
/// What most makers of wood, laminate and vinyl allow, degC.
const DELICATE_LIMIT: f64 = 27.0;
/// The least insulation over a heated room, and over anything else, m2 K/W.
const LEAST_OVER_WARM: f64 = 0.75;
const LEAST_OVER_COLD: f64 = 1.25;
/// Stronger mats are mostly meant for tiles alone, W/m2.
const STRONGEST_UNTILED_MAT: f64 = 100.0;
/// What a thermostat of 16 A switches, W.
const THERMOSTAT_LOAD: f64 = 3600.0;

pub fn review(rooms: &[Designed<'_>], out: &mut Output) {
    review_coverings(rooms, out);
    review_insulation(rooms, out);
    review_mats(rooms, out);
    review_surplus_flows(rooms, out);
}

fn review_coverings(rooms: &[Designed<'_>], out: &mut Output) {
    let [mut thick, mut warm, mut warm_edge] = <[Listed; 3]>::default();
    for Designed { floor, heat, .. } in rooms {
        let (taken, resistance) = (floor.taken, floor.taken.covering_resistance);
        if resistance > THICKEST_COVERING + TOLERANCE {
            let figure = Text::beyond(resistance, THICKEST_COVERING, "m2 K/W", 2);
            thick.add_with(taken.at(FloorRow::COVERING_RESISTANCE), floor.title(), figure);
        }
        if !taken.covering.is_delicate() {
            continue;
        }
        let cell = taken.at(FloorRow::MAX_SURFACE_TEMP);
        if heat.surface_temp > DELICATE_LIMIT + TOLERANCE {
            warm.add_with(cell, floor.title(), Text::beyond(heat.surface_temp, DELICATE_LIMIT, "degC", 1));
        } else if let Some(temp) = heat.edge_surface_temp.filter(|temp| *temp > DELICATE_LIMIT + TOLERANCE) {
            warm_edge.add_with(cell, floor.title(), Text::beyond(temp, DELICATE_LIMIT, "degC", 1));
        }
    }
    thick.warn(text!("floor-heating.thick-covering", most = Text::quantity(THICKEST_COVERING, "m2 K/W")), out);
    let limit = Text::quantity(DELICATE_LIMIT, "degC");
    warm.warn(text!("floor-heating.warm-covering", limit = limit.clone()), out);
    warm_edge.note(text!("floor-heating.warm-edge", limit = limit), out);
}

fn review_insulation(rooms: &[Designed<'_>], out: &mut Output) {
    let [mut over_warm, mut over_cold] = <[Listed; 2]>::default();
    for Designed { floor, .. } in rooms {
        let (list, least) =
            if floor.is_over_cold { (&mut over_cold, LEAST_OVER_COLD) } else { (&mut over_warm, LEAST_OVER_WARM) };
        if floor.resistance_below < least - TOLERANCE {
            let figure = Text::beyond(floor.resistance_below, least, "m2 K/W", 2);
            list.add_with(floor.taken.at(FloorRow::RESISTANCE_BELOW), floor.title(), figure);
        }
    }
    over_warm.warn(text!("floor-heating.thin-over-warm", least = Text::quantity(LEAST_OVER_WARM, "m2 K/W")), out);
    over_cold.warn(text!("floor-heating.thin-over-cold", least = Text::quantity(LEAST_OVER_COLD, "m2 K/W")), out);
}

fn review_mats(rooms: &[Designed<'_>], out: &mut Output) {
    let [mut strong, mut large] = <[Listed; 2]>::default();
    for Designed { floor, .. } in rooms {
        let Some(connected_load) = floor.connected_load() else { continue };
        let (taken, density) = (floor.taken, floor.system().cells.power_density);
        if density > STRONGEST_UNTILED_MAT + TOLERANCE && taken.covering != Covering::Tile {
            strong.add_with(taken.at(FloorRow::COVERING), floor.title(), Text::quantity(density, "W/m2"));
        }
        if connected_load > THERMOSTAT_LOAD + TOLERANCE {
            let figure = Text::beyond(connected_load, THERMOSTAT_LOAD, "W", 0);
            large.add_with(taken.at(FloorRow::SYSTEM), floor.title(), figure);
        }
    }
    strong.warn(text!("floor-heating.strong-mat", most = Text::quantity(STRONGEST_UNTILED_MAT, "W/m2")), out);
    large.warn(text!("floor-heating.large-mat", most = Text::quantity(THERMOSTAT_LOAD, "W")), out);
}

/// Elsewhere the room's thermostat cuts a surplus; in a room that stays cool it never closes.
fn review_surplus_flows(rooms: &[Designed<'_>], out: &mut Output) {
    let mut unguarded = Listed::default();
    for Designed { floor, heat, loops } in rooms {
        if loops.as_ref().is_some_and(|loops| loops.has_surplus) && heat.is_capped && heat.is_short(floor) {
            unguarded.add(floor.taken.at(FloorRow::ROOM), floor.title());
        }
    }
    unguarded.warn(text!("floor-heating.unguarded"), out);
}
