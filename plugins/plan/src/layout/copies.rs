//! Repeats rooms, flats and storeys.

use std::collections::{HashMap, HashSet};

use heatsheet_building::RoomNames;
use heatsheet_building::shape::Rect;
use heatsheet_plugin::Column;
use heatsheet_plugin::prelude::*;

use super::cuts::Cutting;
use super::keep_out::KeepOuts;
use super::model::{Batch, Entry, Layout};
use super::roof::axis_across;
use super::room::{Copied, PlacedRoom};
use super::tables::{CopyRow, Towards};
use super::typed::Typed;
use super::values::tidy;
use crate::finding::Findings;
use crate::reference::Names;

/// A slip in a count must not fill the memory.
const MOST_ROOMS: usize = 20_000;

/// Positions in [`Layout::entries`], by a label that a row of `copies` may name.
#[derive(Default)]
struct Groups {
    names: Names,
    members: HashMap<String, Vec<usize>>,
}

impl Groups {
    fn add(&mut self, name: &str, entry: usize) {
        self.names.add(name);
        self.members.entry(name.to_owned()).or_default().push(entry);
    }
}

/// One copy of a group.
struct Repeat<'a> {
    row: &'a Row<CopyRow>,
    suffix: String,
    /// Along x and y, and upwards.
    shift: [f64; 3],
    /// The zones whose rooms are all in the group.
    whole_zones: &'a HashSet<String>,
}

pub struct Copier<'a, 'k> {
    typed: &'a Typed,
    layout: &'a mut Layout,
    keep_outs: &'a mut KeepOuts<'k>,
    rooms: Groups,
    zones: Groups,
    storeys: Groups,
}

impl<'a, 'k> Copier<'a, 'k> {
    pub fn new(typed: &'a Typed, layout: &'a mut Layout, keep_outs: &'a mut KeepOuts<'k>) -> Self {
        let [rooms, zones, storeys] = Default::default();
        let mut copier = Self { typed, layout, keep_outs, rooms, zones, storeys };
        for entry in 0..copier.layout.entries.len() {
            copier.file(entry);
        }
        copier
    }

    pub fn copy_all(mut self, findings: &mut Findings) {
        for row in &self.typed.copies {
            if self.copy(row, findings).is_none() {
                self.layout.lacks_copies = true;
            }
        }
    }

    fn file(&mut self, at: usize) {
        let entry = &self.layout.entries[at];
        self.rooms.add(&entry.id, at);
        self.zones.add(entry.zone.as_ref().unwrap_or(&self.typed.rooms[entry.row].zone), at);
        if let Some(storey) = &entry.storey {
            self.storeys.add(storey, at);
        }
    }

    /// None if an error, here or before, keeps the row from being carried out.
    fn copy(&mut self, row: &Row<CopyRow>, findings: &mut Findings) -> Option<()> {
        let group = self.group(row, findings)?;
        let total = self.layout.entries.len() + group.len() * (row.count as usize - 1);
        if row.count > 1 && total > MOST_ROOMS {
            findings.error(row.at(CopyRow::COUNT), text!("layout.too-many-rooms", total = total, limit = MOST_ROOMS));
            return None;
        }
        let (axis, sign) = row.towards.axis_and_sign();
        let step = row.step.unwrap_or_else(|| self.usual_step(&group, axis));
        let whole_zones = self.whole_zones(&group);
        for number in 2..=row.count {
            let mut shift = [0.0; 3];
            shift[axis] = sign * step * f64::from(number - 1);
            let suffix = format!("/{}{number}", &row.towards.key()[..1]);
            self.repeat(&group, &Repeat { row, suffix, shift, whole_zones: &whole_zones }, findings)?;
        }
        Some(())
    }

    /// The rooms that a row names. Those without a position go along, or their loads would be missing.
    fn group(&self, row: &Row<CopyRow>, findings: &mut Findings) -> Option<Vec<usize>> {
        let cells: [(Column<CopyRow>, _, _); 3] = [
            (CopyRow::ROOM, &row.room, &self.rooms),
            (CopyRow::ZONE, &row.zone, &self.zones),
            (CopyRow::STOREY, &row.storey, &self.storeys),
        ];
        let mut named = cells.into_iter().filter_map(|(column, cell, groups)| Some((column, cell.as_ref()?, groups)));
        let Some((column, name, groups)) = named.next() else {
            findings.error(row.at(CopyRow::ROOM), text!("layout.nothing-to-copy"));
            return None;
        };
        if let Some((second, ..)) = named.next() {
            findings
                .error(row.at(second), text!("layout.two-to-copy", first = column.label(), second = second.label()));
            return None;
        }
        let Some(name) = groups.names.get(name) else {
            if !self.layout.lacks_copies {
                findings.error(row.at(column), groups.names.unknown(name, column.label()));
            }
            return None;
        };
        // A room that was left out may lack the storey that it would have taken from its anchor.
        let lacks_rooms = column == CopyRow::STOREY && !self.layout.left_out.is_empty();
        let group = &groups.members[name];
        if lacks_rooms || group.iter().any(|&at| self.layout.left_out.contains(&self.layout.entries[at].id)) {
            return None;
        }
        if self.placed(group).next().is_none() {
            findings.error(row.at(column), text!("layout.copy-not-placed", what = name));
            return None;
        }
        Some(group.clone())
    }

