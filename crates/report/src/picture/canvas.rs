//! Collects shapes and labels, and keeps labels off each other.

use std::fmt::Write;

use heatsheet_plugin::figure::Point;
use kurbo::Rect;
use typst::foundations::{Bytes, Dict, dict};
use typst::layout::Abs;

use super::Svg;
use super::label::Label;
use super::occupied::Occupied;
use super::paint::{Colour, Hatch, MUTED, PAPER, Pen};
use super::rect;

/// Points of a line that are closer than this cannot be told apart in print.
const FINEST: f64 = 0.15;
/// Room for the width of a stroke at the picture's edge.
const EDGE: f64 = 1.0;
/// Round a picture that stands alone.
const MARGIN: f64 = 4.0;
/// Labels that are closer than this read as one.
const LABEL_CLEARANCE: f64 = 1.5;

#[derive(Default)]
pub(super) struct Canvas {
    svg: String,
    labels: Vec<Label>,
    /// Where the labels are.
    written: Occupied,
    /// Marks that a label avoids if it can.
    obstacles: Occupied,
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

    /// Of the finished picture.
    pub fn height(&self) -> f64 {
        self.bounds().height() + 2.0 * EDGE
    }

    /// Makes the picture reach at least this far.
    pub fn include(&mut self, area: Rect) {
        self.bounds = Some(self.bounds.map_or(area, |bounds| bounds.union(area)));
    }

    pub fn line(&mut self, points: &[Point], pen: Pen) {
        self.path(&[points], "", pen);
    }

    /// With white along both sides, so that it shows on any ground.
    pub fn haloed_line(&mut self, points: &[Point], pen: Pen) {
        let width = pen.stroke.map_or(0.0, |(_, width)| width);
        self.line(points, Pen::line(PAPER, width + 0.9));
        self.line(points, pen);
    }

    pub fn polygon(&mut self, points: &[Point], pen: Pen) {
        self.polygons(&[points], pen);
    }

