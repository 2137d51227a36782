//! The schedule of radiant heaters that make a cold hall comfortable at once, after Stroy (2001).

mod charts;
mod model;
mod results;
mod schedule;
mod tables;
#[cfg(test)]
mod tests;

use heatsheet_physics::convection::radiative_coefficient;
use heatsheet_plugin::prelude::*;

use model::{Model, State};
use results::{HallResult, Moment};
use schedule::Schedule;
use tables::{EnvelopeLayer, Hall};

const MOST_LAYERS: usize = 100;
/// How far the steady radiant coefficient may stray from the typed one, as a share of it.
const COEFFICIENT_TOLERANCE: f64 = 0.25;

pub struct RadiantWarmUp;

impl Method for RadiantWarmUp {
    fn spec() -> Spec {
        Spec::new("radiant-warm-up")
            .trigger::<Hall>()
            .input::<EnvelopeLayer>()
            .result::<HallResult>()
            .result::<Moment>()
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        let layers = input.children::<EnvelopeLayer>(|layer| &layer.case_id)?;
        let peaks = out.each(&input.rows::<Hall>()?, |hall, out| {
            let layers = layers.of(&hall.id);
            check(hall, layers, out)?;
            let model = Model::new(hall, layers)?;
            let start = start(hall, &model, out)?;
            let schedule = Schedule::from(start, &model);
            let result = sum_up(&model, start, &schedule);
            if (result.steady_radiant_coeff / hall.emitter_radiant_coeff - 1.0).abs() > COEFFICIENT_TOLERANCE {
                let steady = Text::rounded(result.steady_radiant_coeff, "W/(m2 K)", 1);
                out.warn(
                    hall.at(Hall::EMITTER_RADIANT_COEFF),
                    text!("radiant-warm-up.other-coefficient", steady = steady),
                );
            }
            if schedule.lowest_power < 0.0 {
                out.warn(hall.place(), text!("radiant-warm-up.negative-power"));
            }
            out.row(&result);
            out.rows(&schedule.reported);
            out.figure(charts::temperatures(hall, &schedule.plotted));
            out.figure(charts::power(hall, &result, &schedule.plotted));
            Ok(result.peak_power)
        });
        if let Some(peak) = peaks.into_iter().reduce(f64::max) {
            let label = text!("radiant-warm-up.headline");
            out.headline(Headline::new("radiant_warm_up_peak", label, peak, "W").decimals(0));
        }
        Ok(())
    }
}

fn check(hall: &Row<Hall>, layers: &[Row<EnvelopeLayer>], out: &mut Output) -> Result<(), Problem> {
    let outdoor = || Text::quantity(hall.outdoor_temp, "degC");
    let mut errors = Vec::new();
    if layers.is_empty() {
        errors.push(hall.error(Hall::ID, text!("radiant-warm-up.no-layers", sheet = Text::table(EnvelopeLayer::KEY))));
    }
    if let Err(too_many) = hall.limit_work(Hall::ID, text!("radiant-warm-up.layers"), layers.len() as f64, MOST_LAYERS)
    {
        errors.push(too_many);
    }
    if hall.comfort_temp <= hall.outdoor_temp {
        errors.push(hall.error(Hall::COMFORT_TEMP, text!("radiant-warm-up.not-above-outdoors", outdoor = outdoor())));
    }
    if hall.setback_air_temp.is_some_and(|temp| temp < hall.outdoor_temp) {
        errors.push(hall.error(Hall::SETBACK_AIR_TEMP, text!("radiant-warm-up.below-outdoors", outdoor = outdoor())));
    }
    out.require(errors.into_iter().map(Some))
}

fn start(hall: &Row<Hall>, model: &Model, out: &mut Output) -> Result<State, Problem> {
    let outdoor = hall.outdoor_temp;
    let source = Source::Derived(text!("radiant-warm-up.cooled-down"));
    let air = out.assume(hall.at(Hall::SETBACK_AIR_TEMP), hall.setback_air_temp, outdoor, source) - outdoor;
    let (steady, source) = (model.setback_surface(air), Source::Derived(text!("radiant-warm-up.steady-setback")));
    let surface =
        out.assume(hall.at(Hall::INITIAL_SURFACE_TEMP), hall.initial_surface_temp, outdoor + steady, source) - outdoor;
    let start = State { air, surface };
    if model.emitter(start) <= surface || model.power(start) <= 0.0 {
        return Err(hall.error(Hall::COMFORT_TEMP, text!("radiant-warm-up.already-warm")));
    }
    Ok(start)
}

fn sum_up(model: &Model, start: State, schedule: &Schedule) -> HallResult {
    let (hall, steady) = (model.hall, model.steady_state());
    let Schedule { peak_power, peak_emitter_temp, energy, stored_energy, .. } = *schedule;
    let (steady_power, steady_emitter_temp) = (model.power(steady), model.real_emitter_temp(steady));
    let steady_surface_temp = hall.outdoor_temp + steady.surface;
    HallResult {
        id: hall.id.clone(),
        start_surface_temp: hall.outdoor_temp + start.surface,
        setback_power: hall.initial_surface_temp.is_none().then(|| model.steady_loss(start)),
        peak_emitter_temp,
        peak_power,
        steady_emitter_temp,
        steady_air_temp: hall.outdoor_temp + steady.air,
        steady_surface_temp,
        steady_power,
        steady_radiant_coeff: radiative_coefficient(hall.emitter_emissivity, steady_emitter_temp, steady_surface_temp),
        power_ratio: peak_power / steady_power,
        energy,
        stored_energy,
        lost_energy: energy - stored_energy,
        steady_energy: steady_power * hall.duration / 1000.0,
        power_ok: hall.installed_power.map(|installed| {
            Check::that(peak_power <= installed)
                .against(installed, peak_power, "W", 0)
                .or_cure(|| text!("radiant-warm-up.more-power", power = Text::rounded(peak_power.ceil(), "W", 0)))
        }),
        emitter_temp_ok: hall.max_emitter_temp.map(|limit| {
            Check::that(peak_emitter_temp <= limit)
                .against(peak_emitter_temp, limit, "degC", 0)
                .or_cure(|| text!("radiant-warm-up.more-area"))
        }),
    }
}
