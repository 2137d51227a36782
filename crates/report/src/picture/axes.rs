//! A chart's plotting area, with its grid, ticks, bands and limits.

use heatsheet_plugin::figure::{Anchor, Band, Direction, Limit, Point};
use kurbo::Rect;

use super::canvas::Canvas;
use super::label::{HEIGHT, LINE, Label};
use super::paint::{BANDS, LIMIT, MUTED, Pen, RULE};
use super::rect;
use super::scale::Scale;

pub(super) const TICK_GAP: f64 = 4.0;
/// Keeps the first tick below the chart clear of the lowest one beside it.
const CORNER_GAP: f64 = 1.1;
/// A little more than the canvas asks between labels, so that it drops no tick of a stride.
const TICK_CLEARANCE: f64 = 1.6;

pub(super) struct Axes {
    pub area: Rect,
    pub x: Scale,
    pub y: Scale,
    /// The categories run down the side, and the values to the right.
    pub sideways: bool,
}

impl Axes {
    pub fn point(&self, [x, y]: Point) -> Point {
        self.at([self.x.fraction(x), self.y.fraction(y)])
    }

    fn at(&self, [x, y]: Point) -> Point {
        let Rect { x0: left, y0: top, y1: bottom, .. } = self.area;
        let (width, height) = (self.area.width(), self.area.height());
        if self.sideways { [left + y * width, top + x * height] } else { [left + x * width, bottom - y * height] }
    }

    pub fn scale(&self, axis: Direction) -> &Scale {
        if axis == Direction::X { &self.x } else { &self.y }
    }

    fn runs_across(&self, axis: Direction) -> bool {
        (axis == Direction::X) != self.sideways
    }

    /// The line across the chart at a value.
    fn rule(&self, axis: Direction, value: f64) -> [Point; 2] {
        let at = self.scale(axis).fraction(value).clamp(0.0, 1.0);
        [0.0, 1.0].map(|end| self.at(if axis == Direction::X { [at, end] } else { [end, at] }))
    }

    fn strip(&self, axis: Direction, from: f64, to: f64) -> Rect {
        rect::between(self.rule(axis, from)[0], self.rule(axis, to)[1])
    }

    pub fn draw_grid(&self, canvas: &mut Canvas, axis: Direction) {
        for &tick in &self.scale(axis).ticks {
            canvas.line(&self.rule(axis, tick), Pen::line(RULE, 0.4));
        }
    }

    /// The line at zero, or else at the start of the axis.
    pub fn draw_base(&self, canvas: &mut Canvas) {
        canvas.line(&self.rule(Direction::Y, if self.y.covers(0.0) { 0.0 } else { f64::MIN }), Pen::line(MUTED, 0.6));
    }

    /// One label for each tick; every second or third is written if they would touch.
    pub fn write_ticks(&self, canvas: &mut Canvas, axis: Direction, labels: &[Label]) {
        let ticks = self.scale(axis).ticks.iter().zip(labels);
        let placed: Vec<Label> = ticks.map(|(&tick, label)| self.place_tick(axis, tick, label)).collect();
        let stride = (1..placed.len()).find(|&stride| is_roomy(&placed, stride)).unwrap_or(placed.len().max(1));
        for label in placed.into_iter().step_by(stride) {
            canvas.write(label);
        }
    }

    /// Below the plot, or to its left.
    fn place_tick(&self, axis: Direction, tick: f64, label: &Label) -> Label {
        let line = self.strip(axis, tick, tick);
        if self.runs_across(axis) {
            label.at([line.x0, line.y1], Anchor::Top, TICK_GAP + CORNER_GAP)
        } else {
            label.at([line.x0, line.y0], Anchor::Right, TICK_GAP)
        }
    }

