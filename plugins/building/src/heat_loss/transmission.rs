//! The heat that passes through each face and junction, and the temperatures of the unheated rooms.

mod paths;
mod rows;

use heatsheet_building::Room;
use heatsheet_plugin::prelude::*;

use super::ground::Ground;
use super::model::{AIR_HEAT_CAPACITY, Building};
use super::naming;
use super::network::Network;
use super::parts::UValues;
use super::results::{BridgeResult, SurfaceResult};
use paths::{FarEnd, Paths};
use rows::HeatedRoom;

pub struct Transmission {
    /// For each space; an unheated one has no rows.
    pub losses: Vec<Losses>,
    /// Of each space.
    pub temps: Vec<f64>,
    pub floor_dimension: Option<f64>,
}

/// In the order of the space's faces and junctions.
#[derive(Default)]
pub struct Losses {
    pub surfaces: Vec<SurfaceResult>,
    pub bridges: Vec<BridgeResult>,
}

pub fn calculate(building: &Building, u_values: &UValues, out: &mut Output) -> Result<Transmission, Problem> {
    let ground = Ground::new(building, u_values, out);
    ground.report_idle_cells(out);
    let paths = paths::find(building, &ground, u_values, out)?;
    let temps = temperatures(building, &paths, out)?;
    let mut losses: Vec<Losses> = building.spaces.iter().map(|_| Losses::default()).collect();
    for space in building.heated() {
        let (room, paths) = (HeatedRoom { building, space, temps: &temps }, &paths[space.position]);
        let surfaces = space.faces.iter().zip(&paths.faces).map(|(face, path)| room.surface(face, path));
        let bridges = space.junctions.iter().zip(&paths.junctions).map(|(junction, path)| room.bridge(junction, path));
        losses[space.position] = Losses { surfaces: surfaces.collect(), bridges: bridges.collect() };
    }
    Ok(Transmission { losses, temps, floor_dimension: ground.floor_dimension })
}

fn temperatures(building: &Building, paths: &[Paths], out: &mut Output) -> Result<Vec<f64>, Problem> {
    let spaces = &building.spaces;
    let mut network = Network::new(spaces.len());
    for (at, (space, paths)) in spaces.iter().zip(paths).enumerate() {
        if let Some(temp) = space.temp {
            network.tie(at, 1.0, temp);
            continue;
        }
        network.tie(at, AIR_HEAT_CAPACITY * space.air_changes * space.volume, building.outdoor_temp);
        for path in paths.faces.iter().map(|face| &face.path).chain(&paths.junctions) {
            let conductance = path.conductance * path.soil_factor * path.share;
            match path.far_end {
                FarEnd::Temp(temp) => network.tie(at, conductance, temp),
                FarEnd::Space(other) => match spaces[other].temp {
                    Some(temp) => network.tie(at, conductance, temp),
                    None => network.join(at, conductance, other),
                },
            }
        }
    }
    network.solve().map_err(|loose| {
        for row in loose.into_iter().map(|at| spaces[at].row) {
            out.error(row.at(Room::INDOOR_TEMP), text!("heat-loss.floating-room", room = naming::room(row)));
        }
        Problem::Reported
    })
}
