//! A drawing's shapes and labels on the page, at a given scale.

use heatsheet_plugin::figure::{Anchor, Area, Drawing, Opening, Point, Shape, Style};
use heatsheet_plugin::units;
use kurbo::Rect;

use super::canvas::Canvas;
use super::label::{LINE, Label};
use super::look::Look;
use super::names::Named;
use super::paint::{INK, MUTED, PAPER, Pen, is_heated_floor, is_wall};
use super::{dimension, map, names, rect, symbols};

/// The share of the picture's width that one label may take.
const LABEL_SHARE: f64 = 0.62;

/// In the drawing's own coordinates, so its `y0` is its lower edge.
pub(super) fn extent(drawing: &Drawing) -> Option<Rect> {
    let shapes = if drawing.cropped && drawing.frame.is_some() { &[] } else { drawing.shapes.as_slice() };
    let points = shapes.iter().flat_map(Shape::extent).chain(drawing.frame.into_iter().flatten());
    rect::around(points).filter(|area| area.size().is_finite())
}

pub(super) struct Sheet<'a> {
    pub drawing: &'a Drawing,
    pub extent: Rect,
    /// Points for one of the drawing's units.
    pub scale: f64,
    /// The picture's width.
    pub room: f64,
    pub look: &'a Look<'a>,
}

impl Sheet<'_> {
    /// The extent, on the page.
    pub fn area(&self) -> Rect {
        Rect::from_origin_size((0.0, 0.0), self.extent.size() * self.scale)
    }

    fn on_page(&self, [x, y]: Point) -> Point {
        [(x - self.extent.x0) * self.scale, (self.extent.y1 - y) * self.scale]
    }

    fn points(&self, shape: &Shape) -> Vec<Point> {
        shape.extent().into_iter().map(|point| self.on_page(point)).collect()
    }

    /// The areas' names stay within the window. Returns the entries of the key to those that got a number.
    ///
    /// Dimensions cannot move far, so they are written before the labels, which can.
    pub fn draw(&self, canvas: &mut Canvas, window: Rect) -> Vec<String> {
        let shapes = &self.drawing.shapes;
        if self.drawing.cropped {
            canvas.clipped(&[rect::corners(self.area())], |canvas| self.draw_shapes(canvas));
            canvas.rectangle(self.area(), Pen::line(MUTED, 0.4).dashed());
        } else {
            self.draw_shapes(canvas);
        }
        let key = self.write_names(canvas, window);
        for shape in shapes {
            if let Shape::Label { at, text, anchor } = shape {
                self.write(canvas, self.on_page(*at), &Label::within(text, self.room * LABEL_SHARE), *anchor);
            }
        }
        for shape in shapes {
            if let Shape::Marker { at, text } = shape {
                self.mark(canvas, self.on_page(*at), &Label::within(text, self.room * LABEL_SHARE));
            }
        }
        key
    }

    fn write_names(&self, canvas: &mut Canvas, window: Rect) -> Vec<String> {
        let (mut named, mut items, mut walls) = (Vec::new(), Vec::new(), Vec::new());
        for shape in &self.drawing.shapes {
            match shape {
                Shape::Area(area) => named.extend(Named::new(area, self.points(shape), self.pen_of(area).fill, window)),
                Shape::Item { text, .. } => items.extend(rect::around(self.points(shape)).map(|place| (place, text))),
                Shape::Polygon { style, .. } if is_wall(*style) => walls.push(self.points(shape)),
                _ => {}
            }
        }
        if !named.is_empty() || !items.is_empty() {
            self.keep_names_off_marks(canvas);
        }
        let key = names::write(canvas, &named, &items, &walls);
        // Only now, and only if needed: a large plan has very many walls.
        if self.drawing.shapes.iter().any(|shape| matches!(shape, Shape::Label { .. } | Shape::Marker { .. })) {
            for wall in &walls {
                canvas.avoid_along(wall);
            }
        }
        key
    }

    /// Walls of one style that follow each other are painted as one, so that no seam shows.
    fn draw_shapes(&self, canvas: &mut Canvas) {
        for run in self.drawing.shapes.chunk_by(|a, b| wall_style(a).is_some() && wall_style(a) == wall_style(b)) {
            if let Some(style) = wall_style(&run[0]) {
                let walls: Vec<Vec<Point>> = run.iter().map(|wall| self.points(wall)).collect();
                canvas.polygons(&walls, Pen::of_area(style));
            } else {
                self.draw_shape(canvas, &run[0]);
            }
        }
    }

    fn draw_shape(&self, canvas: &mut Canvas, shape: &Shape) {
        let points = self.points(shape);
        match shape {
            Shape::Rectangle { style, .. } => {
                canvas.rectangle(rect::between(points[0], points[1]), Pen::of_area(*style))
            }
            Shape::Polygon { style, .. } => canvas.polygon(&points, Pen::in_drawing(*style, self.drawing)),
            Shape::Line { style, .. } => canvas.line(&points, Pen::of_line(*style)),
            Shape::Grid(grid) => map::draw(canvas, grid, |point| self.on_page(point)),
            Shape::Dimension { from, to, tier } => {
                let length = self.word(rect::distance(*from, *to));
                dimension::draw(canvas, [points[0], points[1]], *tier, length);
            }
            Shape::Marker { .. } => canvas.avoid(rect::about(points[0], 4.0)),
            Shape::Area(area) => canvas.polygon(&points, self.pen_of(area)),
            Shape::Opening(opening) => {
                let thickness = opening.thickness * self.scale;
                symbols::draw_opening(canvas, &Opening { from: points[0], to: points[1], thickness, ..*opening });
            }
            Shape::Item { .. } => {
                canvas.rectangle(rect::between(points[0], points[1]), Pen::in_drawing(Style::Accent, self.drawing))
            }
            Shape::Ring { style, .. } => symbols::draw_ring(canvas, rect::between(points[0], points[1]), *style),
            // Labels are written last, around all the rest.
            _ => {}
        }
    }

    fn pen_of(&self, area: &Area) -> Pen {
        match (area.value, &self.drawing.area_scale) {
            (Some(value), Some(range)) => {
                let hatch = Pen::of_area(area.style).hatch.filter(|_| is_heated_floor(area.style));
                Pen { fill: Some(map::tint(value, range)), hatch, ..Pen::line(MUTED, 0.2) }
            }
            _ => Pen::in_drawing(area.style, self.drawing),
        }
    }

    fn keep_names_off_marks(&self, canvas: &mut Canvas) {
        for shape in &self.drawing.shapes {
            let points = self.points(shape);
            match shape {
                Shape::Item { .. }
                | Shape::Rectangle { .. }
                | Shape::Polygon { style: Style::Accent | Style::Clash, .. } => canvas.avoid_around(points),
                Shape::Line { .. } => canvas.avoid_along(&points),
                Shape::Dimension { tier, .. } => canvas.avoid_along(&dimension::line([points[0], points[1]], *tier)),
                _ => {}
            }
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
}

fn wall_style(shape: &Shape) -> Option<Style> {
    match shape {
        Shape::Polygon { style, .. } if is_wall(*style) => Some(*style),
        _ => None,
    }
}
