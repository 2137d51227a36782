use heatsheet_plugin::prelude::*;

/// Air exchange through walls
/// One row for each building and weather.
#[derive(Table)]
#[table(key = "envelope_air_exchange")]
pub struct Hall {
    /// Id
    #[column(key)]
    pub id: String,
    /// Length
    /// Inside, of the wall that faces the wind.
    #[column(unit = "m", above = 0)]
    pub length: f64,
    /// Width
    /// Inside, along the wind.
    #[column(unit = "m", above = 0)]
    pub width: f64,
    /// Height
    /// Inside.
    #[column(unit = "m", above = 0)]
    pub height: f64,
    /// Wall thickness
    /// Affects only how fast the flow settles.
    #[column(unit = "mm", above = 0, usual_min = 1)]
    pub wall_thickness: f64,
    /// Flow resistance of the walls
    /// 3600 times a test pressure in Pa, divided by the leakage in m³/(h·m²): 7200 for 5 m³/(h·m²) at 10 Pa.
    #[column(unit = "Pa s/m", above = 0)]
    pub wall_flow_resistance: f64,
    /// Indoor temperature
    #[column(unit = "degC", min = -50, max = 60)]
    pub indoor_temp: f64,
    /// Outdoor temperature
    #[column(unit = "degC", min = -50, max = 60)]
    pub outdoor_temp: f64,
    /// Wind speed
    /// At the building.
    #[column(unit = "m/s", default = 0, min = 0, max = 40)]
    pub wind_speed: f64,
    /// Windward coefficient
    /// Of wind pressure.
    #[column(default = 0.8, min = -2, max = 2, needs = "wind_speed", folded)]
    pub windward_coefficient: f64,
    /// Leeward coefficient
    /// Of wind pressure.
    #[column(default = -0.5, min = -2, max = 2, needs = "wind_speed", folded)]
    pub leeward_coefficient: f64,
    /// Side coefficient
    /// Of wind pressure, on both side walls.
    #[column(default = -0.7, min = -2, max = 2, needs = "wind_speed", folded)]
    pub side_coefficient: f64,
}

/// Air exchange results
#[derive(Table)]
#[table(key = "envelope_air_exchange_results")]
pub struct Exchange {
    /// Case
    #[column(key, parent = "envelope_air_exchange")]
    pub id: String,
    /// Stack pressure
    /// Negative if it is colder indoors.
    #[column(unit = "Pa/m", decimals = 2)]
    pub stack_gradient: f64,
    /// Response rate
    #[column(unit = "1/s", detail)]
    pub response_rate: f64,
    /// Settling time
    /// To 95 % of the steady flow.
    #[column(unit = "s", detail)]
    pub settling_time: f64,
    /// Speed through the walls
    /// The mean, from stack effect alone.
    #[column(unit = "m/s", detail)]
    pub wall_velocity: f64,
    /// Vertical speed
    /// The mean at mid-height, from stack effect alone.
    #[column(unit = "m/s", detail)]
    pub vertical_velocity: f64,
    /// Inflow without wind
    #[column(unit = "m3/s", decimals = 3)]
    pub stack_air_flow: f64,
    /// Indoor pressure from wind
    #[column(unit = "Pa", decimals = 1)]
    pub indoor_wind_pressure: f64,
    /// Inflow with wind
    #[column(unit = "m3/s", decimals = 3)]
    pub air_flow: f64,
    /// Air change
    #[column(unit = "1/h", decimals = 2)]
    pub air_change_rate: f64,
    /// Heat loss
    /// Negative is a gain.
    #[column(unit = "W", decimals = 0)]
    pub heat_loss: f64,
    /// Within the method’s range
    pub in_range: bool,
}
