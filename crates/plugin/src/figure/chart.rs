//! Bars, lines and points against two axes.

use serde::{Deserialize, Serialize};

use super::Point;
use crate::Text;
use crate::optional_fields::optional_fields;

optional_fields! {
    /// Series of values against two axes.
    pub struct Chart {
        /// With categories, only its label counts.
        pub x: Axis,
        /// The axis of the values.
        pub y: Axis,
        /// If there are any, x is a position in this list, and the host may lay the bars on their side.
        pub categories: Vec<Text>,
        /// The categories are a sequence, such as months, and always run from left to right.
        pub sequence: bool,
        /// Bars stand on each other instead of side by side.
        pub stacked: bool,
        /// Later ones are drawn over earlier ones.
        pub series: Vec<Series>,
        /// Lines across it.
        pub limits: Vec<Limit>,
        /// Strips behind the series.
        pub bands: Vec<Band>,
    }
}

optional_fields! {
    /// One axis of a chart. The host chooses its ticks.
    pub struct Axis {
        /// Without the unit.
        pub label: Text,
        /// In plain letters, as a column declares it.
        pub unit: String,
        /// Logarithmic, so it shows no value at or below zero.
        pub log: bool,
        /// Without, it follows from the values.
        pub min: Option<f64>,
        /// Without, it follows from the values.
        pub max: Option<f64>,
    }
}

/// How a series is drawn.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Mark {
    /// A bar from zero to each value.
    #[default]
    Bars,
    /// Joins the points in their order, so it may form a loop.
    Line,
    /// The same, for a reference or a variant.
    DashedLine,
    /// Dots that are not joined.
    Points,
    /// A short stroke across each category's bar, for a limit that differs between them.
    Ticks,
}

optional_fields! {
    /// Values that are drawn alike.
    pub struct Series {
        /// For the legend.
        pub name: Text,
        /// How they are drawn.
        pub mark: Mark,
        /// With categories, x is a category's position, from 0.
        pub points: Vec<Point>,
        /// Written beside the points, in their order.
        pub labels: Vec<Text>,
        /// Its place among the host's colours, from 0. Without, the colour follows from the order of the series.
        pub colour: Option<usize>,
    }
}

/// The axis on which a limit or band is measured.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Direction {
    /// The limit or band stands upright.
    X,
    /// The limit or band lies level.
    #[default]
    Y,
}

optional_fields! {
    /// A labelled line across the chart.
    pub struct Limit {
        /// The axis on which `value` is measured.
        pub axis: Direction,
        /// In that axis's unit.
        pub value: f64,
        /// Written at the line.
        pub label: Text,
    }
}

optional_fields! {
    /// A shaded, labelled strip across the chart.
    pub struct Band {
        /// The axis on which its ends are measured.
        pub axis: Direction,
        /// One end, in that axis's unit.
        pub from: f64,
        /// The other end.
        pub to: f64,
        /// Written in the strip.
        pub label: Text,
    }
}

impl Axis {
    /// A linear axis whose range follows from the values.
    pub fn new(label: Text, unit: &str) -> Self {
        Self { label, unit: unit.to_owned(), ..Self::default() }
    }

    /// An axis with the label and the unit of a column of `T`.
    pub fn of<T: crate::Table>(column: &str) -> Self {
        let unit = T::declare().column(column).map(|spec| spec.unit.clone()).unwrap_or_default();
        Self::new(Text::column(T::KEY, column), &unit)
    }

    /// Makes it logarithmic.
    #[must_use]
    pub fn log(self) -> Self {
        Self { log: true, ..self }
    }

    /// Fixes both ends, so that several charts can be compared.
    #[must_use]
    pub fn range(self, min: f64, max: f64) -> Self {
        Self { min: Some(min), max: Some(max), ..self }
    }
}

impl Chart {
    /// A chart of y against x.
    pub fn new(x: Axis, y: Axis) -> Self {
        Self { x, y, ..Self::default() }
    }

    /// A chart with a value, or several, for each category.
    pub fn by_category<T: Into<Text>>(categories: impl IntoIterator<Item = T>, y: Axis) -> Self {
        Self { categories: categories.into_iter().map(Into::into).collect(), y, ..Self::default() }
    }

