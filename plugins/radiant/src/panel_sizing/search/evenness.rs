//! The second stage: the most even layouts of one mix that keep its limit step.

use super::context::Search;
use super::covers::Cover;
use super::descent::Pace;
use super::moves::Freedom;
use super::objective::Goal;
use super::trial::{Finalist, Spot, Trial};
use crate::panel_sizing::rating::ratio_of;

/// Free panels set out from so many of the likeliest arrangements in rows, and then from irregular ones.
const FREE_STARTS_IN_ROWS: usize = 2;
/// In a small room the work would last for more, but they would only find the same layouts again.
const MOST_SCATTERS: usize = 24;
/// Panels are drawn into line from so far, as shares of the distance between them: boldly, then gently.
const ALIGNING_SHARES: [f64; 2] = [0.16, 0.05];
/// A coarse trial that is over the cap by no more than this factor counts as within: fine steps will mend that.
const COARSE_LENIENCY: f64 = 1.02;
/// Trials whose uniformities are this close are taken for one layout, or for mirror images.
const SAME_UNIFORMITY: f64 = 1e-4;
/// So many coarse trials get the fine steps, which cost more.
const MOST_FINISHED: usize = 2;
/// A trial that still misses its limit step after so many fine descents is given up.
const MOST_FINISHING_TRIES: usize = 3;
/// A corrected cap is lowered by this factor too, so that the next try does not land on the very edge.
const CAP_MARGIN: f64 = 0.998;

impl Search<'_, '_> {
    /// In rows; then free; then with the best free layout drawn back into lines. `leader` is known to keep the step.
    ///
    /// Free panels have the most moves and starts to try, and so get most of the `work`.
    pub fn evened_out(&self, cover: &Cover, leader: Finalist, work: u64) -> Vec<Finalist> {
        let (for_rows, for_free, for_aligning) = (work / 4, work * 2 / 3, work / 8);
        let limit_step = leader.exposure.limit_step();

        self.allow(for_rows);
        let mut found = self.even_out(self.in_rows(cover), Freedom::Rows, limit_step);
        found.push(leader);

        self.allow(for_free);
        let known: Vec<_> = found.iter().map(|finalist| finalist.spots.clone()).collect();
        let fresh = self.in_rows(cover).take(FREE_STARTS_IN_ROWS).chain(self.scattered(cover).take(MOST_SCATTERS));
        found.extend(self.even_out(known.into_iter().chain(fresh), Freedom::Each, limit_step));

        self.allow(for_aligning);
        let best = found.iter().min_by(|a, b| a.by_merit(b)).map(|best| best.spots.clone()).unwrap_or_default();
        for share in ALIGNING_SHARES {
            if let Some(start) = self.aligned(&best, share * self.pitch(best.len())) {
                found.extend(self.finish(self.estimate(start), Freedom::Rows, limit_step));
            }
        }
        found
    }

    /// Spends half the stage's work on taking starts roughly to their best, and half on finishing the most promising.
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
        let lenient_cap = cap * COARSE_LENIENCY;
        trials.sort_by(|a, b| b.merit(lenient_cap).total_cmp(&a.merit(lenient_cap)));
        trials.dedup_by(|a, b| (a.uniformity - b.uniformity).abs() < SAME_UNIFORMITY);
        self.allow(end - halfway);
        trials.into_iter().take(MOST_FINISHED).filter_map(|trial| self.finish(trial, freedom, limit_step)).collect()
    }

    /// The estimate can miss a peak by a little; then the cap is lowered by as much, and the descent goes on.
    fn finish(&self, mut trial: Trial, freedom: Freedom, limit_step: u32) -> Option<Finalist> {
        let mut cap = ratio_of(limit_step);
        for _ in 0..MOST_FINISHING_TRIES {
            trial = self.descend(trial.spots, freedom, Goal::Evenness { cap }, Pace::Fine);
            let found = self.finalist(trial.clone());
            if found.exposure.limit_step() <= limit_step {
                return Some(found);
            }
            cap = CAP_MARGIN * ratio_of(limit_step) * trial.limit_ratio / found.exposure.limit_ratio;
        }
        None
    }
}
