//! Gathers the messages, so that a row or room and all its copies get one.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use heatsheet_building::Side;
use heatsheet_building::hosts::Far;
use heatsheet_plugin::prelude::*;
use heatsheet_plugin::wire::Severity;
use indexmap::{IndexMap, IndexSet};

use super::entries::Position;
use super::rooms::Rooms;
use super::tables::SurfaceCells;
use crate::finding::Findings;

pub struct Messages<'a> {
    rooms: &'a Rooms<'a>,
    /// By original room. What follows from an error on a side is no further message.
    spoilt_sides: HashSet<(usize, Side)>,
    /// On typed rows, by cell and text id. The words are those of the first room.
    of_rows: IndexMap<(Place, String), Message>,
    others: Vec<Message>,
    /// The typed rows of which a copy was left out, and the rooms that lack one.
    left_out_rows: BTreeMap<usize, Text>,
    left_out_rooms: BTreeSet<usize>,
}

struct Message {
    severity: Severity,
    cell: Place,
    text: Text,
    rooms: BTreeSet<usize>,
}

impl<'a> Messages<'a> {
    pub fn new(rooms: &'a Rooms<'a>, spoilt_sides: &HashSet<(usize, Side)>) -> Self {
        Self {
            rooms,
            spoilt_sides: spoilt_sides.iter().map(|&(room, side)| (rooms.original(room), side)).collect(),
            of_rows: IndexMap::new(),
            others: Vec::new(),
            left_out_rows: BTreeMap::new(),
            left_out_rooms: BTreeSet::new(),
        }
    }

    /// False if an error may be the cause of whatever is wrong with this side.
    pub fn is_sound(&self, room: usize, side: Side) -> bool {
        self.rooms.is_sound(room) && !self.spoilt_sides.contains(&(self.rooms.original(room), side))
    }

    /// The `rooms` are ringed on the plan.
    pub fn add(&mut self, severity: Severity, cell: Place, text: Text, rooms: impl IntoIterator<Item = usize>) {
        self.others.push(Message { severity, cell, text, rooms: rooms.into_iter().collect() });
    }

    /// An error of an opaque row, on a side that `leads` to these.
    pub fn error_of_row(&mut self, at: &Position, cell: Place, text: Text, leads: &IndexSet<Far>) {
        self.error_of_opening(at, cell, text, leads);
        self.spoilt_sides.insert((self.rooms.original(at.room), at.side));
    }

    /// The same for a window or door, on which nothing else depends.
    pub fn error_of_opening(&mut self, at: &Position, cell: Place, text: Text, leads: &IndexSet<Far>) {
        self.add_of_row(Severity::Error, at, cell, text, Some(leads));
    }

    pub fn warn_of_row(&mut self, at: &Position, cell: Place, text: Text, leads: Option<&IndexSet<Far>>) {
        self.add_of_row(Severity::Warning, at, cell, text, leads);
    }

    fn add_of_row(
        &mut self,
        severity: Severity,
        at: &Position,
        cell: Place,
        text: Text,
        leads: Option<&IndexSet<Far>>,
    ) {
        if !self.is_sound(at.room, at.side) {
            return;
        }
        let mut text = text.with("id", &at.row.construction).with("room", self.rooms.title(at.room));
        text = text.with("side", at.side);
        if let Some(leads) = leads {
            let names = Text::list(leads.iter().map(|&far| self.rooms.name_of(far)));
            text = text.with("leads", if leads.is_empty() { text!("surfaces.nothing") } else { names });
        }
        let key = (cell.clone(), text.id().to_owned());
        let first = Message { severity, cell, text, rooms: BTreeSet::new() };
        self.of_rows.entry(key).or_insert(first).rooms.insert(at.room);
    }

    pub fn copy_left_out(&mut self, at: &Position) {
        if self.is_sound(at.room, at.side) {
            let cell = at.row.at(SurfaceCells::CONSTRUCTION);
            self.left_out_rows.insert(at.row.index(), text!("surfaces.row", id = &at.row.construction, cell = cell));
            self.left_out_rooms.insert(at.room);
        }
    }

    pub fn report(self, findings: &mut Findings) {
        for Message { severity, cell, text, rooms } in self.others.into_iter().chain(self.of_rows.into_values()) {
            let finding = match severity {
                Severity::Error => findings.error(cell, text),
                Severity::Warning => findings.warn(cell, text),
                Severity::Note => findings.note(cell, text),
            };
            finding.about(rooms.into_iter().filter(|&room| self.rooms.is_placed(room)));
        }
        if let Some(&first) = self.left_out_rows.keys().next() {
            let cell = SurfaceCells::CONSTRUCTION.place().row(first);
            let rows = Text::list(self.left_out_rows.into_values());
            let rooms = titles(self.left_out_rooms, self.rooms);
            findings.note(cell, text!("surfaces.copies-left-out", rows = rows, rooms = rooms));
        }
    }
}

pub fn titles(listed: impl IntoIterator<Item = usize>, rooms: &Rooms) -> Text {
    Text::list(listed.into_iter().map(|room| rooms.title(room)))
}

/// Of a room and its copies, only the first.
pub fn titles_without_repeats(listed: impl IntoIterator<Item = usize>, rooms: &Rooms) -> Text {
    let mut originals = HashSet::new();
    titles(listed.into_iter().filter(|&room| originals.insert(rooms.original(room))), rooms)
}

pub fn area(square_metres: f64) -> Text {
    Text::rounded(square_metres, "m2", 2)
}
