//! The conductance of each face and junction, and the temperature or the space that it leads to.

use heatsheet_building::{FarSide, Surface};
use heatsheet_plugin::prelude::*;

use crate::heat_loss::ground::Ground;
use crate::heat_loss::model::{Beyond, Building, Junction, Link, Space};
use crate::heat_loss::parts::UValues;

/// The 2017 edition takes an empty building next door as kept from frost, degC.
const COLDEST_NEIGHBOUR: f64 = 5.0;

/// The usual temperature factors of a space that is no room of the job: a loft is airier than any other.
const LOFT_FACTOR: f64 = 0.9;
const UNHEATED_FACTOR: f64 = 0.8;

/// The way that heat takes through one face or junction.
#[derive(Clone, Copy)]
pub struct Path {
    /// W/K, without the soil's factor.
    pub conductance: f64,
    pub soil_factor: f64,
    /// The share of the temperature difference that acts.
    pub share: f64,
    pub far_end: FarEnd,
}

#[derive(Clone, Copy)]
pub enum FarEnd {
    Temp(f64),
    Space(usize),
}

pub struct FacePath {
    pub path: Path,
    pub u_value: f64,
    pub supplement: f64,
    pub effective_u: f64,
    pub floor_dimension: Option<f64>,
}

#[derive(Default)]
pub struct Paths {
    pub faces: Vec<FacePath>,
    pub junctions: Vec<Path>,
}

/// For each space. One whose heat flows change nothing has none.
pub fn find(building: &Building, ground: &Ground, u_values: &UValues, out: &mut Output) -> Result<Vec<Paths>, Problem> {
    let mut finder = PathFinder { building, ground, u_values, lacks_dimension: false };
    building.spaces.iter().map(|space| finder.paths(space, out)).collect()
}

/// Remembers what it has asked for, so that a missing value is one error and not one for each face.
struct PathFinder<'a> {
    building: &'a Building<'a>,
    ground: &'a Ground<'a>,
    u_values: &'a UValues,
    lacks_dimension: bool,
}

impl PathFinder<'_> {
    fn paths(&mut self, space: &Space, out: &mut Output) -> Result<Paths, Problem> {
        let mut paths = Paths::default();
        if !space.needs_balance() {
            return Ok(paths);
        }
        let footing = self.ground.footing(space);
        for face in &space.faces {
            let supplement = self.building.supplement(space, face);
            let u_value = self.u_values.of(face);
            let u = u_value + supplement;
            let (effective_u, floor_dimension) =
                self.ground.effective_u(space, &footing, face, u).unwrap_or_else(|problem| {
                    if !std::mem::replace(&mut self.lacks_dimension, true) {
                        out.report(problem);
                    }
                    (u, None)
                });
            let wall = face.set_in.map_or(face, |wall| &space.faces[wall]);
            let is_to_loft = wall.takes_loft_factor();
            let path = self.path(face.net_area() * effective_u, &face.link, is_to_loft, face.row.place(), out)?;
            paths.faces.push(FacePath { path, u_value, supplement, effective_u, floor_dimension });
        }
        for Junction { row, link } in &space.junctions {
            paths.junctions.push(self.path(row.psi * row.length, link, false, row.place(), out)?);
        }
        Ok(paths)
    }

    /// `row` is a surface or a thermal bridge, which name their far side's columns alike.
    fn path(
        &self,
        conductance: f64,
        link: &Link,
        is_to_loft: bool,
        row: Place,
        out: &mut Output,
    ) -> Result<Path, Problem> {
        let outdoors = FarEnd::Temp(self.building.outdoor_temp);
        let (share, far_end) = match (link.beyond, link.adjacent_temp, link.temp_factor) {
            (Beyond::Space(other), ..) => (1.0, FarEnd::Space(other)),
            (Beyond::Listed(FarSide::Outside), ..) => (1.0, outdoors),
            (_, Some(temp), _) => (1.0, FarEnd::Temp(temp)),
            (_, _, Some(factor)) => (factor, outdoors),
            (Beyond::Listed(FarSide::Ground), ..) => (1.0, FarEnd::Temp(self.annual_mean_temp()?)),
            (Beyond::Listed(FarSide::OtherFlat), ..) => (1.0, FarEnd::Temp(self.building.project.other_flat_temp)),
            (Beyond::Listed(FarSide::Neighbour), ..) => {
                let mean = self.annual_mean_temp()?;
                let temp = if self.building.is_2003() { mean } else { mean.max(COLDEST_NEIGHBOUR) };
                out.assumed(
                    row.column(Surface::ADJACENT_TEMP.key()),
                    &temp,
                    Source::Default(text!("heat-loss.empty-neighbour")),
                );
                (1.0, FarEnd::Temp(temp))
            }
            (Beyond::Listed(FarSide::Unheated), ..) => {
                let (factor, source) = if is_to_loft {
                    (LOFT_FACTOR, text!("heat-loss.loft-factor"))
                } else {
                    (UNHEATED_FACTOR, text!("heat-loss.unheated-factor"))
                };
                out.assumed(row.column(Surface::TEMP_FACTOR.key()), &factor, Source::Default(source));
                (factor, outdoors)
            }
        };
        let soil_factor = if link.is_through_soil() { self.ground.soil_factor() } else { 1.0 };
        Ok(Path { conductance, soil_factor, share, far_end })
    }

    fn annual_mean_temp(&self) -> Result<f64, Problem> {
        self.building.annual_mean_temp.ok_or_else(|| Problem::Fault("the annual mean was not looked up".to_owned()))
    }
}
