//! Shares a chart's room between its plot, ticks, titles and legend.

use heatsheet_plugin::figure::{Anchor, Chart, Direction, Mark, Point};
use heatsheet_plugin::text;

use super::axes::{Axes, TICK_GAP};
use super::canvas::Canvas;
use super::label::{HEIGHT, LINE, Label};
use super::legend::Legend;
use super::look::Look;
use super::marks::{self, Bar, Marks};
use super::paint::MUTED;
use super::rect;
use super::scale::Scale;

/// The height of one category of a sideways chart with one bar each: the least, and the most.
const ROW: [f64; 2] = [9.5, 16.0];
/// Below the plot of a sideways chart, for its ticks and title.
const SIDEWAYS_FOOT: f64 = 27.0;
/// The least distance between ticks, across and upwards.
const TICK_SPACING: Point = [42.0, 22.0];
const TALLEST_PLOT: f64 = 140.0;

pub(super) fn draw(chart: &Chart, [width, height]: Point, look: &Look<'_>) -> Canvas {
    let names = chart.series.iter().enumerate().filter(|_| chart.series.len() > 1);
    let legend =
        Legend::new(names.map(|(at, series)| (marks::sample(chart, at, look), series.name.to_string())), width - 4.0);
    let room = [width - 3.0, height - legend.size[1] - 3.0];
    let has_lines = chart.series.iter().any(|series| matches!(series.mark, Mark::Line | Mark::DashedLine));
    let mut canvas = Canvas::default();
    canvas.include(rect::between([0.0; 2], [room[0], 0.0]));
    if chart.categories.is_empty() || chart.sequence || has_lines {
        upright(&mut canvas, chart, room, look);
    } else {
        sideways(&mut canvas, chart, room, look);
    }
    legend.draw(&mut canvas);
    canvas
}

fn upright(canvas: &mut Canvas, chart: &Chart, [width, height]: Point, look: &Look<'_>) {
    let bars = marks::bars(chart);
    let categories = category_labels(chart, width - 30.0, height);
    let x_title = Label::within(look.title(&chart.x.label, &chart.x.unit), width).coloured(MUTED);
    let ticks_height = categories.iter().map(|label| label.area().height()).fold(HEIGHT, f64::max) + TICK_GAP;
    let has_upright_limit = chart.limits.iter().any(|limit| limit.axis == Direction::X);
    let top = if has_upright_limit || !bars.is_empty() { 2.0 * LINE + 2.0 } else { LINE + 5.0 };
    let below = ticks_height + if x_title.is_empty() { 0.0 } else { LINE + 2.0 };
    let plot_height = (height - top - below).min(TALLEST_PLOT.min(width * 0.55)).max(30.0);

    let y = scale(chart, &bars, Direction::Y, plot_height / TICK_SPACING[1]);
    let y_labels = tick_labels(&y, look);
    let left = widest(&y_labels) + TICK_GAP + 1.0;
    let (x, x_labels) = if categories.is_empty() {
        let x = scale(chart, &bars, Direction::X, (width - left) / TICK_SPACING[0]);
        let labels = tick_labels(&x, look);
        (x, labels)
    } else {
        (Scale::of_categories(categories.len()), categories)
    };
    let right =
        width - x_labels.last().filter(|_| chart.categories.is_empty()).map_or(0.0, |last| last.width / 2.0 + 1.0);
    let axes = Axes { area: rect::between([left, top], [right, top + plot_height]), x, y, sideways: false };

    let y_title = Label::within(look.title(&chart.y.label, &chart.y.unit), width).coloured(MUTED);
    canvas.write(y_title.at([0.5, HEIGHT / 2.0], Anchor::Left, 0.0));
    canvas.write(x_title.at([axes.area.center().x, axes.area.y1 + ticks_height], Anchor::Top, 5.0));
    plot(canvas, chart, &axes, &bars, [&x_labels, &y_labels], look);
}

/// Level if they fit or can be thinned out, else on end.
fn category_labels(chart: &Chart, width: f64, height: f64) -> Vec<Label> {
    let slot = width / chart.categories.len() as f64;
    let level: Vec<Label> = chart.categories.iter().map(Label::new).collect();
    if widest(&level) + 3.0 <= slot || (chart.sequence && slot < LINE) {
        return level;
    }
    chart.categories.iter().map(|name| Label::within(name, (height / 3.0).min(70.0)).turned(-90.0)).collect()
}

fn sideways(canvas: &mut Canvas, whole: &Chart, [width, height]: Point, look: &Look<'_>) {
    let lanes = marks::lanes(whole) as f64;
    let [least_row, most_row] = if lanes > 1.0 { [lanes * 8.0 + 4.0, lanes * 12.5] } else { ROW };
    let space = (height - SIDEWAYS_FOOT - LINE * whole.limits.len().min(2) as f64).max(least_row);
    let chart = &largest(whole, (space / least_row) as usize);
    let count = chart.categories.len();
    let bars = marks::bars(chart);

    let names: Vec<Label> = chart.categories.iter().map(|name| Label::within(name, width * 0.5)).collect();
    let left = widest(&names) + TICK_GAP + 1.0;
    let values: Vec<Label> = marks::bar_labels(&bars, look).into_iter().map(|(_, label)| label).collect();
    let y = scale(chart, &bars, Direction::Y, (width - left - widest(&values)) / TICK_SPACING[0]);
    let y_labels = tick_labels(&y, look);
    let right = width - (widest(&values) + 4.0).max(widest(&y_labels) / 2.0 + 1.0);
    // A few rows get their full height; many are packed nearly as tightly as they can be.
    let rows_height = (most_row * count as f64).min(1.1 * least_row * count as f64 + 50.0);
    let area = rect::between([left, 0.0], [right, space.min(rows_height + 4.0)]);
    let axes = Axes { area, x: Scale::of_categories(count), y, sideways: true };

    let mut title = look.title(&chart.y.label, &chart.y.unit);
    if count < whole.categories.len() {
        title += " · ";
        title += &look.translator.say(&text!("report.largest", shown = count, count = whole.categories.len()));
    }
    let title = Label::within(title, width).coloured(MUTED);
    let centre = area.center().x.min(width - title.width / 2.0);
    canvas.write(title.at([centre, area.y1 + TICK_GAP + HEIGHT], Anchor::Top, 5.0));
    plot(canvas, chart, &axes, &bars, [&names, &y_labels], look);
}

