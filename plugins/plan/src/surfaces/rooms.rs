//! Every room that a row may name: the placed ones, as the layout numbers them, and then the others.

use std::collections::HashMap;

use heatsheet_building::hosts::Far;
use heatsheet_building::{Boundary, Dimensions, FarSide, RoomNames, RoomUse, Side};
use heatsheet_plugin::prelude::*;
use heatsheet_plugin::wire::Severity;

use super::tables::{BetweenZones, RoomCells, Typed};
use crate::enclosure::Beyond;
use crate::finding::Findings;
use crate::layout::{Layout, PlacedRoom};

pub struct Rooms<'a> {
    typed: &'a Typed,
    pub layout: &'a Layout,
    all: Vec<Known<'a>>,
    by_id: HashMap<String, usize>,
    /// For each batch of copies, each room that it repeats and its copy.
    pub batches: Vec<Vec<(usize, usize)>>,
    /// For each placed room, whether an error names it.
    is_faulty: Vec<bool>,
}

struct Known<'a> {
    id: String,
    title: String,
    /// For a copy, that of its original.
    row: &'a Row<RoomCells>,
    /// The typed room that it is, or is a copy of.
    original: usize,
}

impl<'a> Rooms<'a> {
    pub fn new(typed: &'a Typed, layout: &'a Layout, findings: &Findings) -> Self {
        let mut rooms = Self {
            typed,
            layout,
            all: Vec::new(),
            by_id: HashMap::new(),
            batches: Vec::new(),
            is_faulty: vec![false; layout.rooms.len()],
        };
        for room in &layout.rooms {
            let source = room.copied.as_ref().map(|copied| copied.source);
            rooms.add(room.id.clone(), room.title.clone(), &typed.rooms[room.row], source);
        }
        for row in typed.rooms.iter().filter(|row| !layout.left_out.contains(&row.id)) {
            if !rooms.by_id.contains_key(&row.id) {
                rooms.add(row.id.clone(), RoomNames::title(&row.id, row.name.as_deref()), row, None);
            }
        }
        for batch in &layout.batches {
            let pairs = batch.ids.iter().filter_map(|id| rooms.copy(id, &batch.suffix)).collect();
            rooms.batches.push(pairs);
        }
        for error in findings.all().iter().filter(|finding| finding.severity == Severity::Error) {
            for &room in &error.rooms {
                rooms.is_faulty[room] = true;
            }
        }
        rooms
    }

    fn add(&mut self, id: String, title: String, row: &'a Row<RoomCells>, source: Option<usize>) -> usize {
        let new = self.all.len();
        let original = source.map_or(new, |source| self.all[source].original);
        self.by_id.insert(id.clone(), new);
        self.all.push(Known { id, title, row, original });
        new
    }

    /// The room with this id and its copy, which is added unless it is placed.
    fn copy(&mut self, id: &str, suffix: &str) -> Option<(usize, usize)> {
        let source = self.position(id)?;
        let id = format!("{id}{suffix}");
        let copy = match self.position(&id) {
            Some(copy) => copy,
            None if self.is_placed(source) => return None,
            None => self.add(id.clone(), id, self.all[source].row, Some(source)),
        };
        Some((source, copy))
    }

    pub fn len(&self) -> usize {
        self.all.len()
    }

