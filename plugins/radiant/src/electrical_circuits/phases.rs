//! Puts each circuit on a phase, so that both its supply and the whole job are loaded nearly evenly.

use super::ratings::{TIE, is_within};
use super::supplies::Supply;

/// In L1, L2 and L3, A.
type Currents = [f64; 3];

const ALL_PHASES: [usize; 3] = [0, 1, 2];

/// Sets the phase of every branch of one pole, and each supply's currents.
pub fn share(supplies: &mut [Supply<'_>]) {
    let mut job = [0.0; 3];
    for supply in supplies {
        let only_phase = (supply.phases == 1).then(|| least_loaded(&ALL_PHASES, &job)[0]);
        for at in by_falling_current(supply) {
            let branch = &mut supply.branches[at];
            if branch.circuit.poles == 1 {
                branch.phase = Some(only_phase.unwrap_or_else(|| emptiest_phase(&supply.currents, &job)));
            }
            for phase in ALL_PHASES.into_iter().filter(|&phase| branch.phase.is_none_or(|own| own == phase)) {
                supply.currents[phase] += branch.circuit.current;
                job[phase] += branch.circuit.current;
            }
        }
    }
}

/// The positions of the supply's branches; those that tie stay in the order of their numbers.
fn by_falling_current(supply: &Supply<'_>) -> Vec<usize> {
    let currents: Vec<f64> = supply.branches.iter().map(|branch| branch.circuit.current).collect();
    let mut order: Vec<usize> = (0..currents.len()).collect();
    order.sort_by(|&a, &b| currents[b].total_cmp(&currents[a]));
    for tied in order.chunk_by_mut(|&a, &b| currents[a] - currents[b] < TIE) {
        tied.sort_unstable();
    }
    order
}

/// The job breaks a tie, so that flats which are alike do not all start on L1.
fn emptiest_phase(supply: &Currents, job: &Currents) -> usize {
    least_loaded(&least_loaded(&ALL_PHASES, supply), job)[0]
}

/// Those of the phases that tie for the least current; at least one.
fn least_loaded(phases: &[usize], currents: &Currents) -> Vec<usize> {
    let least = phases.iter().map(|&phase| currents[phase]).fold(f64::INFINITY, f64::min);
    phases.iter().copied().filter(|&phase| is_within(currents[phase], least)).collect()
}
