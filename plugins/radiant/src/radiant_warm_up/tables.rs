use heatsheet_plugin::prelude::*;

/// Radiant warm-up
/// One row for each hall, or for each way of running it.
#[derive(Table)]
#[table(key = "radiant_warm_up")]
pub struct Hall {
    /// Id
    #[column(key)]
    pub id: String,
    /// Air volume
    #[column(unit = "m3", above = 0)]
    pub volume: f64,
    /// Envelope area
    /// The inner area of walls, roof and floor.
    #[column(unit = "m2", above = 0)]
    pub envelope_area: f64,
    /// Air changes
    /// Of outdoor air.
    #[column(unit = "1/h", default = 0.5, min = 0, max = 20)]
    pub air_changes: f64,
    /// Outdoor temperature
    #[column(unit = "degC", min = -60, max = 30)]
    pub outdoor_temp: f64,
    /// Comfort temperature
    /// The operative temperature to hold.
    #[column(unit = "degC", usual_max = 35)]
    pub comfort_temp: f64,
    /// Air temperature at the start
    /// Blank: the hall has cooled to the outdoor temperature.
    #[column(unit = "degC")]
    pub setback_air_temp: Option<f64>,
    /// Surface temperature at the start
    /// Blank: that of a steady setback, held by the same emitters.
    #[column(unit = "degC", above = -273.15, folded)]
    pub initial_surface_temp: Option<f64>,
    /// Emitter area
    /// The radiating area of all heaters.
    #[column(unit = "m2", above = 0)]
    pub emitter_area: f64,
    /// Emitter's radiant coefficient
    /// To the envelope. Start with 7.5 for panels at 100 °C; a warning gives a better value.
    #[column(unit = "W/(m2 K)", above = 0)]
    pub emitter_radiant_coeff: f64,
    /// Emitter's convective coefficient
    /// To the air.
    #[column(unit = "W/(m2 K)", default = 0, min = 0)]
    pub emitter_convective_coeff: f64,
    /// Emitter's emissivity
    #[column(unit = "fraction", default = 0.9, min = 0.05, max = 1)]
    pub emitter_emissivity: f64,
    /// View factor
    /// From a person to all emitters.
    #[column(unit = "fraction", min = 0.001, max = 0.9)]
    pub occupant_view_factor: f64,
    /// Person's radiant coefficient
    #[column(unit = "W/(m2 K)", default = 4.7, above = 0, folded)]
    pub occupant_radiant_coeff: f64,
    /// Person's convective coefficient
    #[column(unit = "W/(m2 K)", default = 3.1, above = 0, folded)]
    pub occupant_convective_coeff: f64,
    /// Inside convective coefficient
    /// From the envelope to the air, without radiation.
    #[column(unit = "W/(m2 K)", default = 3, above = 0, folded)]
    pub inside_convective_coeff: f64,
    /// Outside coefficient
    /// Convection and radiation together.
    #[column(unit = "W/(m2 K)", default = 23, above = 0, folded)]
    pub outside_coeff: f64,
    /// Heat capacity of air
    #[column(unit = "J/(m3 K)", default = 1200, above = 0, folded)]
    pub air_heat_capacity: f64,
    /// Period of use
    #[column(unit = "h", default = 8, min = 0.1, max = 240)]
    pub duration: f64,
    /// Step of the schedule
    #[column(unit = "h", default = 0.5, min = 0.01, max = 240, folded)]
    pub report_step: f64,
    /// Installed power
    /// For the check only; it does not cap the schedule.
    #[column(unit = "W", above = 0, usual_min = 500)]
    pub installed_power: Option<f64>,
    /// Highest emitter temperature
    /// For the check only.
    #[column(unit = "degC")]
    pub max_emitter_temp: Option<f64>,
}

/// Radiant warm-up layers
/// The envelope, from inside to outside.
#[derive(Table)]
#[table(key = "radiant_warm_up_layers")]
pub struct EnvelopeLayer {
    /// Hall
    #[column(parent = "radiant_warm_up")]
    pub case_id: String,
    /// Thickness
    #[column(unit = "mm", above = 0, usual_min = 0.3)]
    pub thickness: f64,
    /// Conductivity
    #[column(unit = "W/(m K)", above = 0)]
    pub conductivity: f64,
    /// Density
    #[column(unit = "kg/m3", above = 0)]
    pub density: f64,
    /// Specific heat
    #[column(unit = "J/(kg K)", above = 0, usual_min = 100)]
    pub specific_heat: f64,
}
