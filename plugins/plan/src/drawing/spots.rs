//! Finds where on the plan a message's subject is.

use std::collections::{BTreeMap, HashMap};

use heatsheet_building::shape::{Rect, SLIP};
use heatsheet_plugin::prelude::*;

use super::contents::Contents;
use super::known::SurfaceRow;
use super::walls::Wall;
use crate::finding::Finding;
use crate::openings::PlacedOpening;

/// The first that shows all these rooms; if there is none, each room's own.
pub fn sheets_of(rooms: &[usize], Contents { sheets, .. }: &Contents<'_>) -> Vec<usize> {
    let mut own: Vec<usize> = rooms.iter().map(|&room| sheets.own(room)).collect();
    own.sort_unstable();
    own.dedup();
    let common = own.iter().find(|sheet| rooms.iter().all(|&room| sheets.showing(room).contains(sheet)));
    common.map_or_else(|| own.clone(), |&sheet| vec![sheet])
}

pub struct Spot {
    pub sheet: usize,
    pub area: Rect,
}

/// A typed row stands for what was typed, not for its copies.
pub struct Finder<'a> {
    contents: &'a Contents<'a>,
    by_id: HashMap<&'a str, usize>,
    /// The id of the room that a typed row belongs to.
    owners: HashMap<Place, &'a str>,
    /// By row of `surfaces`.
    openings: HashMap<usize, Vec<&'a PlacedOpening>>,
}

impl<'a> Finder<'a> {
    pub fn new(contents: &'a Contents<'a>) -> Self {
        let (plan, typed) = (contents.plan, contents.plan.typed);
        let mut owners = HashMap::new();
        for room in &typed.rooms {
            let notches = typed.notches.of(&room.id).iter().map(Row::place);
            let corners = typed.corners.of(&room.id).iter().map(Row::place);
            owners.extend(notches.chain(corners).chain([room.place()]).map(|row| (row, room.id.as_str())));
        }
        owners.extend(typed.keep_out.iter().filter_map(|row| Some((row.place(), row.room.as_deref()?))));
        owners.extend(contents.known.surfaces.iter().map(|row| (row.place(), row.room.as_str())));
        let mut openings: HashMap<usize, Vec<_>> = HashMap::new();
        for opening in plan.openings.iter().filter(|opening| !opening.is_seen_from_behind) {
            openings.entry(opening.row).or_default().push(opening);
        }
        let by_id = plan.layout.rooms.iter().enumerate().map(|(position, room)| (room.id.as_str(), position)).collect();
        Self { contents, by_id, owners, openings }
    }

    pub fn of_finding(&self, Finding { cell, rooms, spot, .. }: &Finding) -> Vec<Spot> {
        let of_cell = cell.as_ref().map(|cell| self.of_place(cell)).unwrap_or_default();
        let is_about_a_surface = cell.as_ref().is_some_and(|cell| cell.table == SurfaceRow::KEY);
        // The rooms of a heap of overlapping ones may have been left out since.
        let rooms: Vec<usize> = rooms.iter().copied().filter(|&room| room < self.by_id.len()).collect();
        match *spot {
            Some(area) if rooms.is_empty() => of_cell.into_iter().map(|spot| Spot { area, ..spot }).collect(),
            Some(area) => sheets_of(&rooms, self.contents).into_iter().map(|sheet| Spot { sheet, area }).collect(),
            None if rooms.is_empty() || (is_about_a_surface && !of_cell.is_empty()) => of_cell,
            None => rooms.into_iter().map(|room| self.of_room(room)).collect(),
        }
    }

    pub fn of_place(&self, place: &Place) -> Vec<Spot> {
        let Some(row) = place.row else { return Vec::new() };
        let owner = self.owners.get(&Place::table(place.table.clone()).row(row));
        let room = owner.and_then(|&id| {
            let names = &self.contents.plan.layout.room_names;
            self.by_id.get(names.get(id).unwrap_or(id)).copied()
        });
        let of_surface = if place.table == SurfaceRow::KEY { self.of_surface(row, room) } else { Vec::new() };
        if of_surface.is_empty() { room.map(|room| self.of_room(room)).into_iter().collect() } else { of_surface }
    }

    fn of_room(&self, room: usize) -> Spot {
        Spot { sheet: self.contents.sheets.own(room), area: self.contents.plan.layout.rooms[room].bounds }
    }

    /// The row's openings, or else each straight wall on its side; nothing for a floor or a ceiling.
    fn of_surface(&self, row: usize, room: Option<usize>) -> Vec<Spot> {
        let contents = self.contents;
        if let Some(openings) = self.openings.get(&row) {
            let typed_room = openings.iter().map(|opening| opening.room).min();
            let typed = openings.iter().filter(|opening| Some(opening.room) == typed_room);
            return typed.map(|opening| Spot { sheet: contents.sheet_of(opening), area: reach(opening) }).collect();
        }
        let (Some(room), Some(typed)) = (room, contents.known.surfaces.get(row)) else { return Vec::new() };
        let sheet = contents.sheets.own(room);
        let mut by_line: BTreeMap<i64, Vec<Point>> = BTreeMap::new();
        for stretch in contents.stretches(sheet, room).filter(|stretch| stretch.side == typed.side) {
            let wall = Wall::new(stretch, contents.plan);
            let line = (wall.face.across([0.0; 2]) / SLIP).round() as i64;
            by_line.entry(line).or_default().extend(wall.outline());
        }
        by_line.into_values().map(|corners| Spot { sheet, area: Rect::enclosing(corners) }).collect()
    }
}

fn reach(&PlacedOpening { ends, thickness, .. }: &PlacedOpening) -> Rect {
    let far = ends.moved_out(thickness);
    Rect::enclosing([ends.from, ends.to, far.from, far.to])
}
