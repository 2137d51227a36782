//! What the balances of a job's rooms need from its tables.

use heatsheet_building::results::{DesignDay, SurfaceLoss};
use heatsheet_physics::comfort::air_weight;
use heatsheet_plugin::prelude::*;

use super::RoomModel;
use super::enclosure::Enclosure;
use super::solver::Surroundings;
use super::views::Viewpoints;
use crate::scene::{Space, Surfaces};

/// m/s.
pub const USUAL_AIR_SPEED: f64 = 0.1;
/// Of plaster, wood and fabric.
pub const USUAL_EMISSIVITY: f64 = 0.9;

/// The two settings of `room-comfort` that change the balance. They count also where that method is not run.
#[derive(Table)]
#[table(key = "rooms", view)]
struct RoomCells {
    #[column(unit = "m/s")]
    air_speed: Option<f64>,
    #[column(unit = "fraction")]
    room_emissivity: Option<f64>,
}

#[derive(Table)]
#[table(key = "project", view, single)]
struct ProjectCells {
    #[column(unit = "m/s")]
    air_speed: Option<f64>,
    #[column(unit = "fraction")]
    room_emissivity: Option<f64>,
}

/// Why a room has no heat balance.
pub enum NoBalance {
    NoLoss,
    /// Other heat leaves its panels nothing to do.
    NoLoad,
    /// A person's centre would be above its ceiling.
    TooLow,
}

pub struct Fabric {
    pub surfaces: Surfaces,
    outdoor_temp: f64,
    project: Row<ProjectCells>,
    rooms: Vec<Row<RoomCells>>,
}

impl Fabric {
    /// Call it after declaring the method's own tables.
    pub fn declare(spec: Spec) -> Spec {
        spec.input::<ProjectCells>().input::<RoomCells>().reads::<SurfaceLoss>().reads::<DesignDay>()
    }

    pub fn read(input: &Input) -> Result<Self, Problem> {
        Ok(Self {
            surfaces: Surfaces::read(input)?,
            outdoor_temp: input.result::<DesignDay>()?.outdoor_temp,
            project: input.single()?,
            rooms: input.rows()?,
        })
    }

    pub fn model<'a>(&'a self, space: &'a Space<'a>) -> Result<RoomModel<'a>, NoBalance> {
        if space.steady_loss() <= 0.0 {
            return Err(NoBalance::NoLoss);
        }
        if space.panel_load <= 0.0 {
            return Err(NoBalance::NoLoad);
        }
        if space.load.height <= space.settings.posture.body_height() {
            return Err(NoBalance::TooLow);
        }
        let (enclosure, surroundings) =
            (Enclosure::new(space, self.surfaces.of(&space.row.id)), self.surroundings(space));
        Ok(RoomModel { space, enclosure, surroundings, viewpoints: Viewpoints::new(space, &space.zone.points) })
    }

    pub fn surroundings(&self, space: &Space<'_>) -> Surroundings {
        let own = &self.rooms[space.row.index()];
        Surroundings {
            outdoor_temp: self.outdoor_temp,
            emissivity: own.room_emissivity.or(self.project.room_emissivity).unwrap_or(USUAL_EMISSIVITY),
            air_weight: air_weight(own.air_speed.or(self.project.air_speed).unwrap_or(USUAL_AIR_SPEED)),
        }
    }
}
