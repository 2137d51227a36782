//! All the rooms, and what later steps need to know of those that are missing.

use std::collections::HashSet;

use heatsheet_plugin::prelude::*;

use super::position::Position;
use super::room::PlacedRoom;
use super::typed::Sizes;
use crate::geometry::Index;
use crate::reference::Names;

/// The placed rooms, in the order of `rooms`: the typed ones, then the copies.
pub struct Layout {
    pub sizes: Sizes,
    pub rooms: Vec<PlacedRoom>,
    /// In the order in which they were made.
    pub batches: Vec<Batch>,
    /// The ids of the rooms that should be placed, but have an error or hang on a room that has.
    pub left_out: HashSet<String>,
    /// True if a row of `copies` was not carried out, so that an unknown id may well be that of a copy.
    pub lacks_copies: bool,
    /// The rooms that overlap, and those next to them. What they lead to cannot be trusted.
    pub disturbed: HashSet<usize>,
    /// The ids of all rooms, placed or not, and of their copies.
    pub room_names: Names,
    pub(super) entries: Vec<Entry>,
    /// By typed row.
    pub(super) positions: Vec<Option<Position>>,
}

/// Rooms that were copied together, by one row and with one suffix.
pub struct Batch {
    /// Such as `/e2`.
    pub suffix: String,
    /// Of the rooms that it repeats, those without a position too.
    pub ids: Vec<String>,
    /// The row of `copies`.
    pub from: Place,
}

/// A row of `rooms` as the other methods get it, placed or not.
#[derive(Clone)]
pub(super) struct Entry {
    pub id: String,
    /// The typed row; for a copy, that of the first original.
    pub row: usize,
    /// Its position in [`Layout::rooms`].
    pub placed: Option<usize>,
    pub storey: Option<String>,
    /// None if it is not typed.
    pub zone: Option<String>,
    pub floor_level: f64,
    /// Its typed rows of `keep_out`; first those of the room that it repeats.
    pub keep_out: Vec<usize>,
    /// The entry that it repeats.
    pub source: Option<usize>,
}

impl Layout {
    /// Of rooms that are already placed.
    pub fn of(sizes: Sizes, rooms: Vec<PlacedRoom>) -> Self {
        Self {
            sizes,
            rooms,
            batches: Vec::new(),
            left_out: HashSet::new(),
            lacks_copies: false,
            disturbed: HashSet::new(),
            room_names: Names::default(),
            entries: Vec::new(),
            positions: Vec::new(),
        }
    }

    /// If the room's own row gives its height.
    pub fn own_height_cell(&self, room: &PlacedRoom) -> Option<Place> {
        self.positions.get(room.row)?.as_ref()?.own_height_cell.clone()
    }

    /// If the room's own row gives its floor level.
    pub fn own_floor_level_cell(&self, room: &PlacedRoom) -> Option<Place> {
        self.positions.get(room.row)?.as_ref()?.own_floor_level_cell.clone()
    }

    /// The cell that gives a room its floor level: its own, its storey's, or that of a room that it hangs on.
    pub fn floor_level_source(&self, room: &PlacedRoom) -> Option<Place> {
        Some(self.positions.get(room.row)?.as_ref()?.floor_level.from.clone())
    }

    /// Of each room's box at its floor level.
    pub fn floor_index(&self) -> Index {
        Index::new(self.rooms.iter().map(|room| (room.bounds, [room.floor_level; 2])))
    }

    pub(super) fn room_of(&self, entry: &Entry) -> Option<&PlacedRoom> {
        entry.placed.map(|at| &self.rooms[at])
    }

    /// Drops the placed rooms from this one on.
    pub(super) fn leave_out_from(&mut self, first: usize) {
        self.left_out.extend(self.rooms.drain(first..).map(|room| room.id));
        for entry in &mut self.entries {
            entry.placed.take_if(|placed| *placed >= first);
        }
    }
}
