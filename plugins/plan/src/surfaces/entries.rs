//! The typed rows of `surfaces` and their copies, each with its rooms found.

use std::collections::{HashMap, HashSet};

use heatsheet_building::hosts::Far;
use heatsheet_building::{FarSide, Side, WindowSize};
use heatsheet_plugin::prelude::*;

use super::lookup::Lookup;
use super::rooms::Rooms;
use super::tables::{ConstructionCells, SurfaceCells, Typed};
use crate::finding::Findings;

/// As many as the host lets a table have. Copies of copies multiply, and must not fill the memory before it can refuse.
const MOST_ROWS: usize = 200_000;

/// Where a row, or a copy of it, stands.
#[derive(Clone, Copy)]
pub struct Position<'a> {
    pub row: &'a Row<SurfaceCells>,
    pub room: usize,
    pub side: Side,
    /// None for a blank cell.
    pub far: Option<Far>,
    pub is_copy: bool,
}

pub struct OpaqueEntry<'a> {
    pub at: Position<'a>,
    pub construction: &'a Row<ConstructionCells>,
    /// It is typed from a room that is not placed, and stands here as the placed room sees it.
    pub is_turned: bool,
}

pub struct OpeningEntry<'a> {
    pub at: Position<'a>,
    pub window: &'a Row<WindowSize>,
}

/// In the order of the sheet, and then of the copies.
pub struct Entries<'a> {
    pub opaque: Vec<OpaqueEntry<'a>>,
    pub openings: Vec<OpeningEntry<'a>>,
    /// The rooms and sides of the rows that an error has kept out.
    pub spoilt_sides: HashSet<(usize, Side)>,
}

impl<'a> Entries<'a> {
    pub fn new(typed: &'a Typed, rooms: &Rooms, findings: &mut Findings) -> Self {
        let mut entries = Self { opaque: Vec::new(), openings: Vec::new(), spoilt_sides: HashSet::new() };
        let mut positions = Vec::new();
        let lookup = Lookup::new(rooms);
        for row in &typed.surfaces {
            let room = lookup.room(row, SurfaceCells::ROOM, &row.room, findings);
            let far = row.adjacent.as_ref().map(|name| lookup.far(row, name, findings));
            let is_opaque = typed.constructions.get(&row.construction).is_some();
            let is_sized = !is_opaque || check_size(row, findings);
            let Some(room) = room else { continue };
            if far == Some(None) || !is_sized {
                entries.spoilt_sides.insert((room, row.side));
            } else {
                positions.push(Position { row, room, side: row.side, far: far.flatten(), is_copy: false });
            }
        }
        add_copies(&mut positions, rooms, findings);
        for at in positions {
            if let Some(construction) = typed.constructions.get(&at.row.construction) {
                entries.opaque.push(OpaqueEntry { at, construction, is_turned: false });
            } else if let Some(window) = typed.windows.get(&at.row.construction) {
                entries.openings.push(OpeningEntry { at, window });
            }
        }
        turn_round(&mut entries.opaque, rooms);
        entries
    }

    /// For each room and side, where its rows without an area lead, if that is to no room.
    pub fn whole_sides(&self) -> HashMap<(usize, Side), Vec<FarSide>> {
        let mut sides: HashMap<_, Vec<_>> = HashMap::new();
        for entry in self.opaque.iter().filter(|entry| !entry.has_size()) {
            if let Some(Far::Listed(far_side)) = entry.stated_far() {
                sides.entry((entry.at.room, entry.at.side)).or_default().push(far_side);
            }
        }
        sides
    }
}

impl Position<'_> {
    pub fn far_room(&self) -> Option<usize> {
        if let Some(Far::Room(room)) = self.far { Some(room) } else { None }
    }
}

impl OpaqueEntry<'_> {
    /// The typed far side, else the usual one of its kind.
    pub fn stated_far(&self) -> Option<Far> {
        self.at.far.or(self.construction.kind.usual_far_side().map(Far::Listed))
    }

    pub fn has_size(&self) -> bool {
        self.at.row.area.is_some() || self.at.row.length.is_some()
    }

    pub fn unplaced_far_room(&self, rooms: &Rooms) -> Option<usize> {
        self.at.far_room().filter(|&room| !rooms.is_placed(room))
    }

    /// The room whose row it is.
    pub fn typed_room(&self) -> usize {
        self.at.far_room().filter(|_| self.is_turned).unwrap_or(self.at.room)
    }

    /// None for a row without a size.
    pub fn typed_area(&self, far: Far, rooms: &Rooms) -> Option<f64> {
        let row = self.at.row;
        row.area.or_else(|| Some(row.length? * row.height.or_else(|| rooms.wall_height(self.typed_room(), far))?))
    }

    /// The cell that gives its size, or would.
    pub fn size_cell(&self) -> Place {
        let row = self.at.row;
        row.at(if row.length.is_some() { SurfaceCells::LENGTH } else { SurfaceCells::AREA })
    }
}

/// Repeats each row with its room. A far side that is copied along becomes its copy.
fn add_copies(positions: &mut Vec<Position>, rooms: &Rooms, findings: &mut Findings) {
    let mut of_room = vec![Vec::new(); rooms.len()];
    for (number, position) in positions.iter().enumerate() {
        of_room[position.room].push(number);
    }
    for (batch, asked) in rooms.batches.iter().zip(&rooms.layout.batches) {
        if positions.len() + batch.iter().map(|&(source, _)| of_room[source].len()).sum::<usize>() > MOST_ROWS {
            let error = text!("method.too-many-rows", table = Text::table(SurfaceCells::KEY), limit = MOST_ROWS);
            findings.error(asked.from.clone(), error);
            return;
        }
        let copies: HashMap<usize, usize> = batch.iter().copied().collect();
        for &(source, room) in batch {
            for number in of_room[source].clone() {
                let original = positions[number];
                let copied_far = original.far_room().and_then(|far| copies.get(&far)).map(|&copy| Far::Room(copy));
                let far = copied_far.or(original.far);
                if far != Some(Far::Room(room)) {
                    of_room[room].push(positions.len());
                    positions.push(Position { room, far, is_copy: true, ..original });
                }
            }
        }
    }
}

/// A row that leads from a room without a position to a placed one takes that room's parts, unless it types one too.
fn turn_round(entries: &mut [OpaqueEntry], rooms: &Rooms) {
    let typed: HashSet<_> = entries.iter().map(|entry| (entry.at.room, entry.at.side, entry.at.far)).collect();
    for entry in entries.iter_mut().filter(|entry| !rooms.is_placed(entry.at.room)) {
        let Some(room) = entry.at.far_room().filter(|&far| rooms.is_placed(far)) else { continue };
        let (side, far) = (entry.at.side.opposite(), Some(Far::Room(entry.at.room)));
        if !typed.contains(&(room, side, far)) {
            entry.at = Position { room, side, far, ..entry.at };
            entry.is_turned = true;
        }
    }
}

/// False after an error. Of the opaque rows, only a wall may have a length alone.
fn check_size(row: &Row<SurfaceCells>, findings: &mut Findings) -> bool {
    let blank = match (row.area, row.length, row.height) {
        (None, None, Some(_)) => SurfaceCells::LENGTH,
        (None, Some(_), None) if !row.side.is_wall() => SurfaceCells::HEIGHT,
        _ => return true,
    };
    findings.error(row.at(blank), text!("surfaces.half-size", column = blank.label()));
    false
}
