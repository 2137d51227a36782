//! Which rooms are drawn together. A sheet is a storey, or the rooms at one level that have no storey.

use std::collections::HashMap;

use crate::geometry::{Index, Region};
use crate::layout::{Layout, PlacedRoom};

/// In m. As on a builder's drawing, the plan is a cut at this height above the floor.
const CUT: f64 = 1.0;
/// In m. Floors that are no further apart are one level with steps in it.
const STEPS: f64 = 1.0;
/// In m². Less is the rounding of typed corners.
const LEAST_OVERLAP: f64 = 0.01;

pub struct Sheet {
    pub label: Option<String>,
    /// That of the middle one of its floors.
    pub level: f64,
    /// Positions in the layout, in rising order.
    pub own: Vec<usize>,
    /// Tall rooms of the sheets below.
    pub passing: Vec<usize>,
}

impl Sheet {
    fn new(label: Option<String>, own: Vec<usize>, rooms: &[PlacedRoom]) -> Self {
        let mut levels: Vec<f64> = own.iter().map(|&room| rooms[room].floor_level).collect();
        levels.sort_by(f64::total_cmp);
        Self { label, level: levels[levels.len() / 2], own, passing: Vec::new() }
    }

    pub fn rooms(&self) -> impl Iterator<Item = usize> + '_ {
        self.own.iter().chain(&self.passing).copied()
    }
}

pub struct Sheets {
    /// From the bottom up.
    pub all: Vec<Sheet>,
    /// For each room, the sheets that show it: its own, then those that it passes.
    showing: Vec<Vec<usize>>,
}

impl Sheets {
    pub fn new(Layout { rooms, .. }: &Layout) -> Self {
        let mut all = labelled_sheets(rooms);
        all.sort_by(|a, b| a.level.total_cmp(&b.level));
        let mut alone = Vec::new();
        for room in (0..rooms.len()).filter(|&room| rooms[room].storey.is_none()) {
            match sheet_beside(&rooms[room], &all, rooms) {
                Some(sheet) => all[sheet].own.push(room),
                None => alone.push(room),
            }
        }
        all.extend(by_level(alone, rooms).into_iter().map(|own| Sheet::new(None, own, rooms)));
        all.sort_by(|a, b| a.level.total_cmp(&b.level));

        let mut showing = vec![Vec::new(); rooms.len()];
        for (position, sheet) in all.iter_mut().enumerate() {
            sheet.own.sort_unstable();
            for &room in &sheet.own {
                showing[room].push(position);
            }
        }
        for (position, room) in rooms.iter().enumerate() {
            let first = all.partition_point(|sheet| sheet.level <= room.floor_level + STEPS);
            let end = all.partition_point(|sheet| sheet.level + CUT < room.ceiling_level());
            let own = showing[position][0];
            for sheet in (first..end).filter(|&sheet| sheet != own) {
                all[sheet].passing.push(position);
                showing[position].push(sheet);
            }
        }
        Self { all, showing }
    }

    pub fn own(&self, room: usize) -> usize {
        self.showing[room][0]
    }

    pub fn showing(&self, room: usize) -> &[usize] {
        &self.showing[room]
    }

    /// The highest of a room's sheets whose floor is not above this level.
    pub fn at_level(&self, room: usize, level: f64) -> usize {
        let passed = self.showing[room][1..].iter().copied();
        passed.rev().find(|&sheet| self.all[sheet].level <= level).unwrap_or(self.own(room))
    }

    /// The level at which a sheet cuts one of its rooms.
    pub fn cut(&self, sheet: usize, position: usize, room: &PlacedRoom) -> f64 {
        if sheet == self.own(position) {
            room.floor_level + CUT.min(room.height / 2.0)
        } else {
            self.all[sheet].level + CUT
        }
    }
}

/// One for each storey; but one for each of its levels if it has a room over another.
fn labelled_sheets(rooms: &[PlacedRoom]) -> Vec<Sheet> {
    let mut storeys: Vec<(&String, Vec<usize>)> = Vec::new();
    let mut positions = HashMap::new();
    for (position, room) in rooms.iter().enumerate() {
        let Some(label) = &room.storey else { continue };
        let storey = *positions.entry(label).or_insert(storeys.len());
        if storey == storeys.len() {
            storeys.push((label, Vec::new()));
        }
        storeys[storey].1.push(position);
    }
    let mut sheets = Vec::new();
    for (label, own) in storeys {
        let levels = if is_stacked(&own, rooms) { by_level(own, rooms) } else { vec![own] };
        sheets.extend(levels.into_iter().map(|own| Sheet::new(Some(label.clone()), own, rooms)));
    }
    sheets
}

fn is_stacked(own: &[usize], rooms: &[PlacedRoom]) -> bool {
    let index = Index::flat(own.iter().map(|&room| rooms[room].bounds));
    own.iter().map(|&room| &rooms[room]).any(|room| {
        let near = index.touching_flat(&room.bounds).into_iter().map(|other| &rooms[own[other]]);
        let mut higher = near.filter(|other| other.floor_level >= room.ceiling_level());
        higher.any(|other| shared_floor(room, other).is_some())
    })
}

/// Where one of two rooms would hide the other on a plan.
pub fn shared_floor(a: &PlacedRoom, b: &PlacedRoom) -> Option<Region> {
    let shared = Region::polygon(&a.outline).overlap(&Region::polygon(&b.outline));
    (shared.area() > LEAST_OVERLAP).then_some(shared)
}

/// The storey at the level of a room that has none. The sheets are in rising order.
fn sheet_beside(room: &PlacedRoom, sheets: &[Sheet], rooms: &[PlacedRoom]) -> Option<usize> {
    let above = sheets.partition_point(|sheet| sheet.level < room.floor_level);
    let step = |sheet: usize| (sheets[sheet].level - room.floor_level).abs();
    let nearest =
        (above.saturating_sub(1)..sheets.len().min(above + 1)).min_by(|&a, &b| step(a).total_cmp(&step(b)))?;
    are_side_by_side(room, &rooms[sheets[nearest].own[0]]).then_some(nearest).filter(|&sheet| step(sheet) <= STEPS)
}

/// False if one could be over the other, as a room is over a crawl space.
fn are_side_by_side(a: &PlacedRoom, b: &PlacedRoom) -> bool {
    a.floor_level < b.ceiling_level() && b.floor_level < a.ceiling_level()
}

fn by_level(mut own: Vec<usize>, rooms: &[PlacedRoom]) -> Vec<Vec<usize>> {
    own.sort_by(|&a, &b| rooms[a].floor_level.total_cmp(&rooms[b].floor_level));
    let mut levels: Vec<Vec<usize>> = Vec::new();
    for position in own {
        let room = &rooms[position];
        let takes_it = |level: &&mut Vec<usize>| {
            let lowest = &rooms[level[0]];
            room.floor_level - lowest.floor_level <= STEPS && are_side_by_side(room, lowest)
        };
        match levels.last_mut().filter(takes_it) {
            Some(level) => level.push(position),
            None => levels.push(vec![position]),
        }
    }
    levels
}
