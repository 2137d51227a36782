//! The second stage: the most even layouts of one mix that keep its limit step.

use super::covers::Cover;
use super::descent::{Goal, Pace, Trial};
use super::moves::Freedom;
use super::{Finalist, Search, Spot, ratio_of};

const MOST_SCATTERS: usize = 24;

impl Search<'_, '_> {
    /// In rows; then free; then with the best free layout drawn back into lines. `leader` is known to keep the step.
    pub(super) fn evened_out(&self, cover: &Cover, leader: Finalist, work: u64) -> Vec<Finalist> {
        let limit_step = leader.exposure.limit_step();
        self.allow(work / 4);
        let mut found = self.even_out(self.in_rows(cover), Freedom::Rows, limit_step);
        found.push(leader);

        self.allow(work * 2 / 3);
        let known: Vec<_> = found.iter().map(|finalist| finalist.spots.clone()).collect();
        let fresh = self.in_rows(cover).take(2).chain(self.scattered(cover).take(MOST_SCATTERS));
        found.extend(self.even_out(known.into_iter().chain(fresh), Freedom::Each, limit_step));

        self.allow(work / 8);
        let best = found.iter().min_by(|a, b| a.by_merit(b)).map(|best| best.spots.clone()).unwrap_or_default();
        let pitch = (self.space.plan.area / best.len() as f64).sqrt();
        for start in [0.16, 0.05].into_iter().filter_map(|share| self.aligned(&best, share * pitch)) {
            let trial = self.estimate(start);
            found.extend(self.finish(trial, Freedom::Rows, limit_step));
        }
        found
    }

    /// Takes each start roughly to its best, then finishes the most promising ones.
    fn even_out(&self, starts: impl Iterator<Item = Vec<Spot>>, freedom: Freedom, limit_step: u32) -> Vec<Finalist> {
        let (cap, end) = (ratio_of(limit_step), self.stage_end.get());
        let halfway = self.estimator.work().midpoint(end);
        let mut trials = Vec::new();
        for start in starts {
            trials.push(self.descend(start, freedom, Goal::Evenness { cap }, Pace::Coarse));
            if self.estimator.work() > halfway {
                break;
            }
        }
        trials.sort_by(|a, b| b.merit(cap * 1.02).total_cmp(&a.merit(cap * 1.02)));
        trials.dedup_by(|a, b| (a.uniformity - b.uniformity).abs() < 1e-4);
        self.allow(end - halfway);
        trials.into_iter().take(2).filter_map(|trial| self.finish(trial, freedom, limit_step)).collect()
    }

    /// The estimate can miss a peak by a little; then the cap is lowered by as much, and the descent goes on.
    fn finish(&self, mut trial: Trial, freedom: Freedom, limit_step: u32) -> Option<Finalist> {
        let mut cap = ratio_of(limit_step);
        for _ in 0..3 {
            trial = self.descend(trial.spots, freedom, Goal::Evenness { cap }, Pace::Fine);
            let found = self.finalist(trial.clone());
            if found.exposure.limit_step() <= limit_step {
                return Some(found);
            }
            cap = 0.998 * ratio_of(limit_step) * trial.limit_ratio / found.exposure.limit_ratio;
        }
        None
    }
}
