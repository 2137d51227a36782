//! Finds the wall of each window and door.
//!
//! A blank far side stays blank. `heat-loss` then finds the same wall by the same rule, and warns as it does of any
//! other room. Only a wall that is left out for want of a construction is unknown to it, and is dealt with here.

use heatsheet_building::hosts::{self, Far, Wall};
use heatsheet_building::{FarSide, OpeningKind, Side};
use heatsheet_plugin::prelude::*;
use indexmap::IndexSet;

use super::constructions::PlanPart;
use super::entries::OpeningEntry;
use super::faces::{Face, Faces};
use super::messages::Messages;
use super::rooms::Rooms;
use super::tables::SurfaceCells;
use crate::enclosure::Beyond;

/// The height, m, at which a door is drawn that has only an area.
const DOOR_HEIGHT: f64 = 2.0;

/// A row of windows or doors in a placed room.
#[derive(Clone, Debug)]
pub struct Opening {
    pub room: usize,
    pub side: Side,
    /// What lies beyond its wall on the plan; none if that wall is typed where the plan has none.
    pub beyond: Option<Beyond>,
    /// The typed row of `surfaces`.
    pub row: usize,
    pub construction: String,
    pub kind: OpeningKind,
    /// Of one piece, m. Where only an area is typed, they are a likely shape.
    pub width: f64,
    pub height: f64,
    pub count: u32,
    pub offset: Option<f64>,
}

/// A row that the other methods get.
pub struct SetOpening<'a> {
    pub entry: &'a OpeningEntry<'a>,
    host: Option<Host>,
}

#[derive(Clone, Copy)]
struct Host {
    far: Far,
    beyond: Option<Beyond>,
    is_left_out: bool,
}

pub fn set<'a>(
    entries: &'a [OpeningEntry<'a>],
    faces: &Faces,
    rooms: &Rooms,
    messages: &mut Messages,
) -> Vec<SetOpening<'a>> {
    let mut openings = Vec::new();
    for entry in entries {
        let at = &entry.at;
        let walls: Vec<Face> = faces.on_side(at.room, at.side).collect();
        let candidates = candidates(entry, &walls);
        let host = candidates.first().map(|wall| Host {
            far: wall.far,
            beyond: wall.beyond,
            is_left_out: wall.row.construction.is_none(),
        });
        let needs_wall = rooms.is_placed(at.room) || at.far_room().is_some_and(|room| rooms.is_placed(room));
        if host.is_some() || !needs_wall {
            warn_of_left_out_walls(entry, &candidates, rooms, messages);
            openings.push(SetOpening { entry, host });
        } else if at.is_copy {
            messages.copy_left_out(at);
        } else {
            report_no_wall(entry, &walls, rooms, messages);
        }
    }
    openings
}

/// The host comes first.
fn candidates<'a>(entry: &OpeningEntry, walls: &[Face<'a>]) -> Vec<Face<'a>> {
    let row = entry.at.row;
    let opening = hosts::Opening {
        kind: entry.window.kind,
        in_wall: row.in_wall.as_deref(),
        far: entry.at.far,
        far_temp: (row.adjacent_temp, row.temp_factor),
        is_mirrored: false,
    };
    let described = walls.iter().enumerate().map(|(position, wall)| Wall {
        position,
        construction: wall.row.construction.map(|construction| construction.id.as_str()),
        far: wall.far,
        boundary: wall.boundary,
        far_temp: wall.row.far_temp(),
        area: if wall.row.construction.is_some() { wall.row.area } else { 0.0 },
        is_mirrored: wall.is_mirrored,
        row: position,
    });
    opening.candidates(described.collect()).into_iter().map(|position| walls[position]).collect()
}

