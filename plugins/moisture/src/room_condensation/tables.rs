use heatsheet_plugin::prelude::*;

/// Room condensation
/// One row for each case. Fill in the cold air, the cold surface, or both.
#[derive(Table)]
#[table(key = "room_condensation")]
pub struct Case {
    /// Id
    #[column(key)]
    pub id: String,
    /// Room volume
    #[column(unit = "m3", above = 0)]
    pub room_volume: f64,
    /// Warm air temperature
    /// The room's air, or the air that enters a cold room.
    #[column(unit = "degC", min = -30, max = 50)]
    pub warm_air_temp: f64,
    /// Warm air humidity
    /// Relative.
    #[column(unit = "fraction", above = 0, max = 1)]
    pub warm_air_humidity: f64,
    /// Air pressure
    #[column(unit = "Pa", default = 101325, min = 60000, max = 110000, folded)]
    pub pressure: f64,
    /// Cold air temperature
    /// Type it to check for fog.
    #[column(unit = "degC", min = -50)]
    pub cold_air_temp: Option<f64>,
    /// Cold air humidity
    /// Relative; over ice below 0 °C.
    #[column(unit = "fraction", min = 0, max = 1)]
    pub cold_air_humidity: Option<f64>,
    /// Share of cold air
    /// In the mixture, by dry mass.
    #[column(unit = "fraction", default = 0.5, min = 0, max = 1, needs = "cold_air_temp")]
    pub cold_air_share: f64,
    /// Inside surface coefficient
    /// For the highest U-value.
    #[column(unit = "W/(m2 K)", default = 8.7, above = 0, folded, needs = "cold_air_temp")]
    pub surface_coefficient: f64,
    /// Cold surface temperature
    /// Type it to check for dew.
    #[column(unit = "degC", min = -50, max = 50)]
    pub surface_temp: Option<f64>,
    /// Volume of cold masonry
    /// The part that warms up. Type it for the most water that can settle.
    #[column(unit = "m3", above = 0)]
    pub mass_volume: Option<f64>,
    /// Density of the masonry
    #[column(unit = "kg/m3", default = 1800, above = 0, folded, needs = "mass_volume")]
    pub mass_density: f64,
    /// Specific heat of the masonry
    #[column(unit = "J/(kg K)", default = 880, above = 0, usual_min = 100, folded, needs = "mass_volume")]
    pub mass_specific_heat: f64,
    /// Wetted area
    /// Over which the water spreads.
    #[column(unit = "m2", above = 0)]
    pub surface_area: Option<f64>,
    /// Latent heat
    #[column(unit = "J/kg", default = 2450000, min = 2e6, max = 3e6, folded, needs = "mass_volume")]
    pub latent_heat: f64,
}

/// Room condensation results
#[derive(Table, Default)]
#[table(key = "room_condensation_results")]
pub struct CaseResult {
    /// Case
    #[column(key, parent = "room_condensation")]
    pub id: String,
    /// Moisture content
    #[column(unit = "kg/kg", decimals = 5)]
    pub moisture_content: f64,
    /// Dew point
    #[column(unit = "degC", decimals = 1)]
    pub dew_point: f64,
    /// Mixture temperature
    #[column(unit = "degC", decimals = 1)]
    pub mixture_temp: Option<f64>,
    /// Fog in the mixture
    #[column(unit = "kg/kg", decimals = 5)]
    pub fog_content: Option<f64>,
    /// Fog at the worst share
    #[column(unit = "kg/kg", decimals = 5)]
    pub worst_fog_content: Option<f64>,
    /// Fog in one room volume
    #[column(unit = "kg", decimals = 3)]
    pub fog_mass: Option<f64>,
    /// No fog forms
    #[column(weight = Safety)]
    pub mixing_ok: Option<Check>,
    /// Highest U-value
    /// That keeps the inside surface dry.
    #[column(unit = "W/(m2 K)", decimals = 2)]
    pub max_u_value: Option<f64>,
    /// Surface stays dry
    #[column(weight = Safety)]
    pub surface_ok: Option<Check>,
    /// Highest humidity
    /// That keeps the cold surface dry.
    #[column(unit = "fraction", decimals = 2)]
    pub max_humidity: Option<f64>,
    /// Moisture given up
    #[column(unit = "kg/kg", decimals = 5, detail)]
    pub moisture_drop: Option<f64>,
    /// Water from one room volume
    #[column(unit = "kg", decimals = 2)]
    pub closed_room_condensate: Option<f64>,
    /// Heat into the masonry
    #[column(unit = "kWh", decimals = 2, detail)]
    pub absorbed_heat: Option<f64>,
    /// Most water on the masonry
    /// With a steady supply of warm air.
    #[column(unit = "kg", decimals = 1)]
    pub max_condensate: Option<f64>,
    /// Air that carries that water
    #[column(unit = "m3", decimals = 0)]
    pub air_volume: Option<f64>,
    /// Water film
    #[column(unit = "mm", decimals = 3)]
    pub film_thickness: Option<f64>,
}
