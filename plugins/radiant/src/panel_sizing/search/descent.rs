//! Improves a layout by ever shorter moves.
//!
//! A *move* slides, turns or swaps one group of panels, and is kept if it lowers the layout's score. A *sweep* tries
//! every move of every group at one length of step. When sweeps no longer gain, the step is halved.
//!
//! The score only shows the way: it is a smooth stand-in for the true figures (see `objective`). So the layout that is
//! returned is the best by the true figures that was met on the way, and need not be the last.

use super::context::Search;
use super::estimate::{BODY, HEAD, Radiation};
use super::moves::{Freedom, Group, Shift};
use super::objective::{Focus, Goal, Objective};
use super::scoring::Scored;
use super::trial::{Spot, Trial};

/// The longest step, as a share of the distance between panels: two that step towards each other do not cross.
const LONGEST_STEP_SHARE: f64 = 0.25;
/// Enough halvings to tell a promising start from a poor one.
const COARSE_STEPS: usize = 3;
/// Bounds the halvings where a few panels are far apart.
const MOST_FINE_STEPS: usize = 7;
/// So many fine steps still move the panels far, and take the medium focus; the rest take the sharp one.
const MEDIUM_STEPS: usize = 2;
/// The field changes over the distance to the heads or between panels, whichever is less. A step that is so many times
/// shorter hardly changes it.
const FINEST_DIVISION: f64 = 120.0;
/// Halving never hits the shortest step exactly. Down to this share of it, about 1/√2, a step is the nearest to it.
const NEAREST_HALVING: f64 = 0.7;
/// m. A fitter measures whole centimetres.
const CENTIMETRE: f64 = 0.01;

/// Leaves work for the shorter steps, however long the gains trickle on.
const MOST_SWEEPS_A_STEP: usize = 8;
/// A slide that helps is likely to help again, but after so many the other groups get to follow.
const MOST_SLIDES_IN_A_ROW: usize = 4;
/// A move must lower the score by more than the rounding of the fields, which are in single precision.
const LEAST_IMPROVEMENT: f64 = 1e-6;

/// Which lengths of step a descent takes.
#[derive(Clone, Copy)]
pub enum Pace {
    /// A few long ones: cheap enough for many starts.
    Coarse,
    /// From the last coarse one down to the shortest that matters.
    Fine,
}

#[derive(Clone, Copy)]
struct Step {
    /// In m, and whole centimetres.
    length: f64,
    focus: Focus,
}

impl Step {
    fn new(length: f64, focus: Focus) -> Self {
        Self { length: (length * 100.0).round().max(1.0) / 100.0, focus }
    }
}

impl Search<'_, '_> {
    /// The best layout found from `start`; it may be `start` itself. Ends early if the stage's work runs out.
    pub fn descend(&self, start: Vec<Spot>, freedom: Freedom, goal: Goal, pace: Pace) -> Trial {
        let groups = self.groups(&start, freedom);
        let steps = self.steps(start.len(), pace);
        let mut descent = Descent::new(self, start, goal);
        for step in steps {
            for sweep in 0..MOST_SWEEPS_A_STEP {
                if !self.has_time() || goal.is_reached(&descent.best) {
                    return descent.best;
                }
                // Turns and swaps do not depend on the step, and seldom help on a second try.
                let may_leap = sweep == 0;
                let [before, after] = descent.sweep(&groups, step, may_leap);
                if goal.has_stalled(before, after) {
                    break;
                }
            }
        }
        descent.best
    }