    pub fn placed(&self) -> &'a [PlacedRoom] {
        &self.layout.rooms
    }

    pub fn is_placed(&self, room: usize) -> bool {
        room < self.placed().len()
    }

    /// False if an error has kept a room off the plan.
    pub fn are_all_there(&self) -> bool {
        self.layout.left_out.is_empty() && !self.layout.lacks_copies
    }

    /// True if an error names the room, so that a message on what lies beyond it could mislead.
    pub fn is_faulty(&self, room: usize) -> bool {
        self.is_faulty.get(room) == Some(&true)
    }

    /// By the exact id.
    pub fn position(&self, id: &str) -> Option<usize> {
        self.by_id.get(id).copied()
    }

    pub fn id(&self, room: usize) -> &str {
        &self.all[room].id
    }

    pub fn title(&self, room: usize) -> Text {
        Text::from(&self.all[room].title)
    }

    pub fn row(&self, room: usize) -> &'a Row<RoomCells> {
        self.all[room].row
    }

    /// The typed cell that most likely keeps a placed room's floor off the ground, or off the room below.
    pub fn level_cell(&self, room: usize) -> Place {
        let (row, placed) = (self.row(room), &self.placed()[room]);
        let is_as_typed = row.floor_level.is_some() && placed.copied.is_none();
        if is_as_typed { row.at(RoomCells::FLOOR_LEVEL) } else { placed.position_cell.clone() }
    }

    pub fn original(&self, room: usize) -> usize {
        self.all[room].original
    }

    pub fn is_heated(&self, room: usize) -> bool {
        self.row(room).heated != Some(false)
    }

    /// As the column `adjacent` holds it.
    pub fn key_of(&self, far: Far) -> String {
        match far {
            Far::Listed(far_side) => far_side.key().to_owned(),
            Far::Room(room) => self.id(room).to_owned(),
        }
    }

    /// For a message.
    pub fn name_of(&self, far: Far) -> Text {
        match far {
            Far::Listed(far_side) => far_side.into(),
            Far::Room(room) => text!("surfaces.room", room = self.title(room)),
        }
    }

    pub fn boundary(&self, room: usize, far: Far) -> Boundary {
        match far {
            Far::Listed(far_side) => far_side.into(),
            Far::Room(other) if self.is_heated(room) && !self.is_heated(other) => Boundary::Unheated,
            Far::Room(_) => Boundary::Room,
        }
    }

    /// Between two placed rooms.
    pub fn boundary_between(&self, room: usize, other: usize) -> Boundary {
        self.boundary(room, self.far_between(room, other))
    }

    /// What a part between two placed rooms leads to.
    pub fn far_between(&self, room: usize, other: usize) -> Far {
        let is_common = |room| matches!(self.row(room).r#use, Some(RoomUse::CommonCorridor | RoomUse::CommonStairs));
        let is_turned_down = self.typed.project.between_zones == BetweenZones::OtherFlat;
        if is_turned_down && self.are_heated_zones(room, other) && !is_common(room) && !is_common(other) {
            Far::Listed(FarSide::OtherFlat)
        } else {
            Far::Room(other)
        }
    }

    /// True for two heated placed rooms of different zones.
    pub fn are_heated_zones(&self, room: usize, other: usize) -> bool {
        self.is_heated(room) && self.is_heated(other) && self.placed()[room].zone != self.placed()[other].zone
    }

    /// Where on the plan a surface lies that the room `from` has on this side.
    pub fn seen_from_beyond(&self, from: usize, side: Side) -> Beyond {
        if self.is_placed(from) { Beyond::Room { room: from, side } } else { Beyond::Free }
    }

    /// The clear height, if it is known.
    fn height(&self, room: usize) -> Option<f64> {
        if let Some(placed) = self.placed().get(room) {
            return Some(placed.height);
        }
        let row = self.row(room);
        let from_volume = row.volume.zip(self.typed_floor_area(room)).map(|(volume, area)| volume / area);
        row.height.or(from_volume).or(self.typed.project.room_height)
    }

    fn typed_floor_area(&self, room: usize) -> Option<f64> {
        let row = self.row(room);
        row.floor_area.or(row.length.zip(row.width).map(|(length, width)| length * width))
    }

    /// The height of a wall that has a length alone.
    pub fn wall_height(&self, room: usize, far: Far) -> Option<f64> {
        let sizes = self.layout.sizes;
        let whole = self.height(room)? + if sizes.dimensions == Dimensions::External { sizes.slab } else { 0.0 };
        match self.placed().get(room) {
            Some(placed) if far == Far::Listed(FarSide::Ground) => Some((-placed.floor_level).clamp(0.0, whole)),
            _ => Some(whole),
        }
    }

    /// The inside area of a side of a room that is not placed, if its sizes give one.
    pub fn side_area(&self, room: usize, side: Side) -> Option<f64> {
        match side {
            Side::North | Side::South => Some(self.row(room).length? * self.height(room)?),
            Side::East | Side::West => Some(self.row(room).width? * self.height(room)?),
            Side::Floor | Side::Ceiling => self.typed_floor_area(room),
            _ => None,
        }
    }
}
