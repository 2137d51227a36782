//! Which roof each typed room has: its own, its storey's, or none.

use std::collections::HashMap;

use heatsheet_building::shape::Rect;
use heatsheet_plugin::prelude::*;

use super::position::Position;
use super::roof::{Roof, axis_across, is_high_side};
use super::storeys::{Level, Storeys};
use super::tables::{Eaves, RoomRow, Storey};
use super::typed::Typed;
use crate::finding::Findings;

pub struct Roofs<'a> {
    storeys: &'a Storeys<'a>,
    /// By storey, the box round its rooms that type no eaves.
    extents: HashMap<&'a str, Rect>,
}

impl<'a> Roofs<'a> {
    /// Reports what is wrong with the roofs of the storeys themselves.
    pub fn new(
        typed: &Typed,
        storeys: &'a Storeys<'a>,
        positions: &'a [Option<Position>],
        findings: &mut Findings,
    ) -> Self {
        let mut extents: HashMap<&str, Rect> = HashMap::new();
        let mut eaves_of_rooms: HashMap<&str, bool> = HashMap::new();
        for (room, position) in typed.rooms.iter().zip(positions) {
            let Some(Position { storey: Some(storey), bounds, .. }) = position else { continue };
            *eaves_of_rooms.entry(&storey.value).or_default() |= has_slopes(room.eaves);
            if room.eaves.is_none() {
                let extent = extents.entry(&storey.value).or_insert(*bounds);
                *extent = Rect::enclosing([extent.min, extent.max, bounds.min, bounds.max]);
            }
        }
        for level in typed.storeys.iter().filter_map(|row| storeys.get(&row.id)) {
            let row = level.row;
            if !has_slopes(row.eaves) && eaves_of_rooms.get(row.id.as_str()) == Some(&false) {
                let columns = [Storey::ROOF_PITCH, Storey::KNEE_HEIGHT];
                findings.idle(row, &columns, Storey::EAVES, &text!("layout.no-eaves", what = &row.id));
            } else if let (Some(knee), Some(height)) = (row.knee_height, &level.height)
                && knee >= height.value
            {
                findings.error(row.at(Storey::KNEE_HEIGHT), knee_too_high(&row.id, knee, height.value));
            }
        }
        Self { storeys, extents }
    }

    /// None also after an error: the room is then drawn with a level ceiling.
    pub fn of(&self, room: &Row<RoomRow>, position: &Position, findings: &mut Findings) -> Option<Roof> {
        let level = position.storey.as_ref().and_then(|storey| self.storeys.get(&storey.value));
        let storey = level.map(|level| level.row);
        let eaves = room.eaves.or_else(|| storey?.eaves);
        if !has_slopes(eaves) {
            let reason = text!("layout.no-eaves", what = room.title());
            findings.idle(room, &[RoomRow::ROOF_PITCH, RoomRow::KNEE_HEIGHT], RoomRow::EAVES, &reason);
            return None;
        }
        let knee_height = knee_height(room, position.height.value, level, findings);
        let pitch = room.roof_pitch.or_else(|| storey?.roof_pitch);
        let (extent, pitch_cell, owner) = match storey {
            Some(storey) if room.eaves.is_none() => {
                (self.extents[storey.id.as_str()], storey.at(Storey::ROOF_PITCH), storey.id.clone())
            }
            _ => (position.bounds, room.at(RoomRow::ROOF_PITCH), room.title()),
        };
        if pitch.is_none() {
            findings.error_once(pitch_cell, text!("layout.no-pitch", what = owner));
        }
        let mut knee_walls = Vec::new();
        for &side in eaves?.sides() {
            let corner = if is_high_side(side) { extent.max } else { extent.min };
            knee_walls.push((side, corner[axis_across(side)]));
        }
        Some(Roof { pitch: pitch?, knee_height: knee_height?, knee_walls })
    }
}

fn has_slopes(eaves: Option<Eaves>) -> bool {
    eaves.is_some_and(|eaves| eaves != Eaves::None)
}

/// A room may be lower than its storey's knee wall, and then has no slope; but it cannot be lower than its own.
fn knee_height(room: &Row<RoomRow>, height: f64, level: Option<&Level<'_>>, findings: &mut Findings) -> Option<f64> {
    match room.knee_height {
        Some(knee) if knee >= height => {
            findings.error(room.at(RoomRow::KNEE_HEIGHT), knee_too_high(&room.title(), knee, height));
            None
        }
        own => Some(own.or_else(|| level?.row.knee_height).unwrap_or(0.0)),
    }
}

fn knee_too_high(what: &str, knee: f64, height: f64) -> Text {
    text!("layout.knee-too-high", what = what, knee = Text::quantity(knee, "m"), height = Text::quantity(height, "m"))
}
