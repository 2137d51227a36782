//! The warnings on shapes that are more likely a slip than meant. Each is given once.

use std::collections::{HashMap, HashSet};

use heatsheet_building::shape::Rect;
use heatsheet_plugin::prelude::*;
use indexmap::IndexSet;

use crate::finding::Findings;
use crate::layout::Layout;

/// A courtyard may have hundreds of rooms around it.
const MOST_NAMES: usize = 8;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Doubt {
    /// A gap that counts as one wall, but is thicker than an outer one.
    ThickWall,
    /// A gap that counts as two outer walls, with hardly any air between them.
    NarrowGap,
    /// A free wall that rises only a little above a neighbour.
    LowWall,
    FloorSliver,
    CeilingSliver,
    Step,
    Hole,
}

struct Found {
    doubt: Doubt,
    rooms: IndexSet<usize>,
    spot: Rect,
    /// In m; for a sliver or a hole, in m².
    size: f64,
}

pub struct Doubts<'a> {
    layout: &'a Layout,
    found: Vec<Found>,
    /// A slip shows again at its spot in each slice, and on each storey that repeats it.
    by_spot: HashMap<(Doubt, [i64; 5]), usize>,
    /// It also shows elsewhere between the same typed rows: at a room's other end, and in copies.
    by_rows: HashSet<(Doubt, Vec<usize>, i64)>,
}

impl<'a> Doubts<'a> {
    pub fn new(layout: &'a Layout) -> Self {
        Self { layout, found: Vec::new(), by_spot: HashMap::new(), by_rows: HashSet::new() }
    }

    pub fn add(&mut self, doubt: Doubt, rooms: Vec<usize>, spot: Rect, size: f64) {
        let mut rows: Vec<usize> = rooms.iter().map(|&room| self.layout.rooms[room].row).collect();
        rows.sort_unstable();
        rows.dedup();
        let has_new_rows = self.by_rows.insert((doubt, rows, thousandths(size)));
        let place = (doubt, [spot.min[0], spot.min[1], spot.max[0], spot.max[1], size].map(thousandths));
        if let Some(&earlier) = self.by_spot.get(&place) {
            self.found[earlier].rooms.extend(rooms);
        } else if has_new_rows {
            self.by_spot.insert(place, self.found.len());
            self.found.push(Found { doubt, rooms: rooms.into_iter().collect(), spot, size });
        }
    }

    pub fn report(self, findings: &mut Findings) {
        for found in &self.found {
            // The room that was typed last was placed against the others.
            let last_typed = found.rooms.iter().map(|&room| &self.layout.rooms[room]).max_by_key(|room| room.row);
            let cell = last_typed.map(|room| room.position_cell.clone());
            findings.warn(cell, self.text(found)).about(found.rooms.iter().copied()).at(found.spot);
        }
    }

    fn text(&self, found: &Found) -> Text {
        let [x, y] = found.spot.centre().map(|coordinate| Text::rounded(coordinate, "m", 2));
        let place = text!("enclosure.place", x = x, y = y);
        let rooms = self.names(&found.rooms);
        let (length, area) = (Text::quantity(rounded(found.size), "m"), Text::quantity(rounded(found.size), "m2"));
        match found.doubt {
            Doubt::ThickWall => text!("enclosure.thick-wall", rooms = rooms, place = place, gap = length),
            Doubt::NarrowGap => text!("enclosure.narrow-gap", rooms = rooms, place = place, gap = length),
            Doubt::LowWall => text!("enclosure.low-wall", rooms = rooms, place = place, height = length),
            Doubt::FloorSliver => text!("enclosure.floor-sliver", rooms = rooms, place = place, area = area),
            Doubt::CeilingSliver => text!("enclosure.ceiling-sliver", rooms = rooms, place = place, area = area),
            Doubt::Step => text!("enclosure.step", rooms = rooms, place = place, step = length),
            Doubt::Hole => text!("enclosure.hole", rooms = rooms, place = place, area = area),
        }
    }

    fn names(&self, rooms: &IndexSet<usize>) -> Text {
        let names = Text::list(rooms.iter().take(MOST_NAMES).map(|&room| self.layout.rooms[room].title.as_str()));
        if rooms.len() <= MOST_NAMES {
            return names;
        }
        text!("enclosure.more-rooms", rooms = names, count = rooms.len())
    }
}

fn thousandths(value: f64) -> i64 {
    (value * 1000.0).round() as i64
}

fn rounded(value: f64) -> f64 {
    thousandths(value) as f64 / 1000.0
}
