//! The U-value of floors and walls together with the soil beyond them.

use std::f64::consts::PI;

use heatsheet_building::{FloorDimensionFrom, GroundMethod, Project, Room, Side, Surface};
use heatsheet_plugin::prelude::*;

use super::idle_cells;
use super::model::{Building, Face, Space};
use super::parts::UValues;

/// W/(m2 K); a floor that passes more loses its heat near its own edge, not the building's.
const POORLY_INSULATED: f64 = 0.5;
/// Of the ground's surface, m2 K/W.
const OUTDOOR_RESISTANCE: f64 = 0.04;

pub struct Ground<'a> {
    building: &'a Building<'a>,
    u_values: &'a UValues,
    method: GroundMethod,
    /// Twice the building's area on the ground over its exposed edge, m.
    pub floor_dimension: Option<f64>,
}

/// What a room's floors and walls on the ground have in common.
pub struct Footing {
    depth: f64,
    /// The room's own floor dimension, if its floor has an exposed edge.
    dimension: Option<f64>,
    /// Of its first ground floor, with the supplement.
    floor_u: Option<f64>,
}

impl<'a> Ground<'a> {
    pub fn new(building: &'a Building<'a>, u_values: &'a UValues, out: &mut Output) -> Self {
        let project = building.project;
        let standing = building.heated().filter_map(|space| outline(building, &space));
        let (area, perimeter) = standing.fold((0.0, 0.0), |sum, own| (sum.0 + own.0, sum.1 + own.1));
        let method = building.ground_method();

        let is_used = building.spaces.iter().flat_map(|space| &space.faces).any(Face::needs_soil);
        if is_used {
            let source = Source::Default(text!("heat-loss.usual-under", edition = project.standard));
            out.assume(project.at(Project::GROUND_METHOD), project.ground_method, method, source);
        }
        if is_used && area * perimeter > 0.0 {
            let source = || Source::Derived(text!("heat-loss.from-ground-floors"));
            out.assume(project.at(Project::GROUND_AREA), project.ground_area, area, source());
            out.assume(project.at(Project::GROUND_PERIMETER), project.ground_perimeter, perimeter, source());
        }
        let outline = (project.ground_area.unwrap_or(area), project.ground_perimeter.unwrap_or(perimeter));
        Self { building, u_values, method, floor_dimension: dimension(outline) }
    }

    /// Names the typed areas and edges from which no floor takes its dimension.
    pub fn report_idle_cells(&self, out: &mut Output) {
        let (project, spaces) = (self.building.project, &self.building.spaces);
        let takes_buildings = |space: &Space| {
            let has_own = self.footing(space).dimension.is_some();
            soil_floors(space).any(|floor| !(has_own && self.prefers_own_dimension(space, floor)))
        };
        let is_buildings_used = spaces.iter().any(takes_buildings);
        for column in [Project::GROUND_AREA, Project::GROUND_PERIMETER] {
            if project.is_typed(column) && !is_buildings_used {
                idle_cells::not_needed(project.at(column), text!("heat-loss.no-surface-takes-it"), out);
            }
        }
        let adds_up_edges = is_buildings_used && project.ground_perimeter.is_none();
        for space in spaces.iter().filter(|space| space.row.exposed_perimeter.is_some()) {
            let is_added = adds_up_edges && space.row.heated && space.faces.iter().any(Face::is_ground_floor);
            if is_added || soil_floors(space).any(|floor| self.prefers_own_dimension(space, floor)) {
                continue;
            }
            let warning = match soil_floors(space).next() {
                Some(_) => text!("heat-loss.perimeter-overridden", cell = project.at(Project::GROUND_PERIMETER)),
                None => text!("heat-loss.perimeter-without-soil"),
            };
            out.warn(space.row.at(Room::EXPOSED_PERIMETER), warning);
        }
    }

    /// True if the floor takes its room's dimension, provided that the room has an exposed edge.
    fn prefers_own_dimension(&self, space: &Space, floor: &Face) -> bool {
        self.u_values.of(floor) > POORLY_INSULATED
            || !space.row.heated
            || self.building.project.floor_dimension_from == FloorDimensionFrom::Room
    }

    pub fn footing(&self, space: &Space) -> Footing {
        let floor = space.faces.iter().find(|face| face.is_ground_floor());
        Footing {
            depth: space.depth(),
            dimension: outline(self.building, space).and_then(dimension),
            floor_u: floor.map(|floor| self.u_values.of(floor) + self.building.supplement(space, floor)),
        }
    }

