use heatsheet_building::MaterialName;
use heatsheet_plugin::prelude::*;

/// Condensation results
#[derive(Table)]
#[table(key = "condensation_results")]
pub struct CheckResult {
    /// Check
    #[column(key)]
    pub id: String,
    /// Construction
    #[column(refers = "constructions", detail)]
    pub construction: String,
    /// Indoor temperature
    #[column(unit = "degC", decimals = 1, detail)]
    pub indoor_temp: f64,
    /// Indoor humidity
    #[column(unit = "fraction", decimals = 2, detail)]
    pub indoor_humidity: f64,
    /// Outdoor temperature
    #[column(unit = "degC", decimals = 1, detail)]
    pub outdoor_temp: f64,
    /// Total sd
    #[column(unit = "m", decimals = 2, detail)]
    pub total_sd: f64,
    /// Inner surface temperature
    #[column(unit = "degC", decimals = 1)]
    pub surface_temp: f64,
    /// Surface stays dry
    #[column(weight = Safety)]
    pub surface_dry: Check,
    /// Rate on the design day
    #[column(unit = "g/(m2 day)", decimals = 2)]
    pub design_rate: f64,
    /// Wettest depth
    /// From the inner surface, on the design day.
    #[column(unit = "mm", decimals = 0, detail)]
    pub design_depth: Option<f64>,
    /// Extra sd to prevent it
    /// To be added on the inside so that nothing condenses on the design day.
    #[column(unit = "m", decimals = 1, detail)]
    pub extra_sd_needed: Option<f64>,
    /// First wet month
    #[column(detail)]
    pub start_month: Option<u32>,
    /// Most condensate
    #[column(unit = "kg/m2", decimals = 3)]
    pub peak_condensate: Option<f64>,
    /// Limit
    /// Unless it is typed, the Czech one of ČSN 73 0540-2.
    #[column(unit = "kg/m2", decimals = 2)]
    pub condensate_limit: Option<f64>,
    /// Wettest month
    #[column(detail)]
    pub peak_month: Option<u32>,
    /// Left after a year
    #[column(unit = "kg/m2", decimals = 3, detail)]
    pub remaining_condensate: Option<f64>,
    /// Dries out
    pub dries_out: Option<bool>,
    /// Moisture is acceptable
    /// The construction dries out within the year, and stays within the limit.
    #[column(weight = Safety)]
    pub moisture_ok: Option<Check>,
}

/// Condensation layers
#[derive(Table)]
#[table(key = "condensation_layer_results")]
pub struct LayerResult {
    /// Check
    #[column(key, parent = "condensation_results")]
    pub id: String,
    /// No.
    /// From the inside.
    #[column(key)]
    pub number: usize,
    /// Material
    pub material: Option<MaterialName>,
    /// Thickness
    #[column(unit = "mm")]
    pub thickness: f64,
    /// Resistance
    #[column(unit = "m2 K/W", decimals = 3)]
    pub resistance: f64,
    /// sd
    #[column(unit = "m", decimals = 2)]
    pub sd: f64,
}

/// Condensation by month
#[derive(Table)]
#[table(key = "condensation_month_results", workbook_only)]
pub struct MonthResult {
    /// Check
    #[column(key, parent = "condensation_results")]
    pub id: String,
    /// Month
    #[column(key)]
    pub month: u32,
    /// Outdoor temperature
    #[column(unit = "degC", decimals = 1)]
    pub outdoor_temp: f64,
    /// Outdoor humidity
    #[column(unit = "fraction", decimals = 2)]
    pub outdoor_humidity: f64,
    /// Indoor temperature
    #[column(unit = "degC", decimals = 1)]
    pub indoor_temp: f64,
    /// Indoor humidity
    #[column(unit = "fraction", decimals = 2)]
    pub indoor_humidity: f64,
    /// Change
    #[column(unit = "kg/m2", decimals = 4)]
    pub change: f64,
    /// Condensate
    /// At the end of the month.
    #[column(unit = "kg/m2", decimals = 4)]
    pub condensate: f64,
}

/// Condensation profiles
/// Through each construction on the design day.
#[derive(Table)]
#[table(key = "condensation_profile_results", workbook_only)]
pub struct NodeResult {
    /// Check
    #[column(key, parent = "condensation_results")]
    pub id: String,
    /// Node
    #[column(key)]
    pub node: usize,
    /// Layer
    pub layer: usize,
    /// Depth from the inside
    #[column(unit = "mm", decimals = 1)]
    pub depth: f64,
    /// sd from the inside
    #[column(unit = "m", decimals = 3)]
    pub sd: f64,
    /// Temperature
    #[column(unit = "degC", decimals = 1)]
    pub temp: f64,
    /// Saturation pressure
    #[column(unit = "Pa", decimals = 0)]
    pub saturation_pressure: f64,
    /// Vapour pressure
    #[column(unit = "Pa", decimals = 0)]
    pub vapour_pressure: f64,
    /// Rate on the design day
    #[column(unit = "g/(m2 day)", decimals = 3)]
    pub design_rate: f64,
    /// Most condensate
    #[column(unit = "kg/m2", decimals = 4)]
    pub peak_condensate: Option<f64>,
}
