//! Drawings that share a frame, such as a building's storeys. Their scale follows from the frame alone.

use heatsheet_plugin::figure::{Drawing, Point};
use heatsheet_plugin::units;
use kurbo::{Insets, Rect};

use super::canvas::Canvas;
use super::legend::Legend;
use super::look::Look;
use super::map::Strength;
use super::sheet::{self, Sheet};
use super::symbols::{self, NORTH_REACH};
use super::{map, names};

/// Round the frame: on the left and below for a dimension line, elsewhere for a ring.
const MARGINS: Insets = Insets::new(26.0, 9.0, 9.0, 26.0);
/// Points for a metre at 1:75. A small building is not blown up to fill the page.
const LARGEST_SCALE: f64 = 37.8;
/// From this width on, the key to the colours has room between the scale bar and the north arrow.
const WIDE_FOOT: f64 = 440.0;
/// For the stroke at the picture's edge.
const EDGES: f64 = 3.0;

/// With its foot. Only a key to numbered areas makes it higher than `room`, since that must not change the scale.
pub(super) fn draw(drawing: &Drawing, room: Point, look: &Look<'_>) -> Canvas {
    let scale = scale_for(drawing, [room[0], room[1] - foot_height(drawing, room[0], look)]);
    let mut canvas = draw_body(drawing, scale, room[0], look);
    draw_foot(&mut canvas, drawing, scale, room[0], look);
    canvas
}

/// The largest at which its body fits, in points for one of its units.
pub(super) fn scale_for(drawing: &Drawing, room: Point) -> f64 {
    /// A room that leaves the drawing less is overrun.
    const LEAST_SIDE: f64 = 30.0;
    let frame = sheet::extent(drawing).unwrap_or(Rect::ZERO);
    let [width, height] = free_size(room).map(|side| side.max(LEAST_SIDE));
    let scale = (width / frame.width().max(1e-9)).min(height / frame.height().max(1e-9));
    if drawing.unit == units::METRE { scale.min(LARGEST_SCALE) } else { scale }
}

/// What the margins leave to the frame.
pub(super) fn free_size([width, height]: Point) -> Point {
    [width - MARGINS.x_value() - EDGES, height - MARGINS.y_value() - EDGES]
}

/// The height of a body without a key, from that of its frame on the page.
pub(super) fn with_margins(height: f64) -> f64 {
    height + MARGINS.y_value() + EDGES
}

/// The shapes and labels, and below them the key to any numbers, which is no wider than `width`.
pub(super) fn draw_body(drawing: &Drawing, scale: f64, width: f64, look: &Look<'_>) -> Canvas {
    let extent = sheet::extent(drawing).unwrap_or(Rect::ZERO);
    let sheet = Sheet { drawing, extent, scale, room: width, look };
    let paper = sheet.area() + MARGINS;
    let mut canvas = Canvas::default();
    canvas.include(paper);
    let key = sheet.draw(&mut canvas, if drawing.cropped { sheet.area() } else { paper.inflate(-1.0, -1.0) });
    names::draw_key(&mut canvas, &key, width - EDGES);
    canvas
}

pub(super) fn foot_height(drawing: &Drawing, width: f64, look: &Look<'_>) -> f64 {
    let mut canvas = Canvas::default();
    draw_foot(&mut canvas, drawing, 1.0, width, look);
    canvas.bounds().height() + EDGES
}

/// The scale bar, the key to the colours, the north arrow and the legend, below all that is drawn so far.
pub(super) fn draw_foot(canvas: &mut Canvas, drawing: &Drawing, scale: f64, width: f64, look: &Look<'_>) {
    let (above, reach) = (canvas.bounds(), (width - EDGES) / 2.0);
    let band = Rect::new(above.center().x - reach, above.y1, above.center().x + reach, above.y1 + 2.0 * NORTH_REACH);
    canvas.include(band.with_size((band.width(), 0.0)));
    if let Some(range) = drawing.area_scale.as_ref().filter(|_| width >= WIDE_FOOT) {
        map::draw_key(canvas, range, Strength::Pale, width / 2.0, look);
    }
    symbols::draw_scale_bar(canvas, [band.x0 + 4.0, band.center().y], scale, &drawing.unit, look);
    if drawing.north {
        symbols::draw_north(canvas, [band.x1 - NORTH_REACH, band.center().y], drawing.north_angle, look);
    }
    if let Some(range) = drawing.area_scale.as_ref().filter(|_| width < WIDE_FOOT) {
        map::draw_key(canvas, range, Strength::Pale, width, look);
    }
    Legend::of_drawing(drawing, band.width() - 1.0).draw(canvas);
}
