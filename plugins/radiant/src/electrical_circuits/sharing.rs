//! Shares heaters evenly among as few circuits as that takes.

use std::collections::BTreeSet;
use std::ops::Bound::{Excluded, Unbounded};

use super::ratings::{TIE, is_within};

/// The positions in `currents` of each circuit's heaters. The currents must fall, and none may be above `limit`.
///
/// One more circuit never raises the load that a heater finds on its turn, so the least number is found by halving.
pub fn among_circuits(currents: &[f64], limit: f64) -> Vec<Vec<usize>> {
    let mut best: Vec<Vec<usize>> = (0..currents.len()).map(|heater| vec![heater]).collect();
    let mut too_few = 0;
    while too_few + 1 < best.len() {
        let count = usize::midpoint(too_few, best.len());
        match deal(currents, count, limit) {
            Some(circuits) => best = circuits,
            None => too_few = count,
        }
    }
    best
}

/// Gives each heater in turn to the least loaded of so many circuits. `None` if one goes above `limit`.
fn deal(currents: &[f64], count: usize, limit: f64) -> Option<Vec<Vec<usize>>> {
    let mut circuits = vec![Vec::new(); count];
    let mut loads = Loads::empty(count);
    for (heater, current) in currents.iter().enumerate() {
        let (load, circuit) = loads.take_least()?;
        if !is_within(load + current, limit) {
            return None;
        }
        loads.put(load + current, circuit);
        circuits[circuit].push(heater);
    }
    Some(circuits)
}

/// Circuits by rising load, then by position. A load is held as its bits, which sort as numbers from 0 up do.
struct Loads(BTreeSet<(u64, usize)>);

impl Loads {
    fn empty(count: usize) -> Self {
        Self((0..count).map(|circuit| (0.0_f64.to_bits(), circuit)).collect())
    }

    fn put(&mut self, load: f64, circuit: usize) {
        self.0.insert((load.to_bits(), circuit));
    }

    /// Of the circuits that tie for the least load, the first.
    fn take_least(&mut self) -> Option<(f64, usize)> {
        let least = *self.0.first()?;
        let (mut chosen, mut last_seen) = (least, least);
        while let Some(&next) = self.0.range((Excluded((last_seen.0, usize::MAX)), Unbounded)).next()
            && f64::from_bits(next.0) - f64::from_bits(least.0) < TIE
        {
            if next.1 < chosen.1 {
                chosen = next;
            }
            last_seen = next;
        }
        self.0.remove(&chosen);
        Some((f64::from_bits(chosen.0), chosen.1))
    }
}
