//! The optimised layout.
//!
//! First the search finds the cheapest mix of heaters that can keep the limits. Then it evens that mix out, in rows
//! that stay straight and mirrored and with every panel free. The tidiest layout wins unless it is clearly less even.
//! Trials are judged by a quick estimate of the field; whatever is kept is rated exactly. Work is counted, not timed,
//! so the same room always gets the same layout.

mod covers;
mod descent;
mod estimate;
mod evenness;
mod limits;
mod moves;
mod polish;
mod starts;

use std::cell::Cell;
use std::cmp::Ordering;

use heatsheet_plugin::figure::Point;

use super::catalogue::Candidate;
use super::rating::{Exposure, Rated, WITHIN_LIMITS};
use crate::scene::{Panel, Space};
use descent::Trial;
use estimate::Estimator;

/// A tidier layout is preferred while it has this share of the best one's uniformity.
const TIDY_SHARE: f64 = 0.94;

/// One panel of a trial.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Spot {
    /// Its position among the candidates.
    kind: usize,
    centre: Point,
    /// That of its length.
    axis: usize,
}

struct Search<'s, 'a> {
    space: &'s Space<'s>,
    candidates: &'s [Candidate<'a>],
    estimator: Estimator<'s>,
    /// The count of work at which the present stage ends.
    stage_end: Cell<u64>,
}

/// A layout with its exact exposure, and an estimate of its uniformity.
struct Finalist {
    spots: Vec<Spot>,
    exposure: Exposure,
    uniformity: f64,
}

/// Ranks no worse than the baseline, and is the baseline if nothing better is found.
pub fn optimise<'a>(space: &Space<'_>, candidates: &[Candidate<'a>], need: f64, baseline: &Rated<'a>) -> Rated<'a> {
    let search = Search { space, candidates, estimator: Estimator::new(space, candidates), stage_end: Cell::new(0) };
    let leaders = search.cheapest_within_limits(need, baseline);
    let share = leaders.len() as u64;
    let mut finalists = Vec::new();
    for (cover, leader) in leaders {
        let work = allowance(cover.kinds.len()) * 2 / (1 + share);
        finalists.extend(search.evened_out(&cover, leader, work));
    }
    let Some(best) = finalists.iter().min_by(|a, b| a.by_merit(b)) else { return baseline.clone() };
    let is_near_best = |other: &&Finalist| {
        other.exposure.limit_step() == best.exposure.limit_step() && other.uniformity >= TIDY_SHARE * best.uniformity
    };
    let by_tidiness =
        |a: &&Finalist, b: &&Finalist| search.measures(&a.spots).cmp(&search.measures(&b.spots)).then(a.by_merit(b));
    let tidy = finalists.iter().filter(is_near_best).min_by(by_tidiness).filter(|tidy| tidy.spots != best.spots);

    // The estimate has only nominated; the exact figures decide.
    let mut rated: Vec<Rated<'a>> = [best].into_iter().chain(tidy).map(|finalist| search.rate(finalist)).collect();
    rated.push(baseline.clone());
    rated.retain(|layout| layout.order() <= baseline.order());
    rated.sort_by_key(Rated::order);
    let (rank, uniformity) = (rated[0].rank(), rated[0].uniformity);
    rated.retain(|layout| layout.rank() == rank && layout.uniformity >= TIDY_SHARE * uniformity);
    let tidiest = rated.into_iter().min_by_key(|layout| search.measures(&search.spots_of(&layout.panels)));
    search.polished(tidiest.unwrap_or_else(|| baseline.clone()))
}

impl Finalist {
    /// The better is the less.
    fn by_merit(&self, other: &Self) -> Ordering {
        self.exposure.limit_step().cmp(&other.exposure.limit_step()).then(other.uniformity.total_cmp(&self.uniformity))
    }
}

/// The work for evening out so many panels, in point-to-point exchanges: two of them take about a nanosecond.
fn allowance(panels: usize) -> u64 {
    (13_000_000 + 250_000 * (panels as u64).pow(2)).min(900_000_000)
}

impl<'a> Search<'_, 'a> {
    fn allow(&self, work: u64) {
        self.stage_end.set(self.estimator.work() + work);
    }

    fn has_time(&self) -> bool {
        self.estimator.work() < self.stage_end.get()
    }

    fn finalist(&self, trial: Trial) -> Finalist {
        self.estimator.charge_exact(trial.spots.len());
        let exposure = Exposure::of(self.space, &self.panels(&trial.spots));
        Finalist { spots: trial.spots, exposure, uniformity: trial.uniformity }
    }

    /// Numbers the panels row by row from the south-west.
    fn rate(&self, finalist: &Finalist) -> Rated<'a> {
        let mut spots = finalist.spots.clone();
        spots.sort_by(|a, b| a.centre[1].total_cmp(&b.centre[1]).then(a.centre[0].total_cmp(&b.centre[0])));
        let cost = spots.iter().map(|spot| self.candidates[spot.kind].offer.cost).sum();
        Rated::new(self.space, self.panels(&spots), finalist.exposure, cost)
    }

    fn panels(&self, spots: &[Spot]) -> Vec<Panel<'a>> {
        spots.iter().map(|spot| self.candidates[spot.kind].panel(spot.centre, spot.axis)).collect()
    }

    fn spots_of(&self, panels: &[Panel<'_>]) -> Vec<Spot> {
        let spot = |panel: &Panel<'_>| {
            let kind = self.candidates.iter().position(|candidate| candidate.offer.heater.id == panel.heater.id)?;
            Some(Spot { kind, centre: panel.place(), axis: usize::from(panel.azimuth != 0.0) })
        };
        panels.iter().filter_map(spot).collect()
    }
}

fn ratio_of(limit_step: u32) -> f64 {
    f64::from(limit_step) / f64::from(WITHIN_LIMITS)
}
