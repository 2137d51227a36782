//! The aligned layout: one model in one orientation, on rows and columns that are multiples of 5 cm from the walls.
//!
//! A `ruler` offers the lines along one side of the room, and a `frame` crosses two sets of them into a grid, which it
//! scores by cost and looks. The `search` takes grids from the best score up until one keeps the `limits`, among a
//! `shortlist` of the catalogue. When every room has its own best, `range` moves the job to one product line,
//! and `twins` gives rooms of one shape one grid.
//!
//! The constants here are tuning: another value gives other grids, but never one that breaks a clearance.

mod frame;
mod limits;
mod range;
mod review;
mod ruler;
mod search;
mod shortlist;
#[cfg(test)]
mod tests;
mod twins;

use super::catalogue::Offer;
use super::rating::{Exposure, Rated};
use super::verdict::Judge;
use crate::scene::{Hall, Heater, Panel, Space, TrussRows};
use limits::Limits;
pub use range::{RoomChoice, narrow_range};
pub use review::review;
pub use twins::repeat_grids;

/// A heater is easier to hang from a truss, so a grid between the trusses must score below this share of one under them.
const CLEARLY_BETTER: f64 = 0.9;

/// Which of a hall's wishes a layout meets. A typed clearance is no wish, and always holds.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Terms {
    pub keeps_off_walls: bool,
    /// `None` if the rows follow no trusses.
    pub truss_rows: Option<TrussRows>,
    pub keeps_off_gates: bool,
}

impl Terms {
    /// All that the room can wish, and then ever less: first the walls give way, and last the gates.
    fn in_order(hall: &Hall) -> Vec<Self> {
        let choices = |may_yield: bool| if may_yield { &[true, false][..] } else { &[true][..] };
        let may_near_gates = hall.gates.as_ref().is_some_and(|gates| !gates.is_typed);
        let wished_rows = hall.trusses.as_ref().map(|trusses| trusses.rows.unwrap_or(TrussRows::Under));
        let mut all = Vec::new();
        for &keeps_off_gates in choices(may_near_gates) {
            for &follows_trusses in choices(hall.trusses.is_some()) {
                let truss_rows = wished_rows.filter(|_| follows_trusses);
                for &keeps_off_walls in choices(hall.wall_clearance.is_some()) {
                    all.push(Self { keeps_off_walls, truss_rows, keeps_off_gates });
                }
            }
        }
        all
    }
}

/// The best grid that a search has found.
#[derive(Clone)]
pub struct Aligned<'a> {
    pub panels: Vec<Panel<'a>>,
    pub cost: f64,
    /// The cost with a surcharge for each blemish.
    pub score: f64,
    pub passes: bool,
    pub terms: Terms,
}

impl<'a> Aligned<'a> {
    pub fn is_placed_like(&self, other: &Self) -> bool {
        let spot = |panel: &Panel<'a>| (&panel.heater.id, panel.place(), panel.azimuth);
        self.panels.iter().map(spot).eq(other.panels.iter().map(spot))
    }

    pub fn rated(&self, space: &Space<'_>) -> Rated<'a> {
        Rated::new(space, self.panels.clone(), Exposure::of(space, &self.panels), self.cost)
    }
}

/// A grid that keeps the limits, or else the best that fits. `None` if none fits, or if only the baseline passes.
pub fn align<'a>(judge: &Judge<'_>, offers: &[Offer<'a>], baseline: Option<&Rated<'a>>) -> Option<Aligned<'a>> {
    let (limits, hall) = (Limits::new(judge), &judge.space.hall);
    let proven = baseline.and_then(|baseline| baseline.panels.first()).map(|panel| &**panel.heater);
    let mut failing = None;
    for terms in Terms::in_order(hall) {
        match best_on_terms(&limits, offers, terms, proven) {
            Some(grid) if grid.passes => return Some(grid),
            grid => failing = failing.or(grid),
        }
    }
    let is_baseline_better =
        baseline.is_some_and(|baseline| may_stand_in(hall, baseline) && judge.judge(baseline.clone()).passes());
    failing.filter(|_| !is_baseline_better)
}

/// Rows between the trusses are tried too, unless the user has said where they hang.
fn best_on_terms<'a>(
    limits: &Limits<'_>,
    offers: &[Offer<'a>],
    terms: Terms,
    proven: Option<&Heater>,
) -> Option<Aligned<'a>> {
    let best = search::best_grid(limits, offers, terms, proven);
    let is_typed = limits.space().hall.trusses.as_ref().is_some_and(|trusses| trusses.rows.is_some());
    if terms.truss_rows.is_none() || is_typed {
        return best;
    }
    let between = search::best_grid(limits, offers, Terms { truss_rows: Some(TrussRows::Between), ..terms }, proven);
    match (best, between) {
        (Some(under), Some(between)) => {
            let is_better = between.passes && (!under.passes || between.score < CLEARLY_BETTER * under.score);
            Some(if is_better { between } else { under })
        }
        (under, between) => under.or(between),
    }
}

/// The baseline knows nothing of gates, so it must not take a grid's place against a typed clearance.
pub fn may_stand_in(hall: &Hall, baseline: &Rated<'_>) -> bool {
    let binding = hall.gates.as_ref().filter(|gates| gates.is_typed);
    binding.is_none_or(|gates| review::reaching_into(&gates.areas, &baseline.panels).is_empty())
}