    /// The face's final U-value, and the floor dimension if that was used. `u` includes the supplement.
    pub fn effective_u(
        &self,
        space: &Space,
        footing: &Footing,
        face: &Face,
        u: f64,
    ) -> Result<(f64, Option<f64>), Problem> {
        if !face.takes_supplement() {
            return Ok((face.equivalent_u().unwrap_or(self.u_values.of(face)), None));
        }
        if !face.needs_soil() {
            return Ok((u, None));
        }
        if face.side != Side::Floor {
            return Ok((self.wall(u, footing), None));
        }
        let own = footing.dimension.filter(|_| self.prefers_own_dimension(space, face));
        let dimension = own.or(self.floor_dimension).ok_or_else(|| {
            let project = self.building.project;
            let blank =
                if project.ground_perimeter.is_none() { Project::GROUND_PERIMETER } else { Project::GROUND_AREA };
            project.error(blank, text!("heat-loss.no-floor-dimension", floor = face.row.at(Surface::CONSTRUCTION)))
        })?;
        Ok((self.floor(u, dimension, footing.depth), Some(dimension)))
    }

    fn floor(&self, u: f64, dimension: f64, depth: f64) -> f64 {
        if self.method == GroundMethod::AnnexE {
            let terms = (10.76 + dimension.min(50.0)).powf(0.5532) + (9.773 + depth).powf(0.6027);
            return 0.9671 / (terms - 7.455 + (0.0265 + u).powf(-0.9296)) - 0.0203;
        }
        let soil = self.building.project.soil_conductivity;
        let thickness = self.floor_as_soil(u) + depth / 2.0;
        if thickness < dimension {
            2.0 * soil / (PI * dimension + thickness) * (PI * dimension / thickness).ln_1p()
        } else {
            soil / (0.457 * dimension + thickness)
        }
    }

    fn wall(&self, u: f64, &Footing { depth, floor_u, .. }: &Footing) -> f64 {
        if self.method == GroundMethod::AnnexE {
            return 0.93328 / ((1.466 + depth).powf(0.45325) - 1.1552 + (0.1006 + u).powf(-1.0068)) - 0.0692;
        }
        let wall = self.as_soil(u);
        let thinner = floor_u.map_or(wall, |floor| self.floor_as_soil(floor).min(wall));
        let soil = self.building.project.soil_conductivity;
        2.0 * soil / (PI * depth) * (1.0 + 0.5 * thinner / (thinner + depth)) * (depth / wall).ln_1p()
    }

    /// The thickness of soil that resists as much as a construction, m.
    fn as_soil(&self, u: f64) -> f64 {
        self.building.project.soil_conductivity * (1.0 / u + OUTDOOR_RESISTANCE)
    }

    fn floor_as_soil(&self, u: f64) -> f64 {
        self.building.project.wall_thickness + self.as_soil(u)
    }

    /// For the yearly swing of the outdoor temperature, and for ground water.
    pub fn soil_factor(&self) -> f64 {
        1.45 * if self.building.project.high_ground_water { 1.15 } else { 1.0 }
    }
}

/// The room's floors whose U-value depends on a floor dimension.
fn soil_floors<'a>(space: &'a Space<'a>) -> impl Iterator<Item = &'a Face<'a>> {
    space.walls_on(Side::Floor).filter(|floor| space.needs_balance() && floor.needs_soil())
}

/// The area and the exposed edge of a room's floor on the ground, if it has one.
pub fn outline(building: &Building, space: &Space) -> Option<(f64, f64)> {
    let floors = space.faces.iter().filter(|face| face.is_ground_floor());
    let area = floors.map(Face::gross_area).reduce(|sum, area| sum + area)?;
    let walls = space.faces.iter().filter(|face| face.is_opaque() && face.side.is_wall());
    let exposed: f64 = walls.filter(|face| face.link.boundary.is_exposed()).map(Face::gross_area).sum();
    Some((area, space.row.exposed_perimeter.unwrap_or(exposed / space.wall_height(building.project))))
}

fn dimension((area, perimeter): (f64, f64)) -> Option<f64> {
    (area > 0.0 && perimeter > 0.0).then(|| 2.0 * area / perimeter)
}
