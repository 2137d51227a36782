//! The grids of drawings as coloured cells, one below another.

use heatsheet_engine::Outcome;
use heatsheet_plugin::figure::{Body, Drawing, Figure, Grid, Scale, Shape};
use heatsheet_plugin::{Text, text};
use rust_xlsxwriter::{Format, FormatAlign, FormatBorder, Worksheet};

use super::file::Written;
use super::look::{GREY, Look, filled};
use super::page::Page;

const MOST_MAPS: usize = 100;
/// Along either side; a finer grid is shown coarser.
const MOST_CELLS: usize = 50;
/// A workbook may have only so many formats.
const SHADES: f64 = 32.0;
const LEGEND_STEPS: u16 = 8;
const CELL_PIXELS: f64 = 34.0;
/// Between the margins of an upright A4, less a fifth, since a stand-in for the font makes columns wider.
const PAGE_PIXELS: f64 = 560.0;
/// Room for the lines of text, however small the maps are.
const FEWEST_COLUMNS: usize = 22;

struct Map<'a> {
    figure: &'a Figure,
    drawing: &'a Drawing,
    grid: &'a Grid,
    /// So many cells of the grid, each way, make one of the sheet.
    step: usize,
    /// From the top down.
    cells: Vec<Vec<Option<f64>>>,
}

pub fn sheet(outcome: &Outcome, look: &Look<'_>) -> Written<Option<Worksheet>> {
    let mut grids = Vec::new();
    for figure in outcome.sections.iter().flat_map(|section| &section.figures) {
        let Body::Drawing(drawing) = &figure.body else { continue };
        grids.extend(drawing.shapes.iter().filter_map(|shape| match shape {
            Shape::Grid(grid) if grid.rows.iter().flatten().any(Option::is_some) => Some((figure, drawing, grid)),
            _ => None,
        }));
    }
    let maps: Vec<Map<'_>> =
        grids.iter().take(MOST_MAPS).map(|(figure, drawing, grid)| Map::new(figure, drawing, grid)).collect();
    let Some(widest) = maps.iter().map(|map| map.cells[0].len()).max() else { return Ok(None) };

    let (name, mut help) = look.pair(text!("sheet.maps"));
    if grids.len() > maps.len() {
        help = look.say(text!("write.map.left-out", shown = maps.len(), count = grids.len()));
    }
    let columns = (widest + 1).max(FEWEST_COLUMNS);
    let mut page = Page::new(look, &name, &vec![4; columns])?;
    page.introduce(&name, &help)?;
    page.sheet.set_column_range_width_pixels(0, columns as u16 - 1, CELL_PIXELS as u32)?;
    let mut starts = vec![2];
    for map in &maps {
        starts.push(map.write(&mut page, starts[starts.len() - 1])?);
    }
    // Fitting to the page instead may make Excel ignore the page breaks.
    let scale = (PAGE_PIXELS / (columns as f64 * CELL_PIXELS)).min(1.0);
    page.sheet.set_screen_gridlines(false).set_portrait().set_print_scale((100.0 * scale) as u16);
    page.sheet.set_page_breaks(&starts[1..maps.len()])?;
    Ok(Some(page.sheet))
}

impl<'a> Map<'a> {
    fn new(figure: &'a Figure, drawing: &'a Drawing, grid: &'a Grid) -> Self {
        let columns = grid.rows.iter().map(Vec::len).max().unwrap_or(0);
        let step = columns.max(grid.rows.len()).div_ceil(MOST_CELLS);
        let extreme = |band: &[Vec<Option<f64>>], first: usize| {
            let values = band.iter().flat_map(|row| row.iter().skip(first).take(step)).flatten();
            values.copied().max_by(|&a, &b| severity(&grid.scale, a).total_cmp(&severity(&grid.scale, b)))
        };
        let rows = grid.rows.chunks(step).rev();
        let cells = rows.map(|band| (0..columns).step_by(step).map(|first| extreme(band, first)).collect()).collect();
        Self { figure, drawing, grid, step, cells }
    }

