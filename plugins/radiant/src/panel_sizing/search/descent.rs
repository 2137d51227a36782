//! Improves a layout by ever shorter moves.
//!
//! The least and the greatest value of a field change only when the one panel beside them moves, and a search on
//! them alone soon sticks. So the moves follow smooth stand-ins, and the best layout by the true figures is kept.

use heatsheet_physics::field::{excess_squared, greatest, least, soft_minimum, weighted_sum};

use super::estimate::{BODY, HEAD};
use super::moves::{Freedom, Group};
use super::{Search, Spot};
use crate::panel_sizing::rating::Exposure;

/// Relief stops here: the estimate is then surely within the limits.
const AMPLE_RATIO: f64 = 0.94;
const MOST_SWEEPS_A_STEP: usize = 8;
/// A sweep that gains less than this share ends its step.
const LEAST_GAIN: f64 = 0.002;

#[derive(Clone, Copy)]
pub(super) enum Goal {
    /// A lower limit ratio.
    Relief,
    /// A higher uniformity, with a limit ratio of at most `cap`.
    Evenness { cap: f64 },
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Pace {
    Coarse,
    Fine,
}

/// A layout with its estimated figures.
#[derive(Clone)]
pub(super) struct Trial {
    pub spots: Vec<Spot>,
    pub uniformity: f64,
    pub limit_ratio: f64,
}

impl Trial {
    /// The higher is the better; any layout within the cap beats all that are not.
    pub fn merit(&self, cap: f64) -> f64 {
        if self.limit_ratio <= cap { self.uniformity } else { -self.limit_ratio }
    }
}

/// What a sweep makes less.
#[derive(Clone, Copy)]
struct Objective {
    /// How often the ratios of the soft minimum are squared; `None` ignores evenness.
    sharpness: Option<u32>,
    /// The limit ratio above which the penalty begins.
    aim: f64,
    penalty: f64,
}

#[derive(Clone)]
struct State {
    trial: Trial,
    /// At the head and at the body.
    fields: [Vec<f32>; 2],
    on_floor: f64,
    score: f64,
}

impl Search<'_, '_> {
    pub(super) fn estimate(&self, spots: Vec<Spot>) -> Trial {
        self.state(spots).trial
    }

    pub(super) fn descend(&self, spots: Vec<Spot>, freedom: Freedom, goal: Goal, pace: Pace) -> Trial {
        let groups = self.groups(&spots, freedom);
        let start = self.state(spots);
        let mut best = start.trial.clone();
        let mut states = [start.clone(), start];
        let cap = if let Goal::Evenness { cap } = goal { cap } else { 0.0 };
        for (index, step) in self.steps(best.spots.len(), pace).into_iter().enumerate() {
            for sweep in 0..MOST_SWEEPS_A_STEP {
                if !self.has_time() || (matches!(goal, Goal::Relief) && best.limit_ratio < AMPLE_RATIO) {
                    return best;
                }
                let objective = Objective::new(goal, pace, index, states[0].trial.limit_ratio);
                self.judge(&mut states[0], objective);
                let before = states[0].score;
                for group in groups.iter().take_while(|_| self.has_time()) {
                    self.improve(&mut states, group, step, sweep == 0, objective);
                    if states[0].trial.merit(cap) > best.merit(cap) {
                        best.clone_from(&states[0].trial);
                    }
                }
                let scale = if objective.sharpness.is_some() { 1.0 } else { 20.0 * before };
                if before - states[0].score <= LEAST_GAIN * scale {
                    break;
                }
            }
        }
        best
    }

    /// In whole centimetres, from a quarter of the distance between panels.
    fn steps(&self, panels: usize, pace: Pace) -> Vec<f64> {
        let first = (self.space.plan.area / panels as f64).sqrt() / 4.0;
        let last = (self.estimator.gap.min(4.0 * first) / 120.0).max(0.01);
        let all = std::iter::successors(Some(first), |step| Some(step / 2.0));
        let steps: Vec<f64> = match pace {
            Pace::Coarse => all.take(3).collect(),
            Pace::Fine => all.skip(2).take_while(|&step| step > 0.7 * last).take(7).collect(),
        };
        steps.into_iter().map(|step| (step * 100.0).round().max(1.0) / 100.0).collect()
    }

