//! Lets the typed opaque rows take the parts that they stand for.

use std::collections::{HashMap, HashSet};

use heatsheet_building::hosts::Far;
use heatsheet_building::{FarSide, Side};
use heatsheet_plugin::prelude::*;
use indexmap::{IndexMap, IndexSet};

use super::entries::OpaqueEntry;
use super::messages::{Messages, area};
use super::model::{LEAST_AREA, Opaque, Origin};
use super::parts::Parts;
use super::rooms::Rooms;
use super::tables::SurfaceCells;

/// A typed area may be this many times the parts that it takes.
const MOST_EXCESS: f64 = 1.05;

/// Every opaque row: the typed ones, then the parts that they leave.
pub fn rows<'a>(
    mut parts: Parts<'a>,
    entries: &'a [OpaqueEntry<'a>],
    rooms: &Rooms,
    messages: &mut Messages,
) -> Vec<Opaque<'a>> {
    let mut on_plan: Vec<_> = entries.iter().filter(|entry| rooms.is_placed(entry.at.room)).collect();
    on_plan.sort_by_key(|entry| turn(entry, rooms));
    let mut rows = Vec::new();
    for entry in on_plan {
        let of_room = &mut parts[entry.at.room];
        let parts = of_room.iter_mut().filter(|part| part.side == entry.at.side).collect();
        rows.extend(Taker { entry, parts, rooms }.take(messages));
    }
    add_unplaced(&mut rows, entries, rooms);
    let typed: HashSet<_> = rows.iter().map(|row| (row.room, row.side, row.far)).collect();
    let left = parts.into_iter().flatten().filter(|part| part.area >= LEAST_AREA);
    rows.extend(left.filter(|part| is_supplied_here(part, &typed)));
    rows
}

/// Rows with an area go first, then those that a room without a position limits, and last those that take the rest.
fn turn(entry: &OpaqueEntry, rooms: &Rooms) -> u8 {
    match (entry.has_size(), unplaced_far_room(entry, rooms)) {
        (true, _) => 0,
        (false, Some(_)) => 1,
        (false, None) => 2,
    }
}

