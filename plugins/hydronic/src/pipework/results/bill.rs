use heatsheet_plugin::prelude::*;

use crate::pipework::series::PipeSeries;

/// What the pipework is made of.
#[derive(Choice, Clone, Copy, Debug, PartialEq, Eq)]
pub enum PipeworkItem {
    /// Pipe
    Pipe,
    /// Thermostatic radiator valve
    RadiatorValve,
    /// Lockshield valve
    Lockshield,
    /// Mixing unit with its pump
    MixingUnit,
    /// Balancing valve
    BalancingValve,
    /// Expansion vessel
    Vessel,
    /// Glycol
    Glycol,
}

/// Pipework materials
/// All that the system has, without waste. The offer takes only what is new.
#[derive(Table)]
#[table(key = "pipework_bill", yields)]
pub struct BillRow {
    /// Item
    pub item: PipeworkItem,
    /// Type
    #[column(detail)]
    pub r#type: Option<String>,
    /// Kind of pipe
    pub series: Option<PipeSeries>,
    /// Valve name
    pub valve_name: Option<String>,
    /// Size
    #[column(decimals = 0)]
    pub size: Option<f64>,
    /// Outer diameter
    #[column(unit = "mm", decimals = 1, detail)]
    pub outer_diameter: Option<f64>,
    /// Wall
    #[column(unit = "mm", decimals = 1, detail)]
    pub wall: Option<f64>,
    /// Bore
    /// Blank if pipes with several typed bores share the row.
    #[column(unit = "mm", decimals = 1, detail)]
    pub bore: Option<f64>,
    /// Length
    /// Flow and return together.
    #[column(unit = "m", decimals = 1)]
    pub length: Option<f64>,
    /// Count
    #[column(decimals = 0)]
    pub count: Option<usize>,
    /// Volume
    #[column(unit = "l", decimals = 0)]
    pub volume: Option<f64>,
    /// New length
    /// Without the pipes that stay.
    #[column(unit = "m", decimals = 1, detail)]
    pub new_length: Option<f64>,
    /// New count
    /// Without the pieces that stay.
    #[column(decimals = 0, detail)]
    pub new_count: Option<usize>,
}
