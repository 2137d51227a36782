use heatsheet_plugin::prelude::*;

#[derive(Choice, Clone, Copy, PartialEq)]
pub enum MainDriver {
    /// weather
    Weather,
    /// heating
    Heating,
}

#[derive(Choice, Clone, Copy, PartialEq)]
pub enum SurveyQuantity {
    /// air temperature
    AirTemp,
    /// operative temperature
    OperativeTemp,
    /// PMV
    Pmv,
}

#[derive(Choice, Clone, Copy, PartialEq)]
pub enum SurveyDirection {
    /// vertical
    Vertical,
    /// horizontal
    Horizontal,
}

/// Room survey results
#[derive(Table)]
#[table(key = "room_survey_results")]
pub struct SurveyResult {
    /// Survey
    #[column(key, parent = "room_survey")]
    pub id: String,
    /// Mean surface temperature
    #[column(unit = "degC", decimals = 1)]
    pub mean_surface_temp: Option<f64>,
    /// Mean air temperature
    /// At the reference point.
    #[column(unit = "degC", decimals = 1)]
    pub mean_air_temp: f64,
    /// Mean operative temperature
    #[column(unit = "degC", decimals = 1)]
    pub mean_operative_temp: Option<f64>,
    /// Sum temperature
    #[column(unit = "degC", decimals = 1)]
    pub sum_temp: Option<f64>,
    /// Largest vertical difference
    #[column(unit = "K", decimals = 2)]
    pub max_vertical_difference: Option<f64>,
    /// Largest horizontal difference
    #[column(unit = "K", decimals = 2)]
    pub max_horizontal_difference: Option<f64>,
    /// Air temperature is uniform
    #[column(weight = Comfort)]
    pub uniform: Option<Check>,
    /// Surfaces are warm enough
    #[column(weight = Comfort)]
    pub surfaces_ok: Option<Check>,
    /// The room mostly follows
    /// Under good control it follows neither closely.
    pub main_driver: Option<MainDriver>,
}

/// Room survey points
#[derive(Table)]
#[table(key = "room_survey_points")]
pub struct PointResult {
    /// Survey
    #[column(key, parent = "room_survey")]
    pub survey: String,
    /// Station
    #[column(key)]
    pub station: String,
    /// Height
    #[column(key, unit = "m", decimals = 2)]
    pub height: f64,
    /// Readings
    pub count: usize,
    /// Air
    #[column(unit = "degC", decimals = 1)]
    pub mean_air_temp: f64,
    /// Operative
    #[column(unit = "degC", decimals = 1)]
    pub mean_operative_temp: Option<f64>,
    /// Mean PMV
    #[column(decimals = 2)]
    pub mean_pmv: Option<f64>,
    /// Deviation of air temperature
    #[column(unit = "K", decimals = 2, detail)]
    pub air_temp_deviation: Option<f64>,
    /// Deviation of operative temperature
    #[column(unit = "K", decimals = 2, detail)]
    pub operative_temp_deviation: Option<f64>,
    /// Deviation of PMV
    #[column(decimals = 2, detail)]
    pub pmv_deviation: Option<f64>,
    /// Too cold
    #[column(unit = "fraction", decimals = 2)]
    pub share_too_cold: Option<f64>,
    /// Too warm
    #[column(unit = "fraction", decimals = 2)]
    pub share_too_warm: Option<f64>,
    /// r, PMV and air
    #[column(decimals = 2, detail)]
    pub pmv_air_correlation: Option<f64>,
    /// r, PMV and globe
    #[column(decimals = 2, detail)]
    pub pmv_globe_correlation: Option<f64>,
    /// r, PMV and operative
    #[column(decimals = 2, detail)]
    pub pmv_operative_correlation: Option<f64>,
    /// r, air and weather
    #[column(decimals = 2)]
    pub air_outdoor_correlation: Option<f64>,
    /// r, operative and weather
    #[column(decimals = 2, detail)]
    pub operative_outdoor_correlation: Option<f64>,
    /// r, air and heating
    #[column(decimals = 2)]
    pub air_heating_correlation: Option<f64>,
    /// r, operative and heating
    #[column(decimals = 2, detail)]
    pub operative_heating_correlation: Option<f64>,
}

/// Room survey comparisons
#[derive(Table)]
#[table(key = "room_survey_regressions")]
pub struct Comparison {
    /// Survey
    #[column(parent = "room_survey")]
    pub survey: String,
    /// Quantity
    pub quantity: SurveyQuantity,
    /// Direction
    pub direction: SurveyDirection,
    /// Station
    pub station: String,
    /// Height
    #[column(unit = "m", decimals = 2)]
    pub height: f64,
    /// Pairs
    #[column(detail)]
    pub count: usize,
    /// Slope
    #[column(decimals = 2)]
    pub slope: Option<f64>,
    /// Correlation
    #[column(decimals = 2)]
    pub correlation: Option<f64>,
    /// Intercept
    /// In the quantity's unit.
    #[column(decimals = 2, detail)]
    pub intercept: Option<f64>,
    /// Mean difference
    /// The point less its base, in the quantity's unit.
    #[column(decimals = 2)]
    pub mean_difference: f64,
    /// Significant
    pub significant: Option<bool>,
}

/// Room survey surface checks
#[derive(Table)]
#[table(key = "room_survey_surface_checks")]
pub struct SurfaceCheck {
    /// Survey
    #[column(key, parent = "room_survey")]
    pub survey: String,
    /// Surface
    #[column(key)]
    pub id: String,
    /// Limit
    #[column(unit = "degC", decimals = 1)]
    pub limit: Option<f64>,
    /// Margin
    #[column(unit = "K", decimals = 1)]
    pub margin: Option<f64>,
    /// Warm enough
    #[column(weight = Comfort)]
    pub ok: Option<Check>,
}
