//! The best regular pattern of like panels: what the optimised layout has to beat.

use std::collections::BTreeMap;

use super::catalogue::Candidate;
use super::pattern::pattern;
use super::rating::{Exposure, Rank, Rated, WITHIN_LIMITS};
use crate::scene::{Panel, Space};

/// Panels beyond the least count that a pattern may have: they spread the output and lower the duty.
const MOST_SPARE: usize = 3;

/// The best ranked pattern. The most hopeful are rated first, so that few need their peaks, and fewer a map.
pub fn baseline<'a>(space: &Space<'_>, candidates: &[Candidate<'a>]) -> Option<Rated<'a>> {
    let mut trials = Vec::new();
    for candidate in candidates {
        trials.extend(candidate.counts(MOST_SPARE).map(|count| (candidate, count)));
    }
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
