use heatsheet_plugin::prelude::*;

use crate::floor_heating::MainManifold;
use crate::pipework::series::PipeSeries;

/// Pipe sizes and losses
/// One row is a flow pipe with its return.
#[derive(Table)]
#[table(key = "pipe_section_results", yields)]
pub struct SectionResult {
    /// Section
    #[column(key)]
    pub id: String,
    /// Fed by
    pub parent: Option<String>,
    /// Place in the tree
    /// From 1: each section comes before those that it feeds, and each branch whole.
    #[column(detail)]
    pub tree_order: usize,
    /// Depth in the tree
    /// 0 at the source.
    #[column(detail)]
    pub depth: usize,
    /// Assumed for
    /// The radiator or manifold whose pipes these are, where no sections are typed.
    #[column(detail)]
    pub terminal: Option<String>,
    /// Room
    #[column(refers = "rooms", detail)]
    pub room: Option<String>,
    /// Radiator no.
    #[column(detail)]
    pub number: Option<u32>,
    /// Manifold
    #[column(words = MainManifold, detail)]
    pub manifold: Option<String>,
    /// Length
    /// One way.
    #[column(unit = "m", decimals = 1)]
    pub length: f64,
    /// Runs
    /// So many equal pairs of pipes share the flow.
    pub runs: u32,
    /// Kind of pipe
    pub series: PipeSeries,
    /// Size
    /// The outer diameter in mm, or the DN of threaded steel.
    #[column(decimals = 0, compared)]
    pub size: Option<f64>,
    /// Outer diameter
    #[column(unit = "mm", decimals = 1, detail)]
    pub outer_diameter: Option<f64>,
    /// Wall
    #[column(unit = "mm", decimals = 1, detail)]
    pub wall: Option<f64>,
    /// Bore
    #[column(unit = "mm", decimals = 1, detail)]
    pub bore: f64,
    /// Chosen here
    #[column(detail)]
    pub chosen: bool,
    /// Stays
    /// It is there already. If its size is chosen here, nobody has measured it.
    #[column(detail)]
    pub kept: bool,
    /// Size if new
    /// The one that would be chosen for this flow.
    #[column(decimals = 0, detail)]
    pub needed_size: f64,
    /// Too narrow
    /// The water is too fast, or a typed size has over twice the highest pressure gradient.
    #[column(detail)]
    pub too_narrow: bool,
    /// Water flow
    /// Of one run.
    #[column(unit = "kg/h", decimals = 1)]
    pub water_flow: f64,
    /// Volume flow
    /// Of one run.
    #[column(unit = "l/h", decimals = 0, detail)]
    pub volume_flow: f64,
    /// Velocity
    #[column(unit = "m/s", decimals = 2)]
    pub velocity: f64,
    /// Pressure gradient
    #[column(unit = "Pa/m", decimals = 0)]
    pub gradient: f64,
    /// Loss to friction
    #[column(unit = "kPa", decimals = 2, detail)]
    pub friction_loss: f64,
    /// Loss in fittings
    #[column(unit = "kPa", decimals = 2, detail)]
    pub fittings_loss: f64,
    /// Pressure loss
    #[column(unit = "kPa", decimals = 2)]
    pub pressure_loss: f64,
    /// Loss from the source
    /// Of all sections up to the end of this one.
    #[column(unit = "kPa", decimals = 2)]
    pub path_loss: f64,
    /// Water content
    #[column(unit = "l", decimals = 1, detail)]
    pub water_volume: f64,
    /// Velocity within the limit
    #[column(weight = Comfort)]
    pub size_ok: Check,
}
