//! Gathers the messages, so that a row or room and all its copies get one.

use std::collections::{BTreeSet, HashSet};

use heatsheet_building::Side;
use heatsheet_building::hosts::Far;
use heatsheet_plugin::prelude::*;
use heatsheet_plugin::wire::Severity;
use indexmap::{IndexMap, IndexSet};

use super::entries::Position;
use super::parts::Parts;
use super::rooms::Rooms;
use super::tables::SurfaceCells;
use crate::finding::Findings;

pub struct Messages<'a> {
    rooms: &'a Rooms<'a>,
    /// By original room. What follows from an error on a side is no further message.
    spoilt_sides: HashSet<(usize, Side)>,
    /// By placed room: the sides beyond which a room that is missing from the plan could lie.
    free_sides: HashSet<(usize, Side)>,
    /// On typed rows, by cell and text id. The words are those of the first room.
    of_rows: IndexMap<(Place, String), Message>,
    others: Vec<Message>,
    /// The typed rows of which a copy was left out, with their constructions, and the rooms that lack one.
    left_out_rows: BTreeSet<(usize, String)>,
    left_out_rooms: BTreeSet<usize>,
}

struct Message {
    severity: Severity,
    cell: Place,
    text: Text,
    rooms: BTreeSet<usize>,
}

impl<'a> Messages<'a> {
    pub fn new(rooms: &'a Rooms<'a>, parts: &Parts, spoilt_sides: &HashSet<(usize, Side)>) -> Self {
        let free_parts = parts.iter().flatten().filter(|part| part.is_free);
        Self {
            rooms,
            spoilt_sides: spoilt_sides.iter().map(|&(room, side)| (rooms.original(room), side)).collect(),
            free_sides: free_parts.map(|part| (part.room, part.side)).collect(),
            of_rows: IndexMap::new(),
            others: Vec::new(),
            left_out_rows: BTreeSet::new(),
            left_out_rooms: BTreeSet::new(),
        }
    }

    /// False if an error may be the cause of whatever is wrong with this side.
    pub fn is_sound(&self, room: usize, side: Side) -> bool {
        let rooms = self.rooms;
        let is_closed = rooms.is_placed(room) && !self.free_sides.contains(&(room, side));
        let is_spoilt = rooms.is_faulty(room) || self.spoilt_sides.contains(&(rooms.original(room), side));
        (rooms.are_all_there() || is_closed) && !is_spoilt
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
            self.left_out_rows.insert((at.row.index(), at.row.construction.clone()));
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
        if let Some(&(first, _)) = self.left_out_rows.first() {
            let cell = SurfaceCells::CONSTRUCTION.place().row(first);
            let ids: IndexSet<_> = self.left_out_rows.iter().map(|(_, id)| id).collect();
            let rooms = titles(self.left_out_rooms, self.rooms);
            findings.note(cell, text!("surfaces.copies-left-out", ids = Text::list(ids), rooms = rooms));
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
