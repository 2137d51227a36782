//! The heaters that a room may take, and what they cost.

use heatsheet_plugin::prelude::*;

use super::clearance::FreeArea;
use super::rating::cost_rank;
use crate::scene::{Heater, Panel, Space};

/// The most panels that are laid out in one room.
pub const MOST_PANELS: usize = 500;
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
        let (heater, height) = (offer.heater, space.row.face_height(offer.heater, space.load.height));
        let free_areas = [0, 1].map(|axis| {
            let reach = reach(heater, axis);
            FreeArea::new(space, heater, reach).under_roof(space, heater, reach, height)
        });
        Self { offer, height, free_areas }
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
