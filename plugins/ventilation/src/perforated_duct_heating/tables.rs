use heatsheet_plugin::prelude::*;

/// Perforated ducts
/// One row for each duct of constant section with a closed end.
#[derive(Table)]
#[table(key = "perforated_duct_heating")]
pub struct Duct {
    /// Id
    #[column(key)]
    pub id: String,
    /// Heat output
    /// Of this duct.
    #[column(unit = "W", above = 0)]
    pub heat_output: f64,
    /// Length
    #[column(unit = "m", above = 0)]
    pub length: f64,
    /// Diameter
    #[column(unit = "mm", min = 50, max = 1200)]
    pub diameter: f64,
    /// Supply temperature
    /// At the inlet; usually 40 to 60 °C.
    #[column(unit = "degC", max = 90)]
    pub supply_temp: f64,
    /// Room temperature
    #[column(unit = "degC", min = -10, max = 40)]
    pub room_temp: f64,
    /// Hole diameter
    #[column(unit = "mm", default = 40, above = 0, usual_min = 1)]
    pub hole_diameter: f64,
    /// Discharge coefficient
    /// 0.62 for a sharp-edged hole.
    #[column(default = 0.62, min = 0.4, max = 1, folded)]
    pub discharge_coefficient: f64,
    /// U-value of the wall
    /// At the inlet. Blank: that of polyethylene film 0.1 to 0.2 mm thick.
    #[column(unit = "W/(m2 K)", above = 0, folded)]
    pub wall_u_value: Option<f64>,
}

/// Perforated duct results
#[derive(Table)]
#[table(key = "perforated_duct_heating_results")]
pub struct DuctResult {
    /// Duct
    #[column(key, parent = "perforated_duct_heating")]
    pub id: String,
    /// Air flow
    #[column(unit = "kg/s", decimals = 3)]
    pub air_flow: f64,
    /// Speed at the inlet
    #[column(unit = "m/s", decimals = 1)]
    pub inlet_velocity: f64,
    /// U-value of the wall
    #[column(unit = "W/(m2 K)", decimals = 2)]
    pub wall_u_value: f64,
    /// Cooling number
    #[column(decimals = 3)]
    pub cooling_number: f64,
    /// Friction term
    #[column(decimals = 3)]
    pub friction_term: f64,
    /// Even output is possible
    #[column(weight = Essential)]
    pub feasible: Check,
    /// Outflow, end over start
    #[column(decimals = 2)]
    pub outflow_ratio: Option<f64>,
    /// Relative hole area
    /// All holes over the duct’s section.
    #[column(decimals = 2)]
    pub relative_hole_area: Option<f64>,
    /// Hole area
    #[column(unit = "m2", decimals = 3)]
    pub hole_area: Option<f64>,
    /// Holes
    pub hole_count: Option<u32>,
    /// Holes in a metre
    #[column(unit = "1/m", decimals = 1)]
    pub holes_per_length: Option<f64>,
    /// Speed in the first hole
    #[column(unit = "m/s", decimals = 1)]
    pub first_hole_velocity: Option<f64>,
    /// Speed in the last hole
    #[column(unit = "m/s", decimals = 1)]
    pub last_hole_velocity: Option<f64>,
    /// Static pressure at the inlet
    #[column(unit = "Pa", decimals = 0)]
    pub inlet_static_pressure: Option<f64>,
    /// Total pressure at the inlet
    #[column(unit = "Pa", decimals = 0)]
    pub inlet_total_pressure: Option<f64>,
    /// Air at the end
    /// At 90 % of the length.
    #[column(unit = "degC", decimals = 1)]
    pub end_air_temp: Option<f64>,
    /// Closure of the flow
    /// 1 if the fitted outflow adds up to the inflow.
    #[column(decimals = 3, detail)]
    pub flow_closure: Option<f64>,
    /// Within the method’s range
    pub in_range: bool,
}

/// Along the perforated ducts
#[derive(Table)]
#[table(key = "perforated_duct_heating_series", workbook_only)]
pub struct Station {
    /// Duct
    #[column(parent = "perforated_duct_heating")]
    pub id: String,
    /// Step
    pub step: u32,
    /// Distance from the inlet
    #[column(unit = "m", decimals = 1)]
    pub distance: f64,
    /// Air temperature
    #[column(unit = "degC", decimals = 1)]
    pub air_temp: f64,
    /// Outflow
    #[column(unit = "kg/(s m)", decimals = 4)]
    pub outflow: f64,
    /// Heat in the jets
    #[column(unit = "W/m", decimals = 0)]
    pub jet_heat: f64,
    /// Heat through the wall
    #[column(unit = "W/m", decimals = 0)]
    pub wall_heat: f64,
}
