//! The optimised layout.
//!
//! First the search finds the cheapest mix of heaters that can keep the limits (`limits`). Then it evens that mix out,
//! in rows that stay straight and mirrored and with every panel free (`evenness`). Both stages set out from `starts`,
//! and improve on them by `descent`. The tidiest layout wins unless it is clearly less even, and gets a last `polish`.
//!
//! That gives the layout that ranks best, by the estimate of the asymmetry. If the room's heat balance fails it, the
//! search sets out again and aims at the balance itself (`passing`).
//!
//! Trials are judged by a quick `estimate` of the field; whatever is kept is rated exactly. `work` is counted, not
//! timed, so the same room always gets the same layout. The constants here are tuning: another value gives other
//! layouts, but never one that breaks a clearance, or that ranks below the regular pattern unless it alone passes.

mod context;
mod covers;
mod descent;
mod estimate;
mod evenness;
mod limits;
mod moves;
mod objective;
mod passing;
mod polish;
mod scoring;
mod starts;
mod trial;
mod work;

use super::catalogue::Candidate;
use super::rating::{Exposure, Rated};
use super::verdict::{Asymmetry, Judge, Judged};
use context::Search;
use covers::Cover;
use trial::Finalist;

/// A tidier layout is preferred while it has this share of the best one's uniformity.
const TIDY_SHARE: f64 = 0.94;

/// A layout that keeps the limits, if one is found; else the one that ranks best, which may be the baseline.
pub fn optimise<'a>(judge: &Judge<'_>, candidates: &[Candidate<'a>], need: f64, baseline: &Rated<'a>) -> Rated<'a> {
    let search = Search::new(judge.space, candidates, None);
    let leaders = search.cheapest_within_limits(need, baseline);
    let best = judge.judge(search.polished(most_even(&search, leaders, baseline)));
    let Some(model) = judge.model.as_ref().filter(|_| !best.passes()) else { return best.layout };

    let search = Search::new(judge.space, candidates, Some(model));
    let mut passing = vec![judge.judge(baseline.clone())];
    if let Some(leader) = search.cheapest_passing(need, &best.layout) {
        let fallback = search.rate(&leader.1);
        let mut layout = most_even(&search, vec![leader], &fallback);
        // That search rates by the balance; the rank is by the estimate.
        let asymmetry = layout.exposure.asymmetry;
        layout.exposure = Exposure::of(judge.space, &layout.panels);
        passing.push(judge.with_asymmetry(layout, Asymmetry::Found(asymmetry)));
    }
    passing.retain(Judged::passes);
    passing.into_iter().min_by_key(|judged| judged.layout.order()).unwrap_or(best).layout
}

/// The best layout of mixes that tie. It ranks no worse than `baseline`, and is that if nothing better is found.
fn most_even<'a>(search: &Search<'_, 'a>, leaders: Vec<(Cover, Finalist)>, baseline: &Rated<'a>) -> Rated<'a> {
    let ties = leaders.len();
    let mut finalists = Vec::new();
    for (cover, leader) in leaders {
        finalists.extend(search.evened_out(&cover, leader, work::for_evening_out(cover.kinds.len(), ties)));
    }
    let Some(best) = finalists.iter().min_by(|a, b| a.by_merit(b)) else { return baseline.clone() };

    // The estimate only nominates; the exact figures decide.
    let mut nominees = vec![search.rate(best)];
    if let Some(tidy) = tidier_rival(search, &finalists, best) {
        nominees.push(search.rate(tidy));
    }
    winner(search, nominees, baseline)
}

/// The tidiest of the finalists that are nearly as good as the best, unless that is the best itself.
fn tidier_rival<'f>(search: &Search<'_, '_>, finalists: &'f [Finalist], best: &Finalist) -> Option<&'f Finalist> {
    finalists
        .iter()
        .filter(|other| other.exposure.limit_step() == best.exposure.limit_step())
        .filter(|other| other.uniformity >= TIDY_SHARE * best.uniformity)
        .min_by(|a, b| search.measures(&a.spots).cmp(&search.measures(&b.spots)).then(a.by_merit(b)))
        .filter(|tidy| tidy.spots != best.spots)
}

/// Of the nominees and the baseline, the tidiest that ranks with the best and is nearly as even.
fn winner<'a>(search: &Search<'_, 'a>, mut layouts: Vec<Rated<'a>>, baseline: &Rated<'a>) -> Rated<'a> {
    layouts.push(baseline.clone());
    layouts.retain(|layout| layout.order() <= baseline.order());
    layouts.sort_by_key(Rated::order);
    let (rank, uniformity) = (layouts[0].rank(), layouts[0].uniformity);
    layouts.retain(|layout| layout.rank() == rank && layout.uniformity >= TIDY_SHARE * uniformity);
    let tidiest = layouts.into_iter().min_by_key(|layout| search.measures(&search.spots_of(&layout.panels)));
    tidiest.unwrap_or_else(|| baseline.clone())
}
