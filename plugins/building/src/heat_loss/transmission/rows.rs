//! The watts along each path of a heated room, as result rows.

use heatsheet_building::Side;

use super::paths::{FacePath, FarEnd, Path};
use crate::heat_loss::model::{Building, Face, Heated, Junction, Link};
use crate::heat_loss::results::{BridgeResult, Override, Passage, SurfaceResult};

/// By which a heated floor or ceiling is warmer than its room, K.
const WARM_SIDE_EXCESS: f64 = 1.5;

pub struct HeatedRoom<'a> {
    pub building: &'a Building<'a>,
    pub space: Heated<'a>,
    /// Of all spaces.
    pub temps: &'a [f64],
}

impl HeatedRoom<'_> {
    pub(super) fn surface(&self, face: &Face, found: &FacePath) -> SurfaceResult {
        let rise = self.space.layering.map_or(0.0, |layering| {
            let is_emitter = face.is_opaque() && layering.warm_side == Some(face.side);
            self.rise(&face.link, Some(face.side)) + if is_emitter { WARM_SIDE_EXCESS } else { 0.0 }
        });
        let (passage, heat_loss) = self.passage(&found.path, rise);
        SurfaceResult {
            room: self.space.row.id.clone(),
            side: face.side,
            construction: face.row.construction.clone(),
            adjacent: face.link.beyond.name(&self.building.spaces),
            boundary: face.link.boundary,
            mirrored: face.link.mirrored,
            count: (!face.is_opaque()).then_some(face.row.count),
            area_derived: face.is_derived() || face.is_from_plan,
            gross_area: face.gross_area(),
            opening_area: face.opening_area,
            net_area: face.net_area(),
            u_value: found.u_value,
            thermal_bridge: found.supplement,
            effective_u: found.effective_u,
            floor_dimension: found.floor_dimension,
            passage,
            shading: face.row.shading,
            heat_loss,
            overrides: overrides_of_face(face),
            mid_height: self.space.layering.and(face.link.mid_height),
        }
    }

    pub(super) fn bridge(&self, Junction { row, link }: &Junction, path: &Path) -> BridgeResult {
        let (passage, heat_loss) = self.passage(path, self.rise(link, None));
        BridgeResult {
            room: self.space.row.id.clone(),
            name: row.name.clone(),
            psi: row.psi,
            length: row.length,
            adjacent: link.beyond.name(&self.building.spaces),
            boundary: link.boundary,
            mirrored: link.mirrored,
            passage,
            heat_loss,
            overrides: overrides_of_link(link),
            mid_height: self.space.layering.and(link.mid_height),
        }
    }

    /// By which a high room is warmer at the middle of a face or junction than 1 m above its floor.
    fn rise(&self, link: &Link, side: Option<Side>) -> f64 {
        let middle = link.mid_height.unwrap_or(match side {
            Some(Side::Floor) => 0.0,
            Some(Side::Ceiling) => self.space.height,
            _ => self.space.height / 2.0,
        });
        self.space.layering.map_or(0.0, |layering| layering.gradient * (middle - 1.0))
    }

    /// The temperatures along a path, and its watts.
    fn passage(&self, path: &Path, temp_rise: f64) -> (Passage, f64) {
        let indoor_temp = self.space.indoor_temp;
        let far_temp = match path.far_end {
            FarEnd::Temp(temp) => temp,
            FarEnd::Space(other) => self.temps[other],
        };
        let drop = path.share * (indoor_temp - far_temp);
        let passage = Passage {
            correction_factor: path.soil_factor * self.building.height_factor(&self.space),
            indoor_temp,
            adjacent_temp: indoor_temp - drop,
            temp_factor: drop / (indoor_temp - self.building.outdoor_temp),
            temp_rise,
            temp_difference: drop + temp_rise,
        };
        let heat_loss = path.conductance * passage.correction_factor * passage.temp_difference;
        (passage, heat_loss)
    }
}

fn overrides_of_link(link: &Link) -> Vec<Override> {
    let mut overrides = Vec::new();
    overrides.extend(link.adjacent_temp.map(|_| Override::AdjacentTemp));
    overrides.extend(link.temp_factor.map(|_| Override::TempFactor));
    overrides
}

fn overrides_of_face(face: &Face) -> Vec<Override> {
    let mut overrides = overrides_of_link(&face.link);
    if face.equivalent_u().is_some() {
        overrides.push(Override::EquivalentU);
    } else if !face.takes_supplement() {
        overrides.push(Override::IncludesSoil);
    } else if face.row.thermal_bridge.is_some() {
        overrides.push(Override::ThermalBridge);
    }
    overrides
}
