//! An opaque surface, from its part of the enclosure to its row.

use heatsheet_building::Side;
use heatsheet_building::hosts::{Far, FarTemp};
use heatsheet_plugin::prelude::*;

use super::constructions::PlanPart;
use super::entries::OpaqueEntry;
use super::rooms::Rooms;
use super::tables::{ConstructionCells, PlanDefault};
use crate::enclosure::Beyond;

/// A part of fewer m² gets no row. The margin keeps one of just 0.05 m², however its area was rounded.
pub const LEAST_AREA: f64 = 0.05 - 1e-5;

/// A wall, floor or ceiling of one construction, with one far side and one slope.
#[derive(Clone, Copy)]
pub struct Opaque<'a> {
    pub room: usize,
    pub side: Side,
    pub far: Far,
    /// None if the job has none of a fitting kind.
    pub construction: Option<&'a Row<ConstructionCells>>,
    /// Gross and along the slope, m². 0 for a blank area of a room that is not placed.
    pub area: f64,
    /// In degrees.
    pub slope: f64,
    /// No placed room lies beyond it.
    pub is_free: bool,
    /// Where it is on the plan; none for a typed row that took no part.
    pub beyond: Option<Beyond>,
    pub origin: Origin<'a>,
}

/// What gave a surface its construction.
#[derive(Clone, Copy)]
pub enum Origin<'a> {
    /// Its place in the building. Without a row that names the construction, that is the first of its kind.
    Derived { part: PlanPart, named_by: Option<&'a Row<PlanDefault>> },
    /// A row that holds for its side.
    Default(&'a Row<PlanDefault>),
    /// A row of `surfaces`. Its area is measured if the plan gave it.
    Typed { entry: &'a OpaqueEntry<'a>, is_measured: bool },
}

impl<'a> Opaque<'a> {
    /// As it is typed, before it takes a part.
    pub fn typed(entry: &'a OpaqueEntry<'a>, far: Far, rooms: &Rooms) -> Self {
        Self {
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

    pub fn far_room(&self) -> Option<usize> {
        if let Far::Room(room) = self.far { Some(room) } else { None }
    }

    /// What it is, if it has no construction.
    pub fn lacking(&self) -> Option<PlanPart> {
        match self.origin {
            Origin::Derived { part, .. } if self.construction.is_none() => Some(part),
            _ => None,
        }
    }

    /// Its room, and the placed room beyond it.
    pub fn rooms(&self) -> impl Iterator<Item = usize> {
        let beyond = if let Some(Beyond::Room { room, .. }) = self.beyond { Some(room) } else { None };
        [self.room].into_iter().chain(beyond)
    }

    pub fn far_temp(&self) -> FarTemp {
        match self.origin {
            Origin::Typed { entry, .. } => (entry.at.row.adjacent_temp, entry.at.row.temp_factor),
            _ => (None, None),
        }
    }
}
