//! A chart's bars, lines and points, with their labels.

use std::collections::BTreeMap;

use heatsheet_plugin::figure::{Anchor, Chart, Mark, Point, Series};
use kurbo::Rect;

use super::axes::Axes;
use super::canvas::Canvas;
use super::label::Label;
use super::legend::Sample;
use super::look::Look;
use super::paint::{LIMIT, PAPER, Pen, series_colour};
use super::rect;
use super::scale::decimals_for;

/// The share of a category's slot that its bars fill.
const FILLED: f64 = 0.72;
/// In points: a chart with one bar should not be a slab.
const THICKEST_BAR: f64 = 34.0;
/// Between the values of upright bars: wider than the space that groups their digits.
const VALUE_GAP: f64 = 6.0;

pub(super) struct Bar {
    series: usize,
    /// Its place among the bars that stand side by side.
    lane: usize,
    pub x: f64,
    from: f64,
    pub to: f64,
}

pub(super) fn lanes(chart: &Chart) -> usize {
    if chart.stacked { 1 } else { chart.series.iter().filter(|series| series.mark == Mark::Bars).count().max(1) }
}

/// Stacked bars grow away from zero on both sides.
pub(super) fn bars(chart: &Chart) -> Vec<Bar> {
    let mut heights: BTreeMap<(u64, bool), f64> = BTreeMap::new();
    let mut bars = Vec::new();
    let of_bars = chart.series.iter().enumerate().filter(|(_, series)| series.mark == Mark::Bars);
    for (position, (series, Series { points, .. })) in of_bars.enumerate() {
        for &[x, value] in points {
            let height = heights.entry((x.to_bits(), value < 0.0)).or_default();
            let (lane, from) = if chart.stacked { (0, *height) } else { (position, 0.0) };
            *height += value;
            bars.push(Bar { series, lane, x, from, to: from + value });
        }
    }
    bars
}

/// Each bar's value, or each stack's sum, with the bar that it is written beyond.
pub(super) fn bar_labels<'a>(bars: &'a [Bar], look: &Look<'_>) -> Vec<(&'a Bar, Label)> {
    let mut stacks: BTreeMap<(u64, usize), (&Bar, f64)> = BTreeMap::new();
    for bar in bars {
        let (outermost, sum) = stacks.entry((bar.x.to_bits(), bar.lane)).or_insert((bar, 0.0));
        *sum += bar.to - bar.from;
        if bar.to > outermost.to {
            *outermost = bar;
        }
    }
    let decimals = decimals_for(&stacks.values().map(|(_, sum)| *sum).collect::<Vec<_>>());
    stacks.into_values().map(|(bar, sum)| (bar, Label::new(look.translator.number(sum, decimals)))).collect()
}

/// The least distance between two bars along x.
pub(super) fn slot(chart: &Chart, bars: &[Bar]) -> f64 {
    let mut places: Vec<f64> = bars.iter().map(|bar| bar.x).collect();
    places.sort_by(f64::total_cmp);
    let gaps = places.windows(2).map(|pair| pair[1] - pair[0]).filter(|&gap| gap > 0.0);
    gaps.reduce(f64::min).filter(|_| chart.categories.is_empty()).unwrap_or(1.0)
}

pub(super) fn sample(chart: &Chart, series: usize, look: &Look<'_>) -> Sample {
    let earlier = chart.series[..series].iter().filter(|earlier| earlier.mark != Mark::Ticks).count();
    let shared = look.palette.iter().position(|name| *name == chart.series[series].name);
    let colour = series_colour(chart.series[series].colour.or(shared).unwrap_or(earlier), look.accent);
    match chart.series[series].mark {
        Mark::Bars => Sample::Area(Pen::filled(colour)),
        Mark::Line => Sample::Line(Pen::line(colour, 1.4)),
        Mark::DashedLine => Sample::Line(Pen::line(colour, 1.1).dashed()),
        Mark::Points => Sample::Dot(Pen { fill: Some(colour), ..Pen::line(PAPER, 0.5) }),
        Mark::Ticks if series == earlier => Sample::Line(Pen::line(LIMIT, 1.5)),
        Mark::Ticks => {
            Sample::Line(Pen::line(series_colour(chart.series[series].colour.unwrap_or(series), look.accent), 1.5))
        }
    }
}

pub(super) struct Marks<'a> {
    chart: &'a Chart,
    axes: &'a Axes,
    bars: &'a [Bar],
    /// Along x, for all the bars of one category.
    breadth: f64,
    lanes: f64,
}

impl<'a> Marks<'a> {
    pub fn new(chart: &'a Chart, axes: &'a Axes, bars: &'a [Bar]) -> Self {
        let (slot, lanes) = (slot(chart, bars), lanes(chart) as f64);
        let start = axes.x.limited(0.0);
        let span = rect::between(axes.point([start, 0.0]), axes.point([start + slot, 0.0]));
        let breadth = slot * FILLED.min(THICKEST_BAR * lanes / (span.width() + span.height()));
        Self { chart, axes, bars, breadth, lanes }
    }

