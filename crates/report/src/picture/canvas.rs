//! Collects shapes and labels, and keeps labels off each other.

use std::fmt::Write;

use heatsheet_plugin::figure::Point;
use kurbo::Rect;
use typst::foundations::{Bytes, Dict, dict};
use typst::layout::Abs;

use super::label::Label;
use super::paint::{MUTED, PAPER, Pen};
use super::rect;

/// Points of a line that are closer than this cannot be told apart in print.
const FINEST: f64 = 0.15;
const HATCH_SPACING: f64 = 5.0;
/// Room for the width of a stroke at the picture's edge.
const EDGE: f64 = 1.0;
/// Labels that are closer than this read as one.
const LABEL_CLEARANCE: f64 = 1.5;

#[derive(Default)]
pub(super) struct Canvas {
    svg: String,
    labels: Vec<Label>,
    /// Marks that a label avoids if it can.
    obstacles: Vec<Rect>,
    /// Labels that found no free place, and whose absence the reader could not guess.
    left_out: usize,
    bounds: Option<Rect>,
    clip: Option<Rect>,
}

impl Canvas {
    /// Of all that is drawn.
    pub fn bounds(&self) -> Rect {
        self.bounds.unwrap_or(Rect::ZERO)
    }

    /// Makes the picture reach at least this far.
    pub fn include(&mut self, area: Rect) {
        self.bounds = Some(self.bounds.map_or(area, |bounds| bounds.union(area)));
    }

    pub fn line(&mut self, points: &[Point], pen: Pen) {
        self.path(&[points], "", pen);
    }

    pub fn polygon(&mut self, points: &[Point], pen: Pen) {
        if let Some(area) = rect::around(points.iter().copied()).filter(|_| pen.hatched) {
            let (width, height) = (area.width(), area.height());
            let starts = (0..((width + height) / HATCH_SPACING) as usize).map(|at| at as f64 * HATCH_SPACING);
            let strokes: Vec<[Point; 2]> =
                starts.map(|at| [[area.x0 + at, area.y0], [area.x0 + at - height, area.y1]]).collect();
            self.clipped(points, |canvas| canvas.path(&strokes, "", Pen::line(MUTED, 0.3)));
        }
        self.path(&[points], "Z", pen);
    }

    pub fn rectangle(&mut self, area: Rect, pen: Pen) {
        self.polygon(&rect::corners(area), pen);
    }

    pub fn rectangles(&mut self, areas: &[Rect], pen: Pen) {
        self.path(&areas.iter().map(|&area| rect::corners(area)).collect::<Vec<_>>(), "Z", pen);
    }

    pub fn dot(&mut self, [x, y]: Point, radius: f64, pen: Pen) {
        let _ = write!(self.svg, "<circle cx='{x:.2}' cy='{y:.2}' r='{radius}' {}/>", pen.attributes());
    }

    /// Cuts off what `draw` draws outside the outline.
    pub fn clipped(&mut self, outline: &[Point], draw: impl FnOnce(&mut Self)) {
        let id = self.svg.len();
        let _ = write!(self.svg, "<clipPath id='c{id}'>");
        self.path(&[outline], "Z", Pen::filled(PAPER));
        let _ = write!(self.svg, "</clipPath><g clip-path='url(#c{id})'>");
        self.clip = rect::around(outline.iter().copied());
        draw(self);
        self.clip = None;
        self.svg.push_str("</g>");
    }

    fn path(&mut self, pieces: &[impl AsRef<[Point]>], close: &str, pen: Pen) {
        self.svg.push_str("<path d='");
        for points in pieces.iter().map(AsRef::as_ref) {
            let mut last: Option<Point> = None;
            for &[x, y] in points.iter().filter(|point| point.iter().all(|value| value.is_finite())) {
                if last.is_none_or(|last| (last[0] - x).abs() + (last[1] - y).abs() > FINEST) {
                    let _ = write!(self.svg, "{}{x:.2} {y:.2}", if last.is_none() { 'M' } else { 'L' });
                    last = Some([x, y]);
                    if self.clip.is_none() {
                        self.include(Rect::new(x, y, x, y));
                    }
                }
            }
            self.svg.push_str(close);
        }
        let _ = write!(self.svg, "' {}/>", pen.attributes());
    }

