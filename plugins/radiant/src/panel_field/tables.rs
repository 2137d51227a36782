use heatsheet_plugin::prelude::*;

/// Panel field
/// One row for each measurement under a panel.
#[derive(Table)]
#[table(key = "panel_field")]
pub struct Field {
    /// Id
    #[column(key)]
    pub id: String,
    /// Panel centre x
    /// In the coordinates of the grid.
    #[column(unit = "m", min = -100, max = 100)]
    pub x: f64,
    /// Panel centre y
    #[column(unit = "m", min = -100, max = 100)]
    pub y: f64,
    /// Distance
    /// Between the panel and the plane.
    #[column(unit = "m", min = 0.05, max = 30)]
    pub distance: f64,
    /// Length
    /// Of the panel, along x.
    #[column(unit = "m", above = 0, usual_max = 100)]
    pub length: f64,
    /// Width
    /// Of the panel, along y.
    #[column(unit = "m", above = 0, usual_max = 100)]
    pub width: f64,
    /// Panel temperature
    /// The mean of its active face.
    #[column(unit = "degC", min = -30, max = 1000)]
    pub surface_temp: f64,
    /// Emissivity of the panel
    #[column(unit = "fraction", default = 0.95, min = 0.05, max = 1)]
    pub emissivity: f64,
    /// Emissivity of the sample
    #[column(unit = "fraction", default = 1, min = 0.05, max = 1)]
    pub target_emissivity: f64,
    /// Cell size
    /// The side of the square that one reading stands for.
    #[column(unit = "m", default = 0.3, min = 0.01, max = 10)]
    pub cell_size: f64,
}

/// Panel field points
/// The readings on the plane, in any arrangement.
#[derive(Table)]
#[table(key = "panel_field_points", workbook_only)]
pub struct Sample {
    /// Measurement
    #[column(parent = "panel_field")]
    pub field: String,
    /// x
    /// The centre of the cell.
    #[column(unit = "m", min = -100, max = 100)]
    pub x: f64,
    /// y
    #[column(unit = "m", min = -100, max = 100)]
    pub y: f64,
    /// Temperature
    #[column(unit = "degC", min = -50)]
    pub temp: f64,
}

/// Panel field results
#[derive(Table)]
#[table(key = "panel_field_results")]
pub struct FieldResult {
    /// Measurement
    #[column(key, parent = "panel_field")]
    pub id: String,
    /// Area of the grid
    #[column(unit = "m2", decimals = 2)]
    pub grid_area: f64,
    /// Mean temperature
    #[column(unit = "degC", decimals = 1)]
    pub mean_temp: f64,
    /// Net power
    #[column(unit = "W", decimals = 1, formula = "SUM({panel_field_cells.power where field = @id})")]
    pub total_power: f64,
    /// Net power, point formula
    #[column(unit = "W", decimals = 1, formula = "SUM({panel_field_cells.point_power where field = @id})")]
    pub point_total_power: f64,
    /// Mean intensity
    #[column(unit = "W/m2", decimals = 1, formula = "{total_power}/{grid_area}")]
    pub mean_intensity: f64,
    /// Mean intensity, point formula
    #[column(unit = "W/m2", decimals = 1, detail, formula = "{point_total_power}/{grid_area}")]
    pub point_mean_intensity: f64,
    /// Error of the point formula
    #[column(unit = "fraction", decimals = 3)]
    pub point_error: Option<f64>,
    /// Peak intensity
    /// Straight beneath the panel's centre.
    #[column(unit = "W/m2", decimals = 1)]
    pub peak_intensity: f64,
    /// Peak intensity, point formula
    #[column(unit = "W/m2", decimals = 1, detail)]
    pub point_peak_intensity: f64,
    /// Share that strikes the grid
    /// Of the active face's radiation.
    #[column(unit = "fraction", decimals = 3)]
    pub intercepted_fraction: f64,
    /// No cells overlap
    #[column(weight = Limit)]
    pub grid_ok: Check,
}

/// Panel field cells
#[derive(Table)]
#[table(key = "panel_field_cells", workbook_only)]
pub struct Cell {
    /// Measurement
    #[column(parent = "panel_field")]
    pub field: String,
    /// x
    #[column(unit = "m", decimals = 2)]
    pub x: f64,
    /// y
    #[column(unit = "m", decimals = 2)]
    pub y: f64,
    /// Temperature
    #[column(unit = "degC", decimals = 1)]
    pub temp: f64,
    /// View factor
    #[column(decimals = 5)]
    pub view_factor: f64,
    /// Net intensity
    #[column(unit = "W/m2", decimals = 1)]
    pub intensity: f64,
    /// Net power
    #[column(unit = "W", decimals = 3)]
    pub power: f64,
    /// Net power, point formula
    #[column(unit = "W", decimals = 3)]
    pub point_power: f64,
}
