//! The heat that air takes from each heated room and from each zone.

mod actual;
mod air;
mod fans;
mod of_2003;
mod of_2017;
mod zone;

use heatsheet_building::Project;
use heatsheet_plugin::prelude::*;

use super::model::Building;
pub use air::{RoomAir, Tightness, ZoneAir};
use zone::{Zone, envelope_area};

/// 1/h; few buildings leak more at 50 Pa.
const LEAKIEST: f64 = 15.0;

pub struct Ventilation {
    pub tightness: Tightness,
    /// In the order of the building's zones.
    pub zones: Vec<ZoneAir>,
}

pub fn calculate(building: &Building, out: &mut Output) -> Ventilation {
    let project = building.project;
    let source = Source::Default(text!("heat-loss.by-room-defaults", defaults = project.room_defaults));
    out.assume(project.at(Project::AIR_CHANGES_ARE), project.air_changes_are, building.air_changes_are(), source);
    let tightness = tightness(building, out);
    let zones = building.zones().into_iter().map(|spaces| zone_air(&Zone { building, spaces, tightness }, out));
    Ventilation { tightness, zones: zones.collect() }
}

fn zone_air(zone: &Zone, out: &mut Output) -> ZoneAir {
    zone.warn_of_height(out);
    let mut air = fans::flows(zone, out);
    if zone.building.has_actual_air_changes() {
        actual::add(zone, &mut air);
    } else if zone.building.is_2003() {
        of_2003::add(zone, &mut air, out);
    } else {
        of_2017::add(zone, &mut air, out);
    }
    let together = air.rooms.iter().map(|room| room.at_zone_peak.loss).sum();
    // Rooms that peak at different times lower the zone's sum, but never below that of one room.
    air.loss = air.rooms.iter().map(|room| room.loss).fold(together, f64::max);
    air
}

fn tightness(building: &Building, out: &mut Output) -> Tightness {
    let project = building.project;
    let volume: f64 = building.heated().map(|space| space.volume).sum();
    let area: f64 = building.heated().map(|space| envelope_area(building, &space)).sum();
    let (tightness, used) = match building.used_permeability() {
        Some(permeability) => {
            (Tightness { n50: permeability * area / volume, permeability }, Project::AIR_PERMEABILITY)
        }
        None => {
            let permeability = if area > 0.0 { project.n50 * volume / area } else { 0.0 };
            (Tightness { n50: project.n50, permeability }, Project::N50)
        }
    };
    if tightness.n50 > LEAKIEST && !building.has_actual_air_changes() {
        let n50 = Text::beyond(tightness.n50, LEAKIEST, "1/h", 1);
        out.warn(project.at(used), text!("heat-loss.very-leaky", n50 = n50));
    }
    tightness
}
