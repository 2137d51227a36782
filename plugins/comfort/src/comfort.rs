//! PMV, PPD, local discomfort and the category of comfort for one indoor state.

mod limits;
mod results;
mod tables;
#[cfg(test)]
mod tests;

use heatsheet_physics::comfort::{self as physics, Air, Category, Person};
use heatsheet_physics::interpolate::evenly_spaced;
use heatsheet_physics::roots::bisect;
use heatsheet_plugin::prelude::*;

use results::{Sensation, StateResult};
use tables::State;

/// Beyond this many, the labels on the chart would hide each other.
const MOST_LABELS: usize = 15;
const MOST_POINTS: usize = 500;

pub struct Comfort;

impl Method for Comfort {
    fn spec() -> Spec {
        Spec::new("comfort").trigger::<State>().result::<StateResult>()
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        let states = input.rows::<State>()?;
        let votes = out.each(&states, |state, out| {
            let result = assess(state, out)?;
            out.row(&result);
            Ok(([result.pmv, result.ppd], &state.id))
        });
        if let Some(worst) = votes.iter().map(|([_, ppd], _)| *ppd).reduce(f64::max) {
            out.headline(Headline::new("highest_ppd", text!("comfort.headline"), worst, "%").decimals(1));
            out.figure(chart(&votes));
        }
        Ok(())
    }
}

fn assess(state: &Row<State>, out: &mut Output) -> Result<StateResult, Problem> {
    if state.external_work >= state.metabolic_rate {
        let rate = Text::quantity(state.metabolic_rate, "met");
        return Err(state.error(State::EXTERNAL_WORK, text!("comfort.too-much-work", rate = rate)));
    }
    let source = Source::Derived(text!("comfort.as-air-temp"));
    let radiant_temp = out.assume(state.at(State::RADIANT_TEMP), state.radiant_temp, state.air_temp, source);
    let source = Source::Derived(text!("comfort.as-air-speed"));
    let speed = out.assume(state.at(State::RELATIVE_AIR_SPEED), state.relative_air_speed, state.air_speed, source);

    let person = Person::new(state.metabolic_rate, state.external_work, state.clothing);
    let air_at = |temp| Air::new(temp, speed, state.relative_humidity);
    let air = air_at(state.air_temp);
    let balance = person.heat_balance(&air, radiant_temp).ok_or_else(|| state.no_convergence())?;
    let neutral_temp = neutral_temp(|temp| person.pmv(&air_at(temp), temp));
    let draught_rate = physics::draught_rate(state.air_temp, state.air_speed, state.turbulence);
    let (category, category_ok) = limits::categorise(state, balance.pmv, draught_rate, neutral_temp);
    let body_area = 0.202 * state.body_mass.powf(0.425) * state.body_height.powf(0.725);
    limits::warn_beyond_curves(state, out);
    if state.asymmetry.is_none() {
        out.idle(state, &[State::ASYMMETRY_KIND], State::ASYMMETRY, &text!("comfort.no-asymmetry"));
    }
    Ok(StateResult {
        id: state.id.clone(),
        pmv: balance.pmv,
        ppd: physics::ppd(balance.pmv),
        sensation: Sensation::ALL[(balance.pmv + 3.5).clamp(0.0, 6.0) as usize],
        operative_temp: physics::operative_temp(state.air_temp, radiant_temp, state.air_speed),
        neutral_temp,
        clothing_temp: balance.clothing_temp,
        vapour_pressure: air.vapour_pressure(),
        heat_production: balance.heat_production,
        radiation_loss: balance.radiation,
        convection_loss: balance.convection,
        diffusion_loss: balance.diffusion,
        sweat_loss: balance.sweat,
        latent_breath_loss: balance.latent_breath,
        dry_breath_loss: balance.dry_breath,
        thermal_load: balance.thermal_load,
        body_area,
        body_heat: balance.heat_production * body_area,
        draught_rate,
        asymmetry_pd: state.asymmetry.map(|difference| state.asymmetry_kind.curve().dissatisfied(difference)),
        floor_pd: state.floor_temp.map(physics::floor_dissatisfied),
        vertical_pd: state.head_ankle_difference.map(physics::head_ankle_dissatisfied),
        pmv_category: Category::of_pmv(balance.pmv).into(),
        category: category.into(),
        category_ok,
        in_range: limits::check_validity(state, radiant_temp, speed, air.vapour_pressure(), balance.pmv, out),
    })
}

/// The temperature at which the vote is 0, or the nearer end of the search if there is none.
fn neutral_temp(vote: impl Fn(f64) -> f64) -> f64 {
    const COLDEST: f64 = -40.0;
    const HOTTEST: f64 = 50.0;
    bisect(&vote, COLDEST, HOTTEST, 1e-5).unwrap_or_else(|| if vote(COLDEST) > 0.0 { COLDEST } else { HOTTEST })
}

fn chart(votes: &[(Point, &String)]) -> Figure {
    let reach = votes.iter().map(|([pmv, _], _)| pmv.abs().ceil()).fold(3.0, f64::max);
    let (x, y) = (StateResult::PMV.axis().range(-reach, reach), StateResult::PPD.axis().range(0.0, 100.0));
    let curve = evenly_spaced(-reach, reach, 120).map(|pmv| [pmv, physics::ppd(pmv)]);
    let mut chart = Chart::new(x, y).line(StateResult::PPD.label(), curve);
    // The widest first, so that the narrower bands lie on it.
    for (limit, name) in Category::PMV_LIMITS.into_iter().zip(["A", "B", "C"]).rev() {
        chart = chart.band(Direction::X, -limit, limit, name.into());
    }
    let name = text!("comfort.states");
    let chart = if votes.len() <= MOST_LABELS {
        chart.labelled_points(name, votes.iter().map(|&(point, id)| (point, id.into())))
    } else {
        // All points lie on the curve, so of those that print as one dot, one is enough.
        let mut points: Vec<Point> = votes.iter().map(|(point, _)| *point).collect();
        points.sort_by(|a, b| a[0].total_cmp(&b[0]));
        points.dedup_by(|next, kept| next[0] - kept[0] < 2.0 * reach / MOST_POINTS as f64);
        chart.points(name, points)
    };
    Figure::new("ppd", text!("comfort.chart"), chart)
}
