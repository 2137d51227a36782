use heatsheet_plugin::prelude::*;

use super::tables::WarmUpElement;

/// Warm-up results
#[derive(Table)]
#[table(key = "warm_up_results")]
pub struct CaseResult {
    /// Room
    #[column(key, parent = "warm_up")]
    pub id: String,
    /// Steady heat loss
    #[column(unit = "W", decimals = 0)]
    pub steady_heat_loss: f64,
    /// Air after the break
    #[column(unit = "degC", decimals = 1)]
    pub cooled_air_temp: f64,
    /// Surfaces after the break
    #[column(unit = "degC", decimals = 1, detail)]
    pub cooled_surface_temp: f64,
    /// Target temperature
    #[column(unit = "degC", decimals = 1, detail)]
    pub target_temp: f64,
    /// Required power
    /// The whole power, not a supplement to the steady loss.
    #[column(unit = "W", decimals = 0)]
    pub required_power: f64,
    /// Ratio to steady loss
    #[column(decimals = 2)]
    pub power_ratio: Option<f64>,
    /// Air after heating up
    #[column(unit = "degC", decimals = 1, detail)]
    pub final_air_temp: f64,
    /// Surfaces after heating up
    #[column(unit = "degC", decimals = 1, detail)]
    pub final_surface_temp: f64,
    /// Installed power
    #[column(unit = "W", decimals = 0)]
    pub installed_power: Option<f64>,
    /// Temperature reached
    /// Operative, with the installed power in the time allowed.
    #[column(unit = "degC", decimals = 1)]
    pub reached_temp: Option<f64>,
    /// Time to reach the target
    /// With the installed power. Blank if 72 hours are not enough.
    #[column(unit = "h", decimals = 1)]
    pub heat_up_time: Option<f64>,
    /// Heats up in time
    #[column(weight = Comfort)]
    pub power_ok: Option<Check>,
}

/// Warm-up element results
#[derive(Table)]
#[table(key = "warm_up_element_results")]
pub struct ElementResult {
    /// Room
    #[column(key, parent = "warm_up")]
    pub room: String,
    /// Element
    #[column(key)]
    pub id: String,
    /// Kind
    pub kind: WarmUpElement,
    /// Area
    #[column(unit = "m2", decimals = 1)]
    pub area: f64,
    /// U-value
    #[column(unit = "W/(m2 K)", decimals = 2)]
    pub u_value: f64,
    /// Cooling factor
    #[column(decimals = 3)]
    pub cooling_factor: Option<f64>,
    /// Heating factor
    #[column(decimals = 3)]
    pub heating_factor: Option<f64>,
}

/// Warm-up over time
#[derive(Table)]
#[table(key = "warm_up_series", workbook_only)]
pub struct Moment {
    /// Room
    #[column(key, parent = "warm_up")]
    pub room: String,
    /// Step
    #[column(key)]
    pub step: u32,
    /// Time from switching off
    #[column(unit = "h", decimals = 2)]
    pub time: f64,
    /// Air
    #[column(unit = "degC", decimals = 1)]
    pub air_temp: f64,
    /// Surfaces
    #[column(unit = "degC", decimals = 1)]
    pub surface_temp: f64,
    /// Operative
    #[column(unit = "degC", decimals = 1)]
    pub operative_temp: f64,
}
