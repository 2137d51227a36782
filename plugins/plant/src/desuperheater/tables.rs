use heatsheet_plugin::prelude::*;

/// Desuperheaters
/// One row for each steam cooler, or for each of its operating points. Pressures are absolute.
#[derive(Table)]
#[table(key = "desuperheater")]
pub struct Cooler {
    /// Id
    #[column(key)]
    pub id: String,
    /// Steam flow
    /// At the inlet. 1 t/h is 0.278 kg/s.
    #[column(unit = "kg/s", above = 0)]
    pub steam_flow: f64,
    /// Inlet pressure
    /// Absolute. 1 bar is 100 000 Pa.
    #[column(unit = "Pa", min = 1e4, max = 1e7)]
    pub inlet_pressure: f64,
    /// Inlet temperature
    /// At or above saturation.
    #[column(unit = "degC", max = 600)]
    pub inlet_temp: f64,
    /// Outlet pressure
    /// Absolute, after a reducing valve. Blank: the inlet pressure.
    #[column(unit = "Pa", min = 1e4, max = 1e7)]
    pub outlet_pressure: Option<f64>,
    /// Outlet temperature
    /// The one that is wanted; best 5 K or more above saturation.
    #[column(unit = "degC", max = 800)]
    pub outlet_temp: f64,
    /// Water temperature
    /// Of the spray water.
    #[column(unit = "degC", min = 1, max = 250)]
    pub water_temp: f64,
    /// Pipe bore
    /// Inner diameter downstream of the spray.
    #[column(unit = "mm", above = 0, usual_min = 10)]
    pub pipe_inner_diameter: f64,
    /// Injection pressure drop
    /// Across the spray holes, at this flow.
    #[column(unit = "Pa", default = 400_000, min = 1e4, max = 5e6)]
    pub injection_pressure_drop: f64,
    /// Relative velocity
    /// Of the steam against the water, where they meet.
    #[column(unit = "m/s", default = 150, min = 20, max = 500)]
    pub relative_velocity: f64,
    /// Hole diameter
    #[column(unit = "mm", default = 1, min = 0.3, max = 5)]
    pub hole_diameter: f64,
    /// Measured water flow
    /// In a running plant, to find whether all the water evaporates.
    #[column(unit = "kg/s", above = 0)]
    pub measured_water_flow: Option<f64>,
    /// Discharge coefficient
    /// Of the holes; 0.62 for a sharp edge.
    #[column(default = 0.62, min = 0.5, max = 1, folded)]
    pub discharge_coefficient: f64,
    /// Heat loss
    /// Of the pipe between the spray and the sensor.
    #[column(unit = "W", default = 0, min = 0, folded)]
    pub heat_loss: f64,
}

/// Desuperheater results
#[derive(Table)]
#[table(key = "desuperheater_results")]
pub struct CoolerResult {
    /// Cooler
    #[column(key, parent = "desuperheater")]
    pub id: String,
    /// Spray water flow
    #[column(unit = "kg/s", decimals = 4)]
    pub water_flow: f64,
    /// Outlet steam flow
    #[column(unit = "kg/s", decimals = 3)]
    pub outlet_flow: f64,
    /// Water to steam ratio
    #[column(decimals = 3)]
    pub water_ratio: f64,
    /// Saturation temperature
    /// At the outlet.
    #[column(unit = "degC", decimals = 1)]
    pub saturation_temp: f64,
    /// Outlet superheat
    #[column(unit = "K", decimals = 1)]
    pub outlet_superheat: f64,
    /// Inlet enthalpy
    #[column(unit = "kJ/kg", decimals = 1)]
    pub inlet_enthalpy: f64,
    /// Outlet enthalpy
    #[column(unit = "kJ/kg", decimals = 1)]
    pub outlet_enthalpy: f64,
    /// Water enthalpy
    #[column(unit = "kJ/kg", decimals = 1)]
    pub water_enthalpy: f64,
    /// Spray holes
    #[column(decimals = 0)]
    pub hole_count: f64,
    /// Largest drop
    #[column(unit = "mm", decimals = 3)]
    pub max_drop_diameter: f64,
    /// Evaporation time
    #[column(unit = "s", decimals = 4, detail)]
    pub evaporation_time: f64,
    /// Velocity in the pipe
    #[column(unit = "m/s", decimals = 1)]
    pub pipe_velocity: f64,
    /// Travel of the largest drop
    #[column(unit = "m", decimals = 2, formula = "{pipe_velocity}*{evaporation_time}")]
    pub drop_travel: f64,
    /// Least distance to the sensor
    #[column(unit = "m", decimals = 1)]
    pub sensor_distance: f64,
    /// Evaporation coefficient ψ
    /// 1: all the water evaporates. Above 1, water is left over; below 1, heat is lost.
    #[column(decimals = 3)]
    pub evaporation_coefficient: Option<f64>,
    /// Water left over
    /// Negative if less water was measured than the balance needs.
    #[column(unit = "kg/s", decimals = 4)]
    pub unevaporated_flow: Option<f64>,
    /// Steam is fast enough to atomise
    #[column(weight = Limit)]
    pub velocity_ok: Check,
    /// Injection pressure is enough
    #[column(weight = Limit)]
    pub pressure_drop_ok: Check,
    /// Drops are at most 0.1 mm
    #[column(weight = Safety)]
    pub drop_size_ok: Check,
}
