//! Says what each colour and line stands for.

use heatsheet_plugin::figure::{Anchor, Drawing, Point, Shape, Style};

use super::canvas::Canvas;
use super::label::{LINE, Label};
use super::paint::Pen;
use super::rect;

const SAMPLE: f64 = 13.0;
const GAP: f64 = 4.0;
const SPACING: f64 = 10.0;

#[derive(Clone, Copy)]
pub(super) enum Sample {
    Area(Pen),
    Line(Pen),
    Dot(Pen),
    Ring(Pen),
}

impl Sample {
    /// A style that only lines have is explained by a line.
    fn of(drawing: &Drawing, wanted: Style) -> Self {
        let is_area = |shape: &Shape| matches!(shape, Shape::Rectangle { style, .. } | Shape::Polygon { style, .. } if *style == wanted);
        let is_line = |shape: &Shape| matches!(shape, Shape::Line { style, .. } if *style == wanted);
        // A drawing with a frame may explain what only another one with that frame shows.
        let is_filled = Pen::of_area(wanted).fill.is_some() || wanted == Style::Clash;
        if matches!(wanted, Style::Alert | Style::Caution) {
            Self::Ring(Pen::of_line(wanted))
        } else if drawing.shapes.iter().any(is_area) || (is_filled && !drawing.shapes.iter().any(is_line)) {
            Self::Area(Pen::in_drawing(wanted, drawing))
        } else {
            Self::Line(Pen::of_line(wanted))
        }
    }
}

pub(super) struct Legend {
    /// Each with its place, measured from the legend's corner.
    entries: Vec<(Sample, Label, Point)>,
    pub size: Point,
}

impl Legend {
    /// Flows the entries into lines of this width.
    pub fn new(entries: impl IntoIterator<Item = (Sample, String)>, width: f64) -> Self {
        let mut legend = Self { entries: Vec::new(), size: [0.0; 2] };
        let [mut x, mut y] = [0.0, LINE];
        for (sample, text) in entries.into_iter().filter(|(_, text)| !text.is_empty()) {
            let label = Label::within(text, width - SAMPLE - GAP);
            let length = SAMPLE + GAP + label.width;
            if x > 0.0 && x + length > width {
                [x, y] = [0.0, y + LINE + 1.0];
            }
            legend.entries.push((sample, label, [x, y]));
            legend.size = [legend.size[0].max(x + length), y + LINE / 2.0];
            x += length + SPACING;
        }
        legend
    }

    pub fn of_drawing(drawing: &Drawing, width: f64) -> Self {
        Self::new(drawing.legend.iter().map(|entry| (Sample::of(drawing, entry.style), entry.label.to_string())), width)
    }

    /// Below all that is drawn so far, centred on it.
    pub fn draw(&self, canvas: &mut Canvas) {
        let bounds = canvas.bounds();
        for (sample, label, [x, y]) in &self.entries {
            let [x, y] = [bounds.center().x - self.size[0] / 2.0 + x, bounds.y1 + y];
            match *sample {
                Sample::Area(pen) => canvas.rectangle(rect::between([x + 3.0, y - 3.5], [x + SAMPLE, y + 3.5]), pen),
                Sample::Line(pen) => canvas.line(&[[x, y], [x + SAMPLE, y]], pen),
                Sample::Dot(pen) => canvas.dot([x + SAMPLE - 3.0, y], 2.6, pen),
                Sample::Ring(pen) => canvas.dot([x + SAMPLE - 4.0, y], 3.8, pen),
            }
            canvas.write(label.at([x + SAMPLE, y], Anchor::Left, GAP));
        }
    }
}
