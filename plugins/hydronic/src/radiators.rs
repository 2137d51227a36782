//! Radiators against each room's load: output, water flows, and the lowest flow temperature that still heats it.

mod bill;
mod catalogue;
mod change;
mod characteristic;
mod charts;
mod findings;
mod job;
mod limits;
mod lowest_flow;
mod marks;
mod results;
mod rooms;
mod schedule;
mod settle;
mod tables;
#[cfg(test)]
mod tests;

use heatsheet_building::RoomNames;
use heatsheet_building::heating::{Duties, HeatingPlan, Sizing};
use heatsheet_building::plan::{PlacedRooms, PlanMark};
use heatsheet_building::results::RoomLoad;
use heatsheet_plugin::bill::BillItem;
use heatsheet_plugin::prelude::*;

use crate::excess::Water;
use change::results::ChangeResult;
use findings::Findings;
use job::Job;
use results::{FlowResult, RadiatorResult, RoomResult, SystemResult};
use rooms::Room;
use tables::{Design, RadiatorRow, RadiatorType, RoomRow};

/// Hotter water than this is beyond an ordinary heating system, degC.
const HOTTEST_FLOW: f64 = 90.0;
/// Rooms whose lowest flow temperatures differ by less are tied, K.
const TIE: f64 = 1e-6;

pub struct Radiators;

impl Method for Radiators {
    fn spec() -> Spec {
        let spec = Spec::new("radiators")
            .input::<Design>()
            .input::<RoomRow>()
            .input::<RadiatorType>()
            .input::<RadiatorRow>()
            .may_read::<lowest_flow::Floors>()
            .result::<SystemResult>()
            .result::<RoomResult>()
            .result::<RadiatorResult>()
            .result::<FlowResult>()
            .result::<ChangeResult>();
        let spec = RoomNames::declare(Duties::declare(HeatingPlan::when_radiator_job(spec), Sizing::Radiators));
        PlacedRooms::declare(spec).result::<PlanMark>().result::<BillItem>()
    }

    fn check(input: &Input, out: &mut Output) -> Result<(), Problem> {
        Job::read(input, out).map(drop)
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        let job = Job::read(input, out)?;
        let duties = Duties::read(input, Sizing::Radiators, out)?;
        let mut findings = Findings::default();
        let rooms = settle::rooms(&job, &input.results_by_id::<RoomLoad>()?, &duties, &mut findings, out);
        let mut results = Vec::new();
        for room in &rooms {
            results.extend(out.each([room.row], |_, out| room.assess(&job, &mut findings, out)));
        }
        findings.report(out);
        out.stop_on_errors()?;
        if job.has_present {
            change::results::write(&rooms, &job, out);
        }
        let placed = PlacedRooms::read(input)?;
        for room in &rooms {
            if let Some(shape) = placed.get(&room.row.id) {
                marks::add(room, shape, job.has_present, out);
            }
        }
        bill::write(&rooms, &job, out);
        let system = system(job.water, &results);
        let sweep: Vec<FlowResult> = (30..=75).step_by(5).map(|flow| at_flow(f64::from(flow), &job, &rooms)).collect();
        out.row(&system);
        out.rows(&sweep);
        if rooms.is_empty() {
            out.note(None, text!("radiators.no-rooms"));
            return Ok(());
        }
        let names = RoomNames::read(input)?;
        warn(&job, &rooms, &system, &names, out);
        lowest_flow::present(&job, &system, &results, lowest_flow::of_floors(input)?, &names, out);
        out.figure(charts::outputs(&results, &names));
        if let Some(figure) = charts::missing(&sweep, job.water.flow) {
            out.figure(figure);
        }
        Ok(())
    }
}

fn system(water: Water, rooms: &[RoomResult]) -> SystemResult {
    let sum = |part: fn(&RoomResult) -> f64| rooms.iter().map(part).fold(0.0, |sum, value| sum + value);
    let min_flow_temp = rooms.iter().filter_map(|room| room.min_flow_temp).reduce(f64::max);
    let governs = |room: &&RoomResult| room.min_flow_temp.zip(min_flow_temp).is_some_and(|(own, all)| own >= all - TIE);
    SystemResult {
        flow_temp: water.flow,
        return_temp: water.back,
        min_flow_temp,
        governing_room: rooms.iter().find(governs).map(|room| room.id.clone()),
        rooms_short: rooms.iter().filter(|room| !room.covered.passed).count(),
        rooms_without_radiator: rooms.iter().filter(|room| room.nominal_output == 0.0 && room.load > 0.0).count(),
        load: sum(|room| room.load),
        nominal_output: sum(|room| room.nominal_output),
        output: sum(|room| room.output),
        missing_nominal: rooms.iter().map(|room| room.missing_nominal).sum(),
        water_flow: sum(|room| room.water_flow),
    }
}

fn at_flow(flow: f64, job: &Job, rooms: &[Room<'_>]) -> FlowResult {
    let water = Water { flow, back: flow - job.spread };
    let covers: Vec<_> = rooms.iter().map(|room| room.cover(water)).collect();
    FlowResult {
        flow_temp: flow,
        return_temp: water.back,
        output: covers.iter().map(|cover| cover.output).sum(),
        rooms_short: covers.iter().filter(|cover| !cover.is_enough).count(),
        missing_nominal: covers.iter().map(|cover| cover.missing_nominal).sum(),
    }
}

fn warn(job: &Job, rooms: &[Room<'_>], system: &SystemResult, names: &RoomNames, out: &mut Output) {
    let too_warm: Vec<String> =
        rooms.iter().filter(|room| job.water.back <= room.temp).map(|room| room.row.title()).collect();
    if !too_warm.is_empty() {
        let temp = Text::quantity(job.water.back, "degC");
        out.warn(
            job.design.at(Design::RETURN_TEMP),
            text!("radiators.cold-return", temp = temp, rooms = Text::list(too_warm)),
        );
    }
    if let Some((lowest, room)) = system.min_flow_temp.zip(system.governing_room.as_ref())
        && lowest > HOTTEST_FLOW
    {
        let temp = Text::beyond(lowest, HOTTEST_FLOW, "degC", 0);
        out.warn(job.design.at(Design::FLOW_TEMP), text!("radiators.too-hot", temp = temp, room = names.of(room)));
    }
}
