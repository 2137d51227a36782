//! The heat that passes through each face and junction, and the temperatures of the unheated rooms.

mod rows;

use heatsheet_building::{Dimensions, FarSide};
use heatsheet_plugin::prelude::*;

use super::AIR_HEAT_CAPACITY;
use super::ground::Ground;
use super::model::{Beyond, Building, Junction, Link, PartKind, Space};
use super::network::Network;
use super::results::{BridgeResult, SurfaceResult};
use rows::HeatedRoom;

/// The 2017 edition takes an empty building next door as kept from frost, degC.
const COLDEST_NEIGHBOUR: f64 = 5.0;

#[derive(Default)]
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

/// The way that heat takes through one face or junction.
#[derive(Clone, Copy)]
struct Path {
    /// W/K, without the soil's factor.
    conductance: f64,
    soil_factor: f64,
    /// The share of the temperature difference that acts.
    share: f64,
    far_end: FarEnd,
}

#[derive(Clone, Copy)]
enum FarEnd {
    Temp(f64),
    Space(usize),
}

struct FacePath {
    path: Path,
    supplement: f64,
    effective_u: f64,
    floor_dimension: Option<f64>,
}

#[derive(Default)]
struct Paths {
    faces: Vec<FacePath>,
    junctions: Vec<Path>,
}

/// After an error the result is empty.
pub fn calculate(building: &Building, out: &mut Output) -> Transmission {
    let ground = Ground::new(building, out);
    if building.project.dimensions == Dimensions::Internal && !ground.reads_wall_thickness() {
        out.unused_defaults(building.project, &["wall_thickness"]);
    }
    let mut finder = PathFinder { building, ground: &ground, lacks_dimension: false };
    let paths: Vec<Paths> = building.spaces.iter().map(|space| finder.paths(space, out)).collect();
    let Some(temps) = temperatures(building, &paths, out) else { return Transmission::default() };
    let losses = |(space, paths): (&Space, &Paths)| {
        let room = HeatedRoom { building, space, temps: &temps };
        let surfaces = space.faces.iter().zip(&paths.faces).map(|(face, path)| room.surface(face, path));
        let bridges = space.junctions.iter().zip(&paths.junctions).map(|(junction, path)| room.bridge(junction, path));
        if space.row.heated {
            Losses { surfaces: surfaces.collect(), bridges: bridges.collect() }
        } else {
            Losses::default()
        }
    };
    let losses = building.spaces.iter().zip(&paths).map(losses).collect();
    Transmission { losses, temps, floor_dimension: ground.floor_dimension }
}

/// Remembers what it has asked for, so that a missing value is one error and not one for each face.
struct PathFinder<'a> {
    building: &'a Building<'a>,
    ground: &'a Ground<'a>,
    lacks_dimension: bool,
}

impl PathFinder<'_> {
    fn paths(&mut self, space: &Space, out: &mut Output) -> Paths {
        let mut paths = Paths::default();
        if !space.needs_balance() {
            return paths;
        }
        let footing = self.ground.footing(space);
        for face in &space.faces {
            let supplement = self.building.supplement(space, face);
            let u = face.u_value + supplement;
            let (effective_u, floor_dimension) =
                self.ground.effective_u(space, &footing, face, u).unwrap_or_else(|problem| {
                    if !std::mem::replace(&mut self.lacks_dimension, true) {
                        out.report(problem);
                    }
                    (u, None)
                });
            let wall = face.host.map_or(face, |host| &space.faces[host]);
            let is_to_loft = matches!(wall.kind, PartKind::Opaque(kind) if kind.is_to_loft());
            let path = self.path(face.net_area() * effective_u, &face.link, is_to_loft, face.row.place(), out);
            paths.faces.push(FacePath { path, supplement, effective_u, floor_dimension });
        }
        for Junction { row, link } in &space.junctions {
            paths.junctions.push(self.path(row.psi * row.length, link, false, row.place(), out));
        }
        paths
    }

    fn path(&self, conductance: f64, link: &Link, is_to_loft: bool, row: Place, out: &mut Output) -> Path {
        let outdoors = FarEnd::Temp(self.building.outdoor_temp);
        let (share, far_end) = match (link.beyond, link.adjacent_temp, link.temp_factor) {
            (Beyond::Space(other), ..) => (1.0, FarEnd::Space(other)),
            (Beyond::Listed(FarSide::Outside), ..) => (1.0, outdoors),
            (_, Some(temp), _) => (1.0, FarEnd::Temp(temp)),
            (_, _, Some(factor)) => (factor, outdoors),
            (Beyond::Listed(FarSide::Ground), ..) => (1.0, FarEnd::Temp(self.building.annual_mean_temp)),
            (Beyond::Listed(FarSide::OtherFlat), ..) => (1.0, FarEnd::Temp(self.building.project.other_flat_temp)),
            (Beyond::Listed(FarSide::Neighbour), ..) => {
                let mean = self.building.annual_mean_temp;
                let temp = if self.building.is_2003() { mean } else { mean.max(COLDEST_NEIGHBOUR) };
                out.assumed(row.column("adjacent_temp"), &temp, Source::Default(text!("heat-loss.empty-neighbour")));
                (1.0, FarEnd::Temp(temp))
            }
            (Beyond::Listed(FarSide::Unheated), ..) => {
                let (factor, source) = if is_to_loft {
                    (0.9, text!("heat-loss.loft-factor"))
                } else {
                    (0.8, text!("heat-loss.unheated-factor"))
                };
                out.assumed(row.column("temp_factor"), &factor, Source::Default(source));
                (factor, outdoors)
            }
        };
        let soil_factor = if link.is_through_soil() { self.ground.soil_factor() } else { 1.0 };
        Path { conductance, soil_factor, share, far_end }
    }
}

fn temperatures(building: &Building, paths: &[Paths], out: &mut Output) -> Option<Vec<f64>> {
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
    let report = |loose: Vec<usize>| {
        for row in loose.into_iter().map(|at| spaces[at].row) {
            out.error(row.at("indoor_temp"), text!("heat-loss.floating-room", room = &row.id));
        }
    };
    network.solve().map_err(report).ok()
}
