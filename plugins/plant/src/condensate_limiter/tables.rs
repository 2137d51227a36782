use heatsheet_plugin::prelude::*;

/// Condensate limiters
/// One row for each steam-to-water substation. The steam is dry and saturated.
#[derive(Table)]
#[table(key = "condensate_limiter")]
pub struct Substation {
    /// Id
    #[column(key)]
    pub id: String,
    /// Design output
    /// The contracted maximum, to which the substation is limited.
    #[column(unit = "W", above = 0)]
    pub design_output: f64,
    /// Steam pressure
    /// Absolute. 1 bar is 100 000 Pa.
    #[column(unit = "Pa", min = 1.1e5, max = 2.5e6)]
    pub steam_pressure: f64,
    /// Flow temperature
    /// Of the heating water at the design point.
    #[column(unit = "degC")]
    pub supply_temp: f64,
    /// Return temperature
    /// Of the heating water at the design point.
    #[column(unit = "degC")]
    pub return_temp: f64,
    /// Exchanger U-value
    /// The maker's heat transfer coefficient, for the whole surface.
    #[column(unit = "W/(m2 K)", min = 100, max = 10_000)]
    pub u_value: f64,
    /// Condensate temperature
    /// Above the return temperature, and below boiling: the limiter is open to the air.
    #[column(unit = "degC", default = 80, below = 100)]
    pub condensate_temp: f64,
    /// Stages
    /// Outflow valves in parallel: 1, or 3 for six even steps of output.
    #[column(default = 1, min = 1, max = 3)]
    pub stage_count: u32,
    /// Cold start temperature
    /// Mean of the heating water when the system starts from cold.
    #[column(unit = "degC", default = 15, min = 1)]
    pub cold_water_temp: f64,
    /// Oversize factor
    /// The exchanger's capacity over the limited output.
    #[column(default = 1.3, min = 1, max = 2, folded)]
    pub oversize_factor: f64,
    /// Head
    /// Of the level that the float holds above the orifices.
    #[column(unit = "m", default = 0.22, min = 0.05, max = 2, folded)]
    pub head: f64,
    /// Discharge coefficient
    /// Of the orifices; 0.62 for a sharp edge.
    #[column(default = 0.62, min = 0.5, max = 1, folded)]
    pub discharge_coefficient: f64,
}

/// Condensate limiter results
#[derive(Table)]
#[table(key = "condensate_limiter_results")]
pub struct SubstationResult {
    /// Substation
    #[column(key, parent = "condensate_limiter")]
    pub id: String,
    /// Saturation temperature
    #[column(unit = "degC", decimals = 1)]
    pub saturation_temp: f64,
    /// Condensate flow
    #[column(unit = "kg/s", decimals = 4, formula = "SUM({condensate_limiter_stages.flow where id = @id})")]
    pub condensate_flow: f64,
    /// Exchanger area
    #[column(unit = "m2", decimals = 2)]
    pub exchanger_area: f64,
    /// Start-up peak with no limiter
    #[column(unit = "W", decimals = 0)]
    pub unlimited_peak: f64,
    /// Peak over design output
    #[column(decimals = 2)]
    pub peak_ratio: f64,
}

/// Limiter orifices
#[derive(Table)]
#[table(key = "condensate_limiter_stages")]
pub struct Stage {
    /// Substation
    #[column(key, parent = "condensate_limiter")]
    pub id: String,
    /// Stage
    #[column(key)]
    pub stage: u32,
    /// Share of the flow
    #[column(unit = "fraction", decimals = 3)]
    pub share: f64,
    /// Flow
    #[column(unit = "kg/s", decimals = 4)]
    pub flow: f64,
    /// Orifice diameter
    #[column(unit = "mm", decimals = 1)]
    pub orifice_diameter: f64,
}
