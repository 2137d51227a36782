use heatsheet_plugin::prelude::*;

/// Cabinet climate
/// One row for each cabinet. Fill in the night temperature, the desiccant, or both.
#[derive(Table)]
#[table(key = "cabinet_climate")]
pub struct Cabinet {
    /// Id
    #[column(key)]
    pub id: String,
    /// Air temperature by day
    /// Of the room, and of the cabinet as the night begins.
    #[column(unit = "degC", min = -30, max = 50)]
    pub air_temp: f64,
    /// Relative humidity
    #[column(unit = "fraction", above = 0, max = 1)]
    pub air_humidity: f64,
    /// Air pressure
    #[column(unit = "Pa", default = 101325, min = 60000, max = 110000, folded, needs = "desiccant_mass")]
    pub pressure: f64,
    /// Night temperature
    /// The room's lowest. Type it to check the cooling.
    #[column(unit = "degC", min = -50)]
    pub night_temp: Option<f64>,
    /// U-value of the wall
    #[column(unit = "W/(m2 K)", above = 0)]
    pub u_value: Option<f64>,
    /// Area of the wall
    #[column(unit = "m2", above = 0)]
    pub surface_area: Option<f64>,
    /// Cooling period
    #[column(unit = "h", default = 10, above = 0, needs = "night_temp")]
    pub duration: f64,
    /// Mass of the cabinet
    #[column(unit = "kg", default = 0, min = 0, needs = "night_temp")]
    pub cabinet_mass: f64,
    /// Mass of the contents
    #[column(unit = "kg", default = 0, min = 0, needs = "night_temp")]
    pub contents_mass: f64,
    /// Mass of the buffer
    #[column(unit = "kg", default = 0, min = 0, needs = "night_temp")]
    pub buffer_mass: f64,
    /// Specific heat of the cabinet
    #[column(unit = "J/(kg K)", default = 2720, above = 0, usual_min = 100, folded, needs = "cabinet_mass")]
    pub cabinet_specific_heat: f64,
    /// Specific heat of the contents
    #[column(unit = "J/(kg K)", default = 880, above = 0, usual_min = 100, folded, needs = "contents_mass")]
    pub contents_specific_heat: f64,
    /// Specific heat of the buffer
    /// Brick 880, water 4190.
    #[column(unit = "J/(kg K)", default = 880, above = 0, usual_min = 100, needs = "night_temp")]
    pub buffer_specific_heat: f64,
    /// Mass of the desiccant
    /// Type it for the cartridge's life.
    #[column(unit = "kg", above = 0)]
    pub desiccant_mass: Option<f64>,
    /// Volume of the cabinet
    #[column(unit = "m3", above = 0)]
    pub volume: Option<f64>,
    /// Leakage
    /// The default is one air change a day.
    #[column(unit = "1/h", default = 1.0/24.0, above = 0, decimals = 3, needs = "desiccant_mass")]
    pub air_change_rate: f64,
    /// Target humidity
    /// The one that the desiccant holds.
    #[column(unit = "fraction", default = 0.5, min = 0, max = 1, needs = "desiccant_mass")]
    pub target_humidity: f64,
    /// Capacity of the desiccant
    /// Water taken up before regeneration, at the target humidity.
    #[column(unit = "kg/kg", default = 0.4, above = 0, max = 1, needs = "desiccant_mass")]
    pub desiccant_capacity: f64,
}

/// Cabinet climate results
#[derive(Table, Default)]
#[table(key = "cabinet_climate_results")]
pub struct CabinetResult {
    /// Cabinet
    #[column(key, parent = "cabinet_climate")]
    pub id: String,
    /// Dew point
    #[column(unit = "degC", decimals = 1)]
    pub dew_point: f64,
    /// Mean heat loss
    #[column(unit = "W", decimals = 1)]
    pub heat_loss: Option<f64>,
    /// Heat lost overnight
    #[column(unit = "kWh", decimals = 3, detail)]
    pub lost_energy: Option<f64>,
    /// Fall if gradual
    /// Of the cabinet's temperature, if the room cools gradually.
    #[column(unit = "K", decimals = 2)]
    pub temp_drop: Option<f64>,
    /// Fall if sudden
    #[column(unit = "K", decimals = 2)]
    pub sudden_temp_drop: Option<f64>,
    /// Humidity by morning
    /// After the gradual fall.
    #[column(unit = "fraction", decimals = 2)]
    pub end_humidity: Option<f64>,
    /// Dry after a gradual fall
    #[column(weight = Safety)]
    pub gradual_ok: Option<Check>,
    /// Dry after a sudden fall
    #[column(weight = Safety)]
    pub sudden_ok: Option<Check>,
    /// Buffer needed
    /// In all, for the sudden fall.
    #[column(unit = "kg", decimals = 1)]
    pub required_buffer_mass: Option<f64>,
    /// Moisture removed
    #[column(unit = "kg/kg", decimals = 5, detail)]
    pub moisture_drop: Option<f64>,
    /// Moisture load
    #[column(unit = "kg/h", decimals = 6, detail)]
    pub moisture_load: Option<f64>,
    /// Life of the desiccant
    /// Between regenerations.
    #[column(unit = "h", decimals = 0)]
    pub desiccant_life: Option<f64>,
}