    fn placed(&self, group: &[usize]) -> impl Iterator<Item = &PlacedRoom> {
        group.iter().filter_map(|&at| Some(&self.layout.rooms[self.layout.entries[at].placed?]))
    }

    /// The group's extent with a partition or a slab.
    fn usual_step(&self, group: &[usize], axis: usize) -> f64 {
        let sizes = self.layout.sizes;
        if axis < 2 {
            let extent = Rect::enclosing(self.placed(group).flat_map(|room| [room.bounds.min, room.bounds.max]));
            return extent.size()[axis] + sizes.partition;
        }
        let lowest = self.placed(group).map(|room| room.floor_level).fold(f64::INFINITY, f64::min);
        let highest = self.placed(group).map(PlacedRoom::ceiling_level).fold(f64::NEG_INFINITY, f64::max);
        highest - lowest + sizes.slab
    }

    fn whole_zones(&self, group: &[usize]) -> HashSet<String> {
        let mut counts: HashMap<&String, usize> = HashMap::new();
        for zone in group.iter().filter_map(|&at| self.layout.entries[at].zone.as_ref()) {
            *counts.entry(zone).or_default() += 1;
        }
        counts.retain(|&zone, count| self.zones.members[zone].len() == *count);
        counts.into_keys().cloned().collect()
    }

    fn repeat(&mut self, group: &[usize], repeat: &Repeat<'_>, findings: &mut Findings) -> Option<()> {
        let ids: Vec<String> = group.iter().map(|&at| self.layout.entries[at].id.clone()).collect();
        for id in &ids {
            let new_id = format!("{id}{}", repeat.suffix);
            if self.rooms.members.contains_key(&new_id) {
                findings.error(repeat.row.at(CopyRow::TOWARDS), text!("layout.id-taken", room = id, id = new_id));
                return None;
            }
        }
        for &source in group {
            self.add_copy(source, repeat, findings);
        }
        self.layout.batches.push(Batch { suffix: repeat.suffix.clone(), ids, from: repeat.row.place() });
        Some(())
    }

    fn add_copy(&mut self, source: usize, repeat: &Repeat<'_>, findings: &mut Findings) {
        let mut entry = Entry { source: Some(source), ..self.layout.entries[source].clone() };
        entry.id += &repeat.suffix;
        entry.floor_level = tidy(entry.floor_level + repeat.shift[2]);
        if let Some(zone) = entry.zone.as_mut().filter(|zone| repeat.whole_zones.contains(*zone)) {
            *zone += &repeat.suffix;
        }
        if let Some(storey) = entry.storey.as_mut().filter(|_| repeat.row.towards == Towards::Up) {
            *storey += &repeat.suffix;
        }
        let own_keep_outs = self.keep_outs.take_for_copy(&entry.id);
        if let Some(original) = entry.placed.take() {
            let room = self.moved(original, &entry, repeat);
            match self.less_missing_parts(room, &own_keep_outs, findings) {
                Some(room) => {
                    entry.placed = Some(self.layout.rooms.len());
                    self.layout.rooms.push(room);
                }
                None => _ = self.layout.left_out.insert(entry.id.clone()),
            }
        }
        entry.keep_out.extend(own_keep_outs);
        self.layout.room_names.add(&entry.id);
        self.layout.entries.push(entry);
        self.file(self.layout.entries.len() - 1);
    }

    fn moved(&self, source: usize, entry: &Entry, repeat: &Repeat<'_>) -> PlacedRoom {
        let [east, north, _] = repeat.shift;
        let mut room = self.layout.rooms[source].clone();
        room.id.clone_from(&entry.id);
        room.title = RoomNames::title(&entry.id, self.typed.rooms[entry.row].name.as_deref());
        let column = if repeat.row.step.is_some() { CopyRow::STEP } else { CopyRow::COUNT };
        room.position_cell = repeat.row.at(column);
        room.copied = Some(Copied { source });
        room.storey.clone_from(&entry.storey);
        room.zone = entry.zone.clone().unwrap_or(room.zone);
        room.floor_level = entry.floor_level;
        let Rect { min, max } = &mut room.bounds;
        for point in room.outline.iter_mut().chain([min, max]) {
            *point = [point[0] + east, point[1] + north].map(tidy);
        }
        for (side, wall) in room.roof.iter_mut().flat_map(|roof| &mut roof.knee_walls) {
            *wall = tidy(*wall + repeat.shift[axis_across(*side)]);
        }
        room
    }

    /// For the rows of `keep_out` that name the copy itself. None after an error.
    fn less_missing_parts(&self, mut room: PlacedRoom, rows: &[usize], findings: &mut Findings) -> Option<PlacedRoom> {
        let cutting = Cutting { title: &room.title, bounds: room.bounds };
        let cuts: Vec<_> = self.keep_outs.outside(rows).iter().map(|row| cutting.keep_out(row, findings)).collect();
        let cuts: Vec<_> = cuts.into_iter().collect::<Option<_>>()?;
        room.outline = cutting.apply(room.outline, &cuts, findings)?;
        Some(room)
    }
}

impl Towards {
    /// 0 is x, 1 is y and 2 the level.
    fn axis_and_sign(self) -> (usize, f64) {
        match self {
            Self::East => (0, 1.0),
            Self::West => (0, -1.0),
            Self::North => (1, 1.0),
            Self::South => (1, -1.0),
            Self::Up => (2, 1.0),
        }
    }
}
