//! A chart reduced to what a spreadsheet can draw: series alone, and not too many.

use heatsheet_plugin::figure::{Axis, Chart, Direction, Mark, Point, Series};
use heatsheet_plugin::{Text, text};

use crate::write::look::Look;

const MOST_CATEGORIES: usize = 60;
const MOST_SIDEWAYS: usize = 16;
const MOST_SERIES: usize = 24;
const MOST_POINTS: usize = 1000;
/// All bands look alike, so a longer legend would say nothing.
const MOST_NAMED_BANDS: usize = 2;

pub struct Plot<'a> {
    pub title: String,
    pub chart: &'a Chart,
    /// If there are any, each x is a position among them.
    pub categories: Vec<String>,
    pub traces: Vec<Trace>,
}

pub struct Trace {
    pub name: String,
    pub role: Role,
    pub points: Vec<Point>,
    pub labels: Vec<String>,
    /// Its place among the colours, if the method has fixed one.
    pub colour: Option<usize>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Data(Mark),
    Limit,
    /// A band is drawn as its two edges; the legend names at most one of them.
    BandEdge {
        in_legend: bool,
    },
}

pub fn has_points(chart: &Chart) -> bool {
    chart.series.iter().flat_map(|series| &series.points).any(|point| is_drawn(chart, point))
}

/// Excel greets a zero on a logarithmic axis with an alert.
fn is_drawn(chart: &Chart, [x, y]: &Point) -> bool {
    let has_category = chart.categories.is_empty() || (0.0..chart.categories.len() as f64).contains(&x.round());
    has_category && (!chart.x.log || *x > 0.0) && (!chart.y.log || *y > 0.0)
}

impl<'a> Plot<'a> {
    pub fn new(title: &str, chart: &'a Chart, look: &Look<'_>) -> Self {
        let traces =
            chart.series.iter().map(|series| Trace::of(series, chart)).filter(|trace| !trace.points.is_empty());
        let categories = chart.categories.iter().map(Text::to_string).collect();
        let mut plot = Self { title: title.to_owned(), chart, categories, traces: traces.collect() };
        // This is the order of the legend.
        plot.traces.sort_by_key(|trace| !trace.is_bars());
        plot.shorten(look);
        for limit in &chart.limits {
            plot.add_line(limit.axis, limit.value, &limit.label, Role::Limit);
        }
        for band in &chart.bands {
            plot.add_line(
                band.axis,
                band.from,
                &band.label,
                Role::BandEdge { in_legend: chart.bands.len() <= MOST_NAMED_BANDS },
            );
            plot.add_line(band.axis, band.to, &band.label, Role::BandEdge { in_legend: false });
        }
        plot
    }

    /// Names are easier to read beside bars than beneath them, but no line can be laid over such bars.
    pub fn is_sideways(&self) -> bool {
        !self.chart.sequence
            && (1..=MOST_SIDEWAYS).contains(&self.categories.len())
            && self.traces.iter().all(Trace::is_bars)
    }

    /// The title says what was left out.
    fn shorten(&mut self, look: &Look<'_>) {
        // A sequence, such as the hours of a week, stays readable when it is long.
        let shown = if self.chart.sequence { MOST_POINTS } else { MOST_CATEGORIES };
        let count = self.categories.len();
        if count > shown {
            self.title =
                look.say(text!("write.chart.first-categories", title = &self.title, shown = shown, count = count));
            self.categories.truncate(shown);
        }
        let count = self.traces.len();
        if count > MOST_SERIES {
            self.title =
                look.say(text!("write.chart.first-series", title = &self.title, shown = MOST_SERIES, count = count));
            self.traces.truncate(MOST_SERIES);
        }
        if self.categories.is_empty() && self.traces.iter().any(|trace| trace.points.len() > MOST_POINTS) {
            self.title = look.say(text!("write.chart.thinned", title = &self.title));
            for trace in self.traces.iter_mut().filter(|trace| trace.points.len() > MOST_POINTS) {
                trace.thin();
            }
        }
    }

    fn add_line(&mut self, direction: Direction, value: f64, label: &Text, role: Role) {
        let mut points: Vec<Point> = match (direction, self.categories.len()) {
            (Direction::Y, 0) => self.extent(0, &self.chart.x).map(|x| [x, value]).into(),
            (Direction::X, 0) => self.extent(1, &self.chart.y).map(|y| [value, y]).into(),
            (Direction::Y, count) => (0..count).map(|position| [position as f64, value]).collect(),
            // A spreadsheet has no place between categories for an upright line.
            (Direction::X, _) => Vec::new(),
        };
        points.retain(|point| is_drawn(self.chart, point));
        if !points.is_empty() {
            self.traces.push(Trace { name: label.to_string(), role, points, labels: Vec::new(), colour: None });
        }
    }

    /// The span of the x (0) or y (1) values.
    pub fn extent(&self, coordinate: usize, axis: &Axis) -> [f64; 2] {
        let values = || self.traces.iter().flat_map(|trace| &trace.points).map(|point| point[coordinate]);
        [axis.min.or(values().reduce(f64::min)), axis.max.or(values().reduce(f64::max))].map(Option::unwrap_or_default)
    }
}

impl Trace {
    fn of(series: &Series, chart: &Chart) -> Self {
        let drawn = || series.points.iter().enumerate().filter(|(_, point)| is_drawn(chart, point));
        Self {
            name: series.name.to_string(),
            role: Role::Data(series.mark),
            points: drawn().map(|(_, point)| *point).collect(),
            labels: drawn().filter_map(|(at, _)| series.labels.get(at)).map(Text::to_string).collect(),
            colour: series.colour,
        }
    }

    pub fn is_bars(&self) -> bool {
        self.role == Role::Data(Mark::Bars)
    }

    /// Keeps the lowest and the highest point of each stretch, so that no peak is lost.
    fn thin(&mut self) {
        self.points = self.points.chunks(self.points.len().div_ceil(MOST_POINTS / 2)).flat_map(extremes).collect();
        self.labels.clear();
    }
}

/// The lowest and the highest point, in their order.
fn extremes(stretch: &[Point]) -> [Point; 2] {
    let by_height = |a: &usize, b: &usize| stretch[*a][1].total_cmp(&stretch[*b][1]);
    let mut ends = [(0..stretch.len()).min_by(by_height), (0..stretch.len()).max_by(by_height)];
    ends.sort_unstable();
    ends.map(|at| stretch[at.unwrap_or(0)])
}

#[cfg(test)]
#[test]
fn thinning_keeps_a_spike() {
    let points = (0..50_000).map(|x| [f64::from(x), if x == 31_337 { 9.0 } else { 1.0 }]).collect();
    let mut trace = Trace { name: String::new(), role: Role::Limit, points, labels: Vec::new(), colour: None };
    trace.thin();
    assert!(trace.points.len() <= MOST_POINTS && trace.points.contains(&[31_337.0, 9.0]));
}
