//! A room that gets a floor: its cells, and what stands in for the blank ones.

use heatsheet_building::RoomUse;
use heatsheet_plugin::Column;
use heatsheet_plugin::prelude::*;

use super::choices::{Covering, MainManifold};
use super::system::System;
use super::tables::{FloorRow, RoomView, USUAL_DISTANCE};

/// The shares of a floor that lie under a bath and shower, and under kitchen units.
const UNDER_BATH: f64 = 0.3;
const UNDER_UNITS: f64 = 0.2;
/// Where people stay, degC.
const USUAL_SURFACE_LIMIT: f64 = 29.0;
/// Above the room, K.
const BATHROOM_RISE: f64 = 9.0;
/// Along outer walls, degC.
const EDGE_SURFACE_LIMIT: f64 = 35.0;

pub struct Taken<'a> {
    pub room: Row<RoomView>,
    /// None if the room has its floor by its emitter alone.
    pub row: Option<Row<FloorRow>>,
    pub system: &'a System,
    pub covering: Covering,
    /// m2 K/W.
    pub covering_resistance: f64,
}

impl<'a> Taken<'a> {
    pub fn new(room: Row<RoomView>, row: Option<Row<FloorRow>>, system: &'a System, usual: Covering) -> Self {
        let usual = if room.is_bathroom() { Covering::Tile } else { usual };
        let covering = row.as_ref().and_then(|row| row.covering).unwrap_or(usual);
        let covering_resistance = row.as_ref().and_then(|row| row.covering_resistance).unwrap_or(covering.resistance());
        Self { room, row, system, covering, covering_resistance }
    }

    /// A cell of its row, if it has one.
    pub fn typed<T>(&self, cell: fn(&FloorRow) -> Option<T>) -> Option<T> {
        cell(self.row.as_ref()?)
    }

    pub fn is_typed(&self, column: Column<FloorRow>) -> bool {
        self.row.as_ref().is_some_and(|row| row.is_typed(column))
    }

    /// That cell of its row; without one, the room on its own sheet.
    pub fn at(&self, column: Column<FloorRow>) -> Place {
        self.row.as_ref().map_or_else(|| self.room.at(RoomView::ID), |row| row.at(column))
    }

    pub fn has_projects_covering(&self) -> bool {
        !self.room.is_bathroom() && !self.is_typed(FloorRow::COVERING) && !self.is_typed(FloorRow::COVERING_RESISTANCE)
    }

    /// None if only a resistance is typed, which may be that of any covering.
    pub fn named_covering(&self) -> Option<Covering> {
        (self.is_typed(FloorRow::COVERING) || !self.is_typed(FloorRow::COVERING_RESISTANCE)).then_some(self.covering)
    }

    /// m2.
    pub fn heated_area(&self, floor_area: f64) -> f64 {
        let share = match self.room.r#use {
            Some(RoomUse::Bathroom) => UNDER_BATH,
            Some(RoomUse::Kitchen) => UNDER_UNITS,
            _ => 0.0,
        };
        floor_area - self.typed(|row| row.unheated_area).unwrap_or(share * floor_area)
    }

    /// m2. A mat has no edge zone.
    pub fn edge_area(&self) -> f64 {
        self.row.as_ref().filter(|_| self.system.has_water()).map_or(0.0, |row| row.edge_area)
    }

    /// degC.
    pub fn surface_limit(&self, room_temp: f64) -> f64 {
        let usual = if self.room.is_bathroom() { room_temp + BATHROOM_RISE } else { USUAL_SURFACE_LIMIT };
        self.typed(|row| row.max_surface_temp).unwrap_or(usual)
    }

    /// degC. A typed limit protects the covering, so it holds along the walls too.
    pub fn edge_limit(&self, room_temp: f64) -> f64 {
        self.typed(|row| row.max_surface_temp).unwrap_or(self.surface_limit(room_temp).max(EDGE_SURFACE_LIMIT))
    }

    pub fn manifold(&self) -> &str {
        let typed = self.row.as_ref().and_then(|row| row.manifold.as_deref());
        typed.or(self.room.storey.as_deref()).unwrap_or(MainManifold::Main.key())
    }

    /// The pipe of one loop from the manifold to the room and back, m.
    pub fn tails(&self) -> f64 {
        2.0 * self.row.as_ref().map_or(USUAL_DISTANCE, |row| row.manifold_distance)
    }

    /// Lists for the report what the blank cells of its row came to.
    pub fn record_assumptions(&self, floor_area: f64, room_temp: f64, out: &mut Output) {
        let Some(row) = &self.row else { return };
        let by_use = Source::Default(text!("floor-heating.by-use"));
        if row.covering_resistance.is_none() {
            let usual = if self.room.is_bathroom() {
                by_use.clone()
            } else {
                Source::Derived(text!("floor-heating.as-project"))
            };
            out.assume(row.at(FloorRow::COVERING), row.covering, self.covering, usual);
            let of_covering = Source::Default(text!("floor-heating.of-covering"));
            out.assumed(row.at(FloorRow::COVERING_RESISTANCE), &self.covering_resistance, of_covering);
        }
        let unheated = floor_area - self.heated_area(floor_area);
        if unheated > 0.0 {
            out.assume(row.at(FloorRow::UNHEATED_AREA), row.unheated_area, unheated, by_use.clone());
        }
        out.assume(row.at(FloorRow::MAX_SURFACE_TEMP), row.max_surface_temp, self.surface_limit(room_temp), by_use);
    }
}
