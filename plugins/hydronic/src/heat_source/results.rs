//! The result tables.

mod sizes;

use heatsheet_plugin::prelude::*;

use super::choices::SourceKind;
pub use sizes::SizeResult;

/// Heat source costs
/// Estimates for a year of heating and hot water.
#[derive(Table)]
#[table(key = "heat_source_year_results", yields)]
pub struct YearResult {
    /// Option
    #[column(key, words = SourceKind)]
    pub id: String,
    /// Name
    #[column(detail)]
    pub name: Option<String>,
    /// Yearly cost
    #[column(unit = "money", decimals = 0, compared)]
    pub annual_cost: Option<f64>,
    /// Investment
    #[column(unit = "money", decimals = 0)]
    pub investment: Option<f64>,
    /// Payback
    /// Of the extra investment against that base.
    #[column(unit = "year", decimals = 1)]
    pub payback: Option<f64>,
    /// Total cost
    /// The investment and the yearly costs over those years, without interest.
    #[column(unit = "money", decimals = 0)]
    pub total_cost: Option<f64>,
    /// Electricity
    #[column(unit = "kWh", decimals = 0, compared)]
    pub electricity: f64,
    /// Fuel
    #[column(unit = "kWh", decimals = 0, compared)]
    pub fuel: f64,
    /// Seasonal performance factor
    /// Heat for each kWh bought, with the backup and the pumps.
    #[column(decimals = 2, compared)]
    pub spf: Option<f64>,
    /// CO₂
    #[column(unit = "kg", decimals = 0)]
    pub annual_co2: Option<f64>,
    /// Heat for the rooms, with losses
    /// Their demand, and the losses of pipes and controls.
    #[column(unit = "kWh", decimals = 0)]
    pub space_heat: f64,
    /// Heat from panels
    /// In the rooms that keep their electric panels.
    #[column(unit = "kWh", decimals = 0)]
    pub panel_heat: f64,
    /// Heat for hot water
    #[column(unit = "kWh", decimals = 0)]
    pub water_heat: f64,
    /// Heat from the backup
    #[column(unit = "kWh", decimals = 0)]
    pub backup_heat: f64,
    /// Water heated directly
    /// By an electric element.
    #[column(unit = "kWh", decimals = 0)]
    pub immersion_heat: f64,
    /// Pumps and standby
    #[column(unit = "kWh", decimals = 0)]
    pub auxiliary_energy: f64,
    /// Seasonal factor, rooms
    #[column(decimals = 2, detail)]
    pub heating_spf: Option<f64>,
    /// Seasonal factor, hot water
    #[column(decimals = 2, detail)]
    pub water_spf: Option<f64>,
    /// Electricity price
    /// Blank if none is bought.
    #[column(unit = "money/kWh", detail)]
    pub electricity_price: Option<f64>,
    /// Fuel price
    /// Blank if none is bought.
    #[column(unit = "money/kWh", detail)]
    pub fuel_price: Option<f64>,
    /// Cost of electricity
    #[column(unit = "money", decimals = 0, detail)]
    pub electricity_cost: Option<f64>,
    /// Cost of fuel
    #[column(unit = "money", decimals = 0, detail)]
    pub fuel_cost: Option<f64>,
    /// Cost for the rooms
    /// With their backup and the panels.
    #[column(unit = "money", decimals = 0, detail)]
    pub space_cost: Option<f64>,
    /// Cost for hot water
    #[column(unit = "money", decimals = 0, detail)]
    pub water_cost: Option<f64>,
    /// Cost for pumps and standby
    #[column(unit = "money", decimals = 0, detail)]
    pub auxiliary_cost: Option<f64>,
    /// Fixed cost
    #[column(unit = "money", decimals = 0, detail)]
    pub fixed_cost: f64,
    /// Lowest yearly cost
    /// Among two or more options that have one.
    #[column(detail)]
    pub lowest_cost: bool,
    /// Years
    #[column(unit = "year", detail)]
    pub years: f64,
    /// Lowest total cost
    /// Among two or more options that have one.
    #[column(detail)]
    pub lowest_total: bool,
    /// Base of the payback
    /// The option with the least investment, among two or more.
    #[column(detail)]
    pub is_base: bool,
    /// Yearly saving
    /// Against that base; negative if the option costs more to run.
    #[column(unit = "money", decimals = 0, detail)]
    pub annual_saving: Option<f64>,
}

/// Heat pumps by temperature
/// A year of each heat pump, by the hours at each outdoor temperature.
#[derive(Table)]
#[table(key = "heat_source_bin_results", workbook_only, yields)]
pub struct BinResult {
    /// Option
    #[column(words = SourceKind)]
    pub source: String,
    /// Outdoor temperature
    #[column(unit = "degC", decimals = 1)]
    pub outdoor_temp: f64,
    /// In season
    pub in_season: bool,
    /// Hours
    #[column(unit = "h", decimals = 1)]
    pub hours: f64,
    /// Load of the rooms
    #[column(unit = "W", decimals = 0)]
    pub load: f64,
    /// Flow temperature
    #[column(unit = "degC", decimals = 1)]
    pub flow_temp: Option<f64>,
    /// Greatest output
    #[column(unit = "W", decimals = 0)]
    pub capacity: f64,
    /// COP
    /// For the rooms, with the loss by starting and stopping.
    #[column(decimals = 2)]
    pub cop: Option<f64>,
    /// Electricity for the rooms
    #[column(unit = "kWh", decimals = 1)]
    pub heating_energy: f64,
    /// Backup heat for the rooms
    #[column(unit = "kWh", decimals = 1)]
    pub heating_backup: f64,
    /// Electricity for hot water
    #[column(unit = "kWh", decimals = 1)]
    pub water_energy: f64,
    /// Backup heat for hot water
    #[column(unit = "kWh", decimals = 1)]
    pub water_backup: f64,
}
