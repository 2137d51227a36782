//! A pumped, sealed two-pipe system for the job's radiators and floor manifolds: pipe sizes, valve presettings, the
//! pump's duty and the expansion vessel.

mod advice;
mod balance;
mod bill;
mod charts;
mod feeding;
mod job;
mod network;
mod pipes;
mod present;
mod pump;
mod radiators;
mod results;
mod series;
mod tables;
mod terminals;
#[cfg(test)]
mod tests;
mod tree;
mod valves;
mod vessel;
mod views;

use heatsheet_building::RoomNames;
use heatsheet_plugin::bill::BillItem;
use heatsheet_plugin::prelude::*;

use crate::fluid::Antifreeze;
use balance::Balance;
use job::Job;
use network::Network;
use pipes::Pipe;
use pump::Duty;
use results::{BillRow, SectionResult, Summary, ValveResult};
use tables::{RadiatorRow, SectionRow, Settings, TypeRow, ValveRow};
use terminals::Demand;
use valves::Valves;
use vessel::Vessel;

/// Figures that differ by less are taken as equal.
const TOLERANCE: f64 = 1e-6;

pub struct Pipework;

impl Method for Pipework {
    fn spec() -> Spec {
        let spec = Spec::new("pipework")
            .yields()
            .trigger::<Settings>()
            .trigger::<SectionRow>()
            .input::<ValveRow>()
            .input::<Antifreeze>()
            .input::<RadiatorRow>()
            .input::<TypeRow>()
            .list("pipe_valves", Valves::suggestions())
            .document("fitter");
        RoomNames::declare(views::declare(spec))
            .result::<Summary>()
            .result::<SectionResult>()
            .result::<ValveResult>()
            .result::<BillRow>()
            .result::<BillItem>()
    }

    fn check(input: &Input, out: &mut Output) -> Result<(), Problem> {
        Job::read(input, out).map(drop)
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        let job = Job::read(input, out)?;
        let demand = Demand::read(input, &job, out)?;
        let network = Network::new(&job, &demand.terminals, out)?;
        let pipes = pipes::size(&network, &demand, &job.settings)?;
        let balance = Balance::new(&demand, &network, &pipes, &job.settings);
        let summary = summarise(&job, &demand, &network, &pipes, &balance, out);

        pipes::write(&pipes, &network, &demand.fluid, &job.settings, out);
        balance.write(&job, &network, &demand.fluid, out);
        out.row(&summary);
        out.stop_on_errors()?;
        bill::write(&job, &pipes, &balance.circuits, &summary, out);
        add_headlines(&summary, out);
        out.figure(charts::circuit_losses(&balance.circuits));
        out.figure(charts::system_curve(&summary));

        advice::review_pipes(&pipes, &job, out);
        advice::review_valves(&balance.circuits, &job.settings, out);
        advice::review_settings(&job, &demand, out);
        advice::review_terminals(&demand, out);
        advice::review_rooms(input, &job, out)?;
        present::review(&job, &demand, &network, &pipes, out);
        Ok(())
    }
}

/// The pump and the vessel, which serve the system as a whole.
fn summarise(
    job: &Job,
    demand: &Demand<'_>,
    network: &Network<'_>,
    pipes: &[Pipe<'_>],
    balance: &Balance<'_>,
    out: &mut Output,
) -> Summary {
    let (settings, fluid, index) = (&job.settings, &demand.fluid, balance.index_circuit());
    let water_flow = demand.terminals.iter().map(|terminal| terminal.flow(fluid)).sum();
    let duty = Duty::new(water_flow, balance.network_loss + settings.source_loss, fluid);

    let pipe_volume = pipes.iter().map(Pipe::volume).sum();
    let emitter_volume = demand.terminals.iter().map(|terminal| terminal.volume).sum();
    let water_volume = pipe_volume + emitter_volume + settings.source_volume;
    let vessel = Vessel::new(job, water_volume, demand.flow_temp, out);
    let (min_fill_pressure, max_fill_pressure) =
        vessel.fill_range(job.pressures.precharge, job.pressures.final_pressure).unzip();
    let gauge = vessel.on_gauge(&job.pressures);
    Summary {
        flow_temp: demand.flow_temp,
        return_temp: demand.return_temp,
        heat: demand.heat,
        water_flow,
        volume_flow: fluid.litres_per_hour(water_flow),
        network_loss: balance.network_loss,
        index_circuit: index.terminal.id.clone(),
        source_loss: settings.source_loss,
        pump_flow: duty.flow,
        pump_pressure: duty.pressure,
        pump_head: duty.head,
        available_pressure: settings.available_pressure,
        pump_ok: settings.available_pressure.map(|available| duty.check(available, index, &network.tree, pipes)),
        estimated: !job.has_sections(),
        pipe_volume,
        emitter_volume,
        source_volume: settings.source_volume,
        water_volume,
        max_temp: vessel.max_temp,
        expansion_volume: vessel.expansion,
        static_height: job.pressures.static_height,
        safety_valve: settings.safety_valve,
        precharge: job.pressures.precharge,
        final_pressure: job.pressures.final_pressure,
        min_vessel_volume: vessel.least_volume,
        vessel_volume: vessel.volume,
        vessel_kept: settings.keep_vessel,
        vessel_ok: vessel.check(),
        min_fill_pressure,
        max_fill_pressure,
        gauge_precharge: gauge.map(|gauge| gauge.precharge),
        gauge_min_fill: gauge.map(|gauge| gauge.min_fill),
        gauge_max_fill: gauge.map(|gauge| gauge.max_fill),
        gauge_final_pressure: gauge.map(|gauge| gauge.final_pressure),
    }
}

fn add_headlines(summary: &Summary, out: &mut Output) {
    let head = Headline::new("pump_head", Summary::PUMP_HEAD.label(), summary.pump_head, "m").decimals(1);
    out.headline(Headline::new("pump_flow", Summary::PUMP_FLOW.label(), summary.pump_flow, "m3/h").decimals(2));
    out.headline(if summary.estimated { head.estimate() } else { head });
    out.headline(
        Headline::new("vessel_volume", Summary::VESSEL_VOLUME.label(), summary.vessel_volume, "l").decimals(0),
    );
}
