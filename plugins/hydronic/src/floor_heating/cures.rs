//! What would make a floor cover its room's load.

use heatsheet_plugin::prelude::*;

use super::TOLERANCE;
use super::choices::Covering;
use super::floor::Floor;
use super::flow_temp::{HOTTEST, round_up};
use super::heat::Heat;
use super::layouts::Layout;

/// The watts that are missing, what holds the floor back, and the ways out.
pub fn for_shortfall(floor: &Floor<'_>, heat: &Heat, spread: f64) -> Text {
    let cause = match (heat.is_capped, floor.system().has_water()) {
        (true, _) => text!("floor-heating.cause.surface", limit = Text::quantity(floor.surface_limit(), "degC")),
        (false, true) => text!("floor-heating.cause.water"),
        (false, false) => text!("floor-heating.cause.mat"),
    };
    let emitter = if floor.taken.room.is_bathroom() {
        text!("floor-heating.add.towel-rail")
    } else {
        text!("floor-heating.add.radiator")
    };
    let better = match (better_floor(floor, heat, spread), gains_by_closer_pipes(floor, heat)) {
        (Some(other), true) => Some(text!("floor-heating.better.closer-or", other = other)),
        (None, true) => Some(text!("floor-heating.better.closer")),
        (other, false) => other,
    };
    let cure = match better {
        Some(better) => text!("floor-heating.short-or", better = better),
        None => text!("floor-heating.short"),
    };
    let missing = Text::beyond(floor.load - heat.output, 0.0, "W", 0);
    cure.with("missing", missing).with("cause", cause).with("emitter", emitter)
}

/// Only a typed spacing can be too wide: one that is chosen gives the most already.
fn gains_by_closer_pipes(floor: &Floor<'_>, heat: &Heat) -> bool {
    let (Some(typed), Some(&closest)) = (floor.taken.typed(|row| row.spacing), floor.system().spacings.first()) else {
        return false;
    };
    typed > closest + TOLERANCE
        && Layout::new(floor, closest).is_some_and(|closer| closer.limit_output() > heat.max_output + TOLERANCE)
}

/// What else the floor itself could do, if anything.
fn better_floor(floor: &Floor<'_>, heat: &Heat, spread: f64) -> Option<Text> {
    if !floor.system().has_water() {
        return (!heat.is_capped).then(|| text!("floor-heating.better.mat"));
    }
    let sufficient = floor.layouts.iter().filter(|layout| layout.limit_output() >= floor.load - TOLERANCE);
    let needed = sufficient.map(|layout| round_up(layout.min_flow_temp(floor, spread))).reduce(f64::min);
    let warmer = match needed {
        Some(flow) if flow <= HOTTEST => text!("floor-heating.better.flow", flow = Text::quantity(flow, "degC")),
        None if heat.is_capped && floor.taken.edge_area() > 0.0 => return None,
        None if heat.is_capped => return Some(text!("floor-heating.better.edge")),
        _ => text!("floor-heating.better.in-part"),
    };
    let is_thinnest = floor.taken.covering_resistance <= Covering::Tile.resistance() + TOLERANCE;
    Some(if is_thinnest { warmer } else { text!("floor-heating.better.or-covering", warmer = warmer) })
}
