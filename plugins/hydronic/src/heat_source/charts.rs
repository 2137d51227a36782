//! The options' costs as charts, and each heat pump against the need.

use heatsheet_plugin::prelude::*;

use super::results::{BinResult, YearResult};
use super::sizing::{self, Sample};
use super::study::Study;

/// A point for each degree draws the curves well enough.
const SAMPLES_A_POINT: usize = 10;
/// Room for the line at the design temperature, which would otherwise lie on the axis, K.
const MARGIN: f64 = 2.0;

pub fn draw(studies: &[Study<'_>], out: &mut Output) {
    out.figure(yearly(studies).in_summary());
    if let Some(figure) = total_cost(studies) {
        out.figure(figure);
    }
    for study in studies.iter().filter(|study| study.is_heat_pump()) {
        out.figure(bivalence(study));
    }
}

/// The energy bought stands in if any option has no cost.
fn yearly(studies: &[Study<'_>]) -> Figure {
    let titles = studies.iter().map(|study| study.option.title());
    let costs: Option<Vec<f64>> = studies.iter().map(|study| study.year.annual_cost).collect();
    if let Some(costs) = costs {
        let chart = Chart::of_bars(YearResult::ANNUAL_COST.axis(), titles.zip(costs.into_iter().map(as_estimate)));
        return Figure::new("annual_cost", text!("heat-source.cost-chart"), chart);
    }
    let mut chart = Chart::by_category(titles, Axis::new(text!("heat-source.bought"), "kWh"))
        .stacked()
        .bars(YearResult::ELECTRICITY.label(), studies.iter().map(|study| study.year.electricity));
    if studies.iter().any(|study| study.year.fuel > 0.0) {
        chart = chart.bars(YearResult::FUEL.label(), studies.iter().map(|study| study.year.fuel));
    }
    Figure::new("annual_cost", text!("heat-source.energy-chart"), chart)
}

/// To three figures, as the report prints the same cost beside the chart.
fn as_estimate(cost: f64) -> f64 {
    format!("{cost:.2e}").parse().unwrap_or(cost)
}

/// Lines that begin far above 0 would make small differences look large.
fn from_zero(mut axis: Axis) -> Axis {
    axis.min = Some(0.0);
    axis
}

/// None if no option has a total cost.
fn total_cost(studies: &[Study<'_>]) -> Option<Figure> {
    let mut chart = Chart::new(Axis::new(YearResult::YEARS.label(), ""), from_zero(YearResult::TOTAL_COST.axis()));
    for Study { option, year, .. } in studies {
        if let Some((investment, total)) = year.investment.zip(year.total_cost) {
            chart = chart.line(option.title(), [[0.0, investment], [year.years, total]]);
        }
    }
    (!chart.series.is_empty()).then(|| Figure::new("total_cost", text!("heat-source.total-chart"), chart))
}

/// Of a heat pump.
fn bivalence(study: &Study<'_>) -> Figure {
    let (building, samples) = (study.duty.building, sizing::sweep(&study.duty, &study.plant));
    let shown = thinned(&samples);
    let outdoors = BinResult::OUTDOOR_TEMP.axis().range(building.outdoor_temp - MARGIN, building.indoor_temp);
    let mut chart = Chart::new(outdoors, from_zero(Axis::new(text!("heat-source.output"), "W")))
        .line(text!("heat-source.need"), shown.iter().map(|sample| [sample.outdoor, sample.need]))
        .line(text!("heat-source.capacity"), shown.iter().map(|sample| [sample.outdoor, sample.capacity]))
        .limit(Direction::X, building.outdoor_temp, text!("heat-source.design-day"));
    if let Some(temp) = study.size.bivalence_temp {
        let point = ([temp, study.duty.need(temp)], Text::rounded(temp, "degC", 1));
        chart = chart.labelled_points(text!("heat-source.bivalence-point"), [point]);
    }
    let title = text!("heat-source.bivalence-chart", option = study.option.title());
    Figure::new("bivalence", title, chart).about(&study.option.id)
}

/// Keeps both ends, and both sides of a step where the heat pump stops.
fn thinned(samples: &[Sample]) -> Vec<&Sample> {
    let mut kept = Vec::new();
    for (at, sample) in samples.iter().enumerate() {
        let around = &samples[at.saturating_sub(1)..samples.len().min(at + 2)];
        let is_at_step = around.iter().any(|other| (other.capacity > 0.0) != (sample.capacity > 0.0));
        if at % SAMPLES_A_POINT == 0 || at + 1 == samples.len() || is_at_step {
            kept.push(sample);
        }
    }
    kept
}
