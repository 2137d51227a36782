//! The optional tables: makers' data sheets, and a climate of one's own.

use heatsheet_plugin::prelude::*;

use super::choices::PumpKind;

/// What EN 14825 takes where none was measured.
pub const USUAL_DEGRADATION: f64 = 0.9;

/// Heat pumps
/// Optional: models from makers' data sheets. Their outputs and COPs go on the sheet Heat pump points.
#[derive(Table)]
#[table(key = "heat_pumps", library, rare, yields)]
pub struct PumpRow {
    /// Id
    #[column(key)]
    pub id: String,
    /// Name
    /// For the report and the offer.
    pub name: Option<String>,
    /// Kind
    pub kind: PumpKind,
    /// Least output
    /// The least steady output of one unit, or all of it if it only switches on and off. Blank: 0.4 of the rated output.
    #[column(unit = "W", above = 0, usual_min = 200)]
    pub min_capacity: Option<f64>,
    /// Degradation coefficient
    /// Cd or Cdh on the data sheet: 1 means no loss by starting and stopping.
    #[column(default = USUAL_DEGRADATION, min = 0.5, max = 1)]
    pub degradation: f64,
    /// Coldest source
    /// It stops below this temperature of the air or brine. Blank: −20 °C, or its coldest point if that is colder.
    #[column(unit = "degC", min = -40, max = 10)]
    pub min_source_temp: Option<f64>,
    /// Hottest flow
    /// Blank: 55 °C, or its hottest point if that is hotter.
    #[column(unit = "degC", min = 35, max = 90)]
    pub max_flow_temp: Option<f64>,
}

/// Heat pump points
/// One row for each point of a data sheet, such as A−7/W35. Give the output, the COP or both.
#[derive(Table)]
#[table(key = "heat_pump_points", rare, yields)]
pub struct PointRow {
    /// Model
    #[column(key, parent = "heat_pumps")]
    pub model: String,
    /// Source temperature
    /// Of the outdoor air or the brine.
    #[column(key, unit = "degC", min = -40, max = 40)]
    pub source_temp: f64,
    /// Flow temperature
    #[column(key, unit = "degC", min = 20, max = 90)]
    pub flow_temp: f64,
    /// Output
    /// Of one unit at full load, with defrosting. Leave it blank for a point at part load.
    #[column(unit = "W", above = 0, usual_min = 200)]
    pub capacity: Option<f64>,
    /// COP
    #[column(min = 1, max = 15)]
    pub cop: Option<f64>,
}

/// Climate bins
/// Optional: the hours at each outdoor temperature, in the heating season or the whole year. If empty, they are modelled from the project's climate.
#[derive(Table)]
#[table(key = "climate_bins", rare, yields)]
pub struct BinRow {
    /// Outdoor temperature
    #[column(key, unit = "degC", min = -60, max = 40)]
    pub outdoor_temp: f64,
    /// Hours
    /// At most 8784 in all.
    #[column(unit = "h", above = 0)]
    pub hours: f64,
}
