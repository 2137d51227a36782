use heatsheet_plugin::prelude::*;

/// Electric air heaters
/// One row for each heater. Type either its power or its air flow.
#[derive(Table)]
#[table(key = "electric_air_heater")]
pub struct Heater {
    /// Id
    #[column(key)]
    pub id: String,
    /// Power
    /// Blank: from the air flow.
    #[column(unit = "W", above = 0, usual_min = 100)]
    pub power: Option<f64>,
    /// Air flow
    /// Blank: from the power.
    #[column(unit = "kg/s", above = 0, usual_max = 100)]
    pub air_flow: Option<f64>,
    /// Inlet temperature
    #[column(unit = "degC", min = -50, max = 200)]
    pub inlet_temp: f64,
    /// Outlet temperature
    #[column(unit = "degC", max = 300)]
    pub outlet_temp: f64,
    /// Heated length
    /// Of one element.
    #[column(unit = "m", above = 0, usual_max = 10)]
    pub active_length: f64,
    /// Cold end
    /// The unheated length at each end.
    #[column(unit = "m", default = 0.05, min = 0, usual_max = 2)]
    pub passive_length: f64,
    /// Tube diameter
    #[column(unit = "mm", default = 12.5, min = 4, max = 30, overridden_by = "finned_area")]
    pub tube_diameter: f64,
    /// Air speed
    /// In the free area; best from 5 to 12 m/s.
    #[column(unit = "m/s", default = 8, min = 1, max = 25)]
    pub air_velocity: f64,
    /// Design sheath temperature
    /// In the inlet air; usually 200 to 250 °C.
    #[column(unit = "degC", default = 200, max = 700, overridden_by = "surface_load")]
    pub surface_temp: f64,
    /// Highest sheath temperature
    #[column(unit = "degC", default = 250, above = 0)]
    pub max_surface_temp: f64,
    /// Phases
    /// 1 or 3. The number of elements is a multiple of it.
    #[column(default = 3, min = 1, max = 3)]
    pub phases: u32,
    /// Voltage
    /// Across one element.
    #[column(unit = "V", default = 230, above = 0)]
    pub voltage: f64,
    /// Maker’s surface load
    /// Replaces the design sheath temperature. At 3 to 5 m/s: smooth 11 000 for 160 °C, 24 400 for 315 °C, 30 000 for 385 °C; finned 2360 for 110 °C, 5000 for 300 °C.
    #[column(unit = "W/m2", above = 0, usual_min = 100)]
    pub surface_load: Option<f64>,
    /// Finned surface
    /// Of a metre of finned element, such as 0.33. It needs the maker’s surface load.
    #[column(unit = "m2/m", above = 0, folded)]
    pub finned_area: Option<f64>,
    /// Radiation factor
    /// Usually 1.15 to 1.2.
    #[column(default = 1.15, min = 1, max = 1.5, folded)]
    pub radiation_factor: f64,
    /// Angle factor
    /// 1 for flow square to the tubes, 0.57 at 20°.
    #[column(default = 1, min = 0.57, max = 1, folded)]
    pub angle_factor: f64,
}

/// Electric air heater results
#[derive(Table)]
#[table(key = "electric_air_heater_results")]
pub struct HeaterResult {
    /// Heater
    #[column(key, parent = "electric_air_heater")]
    pub id: String,
    /// Power
    #[column(unit = "W", decimals = 0)]
    pub power: f64,
    /// Air flow
    #[column(unit = "kg/s", decimals = 3)]
    pub air_flow: f64,
    /// Reynolds number
    #[column(decimals = 0, detail)]
    pub reynolds: Option<f64>,
    /// Convection coefficient
    #[column(unit = "W/(m2 K)", decimals = 1, detail)]
    pub convection_coefficient: Option<f64>,
    /// Design surface load
    #[column(unit = "W/m2", decimals = 0)]
    pub design_surface_load: f64,
    /// Heated length needed
    #[column(unit = "m", decimals = 2)]
    pub total_active_length: f64,
    /// Elements
    pub element_count: u32,
    /// Length of an element
    /// Straightened, with its cold ends.
    #[column(unit = "m", decimals = 2)]
    pub element_length: f64,
    /// Power of an element
    #[column(unit = "W", decimals = 0, formula = "{power}/{element_count}")]
    pub element_power: f64,
    /// Linear load
    #[column(unit = "W/m", decimals = 0, detail)]
    pub linear_load: f64,
    /// Actual surface load
    #[column(unit = "W/m2", decimals = 0)]
    pub actual_surface_load: f64,
    /// Resistance of an element
    /// When hot.
    #[column(unit = "ohm", decimals = 1)]
    pub element_resistance: f64,
    /// Current in a phase
    #[column(unit = "A", decimals = 1)]
    pub phase_current: f64,
    /// Free area
    #[column(unit = "m2", decimals = 3)]
    pub free_area: f64,
    /// Sheath in the first row
    #[column(unit = "degC", decimals = 0)]
    pub first_row_surface_temp: Option<f64>,
    /// Sheath in the last row
    #[column(unit = "degC", decimals = 0)]
    pub last_row_surface_temp: Option<f64>,
    /// Sheath is cool enough
    #[column(weight = Safety)]
    pub surface_temp_ok: Option<Check>,
    /// Air speed is as advised
    pub in_range: bool,
}
