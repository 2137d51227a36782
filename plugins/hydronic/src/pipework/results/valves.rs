use heatsheet_plugin::prelude::*;

use crate::floor_heating::MainManifold;

/// What a circuit ends in.
#[derive(Choice, Clone, Copy, Debug, PartialEq, Eq)]
pub enum TerminalKind {
    /// radiator
    Radiator,
    /// manifold
    Manifold,
    /// manifold with a mixing unit
    MixedManifold,
}

/// Balancing
/// One row for each row of the radiator schedule, and for each manifold.
#[derive(Table)]
#[table(key = "pipe_valve_results", yields)]
pub struct ValveResult {
    /// Circuit
    #[column(key)]
    pub id: String,
    /// Kind
    pub kind: TerminalKind,
    /// Room
    #[column(refers = "rooms", detail)]
    pub room: Option<String>,
    /// Radiator no.
    #[column(detail)]
    pub number: Option<u32>,
    /// Manifold
    #[column(words = MainManifold, detail)]
    pub manifold: Option<String>,
    /// Section
    #[column(detail)]
    pub section: String,
    /// Number of valves
    pub valves: u32,
    /// Water flow
    /// Of one valve.
    #[column(unit = "kg/h", decimals = 1)]
    pub water_flow: f64,
    /// Volume flow
    /// Of one valve.
    #[column(unit = "l/h", decimals = 0, detail)]
    pub volume_flow: f64,
    /// Loss in the circuit
    /// Without its valve.
    #[column(unit = "kPa", decimals = 1)]
    pub circuit_loss: f64,
    /// Pressure needed
    /// With the least loss in its valve.
    #[column(unit = "kPa", decimals = 1, detail)]
    pub needed_pressure: f64,
    /// Loss in the valve
    #[column(unit = "kPa", decimals = 1)]
    pub valve_loss: f64,
    /// Authority
    /// The valve's share of the loss in the network.
    #[column(unit = "fraction", decimals = 2)]
    pub authority: f64,
    /// Required kv
    #[column(unit = "m3/h", decimals = 3)]
    pub required_kv: Option<f64>,
    /// Valve type
    #[column(detail)]
    pub valve: Option<String>,
    /// Valve name
    pub valve_name: Option<String>,
    /// Setting
    #[column(compared)]
    pub setting: Option<String>,
    /// kv at that setting
    #[column(unit = "m3/h", decimals = 3, detail)]
    pub preset_kv: Option<f64>,
    /// Close the lockshield further
    /// The required kv is below the valve's smallest setting.
    #[column(detail)]
    pub below_smallest: bool,
    /// Valve stays
    /// It is there already.
    #[column(detail)]
    pub kept: bool,
    /// Mixed flow temperature
    #[column(unit = "degC", decimals = 1, detail)]
    pub own_flow_temp: Option<f64>,
    /// Flow of the mixing unit's pump
    #[column(unit = "m3/h", decimals = 2, detail)]
    pub own_flow: Option<f64>,
    /// Pressure of the mixing unit's pump
    /// For the manifold and its loops, without the unit's own loss.
    #[column(unit = "kPa", decimals = 1, detail)]
    pub own_pressure: Option<f64>,
    /// Head of the mixing unit's pump
    #[column(unit = "m", decimals = 2, detail)]
    pub own_head: Option<f64>,
}
