//! A room's loops: how many, and the flow and the pressure loss of each.

use std::collections::HashMap;

use heatsheet_plugin::prelude::*;

use super::fitter_results::LoopResult;
use super::floor::Floor;
use super::heat::Heat;
use super::system::System;
use super::tables::FloorRow;
use super::{Designed, TOLERANCE};
use crate::excess::Water;
use crate::fluid::{Fluid, SECONDS_PER_HOUR, pipe_volume};

/// Of plastic pipe, mm.
const ROUGHNESS: f64 = 0.007;
/// In one room. A square kilometre at the closest spacing takes a quarter of this.
const MOST_LOOPS: usize = 1_000_000;

/// What all loops are fed with.
pub struct Supply {
    pub water: Water,
    pub fluid: Fluid,
}

impl Supply {
    /// Of a flow in kg/h that gives off `heat` W.
    pub fn return_temp(&self, heat: f64, flow: f64) -> f64 {
        self.water.flow - SECONDS_PER_HOUR * heat / (self.fluid.heat_capacity * flow)
    }

    /// What a flow meter shows for a flow in kg/h.
    pub fn litres_per_minute(&self, flow: f64) -> f64 {
        self.fluid.litres_per_hour(flow) / 60.0
    }
}

/// The loops of one room, which are alike.
pub struct Loops {
    pub count: usize,
    /// Of one loop: m, kg/h, and kPa without and with its valves.
    length: f64,
    flow: f64,
    loss: f64,
    pub with_valves: f64,
    /// The room needs less than the system's least flow.
    pub has_surplus: bool,
    /// Of all together: W, kg/h, m and l.
    pub water_heat: f64,
    pub water_flow: f64,
    pub pipe_length: f64,
    pub water_volume: f64,
    check: Check,
}

/// What a room's loops must share among them.
struct Need<'a> {
    system: &'a System,
    fluid: Fluid,
    /// In the room; and of each loop outside it, m.
    pipe_length: f64,
    tails: f64,
    /// kg/h.
    flow: f64,
}

impl Need<'_> {
    fn loop_length(&self, count: usize) -> f64 {
        self.pipe_length / count as f64 + self.tails
    }

    fn loop_flow(&self, count: usize) -> f64 {
        (self.flow / count as f64).max(self.system.min_loop_flow)
    }

    /// kPa.
    fn loop_loss(&self, count: usize) -> f64 {
        let gradient = self.fluid.gradient(self.loop_flow(count), self.system.cells.bore(), ROUGHNESS);
        gradient * self.loop_length(count) / 1000.0
    }

    fn length_passes(&self, count: usize) -> bool {
        self.loop_length(count) <= self.system.cells.max_loop_length + TOLERANCE
    }

    fn passes(&self, count: usize) -> bool {
        self.length_passes(count) && self.loop_loss(count) <= self.system.cells.max_loop_loss + TOLERANCE
    }

    /// Once the flow is down at its least, further loops only add water.
    fn suffices(&self, count: usize) -> bool {
        let is_at_least_flow = self.flow / count as f64 <= self.system.min_loop_flow + TOLERANCE;
        self.passes(count) || (self.length_passes(count) && is_at_least_flow)
    }

    fn check(&self, count: usize) -> Check {
        let cells = &self.system.cells;
        let (length, loss) = (self.loop_length(count), self.loop_loss(count));
        let check = Check::that(self.passes(count)).or_cure(|| match least_count(|count| self.passes(count)) {
            Some(enough) => text!("floor-heating.more-loops", count = enough),
            None => text!("floor-heating.nearer-manifold"),
        });
        // The failure is worded by whichever is further beyond its limit.
        if length / cells.max_loop_length >= loss / cells.max_loop_loss {
            check.against(length, cells.max_loop_length, "m", 0).with("what", text!("floor-heating.loop-length"))
        } else {
            check.against(loss, cells.max_loop_loss, "kPa", 1).with("what", text!("floor-heating.loop-loss"))
        }
    }
}

/// By halving, since length, flow and loss all fall as loops are added.
fn least_count(is_enough: impl Fn(usize) -> bool) -> Option<usize> {
    let (mut too_few, mut enough) = (0, MOST_LOOPS);
    while enough - too_few > 1 {
        let middle = too_few.midpoint(enough);
        if is_enough(middle) {
            enough = middle;
        } else {
            too_few = middle;
        }
    }
    is_enough(enough).then_some(enough)
}

impl Loops {
    pub fn design(floor: &Floor<'_>, heat: &Heat, supply: &Supply) -> Result<Self, Problem> {
        let (taken, system, fluid) = (floor.taken, floor.system(), supply.fluid);
        let throttled = heat.excess().and_then(|excess| supply.water.throttled(excess, floor.temp));
        let (water, layout) = throttled.zip(heat.layout).ok_or_else(|| taken.room.no_convergence())?;
        let water_heat = heat.output + floor.down_loss(heat.output);
        let flow = SECONDS_PER_HOUR * water_heat / (fluid.heat_capacity * (water.flow - water.back));
        let need = Need { system, fluid, pipe_length: layout.pipe_length, tails: taken.tails(), flow };
        let Some(count) = taken.typed(|row| row.loops).or_else(|| least_count(|count| need.suffices(count))) else {
            let error = text!("floor-heating.too-many-loops", room = floor.title(), most = MOST_LOOPS);
            return Err(Problem::at(taken.at(FloorRow::MANIFOLD_DISTANCE), error));
        };
        let (length, flow, loss) = (need.loop_length(count), need.loop_flow(count), need.loop_loss(count));
        let pipe_length = count as f64 * length;
        Ok(Self {
            count,
            length,
            flow,
            loss,
            with_valves: loss + fluid.kv_loss(flow, system.cells.loop_kv),
            has_surplus: need.flow / (count as f64) < system.min_loop_flow - TOLERANCE,
            water_heat,
            water_flow: count as f64 * flow,
            pipe_length,
            water_volume: pipe_volume(system.cells.bore(), pipe_length),
            check: need.check(count),
        })
    }
}

/// A row for each water room.
pub fn results(rooms: &[Designed<'_>], supply: &Supply) -> Vec<LoopResult> {
    let mut ports_taken: HashMap<&str, usize> = HashMap::new();
    let mut results = Vec::new();
    for Designed { floor, loops, .. } in rooms {
        let Some(loops) = loops else { continue };
        let (manifold, cells) = (floor.taken.manifold(), &floor.system().cells);
        let ports = ports_taken.entry(manifold).or_default();
        results.push(LoopResult {
            id: floor.id().to_owned(),
            manifold: manifold.to_owned(),
            loops: loops.count,
            loop_length: loops.length,
            loop_flow: loops.flow,
            meter_setting: supply.litres_per_minute(loops.flow),
            velocity: supply.fluid.velocity(loops.flow, cells.bore()),
            pressure_loss: loops.loss,
            with_valves: loops.with_valves,
            loop_ok: loops.check.clone(),
            return_temp: supply.return_temp(loops.water_heat, loops.water_flow),
            water_heat: loops.water_heat,
            water_flow: loops.water_flow,
            pipe_length: loops.pipe_length,
            water_volume: loops.water_volume,
            first_port: *ports + 1,
            last_port: *ports + loops.count,
        });
        *ports += loops.count;
    }
    results
}
