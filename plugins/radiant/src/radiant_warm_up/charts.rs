use heatsheet_plugin::prelude::*;

use super::results::{HallResult, Moment};
use super::tables::Hall;

pub fn temperatures(hall: &Hall, moments: &[Moment]) -> Figure {
    let line = |chart: Chart, column, temp: fn(&Moment) -> f64| {
        chart.line(Text::column(Moment::KEY, column), moments.iter().map(|moment| [moment.time, temp(moment)]))
    };
    let chart = Chart::new(Axis::of::<Moment>("time"), Axis::new(text!("radiant-warm-up.temperature"), "degC"));
    let chart = line(chart, "emitter_temp", |moment| moment.emitter_temp);
    let chart = line(chart, "air_temp", |moment| moment.air_temp);
    let chart = line(chart, "surface_temp", |moment| moment.surface_temp);
    Figure::new("hall-temperatures", text!("radiant-warm-up.temp-chart", id = &hall.id), chart).about(&hall.id)
}

pub fn power(hall: &Hall, result: &HallResult, moments: &[Moment]) -> Figure {
    let label = Text::column(Moment::KEY, "power");
    let mut chart = Chart::new(Axis::of::<Moment>("time"), Axis::new(label.clone(), "kW"))
        .line(label, moments.iter().map(|moment| [moment.time, moment.power / 1000.0]))
        .limit(Direction::Y, result.steady_power / 1000.0, Text::column(HallResult::KEY, "steady_power"));
    if let Some(installed) = hall.installed_power {
        chart = chart.limit(Direction::Y, installed / 1000.0, Text::column(Hall::KEY, "installed_power"));
    }
    Figure::new("hall-power", text!("radiant-warm-up.power-chart", id = &hall.id), chart).about(&hall.id)
}
