//! How much work the search may do, and what each of its operations counts for.
//!
//! The unit is one exchange: what one point source gives to one sample. Two of them take about a nanosecond. The other
//! operations are priced at roughly the exchanges that would take as long, so that an allowance stands for a time.

/// What any operation takes to set up, beside its price.
pub const OVERHEAD: usize = 16;

/// Even the smallest layout gets this: some milliseconds.
const LEAST_ALLOWANCE: u64 = 13_000_000;
/// More panels make more moves, and each of them dearer, so the allowance grows with the square of their number.
const ALLOWANCE_A_PAIR: u64 = 250_000;
/// About half a second, so that the largest hall keeps nobody waiting.
const MOST_ALLOWANCE: u64 = 900_000_000;

/// For trying mixes against the limits: `shares` times the usual, but each of the two lists gets half the most.
pub fn for_limits(panels: usize, shares: u64) -> u64 {
    (shares * allowance(panels)).min(MOST_ALLOWANCE / 2)
}

/// For one of so many mixes that tie. A lone one gets the whole allowance; several share less than two.
pub fn for_evening_out(panels: usize, ties: usize) -> u64 {
    allowance(panels) * 2 / (1 + ties as u64)
}

fn allowance(panels: usize) -> u64 {
    (LEAST_ALLOWANCE + ALLOWANCE_A_PAIR * (panels as u64).pow(2)).min(MOST_ALLOWANCE)
}

/// Adding some point sources to a field.
pub fn of_shining(sources: usize, samples: usize) -> usize {
    sources * (samples + OVERHEAD)
}

/// One panel's view factors to so many rectangles of the floor.
pub fn of_floor_share(rectangles: usize) -> usize {
    150 * rectangles
}

/// Two passes over a field, and a logarithm.
pub fn of_unevenness(samples: usize) -> usize {
    2 * samples + 150
}

/// A pass over each of two fields, and the asymmetry from their peaks.
pub fn of_overexposure(samples: usize) -> usize {
    2 * samples + 400
}

/// Each panel that moves is checked against each other panel and obstacle.
pub fn of_move(moving: usize, others: usize) -> usize {
    100 + 6 * moving * others
}

/// Checking one place against so many barriers.
pub fn of_placing(barriers: usize) -> usize {
    200 + 20 * barriers
}

/// Looking along the edges of so many barriers for the nearest free place.
pub fn of_finding_room(barriers: usize) -> usize {
    4000 + 600 * barriers
}

/// Each probe of the search for the exact peaks sees every panel, and it climbs from each, but from 64 at most.
pub fn of_exact_peaks(panels: usize) -> usize {
    panels * (60_000 + 10_000 * panels.min(64))
}

/// The panels' shares on the room's sides, Newton's method, and each point's view of each panel.
pub fn of_balance(panels: usize, points: usize) -> usize {
    100_000 + 20_000 * panels + points * (400 + 300 * panels)
}
