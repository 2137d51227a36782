//! Rooms of one shape that get as many of one heater also get the same grid, so that a fitter marks out each storey alike.

use std::collections::BTreeMap;

use super::limits::Limits;
use super::range::RoomChoice;
use super::search::rank;
use crate::balance::Fabric;
use crate::panel_sizing::searched::Ceiling;
use crate::panel_sizing::verdict::Judge;

/// Their grids differ only where the limits have moved the lines. The one that was moved most is tried in the others.
pub fn repeat_grids(rooms: &mut [RoomChoice<'_, '_>], fabric: &Fabric) {
    let mut groups: BTreeMap<_, Vec<usize>> = BTreeMap::new();
    for (index, room) in rooms.iter().enumerate() {
        let key = (Ceiling::of(room.space), &room.heater().id, room.grid.panels.len(), room.grid.terms);
        groups.entry(key).or_default().push(index);
    }
    for twins in groups.into_values() {
        let Some(&leader) = twins.iter().max_by_key(|&&index| rank(rooms[index].grid.score)) else { continue };
        let grid = rooms[leader].grid.clone();
        for index in twins {
            let RoomChoice { space, grid: own, .. } = &mut rooms[index];
            if !own.is_placed_like(&grid) {
                let judge = Judge { space, model: fabric.model(space).ok() };
                if Limits::new(&judge).ratio(&grid.panels) <= 1.0 {
                    own.panels.clone_from(&grid.panels);
                }
            }
        }
    }
}
