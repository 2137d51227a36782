//! Plans and sections, to the largest scale at which they fit with their labels.

use heatsheet_plugin::figure::{Anchor, Drawing, Point, Scale, Shape, Style};
use heatsheet_plugin::{text, units};
use kurbo::Rect;

use super::canvas::Canvas;
use super::label::{LINE, Label};
use super::legend::{Legend, Sample};
use super::look::Look;
use super::paint::{INK, MUTED, PAPER, Pen};
use super::scale::round_up;
use super::{dimension, map, rect};

/// Labels keep their size while the drawing shrinks, so the scale is found by trial.
const TRIALS: usize = 6;
/// More labels than this crowd half a page's width.
const FEW_LABELS: usize = 40;
/// A drawing that is this many times as wide as high would be a sliver on half a page.
const WIDE_ASPECT: f64 = 2.8;
/// The share of the picture's width that one label may take.
const LABEL_SHARE: f64 = 0.62;

/// In the drawing's own coordinates, so its `y0` is its lower edge.
fn extent(drawing: &Drawing) -> Option<Rect> {
    rect::around(drawing.shapes.iter().flat_map(Shape::extent)).filter(|area| area.size().is_finite())
}

pub(super) fn is_wide(drawing: &Drawing) -> bool {
    let labels = drawing.shapes.iter().filter(|shape| matches!(shape, Shape::Label { .. } | Shape::Dimension { .. }));
    labels.count() > FEW_LABELS || extent(drawing).is_some_and(|area| area.width() > WIDE_ASPECT * area.height())
}

pub(super) fn draw(drawing: &Drawing, room: Point, look: &Look<'_>) -> Canvas {
    let Some(extent) = extent(drawing) else { return Canvas::default() };
    let legend = Legend::new(
        drawing.legend.iter().map(|entry| (sample(drawing, entry.style), entry.label.to_string())),
        room[0] - 4.0,
    );
    let mut keys: Vec<&Scale> = drawing
        .shapes
        .iter()
        .filter_map(|shape| if let Shape::Grid(grid) = shape { Some(&grid.scale) } else { None })
        .collect();
    keys.dedup();
    let free = [room[0] - 2.0, (room[1] - 2.0 - legend.size[1] - map::KEY_HEIGHT * keys.len() as f64).max(50.0)];

    let size = [extent.width(), extent.height()].map(|side| side.max(1e-9));
    let mut sheet = Sheet { drawing, extent, scale: (free[0] / size[0]).min(free[1] / size[1]), room: room[0], look };
    let smallest = sheet.scale / 4.0;
    let mut canvas = sheet.draw();
    for _ in 0..TRIALS {
        let taken = [canvas.bounds().width(), canvas.bounds().height()];
        let cut = [0, 1].map(|side| (taken[side] - free[side]).max(0.0) / size[side].max(size[1 - side] / 20.0));
        if taken[0] <= free[0] + 0.5 && taken[1] <= free[1] + 0.5 {
            break;
        }
        sheet.scale = (sheet.scale - 1.05 * cut[0].max(cut[1])).max(smallest);
        canvas = sheet.draw();
    }
    for key in keys {
        map::draw_key(&mut canvas, key, room[0], look);
    }
    legend.draw(&mut canvas);
    canvas
}

/// A style that only lines have is explained by a line.
fn sample(drawing: &Drawing, wanted: Style) -> Sample {
    if drawing.shapes.iter().any(|shape| area_style(shape) == Some(wanted)) {
        Sample::Area(Pen::of_area(wanted))
    } else {
        Sample::Line(Pen::of_line(wanted))
    }
}

fn area_style(shape: &Shape) -> Option<Style> {
    match shape {
        Shape::Rectangle { style, .. } | Shape::Polygon { style, .. } => Some(*style),
        _ => None,
    }
}

struct Sheet<'a> {
    drawing: &'a Drawing,
    extent: Rect,
    /// Points for one of the drawing's units.
    scale: f64,
    room: f64,
    look: &'a Look<'a>,
}

