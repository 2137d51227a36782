//! Steps the model through the period of use.

use heatsheet_physics::conduction::Stepper;
use heatsheet_physics::constants::{JOULES_PER_KWH, SECONDS_PER_HOUR};

use super::model::{Model, State};
use super::results::Moment;

/// s.
const LONGEST_STEP: f64 = 10.0;
const CHART_POINTS: usize = 120;

/// Peaks are over all time steps; energies are in kWh.
pub struct Schedule {
    /// At the user's step.
    pub reported: Vec<Moment>,
    /// At a step that suits a chart, however coarse or fine the user's is.
    pub plotted: Vec<Moment>,
    pub peak_power: f64,
    pub lowest_power: f64,
    pub peak_emitter_temp: f64,
    pub energy: f64,
    pub stored_energy: f64,
}

impl Schedule {
    pub fn from(start: State, model: &Model) -> Self {
        let hall = model.hall;
        let parts = |whole: f64, longest: f64| ((whole / longest - 1e-9).ceil() as usize).max(1);
        let (seconds, intervals) = (hall.duration * SECONDS_PER_HOUR, parts(hall.duration, hall.report_step));
        let steps_per_interval = parts(seconds / intervals as f64, LONGEST_STEP);
        let steps = intervals * steps_per_interval;
        let step_length = seconds / steps as f64;

        let (chain, first_temps) = model.chain(start);
        let mut stepper = Stepper::new(&chain, first_temps.clone(), step_length);
        let mut power = model.power(start);
        let mut schedule = Self {
            reported: Vec::new(),
            plotted: Vec::new(),
            peak_power: power,
            lowest_power: power,
            peak_emitter_temp: model.real_emitter_temp(start),
            energy: 0.0,
            stored_energy: 0.0,
        };
        for step in 0..=steps {
            if step > 0 {
                stepper.advance();
                let state = state_of(stepper.temps());
                let earlier = std::mem::replace(&mut power, model.power(state));
                schedule.energy += (earlier + power) / 2.0 * step_length / JOULES_PER_KWH;
                schedule.peak_power = schedule.peak_power.max(power);
                schedule.lowest_power = schedule.lowest_power.min(power);
                schedule.peak_emitter_temp = schedule.peak_emitter_temp.max(model.real_emitter_temp(state));
            }
            if step % steps_per_interval == 0 {
                let time = (step / steps_per_interval) as f64 * hall.duration / intervals as f64;
                schedule.reported.push(moment(model, time, stepper.temps(), schedule.energy));
            }
            if step % steps.div_ceil(CHART_POINTS) == 0 || step == steps {
                let time = step as f64 * hall.duration / steps as f64;
                schedule.plotted.push(moment(model, time, stepper.temps(), schedule.energy));
            }
        }
        let rises = stepper.temps().iter().zip(&first_temps).map(|(last, first)| last - first);
        let stored: f64 = rises.zip(&chain.capacity).map(|(rise, capacity)| rise * capacity).sum();
        Self { stored_energy: stored / JOULES_PER_KWH, ..schedule }
    }
}

fn state_of(temps: &[f64]) -> State {
    State { air: temps[0], surface: temps[1] }
}

fn moment(model: &Model, time: f64, temps: &[f64], energy: f64) -> Moment {
    let (state, outdoor) = (state_of(temps), model.hall.outdoor_temp);
    Moment {
        id: model.hall.id.clone(),
        time,
        emitter_temp: model.real_emitter_temp(state),
        linear_emitter_temp: outdoor + model.emitter(state),
        air_temp: outdoor + state.air,
        surface_temp: outdoor + state.surface,
        outer_surface_temp: outdoor + temps[temps.len() - 1],
        power: model.power(state),
        energy,
    }
}
