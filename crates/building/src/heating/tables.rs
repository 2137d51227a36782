//! The cells that say how a room is heated.

use heatsheet_plugin::prelude::*;

use crate::{Emitter, RoomNames};

/// Rooms
#[derive(Table)]
#[table(key = "rooms")]
pub struct SharedCells {
    /// Heated from
    /// For a room without an emitter, such as a landing: the room whose heating takes on its load.
    #[column(refers = "rooms", folded)]
    pub heated_from: Option<String>,
    /// Other heat
    /// Given by heaters that are listed nowhere else, such as an electric towel rail. Radiators and panels make up the rest.
    #[column(unit = "W", default = 0, min = 0, folded)]
    pub other_heat: f64,
}

#[derive(Table)]
#[table(key = "project", view, single)]
pub struct ProjectView {
    pub emitter: Option<Emitter>,
}

#[derive(Table)]
#[table(key = "rooms", view)]
pub struct RoomView {
    pub id: String,
    name: Option<String>,
    pub heated: Option<bool>,
    #[column(unit = "m")]
    pub length: Option<f64>,
    #[column(unit = "m")]
    pub width: Option<f64>,
    pub emitter: Option<Emitter>,
    pub heater: Option<String>,
    pub heated_from: Option<String>,
    #[column(unit = "W")]
    pub other_heat: Option<f64>,
}

impl RoomView {
    pub fn title(&self) -> String {
        RoomNames::title(&self.id, self.name.as_deref())
    }

    pub fn is_heated(&self) -> bool {
        self.heated != Some(false)
    }

    pub fn is_box(&self) -> bool {
        self.length.is_some() && self.width.is_some()
    }
}

#[derive(Table)]
#[table(key = "heaters", view)]
pub struct HeaterView {
    pub id: String,
    #[column(unit = "W")]
    pub power: f64,
}

#[derive(Table)]
#[table(key = "placements", view)]
pub struct PlacementView {
    pub room: String,
    pub heater: String,
}

#[derive(Table)]
#[table(key = "radiators", view)]
pub struct RadiatorView {
    pub room: String,
    pub r#type: Option<String>,
}

impl RadiatorView {
    /// True if the row leaves the choice of a radiator to the method.
    pub fn is_auto(&self) -> bool {
        self.r#type.as_deref() == Some("auto")
    }
}

#[derive(Table)]
#[table(key = "radiator_types", view)]
pub struct RadiatorTypeView {
    id: Option<String>,
}
