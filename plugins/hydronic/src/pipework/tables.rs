//! What the user types.

mod radiators;

use heatsheet_plugin::prelude::*;

use super::series::PipeSeries;
use crate::floor_heating::MainManifold;
pub use radiators::{RadiatorRow, TypeRow};

/// Which of a radiator's flows the pipes carry.
#[derive(Choice, Clone, Copy, PartialEq, Eq)]
pub enum FlowBasis {
    /// full output
    Design,
    /// throttled to the load
    Balanced,
}

/// Pipework settings
/// Type one cell, such as the kind of pipe, and the radiators and floor manifolds get pipes, valve settings, a pump duty and an expansion vessel.
#[derive(Table)]
#[table(key = "pipework_settings", single, yields)]
pub struct Settings {
    /// Kind of pipe
    /// The series from which sizes are chosen.
    #[column(default = PipeSeries::Copper)]
    pub series: PipeSeries,
    /// Highest velocity
    /// For choosing and checking sizes. Faster water is heard.
    #[column(unit = "m/s", default = 1, min = 0.1, max = 3)]
    pub max_velocity: f64,
    /// Highest pressure gradient
    /// For choosing sizes.
    #[column(unit = "Pa/m", default = 200, min = 10, max = 2000)]
    pub max_gradient: f64,
    /// Allowance for fittings
    /// Bends and tees, as a share of the straight pipe's loss.
    #[column(unit = "fraction", default = 0.5, min = 0, max = 3, folded)]
    pub fittings_allowance: f64,
    /// Radiator flows
    /// Each radiator at its full output, or throttled to give just its room's load.
    #[column(default = FlowBasis::Design)]
    pub flow_basis: FlowBasis,
    /// Valve type
    /// The radiators' presettable valve, from the list or from Valve settings. Blank: kv values are given, but no settings.
    #[column(suggests = "valve_settings, pipe_valves")]
    pub valve: Option<String>,
    /// Least valve loss
    /// Across the valve of a radiator or a mixing unit, so that it can control.
    #[column(unit = "kPa", default = 10, min = 1, max = 50, folded)]
    pub min_valve_loss: f64,
    /// Radiator kv
    /// Of one radiator with its lockshield open.
    #[column(unit = "m3/h", default = 1.5, min = 0.1, max = 1000, folded)]
    pub radiator_kv: f64,
    /// Pipe length
    /// One way, from the main to each radiator or manifold. Only without Pipe sections.
    #[column(unit = "m", default = 10, min = 0.1, max = 500)]
    pub pipe_length: f64,
    /// Length of the main
    /// One way, from the source to where the pipes part. Only without Pipe sections.
    #[column(unit = "m", default = 2, min = 0.1, max = 500)]
    pub main_length: f64,
    /// Flow temperature of the source
    /// Only without radiators, for a source that feeds the floors through mixing units. Blank: that of the floors.
    #[column(unit = "degC", min = 25, max = 110, folded)]
    pub flow_temp: Option<f64>,
    /// Loss in the source
    /// Boiler or heat pump, filter and meter, at the design flow. Leave it 0 if the maker gives the residual head.
    #[column(unit = "kPa", default = 0, min = 0, max = 300)]
    pub source_loss: f64,
    /// Available pressure
    /// What the pump offers at the design flow; 1 m of head is about 10 kPa. Blank: the pump is not checked.
    #[column(unit = "kPa", above = 0)]
    pub available_pressure: Option<f64>,
    /// Water in the source
    /// Boiler or heat pump, the cylinder's coil, and any buffer.
    #[column(unit = "l", default = 20, min = 0)]
    pub source_volume: f64,
    /// Hottest water
    /// For the expansion vessel. Blank: 10 K above the flow, within 50 to 100 °C.
    #[column(unit = "degC", min = 30, max = 100, folded)]
    pub max_temp: Option<f64>,
    /// Static height
    /// From the expansion vessel to the top of the system. Blank: 2.5 m more than from the lowest floor to the highest.
    #[column(unit = "m", min = 0, max = 100, folded)]
    pub static_height: Option<f64>,
    /// Safety valve
    /// Its setting. It is taken to be level with the expansion vessel.
    #[column(unit = "bar", default = 3, min = 1.5, max = 16)]
    pub safety_valve: f64,
    /// Expansion vessel
    /// One to be checked, such as the boiler's own. Blank: a size is chosen.
    #[column(unit = "l", above = 0)]
    pub vessel_volume: Option<f64>,
    /// Vessel stays
    /// The expansion vessel is there already or comes with the source, and is left out of the offer. Type its volume too.
    #[column(default = false, yields)]
    pub keep_vessel: bool,
    /// Present pipes stay
    /// Those to radiators that are marked as kept or replaced are left out of the offer. Only without Pipe sections.
    #[column(default = true, yields)]
    pub keep_pipes: bool,
    /// Size of present pipes
    /// Of those that stay, such as 15, or 10 for microbore. A radiator's row may have its own. Only without Pipe sections.
    #[column(above = 0, yields)]
    pub present_pipe_size: Option<f64>,
    /// New valves on kept radiators
    /// Blank: yes if a valve type is named here, else no. New and replaced radiators always get new valves.
    #[column(yields)]
    pub new_valves: Option<bool>,
}

