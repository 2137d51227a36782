//! Plans of the measured cells. A map needs equal cells in rows, so the readings are painted onto a raster.

use heatsheet_plugin::prelude::*;

use super::tables::{Cell, Field};
use crate::scene::span;

const MOST_PIXELS_A_SIDE: f64 = 200.0;
/// Pixels along a cell's side, where the cells do not line up.
const FINEST: u8 = 4;
/// A cell that is off the raster by less than this share of a pixel looks in line.
const UNSEEN_SHIFT: f64 = 0.05;

pub fn draw(field: &Field, cells: &[Cell], out: &mut Output) {
    let raster = Raster::under(cells, field.cell_size);
    let plan = draw_plan(field, cells, &raster, Cell::INTENSITY.axis(), |cell| cell.intensity);
    let title = text!("panel-field.intensity-map", id = &field.id);
    out.figure(Figure::new("field-intensity", title, plan).about(&field.id));

    let plan = draw_plan(field, cells, &raster, Cell::TEMP.axis(), |cell| cell.temp);
    let title = text!("panel-field.temp-map", id = &field.id);
    out.figure(Figure::new("field-temp", title, plan).about(&field.id));
}

/// One `value` of each cell, named as `axis` names it, with the panel's outline over them.
fn draw_plan(field: &Field, cells: &[Cell], raster: &Raster, axis: Axis, value: fn(&Cell) -> f64) -> Drawing {
    let [min, max] = range(cells, value);
    let scale = Scale { label: axis.label, unit: axis.unit, min, max, diverging: false };
    let corner = [field.x - field.length / 2.0, field.y - field.width / 2.0];
    let ([left, bottom], [width, height]) = (raster.corner, raster.size);
    let mut plan = Drawing::new("m");
    plan.grid(raster.paint(cells, value, scale));
    plan.rectangle(corner, [field.length, field.width], Style::Heavy);
    plan.explain(Style::Heavy, text!("panel-field.panel"));
    plan.dimension([left, bottom], [left + width, bottom], -1);
    plan.dimension([left, bottom], [left, bottom + height], 1);
    plan
}

fn range(cells: &[Cell], value: fn(&Cell) -> f64) -> [f64; 2] {
    span(cells.iter().map(value))
}

struct Raster {
    corner: Point,
    size: Point,
    pixel: f64,
    cell_size: f64,
}

impl Raster {
    /// The coarsest raster on which all the cells line up.
    fn under(cells: &[Cell], cell_size: f64) -> Self {
        let spans = [range(cells, |cell| cell.x), range(cells, |cell| cell.y)];
        let size = spans.map(|[min, max]| max - min + cell_size);
        let fits = |pixel: &f64| {
            let offsets = cells.iter().flat_map(|cell| [cell.x - spans[0][0], cell.y - spans[1][0]]);
            offsets.map(|offset| offset / pixel).all(|pixels| (pixels - pixels.round()).abs() < UNSEEN_SHIFT)
        };
        let divided = |parts: u8| cell_size / f64::from(parts);
        let pixel = (1..FINEST).map(divided).find(fits).unwrap_or(divided(FINEST));
        Self {
            corner: spans.map(|[min, _]| min - cell_size / 2.0),
            size,
            pixel: pixel.max(size[0].max(size[1]) / MOST_PIXELS_A_SIDE),
            cell_size,
        }
    }

    fn paint(&self, cells: &[Cell], value: fn(&Cell) -> f64, scale: Scale) -> Grid {
        let pixels = |length: f64| (length / self.pixel).round() as usize;
        let counts = self.size.map(|size| pixels(size).max(1));
        let covered = |axis: usize, centre: f64| {
            let first = pixels(centre - self.cell_size / 2.0 - self.corner[axis]).min(counts[axis] - 1);
            first..(first + pixels(self.cell_size).max(1)).min(counts[axis])
        };
        let mut rows = vec![vec![None; counts[0]]; counts[1]];
        for cell in cells {
            for row in &mut rows[covered(1, cell.y)] {
                row[covered(0, cell.x)].fill(Some(value(cell)));
            }
        }
        Grid { corner: self.corner, cell_size: [self.pixel; 2], rows, scale }
    }
}
