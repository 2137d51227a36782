//! The first stage: which mix of heaters keeps the limits at the least cost.

use super::context::Search;
use super::covers::{self, Cover};
use super::descent::Pace;
use super::moves::Freedom;
use super::objective::Goal;
use super::trial::{Finalist, Spot};
use super::work;
use crate::panel_sizing::rating::{Rank, Rated, WITHIN_LIMITS, ratio_of};

/// Single types get more work than mixes, since in a room that misses its limits the dearest may be the best.
const SHARES_FOR_ONE_TYPE: u64 = 9;
const SHARES_FOR_TWO_TYPES: u64 = 3;
/// Moving panels hardly ever brings the limit ratio below this share of that of their rows.
const MOST_RELIEF: f64 = 0.5;
/// Another start hardly ever brings it below this share of what the first one reached.
const MOST_LUCK: f64 = 0.88;
/// For each mix. Up to half are in rows, and the rest irregular.
const STARTS_FOR_LIMITS: usize = 6;
/// Of mixes that tie on limits and cost, so many are evened out.
const MOST_TIES: usize = 4;

/// What came of moving one mix's panels to lower the limit ratio.
pub struct Relief {
    /// The layout with the lowest limit step, if that is as low as was asked for.
    pub found: Option<Finalist>,
    /// The lowest limit ratio of any trial, as estimated.
    pub lowest: f64,
}

impl<'a> Search<'_, 'a> {
    /// The mixes with the best limit step and, at that, the lowest cost, each with a layout that shows it.
    pub fn cheapest_within_limits(&self, need: f64, baseline: &Rated<'a>) -> Vec<(Cover, Finalist)> {
        let spots = self.spots_of(&baseline.panels);
        let first = Cover::new(self.candidates, spots.iter().map(|spot| spot.kind).collect());
        let mut leaders = vec![(first, Finalist { spots, exposure: baseline.exposure, uniformity: 0.0 })];
        let mut lead = baseline.rank();
        // Single types go first: they are few, and set a mark that rules out most of the mixes.
        let stages = [
            (covers::of_one_type(self.candidates), SHARES_FOR_ONE_TYPE),
            (covers::of_two_types(self.candidates, need), SHARES_FOR_TWO_TYPES),
        ];
        for (covers, shares) in stages {
            self.allow(work::for_limits(baseline.panels.len(), shares));
            for cover in covers.iter().map(|counts| counts.cover(self.candidates)) {
                // A dearer mix must reach a lower limit step to lead.
                let is_dearer = Rank::new(lead.limit_step, cover.cost) > lead;
                let limit_step = lead.limit_step - u32::from(is_dearer);
                if limit_step < WITHIN_LIMITS || !self.has_time() {
                    break;
                }
                let is_known = leaders.iter().any(|(known, _)| known.kinds == cover.kinds);
                if is_known && limit_step == WITHIN_LIMITS {
                    continue;
                }
                let Some(found) = self.relieve(self.starts_for_limits(&cover), limit_step).found else { continue };
                let rank = Rank::new(found.exposure.limit_step(), cover.cost);
                if rank < lead {
                    (lead, leaders) = (rank, vec![(cover, found)]);
                } else if !is_known && leaders.len() < MOST_TIES {
                    leaders.push((cover, found));
                }
            }
        }
        leaders
    }

    pub fn starts_for_limits<'c>(&'c self, cover: &'c Cover) -> impl Iterator<Item = Vec<Spot>> + 'c {
        self.in_rows(cover).take(STARTS_FOR_LIMITS / 2).chain(self.scattered(cover)).take(STARTS_FOR_LIMITS)
    }

    /// Seeks the lowest limit step from starts of one mix. It is wanted only if it is `limit_step` or lower.
    pub fn relieve(&self, starts: impl Iterator<Item = Vec<Spot>>, limit_step: u32) -> Relief {
        let mut best: Option<Finalist> = None;
        let mut wanted = ratio_of(limit_step);
        let mut lowest = f64::INFINITY;
        for start in starts {
            let mut trial = self.estimate(start);
            for (pace, hope) in [(Pace::Coarse, MOST_RELIEF), (Pace::Fine, MOST_LUCK)] {
                if trial.limit_ratio * hope <= wanted {
                    trial = self.descend(trial.spots, Freedom::Each, Goal::Relief, pace);
                }
            }
            lowest = lowest.min(trial.limit_ratio);
            if trial.limit_ratio <= wanted {
                let found = self.finalist(trial);
                if ratio_of(found.exposure.limit_step()) <= wanted {
                    wanted = ratio_of(found.exposure.limit_step() - 1);
                    best = Some(found);
                }
            }
            let (keeps_limits, is_hopeless) = (wanted < 1.0, lowest * MOST_LUCK > wanted);
            if keeps_limits || is_hopeless || !self.has_time() {
                break;
            }
        }
        Relief { found: best, lowest }
    }
}
