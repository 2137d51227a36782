//! What the user types about the floors, and what the method reads of other methods.

use heatsheet_building::{Boundary, RoomNames, RoomUse, Side};
use heatsheet_plugin::prelude::*;

use super::choices::{BuiltInSystem, Covering, MainManifold};

/// From the manifold to a room, m.
pub const USUAL_DISTANCE: f64 = 5.0;

/// Project
#[derive(Table)]
#[table(key = "project", single)]
pub struct Design {
    /// Heated floor system
    /// Starts the design of every room whose emitter is a heated floor: “screed” for pipes in screed, “mat” for electric mats, or one of Floor systems.
    #[column(refers = "floor_systems", words = BuiltInSystem, yields)]
    pub heated_floor_system: Option<String>,
    /// Floor covering
    /// On heated floors, except in bathrooms, which are tiled. Unknown counts as wood, so that the client may still choose.
    #[column(default = Covering::Unknown, folded, yields)]
    pub floor_covering: Covering,
    /// Floor flow temperature
    /// Of the water to the floors on the design day. Blank: the radiators' if that is 45 °C or less, else the lowest that serves.
    #[column(unit = "degC", min = 25, max = 60, folded, yields)]
    pub floor_flow_temp: Option<f64>,
    /// Floor spread
    /// By how much the water cools in a room that needs the full output of its floor.
    #[column(unit = "K", default = 5, min = 2, max = 15, folded, yields)]
    pub floor_spread: f64,
    #[column(view, unit = "degC")]
    pub flow_temp: f64,
}

/// Heated floors
/// Optional: a row for a room whose floor differs from the project's, or that has a heated floor beside another emitter.
#[derive(Table, Clone)]
#[table(key = "heated_floors", yields)]
pub struct FloorRow {
    /// Room
    #[column(key, parent = "rooms")]
    pub room: String,
    /// System
    /// “screed”, “mat” or one of Floor systems. Blank: the project's, else screed.
    #[column(refers = "floor_systems", words = BuiltInSystem)]
    pub system: Option<String>,
    /// Covering
    /// Blank: tile in a bathroom, else the project's.
    #[column(overridden_by = "covering_resistance")]
    pub covering: Option<Covering>,
    /// Covering resistance
    /// With the underlay; 1 tog is 0.1. Blank: tile 0.01, vinyl 0.025, laminate 0.05, wood or unknown 0.1, carpet 0.15.
    #[column(unit = "m2 K/W", min = 0, max = 0.25, folded)]
    pub covering_resistance: Option<f64>,
    /// Unheated area
    /// Under baths and fitted units. Blank: 30 % of a bathroom, 20 % of a kitchen, else none.
    #[column(unit = "m2", min = 0)]
    pub unheated_area: Option<f64>,
    /// Highest surface temperature
    /// 27 for most wood and vinyl. Blank: 29, and in a bathroom 9 K above the room.
    #[column(unit = "degC", min = 20, max = 40)]
    pub max_surface_temp: Option<f64>,
    /// Spacing
    /// Of the pipes. Blank: the widest that covers the load; in a bathroom the closest.
    #[column(unit = "mm", min = 50, max = 300)]
    pub spacing: Option<f64>,
    /// Edge zone area
    /// A strip up to 1 m wide along outer walls, which may be warmer. It is part of the heated area.
    #[column(unit = "m2", default = 0, min = 0, folded)]
    pub edge_area: f64,
    /// Edge zone spacing
    /// Blank: the closest that the system allows, or the room's if that is closer.
    #[column(unit = "mm", min = 50, max = 300, folded)]
    pub edge_spacing: Option<f64>,
    /// Resistance below
    /// From the pipes or the mat to the space beneath. Blank: from the room's floor constructions, and 1 where it has none.
    #[column(unit = "m2 K/W", min = 0.1, max = 50, folded)]
    pub resistance_below: Option<f64>,
    /// Manifold
    /// Rooms with the same label share one. Blank: the room's storey, else “main”.
    #[column(words = MainManifold)]
    pub manifold: Option<String>,
    /// Distance to the manifold
    /// One way, along the pipes.
    #[column(unit = "m", default = USUAL_DISTANCE, min = 0, max = 50)]
    pub manifold_distance: f64,
    /// Loops
    /// Blank: as few as keep to the system's length and pressure loss.
    #[column(min = 1, max = 1000, folded)]
    pub loops: Option<usize>,
}

#[derive(Table, Clone)]
#[table(key = "rooms", view)]
pub struct RoomView {
    pub id: String,
    name: Option<String>,
    pub storey: Option<String>,
    pub zone: Option<String>,
    pub r#use: Option<RoomUse>,
    #[column(unit = "m")]
    pub length: Option<f64>,
    #[column(unit = "m")]
    pub width: Option<f64>,
    #[column(unit = "m2")]
    pub floor_area: Option<f64>,
    #[column(unit = "m")]
    pub floor_level: Option<f64>,
    #[column(unit = "degC")]
    pub indoor_temp: Option<f64>,
}

impl RoomView {
    pub fn title(&self) -> String {
        RoomNames::title(&self.id, self.name.as_deref())
    }

    pub fn is_bathroom(&self) -> bool {
        self.r#use == Some(RoomUse::Bathroom)
    }
}

/// What `heat-loss` found for one surface of a heated room.
#[derive(Table)]
#[table(key = "surface_results", view)]
pub struct SurfaceView {
    pub room: String,
    pub side: Side,
    pub boundary: Boundary,
    #[column(unit = "m2")]
    pub net_area: f64,
    #[column(unit = "W/(m2 K)")]
    pub effective_u: f64,
    #[column(unit = "W")]
    pub heat_loss: f64,
}
