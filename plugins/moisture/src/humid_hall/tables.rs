use heatsheet_plugin::prelude::*;

/// Humid halls
/// One row for each hall, or pooled group of halls.
#[derive(Table)]
#[table(key = "humid_hall")]
pub struct Hall {
    /// Id
    #[column(key)]
    pub id: String,
    /// Quantile
    /// The share of the readings that the design value covers.
    #[column(unit = "fraction", default = 0.95, min = 0.5, max = 1)]
    pub quantile: f64,
    /// Outdoor design temperature
    /// The default is a Czech winter; the project's location does not change it.
    #[column(unit = "degC", default = -15, min = -50, max = 20)]
    pub outdoor_temp: f64,
    /// Inside surface resistance
    #[column(unit = "m2 K/W", default = 0.25, min = 0.05, max = 0.5)]
    pub surface_resistance: f64,
    /// Highest surface humidity
    /// 1 against condensation, 0.8 against mould.
    #[column(unit = "fraction", default = 1, min = 0.5, max = 1)]
    pub max_surface_humidity: f64,
    /// U-value
    /// Of the roof or wall to be checked.
    #[column(unit = "W/(m2 K)", above = 0)]
    pub u_value: Option<f64>,
    /// Resistance of the lead
    /// Both wires of a resistance sensor's extension lead.
    #[column(unit = "ohm", min = 0, folded)]
    pub cable_resistance: Option<f64>,
    /// Slope of the sensor
    /// The change of its resistance with temperature.
    #[column(unit = "ohm/K", folded)]
    pub sensor_slope: Option<f64>,
    /// Resolution of the instrument
    #[column(unit = "K", default = 0.1, above = 0, folded, needs = "cable_resistance")]
    pub resolution: f64,
}

/// Humid hall readings
/// At least one for each hall.
#[derive(Table)]
#[table(key = "humid_hall_readings", workbook_only)]
pub struct Reading {
    /// Hall
    #[column(parent = "humid_hall")]
    pub hall: String,
    /// Zone
    /// Any name, such as working zone or under the roof.
    pub zone: String,
    /// Air temperature
    #[column(unit = "degC", max = 80)]
    pub air_temp: f64,
    /// Relative humidity
    #[column(unit = "fraction", min = 0.01, max = 1)]
    pub relative_humidity: f64,
}

/// Humid hall results
#[derive(Table)]
#[table(key = "humid_hall_results")]
pub struct HallResult {
    /// Hall
    #[column(key, parent = "humid_hall")]
    pub id: String,
    /// Governing zone
    pub governing_zone: String,
    /// Highest U-value
    #[column(unit = "W/(m2 K)", decimals = 2, formula = "MIN({humid_hall_zones.max_u_value where hall = @id})")]
    pub max_u_value: f64,
    /// U-value is low enough
    #[column(weight = Safety)]
    pub u_value_ok: Option<Check>,
    /// Error from the lead
    #[column(unit = "K", decimals = 3)]
    pub cable_error: Option<f64>,
    /// Lead's error is negligible
    #[column(weight = Limit)]
    pub cable_ok: Option<Check>,
}

/// Humid hall zones
#[derive(Table)]
#[table(key = "humid_hall_zones")]
pub struct ZoneResult {
    /// Hall
    #[column(key, parent = "humid_hall")]
    pub hall: String,
    /// Zone
    #[column(key)]
    pub zone: String,
    /// Readings
    pub count: usize,
    /// Mean temperature
    #[column(unit = "degC", decimals = 1, detail)]
    pub mean_air_temp: f64,
    /// Design temperature
    #[column(unit = "degC", decimals = 1)]
    pub design_air_temp: f64,
    /// Mean humidity
    #[column(unit = "fraction", decimals = 2, detail)]
    pub mean_humidity: f64,
    /// Design humidity
    #[column(unit = "fraction", decimals = 2)]
    pub design_humidity: f64,
    /// Design vapour pressure
    #[column(unit = "Pa", decimals = 0)]
    pub design_vapour_pressure: f64,
    /// Quantile of vapour pressure
    /// Over the readings themselves, whose extremes seldom coincide.
    #[column(unit = "Pa", decimals = 0, detail)]
    pub measured_vapour_pressure: f64,
    /// Dew point
    #[column(unit = "degC", decimals = 1)]
    pub design_dew_point: f64,
    /// Lowest surface temperature
    #[column(unit = "degC", decimals = 1)]
    pub min_surface_temp: f64,
    /// Highest U-value
    /// At 0 no insulation is enough: dry the air or warm the surface.
    #[column(unit = "W/(m2 K)", decimals = 2)]
    pub max_u_value: f64,
    /// Share too damp
    /// Of the readings, at the typed U-value.
    #[column(unit = "fraction", decimals = 2)]
    pub share_wet: Option<f64>,
}
