//! The results for the fitter: loops, manifolds, systems and the bill.

use heatsheet_plugin::prelude::*;

use super::choices::{BuiltInSystem, FloorPart, FloorPartType, MainManifold, SystemKind};

/// Floor loops
/// Each room's loops, which are alike, and what to set on their flow meters.
#[derive(Table)]
#[table(key = "floor_loop_results", yields)]
pub struct LoopResult {
    /// Room
    #[column(key, parent = "rooms")]
    pub id: String,
    /// Manifold
    #[column(words = MainManifold, compared)]
    pub manifold: String,
    /// Loops
    #[column(compared)]
    pub loops: usize,
    /// Loop length
    /// With its tails to the manifold.
    #[column(unit = "m", decimals = 1)]
    pub loop_length: f64,
    /// Loop flow
    #[column(unit = "kg/h", decimals = 0, detail)]
    pub loop_flow: f64,
    /// Flow meter setting
    /// Of each loop.
    #[column(unit = "l/min", decimals = 1, compared)]
    pub meter_setting: f64,
    /// Velocity
    #[column(unit = "m/s", decimals = 2, detail)]
    pub velocity: f64,
    /// Pressure loss
    /// Of the pipe alone.
    #[column(unit = "kPa", decimals = 1)]
    pub pressure_loss: f64,
    /// Loss with valves
    #[column(unit = "kPa", decimals = 1)]
    pub with_valves: f64,
    /// Length and loss within limits
    #[column(weight = Limit)]
    pub loop_ok: Check,
    /// Return temperature
    #[column(unit = "degC", decimals = 1)]
    pub return_temp: f64,
    /// Heat from the water
    /// Upwards and downwards together.
    #[column(unit = "W", decimals = 0)]
    pub water_heat: f64,
    /// Water flow
    #[column(unit = "kg/h", decimals = 0, detail, formula = "{loops}*{loop_flow}")]
    pub water_flow: f64,
    /// Pipe length
    #[column(unit = "m", decimals = 1, detail, formula = "{loops}*{loop_length}")]
    pub pipe_length: f64,
    /// Water volume
    #[column(unit = "l", decimals = 1, detail)]
    pub water_volume: f64,
    /// First port
    /// The ports of a manifold are numbered in the order of the rooms.
    #[column(detail)]
    pub first_port: usize,
    /// Last port
    #[column(detail)]
    pub last_port: usize,
}

/// Floor manifolds
/// The flow and the pressure that each manifold needs.
#[derive(Table)]
#[table(key = "floor_manifold_results", yields)]
pub struct ManifoldResult {
    /// Manifold
    #[column(key, words = MainManifold)]
    pub id: String,
    /// Flow temperature
    #[column(unit = "degC", decimals = 1)]
    pub flow_temp: f64,
    /// Return temperature
    #[column(unit = "degC", decimals = 1)]
    pub return_temp: f64,
    /// Pressure loss
    /// Of the worst loop, with its valves.
    #[column(unit = "kPa", decimals = 1)]
    pub pressure_loss: f64,
    /// Loops
    #[column(compared)]
    pub loops: usize,
    /// Heat from the water
    #[column(unit = "W", decimals = 0)]
    pub water_heat: f64,
    /// Water flow
    #[column(unit = "kg/h", decimals = 0)]
    pub water_flow: f64,
    /// Flow meters in all
    #[column(unit = "l/min", decimals = 1)]
    pub meter_total: f64,
    /// Pipe length
    #[column(unit = "m", decimals = 0)]
    pub pipe_length: f64,
    /// Water volume
    #[column(unit = "l", decimals = 1)]
    pub water_volume: f64,
}

/// Floor systems in use
/// The pipe, the cover and the limits with which the floors were designed.
#[derive(Table)]
#[table(key = "floor_system_results", yields)]
pub struct SystemResult {
    /// System
    #[column(key, refers = "floor_systems", words = BuiltInSystem)]
    pub id: String,
    /// Kind
    pub kind: SystemKind,
    /// Pipe diameter
    #[column(unit = "mm")]
    pub pipe_diameter: Option<f64>,
    /// Pipe wall
    #[column(unit = "mm")]
    pub pipe_wall: Option<f64>,
    /// Screed cover
    #[column(unit = "mm")]
    pub screed_cover: f64,
    /// Screed conductivity
    #[column(unit = "W/(m K)")]
    pub screed_conductivity: f64,
    /// Longest loop
    #[column(unit = "m")]
    pub max_loop_length: Option<f64>,
    /// Highest loop loss
    #[column(unit = "kPa")]
    pub max_loop_loss: Option<f64>,
    /// Least loop flow
    #[column(unit = "kg/h")]
    pub min_loop_flow: Option<f64>,
    /// Loop kv
    #[column(unit = "m3/h")]
    pub loop_kv: Option<f64>,
    /// Power density
    #[column(unit = "W/m2")]
    pub power_density: Option<f64>,
}

/// Bill of heated floors
/// What is to be bought for the floors, without waste.
#[derive(Table)]
#[table(key = "floor_bill", yields)]
pub struct BillLine {
    /// Item
    #[column(key)]
    pub item: FloorPart,
    /// Type
    /// The system, or the manifold.
    #[column(key, words = FloorPartType)]
    pub r#type: Option<String>,
    /// Area
    #[column(unit = "m2", decimals = 1, compared)]
    pub area: Option<f64>,
    /// Length
    #[column(unit = "m", decimals = 0, compared)]
    pub length: Option<f64>,
    /// Count
    #[column(compared)]
    pub count: Option<usize>,
    /// Ports
    #[column(compared)]
    pub ports: Option<usize>,
}
