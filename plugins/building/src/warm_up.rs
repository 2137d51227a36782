//! How far a room cools in a heating break, and the power that warms it up again.

mod elements;
mod exact;
mod rehanek;
mod results;
mod room;
mod tables;
#[cfg(test)]
mod tests;

use heatsheet_building::slips;
use heatsheet_physics::roots::bisect;
use heatsheet_plugin::prelude::*;

use elements::Constructions;
use results::{CaseResult, ElementResult, Moment};
use room::{HeatUp, Room, Temps};
use tables::{Case, ElementRow, LayerRow, WarmUpModel};

const BREAK_STEPS: u32 = 20;
const HEAT_UP_STEPS: u32 = 10;
/// The times between which a heater's heat-up time is sought, h.
const SHORTEST_HEAT_UP: f64 = 0.01;
const LONGEST_HEAT_UP: f64 = 72.0;
const FROST_RISK_TEMP: f64 = 5.0;

pub struct WarmUp;

impl Method for WarmUp {
    fn spec() -> Spec {
        Spec::new("warm-up")
            .trigger::<Case>()
            .input::<ElementRow>()
            .input::<LayerRow>()
            .result::<CaseResult>()
            .result::<ElementResult>()
            .result::<Moment>()
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        let constructions = Constructions::read(input, out)?;
        let elements = input.children::<ElementRow>(|element| &element.room)?;
        let powers = out.each(&input.rows::<Case>()?, |case, out| {
            let room = Room::new(case, elements.of(&case.id), &constructions, out)?;
            let usual = Source::Default(text!("warm-up.usual-target"));
            let target = out.assume(case.at(Case::TARGET_TEMP), case.target_temp, case.room_temp - 1.0, usual);
            let result = size(&room, target).ok_or_else(|| case.no_convergence())?;
            warn(case, &result, out);
            out.row(&result);
            describe_elements(&room, out);
            let series = series(&room, result.required_power);
            out.rows(&series);
            out.figure(chart(case, &series, target));
            Ok(result.required_power)
        });
        if let Some(largest) = powers.into_iter().reduce(f64::max) {
            out.headline(Headline::new("heat_up_power", text!("warm-up.largest-power"), largest, "W").decimals(0));
        }
        out.remark(text!("warm-up.left-out"));
        Ok(())
    }
}

fn cooled(room: &Room<'_>, hours: f64) -> Temps {
    match room.case.model {
        WarmUpModel::Exact => exact::cooled(room, hours),
        WarmUpModel::Rehanek => rehanek::cooled(room, hours),
    }
}

/// So many hours after the break has ended.
fn heated(room: &Room<'_>, hours: f64) -> HeatUp {
    match room.case.model {
        WarmUpModel::Exact => exact::heated(room, hours),
        WarmUpModel::Rehanek => rehanek::heated(room, hours),
    }
}

fn size(room: &Room<'_>, target: f64) -> Option<CaseResult> {
    let case = room.case;
    let (coldest, heat_up) = (cooled(room, case.break_duration), heated(room, case.heat_up_duration));
    let required_power = heat_up.power_for(target)?;
    let (last, steady_heat_loss) = (heat_up.with(required_power), room.steady_loss());
    let heat_up_time = match case.installed_power {
        Some(power) => heat_up_time(room, power, target)?,
        None => None,
    };
    let cure = || text!("warm-up.more-power", power = Text::rounded(required_power.ceil(), "W", 0));
    Some(CaseResult {
        id: case.id.clone(),
        steady_heat_loss,
        cooled_air_temp: coldest.air,
        cooled_surface_temp: coldest.surface,
        target_temp: target,
        required_power,
        power_ratio: (steady_heat_loss > 0.0).then(|| required_power / steady_heat_loss),
        final_air_temp: last.air,
        final_surface_temp: last.surface,
        installed_power: case.installed_power,
        reached_temp: case.installed_power.map(|power| heat_up.with(power).operative()),
        heat_up_time,
        power_ok: case
            .installed_power
            .map(|power| Check::that(power >= required_power).against(power, required_power, "W", 0).or_cure(cure)),
    })
}

