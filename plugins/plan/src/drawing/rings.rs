//! Shows what the errors and warnings are about: by rings, and by hatching where rooms overlap.

use std::collections::{BTreeMap, HashMap, HashSet};

use heatsheet_building::shape::{Rect, SLIP};
use heatsheet_plugin::Notice;
use heatsheet_plugin::prelude::*;
use heatsheet_plugin::wire::Severity;

use super::contents::Contents;
use super::known::SurfaceRow;
use super::walls::{Wall, millimetres};
use crate::finding::Finding;
use crate::geometry::{self, Index, Region};
use crate::method::ID;
use crate::openings::PlacedOpening;

/// In m². Less is the rounding of typed corners.
const LEAST_OVERLAP: f64 = 0.01;

/// What one sheet has.
#[derive(Clone, Default)]
struct OfSheet {
    /// By their corners, so that a spot is ringed once. True for an error.
    rings: BTreeMap<[[i64; 2]; 2], (Rect, bool)>,
    overlaps: Vec<Vec<Point>>,
    /// Of the rooms that overlap, since one hides the other's walls.
    outlines: BTreeMap<usize, Vec<Point>>,
}

pub struct Rings(Vec<OfSheet>);

impl Rings {
    pub fn new(contents: &Contents<'_>, messages: &[Notice]) -> Self {
        let mut rings = Self(vec![OfSheet::default(); contents.sheets.all.len()]);
        let finder = Finder::new(contents);
        // This call lacks the rows with faulty cells. What follows from that was never told, and gets no ring.
        let told: HashSet<_> = messages.iter().map(|message| (&message.place.table, message.place.row)).collect();
        for finding in contents.plan.findings.all() {
            if finding.cell.as_ref().is_none_or(|cell| told.contains(&(&cell.table, cell.row))) {
                rings.add(finder.of_finding(finding), finding.severity);
            }
        }
        for message in messages.iter().filter(|message| message.method.as_deref() != Some(ID)) {
            rings.add(finder.of_place(&message.place), message.severity);
        }
        if contents.plan.findings.has_errors() {
            rings.add_overlaps(contents);
        }
        rings
    }

    pub fn has_none(&self, sheet: usize) -> bool {
        self.0[sheet].rings.is_empty()
    }

    pub fn draw(&self, sheet: usize, drawing: &mut Drawing) {
        let OfSheet { rings, overlaps, outlines } = &self.0[sheet];
        for outline in outlines.values() {
            drawing.polygon(outline.iter().copied(), Style::Outline);
        }
        for overlap in overlaps {
            drawing.polygon(overlap.iter().copied(), Style::Clash);
        }
        for (spot, is_error) in rings.values() {
            drawing.ring(spot.min, spot.size(), if *is_error { Style::Alert } else { Style::Caution });
        }
    }

    /// A note is about nothing that is wrong.
    fn add(&mut self, spots: Vec<Spot>, severity: Severity) {
        for Spot { sheet, area } in spots.into_iter().filter(|_| severity != Severity::Note) {
            let (_, is_error) =
                self.0[sheet].rings.entry([area.min, area.max].map(millimetres)).or_insert((area, false));
            *is_error |= severity == Severity::Error;
        }
    }

    fn add_overlaps(&mut self, contents: &Contents<'_>) {
        let rooms = &contents.plan.layout.rooms;
        let index = Index::new(rooms.iter().map(|room| (room.bounds, [room.floor_level, room.ceiling_level()])));
        for (later, room) in rooms.iter().enumerate() {
            let near = index.touching(&room.bounds, [room.floor_level + SLIP, room.ceiling_level() - SLIP]);
            for earlier in near.into_iter().filter(|&earlier| earlier < later) {
                let shared = Region::polygon(&room.outline).overlap(&Region::polygon(&rooms[earlier].outline));
                if shared.area() <= LEAST_OVERLAP {
                    continue;
                }
                for sheet in sheets_of(&[earlier, later], contents) {
                    self.0[sheet].overlaps.extend(shared.borders().map(<[Point]>::to_vec));
                    self.0[sheet].outlines.extend([earlier, later].map(|at| (at, rooms[at].outline.clone())));
                }
            }
        }
    }
}

/// The first that shows all these rooms; if there is none, each room's own.
fn sheets_of(rooms: &[usize], Contents { sheets, .. }: &Contents<'_>) -> Vec<usize> {
    let mut own: Vec<usize> = rooms.iter().map(|&room| sheets.own(room)).collect();
    own.sort_unstable();
    own.dedup();
    let common = own.iter().find(|sheet| rooms.iter().all(|&room| sheets.showing(room).contains(sheet)));
    common.map_or_else(|| own.clone(), |&sheet| vec![sheet])
}

struct Spot {
    sheet: usize,
    area: Rect,
}

/// Finds where on the plan a message's subject is. A typed row stands for what was typed, not for its copies.
struct Finder<'a> {
    contents: &'a Contents<'a>,
    by_id: HashMap<&'a str, usize>,
    /// The id of the room that a typed row belongs to.
    owners: HashMap<Place, &'a str>,
    /// By row of `surfaces`.
    openings: HashMap<usize, Vec<&'a PlacedOpening>>,
}

impl<'a> Finder<'a> {
    fn new(contents: &'a Contents<'a>) -> Self {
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

    fn of_finding(&self, Finding { cell, rooms, spot, .. }: &Finding) -> Vec<Spot> {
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

    fn of_place(&self, place: &Place) -> Vec<Spot> {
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

    /// The row's openings, or else the wall on its side; nothing for a floor or a ceiling.
    fn of_surface(&self, row: usize, room: Option<usize>) -> Vec<Spot> {
        let contents = self.contents;
        if let Some(openings) = self.openings.get(&row) {
            let typed_room = openings.iter().map(|opening| opening.room).min();
            let typed = openings.iter().filter(|opening| Some(opening.room) == typed_room);
            return typed.map(|opening| Spot { sheet: contents.sheet_of(opening), area: reach(opening) }).collect();
        }
        let (Some(room), Some(typed)) = (room, contents.known.surfaces.get(row)) else { return Vec::new() };
        let sheet = contents.sheets.own(room);
        let on_side = contents.stretches(sheet, room).filter(|stretch| stretch.side == typed.side);
        let corners: Vec<Point> = on_side.flat_map(|stretch| Wall::new(stretch, contents.plan).outline()).collect();
        if corners.is_empty() { Vec::new() } else { vec![Spot { sheet, area: geometry::bounds(corners) }] }
    }
}

fn reach(&PlacedOpening { ends, thickness, .. }: &PlacedOpening) -> Rect {
    let far = ends.moved_out(thickness);
    geometry::bounds([ends.from, ends.to, far.from, far.to])
}
