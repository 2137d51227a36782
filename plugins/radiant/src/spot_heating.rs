//! Luminous heaters over a lone workplace in a cold hall, after Kotrbatý (2007).

mod demand;
mod tables;
#[cfg(test)]
mod tests;

use heatsheet_physics::interpolate::evenly_spaced;
use heatsheet_plugin::prelude::*;

use crate::scene::watts;
use demand::{Demand, FARTHEST, FASTEST_AIR, STILL_AIR};
use tables::{HeaterSize, Workplace, WorkplaceResult};

const USUAL_SIZES: [f64; 7] = [7e3, 11e3, 15e3, 18e3, 25e3, 36e3, 43e3];
/// So that heat comes from two sides.
const FEWEST_HEATERS: u32 = 2;
const MOST_HEATERS: usize = 1_000_000;
/// W; keeps rounding from asking for the next size.
const SLACK: f64 = 1e-6;

pub struct SpotHeating;

impl Method for SpotHeating {
    fn spec() -> Spec {
        Spec::new("spot-heating").trigger::<Workplace>().input::<HeaterSize>().result::<WorkplaceResult>()
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        let mut sizes: Vec<f64> = input.rows::<HeaterSize>()?.iter().map(|size| size.power).collect();
        if sizes.is_empty() {
            sizes.extend(USUAL_SIZES);
            let listed = Text::list(USUAL_SIZES.map(|size| Text::rounded(size / 1000.0, "kW", 0)));
            out.remark(text!("spot-heating.usual-sizes", sizes = listed));
        }
        let installed = out.each(&input.rows::<Workplace>()?, |place, out| {
            let demand = Demand::of(place, out);
            let result = design(place, &demand, &sizes, out)?;
            warn(place, &demand, &result, out);
            out.row(&result);
            out.figure(chart(place, &demand, &result));
            Ok(result.installed_power)
        });
        let label = text!("spot-heating.headline");
        out.headline(Headline::new("spot_heating_power", label, installed.iter().sum(), "W").decimals(0));
        Ok(())
    }
}

fn design(
    place: &Row<Workplace>,
    demand: &Demand,
    sizes: &[f64],
    out: &mut Output,
) -> Result<WorkplaceResult, Problem> {
    let required_power = demand.power(place.air_speed);
    let largest = sizes.iter().copied().fold(0.0, f64::max);
    let enough = (required_power / largest - 1e-9).ceil();
    place.limit_work(Workplace::LENGTH, text!("spot-heating.heaters"), enough, MOST_HEATERS)?;
    let enough = enough as u32;
    let (count, power_per_heater, heater_size) = if required_power > 0.0 {
        let source = Source::Derived(text!("spot-heating.fewest"));
        let count = out.assume(place.at(Workplace::COUNT), place.count, enough.max(FEWEST_HEATERS), source);
        let share = required_power / f64::from(count);
        (count, share, sizes.iter().copied().filter(|&size| size >= share - SLACK).fold(largest, f64::min))
    } else {
        (0, 0.0, 0.0)
    };
    let installed_power = f64::from(count) * heater_size;
    let intensity = demand.intensity(place.air_speed);
    Ok(WorkplaceResult {
        id: place.id.clone(),
        irradiated_area: demand.area,
        draught_correction: demand::draught_correction(place.air_speed),
        distance_factor: demand.distance_factor,
        intensity,
        required_power,
        rule_of_thumb_power: demand.rule_of_thumb(place.air_speed),
        count,
        power_per_heater,
        heater_size,
        installed_power,
        timer_setting: place.outdoor_temp.map(timer_setting),
        capacity_ok: Check::that(installed_power >= required_power - SLACK)
            .against(installed_power, required_power, "W", 0)
            .or_cure(|| text!("spot-heating.more-heaters", count = enough)),
        intensity_ok: Check::that(intensity <= place.irradiance_limit)
            .against(intensity, place.irradiance_limit, "W/m2", 0)
            .or_cure(|| {
                let target = place.target_temp - demand::warming(intensity - place.irradiance_limit);
                text!("spot-heating.lower-target", target = Text::rounded((target * 10.0).floor() / 10.0, "degC", 1))
            }),
    })
}

fn timer_setting(outdoor_temp: f64) -> f64 {
    match outdoor_temp {
        3.0.. => 0.5,
        -5.0.. => 0.75,
        _ => 1.0,
    }
}

fn warn(place: &Row<Workplace>, demand: &Demand, result: &WorkplaceResult, out: &mut Output) {
    if place.air_speed > STILL_AIR && result.required_power > 0.0 {
        let saving = watts(result.required_power - demand.power(STILL_AIR));
        out.warn(place.at(Workplace::AIR_SPEED), text!("spot-heating.draught", saving = saving));
    }
    for (column, value, limit, unit) in [
        (Workplace::AIR_SPEED, place.air_speed, FASTEST_AIR, "m/s"),
        (Workplace::DISTANCE, place.distance, FARTHEST, "m"),
    ] {
        if value > limit {
            out.warn(place.at(column), text!("spot-heating.beyond-source", limit = Text::quantity(limit, unit)));
        }
    }
    if place.is_typed(Workplace::MARGIN) && place.margin > 0.0 && place.open_ends + place.open_sides == 0 {
        out.warn(place.at(Workplace::MARGIN), text!("spot-heating.idle-margin"));
    }
    if !result.capacity_ok.passed {
        let (installed, required) = Text::apart(result.installed_power, result.required_power, "W", 0);
        out.warn(
            place.at(Workplace::COUNT),
            text!("spot-heating.too-weak", installed = installed, required = required),
        );
    }
    if !result.intensity_ok.passed {
        let (intensity, limit) = Text::apart(result.intensity, place.irradiance_limit, "W/m2", 0);
        out.warn(
            place.at(Workplace::TARGET_TEMP),
            text!("spot-heating.too-intense", intensity = intensity, limit = limit),
        );
    }
}

fn chart(place: &Workplace, demand: &Demand, result: &WorkplaceResult) -> Figure {
    let point = |speed| [speed, demand.power(speed) / 1000.0];
    let chart = Chart::new(Workplace::AIR_SPEED.axis(), Axis::new(WorkplaceResult::REQUIRED_POWER.label(), "kW"))
        .line(
            WorkplaceResult::REQUIRED_POWER.label(),
            evenly_spaced(0.0, place.air_speed.max(FASTEST_AIR), 50).map(point),
        )
        .points(text!("spot-heating.design-point"), [point(place.air_speed)])
        .limit(Direction::Y, result.installed_power / 1000.0, WorkplaceResult::INSTALLED_POWER.label());
    Figure::new("spot-power", text!("spot-heating.chart", id = &place.id), chart).about(&place.id)
}
