//! Shows what the errors and warnings are about: by rings, and by hatching where rooms overlap.

use std::collections::{BTreeMap, HashSet};

use heatsheet_building::shape::{Rect, SLIP};
use heatsheet_plugin::Notice;
use heatsheet_plugin::prelude::*;
use heatsheet_plugin::wire::Severity;

use super::contents::Contents;
use super::sheets::shared_floor;
use super::spots::{Finder, Spot, sheets_of};
use super::walls::millimetres;
use crate::geometry::Index;
use crate::method::ID;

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
                let Some(shared) = shared_floor(room, &rooms[earlier]) else { continue };
                for sheet in sheets_of(&[earlier, later], contents) {
                    self.0[sheet].overlaps.extend(shared.borders().map(<[Point]>::to_vec));
                    self.0[sheet].outlines.extend([earlier, later].map(|at| (at, rooms[at].outline.clone())));
                }
            }
        }
    }
}