    /// Returns the next free row.
    fn write(&self, page: &mut Page<'_>, top: u32) -> Written<u32> {
        let (look, scale) = (page.look, &self.grid.scale);
        page.heading(top, &self.figure.title.to_string())?;
        let mut row = top + 1;
        for line in self.captions(look) {
            page.paragraphs(row, &[(&line, &look.help)])?;
            row += 1;
        }
        for step in 0..=LEGEND_STEPS {
            let value = scale.min + (scale.max - scale.min) * f64::from(step) / f64::from(LEGEND_STEPS);
            page.sheet.write_number_with_format(row, step + 1, value, &shade(scale, value))?;
        }
        page.put(
            row,
            LEGEND_STEPS + 2,
            &look.translator.heading(&scale.label.to_string(), &scale.unit),
            &Format::new().set_indent(1),
        )?;
        row += 2;

        let peak = self.peak();
        let [width, height] = self.grid.cell_size;
        let pixels = (CELL_PIXELS * (height / width).abs()).clamp(14.0, 80.0).max(14.0);
        let ruler = small().set_font_color(GREY).set_num_format("0.00");
        for (from_top, cells) in self.cells.iter().enumerate() {
            page.sheet.set_row_height_pixels(row, pixels as u32)?;
            page.sheet.write_number_with_format(row, 0, self.middle(1, self.cells.len() - 1 - from_top), &ruler)?;
            for (column, value) in (1..).zip(cells).filter_map(|(column, value)| Some((column, (*value)?))) {
                let mut format = shade(scale, value);
                if peak == Some((from_top, usize::from(column) - 1)) {
                    format = format.set_bold().set_border(FormatBorder::Thick);
                }
                page.sheet.write_number_with_format(row, column, value, &format)?;
            }
            row += 1;
        }
        for column in 0..self.cells[0].len() {
            page.sheet.write_number_with_format(row, column as u16 + 1, self.middle(0, column), &ruler)?;
        }
        Ok(row + 2)
    }

    /// The row and column of the most extreme cell.
    fn peak(&self) -> Option<(usize, usize)> {
        let mut cells = Vec::new();
        for (row, values) in self.cells.iter().enumerate() {
            for (column, value) in values.iter().enumerate() {
                if let Some(value) = value {
                    cells.push(((row, column), severity(&self.grid.scale, *value)));
                }
            }
        }
        cells.into_iter().max_by(|a, b| a.1.total_cmp(&b.1)).map(|(cell, _)| cell)
    }

    /// The x (0) or y (1) of the middle of a cell of the sheet; the last may cover fewer cells of the grid.
    fn middle(&self, coordinate: usize, position: usize) -> f64 {
        let count = if coordinate == 0 { self.grid.rows[0].len() } else { self.grid.rows.len() };
        let first = position * self.step;
        let last = (first + self.step).min(count).max(first + 1);
        self.grid.corner[coordinate] + self.grid.cell_size[coordinate] * (first + last) as f64 / 2.0
    }

    fn captions(&self, look: &Look<'_>) -> Vec<String> {
        let unit = look.translator.unit(&self.drawing.unit);
        let mut general = vec![text!("write.map.key", unit = unit)];
        general.extend(self.drawing.north.then(|| text!("write.map.north")));
        general.extend((self.step > 1).then(|| text!("write.map.coarse", count = self.step)));
        let mut lines = vec![general.into_iter().map(|text| look.say(text)).collect::<Vec<_>>().join(" ")];
        for shape in &self.drawing.shapes {
            if let Shape::Marker { at, text } = shape {
                let [x, y] = at.map(|length| Text::rounded(length, &self.drawing.unit, 2));
                lines.push(look.say(text!("write.map.marker", text = text.clone(), x = x, y = y)));
            }
        }
        lines
    }
}

/// Grows with the value; on a scale with a neutral middle, with the distance from that.
fn severity(scale: &Scale, value: f64) -> f64 {
    if scale.diverging { (value - f64::midpoint(scale.min, scale.max)).abs() } else { value }
}

fn small() -> Format {
    Format::new().set_font_size(8).set_shrink().set_align(FormatAlign::Center).set_align(FormatAlign::VerticalCenter)
}

/// The report's two colour scales; both suit colour-blind readers.
fn shade(scale: &Scale, value: f64) -> Format {
    let span = scale.max - scale.min;
    let share = if span > 0.0 { (((value - scale.min) / span).clamp(0.0, 1.0) * SHADES).round() / SHADES } else { 0.5 };
    let colour = if scale.diverging {
        colorous::RED_BLUE.eval_continuous(0.88 - 0.76 * share)
    } else {
        colorous::YELLOW_ORANGE_RED.eval_continuous(0.85 * share)
    };
    let decimals = match span {
        30.0.. => "0",
        2.0.. => "0.0",
        _ => "0.00",
    };
    filled(small(), colour.as_array()).set_num_format(decimals)
}
