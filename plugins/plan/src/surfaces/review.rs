//! What is missing, or likely a slip: a construction that is lacking or unused, a room that floats.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use heatsheet_building::Side;
use heatsheet_plugin::prelude::*;
use heatsheet_plugin::wire::Severity;
use indexmap::{IndexMap, IndexSet};

use super::constructions::PlanPart;
use super::defaults::Defaults;
use super::entries::Entries;
use super::messages::{Messages, titles, titles_without_repeats};
use super::model::{Opaque, Origin};
use super::parts::Parts;
use super::rooms::Rooms;
use super::tables::{ConstructionCells, PlanDefault, RoomCells, SurfaceCells, Typed};

pub fn floating_rooms(parts: &Parts, entries: &Entries, rooms: &Rooms, messages: &mut Messages) {
    let on_floors = entries.opaque.iter().filter(|entry| entry.at.side == Side::Floor);
    let with_typed_floor: HashSet<_> = on_floors.map(|entry| entry.at.room).collect();
    let mut apart_by_original: BTreeMap<_, Vec<usize>> = BTreeMap::new();
    let mut in_the_air_by_level: IndexMap<_, Vec<usize>> = IndexMap::new();
    for (room, of_room) in parts.iter().enumerate().filter(|&(room, _)| messages.is_sound(room, Side::Floor)) {
        if parts.len() > 1 && of_room.iter().all(|part| part.is_free) {
            apart_by_original.entry(rooms.original(room)).or_default().push(room);
        } else if is_in_the_air(of_room) && !with_typed_floor.contains(&room) {
            let level = rooms.layout.floor_level_source(&rooms.placed()[room]);
            in_the_air_by_level.entry(level).or_default().push(room);
        }
    }
    for alike in apart_by_original.into_values() {
        let warning = text!("surfaces.room-apart", rooms = titles(alike.iter().copied(), rooms));
        messages.add(Severity::Warning, rooms.placed()[alike[0]].position_cell.clone(), warning, alike);
    }
    for (level_source, floating) in in_the_air_by_level {
        let first = floating[0];
        // One room is more likely misplaced; several, more likely given a wrong level.
        let are_several = floating.iter().any(|&room| rooms.original(room) != rooms.original(first));
        let cell = level_source.filter(|_| are_several).unwrap_or_else(|| rooms.level_cell(first));
        let level = Text::rounded(rooms.placed()[first].floor_level, "m", 2);
        let warning = text!("surfaces.room-in-the-air", level = level, rooms = titles(floating.iter().copied(), rooms));
        messages.add(Severity::Warning, cell, warning, floating);
    }
}

fn is_in_the_air(parts: &[Opaque]) -> bool {
    let mut floors = parts.iter().filter(|part| part.side == Side::Floor).peekable();
    floors.peek().is_some()
        && floors.all(|floor| matches!(floor.origin, Origin::Derived { part: PlanPart::ExposedFloor, .. }))
}

/// A row is copied with its own room only. So a corridor's door to a flat is missing from the flat's copies.
pub fn rows_not_copied(parts: &Parts, entries: &Entries, rooms: &Rooms, messages: &mut Messages) {
    let opaque = entries.opaque.iter().map(|entry| &entry.at);
    let positions: Vec<_> = opaque.chain(entries.openings.iter().map(|entry| &entry.at)).collect();
    let mut typed = HashSet::new();
    for at in &positions {
        if let Some(other) = at.far_room() {
            typed.extend([(at.room, at.side, other), (other, at.side.opposite(), at.room)]);
        }
    }
    for at in positions.iter().filter(|at| !at.is_copy && rooms.is_placed(at.room)) {
        let Some(named) = at.far_room() else { continue };
        let beyond = parts[at.room].iter().filter(|part| part.side == at.side).filter_map(Opaque::far_room);
        let lacks_row = |&other: &usize| rooms.original(other) == named && !typed.contains(&(at.room, at.side, other));
        let copies: Vec<_> = beyond.filter(lacks_row).collect();
        if !copies.is_empty() {
            let note = text!("surfaces.row-not-copied", id = &at.row.construction, room = rooms.title(at.room));
            let note = note.with("other", rooms.title(named)).with("copies", titles(copies, rooms));
            messages.add(Severity::Note, at.row.at(SurfaceCells::ROOM), note, []);
        }
    }
}

