//! The optimised layout.
//!
//! First the search finds the cheapest mix of heaters that can keep the limits. Then it evens that mix out twice:
//! in rows that stay straight and mirrored, and with every panel free. The rows win unless they are clearly less even.
//! Trials are judged by a quick estimate of the field; whatever is kept is rated exactly. Work is counted, not timed,
//! so the same room always gets the same layout.

mod covers;
mod descent;
mod estimate;
mod moves;
mod starts;

use std::cell::Cell;

use heatsheet_plugin::figure::Point;

use super::catalogue::Candidate;
use super::rating::{Exposure, Rank, Rated, WITHIN_LIMITS};
use crate::scene::{Panel, Space};
use covers::Cover;
use descent::{Goal, Pace, Trial};
use estimate::Estimator;
use moves::Freedom;

/// Rows are preferred while they have this share of the free layout's uniformity.
const TIDY_SHARE: f64 = 0.93;
/// Moving panels hardly ever brings the limit ratio below this share of that of their rows.
const MOST_RELIEF: f64 = 0.5;
/// Another start hardly ever brings it below this share of what the first one reached.
const MOST_LUCK: f64 = 0.88;
const STARTS_FOR_LIMITS: usize = 6;
/// Of mixes that tie on limits and cost, so many are evened out.
const MOST_TIES: usize = 4;
const MOST_SCATTERS: usize = 24;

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
    let (mut tidy, mut free) = (Vec::new(), Vec::new());
    for (cover, leader) in leaders {
        let (limit_step, work) = (leader.exposure.limit_step(), allowance(cover.kinds.len()) * 2 / (1 + share));
        search.allow(work / 3);
        let rows = search.even_out(search.in_rows(&cover), Freedom::Rows, limit_step);
        search.allow(work * 2 / 3);
        let known = rows.iter().chain([&leader]).map(|finalist| finalist.spots.clone());
        let starts = known.chain(search.in_rows(&cover).take(2)).chain(search.scattered(&cover).take(MOST_SCATTERS));
        free.extend(search.even_out(starts, Freedom::Each, limit_step));
        free.push(leader);
        tidy.extend(rows);
    }
    let [tidy, free] = [tidy, free].map(|finalists| search.rate_best(finalists));
    let tidy = [baseline.clone()].into_iter().chain(tidy).min_by_key(Rated::order).unwrap_or_else(|| baseline.clone());
    let is_worth_it = |free: &Rated<'_>| {
        free.rank() < tidy.rank() || (free.order() < tidy.order() && TIDY_SHARE * free.uniformity > tidy.uniformity)
    };
    free.filter(is_worth_it).unwrap_or(tidy)
}

/// The work for evening out so many panels, in point-to-point exchanges: two of them take about a nanosecond.
fn allowance(panels: usize) -> u64 {
    (10_000_000 + 200_000 * (panels as u64).pow(2)).min(700_000_000)
}

impl<'a> Search<'_, 'a> {
    fn allow(&self, work: u64) {
        self.stage_end.set(self.estimator.work() + work);
    }

    fn has_time(&self) -> bool {
        self.estimator.work() < self.stage_end.get()
    }

    /// The mixes with the best limit step and, at that, the lowest cost, each with a layout that shows it.
    fn cheapest_within_limits(&self, need: f64, baseline: &Rated<'a>) -> Vec<(Cover, Finalist)> {
        let spots = self.spots_of(&baseline.panels);
        let first = Cover::new(self.candidates, spots.iter().map(|spot| spot.kind).collect());
        let mut leaders = vec![(first, Finalist { spots, exposure: baseline.exposure, uniformity: 0.0 })];
        let mut lead = baseline.rank();
        // Single types go first: they are few, and set a mark that rules out most of the mixes.
        for covers in [covers::of_one_type(self.candidates), covers::of_two_types(self.candidates, need)] {
            self.allow(4 * allowance(baseline.panels.len()).min(150_000_000));
            for cover in covers.iter().map(|counts| counts.cover(self.candidates)) {
                let is_dearer = Rank::new(lead.limit_step, cover.cost) > lead;
                let limit_step = lead.limit_step - u32::from(is_dearer);
                if limit_step < WITHIN_LIMITS || !self.has_time() {
                    break;
                }
                let is_known = leaders.iter().position(|(known, _)| known.kinds == cover.kinds);
                if is_known.is_some() && limit_step == WITHIN_LIMITS {
                    continue;
                }
                let Some(found) = self.relieve(&cover, limit_step) else { continue };
                let rank = Rank::new(found.exposure.limit_step(), cover.cost);
                if rank < lead {
                    (lead, leaders) = (rank, vec![(cover, found)]);
                } else if is_known.is_none() && leaders.len() < MOST_TIES {
                    leaders.push((cover, found));
                }
            }
        }
        leaders
    }

    /// A layout of the mix with the lowest limit step that can be found, if that is `limit_step` or lower.
    fn relieve(&self, cover: &Cover, limit_step: u32) -> Option<Finalist> {
        let mut best: Option<Finalist> = None;
        let mut wanted = ratio_of(limit_step);
        let mut lowest = f64::INFINITY;
        for start in
            self.in_rows(cover).take(STARTS_FOR_LIMITS / 2).chain(self.scattered(cover)).take(STARTS_FOR_LIMITS)
        {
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
            if wanted < 1.0 || lowest * MOST_LUCK > wanted || !self.has_time() {
                break;
            }
        }
        best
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

    fn finalist(&self, trial: Trial) -> Finalist {
        self.estimator.charge_exact(trial.spots.len());
        let exposure = Exposure::of(self.space, &self.panels(&trial.spots));
        Finalist { spots: trial.spots, exposure, uniformity: trial.uniformity }
    }

    fn rate_best(&self, finalists: Vec<Finalist>) -> Option<Rated<'a>> {
        let step = |finalist: &Finalist| finalist.exposure.limit_step();
        let by_merit = |a: &Finalist, b: &Finalist| step(a).cmp(&step(b)).then(b.uniformity.total_cmp(&a.uniformity));
        let Finalist { mut spots, exposure, .. } = finalists.into_iter().min_by(by_merit)?;
        spots.sort_by(|a, b| a.centre[1].total_cmp(&b.centre[1]).then(a.centre[0].total_cmp(&b.centre[0])));
        let cost = spots.iter().map(|spot| self.candidates[spot.kind].offer.cost).sum();
        Some(Rated::new(self.space, self.panels(&spots), exposure, cost))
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