    /// One bar for each `(category, value)`.
    pub fn of_bars<T: Into<Text>>(y: Axis, bars: impl IntoIterator<Item = (T, f64)>) -> Self {
        let (categories, values): (Vec<T>, Vec<f64>) = bars.into_iter().unzip();
        let name = y.label.clone();
        Self::by_category(categories, y).bars(name, values)
    }

    /// Stands the bars of a category on each other.
    #[must_use]
    pub fn stacked(self) -> Self {
        Self { stacked: true, ..self }
    }

    /// Says that the categories follow each other, as months do.
    #[must_use]
    pub fn sequence(self) -> Self {
        Self { sequence: true, ..self }
    }

    /// Adds a bar for each category; `None` leaves one out.
    #[must_use]
    pub fn bars<V: Into<Option<f64>>>(self, name: Text, values: impl IntoIterator<Item = V>) -> Self {
        self.series(name, Mark::Bars, by_position(values))
    }

    /// Adds a limit for each category; `None` leaves one out.
    #[must_use]
    pub fn ticks<V: Into<Option<f64>>>(self, name: Text, values: impl IntoIterator<Item = V>) -> Self {
        self.series(name, Mark::Ticks, by_position(values))
    }

    /// Adds a line through the points, in their order.
    #[must_use]
    pub fn line(self, name: Text, points: impl IntoIterator<Item = Point>) -> Self {
        self.series(name, Mark::Line, points)
    }

    /// Adds a line that reads as a reference or a variant.
    #[must_use]
    pub fn dashed_line(self, name: Text, points: impl IntoIterator<Item = Point>) -> Self {
        self.series(name, Mark::DashedLine, points)
    }

    /// Adds dots that are not joined.
    #[must_use]
    pub fn points(self, name: Text, points: impl IntoIterator<Item = Point>) -> Self {
        self.series(name, Mark::Points, points)
    }

    /// Adds dots, each with a text beside it.
    #[must_use]
    pub fn labelled_points(mut self, name: Text, points: impl IntoIterator<Item = (Point, Text)>) -> Self {
        let (points, labels) = points.into_iter().unzip();
        self.series.push(Series { name, mark: Mark::Points, points, labels, colour: None });
        self
    }

    /// Gives the series that was added last a fixed place among the host's colours, so that it keeps its colour in a
    /// job that lacks some of the others. Number all that the chart can have, from 0.
    #[must_use]
    pub fn in_colour(mut self, place: usize) -> Self {
        if let Some(series) = self.series.last_mut() {
            series.colour = Some(place);
        }
        self
    }

    /// Adds a labelled line across the chart, at this value of the axis.
    #[must_use]
    pub fn limit(mut self, axis: Direction, value: f64, label: Text) -> Self {
        self.limits.push(Limit { axis, value, label });
        self
    }

    /// Adds a shaded strip across the chart, between two values of the axis.
    #[must_use]
    pub fn band(mut self, axis: Direction, from: f64, to: f64, label: Text) -> Self {
        self.bands.push(Band { axis, from, to, label });
        self
    }

    fn series(mut self, name: Text, mark: Mark, points: impl IntoIterator<Item = Point>) -> Self {
        self.series.push(Series { name, mark, points: points.into_iter().collect(), ..Series::default() });
        self
    }

    pub(super) fn texts_mut(&mut self) -> Vec<&mut Text> {
        let mut texts = vec![&mut self.x.label, &mut self.y.label];
        texts.extend(&mut self.categories);
        texts.extend(self.series.iter_mut().flat_map(|series| series.labels.iter_mut().chain([&mut series.name])));
        texts.extend(self.limits.iter_mut().map(|limit| &mut limit.label));
        texts.extend(self.bands.iter_mut().map(|band| &mut band.label));
        texts
    }

    pub(super) fn numbers(&self) -> impl Iterator<Item = f64> {
        (self.series.iter().flat_map(|series| series.points.as_flattened()).copied())
            .chain(self.limits.iter().map(|limit| limit.value))
            .chain(self.bands.iter().flat_map(|band| [band.from, band.to]))
            .chain([self.x.min, self.x.max, self.y.min, self.y.max].into_iter().flatten())
    }
}

fn by_position<V: Into<Option<f64>>>(values: impl IntoIterator<Item = V>) -> impl Iterator<Item = Point> {
    values.into_iter().enumerate().filter_map(|(position, value)| Some([position as f64, value.into()?]))
}