    /// Where they overlap, they must run the same way round.
    pub fn polygons(&mut self, outlines: &[impl AsRef<[Point]>], pen: Pen) {
        self.path(outlines, "Z", pen);
        let area = rect::around(outlines.iter().flat_map(|points| points.as_ref().iter().copied()));
        if let Some((hatch, area)) = pen.hatch.zip(area) {
            let strokes = hatching(self.clip.map_or(area, |clip| clip.intersect(area)), hatch);
            self.clipped(outlines, |canvas| canvas.path(&strokes, "", Pen::line(hatch.colour, hatch.width)));
        }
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

    /// Cuts off what `draw` draws outside the outlines.
    pub fn clipped(&mut self, outlines: &[impl AsRef<[Point]>], draw: impl FnOnce(&mut Self)) {
        let id = self.svg.len();
        let _ = write!(self.svg, "<clipPath id='c{id}'>");
        self.path(outlines, "Z", Pen::filled(PAPER));
        let _ = write!(self.svg, "</clipPath><g clip-path='url(#c{id})'>");
        let outer = self.clip;
        self.clip = rect::around(outlines.iter().flat_map(|points| points.as_ref().iter().copied()));
        draw(self);
        self.clip = outer;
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
        self.obstacles.add(area);
    }

    pub fn avoid_around(&mut self, points: impl IntoIterator<Item = Point>) {
        if let Some(area) = rect::around(points) {
            self.avoid(area.inflate(0.5, 0.5));
        }
    }

    pub fn avoid_along(&mut self, points: &[Point]) {
        for area in rect::along(points) {
            self.avoid(area);
        }
    }

    /// How much of the marks that labels avoid lies in this area.
    pub fn covered(&self, area: Rect) -> f64 {
        self.obstacles.at(area).map(|(_, mark)| mark.intersect(area).area()).sum()
    }

    pub fn is_free(&self, label: &Label) -> bool {
        self.has_no_label(label.area())
    }

    pub fn has_no_label(&self, area: Rect) -> bool {
        self.written.is_free(area.inflate(LABEL_CLEARANCE, LABEL_CLEARANCE))
    }

    pub fn crosses_label(&self, from: Point, to: Point) -> bool {
        self.written.at(rect::between(from, to)).any(|(_, label)| rect::is_crossed(label, from, to))
    }

    /// Writes labels that belong together, in an area that the caller has found free.
    pub fn write_block(&mut self, area: Rect, labels: Vec<Label>) {
        self.include(area.inflate(0.5, 0.5));
        self.written.add(area);
        self.labels.extend(labels);
    }

    /// Counts labels that found no place.
    pub fn leave_out(&mut self, count: usize) {
        self.left_out += count;
    }

    #[cfg(test)]
    pub fn labels(&self) -> (&[Label], usize) {
        (&self.labels, self.left_out)
    }

    /// Writes a label unless it would touch another.
    pub fn write(&mut self, label: Label) {
        self.write_one_of([label]);
    }

    /// Writes the first that touches no label and no mark, else the first that touches no label.
    pub fn write_one_of(&mut self, choices: impl IntoIterator<Item = Label>) -> Option<Rect> {
        let is_clear = |label: &Label| self.obstacles.is_free(label.area());
        let mut free = choices.into_iter().filter(|label| !label.is_empty() && self.is_free(label));
        let first = free.next()?;
        let label = if is_clear(&first) { first } else { free.find(is_clear).unwrap_or(first) };
        let area = label.area();
        self.write_block(area, vec![label]);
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
        if rect::distance(point, end) > GAP + 1.0 {
            self.line(&[point, end], Pen::line(MUTED, 0.3));
        }
    }

    /// Pales what lies behind a label.
    pub fn veil(&mut self, area: Rect) {
        self.veil_with(area.inflate(1.2, 1.2), PAPER, 0.8);
    }

    pub fn veil_with(&mut self, area: Rect, colour: Colour, opacity: f64) {
        let _ = write!(self.svg, "<g fill-opacity='{opacity}'>");
        self.rectangle(area, Pen::filled(colour));
        self.svg.push_str("</g>");
    }

    /// For a template, which sets the labels over the shapes.
    pub fn finish(self) -> Dict {
        let bounds = self.bounds().inflate(EDGE, EDGE);
        dict! {
            "width" => Abs::pt(bounds.width()),
            "height" => Abs::pt(bounds.height()),
            "shapes" => Bytes::from_string(document(bounds, &self.svg)),
            "labels-left-out" => self.left_out,
            "labels" => self.labels.iter().map(|label| label.describe([bounds.x0, bounds.y0])).collect::<Vec<_>>(),
        }
    }

    /// With its labels, to stand alone.
    pub fn into_svg(mut self) -> Svg {
        let bounds = self.bounds().inflate(MARGIN, MARGIN);
        self.svg.extend(self.labels.iter().map(Label::svg));
        Svg { text: document(bounds, &self.svg), size: [bounds.width(), bounds.height()] }
    }
}

fn document(bounds: Rect, elements: &str) -> String {
    let (left, top, width, height) = (bounds.x0, bounds.y0, bounds.width(), bounds.height());
    format!(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='{left:.2} {top:.2} {width:.2} {height:.2}' \
         stroke-linejoin='round'>{elements}</svg>"
    )
}

/// The strokes that cover an area.
fn hatching(area: Rect, hatch: Hatch) -> Vec<[Point; 2]> {
    let mut strokes = Vec::new();
    for step in 0..((area.width() + area.height()) / hatch.spacing) as usize + 1 {
        let (right, height) = (area.x0 + step as f64 * hatch.spacing, area.height());
        strokes.push([[right, area.y0], [right - height, area.y1]]);
        if hatch.is_crossed {
            strokes.push([[right, area.y1], [right - height, area.y0]]);
        }
    }
    strokes
}

#[cfg(test)]
mod tests {
    use heatsheet_engine::{Translator, Words};
    use heatsheet_plugin::figure::{Area, Drawing, Scale, Style};

    use super::*;
    use crate::picture::{Look, drawing};

    fn is_hatched(style: Style, value: Option<f64>) -> bool {
        let mut area = Area::new([[0.0, 0.0], [4.0, 0.0], [4.0, 3.0], [0.0, 3.0]], style);
        area.value = value;
        let mut plan = Drawing::plan();
        plan.area(area).area_scale =
            Some(Scale { label: "Load".into(), unit: String::new(), min: 0.0, max: 80.0, diverging: false });
        let translator = Translator::english(&Words::new(&[crate::TEXTS]).unwrap());
        let look = Look { translator: &translator, accent: [0; 3], palette: &[] };
        // Nothing else here is clipped.
        drawing::draw(&plan, [400.0, 300.0], &look).svg.contains("<clipPath")
    }

    #[test]
    fn only_a_heated_floor_keeps_its_hatch_over_the_colour_of_its_value() {
        let styles = [Style::PipedFloor, Style::WiredFloor, Style::Hatched, Style::Empty];
        assert_eq!(styles.map(|style| is_hatched(style, None)), [true, true, true, false]);
        assert_eq!(styles.map(|style| is_hatched(style, Some(40.0))), [true, true, false, false]);
    }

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