fn warn_of_left_out_walls(entry: &OpeningEntry, candidates: &[Face], rooms: &Rooms, messages: &mut Messages) {
    let Some(host) = candidates.first() else { return };
    let (at, cell) = (&entry.at, entry.at.row.at(SurfaceCells::ADJACENT));
    let is_left_out = |wall: &&Face| wall.row.lacking().is_some_and(PlanPart::may_be_left_out);
    let rivals: Vec<_> = candidates.iter().filter(|wall| wall.far != host.far).collect();
    if !rivals.is_empty() && rivals.iter().all(is_left_out) {
        let others = Text::list(rivals.iter().map(|wall| rooms.name_of(wall.far)));
        let warning = text!("surfaces.several-walls", far = rooms.name_of(host.far), others = others);
        messages.warn_of_row(at, cell.clone(), warning, None);
    }
    if is_left_out(&host) && at.far.is_none() && entry.window.kind == OpeningKind::Door {
        messages.warn_of_row(at, cell, text!("surfaces.door-in-partition", far = rooms.name_of(host.far)), None);
    }
}

fn report_no_wall(entry: &OpeningEntry, walls: &[Face], rooms: &Rooms, messages: &mut Messages) {
    let (at, row) = (&entry.at, entry.at.row);
    let leads: IndexSet<Far> = walls.iter().map(|wall| wall.far).collect();
    let is_buried = !leads.is_empty() && leads.iter().all(|&far| far == Far::Listed(FarSide::Ground));
    let (column, error) = match (&row.in_wall, at.far) {
        _ if is_buried => (SurfaceCells::SIDE, text!("surfaces.opening-in-ground")),
        (Some(wall), far) if far.is_none_or(|far| leads.contains(&far)) => {
            let named: IndexSet<_> = walls.iter().filter_map(|wall| Some(&wall.row.construction?.id)).collect();
            let walls = if named.is_empty() { text!("surfaces.nothing") } else { Text::list(named) };
            (SurfaceCells::IN_WALL, text!("surfaces.no-such-wall", wall = wall, walls = walls))
        }
        (_, Some(far)) => (SurfaceCells::ADJACENT, text!("surfaces.no-wall-to", far = rooms.name_of(far))),
        _ if row.adjacent_temp.is_some() => (SurfaceCells::ADJACENT_TEMP, text!("surfaces.no-wall-for-temp")),
        _ if row.temp_factor.is_some() => (SurfaceCells::TEMP_FACTOR, text!("surfaces.no-wall-for-temp")),
        _ if entry.window.kind == OpeningKind::InternalDoor => (SurfaceCells::SIDE, text!("surfaces.no-inner-wall")),
        _ => (SurfaceCells::SIDE, text!("surfaces.no-outer-wall")),
    };
    messages.error_of_opening(at, row.at(column), error, &leads);
}

impl SetOpening<'_> {
    /// The far side that `heat-loss` could not find for a blank cell.
    pub fn hidden_far(&self) -> Option<Far> {
        self.host.filter(|host| host.is_left_out && self.entry.at.far.is_none()).map(|host| host.far)
    }

    /// None if it stands in no wall of a placed room.
    pub fn on_plan(&self, rooms: &Rooms) -> Option<Opening> {
        let (at, host) = (&self.entry.at, self.host?);
        let (room, side, beyond, offset) = match host.far {
            _ if rooms.is_placed(at.room) => (at.room, at.side, host.beyond, at.row.offset),
            Far::Room(other) if rooms.is_placed(other) => (other, at.side.opposite(), Some(Beyond::Free), None),
            _ => return None,
        };
        let (width, height) = self.size()?;
        Some(Opening {
            room,
            side,
            beyond,
            row: at.row.index(),
            construction: at.row.construction.clone(),
            kind: self.entry.window.kind,
            width,
            height,
            count: at.row.count.unwrap_or(1),
            offset,
        })
    }

    /// The width and height of one piece.
    fn size(&self) -> Option<(f64, f64)> {
        let OpeningEntry { at, window } = self.entry;
        let Some(area) = at.row.area else {
            return at.row.length.zip(at.row.height).or(window.width.zip(window.height));
        };
        let likely = if window.kind.is_door() { DOOR_HEIGHT.max(area.sqrt()) } else { area.sqrt() };
        let height = window.height.unwrap_or(likely);
        Some((area / height, height))
    }
}
