use heatsheet_plugin::prelude::*;

use super::tables::MeasuredFace;

/// Panel efficiency results
#[derive(Table)]
#[table(key = "panel_efficiency_results")]
pub struct PanelResult {
    /// Panel
    #[column(key, parent = "panel_efficiency")]
    pub id: String,
    /// Temperature of the active face
    #[column(unit = "degC", decimals = 1)]
    pub active_temp: f64,
    /// Convective loss
    #[column(unit = "W", decimals = 1, formula = "SUM({panel_face_results.convective_loss where panel = @id})")]
    pub convective_loss: f64,
    /// Radiant efficiency
    /// The share of the input that is not lost by convection; it counts all six faces.
    #[column(unit = "fraction", decimals = 3)]
    pub radiant_efficiency: f64,
    /// Efficiency by Mikheyev
    #[column(unit = "fraction", decimals = 3, detail)]
    pub efficiency_mikheyev: f64,
    /// Efficiency by Brož
    #[column(unit = "fraction", decimals = 3, detail)]
    pub efficiency_broz: f64,
    /// Efficiency by Nusselt
    #[column(unit = "fraction", decimals = 3, detail)]
    pub efficiency_nusselt: f64,
    /// Lowest loss
    #[column(unit = "W", decimals = 1, detail)]
    pub loss_low: f64,
    /// Highest loss
    #[column(unit = "W", decimals = 1, detail)]
    pub loss_high: f64,
    /// Lowest efficiency
    /// With all temperature errors at their worst.
    #[column(unit = "fraction", decimals = 3)]
    pub efficiency_low: f64,
    /// Highest efficiency
    #[column(unit = "fraction", decimals = 3)]
    pub efficiency_high: f64,
    /// Uncertainty of the efficiency
    /// Absolute: 0.05 is five points.
    #[column(unit = "fraction", decimals = 3)]
    pub efficiency_uncertainty: f64,
    /// Combined error of the inputs
    #[column(unit = "fraction", decimals = 3, detail)]
    pub combined_input_error: f64,
    /// Temperature error from emissivity
    #[column(unit = "K", decimals = 1, detail)]
    pub emissivity_temp_error: f64,
    /// Radiation of the active face
    #[column(unit = "W", decimals = 1)]
    pub active_output: f64,
    /// Downward radiant share
    /// What goes down into the room: the figure for a heater catalogue.
    #[column(unit = "fraction", decimals = 3)]
    pub active_efficiency: f64,
    /// Radiation of all faces
    #[column(unit = "W", decimals = 1, formula = "SUM({panel_face_results.radiant_output where panel = @id})")]
    pub total_radiation: f64,
    /// Output over input
    #[column(decimals = 2)]
    pub balance_ratio: f64,
    /// Balance closes within 15 %
    #[column(weight = Limit)]
    pub balance_ok: Check,
    /// Peak wavelength
    #[column(unit = "µm", decimals = 1, detail)]
    pub peak_wavelength: f64,
}

/// Panel faces
#[derive(Table)]
#[table(key = "panel_face_results")]
pub struct FaceResult {
    /// Panel
    #[column(key, parent = "panel_efficiency")]
    pub panel: String,
    /// Face
    #[column(key)]
    pub face: MeasuredFace,
    /// Area
    #[column(unit = "m2", decimals = 3)]
    pub area: f64,
    /// Mean temperature
    #[column(unit = "degC", decimals = 1)]
    pub mean_temp: f64,
    /// Grashof number
    #[column(decimals = 0, detail)]
    pub grashof: f64,
    /// Nusselt number
    #[column(decimals = 1, detail)]
    pub nusselt: f64,
    /// Convection coefficient
    #[column(unit = "W/(m2 K)", decimals = 2)]
    pub convection_coefficient: f64,
    /// Convection
    #[column(unit = "W", decimals = 1)]
    pub convective_loss: f64,
    /// Radiation
    #[column(unit = "W", decimals = 1)]
    pub radiant_output: f64,
}
