//! What the year's balance needs to know of the heated rooms.

use std::collections::HashMap;

use heatsheet_building::{Emitter, ThermalMass};
use heatsheet_plugin::prelude::*;

use crate::solar_gains::RoomGain;

#[derive(Table)]
#[table(key = "project", view, single)]
pub struct ProjectView {
    emitter: Emitter,
    thermal_mass: ThermalMass,
}

#[derive(Table)]
#[table(key = "rooms", view)]
pub struct RoomView {
    id: String,
    emitter: Option<Emitter>,
}

#[derive(Table)]
#[table(key = "building_results", view, single)]
pub struct DesignDay {
    outdoor_temp: f64,
}

#[derive(Table)]
#[table(key = "room_results", view)]
pub struct RoomLoss {
    pub id: String,
    pub indoor_temp: f64,
    pub floor_area: f64,
    loss_to_outside: f64,
    loss_to_ground: f64,
    loss_to_unheated: f64,
    pub loss_to_neighbours: f64,
    pub loss_to_other_flats: f64,
    pub loss_to_rooms: f64,
    ventilation_loss: f64,
    pub design_load: f64,
}

impl RoomLoss {
    /// The transmission that follows the weather, W.
    fn fabric(&self) -> f64 {
        self.loss_to_outside + self.loss_to_ground + self.loss_to_unheated
    }
}

pub struct Room {
    pub loss: RoomLoss,
    /// W/K.
    pub coefficient: f64,
    /// From October to April, kWh.
    pub solar_gain: f64,
    pub emitter: Emitter,
    pub emitter_is_typed: bool,
}

pub struct Building {
    pub rooms: Vec<Room>,
    /// For each m2 of floor, J/K.
    pub heat_capacity: f64,
    /// The fabric's share of the losses that follow the weather; none if there are no losses.
    pub fabric_share: Option<f64>,
}

impl Building {
    pub fn read(input: &Input) -> Result<Self, Problem> {
        let project = input.single::<ProjectView>()?;
        let outdoor_temp = input.result::<DesignDay>()?.outdoor_temp;
        let emitters: HashMap<String, Emitter> =
            input.rows::<RoomView>()?.iter().filter_map(|room| Some((room.id.clone(), room.emitter?))).collect();
        let gains: HashMap<String, f64> =
            input.results::<RoomGain>()?.into_iter().map(|room| (room.id, room.gain.solar_gain)).collect();
        let losses = input.results::<RoomLoss>()?;
        let fabric: f64 = losses.iter().map(RoomLoss::fabric).sum();
        let total = fabric + losses.iter().map(|loss| loss.ventilation_loss).sum::<f64>();
        let room = |loss: RoomLoss| Room {
            coefficient: (loss.fabric() + loss.ventilation_loss).max(0.0) / (loss.indoor_temp - outdoor_temp),
            solar_gain: gains.get(&loss.id).copied().unwrap_or_default(),
            emitter: emitters.get(&loss.id).copied().unwrap_or(project.emitter),
            emitter_is_typed: emitters.contains_key(&loss.id) || project.is_typed("emitter"),
            loss,
        };
        Ok(Self {
            rooms: losses.into_iter().map(room).collect(),
            heat_capacity: match project.thermal_mass {
                ThermalMass::Light => 110_000.0,
                ThermalMass::Heavy => 260_000.0,
            },
            fabric_share: (total > 0.0).then(|| fabric / total),
        })
    }
}
