//! The results on heat: by room, and for the whole building.

use heatsheet_plugin::prelude::*;

use super::choices::{BuiltInSystem, Covering, SystemKind};

/// Heated floors in all
/// The flow temperature, and the sums over all rooms. Heat that passes between storeys counts twice in the heat from the water.
#[derive(Table)]
#[table(key = "floor_heating_summary", single, yields)]
pub struct Summary {
    /// Flow temperature
    #[column(unit = "degC", decimals = 1, compared)]
    pub flow_temp: Option<f64>,
    /// Return temperature
    #[column(unit = "degC", decimals = 1)]
    pub return_temp: Option<f64>,
    /// Lowest flow temperature
    /// Bathrooms and rooms with a further emitter count only if there are no others.
    #[column(unit = "degC", decimals = 1, compared)]
    pub min_flow_temp: Option<f64>,
    /// Room that sets it
    #[column(refers = "rooms")]
    pub governing_room: Option<String>,
    /// Rooms left short
    pub rooms_short: usize,
    /// Heated area
    #[column(unit = "m2", decimals = 1, formula = "SUM({floor_room_results.heated_area})")]
    pub heated_area: f64,
    /// Load
    #[column(unit = "W", decimals = 0, formula = "SUM({floor_room_results.load})")]
    pub load: f64,
    /// Output
    #[column(unit = "W", decimals = 0, formula = "SUM({floor_room_results.output})")]
    pub output: f64,
    /// Shortfall
    #[column(unit = "W", decimals = 0, formula = "SUM({floor_room_results.shortfall})")]
    pub shortfall: f64,
    /// Loss through the floor
    #[column(unit = "W", decimals = 0, detail, formula = "SUM({floor_room_results.floor_loss})")]
    pub floor_loss: f64,
    /// Heat downwards
    #[column(unit = "W", decimals = 0, formula = "SUM({floor_room_results.down_loss})")]
    pub down_loss: f64,
    /// Connected load
    /// Of the electric mats.
    #[column(unit = "W", decimals = 0)]
    pub connected_load: f64,
    /// Loops
    #[column(formula = "SUM({floor_loop_results.loops})")]
    pub loops: usize,
    /// Heat from the water
    #[column(unit = "W", decimals = 0, formula = "SUM({floor_loop_results.water_heat})")]
    pub water_heat: f64,
    /// Water flow
    #[column(unit = "kg/h", decimals = 0, formula = "SUM({floor_loop_results.water_flow})")]
    pub water_flow: f64,
    /// Pressure loss
    /// Of the worst loop, with its valves.
    #[column(unit = "kPa", decimals = 1)]
    pub pressure_loss: Option<f64>,
    /// Pipe length
    #[column(unit = "m", decimals = 0, formula = "SUM({floor_loop_results.pipe_length})")]
    pub pipe_length: f64,
    /// Water volume
    #[column(unit = "l", decimals = 1, formula = "SUM({floor_loop_results.water_volume})")]
    pub water_volume: f64,
}

/// Heated floors by room
/// Each floor's load, spacing, output and surface temperature.
#[derive(Table)]
#[table(key = "floor_room_results", yields)]
pub struct RoomResult {
    /// Room
    #[column(key, parent = "rooms")]
    pub id: String,
    /// System
    #[column(refers = "floor_systems", words = BuiltInSystem, compared)]
    pub system: String,
    /// Kind
    #[column(detail)]
    pub kind: SystemKind,
    /// Covering
    /// Blank if only its resistance is typed.
    pub covering: Option<Covering>,
    /// Covering resistance
    #[column(unit = "m2 K/W", decimals = 3, detail)]
    pub covering_resistance: f64,
    /// Heated area
    #[column(unit = "m2", decimals = 1)]
    pub heated_area: f64,
    /// Unheated area
    /// To be left free of pipes or mats.
    #[column(unit = "m2", decimals = 1, detail)]
    pub unheated_area: Option<f64>,
    /// Edge zone area
    /// Part of the heated area.
    #[column(unit = "m2", decimals = 1, detail)]
    pub edge_area: Option<f64>,
    /// Load
    /// What the floor should give upwards: without the loss through itself, other heat and placed panels.
    #[column(unit = "W", decimals = 0)]
    pub load: f64,
    /// Loss through the floor
    /// The part of the room's loss that the heated area makes up from below.
    #[column(unit = "W", decimals = 0, detail)]
    pub floor_loss: f64,
    /// Resistance below
    #[column(unit = "m2 K/W", decimals = 2, detail)]
    pub resistance_below: f64,
    /// Spacing
    #[column(unit = "mm", decimals = 0, compared)]
    pub spacing: Option<f64>,
    /// Edge zone spacing
    #[column(unit = "mm", decimals = 0, detail, compared)]
    pub edge_spacing: Option<f64>,
    /// Output per kelvin
    /// K_H: the flux for each kelvin of excess temperature.
    #[column(unit = "W/(m2 K)", decimals = 2, detail)]
    pub k_h: Option<f64>,
    /// Limit flux
    /// At which the warmest spots reach the highest surface temperature.
    #[column(unit = "W/m2", decimals = 0, detail)]
    pub limit_flux: f64,
    /// Lowest flow temperature
    /// At which the closest spacing gives the load, or else reaches the surface limit.
    #[column(unit = "degC", decimals = 1)]
    pub min_flow_temp: Option<f64>,
    /// Greatest output
    #[column(unit = "W", decimals = 0)]
    pub max_output: f64,
    /// Output
    #[column(unit = "W", decimals = 0, formula = "MIN({load},{max_output})")]
    pub output: f64,
    /// Flux
    #[column(unit = "W/m2", decimals = 0, formula = "{output}/{heated_area}")]
    pub flux: f64,
    /// Excess temperature
    #[column(unit = "K", decimals = 1, detail)]
    pub excess_temp: Option<f64>,
    /// Surface temperature
    /// The mean, outside any edge zone.
    #[column(unit = "degC", decimals = 1)]
    pub surface_temp: f64,
    /// Highest surface temperature
    /// The limit, to which a floor sensor is set.
    #[column(unit = "degC", decimals = 1, detail)]
    pub max_surface_temp: f64,
    /// Edge zone temperature
    #[column(unit = "degC", decimals = 1, detail)]
    pub edge_surface_temp: Option<f64>,
    /// Heat downwards
    #[column(unit = "W", decimals = 0, detail)]
    pub down_loss: f64,
    /// Contribution
    /// The greatest output and the loss through the floor: what counts against the room's design load.
    #[column(unit = "W", decimals = 0, detail, formula = "{max_output}+{floor_loss}")]
    pub contribution: f64,
    /// Shortfall
    #[column(unit = "W", decimals = 0, formula = "{load}-{output}")]
    pub shortfall: f64,
    /// Floor covers the load
    /// Blank where a further emitter makes up the rest.
    #[column(weight = Essential)]
    pub covered: Option<Check>,
    /// Power density
    #[column(unit = "W/m2", decimals = 0, detail)]
    pub power_density: Option<f64>,
    /// Connected load
    #[column(unit = "W", decimals = 0, detail, compared)]
    pub connected_load: Option<f64>,
}
