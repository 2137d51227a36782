//! The first stage once more, where the room's heat balance fails the layout that ranks best: which mix passes it.

use std::iter::once;

use super::context::Search;
use super::covers::{self, Counts, Cover};
use super::trial::Finalist;
use super::work;
use crate::panel_sizing::rating::{Rated, WITHIN_LIMITS, cost_rank};

/// Small heaters pass soonest but cost most, so they are tried last: the work must last for every type in the catalogue.
const SHARES_A_TYPE: u64 = 3;
const SHARES_FOR_TWO_TYPES: u64 = 2;
/// Two types hardly ever bring the limit ratio below this share of the lowest that one type reaches.
const MOST_GAIN_BY_MIXING: f64 = 0.9;

/// How the search for a passing mix stands.
struct Progress {
    cheapest: Option<(Cover, Finalist)>,
    /// The lowest limit ratio so far.
    lowest: f64,
}

impl Search<'_, '_> {
    /// The cheapest mix that is found to pass, with a layout that shows it. `failed` is the layout that ranks best.
    pub fn cheapest_passing(&self, need: f64, failed: &Rated<'_>) -> Option<(Cover, Finalist)> {
        let spots = self.spots_of(&failed.panels);
        let count = spots.len();
        self.allow(work::for_limits(count, SHARES_A_TYPE * (1 + self.candidates.len() as u64)));
        // Most often the same panels pass once they are moved.
        let mut kinds: Vec<usize> = spots.iter().map(|spot| spot.kind).collect();
        kinds.sort_by(|&a, &b| self.power_of(b).total_cmp(&self.power_of(a)));
        let same = Cover::new(self.candidates, kinds);
        let relief = self.relieve(once(spots).chain(self.starts_for_limits(&same)), WITHIN_LIMITS);
        if let Some(found) = relief.found {
            return Some((same, found));
        }

        // Cheaper mixes have missed even the estimate, which this room finds the easier to keep.
        let least_cost = if failed.exposure.limit_step() == WITHIN_LIMITS { same.cost } else { 0.0 };
        let mut progress = Progress { cheapest: None, lowest: relief.lowest };
        self.try_covers(&covers::of_one_type(self.candidates), least_cost, &mut progress);
        if progress.lowest * MOST_GAIN_BY_MIXING <= 1.0 {
            self.allow(work::for_limits(count, SHARES_FOR_TWO_TYPES));
            self.try_covers(&covers::of_two_types(self.candidates, need), least_cost, &mut progress);
        }
        progress.cheapest
    }

    /// From the first that costs `least_cost` upwards, until one passes or is no cheaper than one that has.
    fn try_covers(&self, covers: &[Counts], least_cost: f64, progress: &mut Progress) {
        let covers = covers.iter().map(|counts| counts.cover(self.candidates));
        for cover in covers.skip_while(|cover| cost_rank(cover.cost) < cost_rank(least_cost)) {
            let is_too_dear =
                progress.cheapest.as_ref().is_some_and(|(best, _)| cost_rank(best.cost) <= cost_rank(cover.cost));
            if is_too_dear || !self.has_time() {
                return;
            }
            let relief = self.relieve(self.starts_for_limits(&cover), WITHIN_LIMITS);
            progress.lowest = progress.lowest.min(relief.lowest);
            if let Some(found) = relief.found {
                progress.cheapest = Some((cover, found));
            }
        }
    }
}
