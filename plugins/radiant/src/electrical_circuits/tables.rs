//! What the user types, and what the method reads of other methods.

use heatsheet_building::RoomNames;
use heatsheet_plugin::prelude::*;

/// Circuit settings
/// Type the other load, and the electric panels and floor mats get thermostats, circuits and breakers, and each supply a main breaker.
#[derive(Table)]
#[table(key = "circuit_settings", single, yields)]
pub struct Settings {
    /// Other load
    /// Of each supply: all else that runs at the same time. A Czech flat 7000, or 11000 with electric cooking; add any heat pump, water heater, towel rail or car.
    #[column(unit = "W", min = 0)]
    pub other_load: Option<f64>,
    /// Phases
    /// Of each supply: 1 or 3.
    #[column(default = 3, min = 1, max = 3)]
    pub phases: u32,
    /// Present main breaker
    /// To be checked. Type the amperes alone: 25 for 3 × 25 A. Blank: only the size that is needed is given.
    #[column(unit = "A", min = 6, max = 2000)]
    pub main_breaker: Option<f64>,
    /// Supply for each zone
    /// Every zone has its own supply and meter, as flats do.
    #[column(default = false)]
    pub supply_per_zone: bool,
    /// Thermostat rating
    /// What its contact may switch, as a resistive load. A greater load gets contactors.
    #[column(unit = "A", default = 16, min = 1, max = 32)]
    pub thermostat_rating: f64,
    /// Largest circuit breaker
    /// For a circuit of several heaters: 10, 16, 20, 25, 32, 40, 50 or 63.
    #[column(unit = "A", default = 16, min = 10, max = 63)]
    pub max_breaker: f64,
    /// Continuous loading
    /// The share of a thermostat's or a circuit breaker's rating that may flow for hours.
    #[column(unit = "fraction", default = 0.8, min = 0.5, max = 1)]
    pub loading: f64,
    /// Three-phase heaters from
    /// Heaters of at least this input are wired to three phases, where the supply has them. Blank: none is.
    #[column(unit = "W", above = 0)]
    pub three_phase_from: Option<f64>,
    /// Poles of a contactor
    /// So many single-phase circuits share one contactor.
    #[column(default = 4, min = 1, max = 4)]
    pub contactor_poles: usize,
}

/// Circuit supplies
/// Optional: a row for each zone that has a supply of its own, or whose supply differs from Circuit settings.
#[derive(Table)]
#[table(key = "circuit_supplies", rare, yields)]
pub struct SupplyRow {
    /// Zone
    /// As on Rooms. Rooms with no zone are in the zone “building”.
    #[column(key)]
    pub zone: String,
    /// Other load
    /// All else that runs at the same time on this supply. Blank: that of Circuit settings.
    #[column(unit = "W", min = 0)]
    pub other_load: Option<f64>,
    /// Phases
    /// 1 or 3. Blank: as in Circuit settings.
    #[column(min = 1, max = 3)]
    pub phases: Option<u32>,
    /// Present main breaker
    /// To be checked. Type the amperes alone: 25 for 3 × 25 A. Blank: that of Circuit settings.
    #[column(unit = "A", min = 6, max = 2000)]
    pub main_breaker: Option<f64>,
}

#[derive(Table)]
#[table(key = "rooms", view)]
pub struct RoomView {
    pub id: String,
    name: Option<String>,
    pub heated: bool,
    pub zone: String,
    #[column(unit = "W")]
    pub other_heat: Option<f64>,
}

impl RoomView {
    pub fn title(&self) -> String {
        RoomNames::title(&self.id, self.name.as_deref())
    }
}

#[derive(Table)]
#[table(key = "zone_results", view)]
pub struct ZoneView {
    pub id: String,
}

/// The pieces of one model in one room.
#[derive(Table)]
#[table(key = "heater_schedule", view)]
pub struct HeaterLine {
    pub room: String,
    pub heater: String,
    pub count: usize,
    #[column(unit = "W")]
    pub electrical_input: f64,
}

/// A heater on a room's ceiling plan.
#[derive(Table)]
#[table(key = "placement_results", view)]
pub struct PlacedHeater {
    pub room: String,
    pub number: usize,
    pub heater: String,
    #[column(unit = "m")]
    pub y: f64,
}

/// A room's heated floor. Only a mat has a connected load.
#[derive(Table)]
#[table(key = "floor_room_results", view, yields)]
pub struct FloorView {
    pub id: String,
    #[column(unit = "W")]
    pub connected_load: Option<f64>,
}
