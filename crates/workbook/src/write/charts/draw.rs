//! A plot as a block of cells and a native chart of them.
//!
//! Names go into cells and the chart refers to those: given directly, a room named `=A!B1` would be a reference.

use heatsheet_plugin::figure::{Axis, Mark};
use rust_xlsxwriter::{
    Chart, ChartAxis, ChartAxisLabelPosition, ChartDataLabel, ChartDataLabelPosition, ChartFont, ChartFormat,
    ChartLegendPosition, ChartLine, ChartLineDashType, ChartMarker, ChartMarkerType, ChartRange, ChartSeries,
    ChartSolidFill, ChartType, Color,
};

use super::plot::{Plot, Role, Trace};
use crate::write::file::Written;
use crate::write::fit::one_line;
use crate::write::look::{GREY, RULE, rgb};
use crate::write::page::Page;

/// After the firm's own colour, and as in the report. Colour-blind readers can tell them apart.
const PALETTE: [u32; 9] =
    [0xE6_9F00, 0x56_B4E9, 0x00_9E73, 0xCC_79A7, 0x9A_A3AA, 0xD5_5E00, 0xD9_CF4A, 0x6B_4C9A, 0x7A_5C3E];
const LIMIT: u32 = 0xB0_2020;
const LONGEST_NAME: usize = 250;

/// A chart's cells: its title, its axes' names, its series' names, and then the numbers.
struct Block<'p, 'a> {
    page: &'p mut Page<'a>,
    top: u32,
    bottom: u32,
}

/// Returns the chart and the next free row.
pub fn chart(plot: &Plot<'_>, page: &mut Page<'_>, top: u32) -> Written<(Chart, u32)> {
    let look = page.look;
    page.heading(top, &one_line(&plot.title, LONGEST_NAME))?;
    let mut block = Block { page, top, bottom: top + 2 };
    let mut chart = if plot.categories.is_empty() { block.scatter(plot)? } else { block.by_category(plot)? };

    let font = |size: u8| ChartFont::new().set_size(size).set_color(GREY).unset_bold().clone();
    chart.title().set_name(&block.range(top, top, 0)).set_font(ChartFont::new().set_size(12).set_bold());
    chart.set_alt_text(one_line(&plot.title, LONGEST_NAME));
    for (column, axis) in [(0, &plot.chart.x), (1, &plot.chart.y)] {
        let drawn = if (column == 0) != plot.is_sideways() { chart.x_axis() } else { chart.y_axis() };
        let name = look.translator.heading(&axis.label.to_string(), &axis.unit);
        if !name.is_empty() {
            drawn.set_name(&block.name(top + 1, column, name.trim())?).set_name_font(&font(10));
        }
        let is_measured = column == 1 || plot.categories.is_empty();
        drawn.set_font(&font(9)).set_label_position(ChartAxisLabelPosition::Low).set_major_gridlines(is_measured);
        if is_measured {
            let from_zero = column == 1 && plot.traces.iter().any(Trace::is_bars);
            scale(drawn, axis, plot.extent(column.into(), axis), from_zero);
        } else if !plot.chart.sequence {
            drawn.set_label_interval(1);
        }
    }
    if plot.traces.len() > 1 {
        let unnamed: Vec<usize> =
            (0..plot.traces.len()).filter(|&at| plot.traces[at].role == Role::BandEdge { in_legend: false }).collect();
        chart.legend().set_position(ChartLegendPosition::Bottom).set_font(&font(9)).delete_entries(&unnamed);
    } else {
        chart.legend().set_hidden();
    }
    chart.chart_area().set_format(ChartLine::new().set_color(RULE));
    Ok((chart, block.bottom + 1))
}

impl Block<'_, '_> {
    fn by_category(&mut self, plot: &Plot<'_>) -> Written<Chart> {
        let (first, count) = (self.top + 3, plot.categories.len() as u32);
        let (sideways, is_bars) = (plot.is_sideways(), Trace::is_bars);
        // Bars on their side are drawn from the bottom up.
        let row_of = |position: u32| first + if sideways { count - 1 - position } else { position };
        for (position, category) in (0..).zip(&plot.categories) {
            self.name(row_of(position), 0, category)?;
        }
        let mut bars = Chart::new(match (sideways, plot.chart.stacked) {
            (true, true) => ChartType::BarStacked,
            (true, false) => ChartType::Bar,
            (false, true) => ChartType::ColumnStacked,
            (false, false) => ChartType::Column,
        });
        let mut lines = Chart::new(ChartType::Line);
        for (number, trace) in plot.traces.iter().enumerate() {
            let column = number as u16 + 1;
            for [x, y] in trace.points.iter().filter(|[x, _]| (x.round() as u32) < count) {
                self.number(row_of(x.round() as u32), column, *y)?;
            }
            let mut series = self.series(trace, number, column, count == 1)?;
            series.set_categories(&self.range(first, first + count - 1, 0));
            series.set_values(&self.range(first, first + count - 1, column));
            if is_bars(trace) {
                series.set_format(ChartSolidFill::new().set_color(self.colour(trace, number))).set_gap(60);
                if plot.chart.stacked {
                    series.set_overlap(100);
                }
                bars.push_series(&series);
            } else {
                // `push_series` would take the markers away.
                *lines.add_series() = series;
            }
        }
        if !plot.traces.iter().any(is_bars) {
            return Ok(lines);
        }
        if !plot.traces.iter().all(is_bars) {
            bars.combine(&lines);
        }
        Ok(bars)
    }