/// The outer `None` is a search that failed; the inner one, a heater that never gets there.
fn heat_up_time(room: &Room<'_>, power: f64, target: f64) -> Option<Option<f64>> {
    let excess = |hours| heated(room, hours).with(power).operative() - target;
    if excess(SHORTEST_HEAT_UP) >= 0.0 {
        Some(Some(0.0))
    } else if excess(LONGEST_HEAT_UP) < 0.0 {
        Some(None)
    } else {
        bisect(excess, SHORTEST_HEAT_UP, LONGEST_HEAT_UP, 1e-4).map(Some)
    }
}

fn warn(case: &Row<Case>, result: &CaseResult, out: &mut Output) {
    slips::warn_of_mild_winter(case.at(Case::OUTDOOR_TEMP), case.outdoor_temp, out);
    if result.cooled_air_temp < FROST_RISK_TEMP {
        let temp = Text::beyond(result.cooled_air_temp, FROST_RISK_TEMP, "degC", 1);
        out.warn(case.at(Case::BREAK_DURATION), text!("warm-up.frost", temp = temp));
    }
    if result.required_power < result.steady_heat_loss {
        let loss = Text::rounded(result.steady_heat_loss, "W", 0);
        out.warn(case.at(Case::HEAT_UP_DURATION), text!("warm-up.steady-loss-governs", loss = loss));
    }
    if case.model == WarmUpModel::Rehanek {
        out.warn(case.at(Case::MODEL), text!("warm-up.hand-method"));
    }
}

fn describe_elements(room: &Room<'_>, out: &mut Output) {
    for element in &room.elements {
        let factors = (room.case.model == WarmUpModel::Rehanek).then(|| rehanek::factors(room, element));
        out.row(&ElementResult {
            room: room.case.id.clone(),
            id: element.row.id.clone(),
            kind: element.row.kind,
            area: element.row.area,
            u_value: element.u_value,
            cooling_factor: factors.map(|[cooling, _]| cooling),
            heating_factor: factors.map(|[_, heating]| heating),
        });
    }
}

fn series(room: &Room<'_>, power: f64) -> Vec<Moment> {
    let case = room.case;
    let moment = |step: u32| {
        let (time, temps) = if step == 0 {
            (0.0, room.steady())
        } else if step <= BREAK_STEPS {
            let hours = case.break_duration * f64::from(step) / f64::from(BREAK_STEPS);
            (hours, cooled(room, hours))
        } else {
            let hours = case.heat_up_duration * f64::from(step - BREAK_STEPS) / f64::from(HEAT_UP_STEPS);
            (case.break_duration + hours, heated(room, hours).with(power))
        };
        let (air_temp, surface_temp, operative_temp) = (temps.air, temps.surface, temps.operative());
        Moment { room: case.id.clone(), step, time, air_temp, surface_temp, operative_temp }
    };
    (0..=BREAK_STEPS + HEAT_UP_STEPS).map(moment).collect()
}

fn chart(case: &Case, series: &[Moment], target: f64) -> Figure {
    let end = case.break_duration + case.heat_up_duration;
    let chart = Chart::new(Moment::TIME.axis(), Axis::new(text!("warm-up.temperature"), "degC"))
        .line(Moment::OPERATIVE_TEMP.label(), series.iter().map(|moment| [moment.time, moment.operative_temp]))
        .dashed_line(Moment::AIR_TEMP.label(), series.iter().map(|moment| [moment.time, moment.air_temp]))
        .dashed_line(Moment::SURFACE_TEMP.label(), series.iter().map(|moment| [moment.time, moment.surface_temp]))
        .band(Direction::X, case.break_duration, end, text!("warm-up.heating"))
        .limit(Direction::Y, target, text!("warm-up.target"));
    Figure::new("temperatures", text!("warm-up.chart", room = &case.id), chart).about(&case.id)
}
