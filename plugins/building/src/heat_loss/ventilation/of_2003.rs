//! Infiltration after EN 12831:2003: by the room's volume and its number of openings.

use heatsheet_building::{FarSide, Room, WindShielding};
use heatsheet_plugin::prelude::*;

use super::air::{Intake, ZoneAir};
use super::zone::Zone;
use crate::heat_loss::model::Space;

/// Completes each room's flows.
pub fn add(zone: &Zone, air: &mut ZoneAir, out: &mut Output) {
    let drawn_by_volume = zone.surplus().max(0.0) / zone.sum(|space| space.volume);
    let (mut by_flows, mut by_minimum) = (Vec::new(), Vec::new());
    for (space, room) in zone.spaces.iter().zip(&mut air.rooms) {
        let (warming, factor) = (zone.warming(space), space.row.height_factor);
        let exposure = shielding_factor(zone.building.project.shielding, openings(space, out)) * height_effect(space);
        let wind = 2.0 * space.volume * zone.tightness.n50 * exposure;
        room.infiltration = wind + drawn_by_volume * space.volume;
        room.outdoor_air = room.infiltration + space.opening_air;
        let (of_flows, of_minimum) = (room.outdoor_air * warming + room.fan_loss, room.minimum_air * warming);
        // The wind blows in on one side at a time.
        by_flows.push(zone.intake(space, room.outdoor_air - wind / 2.0, room.fan_loss));
        by_minimum.push(zone.intake(space, room.minimum_air, 0.0));
        room.loss = factor * of_flows.max(of_minimum);
        room.minimum_governs = of_minimum > of_flows + 1e-9;
        if room.minimum_governs {
            (room.outdoor_air, room.fan_loss) = (room.minimum_air, 0.0);
        }
    }
    let loss = |intakes: &[Intake]| intakes.iter().map(|intake| intake.loss).sum::<f64>();
    let governing = if loss(&by_minimum) > loss(&by_flows) { by_minimum } else { by_flows };
    for (room, intake) in air.rooms.iter_mut().zip(governing) {
        room.at_zone_peak = intake;
    }
}

fn openings(space: &Space, out: &mut Output) -> u32 {
    let exposed = space.faces.iter().filter(|face| !face.is_opaque() && face.link.leads_to(FarSide::Outside));
    let count = exposed.map(|face| face.row.count).fold(0, u32::saturating_add);
    let source = Source::Derived(text!("heat-loss.counted-openings"));
    out.assume(space.row.at(Room::EXPOSED_OPENINGS), space.row.exposed_openings, count, source)
}

fn shielding_factor(shielding: WindShielding, openings: u32) -> f64 {
    let by_openings = match shielding {
        WindShielding::None => [0.0, 0.03, 0.05],
        WindShielding::Moderate => [0.0, 0.02, 0.03],
        WindShielding::Heavy => [0.0, 0.01, 0.02],
    };
    by_openings[openings.min(2) as usize]
}

fn height_effect(space: &Space) -> f64 {
    match space.row.floor_level + space.height / 2.0 - 1e-9 {
        ..=10.0 => 1.0,
        ..=30.0 => 1.2,
        _ => 1.5,
    }
}