    fn scatter(&mut self, plot: &Plot<'_>) -> Written<Chart> {
        let mut chart = Chart::new(ChartType::ScatterStraightWithMarkers);
        let (first, mut column) = (self.top + 3, 0);
        for (number, trace) in plot.traces.iter().enumerate() {
            for (row, [x, y]) in (first..).zip(&trace.points) {
                self.number(row, column, *x)?;
                self.number(row, column + 1, *y)?;
            }
            let last = first + trace.points.len() as u32 - 1;
            let mut series = self.series(trace, number, column + 1, trace.points.len() == 1)?;
            series.set_categories(&self.range(first, last, column)).set_values(&self.range(first, last, column + 1));
            column += 2;
            if !trace.labels.is_empty() {
                let label = |text: &String| ChartDataLabel::new().set_value(&literal(text)).to_custom();
                series.set_data_label(ChartDataLabel::new().show_value().set_position(ChartDataLabelPosition::Above));
                series.set_custom_data_labels(&trace.labels.iter().map(label).collect::<Vec<_>>());
            }
            if trace.is_bars() {
                style(&mut series, self.colour(trace, number), None, Some(ChartMarkerType::Square));
            }
            chart.push_series(&series);
        }
        Ok(chart)
    }

    /// A named series; all but bars are styled. A line of one point shows only by its marker.
    fn series(&mut self, trace: &Trace, number: usize, column: u16, is_one_point: bool) -> Written<ChartSeries> {
        let mut series = ChartSeries::new();
        series.set_name(&self.name(self.top + 2, column, &trace.name)?);

        let (own, stroke) = (self.colour(trace, number), is_one_point.then_some(ChartMarkerType::LongDash));
        let (colour, line, marker) = match trace.role {
            Role::Data(Mark::Bars) => return Ok(series),
            Role::Data(Mark::Line) => (own, Some(ChartLineDashType::Solid), stroke),
            Role::Data(Mark::DashedLine) => (own, Some(ChartLineDashType::Dash), stroke),
            Role::Data(Mark::Points) => (own, None, Some(ChartMarkerType::Circle)),
            Role::Data(Mark::Ticks) => (LIMIT.into(), None, Some(ChartMarkerType::LongDash)),
            Role::Limit => (LIMIT.into(), Some(ChartLineDashType::Dash), stroke),
            Role::BandEdge { .. } => (GREY.into(), Some(ChartLineDashType::SquareDot), stroke),
        };
        style(&mut series, colour, line, marker);
        Ok(series)
    }

    fn colour(&self, trace: &Trace, number: usize) -> Color {
        match trace.colour.unwrap_or(number) % (PALETTE.len() + 1) {
            0 => rgb(self.page.look.accent),
            place => PALETTE[place - 1].into(),
        }
    }

    fn name(&mut self, row: u32, column: u16, text: &str) -> Written<ChartRange> {
        self.bottom = self.bottom.max(row);
        self.page.put(row, column, &one_line(text, LONGEST_NAME), &self.page.look.text)?;
        Ok(self.range(row, row, column))
    }

    fn number(&mut self, row: u32, column: u16, value: f64) -> Written {
        self.bottom = self.bottom.max(row);
        self.page.sheet.write_number_with_format(row, column, value, self.page.look.number(value, None))?;
        Ok(())
    }

    fn range(&self, first: u32, last: u32, column: u16) -> ChartRange {
        ChartRange::new_from_range(&self.page.sheet.name(), first, column, last, column)
    }
}

fn style(series: &mut ChartSeries, colour: Color, dashes: Option<ChartLineDashType>, shape: Option<ChartMarkerType>) {
    match dashes {
        Some(dashes) => series.set_format(ChartLine::new().set_color(colour).set_width(1.75).set_dash_type(dashes)),
        None => series.set_format(ChartFormat::new().set_no_line()),
    };
    let mut marker = ChartMarker::new();
    match shape {
        Some(shape) => {
            marker.set_type(shape).set_size(if matches!(shape, ChartMarkerType::LongDash) { 16 } else { 7 }).set_format(
                ChartFormat::new()
                    .set_border(ChartLine::new().set_color(colour))
                    .set_solid_fill(ChartSolidFill::new().set_color(colour)),
            )
        }
        None => marker.set_none(),
    };
    series.set_marker(&marker);
}

fn scale(drawn: &mut ChartAxis, axis: &Axis, [low, high]: [f64; 2], from_zero: bool) {
    drawn.set_major_gridlines_line(ChartLine::new().set_color(RULE));
    // Left to itself the axis takes the format of the first number, with its four figures.
    drawn.set_num_format(if high - low >= 100.0 && !axis.log { "#,##0" } else { "General" });
    let is_allowed = |limit: &f64| low < high && (!axis.log || *limit > 0.0);
    if axis.log {
        drawn.set_log_base(10);
    }
    // Bars that are cut off at the foot make a small difference look large.
    if let Some(min) = axis.min.filter(is_allowed).or((from_zero && low > 0.0 && !axis.log).then_some(0.0)) {
        drawn.set_min(min);
    }
    if let Some(max) = axis.max.filter(is_allowed) {
        drawn.set_max(max);
    }
}

/// A point's label. LibreOffice shows none that refers to a cell, so look-alikes stand in for the two characters
/// that would make it a reference.
fn literal(text: &str) -> String {
    let text = one_line(text, LONGEST_NAME).replace('!', "\u{1c3}");
    if text.starts_with('=') || text.is_empty() { format!("\u{200b}{text}") } else { text }
}