    /// The widest first, so that a band within another shows.
    pub fn draw_bands(&self, canvas: &mut Canvas, bands: &[Band]) {
        let mut strips: Vec<(usize, Rect)> =
            bands.iter().map(|band| self.strip(band.axis, band.from, band.to)).enumerate().collect();
        strips.sort_by(|a, b| b.1.area().total_cmp(&a.1.area()));
        for &(position, strip) in &strips {
            canvas.rectangle(strip, Pen { fill: Some(BANDS[position % BANDS.len()]), ..Pen::line(RULE, 0.4) });
        }
    }

    pub fn name_band(&self, canvas: &mut Canvas, band: &Band, all: &[Band]) {
        let strip = self.strip(band.axis, band.from, band.to);
        let others = all.iter().map(|other| self.strip(other.axis, other.from, other.to));
        let inner: Vec<Rect> = others.filter(|other| *other != strip && strip.contains_rect(*other)).collect();
        let (x, y) = strip.center().into();
        let flat = Label::new(&band.label).coloured(MUTED);
        let mut choices = Vec::new();
        if self.runs_across(band.axis) {
            let upright = Label::within(&band.label, strip.height() - 2.0 * TICK_GAP).coloured(MUTED).turned(-90.0);
            for label in [flat, upright] {
                for x in [x, strip.x0 + label.area().width() / 2.0 + 1.0] {
                    choices.push(label.at([x, strip.y0], Anchor::Top, 3.0));
                    choices.push(label.at([x, strip.y1], Anchor::Bottom, 3.0));
                }
            }
            // A number may overhang a thin band.
            let fits = |label: &Label| strip.inflate(1.0, 1.0).contains_rect(label.area()) || label.width <= LINE;
            choices.retain(fits);
        } else {
            for y in [y.min(strip.y0 + HEIGHT), y.max(strip.y1 - HEIGHT)] {
                choices.push(flat.at([strip.x1, y], Anchor::Right, 3.0));
                choices.push(flat.at([strip.x0, y], Anchor::Left, 3.0));
            }
        }
        choices.retain(|label| !inner.iter().any(|&other| rect::overlap(other, label.area())));
        canvas.write_one_of(choices);
    }

    pub fn draw_limit(&self, canvas: &mut Canvas, limit: &Limit) {
        if self.scale(limit.axis).covers(limit.value) {
            canvas.line(&self.rule(limit.axis, limit.value), Pen::line(LIMIT, 0.8).dashed());
            canvas.avoid(self.strip(limit.axis, limit.value, limit.value).inflate(0.5, 0.5));
        }
    }

    /// An upright line is named above the chart, a level one along its length.
    pub fn name_limit(&self, canvas: &mut Canvas, limit: &Limit) {
        if !self.scale(limit.axis).covers(limit.value) {
            return;
        }
        let line = self.strip(limit.axis, limit.value, limit.value);
        let label = Label::within(&limit.label, self.area.width() - 6.0).coloured(LIMIT);
        let half = label.width / 2.0;
        let (leftmost, rightmost) = (self.area.x0 + half + 2.0, self.area.x1 - half - 2.0);
        let mut choices = Vec::new();
        for lines in [0.0, 1.0, 2.0] {
            if self.runs_across(limit.axis) {
                let places = [line.x0, line.x0 + half, line.x0 - half].map(|x| x.max(leftmost).min(rightmost));
                choices.extend(places.map(|x| label.at([x, line.y0], Anchor::Bottom, 2.0 + lines * LINE)));
            } else {
                for x in [rightmost, leftmost, line.center().x] {
                    choices.extend([Anchor::Bottom, Anchor::Top].map(|side| label.at([x, line.y0], side, 2.0)));
                }
            }
        }
        if let Some(area) = canvas.write_or_count(&label, choices) {
            canvas.veil(area);
        }
    }
}

/// Whether labels that are `stride` apart stay clear of each other.
fn is_roomy(labels: &[Label], stride: usize) -> bool {
    let mut pairs = labels.iter().zip(labels.iter().skip(stride));
    pairs.all(|(a, b)| !rect::overlap(a.area().inflate(TICK_CLEARANCE, TICK_CLEARANCE), b.area()))
}
