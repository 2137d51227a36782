//! Collects shapes and labels, and keeps labels off each other.

use std::fmt::Write;

use heatsheet_plugin::figure::Point;
use typst::foundations::{Bytes, Dict, dict};
use typst::layout::Abs;

use super::label::Label;
use super::paint::{MUTED, PAPER, Pen};

/// Points of a line that are closer than this cannot be told apart in print.
const FINEST: f64 = 0.15;
const HATCH_SPACING: f64 = 5.0;
/// Room for the width of a stroke at the picture's edge.
const EDGE: f64 = 1.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Area {
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
}

impl Area {
    pub fn around(points: impl IntoIterator<Item = Point>) -> Option<Self> {
        points.into_iter().map(|point| Self::between(point, point)).reduce(Self::union)
    }

    pub fn between([x1, y1]: Point, [x2, y2]: Point) -> Self {
        Self { left: x1.min(x2), top: y1.min(y2), right: x1.max(x2), bottom: y1.max(y2) }
    }

    pub fn union(self, other: Self) -> Self {
        let corner = [self.left.min(other.left), self.top.min(other.top)];
        Self::between(corner, [self.right.max(other.right), self.bottom.max(other.bottom)])
    }

    pub fn grown(self, by: f64) -> Self {
        Self { left: self.left - by, top: self.top - by, right: self.right + by, bottom: self.bottom + by }
    }

    pub fn size(self) -> Point {
        [self.right - self.left, self.bottom - self.top]
    }

    pub fn centre(self) -> Point {
        [self.left.midpoint(self.right), self.top.midpoint(self.bottom)]
    }

    pub fn corners(self) -> [Point; 4] {
        [[self.left, self.top], [self.right, self.top], [self.right, self.bottom], [self.left, self.bottom]]
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.left < other.right && other.left < self.right && self.top < other.bottom && other.top < self.bottom
    }

    pub fn holds(self, other: Self) -> bool {
        self.union(other) == self
    }

    pub fn nearest(self, [x, y]: Point) -> Point {
        [x.max(self.left).min(self.right), y.max(self.top).min(self.bottom)]
    }
}

#[derive(Default)]
pub(super) struct Canvas {
    svg: String,
    labels: Vec<Label>,
    /// Marks that a label avoids if it can.
    obstacles: Vec<Area>,
    /// Labels that found no free place, and whose absence the reader could not guess.
    left_out: usize,
    bounds: Option<Area>,
    clip: Option<Area>,
}

impl Canvas {
    /// Of all that is drawn.
    pub fn bounds(&self) -> Area {
        self.bounds.unwrap_or(Area::between([0.0; 2], [0.0; 2]))
    }

    /// Makes the picture reach at least this far.
    pub fn include(&mut self, area: Area) {
        self.bounds = Some(self.bounds.map_or(area, |bounds| bounds.union(area)));
    }

    pub fn line(&mut self, points: &[Point], pen: Pen) {
        self.path(&[points], "", pen);
    }

    pub fn polygon(&mut self, points: &[Point], pen: Pen) {
        if let Some(area) = Area::around(points.iter().copied()).filter(|_| pen.hatched) {
            let [width, height] = area.size();
            let starts = (0..((width + height) / HATCH_SPACING) as usize).map(|at| at as f64 * HATCH_SPACING);
            let strokes: Vec<[Point; 2]> =
                starts.map(|at| [[area.left + at, area.top], [area.left + at - height, area.bottom]]).collect();
            self.clipped(points, |canvas| canvas.path(&strokes, "", Pen::line(MUTED, 0.3)));
        }
        self.path(&[points], "Z", pen);
    }

    pub fn rectangle(&mut self, area: Area, pen: Pen) {
        self.polygon(&area.corners(), pen);
    }

    pub fn rectangles(&mut self, areas: &[Area], pen: Pen) {
        self.path(&areas.iter().map(|area| area.corners()).collect::<Vec<_>>(), "Z", pen);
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
        self.clip = Area::around(outline.iter().copied());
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
                        self.include(Area::between([x, y], [x, y]));
                    }
                }
            }
            self.svg.push_str(close);
        }
        let _ = write!(self.svg, "' {}/>", pen.attributes());
    }

    pub fn avoid(&mut self, area: Area) {
        self.obstacles.push(area);
    }

    pub fn is_free(&self, label: &Label) -> bool {
        let area = label.area().grown(1.5);
        !self.labels.iter().any(|other| other.area().overlaps(area))
    }

    /// Writes a label unless it would touch another.
    pub fn write(&mut self, label: Label) {
        self.write_one_of([label]);
    }

    /// Writes the first that touches no label and no mark, else the first that touches no label.
    pub fn write_one_of(&mut self, choices: impl IntoIterator<Item = Label>) -> Option<Area> {
        let is_clear = |label: &Label| !self.obstacles.iter().any(|mark| mark.overlaps(label.area()));
        let mut free = choices.into_iter().filter(|label| !label.is_empty() && self.is_free(label));
        let first = free.next()?;
        let label = if is_clear(&first) { first } else { free.find(is_clear).unwrap_or(first) };
        let area = label.area();
        self.include(area.grown(0.5));
        self.labels.push(label);
        Some(area)
    }

    /// As `write_one_of`, for a label that is counted if it finds no place.
    pub fn write_or_count(&mut self, label: &Label, choices: impl IntoIterator<Item = Label>) -> Option<Area> {
        let written = self.write_one_of(choices);
        self.left_out += usize::from(written.is_none() && !label.is_empty());
        written
    }

    /// Writes a label near its point, with a line to it if it had to move away.
    pub fn write_beside(&mut self, point: Point, label: &Label, within: Option<Area>) {
        const GAP: f64 = 5.0;
        let places = label.around(point, GAP).into_iter();
        let Some(area) =
            self.write_or_count(label, places.filter(|place| within.is_none_or(|within| within.holds(place.area()))))
        else {
            return;
        };
        self.veil(area);
        let end = area.grown(1.0).nearest(point);
        if (end[0] - point[0]).hypot(end[1] - point[1]) > GAP + 1.0 {
            self.line(&[point, end], Pen::line(MUTED, 0.3));
        }
    }

    /// Pales what lies behind a label.
    pub fn veil(&mut self, area: Area) {
        self.svg.push_str("<g fill-opacity='0.8'>");
        self.rectangle(area.grown(1.2), Pen::filled(PAPER));
        self.svg.push_str("</g>");
    }

    pub fn finish(self) -> Dict {
        let bounds = self.bounds().grown(EDGE);
        let (Area { left, top, .. }, [width, height]) = (bounds, bounds.size());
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
        let places: Vec<Area> = places.collect();
        assert_eq!(places.len(), 8);
        assert!(places.iter().all(|place| places.iter().filter(|other| other.overlaps(*place)).count() == 1));
    }

    #[test]
    fn a_label_with_no_free_place_is_counted() {
        let mut canvas = Canvas::default();
        (0..40).for_each(|_| canvas.write_beside([50.0, 50.0], &Label::new("Peak 120"), None));
        canvas.write_beside([50.0, 50.0], &Label::new(""), None);
        assert!(canvas.left_out > 0);
        assert_eq!(canvas.labels.len() + canvas.left_out, 40);
    }
}
