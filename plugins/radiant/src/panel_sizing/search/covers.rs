//! Sets of heaters that cover the need. No room gets more than two types: somebody has to order and fit them.

use std::iter::repeat_n;

use crate::panel_sizing::catalogue::{Candidate, MOST_PANELS, count_for};
use crate::panel_sizing::rating::cost_rank;

/// Panels beyond the need, which lower the duty and so the asymmetry.
const SPARE_OF_ONE_TYPE: usize = 5;
/// Fewer, since each of them multiplies the mixes to try.
const SPARE_OF_TWO_TYPES: usize = 2;
/// No search gets further down the list of mixes than this.
const MOST_MIXES: usize = 4000;

pub struct Cover {
    /// Each panel's position among the candidates, the strongest first.
    pub kinds: Vec<usize>,
    pub cost: f64,
}

impl Cover {
    pub fn new(candidates: &[Candidate<'_>], kinds: Vec<usize>) -> Self {
        Self { cost: kinds.iter().map(|&kind| candidates[kind].offer.cost).sum(), kinds }
    }
}

/// A cover in short: two kinds, each with its count.
pub struct Counts([(usize, usize); 2]);

impl Counts {
    pub fn cover(&self, candidates: &[Candidate<'_>]) -> Cover {
        Cover::new(candidates, self.0.iter().flat_map(|&(kind, count)| repeat_n(kind, count)).collect())
    }
}

/// The cheapest first.
pub fn of_one_type(candidates: &[Candidate<'_>]) -> Vec<Counts> {
    let mut covers = Vec::new();
    for (kind, candidate) in candidates.iter().enumerate() {
        covers.extend(candidate.counts(SPARE_OF_ONE_TYPE).map(|count| Counts([(kind, count), (kind, 0)])));
    }
    sort_by_cost(&mut covers, candidates);
    covers
}

/// The cheapest first.
pub fn of_two_types(candidates: &[Candidate<'_>], need: f64) -> Vec<Counts> {
    let heater = |kind: usize| candidates[kind].offer.heater;
    let mut by_power: Vec<usize> = (0..candidates.len()).collect();
    by_power.sort_by(|&a, &b| heater(b).power.total_cmp(&heater(a).power));
    let mut covers = Vec::new();
    for (position, &strong) in by_power.iter().enumerate() {
        let most = (candidates[strong].offer.least_count as usize).min(MOST_PANELS);
        for &weak in &by_power[position + 1..] {
            for count in 1..=most {
                let least = count_for(need - count as f64 * heater(strong).power, heater(weak)) as usize;
                let others = least..=least.saturating_add(SPARE_OF_TWO_TYPES).min(MOST_PANELS - count);
                covers.extend(others.map(|others| Counts([(strong, count), (weak, others)])));
            }
        }
        sort_by_cost(&mut covers, candidates);
        covers.truncate(MOST_MIXES);
    }
    covers
}

fn sort_by_cost(covers: &mut [Counts], candidates: &[Candidate<'_>]) {
    covers.sort_by_cached_key(|Counts(parts)| {
        let cost = parts.iter().map(|&(kind, count)| candidates[kind].offer.cost * count as f64).sum();
        (cost_rank(cost), parts[0].1 + parts[1].1)
    });
}
