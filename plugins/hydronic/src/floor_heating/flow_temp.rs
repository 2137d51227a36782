//! The one flow temperature of all water floors.

use heatsheet_plugin::Column;
use heatsheet_plugin::prelude::*;

use super::TOLERANCE;
use super::floor::Floor;
use super::tables::Design;
use crate::excess::Water;

/// Radiators' water up to this temperature suits floors too, so the house needs no mixing unit, degC.
const HOTTEST_SHARED: f64 = 45.0;
/// Heat sources hardly control cooler water, degC.
const COOLEST: f64 = 30.0;
/// Many screeds take no more, degC.
pub const HOTTEST: f64 = 50.0;
/// By which the return stays above the warmest room, K.
const LEAST_RETURN_EXCESS: f64 = 1.0;

/// The rooms that set the flow temperature, each with its lowest one.
pub struct Leaders<'a>(Vec<(&'a Floor<'a>, f64)>);

impl<'a> Leaders<'a> {
    /// The floors that must do the job alone; if there are none, all that have a load.
    pub fn among(floors: &'a [Floor<'a>]) -> Self {
        let all = floors.iter().filter_map(|floor| Some((floor, floor.min_flow_temp?)));
        let leaders: Vec<_> = all.clone().filter(|(floor, _)| heats_alone(floor)).collect();
        Self(if leaders.is_empty() { all.collect() } else { leaders })
    }

    /// The first room that needs the highest temperature, and that temperature.
    pub fn governing(&self) -> Option<(&'a Floor<'a>, f64)> {
        let highest = self.0.iter().map(|&(_, temp)| temp).reduce(f64::max)?;
        self.0.iter().find(|(_, temp)| *temp >= highest - TOLERANCE).map(|&(floor, _)| (floor, highest))
    }

    /// The temperature that would serve without the governing room.
    pub fn next_highest(&self) -> Option<f64> {
        let (governing, _) = self.governing()?;
        self.0.iter().filter(|(floor, _)| floor.id() != governing.id()).map(|&(_, temp)| temp).reduce(f64::max)
    }
}

/// False for a floor that a further emitter follows, and for a bathroom's, which is small and counts on a towel rail.
pub fn heats_alone(floor: &Floor<'_>) -> bool {
    !floor.taken.room.is_bathroom() && !floor.is_followed
}

/// The flow temperature and its column, if a cell of the project sets it.
pub fn given(design: &Design) -> Option<(f64, Column<Design>)> {
    match design.floor_flow_temp {
        Some(typed) => Some((typed, Design::FLOOR_FLOW_TEMP)),
        None if design.flow_temp <= HOTTEST_SHARED + TOLERANCE => Some((design.flow_temp, Design::FLOW_TEMP)),
        None => None,
    }
}

/// The water of a room that needs its floor's full output.
pub fn choose(design: &Row<Design>, floors: &[Floor<'_>], leaders: &Leaders<'_>, out: &mut Output) -> Water {
    let (flow, source) = match given(design) {
        Some((flow, _)) => (flow, text!("floor-heating.as-radiators")),
        None => (lowest_that_serves(design.floor_spread, floors, leaders), text!("floor-heating.lowest-that-serves")),
    };
    if floors.iter().any(|floor| floor.system().has_water()) {
        out.assume(design.at(Design::FLOOR_FLOW_TEMP), design.floor_flow_temp, flow, Source::Derived(source));
    }
    Water { flow, back: flow - design.floor_spread }
}

fn lowest_that_serves(spread: f64, floors: &[Floor<'_>], leaders: &Leaders<'_>) -> f64 {
    let mut flow = COOLEST;
    if let Some((_, needed)) = leaders.governing() {
        flow = flow.max(round_up(needed).min(HOTTEST));
    }
    for floor in floors.iter().filter(|floor| floor.system().has_water()) {
        flow = flow.max(round_up(floor.temp + spread + LEAST_RETURN_EXCESS));
    }
    flow
}

/// To a whole degree.
pub fn round_up(temp: f64) -> f64 {
    (temp - TOLERANCE).ceil()
}