fn plot(canvas: &mut Canvas, chart: &Chart, axes: &Axes, bars: &[Bar], ticks: [&[Label]; 2], look: &Look<'_>) {
    axes.draw_bands(canvas, &chart.bands);
    axes.draw_grid(canvas, Direction::Y);
    if chart.categories.is_empty() && chart.bands.iter().all(|band| band.axis == Direction::Y) {
        axes.draw_grid(canvas, Direction::X);
    }
    axes.write_ticks(canvas, Direction::X, ticks[0]);
    axes.write_ticks(canvas, Direction::Y, ticks[1]);
    let marks = Marks::new(chart, axes, bars);
    canvas.clipped(&[rect::corners(axes.area.inflate(3.0, 3.0))], |canvas| marks.draw(canvas, look));
    axes.draw_base(canvas);
    for limit in &chart.limits {
        axes.draw_limit(canvas, limit);
    }
    marks.write_values(canvas, &marks::bar_labels(bars, look));
    for limit in &chart.limits {
        axes.name_limit(canvas, limit);
    }
    marks.name_points(canvas);
    for band in &chart.bands {
        axes.name_band(canvas, band, &chart.bands);
    }
}

/// Spans all that is drawn along an axis; bars start at zero.
fn scale(chart: &Chart, bars: &[Bar], direction: Direction, steps: f64) -> Scale {
    let (axis, at) = if direction == Direction::X { (&chart.x, 0) } else { (&chart.y, 1) };
    let half_slot = marks::slot(chart, bars) / 2.0;
    let points = chart.series.iter().filter(|series| series.mark != Mark::Bars).flat_map(|series| &series.points);
    let values = (points.map(|point| point[at]))
        .chain(bars.iter().flat_map(|bar| [[bar.x - half_slot, bar.x + half_slot], [0.0, bar.to]][at]))
        .chain(chart.limits.iter().filter(|limit| limit.axis == direction).map(|limit| limit.value))
        .chain(chart.bands.iter().filter(|band| band.axis == direction).flat_map(|band| [band.from, band.to]));
    Scale::fitting(axis, values, steps.min(10.0))
}

fn tick_labels(scale: &Scale, look: &Look<'_>) -> Vec<Label> {
    scale.ticks.iter().map(|&tick| Label::new(scale.word(tick, look.translator)).coloured(MUTED)).collect()
}

fn widest(labels: &[Label]) -> f64 {
    labels.iter().map(|label| label.width).fold(0.0, f64::max)
}

/// The chart as it is if it has at most `count` categories; else those with the longest bars, longest first.
fn largest(chart: &Chart, count: usize) -> Chart {
    let mut kept = chart.clone();
    if chart.categories.len() <= count {
        return kept;
    }
    let mut sizes = vec![0.0_f64; chart.categories.len()];
    for &[x, y] in chart.series.iter().filter(|series| series.mark != Mark::Ticks).flat_map(|series| &series.points) {
        if let Some(size) = sizes.get_mut(x as usize) {
            *size += y;
        }
    }
    let mut order: Vec<usize> = (0..sizes.len()).collect();
    order.sort_by(|&a, &b| sizes[b].abs().total_cmp(&sizes[a].abs()));
    order.truncate(count.max(1));
    kept.categories = order.iter().map(|&at| chart.categories[at].clone()).collect();
    for series in &mut kept.series {
        let mut labels = std::mem::take(&mut series.labels).into_iter();
        for [x, y] in std::mem::take(&mut series.points) {
            let label = labels.next().unwrap_or_default();
            if let Some(position) = order.iter().position(|&at| at == x as usize) {
                series.points.push([position as f64, y]);
                series.labels.push(label);
            }
        }
    }
    kept
}

#[cfg(test)]
mod tests {
    use heatsheet_plugin::figure::Axis;

    use super::*;

    #[test]
    fn a_shortened_chart_keeps_each_bar_with_its_name_and_limit() {
        let chart = Chart::of_bars(Axis::default(), [("a", 1.0), ("b", 3.0), ("c", 2.0)]);
        let short = largest(&chart.ticks("limit".into(), [9.0, 8.0, 7.0]), 2);
        assert_eq!(short.categories, ["b".into(), "c".into()]);
        assert_eq!(short.series[0].points, [[0.0, 3.0], [1.0, 2.0]]);
        assert_eq!(short.series[1].points, [[0.0, 8.0], [1.0, 7.0]]);
    }
}
