//! What the method gives.

use heatsheet_plugin::prelude::*;

/// Hot water results
/// Each system stands alone. Heat is an estimate for a year, unless it is that of a busy day or of the cylinder.
#[derive(Table)]
#[table(key = "hot_water_results", rare, yields)]
pub struct SystemResult {
    /// System
    #[column(key, refers = "hot_water")]
    pub id: String,
    /// Cylinder
    /// 0 is an instantaneous heater or a combination boiler.
    #[column(unit = "l", decimals = 0, compared)]
    pub cylinder_volume: f64,
    /// Power to add to the source
    /// The mean over a busy day, with the losses.
    #[column(unit = "W", decimals = 0, compared, formula = "{daily_heat}/0.024+{loss_power}")]
    pub mean_power: f64,
    /// Heater power needed
    /// The least for the element, the coil or the instantaneous heater.
    #[column(unit = "W", decimals = 0, compared)]
    pub required_power: f64,
    /// Yearly heat
    #[column(unit = "kWh", decimals = 0, compared, formula = "{useful_heat}+{standing_heat}+{pipe_heat}")]
    pub annual_heat: f64,
    /// Cylinder is large enough
    #[column(weight = Comfort)]
    pub large_enough: Option<Check>,
    /// Heater is powerful enough
    #[column(weight = Comfort)]
    pub powerful_enough: Option<Check>,
    /// Design persons
    pub persons: Option<f64>,
    /// Water on a busy day
    #[column(unit = "l", decimals = 0)]
    pub daily_volume: f64,
    /// Heat on a busy day
    #[column(unit = "kWh", decimals = 1)]
    pub daily_heat: f64,
    /// Cold water temperature
    #[column(unit = "degC", decimals = 0)]
    pub cold_temp: f64,
    /// Store temperature
    #[column(unit = "degC", decimals = 0)]
    pub store_temp: f64,
    /// Volume needed
    /// A cylinder of 95 % of this is large enough.
    #[column(unit = "l", decimals = 0)]
    pub required_volume: Option<f64>,
    /// Mixed water at 40 °C
    #[column(unit = "l", decimals = 0, formula = "{cylinder_volume}*({store_temp}-{cold_temp})/(40-{cold_temp})")]
    pub mixed_volume: f64,
    /// Stored heat
    #[column(unit = "kWh", decimals = 1)]
    pub stored_heat: f64,
    /// Heater power
    #[column(unit = "W", decimals = 0)]
    pub heater_power: Option<f64>,
    /// Reheat time
    /// Of the whole cylinder from cold, with the typed heater or else with the power needed.
    #[column(unit = "h", decimals = 1)]
    pub reheat_time: Option<f64>,
    /// Cylinder's loss
    #[column(unit = "W", decimals = 0)]
    pub standing_power: f64,
    /// Circulation loss
    #[column(unit = "W", decimals = 0)]
    pub circulation_power: f64,
    /// All losses
    /// Of the cylinder, the circulation and the other pipes, on a busy day.
    #[column(unit = "W", decimals = 0)]
    pub loss_power: f64,
    /// Heat drawn at the taps
    #[column(unit = "kWh", decimals = 0)]
    pub useful_heat: f64,
    /// Heat lost by the cylinder
    #[column(unit = "kWh", decimals = 0, formula = "8.76*{standing_power}")]
    pub standing_heat: f64,
    /// Heat lost by the pipes
    #[column(unit = "kWh", decimals = 0)]
    pub pipe_heat: f64,
    /// Of all this, for disinfection
    /// Part of the yearly heat, and not added to it. A heat pump leaves it to an electric element.
    #[column(unit = "kWh", decimals = 0)]
    pub disinfection_heat: f64,
}
