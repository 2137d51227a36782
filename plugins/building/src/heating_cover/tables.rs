use heatsheet_building::Emitter;
use heatsheet_plugin::prelude::*;

#[derive(Table)]
#[table(key = "project", view, single)]
pub struct ProjectView {
    pub emitter: Option<Emitter>,
}

#[derive(Table)]
#[table(key = "rooms", view)]
pub struct RoomView {
    pub id: String,
    pub emitter: Option<Emitter>,
    #[column(unit = "W")]
    pub other_heat: Option<f64>,
    pub heated_from: Option<String>,
}

#[derive(Table)]
#[table(key = "radiators", view)]
pub struct Schedule {
    room: Option<String>,
}

#[derive(Table)]
#[table(key = "panel_results", view)]
pub struct Panels {
    pub id: String,
    #[column(unit = "W")]
    pub installed_power: Option<f64>,
}

#[derive(Table)]
#[table(key = "radiator_room_results", view)]
pub struct Radiators {
    pub id: String,
    #[column(unit = "W")]
    pub output: f64,
}

#[derive(Choice, Clone, Copy, PartialEq)]
pub enum Heating {
    /// panels
    Panels,
    /// radiators
    Radiators,
    /// panels and radiators
    PanelsAndRadiators,
    /// other heater
    Other,
    /// another room
    AnotherRoom,
    /// not sized here
    NotSized,
    /// not calculated
    NotCalculated,
    /// nothing
    Nothing,
}

/// Heating cover by room
#[derive(Table)]
#[table(key = "cover_results")]
pub struct RoomCover {
    /// Room
    #[column(key, parent = "rooms")]
    pub id: String,
    /// Heated by
    pub heating: Heating,
    /// Heated from
    #[column(refers = "rooms", detail)]
    pub heated_from: Option<String>,
    /// Design load
    #[column(unit = "W", decimals = 0)]
    pub design_load: f64,
    /// Load taken on
    /// From the rooms that this one heats; negative in those rooms.
    #[column(unit = "W", decimals = 0)]
    pub passed_load: f64,
    /// Panels
    #[column(unit = "W", decimals = 0)]
    pub panel_power: f64,
    /// Radiators
    /// At the design water temperatures.
    #[column(unit = "W", decimals = 0)]
    pub radiator_output: f64,
    /// Other heaters
    #[column(unit = "W", decimals = 0)]
    pub other_heat: f64,
    /// Installed
    #[column(unit = "W", decimals = 0, formula = "{panel_power}+{radiator_output}+{other_heat}")]
    pub installed: f64,
    /// Cover
    #[column(unit = "fraction", decimals = 2)]
    pub cover: Option<f64>,
    /// Shortfall
    #[column(unit = "W", decimals = 0)]
    pub shortfall: Option<f64>,
    /// Heating covers the load
    pub covered: Option<Check>,
}

/// Heating cover in all
#[derive(Table)]
#[table(key = "cover_total_results", single)]
pub struct TotalCover {
    /// Sum of room loads
    #[column(unit = "W", decimals = 0, formula = "SUM({cover_results.design_load})")]
    pub design_load: f64,
    /// Installed
    #[column(unit = "W", decimals = 0, formula = "SUM({cover_results.installed})")]
    pub installed: f64,
    /// Shortfall
    /// A surplus in one room does not make up for another.
    #[column(unit = "W", decimals = 0)]
    pub shortfall: f64,
    /// Rooms left short
    pub rooms_short: usize,
    /// Rooms not checked
    pub rooms_unchecked: usize,
    /// Panels
    #[column(unit = "W", decimals = 0, detail, formula = "SUM({cover_results.panel_power})")]
    pub panel_power: f64,
    /// Radiators
    #[column(unit = "W", decimals = 0, detail, formula = "SUM({cover_results.radiator_output})")]
    pub radiator_output: f64,
    /// Other heaters
    #[column(unit = "W", decimals = 0, detail, formula = "SUM({cover_results.other_heat})")]
    pub other_heat: f64,
}