pub fn idle_defaults(parts: &Parts, defaults: &Defaults, rooms: &Rooms, messages: &mut Messages) {
    let mut used = HashSet::new();
    for part in parts.iter().flatten() {
        if let Origin::Default(row) | Origin::Derived { named_by: Some(row), .. } = part.origin {
            used.insert(row.index());
        }
    }
    for row in defaults.rows.iter().filter(|row| rooms.are_all_there() && !used.contains(&row.index())) {
        let note = match row.side {
            Some(side) => text!("surfaces.idle-side-default", side = side),
            None => text!("surfaces.idle-default"),
        };
        messages.add(Severity::Note, row.at(PlanDefault::CONSTRUCTION), note.with("id", &row.construction), []);
    }
}

pub fn missing_constructions(rows: &[Opaque], rooms: &Rooms, messages: &mut Messages) {
    let mut lacking: BTreeMap<PlanPart, BTreeSet<usize>> = BTreeMap::new();
    for row in rows {
        // A floor or ceiling may be free only because the room beyond it has an error.
        let is_certain = messages.is_sound(row.room, row.side) || !row.is_free || row.side.is_wall();
        if let Some(part) = row.lacking().filter(|_| is_certain) {
            lacking.entry(part).or_default().extend(row.rooms());
        }
    }
    let (left_out, needed): (Vec<_>, Vec<_>) = lacking.into_iter().partition(|(part, _)| part.may_be_left_out());
    for (part, of_part) in needed {
        let Some(&first) = of_part.first() else { continue };
        let (cell, error) = match part {
            PlanPart::ExposedFloor => (rooms.level_cell(first), text!("surfaces.no-exposed-floor")),
            _ => (rooms.row(first).at(RoomCells::ID), text!("surfaces.no-construction", part = part)),
        };
        let error =
            error.with("kind", part.kinds()[0]).with("rooms", titles_without_repeats(of_part.iter().copied(), rooms));
        messages.add(Severity::Error, cell, name_sheets(error), of_part);
    }
    let kinds: IndexSet<_> = left_out.iter().map(|(part, _)| part.kinds()[0]).collect();
    let affected: BTreeSet<usize> = left_out.iter().flat_map(|(_, of_part)| of_part).copied().collect();
    if let Some(&first) = affected.first() {
        let warning = text!(
            "surfaces.parts-left-out",
            parts = Text::list(left_out.iter().map(|(part, _)| *part)),
            kinds = Text::list(kinds),
            rooms = titles_without_repeats(affected, rooms),
        );
        // It is about the whole building, so no room is ringed.
        messages.add(Severity::Warning, rooms.row(first).at(RoomCells::ID), name_sheets(warning), []);
    }
}

fn name_sheets(text: Text) -> Text {
    text.with("constructions", Text::table(ConstructionCells::KEY)).with("defaults", Text::table(PlanDefault::KEY))
}

/// The first of a kind was taken, and another of that kind serves nowhere: it may have been meant.
pub fn unused_constructions(rows: &[Opaque], typed: &Typed, rooms: &Rooms, messages: &mut Messages) {
    if !rooms.are_all_there() {
        return;
    }
    let mut taken_as_first: BTreeMap<usize, BTreeSet<usize>> = BTreeMap::new();
    for row in rows {
        if let (Origin::Derived { named_by: None, .. }, Some(construction)) = (row.origin, row.construction) {
            taken_as_first.entry(construction.index()).or_default().extend(row.rooms());
        }
    }
    let of_defaults = typed.defaults.iter().map(|row| &row.construction);
    let named: HashSet<_> = typed.surfaces.iter().map(|row| &row.construction).chain(of_defaults).collect();
    for first in typed.constructions.iter() {
        let Some(takers) = taken_as_first.remove(&first.index()) else { continue };
        let others = typed.constructions.iter().filter(|other| other.kind == first.kind && other.id != first.id);
        let unused: Vec<_> = others.filter(|other| !other.is_from_library() && !named.contains(&other.id)).collect();
        if let Some(first_unused) = unused.first() {
            let warning = text!(
                "surfaces.first-of-several",
                id = &first.id,
                kind = first.kind,
                rooms = titles_without_repeats(takers, rooms),
                unused = Text::list(unused.iter().map(|other| &other.id)),
                defaults = Text::table(PlanDefault::KEY),
                surfaces = Text::table(SurfaceCells::KEY),
            );
            messages.add(Severity::Warning, first_unused.at(ConstructionCells::ID), warning, []);
        }
    }
}
