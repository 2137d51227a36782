//! Air changes that stand for all the outdoor air, so that no wind is added to them and nothing is halved.

use super::air::ZoneAir;
use super::zone::Zone;

/// Completes each room's flows.
pub fn add(zone: &Zone, air: &mut ZoneAir) {
    let drawn_by_volume = zone.surplus() / zone.sum(|space| space.volume);
    for (space, room) in zone.spaces.iter().zip(&mut air.rooms) {
        // Extract fans must be fed, whatever the rate says.
        room.infiltration = room.minimum_air.max(drawn_by_volume * space.volume);
        room.outdoor_air = room.infiltration + space.opening_air;
        room.at_zone_peak = zone.intake(space, room.outdoor_air, room.fan_loss);
        room.loss = room.at_zone_peak.loss;
    }
    air.infiltration = Some(air.rooms.iter().map(|room| room.infiltration).sum());
}
