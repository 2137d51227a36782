use heatsheet_plugin::prelude::*;

/// Radiant warm-up results
#[derive(Table)]
#[table(key = "radiant_warm_up_results")]
pub struct HallResult {
    /// Hall
    #[column(key, parent = "radiant_warm_up")]
    pub id: String,
    /// Surface at the start
    #[column(unit = "degC", decimals = 1)]
    pub start_surface_temp: f64,
    /// Power during setback
    #[column(unit = "W", decimals = 0)]
    pub setback_power: Option<f64>,
    /// Peak emitter temperature
    #[column(unit = "degC", decimals = 0)]
    pub peak_emitter_temp: f64,
    /// Peak power
    #[column(unit = "W", decimals = 0)]
    pub peak_power: f64,
    /// Steady emitter temperature
    #[column(unit = "degC", decimals = 0)]
    pub steady_emitter_temp: f64,
    /// Steady air temperature
    #[column(unit = "degC", decimals = 1)]
    pub steady_air_temp: f64,
    /// Steady surface temperature
    #[column(unit = "degC", decimals = 1)]
    pub steady_surface_temp: f64,
    /// Steady power
    #[column(unit = "W", decimals = 0)]
    pub steady_power: f64,
    /// Steady radiant coefficient
    #[column(unit = "W/(m2 K)", decimals = 1, detail)]
    pub steady_radiant_coeff: f64,
    /// Peak over steady power
    #[column(decimals = 2, formula = "{peak_power}/{steady_power}")]
    pub power_ratio: f64,
    /// Energy of one use
    #[column(unit = "kWh", decimals = 0)]
    pub energy: f64,
    /// Stored in air and fabric
    #[column(unit = "kWh", decimals = 0)]
    pub stored_energy: f64,
    /// Lost to outdoors
    #[column(unit = "kWh", decimals = 0, formula = "{energy}-{stored_energy}")]
    pub lost_energy: f64,
    /// Same hours at steady power
    /// In a hall that is heated round the clock, which also takes heat between uses.
    #[column(unit = "kWh", decimals = 0)]
    pub steady_energy: f64,
    /// Installed power suffices
    #[column(weight = Comfort)]
    pub power_ok: Option<Check>,
    /// Emitter stays within its limit
    #[column(weight = Safety)]
    pub emitter_temp_ok: Option<Check>,
}

/// Radiant warm-up schedule
#[derive(Table)]
#[table(key = "radiant_warm_up_series", workbook_only)]
pub struct Moment {
    /// Hall
    #[column(parent = "radiant_warm_up")]
    pub id: String,
    /// Time from switching on
    #[column(unit = "h", decimals = 2)]
    pub time: f64,
    /// Emitter
    #[column(unit = "degC", decimals = 1)]
    pub emitter_temp: f64,
    /// Emitter in the linear model
    #[column(unit = "degC", decimals = 1)]
    pub linear_emitter_temp: f64,
    /// Air
    #[column(unit = "degC", decimals = 1)]
    pub air_temp: f64,
    /// Inner surface
    #[column(unit = "degC", decimals = 1)]
    pub surface_temp: f64,
    /// Outer surface
    #[column(unit = "degC", decimals = 1)]
    pub outer_surface_temp: f64,
    /// Power
    #[column(unit = "W", decimals = 0)]
    pub power: f64,
    /// Energy so far
    #[column(unit = "kWh", decimals = 1)]
    pub energy: f64,
}
