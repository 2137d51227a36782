use heatsheet_plugin::prelude::*;

/// Buried pipes
/// One row for each trench, with one pipe or a pair.
#[derive(Table)]
#[table(key = "buried_pipe")]
pub struct Trench {
    /// Id
    #[column(key)]
    pub id: String,
    /// Outer diameter
    /// Of the bare pipe.
    #[column(unit = "mm", min = 10, max = 2000)]
    pub pipe_outer_diameter: f64,
    /// Insulation thickness
    #[column(unit = "mm", min = 0, max = 500)]
    pub thickness: f64,
    /// Insulation conductivity
    #[column(unit = "W/(m K)", min = 0.01, max = 2)]
    pub conductivity: f64,
    /// Allowance for bridges
    /// For spacers and fixings: usually 0.15 to 0.30.
    #[column(unit = "fraction", default = 0, min = 0, max = 1)]
    pub bridge_allowance: f64,
    /// Fluid temperature
    #[column(unit = "degC", min = -20, max = 400)]
    pub fluid_temp: f64,
    /// Soil temperature
    /// Undisturbed, at the pipe’s depth.
    #[column(unit = "degC", min = -20, max = 40)]
    pub soil_temp: f64,
    /// Depth
    /// From ground level to the pipe’s axis.
    #[column(unit = "m", above = 0, usual_max = 20)]
    pub depth: f64,
    /// Soil conductivity
    /// Moist (saturated): loose sand 1.31 (1.87), dense sand 3.08 (3.61), loose clay 0.64 (0.99), dense clay 2.56 (2.71).
    #[column(unit = "W/(m K)", min = 0.1, max = 4)]
    pub soil_conductivity: f64,
    /// Trench length
    #[column(unit = "m", default = 1, above = 0)]
    pub length: f64,
    /// Second pipe’s temperature
    /// Makes the row a pair, such as flow and return.
    #[column(unit = "degC", min = -20, max = 400)]
    pub second_fluid_temp: Option<f64>,
    /// Spacing
    /// Of a pair, from axis to axis.
    #[column(unit = "m", above = 0, usual_max = 20)]
    pub spacing: Option<f64>,
    /// Second pipe’s diameter
    /// Blank: as the first pipe.
    #[column(unit = "mm", min = 10, max = 2000, folded)]
    pub second_outer_diameter: Option<f64>,
    /// Second pipe’s insulation
    /// Blank: as the first pipe.
    #[column(unit = "mm", min = 0, max = 500, folded)]
    pub second_thickness: Option<f64>,
    /// Duct bore
    /// Of a round, air-filled duct. Blank: the pipe lies in the soil.
    #[column(unit = "mm", above = 0, folded)]
    pub duct_diameter: Option<f64>,
    /// Emissivity
    /// Of the insulation’s surface in a duct; 0 leaves radiation out.
    #[column(default = 0.9, min = 0, max = 1, needs = "duct_diameter", folded)]
    pub emissivity: f64,
    /// Dry soil conductivity
    /// If typed, a hot pipe dries the soil. Loose sand 0.20, dense sand 0.56, loose clay 0.12, dense clay 0.58.
    #[column(unit = "W/(m K)", min = 0.05, max = 4, folded)]
    pub dry_soil_conductivity: Option<f64>,
    /// Drying temperature
    /// Soil that is warmer than this is dry.
    #[column(unit = "degC", default = 100, needs = "dry_soil_conductivity", folded)]
    pub drying_temp: f64,
}

/// Buried pipe results
#[derive(Table)]
#[table(key = "buried_pipe_results")]
pub struct TrenchResult {
    /// Trench
    #[column(key, parent = "buried_pipe")]
    pub id: String,
    /// Heat loss
    /// Negative is a gain.
    #[column(unit = "W/m", decimals = 1)]
    pub heat_loss: f64,
    /// Second pipe’s loss
    #[column(unit = "W/m", decimals = 1)]
    pub second_heat_loss: Option<f64>,
    /// Total loss
    #[column(unit = "W", decimals = 0)]
    pub total_heat_loss: f64,
    /// Surface temperature
    /// Outside the insulation.
    #[column(unit = "degC", decimals = 1)]
    pub surface_temp: f64,
    /// Second pipe’s surface
    #[column(unit = "degC", decimals = 1)]
    pub second_surface_temp: Option<f64>,
    /// Dried zone’s diameter
    #[column(unit = "mm", decimals = 0)]
    pub dry_zone_diameter: Option<f64>,
    /// Air gap’s conductivity
    #[column(unit = "W/(m K)", decimals = 3)]
    pub gap_conductivity: Option<f64>,
}
