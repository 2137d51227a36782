//! What the year's balance needs to know of the heated rooms.

use heatsheet_building::results::{DesignDay, RoomLoad};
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

pub struct Room {
    pub loss: RoomLoad,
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
        let typed_rooms = input.by_id::<RoomView>()?;
        let gains = input.results_by_id::<RoomGain>()?;
        let losses = input.results::<RoomLoad>()?;
        let fabric: f64 = losses.iter().map(fabric_loss).sum();
        let total = fabric + losses.iter().map(|loss| loss.ventilation_loss).sum::<f64>();
        let mut rooms = Vec::new();
        for loss in losses {
            let own_emitter = typed_rooms.get(&loss.id).and_then(|room| room.emitter);
            rooms.push(Room {
                coefficient: (fabric_loss(&loss) + loss.ventilation_loss).max(0.0) / (loss.indoor_temp - outdoor_temp),
                solar_gain: gains.get(&loss.id).map_or(0.0, |room| room.gain.solar_gain),
                emitter: own_emitter.unwrap_or(project.emitter),
                emitter_is_typed: own_emitter.is_some() || project.is_typed(ProjectView::EMITTER),
                loss,
            });
        }
        Ok(Self {
            rooms,
            heat_capacity: match project.thermal_mass {
                ThermalMass::Light => 110_000.0,
                ThermalMass::Heavy => 260_000.0,
            },
            fabric_share: (total > 0.0).then(|| fabric / total),
        })
    }
}

/// The transmission that follows the weather, W.
fn fabric_loss(room: &RoomLoad) -> f64 {
    room.loss_to_outside + room.loss_to_ground + room.loss_to_unheated
}
