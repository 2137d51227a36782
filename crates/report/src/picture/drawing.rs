//! Plans and sections, to the largest scale at which they fit with their labels.

use heatsheet_plugin::figure::{Anchor, Drawing, Point, Scale, Shape};
use heatsheet_plugin::text;

use super::canvas::Canvas;
use super::label::{LINE, Label};
use super::legend::Legend;
use super::look::Look;
use super::map::Strength;
use super::paint::{MUTED, Pen};
use super::scale::round_up;
use super::sheet::{Sheet, extent};
use super::symbols::{self, NORTH_REACH};
use super::{framed, map, names};

/// Labels keep their size while the drawing shrinks, so the scale is found by trial.
const TRIALS: usize = 6;
/// More labels than this crowd half a page's width.
const FEW_LABELS: usize = 40;
/// A drawing that is this many times as wide as high would be a sliver on half a page.
const WIDE_ASPECT: f64 = 2.8;
/// How far beyond the shapes the name of a small area may stand.
const NAME_MARGIN: f64 = 60.0;

pub(super) fn is_wide(drawing: &Drawing) -> bool {
    let labels = drawing.shapes.iter().filter(|shape| matches!(shape, Shape::Label { .. } | Shape::Dimension { .. }));
    drawing.frame.is_some()
        || labels.count() > FEW_LABELS
        || extent(drawing).is_some_and(|area| area.width() > WIDE_ASPECT * area.height())
}

pub(super) fn draw(drawing: &Drawing, room: Point, look: &Look<'_>) -> Canvas {
    let Some(extent) = extent(drawing) else { return Canvas::default() };
    if drawing.frame.is_some() {
        return framed::draw(drawing, room, look);
    }
    let legend = Legend::of_drawing(drawing, room[0] - 4.0);
    let mut keys: Vec<(&Scale, Strength)> = drawing
        .shapes
        .iter()
        .filter_map(|shape| if let Shape::Grid(grid) = shape { Some((&grid.scale, Strength::Full)) } else { None })
        .chain(drawing.area_scale.iter().map(|scale| (scale, Strength::Pale)))
        .collect();
    keys.dedup();
    let free = [room[0] - 2.0, (room[1] - 2.0 - legend.size[1] - map::KEY_HEIGHT * keys.len() as f64).max(50.0)];

    let size = [extent.width(), extent.height()].map(|side| side.max(1e-9));
    let mut sheet = Sheet { drawing, extent, scale: (free[0] / size[0]).min(free[1] / size[1]), room: room[0], look };
    let smallest = sheet.scale / 4.0;
    let mut canvas = with_signs(&sheet);
    for _ in 0..TRIALS {
        let taken = [canvas.bounds().width(), canvas.bounds().height()];
        let cut = [0, 1].map(|side| (taken[side] - free[side]).max(0.0) / size[side].max(size[1 - side] / 20.0));
        if taken[0] <= free[0] + 0.5 && taken[1] <= free[1] + 0.5 {
            break;
        }
        sheet.scale = (sheet.scale - 1.05 * cut[0].max(cut[1])).max(smallest);
        canvas = with_signs(&sheet);
    }
    for (key, strength) in keys {
        map::draw_key(&mut canvas, key, strength, room[0], look);
    }
    legend.draw(&mut canvas);
    canvas
}

/// The sheet with its scale bar, unless it has dimensions, and its north arrow.
fn with_signs(sheet: &Sheet<'_>) -> Canvas {
    let mut canvas = Canvas::default();
    let key = sheet.draw(&mut canvas, sheet.area().inflate(NAME_MARGIN, NAME_MARGIN));
    if !sheet.drawing.shapes.iter().any(|shape| matches!(shape, Shape::Dimension { .. })) {
        draw_scale_bar(&mut canvas, sheet);
    }
    if sheet.drawing.north {
        draw_north(&mut canvas, sheet);
    }
    names::draw_key(&mut canvas, &key, sheet.room - 4.0);
    canvas
}

fn draw_scale_bar(canvas: &mut Canvas, sheet: &Sheet<'_>) {
    let length = round_up(20.0 / sheet.scale);
    let (y, end) = (canvas.bounds().y1 + 8.0, length * sheet.scale);
    canvas.line(&[[0.0, y - 2.5], [0.0, y], [end, y], [end, y - 2.5]], Pen::line(MUTED, 0.6));
    let label = Label::new(sheet.look.translator.quantity(length, &sheet.drawing.unit, None)).coloured(MUTED);
    canvas.write(label.at([end, y - 1.0], Anchor::Left, 3.0));
}

/// An arrow that points up needs no circle to turn in, and leaves the drawing more room.
fn draw_north(canvas: &mut Canvas, Sheet { drawing, look, .. }: &Sheet<'_>) {
    if drawing.north_angle != 0.0 {
        let centre = [canvas.bounds().x1 + NORTH_REACH, NORTH_REACH];
        return symbols::draw_north(canvas, centre, drawing.north_angle, look);
    }
    let (x, y) = (canvas.bounds().x1 + 9.0, LINE);
    canvas.polygon(&[[x, y], [x + 3.5, y + 13.0], [x, y + 10.0], [x - 3.5, y + 13.0]], Pen::filled(MUTED));
    let label = Label::new(look.translator.say(&text!("report.north"))).coloured(MUTED);
    canvas.write(label.at([x, y], Anchor::Bottom, 1.5));
}
