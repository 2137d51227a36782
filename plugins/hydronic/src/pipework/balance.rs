//! What each valve must take, so that every circuit loses as much as the one that needs the most.

use heatsheet_plugin::prelude::*;

use super::feeding::End;
use super::job::Job;
use super::network::Network;
use super::pipes::Pipe;
use super::results::ValveResult;
use super::tables::Settings;
use super::terminals::{Demand, Emitter, Terminal};
use super::valves::Valve;
use super::{TOLERANCE, pump};
use crate::fluid::Fluid;

/// A valve that has less to take is left open, kPa.
const LEAST_THROTTLING: f64 = 0.001;

/// The way from the source through one valve of a terminal, and back. Losses are in kPa.
pub struct Circuit<'a> {
    pub terminal: &'a Terminal<'a>,
    /// The position of the section that ends at it.
    pub feeder: usize,
    /// Of one valve, kg/h.
    pub flow: f64,
    /// Without the valve.
    pub loss: f64,
    needed_pressure: f64,
    pub valve_loss: f64,
    pub authority: f64,
    pub required_kv: Option<f64>,
}

pub struct Balance<'a> {
    /// In the order of the terminals.
    pub circuits: Vec<Circuit<'a>>,
    /// In kPa.
    pub network_loss: f64,
    index: usize,
}

impl<'a> Balance<'a> {
    pub fn new(demand: &'a Demand<'a>, network: &Network<'_>, pipes: &[Pipe<'_>], settings: &Settings) -> Self {
        let mut circuits = Vec::new();
        for (terminal, &feeder) in demand.terminals.iter().zip(&network.feeders) {
            circuits.push(Circuit::open(terminal, feeder, pipes[feeder].path_loss, &demand.fluid, settings));
        }
        let network_loss = circuits.iter().map(|circuit| circuit.needed_pressure).fold(0.0, f64::max);
        let index = circuits.iter().position(|circuit| circuit.needed_pressure >= network_loss - TOLERANCE);
        for circuit in &mut circuits {
            circuit.throttle(network_loss, &demand.fluid);
        }
        Self { circuits, network_loss, index: index.unwrap_or(0) }
    }

    /// The first that needs all the pressure. A job without terminals has been refused.
    pub fn index_circuit(&self) -> &Circuit<'a> {
        &self.circuits[self.index]
    }

    pub fn write(&self, job: &Job, network: &Network<'_>, fluid: &Fluid, out: &mut Output) {
        for circuit in &self.circuits {
            out.row(&circuit.result(&network.sections[circuit.feeder].id, job, fluid));
        }
    }
}

impl<'a> Circuit<'a> {
    fn open(terminal: &'a Terminal<'a>, feeder: usize, path_loss: f64, fluid: &Fluid, settings: &Settings) -> Self {
        let flow = terminal.flow(fluid) / f64::from(terminal.valves());
        let (own_loss, least_valve_loss) = match &terminal.emitter {
            Emitter::Radiator(radiator) => {
                let wide_open =
                    radiator.valve.and_then(Valve::largest).map_or(0.0, |most| fluid.kv_loss(flow, most.kv));
                (fluid.kv_loss(flow, settings.radiator_kv), settings.min_valve_loss.max(wide_open))
            }
            Emitter::Direct(manifold) => (manifold.pressure_loss, 0.0),
            Emitter::Mixed(_) => (0.0, settings.min_valve_loss),
        };
        let loss = path_loss + own_loss;
        let needed_pressure = if flow > 0.0 { loss + least_valve_loss } else { 0.0 };
        Self { terminal, feeder, flow, loss, needed_pressure, valve_loss: 0.0, authority: 0.0, required_kv: None }
    }

    fn throttle(&mut self, network_loss: f64, fluid: &Fluid) {
        // Only a manifold that gets no water can have more loss of its own than the network.
        self.valve_loss = (network_loss - self.loss).max(0.0);
        self.authority = self.valve_loss / network_loss;
        if self.flow > 0.0 && self.valve_loss > LEAST_THROTTLING + TOLERANCE {
            self.required_kv = Some(fluid.kv_for(self.flow, self.valve_loss));
        }
    }

    pub fn valve(&self) -> Option<&'a Valve> {
        self.terminal.radiator()?.valve
    }

    /// True if even the valve's smallest setting lets too much water through.
    pub fn is_below_smallest(&self) -> bool {
        let smallest = self.valve().and_then(Valve::smallest);
        smallest.zip(self.required_kv).is_some_and(|(smallest, required)| required < smallest.kv - TOLERANCE)
    }

    fn result(&self, section: &str, job: &Job, fluid: &Fluid) -> ValveResult {
        let (terminal, end, valve) = (self.terminal, End::of(self.terminal), self.valve());
        let setting = valve.zip(self.required_kv).and_then(|(valve, kv)| valve.setting_for(kv));
        let mixed = if let Emitter::Mixed(manifold) = &terminal.emitter { Some(manifold) } else { None };
        let own_duty = mixed.map(|manifold| pump::Duty::of_mixing_unit(manifold, &job.antifreeze));
        ValveResult {
            id: terminal.id.clone(),
            kind: terminal.kind(),
            room: end.room().map(str::to_owned),
            number: end.number(),
            manifold: end.manifold().map(str::to_owned),
            section: section.to_owned(),
            valves: terminal.valves(),
            water_flow: self.flow,
            volume_flow: fluid.litres_per_hour(self.flow),
            circuit_loss: self.loss,
            needed_pressure: self.needed_pressure,
            valve_loss: self.valve_loss,
            authority: self.authority,
            required_kv: self.required_kv,
            valve: valve.map(|valve| valve.id.clone()),
            valve_name: valve.map(|valve| valve.name().to_owned()),
            setting: setting.map(|setting| setting.mark.clone()),
            preset_kv: setting.map(|setting| setting.kv),
            below_smallest: self.is_below_smallest(),
            kept: terminal.radiator().is_some_and(|radiator| radiator.keeps_valves),
            own_flow_temp: mixed.map(|manifold| manifold.flow_temp),
            own_flow: own_duty.map(|duty| duty.flow),
            own_pressure: own_duty.map(|duty| duty.pressure),
            own_head: own_duty.map(|duty| duty.head),
        }
    }
}
