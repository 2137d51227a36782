//! The balance of the circuits, and the curve against which a pump is chosen.

use heatsheet_physics::interpolate::evenly_spaced;
use heatsheet_plugin::prelude::*;

use super::balance::Circuit;
use super::results::{Summary, ValveResult};

/// The curve runs on to this multiple of the design flow.
const CURVE_END: f64 = 1.3;
const CURVE_STEPS: usize = 26;

pub fn circuit_losses(circuits: &[Circuit<'_>]) -> Figure {
    let titles = circuits.iter().map(|circuit| circuit.terminal.title.clone());
    let chart = Chart::by_category(titles, Axis::new(text!("pipework.pressure-loss"), "kPa"))
        .stacked()
        .bars(ValveResult::CIRCUIT_LOSS.label(), circuits.iter().map(|circuit| circuit.loss))
        .bars(ValveResult::VALVE_LOSS.label(), circuits.iter().map(|circuit| circuit.valve_loss));
    Figure::new("circuit-losses", text!("pipework.circuits-chart"), chart)
}

pub fn system_curve(summary: &Summary) -> Figure {
    let (flow, pressure) = (summary.pump_flow, summary.pump_pressure);
    let curve = evenly_spaced(0.0, CURVE_END, CURVE_STEPS).map(|share| [share * flow, share.powi(2) * pressure]);
    let mut chart = Chart::new(Summary::PUMP_FLOW.axis(), Summary::PUMP_PRESSURE.axis())
        .line(text!("pipework.system-curve"), curve)
        .points(text!("pipework.duty-point"), [[flow, pressure]]);
    if let Some(available) = summary.available_pressure {
        chart = chart.limit(Direction::Y, available, Summary::AVAILABLE_PRESSURE.label());
    }
    Figure::new("system-curve", text!("pipework.curve-chart"), chart)
}
