//! Conduction from a patch at a fixed temperature into a layered floor, solved in the Laplace domain.

use std::f64::consts::PI;

use heatsheet_physics::conduction::{Inversion, Layer, Response};
use heatsheet_physics::constants::{MM_PER_M, SECONDS_PER_HOUR};
use heatsheet_plugin::prelude::*;

use super::tables::{Floor, FloorLayer, FloorType};

const MOST_LAYERS: usize = 100;

pub struct Contact<'a> {
    floor: &'a Floor,
    lowest: Layer,
    /// The others, from the bottom up.
    upper: Vec<Layer>,
}

impl<'a> Contact<'a> {
    pub fn new(floor: &'a Row<Floor>, layers: &[Row<FloorLayer>], out: &mut Output) -> Result<Self, Problem> {
        floor.limit_work(Floor::ID, text!("livestock-floor-contact.layers"), layers.len() as f64, MOST_LAYERS)?;
        let mut rows: Vec<_> = layers.iter().collect();
        rows.sort_by_key(|row| std::cmp::Reverse(row.position));
        let Some(bottom) = rows.first().map(|row| row.position) else {
            return Err(floor
                .error(Floor::ID, text!("livestock-floor-contact.no-layers", sheet = Text::table(FloorLayer::KEY))));
        };
        let mut upper = out.each(rows, |row, out| {
            let is_endless = floor.floor_type == FloorType::Ground && row.position == bottom;
            let thickness = if is_endless { Some(f64::INFINITY) } else { row.thickness };
            let thickness = thickness
                .ok_or_else(|| row.error(FloorLayer::THICKNESS, text!("livestock-floor-contact.no-thickness")))?;
            let layer = Layer::from_millimetres(thickness, row.conductivity, row.density, row.specific_heat);
            if is_endless {
                report_ignored_thickness(floor, row, &layer, out);
            }
            Ok(layer)
        });
        if upper.len() < layers.len() {
            return Err(Problem::Reported);
        }
        Ok(Self { floor, lowest: upper.remove(0), upper })
    }

    /// W/(m² K) of the patch, as means over the first `hours`: straight down, and the extra at its rim.
    pub fn mean_conductances(&self, hours: f64) -> [f64; 2] {
        let time = hours * SECONDS_PER_HOUR;
        let rim_per_area = 2.0 * (1.0 / self.floor.contact_length + 1.0 / self.floor.contact_width);
        // Dividing by p integrates the flux over time.
        Inversion::EIGHT_TERMS.step_response(time, |p| {
            [self.admittance(p, 0.0), rim_per_area * self.edge_conductance(p)].map(|value| value / (p * time))
        })
    }

    /// The deepest that the heat would reach in any of the materials, m.
    pub fn penetration_depth(&self, hours: f64) -> f64 {
        let depths =
            self.upper.iter().chain([&self.lowest]).map(|layer| layer.penetration_depth(hours * SECONDS_PER_HOUR));
        depths.fold(0.0, f64::max)
    }

    fn admittance(&self, p: f64, wavenumber: f64) -> f64 {
        let base = match self.floor.floor_type {
            FloorType::Ground => Response::of_half_space(&self.lowest, p, wavenumber),
            FloorType::Raised => Response::of_film(self.floor.bottom_coefficient).behind(&self.lowest, p, wavenumber),
        };
        1.0 / self.upper.iter().fold(base, |below, layer| below.behind(layer, p, wavenumber)).impedance
    }

    /// W/(m K) of a straight edge. The integral over all wavenumbers is taken in equal steps of their logarithm.
    fn edge_conductance(&self, p: f64) -> f64 {
        const STEP: f64 = 0.25;
        let with_air = |wavenumber| self.admittance(p, wavenumber) + self.floor.top_coefficient;
        let plane = with_air(0.0);
        let wavenumbers = (0..=80).map(|step| (-5.0 + STEP * f64::from(step)).exp());
        plane / PI * STEP * wavenumbers.map(|k| (with_air(k) / plane).ln() / k).sum::<f64>()
    }
}

/// To take the last layer as endless changes the flux only if the heat could pass through its typed thickness.
fn report_ignored_thickness(floor: &Floor, row: &Row<FloorLayer>, layer: &Layer, out: &mut Output) {
    let Some(thickness) = row.thickness else { return };
    let (cell, text) = (row.at(FloorLayer::THICKNESS), text!("livestock-floor-contact.endless"));
    if thickness / MM_PER_M < layer.penetration_depth(floor.duration * SECONDS_PER_HOUR) {
        out.warn(cell, text);
    } else {
        out.note(cell, text);
    }
}
