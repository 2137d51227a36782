//! The result tables.

use heatsheet_plugin::prelude::*;

/// What a thermostat controls.
#[derive(Choice, Clone, Copy, Debug, PartialEq)]
pub enum ControlKind {
    /// panels
    Panels,
    /// floor mat
    Mat,
}

/// The supply of all rooms whose zone has none of its own.
#[derive(Choice, Clone, Copy)]
pub enum CommonSupply {
    /// building
    Building,
}

/// Supplies and main breakers
/// The phase currents are those of the heating alone.
#[derive(Table)]
#[table(key = "circuit_supply_results", yields)]
pub struct SupplyResult {
    /// Supply
    #[column(key, words = CommonSupply)]
    pub id: String,
    /// Phases
    pub phases: u32,
    /// Connected load
    #[column(unit = "W", decimals = 0)]
    pub connected_load: f64,
    /// Circuits
    pub circuits: usize,
    /// Current in L1
    #[column(unit = "A", decimals = 1)]
    pub current_l1: f64,
    /// Current in L2
    #[column(unit = "A", decimals = 1)]
    pub current_l2: f64,
    /// Current in L3
    #[column(unit = "A", decimals = 1)]
    pub current_l3: f64,
    /// Imbalance
    /// The highest phase current less the lowest. Blank for one phase.
    #[column(unit = "A", decimals = 1)]
    pub imbalance: Option<f64>,
    /// Other load
    #[column(unit = "W", decimals = 0)]
    pub other_load: f64,
    /// Design current
    /// The highest phase current, and that phase's share of the other load.
    #[column(unit = "A", decimals = 1)]
    pub design_current: f64,
    /// Main breaker needed
    /// The least usual size that carries the design current and is above every circuit's breaker. Blank above 630 A.
    #[column(unit = "A", decimals = 0, compared)]
    pub required_breaker: Option<f64>,
    /// Present main breaker
    #[column(unit = "A")]
    pub main_breaker: Option<f64>,
    /// Main breaker suffices
    #[column(weight = Safety)]
    pub main_ok: Option<Check>,
}

/// Circuits of the heaters
#[derive(Table)]
#[table(key = "circuit_results", yields)]
pub struct CircuitResult {
    /// Supply
    #[column(key, words = CommonSupply)]
    pub supply: String,
    /// Circuit
    #[column(key)]
    pub number: usize,
    /// Room
    #[column(refers = "rooms", compared)]
    pub room: String,
    /// Kind
    pub kind: ControlKind,
    /// Pieces
    /// Of heaters.
    pub pieces: Option<usize>,
    /// Heaters
    pub heaters: Option<String>,
    /// Numbers on the plan
    /// Of its heaters, on the room's ceiling plan. Heaters of one model may be swapped.
    pub plan_numbers: Option<String>,
    /// Connected load
    #[column(unit = "W", decimals = 0)]
    pub connected_load: f64,
    /// Poles
    #[column(compared)]
    pub poles: u32,
    /// Current
    /// In each pole.
    #[column(unit = "A", decimals = 1)]
    pub current: f64,
    /// Breaker
    #[column(unit = "A", decimals = 0, compared)]
    pub breaker: f64,
    /// Phase
    /// Blank for a circuit of three poles.
    pub phase: Option<usize>,
    /// Thermostat
    /// Its number within the supply.
    pub thermostat: usize,
    /// Contactor
    /// Its number within the supply. Blank: the thermostat switches the load itself.
    pub contactor: Option<usize>,
}

/// Thermostats and contactors
/// Each row has one thermostat.
#[derive(Table)]
#[table(key = "circuit_control_results", yields)]
pub struct ControlResult {
    /// Room
    #[column(key, parent = "rooms")]
    pub room: String,
    /// Kind
    #[column(key)]
    pub kind: ControlKind,
    /// Supply
    #[column(words = CommonSupply)]
    pub supply: String,
    /// Connected load
    #[column(unit = "W", decimals = 0)]
    pub connected_load: f64,
    /// Circuits
    pub circuits: usize,
    /// Contactors
    pub contactors: usize,
}

/// Totals of the circuits
#[derive(Table)]
#[table(key = "circuit_summary", single, yields)]
pub struct Summary {
    /// Connected load
    #[column(unit = "W", decimals = 0, formula = "SUM({circuit_results.connected_load})")]
    pub connected_load: f64,
    /// Circuits
    #[column(formula = "SUM({circuit_supply_results.circuits})", compared)]
    pub circuits: usize,
    /// Thermostats
    #[column(compared)]
    pub thermostats: usize,
    /// Contactors
    #[column(formula = "SUM({circuit_control_results.contactors})", compared)]
    pub contactors: usize,
    /// Current in L1
    #[column(unit = "A", decimals = 1, formula = "SUM({circuit_supply_results.current_l1})")]
    pub current_l1: f64,
    /// Current in L2
    #[column(unit = "A", decimals = 1, formula = "SUM({circuit_supply_results.current_l2})")]
    pub current_l2: f64,
    /// Current in L3
    #[column(unit = "A", decimals = 1, formula = "SUM({circuit_supply_results.current_l3})")]
    pub current_l3: f64,
}
