//! The warnings on shapes that are more likely a slip than meant. Each is given once.

use std::cmp::Reverse;
use std::collections::{HashMap, HashSet};

use heatsheet_building::shape::Rect;
use heatsheet_plugin::prelude::*;
use indexmap::IndexSet;

use crate::finding::Findings;
use crate::layout::{Layout, PlacedRoom};

/// A courtyard may have hundreds of rooms around it.
const MOST_NAMES: usize = 8;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Doubt {
    /// A gap that counts as one wall, but is thicker than an outer one.
    ThickWall,
    /// A gap that counts as two outer walls, with hardly any air between them.
    NarrowGap,
    /// A room within the wall between two others. It is named first.
    Shaft,
    /// A free wall that rises only a little above a neighbour.
    LowWall,
    FloorSliver,
    CeilingSliver,
    Step,
    Hole,
    /// Over a room that is lower than all those around it.
    HoleAbove,
    /// Under a room whose floor is higher than all those around it.
    HoleBelow,
}

/// By what a slip is known when it shows again.
#[derive(PartialEq, Eq, Hash)]
enum Sign {
    /// Its corners, in each slice and on each storey that repeats it.
    Spot([i64; 4]),
    /// The cell of a wrong height, which shows on each side of the room.
    Cell(Place),
}

struct Found {
    doubt: Doubt,
    rooms: IndexSet<usize>,
    /// The typed row of the room that is most likely at fault, and its cell.
    suspect: (usize, Place),
    spot: Rect,
    /// In m; for a sliver or a hole, in m².
    size: f64,
}

pub struct Doubts<'a> {
    layout: &'a Layout,
    found: Vec<Found>,
    /// Positions in `found`, by kind, sign and size.
    by_sign: HashMap<(Doubt, Sign, i64), usize>,
    /// A slip also shows elsewhere between the same typed rows: at a room's other end, and in copies.
    by_rows: HashSet<(Doubt, Vec<usize>, i64)>,
}

impl<'a> Doubts<'a> {
    pub fn new(layout: &'a Layout) -> Self {
        Self { layout, found: Vec::new(), by_sign: HashMap::new(), by_rows: HashSet::new() }
    }

    pub fn add(&mut self, doubt: Doubt, rooms: Vec<usize>, spot: Rect, size: f64) {
        let mut rows: Vec<usize> = rooms.iter().map(|&room| self.layout.rooms[room].row).collect();
        rows.sort_unstable();
        rows.dedup();
        let has_new_rows = self.by_rows.insert((doubt, rows, thousandths(size)));
        let Some(suspect) = self.suspect(doubt, &rooms) else { return };
        let sign = match doubt {
            Doubt::LowWall => Sign::Cell(suspect.1.clone()),
            _ => Sign::Spot([spot.min[0], spot.min[1], spot.max[0], spot.max[1]].map(thousandths)),
        };
        let key = (doubt, sign, thousandths(size));
        if let Some(&earlier) = self.by_sign.get(&key) {
            let found = &mut self.found[earlier];
            found.rooms.extend(rooms);
            // The storeys that were typed later only took the slip over.
            if suspect.0 < found.suspect.0 {
                found.suspect = suspect;
            }
        } else if has_new_rows {
            self.by_sign.insert(key, self.found.len());
            self.found.push(Found { doubt, rooms: rooms.into_iter().collect(), suspect, spot, size });
        }
    }

    /// The room that was typed last was placed against the others. For a slip in height, one that types its own
    /// comes first.
    fn suspect(&self, doubt: Doubt, rooms: &[usize]) -> Option<(usize, Place)> {
        let rooms = if doubt == Doubt::Shaft { &rooms[..1] } else { rooms };
        let mut rooms: Vec<&PlacedRoom> = rooms.iter().map(|&room| &self.layout.rooms[room]).collect();
        rooms.sort_by_key(|room| Reverse(room.row));
        let height = rooms.iter().find_map(|room| Some((room.row, self.layout.own_height_cell(room)?)));
        let floor_level = rooms.iter().find_map(|room| Some((room.row, self.layout.own_floor_level_cell(room)?)));
        let of_levels = match doubt {
            Doubt::LowWall | Doubt::HoleAbove => height.or(floor_level),
            Doubt::HoleBelow => floor_level,
            _ => None,
        };
        of_levels.or_else(|| rooms.first().map(|room| (room.row, room.position_cell.clone())))
    }

    pub fn report(self, findings: &mut Findings) {
        for found in &self.found {
            findings.warn(found.suspect.1.clone(), self.text(found)).about(found.rooms.iter().copied()).at(found.spot);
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
            Doubt::Shaft => {
                let shaft = &self.layout.rooms[found.rooms[0]].title;
                text!("enclosure.shaft", shaft = shaft, rooms = rooms, place = place, gap = length)
            }
            Doubt::LowWall => text!("enclosure.low-wall", rooms = rooms, place = place, height = length),
            Doubt::FloorSliver => text!("enclosure.floor-sliver", rooms = rooms, place = place, area = area),
            Doubt::CeilingSliver => text!("enclosure.ceiling-sliver", rooms = rooms, place = place, area = area),
            Doubt::Step => text!("enclosure.step", rooms = rooms, place = place, step = length),
            Doubt::Hole => text!("enclosure.hole", rooms = rooms, place = place, area = area),
            Doubt::HoleAbove => text!("enclosure.hole-above", rooms = rooms, place = place, area = area),
            Doubt::HoleBelow => text!("enclosure.hole-below", rooms = rooms, place = place, area = area),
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
