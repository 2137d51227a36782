use heatsheet_plugin::prelude::*;

use super::materials::PipeMaterial;

/// Pipe expansion
/// One row for each straight run of pipe.
#[derive(Table)]
#[table(key = "pipe_expansion")]
pub struct PipeRun {
    /// Id
    #[column(key)]
    pub id: String,
    /// Material
    pub material: PipeMaterial,
    /// Length
    /// From the anchor to the free end.
    #[column(unit = "m", above = 0)]
    pub length: f64,
    /// Fluid temperature
    /// In service.
    #[column(unit = "degC", min = -60, max = 200)]
    pub fluid_temp: f64,
    /// Temperature at installation
    #[column(unit = "degC", default = 20, min = -30, max = 60)]
    pub install_temp: f64,
    /// Outer diameter
    /// Needed for the anchor force and the flexible leg.
    #[column(unit = "mm", above = 0)]
    pub outer_diameter: Option<f64>,
    /// Wall thickness
    /// Needed for the anchor force.
    #[column(unit = "mm", above = 0, usual_min = 0.3)]
    pub wall_thickness: Option<f64>,
    /// Leg constant
    /// The pipe maker's constant for a flexible leg. Blank: no leg length is given.
    #[column(above = 0)]
    pub leg_constant: Option<f64>,
    /// Expansion coefficient
    /// The maker's value, as for reinforced PP. Blank: by material.
    #[column(unit = "mm/(m K)", above = 0, usual_min = 0.001, usual_max = 1, folded)]
    pub expansion_coeff: Option<f64>,
    /// Elastic modulus
    /// The maker's value. Blank: by material; none is listed for metals.
    #[column(unit = "Pa", above = 0, usual_min = 1e7, folded)]
    pub elastic_modulus: Option<f64>,
    /// Highest service temperature
    /// The maker's value. Blank: by material.
    #[column(unit = "degC", folded)]
    pub max_service_temp: Option<f64>,
}

/// Pipe expansion results
#[derive(Table)]
#[table(key = "pipe_expansion_results")]
pub struct RunResult {
    /// Run
    #[column(key, parent = "pipe_expansion")]
    pub id: String,
    /// Elongation
    /// Negative is contraction.
    #[column(unit = "mm", decimals = 1)]
    pub elongation: f64,
    /// Stress if held
    #[column(unit = "Pa", decimals = 0)]
    pub restraint_stress: Option<f64>,
    /// Anchor force
    #[column(unit = "N", decimals = 0)]
    pub anchor_force: Option<f64>,
    /// Flexible leg
    #[column(unit = "m", decimals = 2)]
    pub leg_length: Option<f64>,
    /// Material suits the temperature
    #[column(weight = Safety)]
    pub temp_ok: Option<Check>,
    /// Stress is below yield
    #[column(weight = Safety)]
    pub stress_ok: Option<Check>,
}