    /// Tries each of the group's moves, and repeats one for as long as it helps. The second state is scratch space.
    fn improve(&self, [state, next]: &mut [State; 2], group: &Group, step: f64, may_turn: bool, objective: Objective) {
        let estimator = &self.estimator;
        let mut rest: Option<([Vec<f32>; 2], f64)> = None;
        for shift in group.shifts.iter().filter(|shift| may_turn || !shift.is_leap()) {
            for _ in 0..if shift.is_leap() { 1 } else { 4 } {
                next.trial.spots.clone_from(&state.trial.spots);
                if !self.apply(&mut next.trial.spots, group, *shift, step) {
                    break;
                }
                let (others, on_floor) = rest.get_or_insert_with(|| {
                    let mut fields = state.fields.clone();
                    for level in [HEAD, BODY] {
                        estimator.add(&mut fields[level], level, group.of(&state.trial.spots), -1.0);
                    }
                    let own: f64 = group.of(&state.trial.spots).map(|spot| estimator.on_floor(spot)).sum();
                    (fields, state.on_floor - own)
                });
                next.fields.clone_from(others);
                estimator.add(&mut next.fields[HEAD], HEAD, group.of(&next.trial.spots), 1.0);
                // Most moves fail on evenness alone, and need no field at the body.
                let unevenness = self.unevenness(next, objective);
                if unevenness >= state.score {
                    break;
                }
                estimator.add(&mut next.fields[BODY], BODY, group.of(&next.trial.spots), 1.0);
                next.on_floor =
                    *on_floor + group.of(&next.trial.spots).map(|spot| estimator.on_floor(spot)).sum::<f64>();
                next.score = unevenness + self.overexposure(next, objective);
                if next.score < state.score - 1e-6 {
                    std::mem::swap(state, next);
                } else {
                    break;
                }
            }
        }
    }

    fn state(&self, spots: Vec<Spot>) -> State {
        let fields = [HEAD, BODY].map(|level| {
            let mut field = vec![0.0; self.estimator.weights.len()];
            self.estimator.add(&mut field, level, &spots, 1.0);
            field
        });
        let on_floor = spots.iter().map(|spot| self.estimator.on_floor(spot)).sum();
        let mut state =
            State { trial: Trial { spots, uniformity: 0.0, limit_ratio: 0.0 }, fields, on_floor, score: 0.0 };
        self.judge(&mut state, Objective { sharpness: None, aim: 1.0, penalty: 0.0 });
        state
    }

    fn judge(&self, state: &mut State, objective: Objective) {
        state.score = self.unevenness(state, objective) + self.overexposure(state, objective);
    }

    /// Also sets the trial's uniformity.
    fn unevenness(&self, state: &mut State, objective: Objective) -> f64 {
        let field = &state.fields[HEAD];
        self.estimator.charge(2 * field.len() + 150);
        let (least, mean) = (least(field).max(1e-12), weighted_sum(field, &self.estimator.weights));
        state.trial.uniformity = f64::from(least / mean);
        objective.sharpness.map_or(0.0, |squarings| f64::from((mean / soft_minimum(field, least, squarings)).ln()))
    }

    /// Also sets the trial's limit ratio.
    fn overexposure(&self, state: &mut State, objective: Objective) -> f64 {
        let spots = &state.trial.spots;
        self.estimator.charge(2 * state.fields[HEAD].len() + 400);
        let below = self.estimator.below(spots);
        let power = spots.iter().map(|spot| self.candidates[spot.kind].offer.heater.power).sum();
        let peaks = [HEAD, BODY].map(|level| f64::from(greatest(&state.fields[level]).max(greatest(&below[level]))));
        state.trial.limit_ratio = Exposure::from_peaks(self.space, peaks, state.on_floor, power).limit_ratio;
        if state.trial.limit_ratio <= objective.aim {
            return 0.0;
        }
        let allowed = Exposure::peaks_for(self.space, objective.aim, state.on_floor, power);
        let excess = |level: usize| {
            let of = |field: &[f32]| f64::from(excess_squared(field, allowed[level] as f32));
            if peaks[level] > allowed[level] { of(&state.fields[level]) + 2.0 * of(&below[level]) } else { 0.0 }
        };
        objective.penalty * (excess(HEAD) + excess(BODY))
    }
}

impl Objective {
    /// It comes closer to the true figures as the steps get shorter.
    fn new(goal: Goal, pace: Pace, step_index: usize, limit_ratio: f64) -> Self {
        let stage = if pace == Pace::Coarse { 0 } else { 1 + usize::from(step_index > 1) };
        match goal {
            Goal::Relief => Self { sharpness: None, aim: limit_ratio * [0.9, 0.96, 0.985][stage], penalty: 1e3 },
            Goal::Evenness { cap } => Self {
                sharpness: Some([4, 5, 7][stage]),
                aim: cap * [0.98, 0.985, 0.993][stage],
                penalty: [30.0, 200.0, 1500.0][stage],
            },
        }
    }
}
