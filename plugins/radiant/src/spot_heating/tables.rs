use heatsheet_plugin::prelude::*;

#[derive(Choice, Clone, Copy, PartialEq)]
pub enum SpotMounting {
    /// tilted
    Tilted,
    /// horizontal
    Horizontal,
}

/// Spot heating
/// One row for each workplace in a cold hall.
#[derive(Table)]
#[table(key = "spot_heating")]
pub struct Workplace {
    /// Id
    #[column(key)]
    pub id: String,
    /// Length
    /// Of the area where people stay.
    #[column(unit = "m", above = 0, usual_max = 200)]
    pub length: f64,
    /// Width
    #[column(unit = "m", above = 0, usual_max = 200)]
    pub width: f64,
    /// Margin
    /// The strip that is irradiated beyond each open edge.
    #[column(unit = "m", default = 1.5, min = 0, max = 5)]
    pub margin: f64,
    /// Open ends
    /// Ends that are not against a wall; each adds a margin to the length.
    #[column(default = 2, max = 2)]
    pub open_ends: u32,
    /// Open sides
    /// Sides that are not against a wall; each adds a margin to the width.
    #[column(default = 2, max = 2)]
    pub open_sides: u32,
    /// Target temperature
    /// Operative, as a globe thermometer shows it.
    #[column(unit = "degC", default = 18, min = 0, max = 30)]
    pub target_temp: f64,
    /// Air temperature
    /// In the unheated hall. Behind the gate of a heated hall, take 8 to 12 °C.
    #[column(unit = "degC", min = -30, max = 30)]
    pub air_temp: f64,
    /// Air speed
    /// At the workplace.
    #[column(unit = "m/s", default = 0.2, min = 0, max = 3)]
    pub air_speed: f64,
    /// Distance
    /// From the heaters to the people.
    #[column(unit = "m", default = 6, min = 1, max = 20)]
    pub distance: f64,
    /// Mounting
    #[column(default = SpotMounting::Tilted)]
    pub mounting: SpotMounting,
    /// Radiant efficiency
    /// The maker's figure. Blank: by mounting.
    #[column(unit = "fraction", min = 0.1, max = 1)]
    pub radiant_efficiency: Option<f64>,
    /// Absorptance
    /// Of the irradiated surfaces.
    #[column(unit = "fraction", default = 0.85, min = 0.1, max = 1, folded)]
    pub absorptance: f64,
    /// Number of heaters
    /// Blank: the fewest that suffice, and at least two.
    #[column(min = 1)]
    pub count: Option<u32>,
    /// Outdoor temperature
    /// Only for the timer setting.
    #[column(unit = "degC", min = -50, max = 30)]
    pub outdoor_temp: Option<f64>,
    /// Irradiance limit
    /// At the head.
    #[column(unit = "W/m2", default = 200, above = 0, folded)]
    pub irradiance_limit: f64,
}

/// Spot heater sizes
/// The sizes that can be bought. Empty: 7, 11, 15, 18, 25, 36 and 43 kW.
#[derive(Table)]
#[table(key = "spot_heater_sizes")]
pub struct HeaterSize {
    /// Power
    #[column(unit = "W", above = 0, usual_min = 100)]
    pub power: f64,
}

/// Spot heating results
#[derive(Table)]
#[table(key = "spot_heating_results")]
pub struct WorkplaceResult {
    /// Workplace
    #[column(key, parent = "spot_heating")]
    pub id: String,
    /// Irradiated area
    #[column(unit = "m2", decimals = 1)]
    pub irradiated_area: f64,
    /// Allowance for draught
    #[column(unit = "K", decimals = 1)]
    pub draught_correction: f64,
    /// Distance factor
    #[column(decimals = 2)]
    pub distance_factor: f64,
    /// Irradiance needed
    #[column(unit = "W/m2", decimals = 0)]
    pub intensity: f64,
    /// Power needed
    #[column(unit = "W", decimals = 0)]
    pub required_power: f64,
    /// Power by rule of thumb
    #[column(unit = "W", decimals = 0, detail)]
    pub rule_of_thumb_power: f64,
    /// Number of heaters
    pub count: u32,
    /// Needed from each heater
    #[column(unit = "W", decimals = 0, detail, formula = "IF({count}=0,0,{required_power}/{count})")]
    pub power_per_heater: f64,
    /// Heater size
    #[column(unit = "W", decimals = 0)]
    pub heater_size: f64,
    /// Installed power
    #[column(unit = "W", decimals = 0, formula = "{count}*{heater_size}")]
    pub installed_power: f64,
    /// Timer setting
    /// The running time after each manual start, where no sensor can be placed.
    #[column(unit = "h", decimals = 2)]
    pub timer_setting: Option<f64>,
    /// Heaters suffice
    #[column(weight = Essential)]
    pub capacity_ok: Check,
    /// Irradiance is within the limit
    #[column(weight = Comfort)]
    pub intensity_ok: Check,
}