    /// Each is half as long as the one before.
    fn steps(&self, panels: usize, pace: Pace) -> Vec<Step> {
        let pitch = self.pitch(panels);
        let halvings = std::iter::successors(Some(LONGEST_STEP_SHARE * pitch), |length| Some(length / 2.0));
        match pace {
            Pace::Coarse => halvings.take(COARSE_STEPS).map(|length| Step::new(length, Focus::SOFT)).collect(),
            Pace::Fine => {
                let shortest = (self.estimator.gap.min(pitch) / FINEST_DIVISION).max(CENTIMETRE);
                halvings
                    .skip(COARSE_STEPS - 1)
                    .take_while(|&length| length > NEAREST_HALVING * shortest)
                    .take(MOST_FINE_STEPS)
                    .enumerate()
                    .map(|(n, length)| Step::new(length, if n < MEDIUM_STEPS { Focus::MEDIUM } else { Focus::SHARP }))
                    .collect()
            }
        }
    }
}

/// A descent under way.
struct Descent<'d, 's, 'a> {
    search: &'d Search<'s, 'a>,
    goal: Goal,
    /// Where the moves so far have led.
    current: Scored,
    /// Where the move that is being tried would lead. It is kept only so that its memory is used again.
    next: Scored,
    /// By the true figures.
    best: Trial,
}

impl<'d, 's, 'a> Descent<'d, 's, 'a> {
    fn new(search: &'d Search<'s, 'a>, start: Vec<Spot>, goal: Goal) -> Self {
        let current = search.scored(start);
        Self { search, goal, next: current.clone(), best: current.trial.clone(), current }
    }

    /// Gives each group its turn. Returns the score before and after.
    fn sweep(&mut self, groups: &[Group], step: Step, may_leap: bool) -> [f64; 2] {
        let objective = self.goal.objective(step.focus, &self.current.trial);
        self.search.score(&mut self.current, objective);
        let before = self.current.score;
        for group in groups {
            if !self.search.has_time() {
                break;
            }
            self.improve(group, step.length, may_leap, objective);
            if self.goal.merit(&self.current.trial) > self.goal.merit(&self.best) {
                self.best = self.current.trial.clone();
            }
        }
        [before, self.current.score]
    }

    /// Tries each of the group's moves, and repeats a slide for as long as it helps.
    fn improve(&mut self, group: &Group, length: f64, may_leap: bool, objective: Objective) {
        // What all other panels give is the same for every move, and is not needed if none is possible.
        let mut others = None;
        for &shift in group.shifts.iter().filter(|shift| may_leap || !shift.is_leap()) {
            let tries = if shift.is_leap() { 1 } else { MOST_SLIDES_IN_A_ROW };
            for _ in 0..tries {
                if !self.propose(group, shift, length) {
                    break;
                }
                let others = others.get_or_insert_with(|| self.radiation_without(group));
                if !self.next_is_better(group, others, objective) {
                    break;
                }
                std::mem::swap(&mut self.current, &mut self.next);
            }
        }
    }

    /// Makes `next` the current layout after one move. False if the move changes nothing or breaks a clearance.
    fn propose(&mut self, group: &Group, shift: Shift, length: f64) -> bool {
        self.next.trial.spots.clone_from(&self.current.trial.spots);
        self.search.apply(&mut self.next.trial.spots, group, shift, length)
    }

    fn radiation_without(&self, group: &Group) -> Radiation {
        self.search.estimator.without(&self.current.radiation, group.of(&self.current.trial.spots))
    }

    /// Scores `next` by adding the group, at its new place, to what the `others` give. It is fully scored only if true.
    fn next_is_better(&mut self, group: &Group, others: &Radiation, objective: Objective) -> bool {
        let (search, next) = (self.search, &mut self.next);
        next.radiation.fields.clone_from(&others.fields);
        search.estimator.add(&mut next.radiation, HEAD, group.of(&next.trial.spots));
        let unevenness = search.judge_evenness(next, objective);
        // The other term is never negative. Most moves fail here, and need no field at the body.
        if unevenness >= self.current.score {
            return false;
        }
        search.estimator.add(&mut next.radiation, BODY, group.of(&next.trial.spots));
        next.radiation.on_floor = others.on_floor + search.estimator.on_floor(group.of(&next.trial.spots));
        next.score = unevenness + search.judge_exposure(next, objective);
        next.score < self.current.score - LEAST_IMPROVEMENT
    }
}
