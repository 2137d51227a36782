use heatsheet_plugin::prelude::*;

/// Never read. Declaring it puts the cover after the balance of radiant rooms, so that it has the last word on a cold one.
#[derive(Table)]
#[table(key = "room_comfort_results", view)]
pub struct RadiantBalance {
    id: String,
}

#[derive(Choice, Clone, Copy, PartialEq)]
pub enum Heating {
    /// panels
    Panels,
    /// radiators
    Radiators,
    /// panels and radiators
    PanelsAndRadiators,
    /// heated floor
    Floor,
    /// heated floor and more
    FloorAndMore,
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
    /// Heated floor
    #[column(unit = "W", decimals = 0)]
    pub floor_output: Option<f64>,
    /// Further emitters
    /// Sized by a firm's own methods.
    #[column(unit = "W", decimals = 0)]
    pub plugin_output: f64,
    /// Other heaters
    #[column(unit = "W", decimals = 0)]
    pub other_heat: f64,
    /// Installed
    #[column(
        unit = "W",
        decimals = 0,
        formula = "{panel_power}+{radiator_output}+{floor_output}+{plugin_output}+{other_heat}"
    )]
    pub installed: f64,
    /// Cover
    #[column(unit = "fraction", decimals = 2)]
    pub cover: Option<f64>,
    /// Shortfall
    #[column(unit = "W", decimals = 0)]
    pub shortfall: Option<f64>,
    /// Heating covers the load
    #[column(weight = Essential)]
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
    /// Heated floors
    #[column(unit = "W", decimals = 0, detail)]
    pub floor_output: Option<f64>,
    /// Further emitters
    #[column(unit = "W", decimals = 0, detail, formula = "SUM({cover_results.plugin_output})")]
    pub plugin_output: f64,
    /// Other heaters
    #[column(unit = "W", decimals = 0, detail, formula = "SUM({cover_results.other_heat})")]
    pub other_heat: f64,
}
