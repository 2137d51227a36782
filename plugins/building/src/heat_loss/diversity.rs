//! Why the zones' ventilation is below the sum of their rooms'.

use heatsheet_plugin::Choice;

use super::model::Building;
use super::results::Diversity;
use super::ventilation::Ventilation;

/// W; losses that differ by less are the same but for rounding.
const SAME_LOSS: f64 = 1e-6;

/// Each room's reason follows from the flow that governs it.
pub fn reasons(building: &Building, ventilation: &Ventilation) -> Vec<Diversity> {
    let mut found = Vec::new();
    for zone in &ventilation.zones {
        let one_by_one: f64 = zone.rooms.iter().map(|room| room.loss).sum();
        let together: f64 = zone.rooms.iter().map(|room| room.at_zone_peak.loss).sum();
        if one_by_one - zone.loss <= SAME_LOSS {
            continue;
        }
        if zone.loss - together > SAME_LOSS {
            found.push(Diversity::LargestRoom);
        }
        for room in zone.rooms.iter().filter(|room| room.loss - room.at_zone_peak.loss > SAME_LOSS) {
            found.push(match (room.minimum_governs, building.is_2003()) {
                (false, _) => Diversity::Wind,
                (true, false) => Diversity::HalfMinimum,
                (true, true) => Diversity::PooledMinimum,
            });
        }
    }
    Diversity::ALL.iter().copied().filter(|reason| found.contains(reason)).collect()
}
