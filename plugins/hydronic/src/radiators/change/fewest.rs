//! The fewest radiators whose replacement makes up for what a room lacks.

use crate::radiators::characteristic::TOLERANCE;

/// A row that may be replaced. It goes whole, or stays whole.
pub struct Candidate {
    /// The most that replacing it adds, W; above 0.
    pub gain: f64,
    pub bodies: u32,
    pub is_towel_rail: bool,
}

impl Candidate {
    pub fn gain_of_one(&self) -> f64 {
        self.gain / f64::from(self.bodies)
    }
}

/// A set of rows that makes up for the lack.
#[derive(Clone, Copy)]
struct Pick {
    /// The radiators that go.
    bodies: u64,
    /// So many rows go from the head of the order,
    taken: usize,
    /// and then this one.
    last: usize,
}

/// Whether each goes. All do if even that is too little.
///
/// The rows are taken by what each of their radiators gains, and at every step the one row is sought that would
/// finish. That is the true least for rows of one radiator each.
pub fn pick(candidates: &[Candidate], mut lack: f64) -> Vec<bool> {
    if lack <= TOLERANCE {
        return vec![false; candidates.len()];
    }
    let mut order: Vec<usize> = (0..candidates.len()).collect();
    order.sort_by(|&a, &b| candidates[b].gain_of_one().total_cmp(&candidates[a].gain_of_one()));
    let mut best: Option<Pick> = None;
    let mut bodies = 0;
    for (taken, &next) in order.iter().enumerate() {
        if best.is_some_and(|best| bodies >= best.bodies) {
            break;
        }
        if let Some(last) = finisher(candidates, &order[taken..], lack) {
            let all = bodies + u64::from(candidates[last].bodies);
            if best.is_none_or(|best| all < best.bodies) {
                best = Some(Pick { bodies: all, taken, last });
            }
        }
        bodies += u64::from(candidates[next].bodies);
        lack -= candidates[next].gain;
    }
    let Some(Pick { taken, last, .. }) = best else { return vec![true; candidates.len()] };
    let mut goes = vec![false; candidates.len()];
    for &index in order[..taken].iter().chain([&last]) {
        goes[index] = true;
    }
    goes
}

/// Of the rows that alone make up for `lack`, the one with the fewest radiators. A towel rail goes last.
fn finisher(candidates: &[Candidate], among: &[usize], lack: f64) -> Option<usize> {
    let enough = among.iter().copied().filter(|&index| candidates[index].gain >= lack - TOLERANCE);
    enough.min_by_key(|&index| (candidates[index].bodies, candidates[index].is_towel_rail))
}