    fn area(&self, bar: &Bar) -> Rect {
        let side = |lane: usize| bar.x + self.breadth * (lane as f64 / self.lanes - 0.5);
        let corner = |lane, value| self.axes.point([side(lane), self.axes.y.limited(value)]);
        rect::between(corner(bar.lane, bar.from), corner(bar.lane + 1, bar.to))
    }

    /// Bars first, so that they hide no line.
    pub fn draw(&self, canvas: &mut Canvas, look: &Look<'_>) {
        let mut order: Vec<usize> = (0..self.chart.series.len()).collect();
        order.sort_by_key(|&at| self.chart.series[at].mark != Mark::Bars);
        for at in order {
            let series = &self.chart.series[at];
            let points: Vec<Point> = series.points.iter().map(|&point| self.axes.point(point)).collect();
            match sample(self.chart, at, look) {
                Sample::Area(pen) => {
                    let areas: Vec<Rect> =
                        self.bars.iter().filter(|bar| bar.series == at).map(|bar| self.area(bar)).collect();
                    canvas.rectangles(&areas, pen);
                    for area in areas {
                        canvas.avoid(area);
                    }
                }
                Sample::Line(pen) if series.mark == Mark::Ticks => {
                    for &[x, y] in &series.points {
                        let ends = [-0.62, 0.62].map(|side| self.axes.point([x + side * self.breadth, y]));
                        canvas.line(&ends, Pen::line(PAPER, 3.0));
                        canvas.line(&ends, pen);
                        canvas.avoid(rect::between(ends[0], ends[1]).inflate(1.5, 1.5));
                    }
                }
                Sample::Line(pen) => {
                    canvas.line(&points, pen);
                    avoid_line(canvas, &points);
                }
                Sample::Dot(pen) | Sample::Ring(pen) => {
                    for point in points {
                        canvas.dot(point, 2.8, pen);
                        canvas.avoid(rect::about(point, 2.8));
                    }
                }
            }
        }
    }

    /// Upright bars get their values only if all of them fit.
    pub fn write_values(&self, canvas: &mut Canvas, labels: &[(&Bar, Label)]) {
        if !self.axes.sideways && !labels.iter().all(|(bar, label)| label.width <= self.room_above(bar)) {
            return;
        }
        for (bar, label) in labels {
            let area = self.area(bar);
            let (x, y) = area.center().into();
            let (end, side) =
                if self.axes.sideways { ([area.x1, y], Anchor::Left) } else { ([x, area.y0], Anchor::Bottom) };
            // The later places lie beyond a limit that the first would cover.
            let gaps = (0..12).map(|step| 2.5 + f64::from(step) * 3.0);
            let places = gaps.map(|gap| label.at(end, side, gap));
            let margin = label.width + 3.0;
            let reach = self.axes.area.inflate(margin, margin);
            if let Some(written) = canvas.write_one_of(places.filter(|place| reach.contains_rect(place.area()))) {
                canvas.veil(written);
            }
        }
    }

    /// The width that the value of an upright bar may take.
    fn room_above(&self, bar: &Bar) -> f64 {
        let width = self.area(bar).width();
        if self.lanes > 1.0 { width } else { width / FILLED - VALUE_GAP }
    }

    pub fn name_points(&self, canvas: &mut Canvas) {
        for series in &self.chart.series {
            let on_chart = |(point, _): &(&Point, _)| self.axes.x.covers(point[0]) && self.axes.y.covers(point[1]);
            for (&point, text) in series.points.iter().zip(&series.labels).filter(on_chart) {
                let label = Label::within(text, self.axes.area.width() / 2.0);
                canvas.write_beside(self.axes.point(point), &label, Some(self.axes.area.inflate(-1.0, -1.0)));
            }
        }
    }
}

/// Marks a line as a chain of small obstacles.
fn avoid_line(canvas: &mut Canvas, points: &[Point]) {
    const STEP: f64 = 4.0;
    const MOST_STEPS: f64 = 200.0;
    let Some(mut last) = points.first().copied() else { return };
    for &[x, y] in points {
        let steps = ((x - last[0]).hypot(y - last[1]) / STEP).floor().min(MOST_STEPS);
        for share in (1..=steps as usize).map(|step| step as f64 / steps) {
            let point = [last[0] + (x - last[0]) * share, last[1] + (y - last[1]) * share];
            canvas.avoid(rect::about(point, 1.0));
        }
        if steps >= 1.0 {
            last = [x, y];
        }
    }
}

#[cfg(test)]
mod tests {
    use heatsheet_engine::{Translator, Words};

    use super::*;

    #[test]
    fn a_series_with_a_fixed_colour_keeps_it_whatever_stands_before_it() {
        let translator = Translator::english(&Words::new(&[]).unwrap());
        let look = Look { translator: &translator, accent: [0; 3], palette: &[] };
        let fill_of_last = |chart: Chart| match sample(&chart, chart.series.len() - 1, &look) {
            Sample::Area(pen) => pen.fill,
            _ => None,
        };
        let walls = Chart::default().bars("walls".into(), [1.0]);
        for before in [Chart::default(), walls.clone(), walls.bars("floors".into(), [1.0])] {
            let chart = before.bars("ventilation".into(), [1.0]).in_colour(3);
            assert_eq!(fill_of_last(chart), Some(series_colour(3, look.accent)));
        }
    }
}
