//! One line of text in a figure.

use heatsheet_plugin::figure::{Anchor, Point};
use kurbo::Rect;
use typst::foundations::{Dict, IntoValue, Value, dict};
use typst::layout::{Abs, Angle};
use typst::text::{FontWeight, TextElem, TextSize};
use typst::visualize::Color;

use super::paint::{Colour, INK, hex};
use crate::direction::contained;
use crate::fonts::{self, Weight};
use crate::typeset::fit_for_xml;

/// Matches components/paint.typ, as does the height of a label, from its descenders to its ascenders.
pub(super) const SIZE: f64 = 7.5;
pub(super) const HEIGHT: f64 = 7.0;
/// From one line of labels to the next.
pub(super) const LINE: f64 = 10.0;
/// How far the baseline is below a label's middle.
const BASELINE: f64 = 2.0;
const WIDEST: f64 = 460.0;

#[derive(Clone)]
pub(super) struct Label {
    pub text: String,
    /// Of its type.
    size: f64,
    weight: Weight,
    pub width: f64,
    centre: Point,
    /// Clockwise, in degrees.
    angle: f64,
    colour: Colour,
}

impl Label {
    pub fn new(text: impl ToString) -> Self {
        Self::within(text, WIDEST)
    }

    /// Shortened to this width if need be.
    pub fn within(text: impl ToString, room: f64) -> Self {
        Self::set(&fonts::shorten(&text.to_string(), SIZE, room), SIZE, Weight::Regular)
    }

    /// In type of its own. The text is one that `fonts::shorten` has made fit for a line.
    pub fn set(text: &str, size: f64, weight: Weight) -> Self {
        let (text, width) = (contained(text).into_owned(), fonts::width(text, size, weight));
        Self { text, size, weight, width, centre: [0.0; 2], angle: 0.0, colour: INK }
    }

    pub fn is_empty(&self) -> bool {
        self.text.is_empty()
    }

    pub fn coloured(self, colour: Colour) -> Self {
        Self { colour, ..self }
    }

    pub fn turned(self, angle: f64) -> Self {
        Self { angle, ..self }
    }

    /// With its side `anchor` at the distance `gap` from the point.
    pub fn at(&self, [x, y]: Point, anchor: Anchor, gap: f64) -> Self {
        let [across, down] = self.size().map(|length| length / 2.0 + gap);
        let centre = match anchor {
            Anchor::Centre => [x, y],
            Anchor::Left => [x + across, y],
            Anchor::Right => [x - across, y],
            Anchor::Top => [x, y + down],
            Anchor::Bottom => [x, y - down],
        };
        Self { centre, ..self.clone() }
    }

    pub fn moved(&self, [across, down]: Point) -> Self {
        Self { centre: [self.centre[0] + across, self.centre[1] + down], ..self.clone() }
    }

    /// Places beside a point, the nearest first.
    pub fn around(&self, point: Point, gap: f64) -> Vec<Self> {
        let mut places = Vec::new();
        for lines in [0.0, 1.0, 2.0, 3.0] {
            let shift = lines * LINE;
            let [right, left] = [Anchor::Left, Anchor::Right].map(|anchor| self.at(point, anchor, gap));
            places.extend([Anchor::Bottom, Anchor::Top].map(|anchor| self.at(point, anchor, gap + shift)));
            places.extend([right, left].iter().flat_map(|side| [side.moved([0.0, -shift]), side.moved([0.0, shift])]));
        }
        places
    }

    fn size(&self) -> Point {
        let (sin, cos) = self.angle.to_radians().sin_cos();
        let height = HEIGHT * self.size / SIZE;
        [self.width * cos.abs() + height * sin.abs(), self.width * sin.abs() + height * cos.abs()]
    }

    pub fn area(&self) -> Rect {
        let ([x, y], [width, height]) = (self.centre, self.size());
        Rect::from_center_size((x, y), (width, height))
    }

    /// As an element of a picture that no template letters.
    pub fn svg(&self) -> String {
        let Self { size, angle, centre: [x, y], .. } = *self;
        let weight = if self.weight == Weight::Bold { "bold" } else { "normal" };
        format!(
            "<text transform='translate({x:.2} {y:.2}) rotate({angle})' y='{baseline:.2}' text-anchor='middle' \
             font-size='{size}' font-weight='{weight}' fill='{colour}' xml:space='preserve'>{text}</text>",
            baseline = BASELINE * size / SIZE,
            colour = hex(self.colour),
            text = quick_xml::escape::escape(fit_for_xml(&self.text)),
        )
    }

    /// The text carries its own type, so that the template of any release sets it at the size that was measured.
    fn styled(&self) -> Value {
        if self.size == SIZE && self.weight == Weight::Regular {
            return self.text.as_str().into_value();
        }
        let weight = if self.weight == Weight::Bold { FontWeight::BOLD } else { FontWeight::REGULAR };
        let text = TextElem::packed(self.text.as_str());
        text.set(TextElem::size, TextSize(Abs::pt(self.size).into())).set(TextElem::weight, weight).into_value()
    }

    /// Its upper left corner before it is turned about its centre, measured from `origin`.
    pub fn describe(&self, origin: Point) -> Dict {
        let [red, green, blue] = self.colour;
        // A template gives every label the same height and baseline, whatever its type.
        let (sin, cos) = self.angle.to_radians().sin_cos();
        let raised = BASELINE * (1.0 - self.size / SIZE);
        dict! {
            "text" => self.styled(),
            "x" => Abs::pt(self.centre[0] + raised * sin - self.width / 2.0 - origin[0]),
            "y" => Abs::pt(self.centre[1] - raised * cos - HEIGHT / 2.0 - origin[1]),
            "angle" => Angle::deg(self.angle),
            "colour" => Color::from_u8(red, green, blue, u8::MAX),
        }
    }
}
