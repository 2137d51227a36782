//! What the other methods get in `rooms` and `keep_out`.

use heatsheet_building::shape::{KeepOutKind, Rect};
use heatsheet_plugin::prelude::*;

use super::model::{Entry, Layout};
use super::position::Position;
use super::room::PlacedRoom;
use super::strips::{low_parts, missing_parts};
use super::tables::{KeepOutRow, PlanProject, RoomCells, RoomRow, SIZE_COLUMNS};
use super::typed::Typed;
use super::values::tidy;

/// The methods for panels take no more in one room.
const MOST_KEEP_OUTS: usize = 200;

impl Layout {
    /// Of a layout without errors.
    pub fn supply(&self, typed: &Typed, out: &mut Output) {
        if self.rooms.is_empty() {
            let thicknesses =
                [PlanProject::WALL_THICKNESS, PlanProject::PARTITION_THICKNESS, PlanProject::SLAB_THICKNESS];
            out.unused_defaults(&typed.project, &thicknesses);
        }
        for ((row, position), entry) in typed.rooms.iter().zip(&self.positions).zip(&self.entries) {
            if let (Some(position), Some(room)) = (position, self.room_of(entry)) {
                fill_blanks(row, position, room, out);
            }
        }
        let mut copies = self.entries[typed.rooms.len()..].iter();
        for batch in &self.batches {
            let changes = copies.by_ref().take(batch.ids.len()).map(|copy| self.changes(copy, typed));
            out.copy(batch.ids.iter().cloned().zip(changes), &batch.suffix, batch.from.clone());
        }
        for entry in &self.entries {
            self.supply_keep_out(entry, typed, out);
        }
    }

    /// The cells in which a copy differs from the room that it repeats.
    fn changes(&self, copy: &Entry, typed: &Typed) -> RoomCells {
        let source = copy.source.map_or(copy, |at| &self.entries[at]);
        let mut cells = RoomCells {
            storey: changed(&source.storey, &copy.storey).cloned().flatten(),
            zone: changed(&source.zone, &copy.zone).cloned().flatten(),
            floor_level: changed(source.floor_level, copy.floor_level),
            ..RoomCells::default()
        };
        let (Some(before), Some(room)) = (self.room_of(source), self.room_of(copy)) else { return cells };
        let row = &typed.rooms[copy.row];
        // With an anchor they are offsets, which hold for the copy too.
        if !row.has_anchor() && typed.corners.of(&row.id).is_empty() {
            [cells.x, cells.y] = [0, 1].map(|axis| changed(before.bounds.min[axis], room.bounds.min[axis]));
        }
        cells.floor_area = changed(before.floor_area(), room.floor_area());
        cells.volume = changed(before.volume(), room.volume()).filter(|_| cells.floor_area.is_some());
        cells
    }

    /// The host copies no row of a table that the method supplies, so a copy gets its original's here.
    fn supply_keep_out(&self, entry: &Entry, typed: &Typed, out: &mut Output) {
        let room = self.room_of(entry);
        let inherited = entry.source.map_or(0, |source| self.entries[source].keep_out.len());
        let mut kept = 0;
        for (number, row) in entry.keep_out.iter().map(|&row| &typed.keep_out[row]).enumerate() {
            let is_in_outline = room.is_some() && row.is_outside();
            match (is_in_outline, number < inherited) {
                (true, false) => out.remove(row),
                (false, true) => {
                    out.supply_like(row, &KeepOutRow { room: Some(entry.id.clone()), ..KeepOutRow::default() });
                }
                _ => {}
            }
            kept += usize::from(!is_in_outline);
        }
        // No panel goes into an unheated room, and keep-outs there would draw a warning.
        let Some(room) = room.filter(|room| room.is_heated) else { return };
        let row = &typed.rooms[room.row];
        let low = low_parts(room, row.mounting_height.unwrap_or(room.height));
        for part in missing_parts(room, MOST_KEEP_OUTS.saturating_sub(kept + low.len())) {
            out.supply(&keep_out(room, KeepOutKind::Outside, &part), shape_row(entry, typed));
        }
        for part in low {
            out.supply(&keep_out(room, KeepOutKind::Obstacle, &part), row.at(RoomRow::EAVES));
        }
    }
}

fn changed<T: PartialEq>(before: T, now: T) -> Option<T> {
    (before != now).then_some(now)
}

fn fill_blanks(row: &Row<RoomRow>, position: &Position, room: &PlacedRoom, out: &mut Output) {
    if let Some(storey) = position.storey.as_ref().filter(|_| row.storey.is_none()) {
        out.fill(row, RoomRow::STOREY, &storey.value, storey.from.clone());
    }
    let numbers = [
        (RoomRow::FLOOR_LEVEL, room.floor_level, &position.floor_level.from),
        (SIZE_COLUMNS[0], room.size()[0], &position.size_cells[0]),
        (SIZE_COLUMNS[1], room.size()[1], &position.size_cells[1]),
        (RoomRow::HEIGHT, room.height, &position.height.from),
        (RoomRow::FLOOR_AREA, room.floor_area(), &row.at(RoomRow::FLOOR_AREA)),
        (RoomRow::VOLUME, room.volume(), &row.at(RoomRow::VOLUME)),
    ];
    for (column, value, from) in numbers {
        if !row.is_typed(column) {
            out.fill(row, column, &value, from.clone());
        }
    }
}

/// The first typed row that makes a room other than its box.
fn shape_row(entry: &Entry, typed: &Typed) -> Place {
    let room = &typed.rooms[entry.row];
    let corner = typed.corners.of(&room.id).first().map(Row::place);
    let notch = typed.notches.of(&room.id).first().map(Row::place);
    let missing_part = entry.keep_out.iter().map(|&row| &typed.keep_out[row]).find(|row| row.is_outside());
    corner.or(notch).or(missing_part.map(Row::place)).unwrap_or_else(|| room.place())
}

fn keep_out(room: &PlacedRoom, kind: KeepOutKind, part: &Rect) -> KeepOutRow {
    let ([x, y], [length, width]) = (part.min.map(Some), part.size().map(tidy).map(Some));
    KeepOutRow { room: Some(room.id.clone()), name: None, kind: Some(kind), x, y, length, width }
}