impl Sheet<'_> {
    fn on_page(&self, [x, y]: Point) -> Point {
        [(x - self.extent.x0) * self.scale, (self.extent.y1 - y) * self.scale]
    }

    /// Dimensions cannot move far, so they are written before the labels, which can.
    fn draw(&self) -> Canvas {
        let mut canvas = Canvas::default();
        let shapes = &self.drawing.shapes;
        for shape in shapes {
            self.draw_shape(&mut canvas, shape);
        }
        for shape in shapes {
            if let Shape::Label { at, text, anchor } = shape {
                self.write(&mut canvas, self.on_page(*at), &Label::within(text, self.room * LABEL_SHARE), *anchor);
            }
        }
        for shape in shapes {
            if let Shape::Marker { at, text } = shape {
                self.mark(&mut canvas, self.on_page(*at), &Label::within(text, self.room * LABEL_SHARE));
            }
        }
        if !shapes.iter().any(|shape| matches!(shape, Shape::Dimension { .. })) {
            self.draw_scale_bar(&mut canvas);
        }
        if self.drawing.north {
            self.draw_north(&mut canvas);
        }
        canvas
    }

    fn draw_shape(&self, canvas: &mut Canvas, shape: &Shape) {
        let points: Vec<Point> = shape.extent().into_iter().map(|point| self.on_page(point)).collect();
        match shape {
            Shape::Rectangle { style, .. } => {
                canvas.rectangle(rect::between(points[0], points[1]), Pen::of_area(*style))
            }
            Shape::Polygon { style, .. } => canvas.polygon(&points, Pen::of_area(*style)),
            Shape::Line { style, .. } => canvas.line(&points, Pen::of_line(*style)),
            Shape::Grid(grid) => map::draw(canvas, grid, |point| self.on_page(point)),
            Shape::Dimension { from, to, tier } => {
                let length = self.word((to[0] - from[0]).hypot(to[1] - from[1]));
                dimension::draw(canvas, [points[0], points[1]], *tier, length);
            }
            Shape::Marker { .. } => canvas.avoid(rect::about(points[0], 4.0)),
            // Labels are written last, around all the rest.
            _ => {}
        }
    }

    /// Metres to the centimetre, as a fitter measures; other units to three figures or so.
    fn word(&self, length: f64) -> String {
        let decimals = match self.drawing.unit.as_str() {
            units::METRE if length >= 0.095 => Some(2),
            _ if length >= 100.0 => Some(0),
            _ => super::scale::decimals_for(&[length]),
        };
        self.look.translator.number(length, decimals)
    }

    fn write(&self, canvas: &mut Canvas, point: Point, label: &Label, anchor: Anchor) {
        let wanted = label.at(point, anchor, 2.0);
        if canvas.is_free(&wanted) {
            return canvas.write(wanted);
        }
        let steps = match anchor {
            Anchor::Centre => return canvas.write_beside(point, label, None),
            Anchor::Top => [1.0, 2.0, 3.0, 4.0],
            Anchor::Bottom => [-1.0, -2.0, -3.0, -4.0],
            Anchor::Left | Anchor::Right => [1.0, -1.0, 2.0, -2.0],
        };
        if let Some(area) = canvas.write_or_count(label, steps.map(|lines| wanted.moved([0.0, lines * LINE]))) {
            canvas.line(&[point, rect::nearest(area.inflate(1.0, 1.0), point)], Pen::line(MUTED, 0.3));
        }
    }

    fn mark(&self, canvas: &mut Canvas, [x, y]: Point, label: &Label) {
        for pen in [Pen::line(PAPER, 2.4), Pen::line(INK, 1.0)] {
            canvas.line(&[[x - 3.0, y - 3.0], [x + 3.0, y + 3.0]], pen);
            canvas.line(&[[x - 3.0, y + 3.0], [x + 3.0, y - 3.0]], pen);
        }
        canvas.write_beside([x, y], label, None);
    }

    fn draw_scale_bar(&self, canvas: &mut Canvas) {
        let length = round_up(20.0 / self.scale);
        let (y, end) = (canvas.bounds().y1 + 8.0, length * self.scale);
        canvas.line(&[[0.0, y - 2.5], [0.0, y], [end, y], [end, y - 2.5]], Pen::line(MUTED, 0.6));
        let label = Label::new(self.look.translator.quantity(length, &self.drawing.unit, None)).coloured(MUTED);
        canvas.write(label.at([end, y - 1.0], Anchor::Left, 3.0));
    }

    fn draw_north(&self, canvas: &mut Canvas) {
        let (x, y) = (canvas.bounds().x1 + 9.0, LINE);
        canvas.polygon(&[[x, y], [x + 3.5, y + 13.0], [x, y + 10.0], [x - 3.5, y + 13.0]], Pen::filled(MUTED));
        let label = Label::new(self.look.translator.say(&text!("report.north"))).coloured(MUTED);
        canvas.write(label.at([x, y], Anchor::Bottom, 1.5));
    }
}
