//! Puts the opaque rows together: the typed ones, each in its turn, and the parts that they leave.

use std::collections::{HashMap, HashSet};

use heatsheet_building::Side;
use heatsheet_building::hosts::Far;

use super::entries::OpaqueEntry;
use super::messages::Messages;
use super::model::{LEAST_AREA, Opaque, Origin};
use super::parts::Parts;
use super::rooms::Rooms;
use super::taking::Taker;

/// The typed ones come first.
pub fn opaque<'a>(
    mut parts: Parts<'a>,
    entries: &'a [OpaqueEntry<'a>],
    rooms: &Rooms,
    messages: &mut Messages,
) -> Vec<Opaque<'a>> {
    let mut on_plan: Vec<_> = entries.iter().filter(|entry| rooms.is_placed(entry.at.room)).collect();
    on_plan.sort_by_key(|entry| turn(entry, rooms));
    let mut rows = Vec::new();
    let mut areas_given: HashMap<_, f64> = HashMap::new();
    for entry in on_plan {
        let at = entry.at;
        let parts = parts[at.room].iter_mut().filter(|part| part.side == at.side).collect();
        let given = areas_given.entry((at.room, at.side, at.far)).or_default();
        let whole = entry.unplaced_far_room(rooms).and_then(|room| rooms.side_area(room, at.side.opposite()));
        let most = whole.map(|whole| whole - *given);
        for row in (Taker { entry, parts, most, rooms }).take(messages) {
            *given += row.area;
            rows.push(row);
        }
    }
    add_unplaced(&mut rows, entries, rooms);
    let typed: HashSet<_> = rows.iter().map(|row| (row.room, row.side, row.far)).collect();
    let left = parts.into_iter().flatten().filter(|part| part.area >= LEAST_AREA);
    rows.extend(left.filter(|part| is_supplied_here(part, &typed)));
    rows
}

/// Rows with an area go first, then those that a room without a position limits, and last those that take the rest.
fn turn(entry: &OpaqueEntry, rooms: &Rooms) -> u8 {
    match (entry.has_size(), entry.unplaced_far_room(rooms)) {
        (true, _) => 0,
        (false, Some(_)) => 1,
        (false, None) => 2,
    }
}

/// No row is mirrored into a room that types one on that side, so each such room needs the part itself. Otherwise it is
/// the upper room's floor, or the earlier room's wall.
fn is_supplied_here(part: &Opaque, typed: &HashSet<(usize, Side, Far)>) -> bool {
    let Some(other) = part.far_room() else { return true };
    if typed.contains(&(part.room, part.side, part.far)) {
        true
    } else if typed.contains(&(other, part.side.opposite(), Far::Room(part.room))) {
        false
    } else if part.side.is_wall() {
        part.room < other
    } else {
        part.side == Side::Floor
    }
}

/// The rows of rooms without a position stay as typed. But where a placed room types the same wall, a blank area is
/// what that room's rows come to.
fn add_unplaced<'a>(rows: &mut Vec<Opaque<'a>>, entries: &'a [OpaqueEntry<'a>], rooms: &Rooms) {
    let mut shared: HashMap<_, f64> = HashMap::new();
    for row in rows.iter() {
        if let Some(other) = row.far_room() {
            *shared.entry((other, row.side.opposite(), Far::Room(row.room))).or_default() += row.area;
        }
    }
    let mut unplaced: Vec<_> = entries.iter().filter(|entry| !rooms.is_placed(entry.at.room)).collect();
    unplaced.sort_by_key(|entry| !entry.has_size());
    for entry in unplaced {
        let Some(far) = entry.stated_far() else { continue };
        let mut row = Opaque::typed(entry, far, rooms);
        match shared.get_mut(&(row.room, row.side, far)) {
            Some(left) if !entry.has_size() && *left >= LEAST_AREA => {
                (row.area, row.origin) = (std::mem::take(left), Origin::Typed { entry, is_measured: true });
            }
            Some(left) => *left -= row.area,
            // The placed room's own copy of the row was left out.
            None if entry.at.is_copy && row.far_room().is_some_and(|other| rooms.is_placed(other)) => continue,
            None => {}
        }
        rows.push(row);
    }
}
