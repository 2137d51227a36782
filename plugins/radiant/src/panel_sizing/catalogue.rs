//! The heaters that a room may take, what they cost, and the best regular pattern of them.

use std::collections::BTreeMap;

use heatsheet_plugin::prelude::*;

use super::clearance::FreeArea;
use super::pattern::pattern;
use super::rating::{Exposure, Rank, Rated, WITHIN_LIMITS, cost_rank};
use crate::scene::{Heater, Panel, Space};

/// The most panels that are laid out in one room.
pub const MOST_PANELS: usize = 500;
/// Panels beyond the least count that a pattern may have: they spread the output and lower the duty.
const MOST_SPARE: usize = 3;
/// Without prices, buying and fitting one more piece counts as so many watts; else the smallest panel would always win.
const PIECE_COST: f64 = 250.0;

/// A heater that the room may take.
#[derive(Clone, Copy)]
pub struct Offer<'a> {
    pub heater: &'a Row<Heater>,
    /// Of one: its price, or a stand-in if any offer has none.
    pub cost: f64,
    /// Enough to cover the need alone. It may be too large for an integer.
    pub least_count: f64,
}

impl<'a> Offer<'a> {
    pub fn of_all(heaters: &[&'a Row<Heater>], need: f64) -> Vec<Self> {
        let are_priced = heaters.iter().all(|heater| heater.price.is_some());
        let offer = |&heater: &&'a Row<Heater>| Self {
            heater,
            cost: heater.price.filter(|_| are_priced).unwrap_or(heater.power + PIECE_COST),
            least_count: count_for(need, heater),
        };
        heaters.iter().map(offer).collect()
    }

    /// For a room whose panels are counted but not placed.
    pub fn cheapest(offers: &[Self]) -> Option<Self> {
        let order = |offer: &Self| (cost_rank(offer.cost * offer.least_count), offer.least_count as u64);
        offers.iter().copied().min_by_key(order)
    }
}

/// At least one.
pub fn count_for(need: f64, heater: &Heater) -> f64 {
    (need / heater.power - 1e-9).ceil().max(1.0)
}

/// An offer as it would hang in one room.
pub struct Candidate<'a> {
    pub offer: Offer<'a>,
    pub height: f64,
    /// With its length along x, and along y.
    pub free_areas: [FreeArea; 2],
}

impl<'a> Candidate<'a> {
    pub fn new(space: &Space<'_>, offer: Offer<'a>) -> Self {
        let free_areas = [0, 1].map(|axis| FreeArea::new(space, offer.heater, reach(offer.heater, axis)));
        Self { offer, height: space.row.face_height(offer.heater, space.load.height), free_areas }
    }

    /// Level, with its length along `axis`.
    pub fn panel(&self, [x, y]: Point, axis: usize) -> Panel<'a> {
        Panel::new(self.offer.heater, [x, y, self.height], 90.0 * axis as f64, 0.0)
    }

    /// The least count and so many more, as far as they are laid out.
    pub fn counts(&self, spare: usize) -> std::ops::RangeInclusive<usize> {
        let least = self.offer.least_count as usize;
        least..=least.saturating_add(spare).min(MOST_PANELS)
    }
}

/// Half the size of a level heater whose length is along `axis`.
pub fn reach(heater: &Heater, axis: usize) -> Point {
    let (length, width) = (heater.length / 2.0, heater.width / 2.0);
    if axis == 0 { [length, width] } else { [width, length] }
}

/// The best ranked pattern. The most hopeful are rated first, so that few need their peaks, and fewer a map.
pub fn baseline<'a>(space: &Space<'_>, candidates: &[Candidate<'a>]) -> Option<Rated<'a>> {
    let with_counts = |candidate| Candidate::counts(candidate, MOST_SPARE).map(move |count| (candidate, count));
    let trials: Vec<_> = candidates.iter().flat_map(with_counts).collect();
    let cost = |index: usize| trials[index].0.offer.cost * trials[index].1 as f64;
    // Each waits with the best rank that it can still have. A pattern's is first bounded by its cost alone.
    let mut waiting: BTreeMap<_, _> =
        (0..trials.len()).map(|index| ((Rank::new(WITHIN_LIMITS, cost(index)), index), Known::Cost)).collect();
    let mut best: Option<Rated<'a>> = None;
    while let Some(((hope, index), known)) = waiting.pop_first() {
        if best.as_ref().is_some_and(|best| best.rank() < hope) {
            break;
        }
        let (exposure, known) = match known {
            Known::Cost => {
                let Some(panels) = pattern(space, trials[index].0, trials[index].1) else { continue };
                (Exposure::at_least(space, &panels), Known::Places(panels))
            }
            Known::Places(panels) => {
                let exposure = Exposure::of(space, &panels);
                (exposure, Known::Peaks(panels, exposure))
            }
            Known::Peaks(panels, exposure) => {
                let rated = Rated::new(space, panels, exposure, cost(index));
                best = best.into_iter().chain([rated]).min_by_key(Rated::order);
                continue;
            }
        };
        waiting.insert((Rank::new(exposure.limit_step(), cost(index)), index), known);
    }
    best
}

/// How far a pattern has been worked out.
enum Known<'a> {
    Cost,
    Places(Vec<Panel<'a>>),
    Peaks(Vec<Panel<'a>>, Exposure),
}
