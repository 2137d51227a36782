//! Hands the rows to the other methods, each cell with the typed cell behind it.

use std::collections::{BTreeSet, HashSet};

use heatsheet_building::Side;
use heatsheet_building::hosts::Far;
use heatsheet_plugin::prelude::*;

use super::entries::{OpaqueEntry, Position};
use super::model::{Opaque, Origin};
use super::openings::SetOpening;
use super::rooms::Rooms;
use super::tables::{ConstructionCells, PlanDefault, RoomCells, SuppliedCells};
use crate::layout::tidy;

pub fn rows(rows: &[Opaque], openings: &[SetOpening], rooms: &Rooms, out: &mut Output) {
    let unturned = unturned_walls(rows);
    let mut supplier = Supplier { rooms, removed: BTreeSet::new(), out };
    for row in rows {
        match row.origin {
            Origin::Typed { entry, is_measured } => {
                let is_turned = entry.is_turned && !unturned.contains(&(row.room, row.side, row.far));
                supplier.like(&entry.at, &changes_of(row, entry, is_measured, is_turned, rooms));
            }
            _ => supplier.part(row),
        }
    }
    for opening in openings {
        let at = &opening.entry.at;
        let mut changes = if at.is_copy { position(at.room, at.side, at.far, rooms) } else { SuppliedCells::default() };
        changes.adjacent = opening.hidden_far().map(|far| rooms.key_of(far)).or(changes.adjacent);
        supplier.like(at, &changes);
    }
}

/// A height of the middle is measured in the room that types it, and only a ceiling can slope. A wall with such a row
/// therefore stays with its own room, from which it is mirrored.
fn unturned_walls(rows: &[Opaque]) -> HashSet<(usize, Side, Far)> {
    let mut walls = HashSet::new();
    for row in rows {
        if let Origin::Typed { entry, .. } = row.origin
            && entry.is_turned
            && (entry.at.row.mid_height.is_some() || entry.at.row.slope.is_some_and(|slope| slope > 0.0))
        {
            walls.insert((row.room, row.side, row.far));
        }
    }
    walls
}

fn position(room: usize, side: Side, far: Option<Far>, rooms: &Rooms) -> SuppliedCells {
    SuppliedCells {
        room: Some(rooms.id(room).to_owned()),
        side: Some(side),
        adjacent: far.map(|far| rooms.key_of(far)),
        ..SuppliedCells::default()
    }
}

/// The cells in which a row differs from the typed one.
fn changes_of(row: &Opaque, entry: &OpaqueEntry, is_measured: bool, is_turned: bool, rooms: &Rooms) -> SuppliedCells {
    let (at, typed_room) = (&entry.at, entry.typed_room());
    let mut changes = if entry.is_turned && !is_turned {
        position(typed_room, at.row.side, Some(Far::Room(at.room)), rooms)
    } else if is_turned || at.is_copy {
        position(at.room, at.side, at.far, rooms)
    } else {
        SuppliedCells::default()
    };
    if entry.stated_far() != Some(row.far) {
        changes.adjacent = Some(rooms.key_of(row.far));
    }
    if is_measured {
        changes.area = Some(tidy(row.area));
        changes.slope = slope_of(row).filter(|_| changes.side.unwrap_or(at.side) == Side::Ceiling);
    } else if is_turned && at.row.area.is_none() && at.row.height.is_none() {
        // A wall with a length alone is as high as the room that types it.
        changes.height = rooms.wall_height(typed_room, row.far);
    }
    changes
}

fn slope_of(row: &Opaque) -> Option<f64> {
    (row.slope > 0.0).then_some(row.slope)
}

struct Supplier<'a, 'b> {
    rooms: &'a Rooms<'b>,
    /// The typed rows that others stand for.
    removed: BTreeSet<usize>,
    out: &'a mut Output,
}

impl Supplier<'_, '_> {
    /// A typed row that needs no change is left alone.
    fn like(&mut self, at: &Position, changes: &SuppliedCells) {
        if *changes == SuppliedCells::default() {
            return;
        }
        if !at.is_copy && self.removed.insert(at.row.index()) {
            self.out.remove(at.row);
        }
        self.out.supply_like(at.row, changes);
    }

    fn part(&mut self, part: &Opaque) {
        let Some(construction) = part.construction else { return };
        let cells = SuppliedCells {
            construction: Some(construction.id.clone()),
            area: Some(tidy(part.area)),
            slope: slope_of(part),
            ..position(part.room, part.side, Some(part.far), self.rooms)
        };
        let added = self.out.supply(&cells, self.rooms.placed()[part.room].position_cell.clone());
        let room = self.rooms.row(part.room);
        let size = if matches!(part.side, Side::East | Side::West) { RoomCells::WIDTH } else { RoomCells::LENGTH };
        if room.is_typed(size) {
            added.cell_from(SuppliedCells::AREA, room.at(size));
        }
        match part.origin {
            Origin::Default(row) => added
                .cell_from(SuppliedCells::CONSTRUCTION, row.at(PlanDefault::CONSTRUCTION))
                .cell_from(SuppliedCells::SIDE, row.at(PlanDefault::SIDE))
                .cell_from(SuppliedCells::ADJACENT, row.at(PlanDefault::ADJACENT)),
            Origin::Derived { named_by: Some(row), .. } => {
                added.cell_from(SuppliedCells::CONSTRUCTION, row.at(PlanDefault::CONSTRUCTION))
            }
            _ => added.cell_from(SuppliedCells::CONSTRUCTION, construction.at(ConstructionCells::ID)),
        };
    }
}
