//! What a floor gives on the design day.

use heatsheet_building::heating::COLD_ROOM;
use heatsheet_plugin::prelude::*;

use super::floor::Floor;
use super::layouts::Layout;
use super::results::RoomResult;
use super::screed::{even_flux, surface_rise};
use super::{Designed, TOLERANCE, cures};
use crate::excess::Water;

pub struct Heat {
    /// None for a mat.
    pub layout: Option<Layout>,
    /// The most that it can give, and what it does give, W.
    pub max_output: f64,
    pub output: f64,
    /// The surface limit sets `max_output`, and not the water or the mat's power.
    pub is_capped: bool,
    /// The means outside and inside the edge zone, degC.
    pub surface_temp: f64,
    pub edge_surface_temp: Option<f64>,
}

impl Heat {
    /// With the widest spacing that covers the load, or else gives the most. None if the figures are no numbers.
    pub fn of_water(floor: &Floor<'_>, water: Water) -> Option<Self> {
        let offered = water.excess(floor.temp);
        let most = floor.layouts.iter().map(|layout| layout.max_output(offered)).reduce(f64::max)?;
        let wanted = floor.load.min(most) - TOLERANCE;
        let layout = *floor.layouts.iter().rfind(|layout| layout.max_output(offered) >= wanted)?;
        let max_output = layout.max_output(offered);
        let output = floor.load.min(max_output);
        let excess = output / layout.conductance;
        Some(Self {
            layout: Some(layout),
            max_output,
            output,
            is_capped: layout.limit_excess <= offered + TOLERANCE,
            surface_temp: floor.temp + surface_rise(layout.main.k_h * excess),
            edge_surface_temp: layout.edge.map(|edge| floor.temp + surface_rise(edge.k_h * excess)),
        })
    }

    /// A floor sensor is taken to hold the surface limit.
    pub fn of_mat(floor: &Floor<'_>) -> Self {
        let (full, limit) = (floor.full_mat_output().unwrap_or(0.0), even_limit_flux(floor) * floor.area);
        let max_output = full.min(limit);
        let output = floor.load.min(max_output);
        Self {
            layout: None,
            max_output,
            output,
            is_capped: limit <= full + TOLERANCE,
            surface_temp: floor.temp + surface_rise(output / floor.area),
            edge_surface_temp: None,
        }
    }

    /// At which the water gives the output, K.
    pub fn excess(&self) -> Option<f64> {
        Some(self.output / self.layout?.conductance)
    }

    pub fn is_short(&self, floor: &Floor<'_>) -> bool {
        self.output < floor.load - TOLERANCE
    }
}

fn even_limit_flux(floor: &Floor<'_>) -> f64 {
    even_flux(floor.surface_limit() - floor.temp)
}

pub fn result(room: &Designed<'_>, spread: f64) -> RoomResult {
    let Designed { floor, heat, .. } = room;
    let (system, main) = (floor.system(), heat.layout.map(|layout| layout.main));
    let edge = heat.layout.and_then(|layout| layout.edge);
    let covered = Check::that(!heat.is_short(floor))
        .against(heat.output, floor.load, "W", 0)
        .or_cure(|| cures::for_shortfall(floor, heat, spread))
        .finds(COLD_ROOM, floor.id());
    RoomResult {
        id: floor.id().to_owned(),
        system: system.cells.id.clone(),
        kind: system.cells.kind,
        covering: floor.taken.named_covering(),
        covering_resistance: floor.taken.covering_resistance,
        heated_area: floor.area,
        unheated_area: Some(floor.floor_area - floor.area).filter(|&area| area > TOLERANCE),
        edge_area: edge.map(|_| floor.taken.edge_area()),
        load: floor.load,
        floor_loss: floor.floor_loss,
        resistance_below: floor.resistance_below,
        spacing: main.map(|main| main.spacing),
        edge_spacing: edge.map(|edge| edge.spacing),
        k_h: main.map(|main| main.k_h),
        limit_flux: main.map_or_else(|| even_limit_flux(floor), |main| main.limit_flux),
        min_flow_temp: floor.min_flow_temp,
        max_output: heat.max_output,
        output: heat.output,
        flux: heat.output / floor.area,
        excess_temp: heat.excess(),
        surface_temp: heat.surface_temp,
        max_surface_temp: floor.surface_limit(),
        edge_surface_temp: heat.edge_surface_temp,
        down_loss: floor.down_loss(heat.output),
        contribution: heat.max_output + floor.floor_loss,
        shortfall: floor.load - heat.output,
        covered: (!floor.is_followed).then_some(covered),
        power_density: (!system.has_water()).then_some(system.cells.power_density),
        connected_load: floor.connected_load(),
    }
}
