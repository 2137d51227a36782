use heatsheet_plugin::prelude::*;

#[derive(Choice, Clone, Copy, PartialEq)]
pub enum PanelConvectionLaw {
    /// Mikheyev
    Mikheyev,
    /// Brož
    Broz,
    /// Nusselt
    Nusselt,
}

#[derive(Choice, Clone, Copy, PartialEq)]
pub enum MeasuredFace {
    /// active
    Active,
    /// top
    Top,
    /// left
    Left,
    /// right
    Right,
    /// front
    Front,
    /// back
    Back,
}

/// Panel efficiency
/// One row for each series of measurements.
#[derive(Table)]
#[table(key = "panel_efficiency")]
pub struct Panel {
    /// Id
    #[column(key)]
    pub id: String,
    /// Electric input
    /// As measured.
    #[column(unit = "W", above = 0, usual_min = 10)]
    pub power: f64,
    /// Length
    /// Of the active face.
    #[column(unit = "m", above = 0, usual_max = 20)]
    pub length: f64,
    /// Width
    #[column(unit = "m", above = 0, usual_max = 20)]
    pub width: f64,
    /// Depth
    /// The height of the edges.
    #[column(unit = "m", above = 0, usual_max = 1)]
    pub depth: f64,
    /// Air temperature
    #[column(unit = "degC", default = 20, min = -30, max = 50)]
    pub air_temp: f64,
    /// Surrounding surfaces
    /// The temperature of what the panel sees. Blank: that of the air.
    #[column(unit = "degC", min = -30, max = 50)]
    pub surround_temp: Option<f64>,
    /// Convection law
    /// The one behind the main result.
    #[column(default = PanelConvectionLaw::Mikheyev)]
    pub correlation: PanelConvectionLaw,
    /// Emissivity
    /// Of the active face.
    #[column(unit = "fraction", default = 0.95, min = 0.05, max = 1)]
    pub emissivity: f64,
    /// Emissivity of the casing
    /// Of the other five faces. Blank: that of the active face.
    #[column(unit = "fraction", min = 0, max = 1)]
    pub casing_emissivity: Option<f64>,
    /// Error of the coefficients
    #[column(unit = "fraction", default = 0.1, min = 0, max = 0.5, folded)]
    pub coefficient_error: f64,
    /// Error of a surface reading
    /// As a share of the reading in °C.
    #[column(unit = "fraction", default = 0.04, min = 0, max = 0.5, folded)]
    pub surface_temp_error: f64,
    /// Error of the air reading
    /// As a share of the reading in °C.
    #[column(unit = "fraction", default = 0.04, min = 0, max = 0.5, folded)]
    pub air_temp_error: f64,
    /// Error of each dimension
    #[column(unit = "fraction", default = 0.01, min = 0, max = 0.5, folded)]
    pub length_error: f64,
    /// Error of the input
    #[column(unit = "fraction", default = 0.02, min = 0, max = 0.5, folded)]
    pub power_error: f64,
    /// Error of the emissivity
    /// Absolute, of the value set on the pyrometer.
    #[column(default = 0, min = 0, max = 0.5, folded)]
    pub emissivity_error: f64,
    /// Pyrometer wavelength
    /// The middle of its band.
    #[column(unit = "µm", default = 10, min = 1, max = 20, folded, needs = "emissivity_error")]
    pub pyrometer_wavelength: f64,
}

/// Panel readings
/// Any number for each face, such as nine on a large face and three on an edge.
#[derive(Table)]
#[table(key = "panel_readings")]
pub struct Reading {
    /// Panel
    #[column(parent = "panel_efficiency")]
    pub panel: String,
    /// Face
    /// Left, right, front and back are the edges.
    pub face: MeasuredFace,
    /// Temperature
    #[column(unit = "degC", min = -30, max = 1000)]
    pub temp: f64,
}