/// Pipe sections
/// Optional: the network as it is laid. One row is a flow pipe with its return; the rows may stand in any order.
#[derive(Table)]
#[table(key = "pipe_sections", yields)]
pub struct SectionRow {
    /// Id
    /// Any label, such as riser 1.
    #[column(key)]
    pub id: String,
    /// Fed by
    /// The section before this one. Blank: it starts at the source.
    #[column(refers = "pipe_sections")]
    pub parent: Option<String>,
    /// Length
    /// One way.
    #[column(unit = "m", min = 0.1, max = 1000)]
    pub length: f64,
    /// Room
    /// It ends at this room's radiators.
    #[column(refers = "rooms")]
    pub room: Option<String>,
    /// Radiator no.
    /// It ends only at this one of the room's radiators, counted down the sheet Radiators. Blank: at all that have no section of their own.
    #[column(min = 1)]
    pub radiator: Option<u32>,
    /// Manifold
    /// It ends at this manifold of the heated floors.
    #[column(words = MainManifold)]
    pub manifold: Option<String>,
    /// Kind of pipe
    /// Blank: as in Pipework settings.
    pub series: Option<PipeSeries>,
    /// Size
    /// The outer diameter in mm, or the DN of threaded steel. Blank: it is chosen.
    #[column(above = 0, overridden_by = "bore")]
    pub size: Option<f64>,
    /// Stays
    /// The pipes are there already: they are checked, but left out of the offer. Type their size too. Blank: they are new.
    #[column(yields)]
    pub keep: Option<bool>,
    /// Bore
    /// Of a pipe whose size is not listed.
    #[column(unit = "mm", min = 4, max = 500, folded)]
    pub bore: Option<f64>,
    /// Loss coefficients
    /// The sum of ζ for the fittings of both pipes. Blank: the allowance for fittings.
    #[column(min = 0, max = 1000, folded)]
    pub zeta: Option<f64>,
    /// Further kv
    /// Of a valve, meter or filter in the section.
    #[column(unit = "m3/h", above = 0, folded)]
    pub kv: Option<f64>,
}

/// Valve settings
/// Optional: a row for each setting of a presettable valve. Rows here replace all built-in ones of that valve.
#[derive(Table)]
#[table(key = "valve_settings", library, rare, yields)]
pub struct ValveRow {
    /// Setting
    /// As marked on the valve.
    #[column(key, after = "valve")]
    pub setting: String,
    // A library is searched by the last key column, and must give a valve with all its settings.
    /// Valve type
    #[column(key)]
    pub valve: String,
    /// kv
    /// At a band of 2 K, from the maker's table.
    #[column(unit = "m3/h", above = 0)]
    pub kv: f64,
}