    pub fn avoid(&mut self, area: Rect) {
        self.obstacles.push(area);
    }

    pub fn is_free(&self, label: &Label) -> bool {
        let area = label.area().inflate(LABEL_CLEARANCE, LABEL_CLEARANCE);
        !self.labels.iter().any(|other| rect::overlap(other.area(), area))
    }

    /// Writes a label unless it would touch another.
    pub fn write(&mut self, label: Label) {
        self.write_one_of([label]);
    }

    /// Writes the first that touches no label and no mark, else the first that touches no label.
    pub fn write_one_of(&mut self, choices: impl IntoIterator<Item = Label>) -> Option<Rect> {
        let is_clear = |label: &Label| !self.obstacles.iter().any(|&mark| rect::overlap(mark, label.area()));
        let mut free = choices.into_iter().filter(|label| !label.is_empty() && self.is_free(label));
        let first = free.next()?;
        let label = if is_clear(&first) { first } else { free.find(is_clear).unwrap_or(first) };
        let area = label.area();
        self.include(area.inflate(0.5, 0.5));
        self.labels.push(label);
        Some(area)
    }

    /// As `write_one_of`, for a label that is counted if it finds no place.
    pub fn write_or_count(&mut self, label: &Label, choices: impl IntoIterator<Item = Label>) -> Option<Rect> {
        let written = self.write_one_of(choices);
        self.left_out += usize::from(written.is_none() && !label.is_empty());
        written
    }

    /// Writes a label near its point, with a line to it if it had to move away.
    pub fn write_beside(&mut self, point: Point, label: &Label, within: Option<Rect>) {
        const GAP: f64 = 5.0;
        let mut places = label.around(point, GAP);
        if let Some(within) = within {
            places.retain(|place| within.contains_rect(place.area()));
        }
        let Some(area) = self.write_or_count(label, places) else { return };
        self.veil(area);
        let end = rect::nearest(area.inflate(1.0, 1.0), point);
        if (end[0] - point[0]).hypot(end[1] - point[1]) > GAP + 1.0 {
            self.line(&[point, end], Pen::line(MUTED, 0.3));
        }
    }

    /// Pales what lies behind a label.
    pub fn veil(&mut self, area: Rect) {
        self.svg.push_str("<g fill-opacity='0.8'>");
        self.rectangle(area.inflate(1.2, 1.2), Pen::filled(PAPER));
        self.svg.push_str("</g>");
    }

    pub fn finish(self) -> Dict {
        let bounds = self.bounds().inflate(EDGE, EDGE);
        let (left, top, width, height) = (bounds.x0, bounds.y0, bounds.width(), bounds.height());
        let svg = format!(
            "<svg xmlns='http://www.w3.org/2000/svg' viewBox='{left:.2} {top:.2} {width:.2} {height:.2}' \
             stroke-linejoin='round'>{}</svg>",
            self.svg
        );
        dict! {
            "width" => Abs::pt(width),
            "height" => Abs::pt(height),
            "shapes" => Bytes::from_string(svg),
            "labels-left-out" => self.left_out,
            "labels" => self.labels.iter().map(|label| label.describe([left, top])).collect::<Vec<_>>(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn labels_at_one_point_never_overlap() {
        let mut canvas = Canvas::default();
        let places = (0..8).filter_map(|_| canvas.write_one_of(Label::new("Peak 120").around([50.0, 50.0], 3.0)));
        let places: Vec<Rect> = places.collect();
        assert_eq!(places.len(), 8);
        assert!(places.iter().all(|place| places.iter().filter(|other| rect::overlap(**other, *place)).count() == 1));
    }

    #[test]
    fn a_label_with_no_free_place_is_counted() {
        let mut canvas = Canvas::default();
        for _ in 0..40 {
            canvas.write_beside([50.0, 50.0], &Label::new("Peak 120"), None);
        }
        canvas.write_beside([50.0, 50.0], &Label::new(""), None);
        assert!(canvas.left_out > 0);
        assert_eq!(canvas.labels.len() + canvas.left_out, 40);
    }
}
