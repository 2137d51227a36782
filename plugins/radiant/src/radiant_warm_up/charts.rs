use heatsheet_plugin::prelude::*;

use super::results::{HallResult, Moment};
use super::tables::Hall;

pub fn temperatures(hall: &Hall, moments: &[Moment]) -> Figure {
    let over_time = |temp: fn(&Moment) -> f64| moments.iter().map(move |moment| [moment.time, temp(moment)]);
    let chart = Chart::new(Moment::TIME.axis(), Axis::new(text!("radiant-warm-up.temperature"), "degC"))
        .line(Moment::EMITTER_TEMP.label(), over_time(|moment| moment.emitter_temp))
        .line(Moment::AIR_TEMP.label(), over_time(|moment| moment.air_temp))
        .line(Moment::SURFACE_TEMP.label(), over_time(|moment| moment.surface_temp));
    Figure::new("hall-temperatures", text!("radiant-warm-up.temp-chart", id = &hall.id), chart).about(&hall.id)
}

pub fn power(hall: &Hall, result: &HallResult, moments: &[Moment]) -> Figure {
    let label = Moment::POWER.label();
    let mut chart = Chart::new(Moment::TIME.axis(), Axis::new(label.clone(), "kW"))
        .line(label, moments.iter().map(|moment| [moment.time, moment.power / 1000.0]))
        .limit(Direction::Y, result.steady_power / 1000.0, HallResult::STEADY_POWER.label());
    if let Some(installed) = hall.installed_power {
        chart = chart.limit(Direction::Y, installed / 1000.0, Hall::INSTALLED_POWER.label());
    }
    Figure::new("hall-power", text!("radiant-warm-up.power-chart", id = &hall.id), chart).about(&hall.id)
}
