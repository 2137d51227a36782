//! Net radiation from one panel to a grid of measured temperatures on a parallel plane, after Vaněk (2015).

mod maps;
mod tables;
#[cfg(test)]
mod tests;

use std::f64::consts::{PI, TAU};

use heatsheet_physics::constants::black_body;
use heatsheet_physics::view_factor::parallel_factor;
use heatsheet_plugin::prelude::*;

use tables::{Cell, Field, FieldResult, Sample};

/// The search for overlaps compares every pair.
const MOST_POINTS: usize = 40_000;
const TOLERATED_POINT_ERROR: f64 = 0.1;

pub struct PanelField;

impl Method for PanelField {
    fn spec() -> Spec {
        Spec::new("panel-field").trigger::<Field>().input::<Sample>().result::<FieldResult>().result::<Cell>()
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        let samples = input.children::<Sample>(|sample| &sample.field)?;
        out.each(&input.rows::<Field>()?, |field, out| {
            let samples = samples.of(&field.id);
            if samples.is_empty() {
                return Err(field.error(Field::ID, text!("panel-field.no-points", sheet = Text::table(Sample::KEY))));
            }
            field.limit_work(Field::ID, text!("panel-field.points"), samples.len() as f64, MOST_POINTS)?;
            let cells = out.each(samples, |sample, _| field.cell(sample));
            if cells.len() < samples.len() {
                return Err(Problem::Reported);
            }
            let overlap = first_overlap(samples, field.cell_size);
            if let Some((earlier, later)) = overlap {
                out.warn(later.at(Sample::X), text!("panel-field.overlap", other = earlier.at(Sample::X)));
            }
            let result = field.sum_up(&cells, overlap.is_none());
            let excess = result.point_peak_intensity / result.peak_intensity - 1.0;
            if excess > TOLERATED_POINT_ERROR {
                let excess = Text::rounded(100.0 * excess, "%", 0);
                out.warn(field.at(Field::DISTANCE), text!("panel-field.too-near", excess = excess));
            }
            out.row(&result);
            out.rows(&cells);
            maps::draw(field, &cells, out);
            Ok(())
        });
        Ok(())
    }
}

fn first_overlap(samples: &[Row<Sample>], cell_size: f64) -> Option<(&Row<Sample>, &Row<Sample>)> {
    let overlap = |a: &Sample, b: &Sample| (a.x - b.x).abs().max((a.y - b.y).abs()) < cell_size - 1e-6;
    samples.iter().enumerate().find_map(|(at, earlier)| {
        samples[at + 1..].iter().find(|later| overlap(earlier, later)).map(|later| (earlier, later))
    })
}

impl Field {
    fn cell(&self, sample: &Row<Sample>) -> Result<Cell, Problem> {
        if sample.temp >= self.surface_temp {
            let panel = Text::quantity(self.surface_temp, "degC");
            return Err(sample.error(Sample::TEMP, text!("panel-field.too-warm", panel = panel)));
        }
        let offset = [sample.x - self.x, sample.y - self.y];
        let (flux, view_factor, area) =
            (self.driving_flux(sample.temp), self.view_factor(offset), self.cell_size.powi(2));
        Ok(Cell {
            field: self.id.clone(),
            x: sample.x,
            y: sample.y,
            temp: sample.temp,
            view_factor,
            intensity: flux * view_factor,
            power: flux * view_factor * area,
            point_power: flux * self.point_factor(offset) * area,
        })
    }

    fn sum_up(&self, cells: &[Cell], cells_are_apart: bool) -> FieldResult {
        let sum = |value: fn(&Cell) -> f64| cells.iter().map(value).sum::<f64>();
        let (count, cell_area) = (cells.len() as f64, self.cell_size.powi(2));
        let (grid_area, mean_temp) = (count * cell_area, sum(|cell| cell.temp) / count);
        let (total_power, point_total_power) = (sum(|cell| cell.power), sum(|cell| cell.point_power));
        let flux = self.driving_flux(mean_temp);
        FieldResult {
            id: self.id.clone(),
            grid_area,
            mean_temp,
            total_power,
            point_total_power,
            mean_intensity: total_power / grid_area,
            point_mean_intensity: point_total_power / grid_area,
            point_error: (total_power > 0.0).then(|| point_total_power / total_power - 1.0),
            peak_intensity: flux * parallel_factor(ends(self.length), ends(self.width), self.distance),
            point_peak_intensity: flux * self.point_factor([0.0; 2]),
            intercepted_fraction: cell_area * sum(|cell| cell.view_factor) / (self.length * self.width),
            grid_ok: Check::that(cells_are_apart).or_cure(|| text!("panel-field.space-cells")),
        }
    }

    /// W/m² for a view factor of 1.
    fn driving_flux(&self, temp: f64) -> f64 {
        self.emissivity * self.target_emissivity * (black_body(self.surface_temp) - black_body(temp))
    }

    /// From a whole cell to the whole panel, in the closed form for parallel rectangles.
    fn view_factor(&self, [x, y]: Point) -> f64 {
        let height = self.distance;
        let primitive = |u: f64, v: f64| {
            let (a, b) = (u.hypot(height), v.hypot(height));
            v * a * (v / a).atan() + u * b * (u / b).atan() - height * height * a.hypot(v).ln()
        };
        // The four distances between an edge of the cell and one of the panel, each with its sign in the sum.
        let gaps = |offset: f64, size: f64| {
            [(1.0, 1.0), (1.0, -1.0), (-1.0, 1.0), (-1.0, -1.0)]
                .map(|(cell, panel): (f64, f64)| (cell * panel, offset + (cell * self.cell_size - panel * size) / 2.0))
        };
        let terms = gaps(x, self.length)
            .into_iter()
            .flat_map(|(i, u)| gaps(y, self.width).map(|(j, v)| i * j * primitive(u, v)));
        terms.sum::<f64>().clamp(0.0, f64::INFINITY) / (TAU * self.cell_size.powi(2))
    }

    /// The view factor if panel and cell were points.
    fn point_factor(&self, [x, y]: Point) -> f64 {
        let height_squared = self.distance.powi(2);
        self.length * self.width * height_squared / (PI * (x * x + y * y + height_squared).powi(2))
    }
}

fn ends(size: f64) -> [f64; 2] {
    [-size / 2.0, size / 2.0]
}
