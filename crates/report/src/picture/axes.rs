//! A chart's plotting area, with its grid, ticks, bands and limits.

use heatsheet_plugin::figure::{Anchor, Band, Direction, Limit, Point};

use super::canvas::{Area, Canvas};
use super::label::{HEIGHT, LINE, Label};
use super::paint::{BANDS, LIMIT, MUTED, Pen, RULE};
use super::scale::Scale;

pub(super) const TICK_GAP: f64 = 4.0;
/// Keeps the first tick below the chart clear of the lowest one beside it.
const CORNER_GAP: f64 = 1.1;

pub(super) struct Axes {
    pub area: Area,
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
        let (Area { left, top, bottom, .. }, [width, height]) = (self.area, self.area.size());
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

    fn strip(&self, axis: Direction, from: f64, to: f64) -> Area {
        Area::between(self.rule(axis, from)[0], self.rule(axis, to)[1])
    }

    pub fn draw_grid(&self, canvas: &mut Canvas, axis: Direction) {
        self.scale(axis).ticks.iter().for_each(|&tick| canvas.line(&self.rule(axis, tick), Pen::line(RULE, 0.4)));
    }

    /// The line at zero, or else at the start of the axis.
    pub fn draw_base(&self, canvas: &mut Canvas) {
        canvas.line(&self.rule(Direction::Y, if self.y.covers(0.0) { 0.0 } else { f64::MIN }), Pen::line(MUTED, 0.6));
    }

    /// One label for each tick; every second or third is written if they would touch.
    pub fn write_ticks(&self, canvas: &mut Canvas, axis: Direction, labels: &[Label]) {
        let place = |(&tick, label): (&f64, &Label)| {
            let line = self.strip(axis, tick, tick);
            match self.runs_across(axis) {
                true => label.at([line.left, line.bottom], Anchor::Top, TICK_GAP + CORNER_GAP),
                false => label.at([line.left, line.top], Anchor::Right, TICK_GAP),
            }
        };
        let placed: Vec<Label> = self.scale(axis).ticks.iter().zip(labels).map(place).collect();
        let is_roomy = |&stride: &usize| {
            placed.iter().zip(placed.iter().skip(stride)).all(|(a, b)| !a.area().grown(1.6).overlaps(b.area()))
        };
        let stride = (1..placed.len()).find(is_roomy).unwrap_or(placed.len().max(1));
        placed.into_iter().step_by(stride).for_each(|label| canvas.write(label));
    }

    /// The widest first, so that a band within another shows.
    pub fn draw_bands(&self, canvas: &mut Canvas, bands: &[Band]) {
        let mut strips: Vec<(usize, Area)> =
            bands.iter().map(|band| self.strip(band.axis, band.from, band.to)).enumerate().collect();
        let extent = |area: Area| area.size()[0] * area.size()[1];
        strips.sort_by(|a, b| extent(b.1).total_cmp(&extent(a.1)));
        for &(position, strip) in &strips {
            canvas.rectangle(strip, Pen { fill: Some(BANDS[position % BANDS.len()]), ..Pen::line(RULE, 0.4) });
        }
    }

    pub fn name_band(&self, canvas: &mut Canvas, band: &Band, all: &[Band]) {
        let strip = self.strip(band.axis, band.from, band.to);
        let others = all.iter().map(|other| self.strip(other.axis, other.from, other.to));
        let inner: Vec<Area> = others.filter(|other| *other != strip && strip.holds(*other)).collect();
        let [x, y] = strip.centre();
        let flat = Label::new(&band.label).coloured(MUTED);
        let mut choices = Vec::new();
        if self.runs_across(band.axis) {
            let upright = Label::within(&band.label, strip.size()[1] - 2.0 * TICK_GAP).coloured(MUTED).turned(-90.0);
            for label in [flat, upright] {
                for x in [x, strip.left + label.area().size()[0] / 2.0 + 1.0] {
                    choices.push(label.at([x, strip.top], Anchor::Top, 3.0));
                    choices.push(label.at([x, strip.bottom], Anchor::Bottom, 3.0));
                }
            }
            // A number may overhang a thin band.
            let fits = |label: &Label| strip.grown(1.0).holds(label.area()) || label.width <= LINE;
            choices.retain(fits);
        } else {
            for y in [y.min(strip.top + HEIGHT), y.max(strip.bottom - HEIGHT)] {
                choices.push(flat.at([strip.right, y], Anchor::Right, 3.0));
                choices.push(flat.at([strip.left, y], Anchor::Left, 3.0));
            }
        }
        choices.retain(|label| !inner.iter().any(|other| other.overlaps(label.area())));
        canvas.write_one_of(choices);
    }

    pub fn draw_limit(&self, canvas: &mut Canvas, limit: &Limit) {
        if self.scale(limit.axis).covers(limit.value) {
            canvas.line(&self.rule(limit.axis, limit.value), Pen::line(LIMIT, 0.8).dashed());
            canvas.avoid(self.strip(limit.axis, limit.value, limit.value).grown(0.5));
        }
    }

    /// An upright line is named above the chart, a level one along its length.
    pub fn name_limit(&self, canvas: &mut Canvas, limit: &Limit) {
        if !self.scale(limit.axis).covers(limit.value) {
            return;
        }
        let line = self.strip(limit.axis, limit.value, limit.value);
        let label = Label::within(&limit.label, self.area.size()[0] - 6.0).coloured(LIMIT);
        let half = label.width / 2.0;
        let (leftmost, rightmost) = (self.area.left + half + 2.0, self.area.right - half - 2.0);
        let mut choices = Vec::new();
        for lines in [0.0, 1.0, 2.0] {
            if self.runs_across(limit.axis) {
                let places = [line.left, line.left + half, line.left - half].map(|x| x.max(leftmost).min(rightmost));
                choices.extend(places.map(|x| label.at([x, line.top], Anchor::Bottom, 2.0 + lines * LINE)));
            } else {
                for x in [rightmost, leftmost, line.centre()[0]] {
                    choices.extend([Anchor::Bottom, Anchor::Top].map(|side| label.at([x, line.top], side, 2.0)));
                }
            }
        }
        if let Some(area) = canvas.write_or_count(&label, choices) {
            canvas.veil(area);
        }
    }
}