fn unplaced_far_room(entry: &OpaqueEntry, rooms: &Rooms) -> Option<usize> {
    entry.at.far_room().filter(|&room| !rooms.is_placed(room))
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
        let mut row = as_typed(entry, far, rooms);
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

fn as_typed<'a>(entry: &'a OpaqueEntry<'a>, far: Far, rooms: &Rooms) -> Opaque<'a> {
    Opaque {
        room: entry.at.room,
        side: entry.at.side,
        far,
        construction: Some(entry.construction),
        area: entry.typed_area(far, rooms).unwrap_or(0.0),
        slope: entry.at.row.slope.filter(|_| entry.at.side == Side::Ceiling).unwrap_or(0.0),
        is_free: false,
        beyond: None,
        origin: Origin::Typed { entry, is_measured: false },
    }
}

/// A row of a placed room, with the parts of its side. One that is used up stays, with no area.
struct Taker<'a, 'b> {
    entry: &'a OpaqueEntry<'a>,
    parts: Vec<&'b mut Opaque<'a>>,
    rooms: &'b Rooms<'b>,
}

impl<'a> Taker<'a, '_> {
    fn take(mut self, messages: &mut Messages) -> Vec<Opaque<'a>> {
        let (entry, at) = (self.entry, self.entry.at);
        let leads: IndexSet<Far> = self.parts.iter().map(|part| part.far).collect();
        let far = match self.meanings(&leads).as_slice() {
            &[far] => far,
            [] if at.is_copy => return left_out(entry, messages),
            meanings => {
                let error = if meanings.is_empty() {
                    text!("surfaces.no-far-side")
                } else {
                    text!("surfaces.several-far-sides")
                };
                messages.error_of_row(&at, at.row.at(SurfaceCells::ADJACENT), error, &leads);
                return Vec::new();
            }
        };
        let had_parts = self.keep_those_for(far);
        let largest = self.parts.iter().max_by(|a, b| a.area.total_cmp(&b.area));
        let mut row = as_typed(entry, far, self.rooms);
        match largest {
            Some(part) => (row.is_free, row.beyond) = (part.is_free, part.beyond),
            None if at.is_copy => return left_out(entry, messages),
            None if entry.has_size() => {
                let warning = text!("surfaces.area-takes-nothing", far = self.rooms.name_of(far));
                messages.warn_of_row(&at, entry.size_cell(), warning, Some(&leads));
                return vec![row];
            }
            None => {
                let error = if had_parts { text!("surfaces.already-taken") } else { text!("surfaces.nothing-to-take") };
                let column = if at.far.is_some() && !had_parts { SurfaceCells::ADJACENT } else { SurfaceCells::SIDE };
                messages.error_of_row(&at, at.row.at(column), error.with("far", self.rooms.name_of(far)), &leads);
                return Vec::new();
            }
        }
        if entry.has_size() {
            self.shrink(&row, messages);
            vec![row]
        } else {
            self.take_whole(&row)
        }
    }

    /// What the row's far side may stand for, on a side that `leads` to these.
    fn meanings(&self, leads: &IndexSet<Far>) -> Vec<Far> {
        const UNHEATED: Far = Far::Listed(FarSide::Unheated);
        let at = self.entry.at;
        let leads = leads.iter().copied();
        match self.entry.stated_far() {
            None => leads.filter(|far| !matches!(far, Far::Listed(FarSide::Outside | FarSide::Ground))).collect(),
            // Where the word itself is typed, it is taken as it stands if it can be.
            Some(UNHEATED) if at.far.is_none() || !self.parts.iter().any(|part| part.is_free) => {
                let is_heated = self.rooms.is_heated(at.room);
                let is_across =
                    |far: &Far| matches!(*far, Far::Room(other) if self.rooms.is_heated(other) != is_heated);
                let across: Vec<_> = leads.filter(is_across).collect();
                if across.is_empty() { vec![UNHEATED] } else { across }
            }
            Some(far) => vec![far],
        }
    }

    /// Keeps the parts that a row to `far` takes. True if there were any before other rows took theirs.
    fn keep_those_for(&mut self, far: Far) -> bool {
        let is_to_placed_room = matches!(far, Far::Room(room) if self.rooms.is_placed(room));
        if is_to_placed_room || self.parts.iter().any(|part| part.far == far) {
            self.parts.retain(|part| part.far == far);
        } else {
            self.parts.retain(|part| part.is_free);
        }
        let had_parts = !self.parts.is_empty();
        self.parts.retain(|part| part.area >= LEAST_AREA);
        had_parts
    }

    /// A row's own slope tilts a level part, which enlarges it.
    fn tilted(part: &Opaque, row: &Opaque) -> (f64, f64) {
        if part.slope > 0.0 { (part.slope, part.area) } else { (row.slope, part.area / row.slope.to_radians().cos()) }
    }

    fn area_for(&self, row: &Opaque) -> f64 {
        self.parts.iter().map(|part| Self::tilted(part, row).1).sum()
    }

    fn take_share(&mut self, share: f64) {
        for part in &mut self.parts {
            part.area *= 1.0 - share.min(1.0);
        }
    }

    fn shrink(&mut self, row: &Opaque, messages: &mut Messages) {
        let available = self.area_for(row);
        if row.area > MOST_EXCESS * available + 1e-9 {
            let warning = text!("surfaces.area-too-large", typed = area(row.area), parts = area(available));
            let warning = warning.with("far", self.rooms.name_of(row.far));
            messages.warn_of_row(&self.entry.at, self.entry.size_cell(), warning, None);
        }
        self.take_share(row.area / available);
    }

    /// One row for each slope. A room without a position takes no more than its own side.
    fn take_whole(&mut self, row: &Opaque<'a>) -> Vec<Opaque<'a>> {
        let far_room = unplaced_far_room(self.entry, self.rooms);
        let most = far_room.and_then(|room| self.rooms.side_area(room, row.side.opposite()));
        let share = most.map_or(1.0, |most| (most / self.area_for(row)).min(1.0));
        let origin = Origin::Typed { entry: self.entry, is_measured: true };
        let mut by_slope: IndexMap<u64, Opaque> = IndexMap::new();
        for part in &self.parts {
            let (slope, area) = Self::tilted(part, row);
            by_slope.entry(slope.to_bits()).or_insert(Opaque { slope, area: 0.0, origin, ..*row }).area += share * area;
        }
        self.take_share(share);
        by_slope.into_values().collect()
    }
}

fn left_out<'a>(entry: &OpaqueEntry, messages: &mut Messages) -> Vec<Opaque<'a>> {
    messages.copy_left_out(&entry.at);
    Vec::new()
}
