//! A room's floor before the water's temperature is known: its area, its load and the way downwards.

use std::collections::HashMap;

use heatsheet_building::Side;
use heatsheet_building::heating::{Duties, Duty, Sizing};
use heatsheet_building::results::RoomLoad;
use heatsheet_plugin::prelude::*;

use super::job::Job;
use super::layouts::{self, Layout};
use super::screed::SURFACE_RESISTANCE;
use super::system::System;
use super::tables::{FloorRow, SurfaceView};
use super::taken::Taken;
use super::{TOLERANCE, room_faults, sum};

/// However poor a floor's U-value, a slab and its underside lie below the pipes, m2 K/W.
const LEAST_BELOW: f64 = 0.3;
/// Of a floor that has no row, as between storeys, m2 K/W.
const UNLISTED_BELOW: f64 = 1.0;
/// Stands in for the endless resistance of a floor with a U-value of 0, m2 K/W.
const TIGHT_BELOW: f64 = 1000.0;

pub struct Floor<'a> {
    pub taken: &'a Taken<'a>,
    /// Of the room, degC.
    pub temp: f64,
    /// The whole of it and the heated part, m2.
    pub floor_area: f64,
    pub area: f64,
    /// The part of the room's loss that the heated area makes up from below, W.
    pub floor_loss: f64,
    /// To be given upwards, W.
    pub load: f64,
    pub is_followed: bool,
    /// From the pipes to the room, and to the space beneath, m2 K/W.
    pub resistance_above: f64,
    pub resistance_below: f64,
    /// Some of it lies on the ground, or over outdoors or unheated space.
    pub is_over_cold: bool,
    /// From the closest; none for a mat.
    pub layouts: Vec<Layout>,
    /// degC.
    pub min_flow_temp: Option<f64>,
}

/// Also reports the errors that need the heat loss.
pub fn all<'a>(job: &'a Job<'a>, input: &Input, out: &mut Output) -> Result<Vec<Floor<'a>>, Problem> {
    let (duties, loads) = (Duties::read(input, Sizing::Floor, out)?, input.results_by_id::<RoomLoad>()?);
    let mut floor_rows: HashMap<String, Vec<SurfaceView>> = HashMap::new();
    for surface in input.results::<SurfaceView>()?.into_iter().filter(|surface| surface.side == Side::Floor) {
        floor_rows.entry(surface.room.clone()).or_default().push(surface);
    }
    let mut floors = Vec::new();
    for taken in &job.rooms {
        let id = &taken.room.id;
        if let Some((duty, load)) = duties.of(id).zip(loads.get(id)) {
            floors.push(Floor::new(taken, duty, load, floor_rows.get(id).map_or(&[], Vec::as_slice), out));
        }
    }
    room_faults::check(job, &floors, out);
    out.stop_on_errors()?;
    for floor in floors.iter_mut().filter(|floor| floor.system().has_water()) {
        floor.layouts = layouts::of(floor);
        let closest = floor.layouts.first().filter(|_| floor.load > TOLERANCE);
        floor.min_flow_temp = closest.map(|layout| layout.min_flow_temp(floor, job.design.floor_spread));
    }
    Ok(floors)
}

impl<'a> Floor<'a> {
    fn new(taken: &'a Taken<'a>, duty: &Duty, room: &RoomLoad, rows: &[SurfaceView], out: &mut Output) -> Self {
        let area = taken.heated_area(room.floor_area);
        let floor_loss = sum(rows.iter().map(|row| row.heat_loss)).max(0.0) * area / room.floor_area;
        let resistance_above = SURFACE_RESISTANCE + taken.covering_resistance + taken.system.cover_resistance();
        let mut resistance_below = resistance_below(rows, room.floor_area, resistance_above);
        taken.record_assumptions(room.floor_area, room.indoor_temp, out);
        if let Some(row) = &taken.row {
            let source = if rows.is_empty() {
                Source::Default(text!("floor-heating.between-storeys"))
            } else {
                Source::Derived(text!("floor-heating.from-constructions"))
            };
            let cell = row.at(FloorRow::RESISTANCE_BELOW);
            resistance_below = out.assume(cell, row.resistance_below, resistance_below, source);
        }
        Self {
            taken,
            temp: room.indoor_temp,
            floor_area: room.floor_area,
            area,
            floor_loss,
            load: (duty.load - floor_loss).max(0.0),
            is_followed: duty.is_followed,
            resistance_above,
            resistance_below,
            is_over_cold: rows.iter().any(|row| row.boundary.leaves_building()),
            layouts: Vec::new(),
            min_flow_temp: None,
        }
    }

    pub fn system(&self) -> &'a System {
        self.taken.system
    }

    pub fn id(&self) -> &'a str {
        &self.taken.room.id
    }

    pub fn title(&self) -> String {
        self.taken.room.title()
    }

    /// degC.
    pub fn surface_limit(&self) -> f64 {
        self.taken.surface_limit(self.temp)
    }

    /// All that goes downwards while it gives `output` to the room, W.
    pub fn down_loss(&self, output: f64) -> f64 {
        self.floor_loss + (output + self.floor_loss) * self.resistance_above / self.resistance_below
    }

    /// Of a mat, W.
    pub fn connected_load(&self) -> Option<f64> {
        (!self.system().has_water()).then_some(self.system().cells.power_density * self.area)
    }

    /// What a mat that is always on would give upwards, W.
    pub fn full_mat_output(&self) -> Option<f64> {
        Some(self.connected_load()? / (1.0 + self.resistance_above / self.resistance_below) - self.floor_loss)
    }
}

/// The floor's rows, and what they leave of its area, lie side by side.
fn resistance_below(rows: &[SurfaceView], floor_area: f64, above: f64) -> f64 {
    let listed_area = sum(rows.iter().map(|row| row.net_area));
    let listed = sum(rows.iter().map(|row| row.net_area / (1.0 / row.effective_u - above).max(LEAST_BELOW)));
    let conductance = listed + (floor_area - listed_area).max(0.0) / UNLISTED_BELOW;
    (floor_area.max(listed_area) / conductance).min(TIGHT_BELOW)
}
