//! Rooms that stand at a storey's level without being on it, and so lack its height and its roof.

use heatsheet_building::shape::SLIP;
use heatsheet_plugin::prelude::*;

use super::position::Position;
use super::storeys::{Level, Storeys};
use super::tables::{Eaves, RoomRow};
use super::typed::Typed;
use crate::finding::Findings;

/// One warning for each storey, at the first such room. A typed height or eaves show that a room is meant so.
pub fn report(typed: &Typed, storeys: &Storeys<'_>, positions: &[Option<Position>], findings: &mut Findings) {
    let mut loose = Vec::new();
    for (room, position) in typed.rooms.iter().zip(positions) {
        if let Some(position) = position
            && position.storey.as_ref().is_none_or(|storey| storeys.get(&storey.value).is_none())
            && room.height.is_none()
            && room.eaves.is_none()
        {
            loose.push((room, position));
        }
    }
    for level in typed.storeys.iter().filter_map(|row| storeys.get(&row.id)) {
        let strays: Vec<_> = loose.iter().filter(|(_, position)| would_differ_on(level, position)).collect();
        let Some((first, _)) = strays.first() else { continue };
        let cell = first.at(RoomRow::STOREY);
        // A misspelt storey has its own warning there.
        if findings.all().iter().all(|finding| finding.cell.as_ref() != Some(&cell)) {
            let rooms = Text::list(strays.iter().map(|(room, _)| room.title()));
            findings.warn(cell, text!("layout.off-its-storey", rooms = rooms, storey = &level.row.id));
        }
    }
}

fn would_differ_on(level: &Level<'_>, position: &Position) -> bool {
    let is_at_level = level.floor_level.is_some_and(|floor| (floor - position.floor_level.value).abs() <= SLIP);
    let has_other_height = level.height.as_ref().is_some_and(|it| (it.value - position.height.value).abs() > SLIP);
    is_at_level && (has_other_height || level.row.eaves.is_some_and(|eaves| eaves != Eaves::None))
}
