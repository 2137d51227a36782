//! What the method gives.

mod bill;
mod sections;
mod valves;

use heatsheet_plugin::prelude::*;

pub use bill::{BillRow, PipeworkItem};
pub use sections::SectionResult;
pub use valves::{TerminalKind, ValveResult};

/// Pump and expansion vessel
#[derive(Table)]
#[table(key = "pipework_summary", single, yields)]
pub struct Summary {
    /// Flow temperature
    #[column(unit = "degC", decimals = 1)]
    pub flow_temp: f64,
    /// Return temperature
    #[column(unit = "degC", decimals = 1)]
    pub return_temp: f64,
    /// Heat carried
    #[column(unit = "W", decimals = 0)]
    pub heat: f64,
    /// Water flow
    #[column(unit = "kg/h", decimals = 0)]
    pub water_flow: f64,
    /// Volume flow
    #[column(unit = "l/h", decimals = 0, detail)]
    pub volume_flow: f64,
    /// Loss in the network
    #[column(unit = "kPa", decimals = 1)]
    pub network_loss: f64,
    /// Index circuit
    /// The radiator or manifold that needs the most pressure.
    pub index_circuit: String,
    /// Loss in the source
    /// If it is 0, the pump's duty is what must be left over outside the source.
    #[column(unit = "kPa", decimals = 1, detail)]
    pub source_loss: f64,
    /// Pump flow
    #[column(unit = "m3/h", decimals = 2, compared)]
    pub pump_flow: f64,
    /// Pump pressure
    /// With no margin.
    #[column(unit = "kPa", decimals = 1)]
    pub pump_pressure: f64,
    /// Pump head
    #[column(unit = "m", decimals = 2, compared)]
    pub pump_head: f64,
    /// Available pressure
    #[column(unit = "kPa", decimals = 1, detail)]
    pub available_pressure: Option<f64>,
    /// Pump suffices
    #[column(weight = Essential)]
    pub pump_ok: Option<Check>,
    /// Lengths are estimates
    /// No pipe sections are typed.
    #[column(detail)]
    pub estimated: bool,
    /// Water in the pipes
    #[column(unit = "l", decimals = 1, formula = "SUM({pipe_section_results.water_volume})")]
    pub pipe_volume: f64,
    /// Water in radiators and floors
    #[column(unit = "l", decimals = 1)]
    pub emitter_volume: f64,
    /// Water in the source
    #[column(unit = "l", decimals = 1, detail)]
    pub source_volume: f64,
    /// Water in the system
    #[column(unit = "l", decimals = 1)]
    pub water_volume: f64,
    /// Hottest water
    #[column(unit = "degC", decimals = 0, detail)]
    pub max_temp: f64,
    /// Expansion
    /// From 10 °C to the hottest water.
    #[column(unit = "l", decimals = 1)]
    pub expansion_volume: f64,
    /// Static height
    #[column(unit = "m", decimals = 1, detail)]
    pub static_height: f64,
    /// Safety valve
    #[column(unit = "bar", decimals = 1, detail)]
    pub safety_valve: f64,
    /// Precharge
    /// Of the vessel's gas, with no water pressure on it.
    #[column(unit = "bar", decimals = 2)]
    pub precharge: f64,
    /// Final pressure
    /// The highest that the hot system may reach.
    #[column(unit = "bar", decimals = 2)]
    pub final_pressure: f64,
    /// Least vessel
    #[column(unit = "l", decimals = 1)]
    pub min_vessel_volume: f64,
    /// Expansion vessel
    #[column(unit = "l", decimals = 0, compared)]
    pub vessel_volume: f64,
    /// Vessel stays
    #[column(detail)]
    pub vessel_kept: bool,
    /// Vessel suffices
    #[column(weight = Safety)]
    pub vessel_ok: Check,
    /// Least cold fill
    #[column(unit = "bar", decimals = 2)]
    pub min_fill_pressure: Option<f64>,
    /// Highest cold fill
    #[column(unit = "bar", decimals = 2)]
    pub max_fill_pressure: Option<f64>,
    /// Precharge on the label
    /// Rounded up to what a gauge shows. The label's pressures are blank if the vessel is too small for that.
    #[column(unit = "bar", decimals = 1, detail)]
    pub gauge_precharge: Option<f64>,
    /// Least fill on the label
    /// For that precharge, rounded up.
    #[column(unit = "bar", decimals = 1, detail)]
    pub gauge_min_fill: Option<f64>,
    /// Highest fill on the label
    /// For that precharge, rounded down.
    #[column(unit = "bar", decimals = 1, detail)]
    pub gauge_max_fill: Option<f64>,
    /// Final pressure on the label
    #[column(unit = "bar", decimals = 1, detail)]
    pub gauge_final_pressure: Option<f64>,
}
