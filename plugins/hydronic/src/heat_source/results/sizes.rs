//! The result table of the design day.

use heatsheet_plugin::prelude::*;

use crate::heat_source::choices::{BackupKind, GenericModel, SourceKind};

/// Heat source sizes
/// What each option must deliver on the design day, and what it does deliver.
#[derive(Table)]
#[table(key = "heat_source_results", yields)]
pub struct SizeResult {
    /// Option
    #[column(key, words = SourceKind)]
    pub id: String,
    /// Name
    #[column(detail)]
    pub name: Option<String>,
    /// Kind
    pub kind: SourceKind,
    /// Model
    #[column(refers = "heat_pumps", words = GenericModel)]
    pub model: Option<String>,
    /// Generic model
    /// A median of the market that is scaled to the size, and no product.
    #[column(detail)]
    pub generic: Option<bool>,
    /// Units
    #[column(detail)]
    pub count: Option<u32>,
    /// Hot water
    #[column(refers = "hot_water")]
    pub hot_water: Option<String>,
    /// Outdoor design temperature
    #[column(unit = "degC", decimals = 1, detail)]
    pub outdoor_temp: f64,
    /// Load of the rooms
    /// Without the rooms that keep their electric panels.
    #[column(unit = "W", decimals = 0)]
    pub design_load: f64,
    /// Power for hot water
    #[column(unit = "W", decimals = 0)]
    pub water_power: f64,
    /// Blocked hours
    #[column(unit = "h", decimals = 1, detail)]
    pub blocking_hours: f64,
    /// Output needed
    /// On the design day, with hot water and the blocked hours.
    #[column(unit = "W", decimals = 0, compared)]
    pub required_capacity: f64,
    /// Rated output
    /// Of a heat pump: at A−7/W35, or at B0/W35 for the ground.
    #[column(unit = "W", decimals = 0, compared)]
    pub rated_capacity: f64,
    /// Size calculated
    /// No: it is typed, or follows from a data sheet.
    #[column(detail)]
    pub chosen: bool,
    /// Output on the design day
    #[column(unit = "W", decimals = 0)]
    pub design_capacity: f64,
    /// Cover
    #[column(unit = "fraction", decimals = 2)]
    pub cover: f64,
    /// Backup
    #[column(detail)]
    pub backup: Option<BackupKind>,
    /// Backup needed
    /// The most that the source lacks at any outdoor temperature.
    #[column(unit = "W", decimals = 0, compared)]
    pub backup_needed: f64,
    /// Backup fitted
    #[column(unit = "W", decimals = 0, detail)]
    pub backup_capacity: Option<f64>,
    /// Source and backup suffice
    #[column(weight = Essential)]
    pub covered: Option<Check>,
    /// Heating limit
    /// Above this outdoor temperature the gains heat the building.
    #[column(unit = "degC", decimals = 1, detail)]
    pub balance_temp: Option<f64>,
    /// Flow temperature
    /// On the design day.
    #[column(unit = "degC", decimals = 1, compared)]
    pub flow_temp: Option<f64>,
    /// Bivalence point
    /// Below this outdoor temperature the backup is needed. Blank: it never is.
    #[column(unit = "degC", decimals = 1, compared)]
    pub bivalence_temp: Option<f64>,
    /// Starts and stops above
    /// Above this outdoor temperature the load is below the least steady output.
    #[column(unit = "degC", decimals = 1)]
    pub cycling_temp: Option<f64>,
    /// Least water volume
    /// That must always circulate through the heat pump.
    #[column(unit = "l", decimals = 0)]
    pub min_volume: Option<f64>,
    /// Reheat by the heat pump
    /// Of the whole cylinder from cold, on the design day.
    #[column(unit = "h", decimals = 1)]
    pub reheat_time: Option<f64>,
}
