//! The sheets that describe a maker's floor system. Their defaults are also those of the built-in systems.

use heatsheet_plugin::prelude::*;

use super::choices::SystemKind;

// Second-hand, from makers' guides.
const PIPE_DIAMETER: f64 = 16.0;
const PIPE_WALL: f64 = 2.0;
const PIPE_CONDUCTIVITY: f64 = 0.35;
const SCREED_CONDUCTIVITY: f64 = 1.2;
const MAX_LOOP_LENGTH: f64 = 100.0;
const MAX_LOOP_LOSS: f64 = 20.0;
// The grid of the usual fixing panels.
const MIN_SPACING: f64 = 100.0;
const MAX_SPACING: f64 = 200.0;
const SPACING_STEP: f64 = 50.0;
// From memory.
const LOOP_KV: f64 = 1.2;
const POWER_DENSITY: f64 = 150.0;

/// Floor systems
/// Optional: heated floors other than the built-in “screed” and “mat”, which have the defaults shown here.
// A catalogue, so that a library's “screed” replaces the built-in one also where no cell names it.
#[derive(Table, Clone)]
#[table(key = "floor_systems", library, catalogue, rare, yields)]
pub struct SystemRow {
    /// Id
    /// A row with the id “screed” or “mat” replaces the built-in system.
    #[column(key)]
    pub id: String,
    /// Name
    /// For the report and the offer.
    pub name: Option<String>,
    /// Kind
    /// Dry and overlay floors go by the maker's table: type it on Floor outputs.
    pub kind: SystemKind,
    /// Pipe diameter
    /// Outside.
    #[column(unit = "mm", default = PIPE_DIAMETER, min = 8, max = 30)]
    pub pipe_diameter: f64,
    /// Pipe wall
    #[column(unit = "mm", default = PIPE_WALL, min = 0.5, max = 4)]
    pub pipe_wall: f64,
    /// Pipe conductivity
    /// PE-X 0.35, multilayer 0.43.
    #[column(unit = "W/(m K)", default = PIPE_CONDUCTIVITY, min = 0.1, max = 400, folded)]
    pub pipe_conductivity: f64,
    /// Screed cover
    /// What lies between the pipe or cable and the covering; at least 10 for pipes in screed. Blank: 45, and 5 over a mat.
    #[column(unit = "mm", min = 0, max = 100)]
    pub screed_cover: Option<f64>,
    /// Screed conductivity
    /// Of that layer.
    #[column(unit = "W/(m K)", default = SCREED_CONDUCTIVITY, min = 0.1, max = 3)]
    pub screed_conductivity: f64,
    /// Closest spacing
    /// Of pipes in screed.
    #[column(unit = "mm", default = MIN_SPACING, min = 50, max = 300)]
    pub min_spacing: f64,
    /// Widest spacing
    #[column(unit = "mm", default = MAX_SPACING, min = 50, max = 300)]
    pub max_spacing: f64,
    /// Spacing step
    /// From the closest spacing up to the widest.
    #[column(unit = "mm", default = SPACING_STEP, min = 5, max = 250)]
    pub spacing_step: f64,
    /// Longest loop
    /// With its tails to the manifold.
    #[column(unit = "m", default = MAX_LOOP_LENGTH, min = 10, max = 300)]
    pub max_loop_length: f64,
    /// Highest loop loss
    /// Of the pipe alone.
    #[column(unit = "kPa", default = MAX_LOOP_LOSS, min = 1, max = 100, folded)]
    pub max_loop_loss: f64,
    /// Least loop flow
    /// Below it a flow meter hardly reads. Blank: 4 for each mm of the bore.
    #[column(unit = "kg/h", min = 1, max = 500, folded)]
    pub min_loop_flow: Option<f64>,
    /// Loop kv
    /// Of one loop's valve and flow meter together, open.
    #[column(unit = "m3/h", default = LOOP_KV, min = 0.1, max = 100, folded)]
    pub loop_kv: f64,
    /// Power density
    /// Of an electric mat.
    #[column(unit = "W/m2", default = POWER_DENSITY, min = 20, max = 300)]
    pub power_density: f64,
}

impl SystemRow {
    /// A row with nothing typed but its id and kind.
    pub fn usual(id: &str, kind: SystemKind) -> Self {
        Self {
            id: id.to_owned(),
            name: None,
            kind,
            pipe_diameter: PIPE_DIAMETER,
            pipe_wall: PIPE_WALL,
            pipe_conductivity: PIPE_CONDUCTIVITY,
            screed_cover: None,
            screed_conductivity: SCREED_CONDUCTIVITY,
            min_spacing: MIN_SPACING,
            max_spacing: MAX_SPACING,
            spacing_step: SPACING_STEP,
            max_loop_length: MAX_LOOP_LENGTH,
            max_loop_loss: MAX_LOOP_LOSS,
            min_loop_flow: None,
            loop_kv: LOOP_KV,
            power_density: POWER_DENSITY,
        }
    }

    /// mm.
    pub fn bore(&self) -> f64 {
        self.pipe_diameter - 2.0 * self.pipe_wall
    }
}

/// Floor outputs
/// For a system that goes by the maker's table: a row for each spacing and covering. It allows the spacings that are listed.
#[derive(Table)]
#[table(key = "floor_outputs", rare, yields)]
pub struct OutputRow {
    /// System
    #[column(key, parent = "floor_systems")]
    pub system: String,
    /// Spacing
    #[column(key, unit = "mm", min = 50, max = 300)]
    pub spacing: f64,
    /// Covering resistance
    #[column(key, unit = "m2 K/W", default = 0, min = 0, max = 0.25)]
    pub covering_resistance: f64,
    /// Output
    /// If the maker prints K_H, type that, with an excess temperature of 1.
    #[column(unit = "W/m2", above = 0)]
    pub output: f64,
    /// Excess temperature
    /// At which that output is given: the mean of the water less the room.
    #[column(unit = "K", above = 0)]
    pub excess_temp: f64,
}
