//! The lightest set of edges whose removal leaves no directed loop, by branch and bound.

pub const MOST_EDGES: usize = 60;
/// Far beyond what the densest graphs in the tests need; it keeps the worst case to seconds.
const MOST_BRANCHES: usize = 300_000;

#[derive(Clone, Copy)]
pub struct Edge {
    pub from: usize,
    pub to: usize,
    pub weight: u32,
}

/// A bit for each edge.
type Set = u64;

struct Search {
    /// For each edge, those that start where it ends.
    next: Vec<Set>,
    costs: Vec<u128>,
    best: (u128, Set),
    branches: usize,
}

/// The positions of the edges to remove. Of equal weights the fewest edges win, and then the earliest.
/// `None` if the search is given up.
pub fn lightest(edges: &[Edge]) -> Option<Vec<usize>> {
    let starting_at = |node| (0..edges.len()).filter(|&at| edges[at].from == node).map(|at| 1 << at).sum();
    // One number holds all three criteria, so no two sets cost the same.
    let cost = |(at, edge): (usize, &Edge)| (u128::from(edge.weight) << 72) + (1 << 61) - (1 << (MOST_EDGES - 1 - at));
    let mut search = Search {
        next: edges.iter().map(|edge| starting_at(edge.to)).collect(),
        costs: edges.iter().enumerate().map(cost).collect(),
        best: (u128::MAX, 0),
        branches: 0,
    };
    search.branch(0, 0, 0)?;
    Some(members(search.best.1).collect())
}

impl Search {
    fn branch(&mut self, torn: Set, mut kept: Set, cost: u128) -> Option<()> {
        self.branches += 1;
        if self.branches > MOST_BRANCHES {
            return None;
        }
        let present = ((1 << self.next.len()) - 1) & !torn;
        if self.least_further_cost(present, kept).is_none_or(|further| cost + further >= self.best.0) {
            return Some(());
        }
        let Some(ring) = self.tightest_loop(present, kept) else {
            self.best = (cost, torn);
            return Some(());
        };
        let mut choices: Vec<usize> = members(ring & !kept).collect();
        choices.sort_by_key(|&edge| self.costs[edge]);
        for edge in choices {
            self.branch(torn | 1 << edge, kept, cost + self.costs[edge])?;
            kept |= 1 << edge;
        }
        Some(())
    }

    /// A lower bound: each loop in turn is charged what is left of its cheapest edge.
    /// `None` if a loop has only edges that must be kept.
    fn least_further_cost(&self, mut present: Set, kept: Set) -> Option<u128> {
        let (mut left, mut total) = (self.costs.clone(), 0);
        while let Some(ring) = self.tightest_loop(present, kept) {
            let charge = members(ring & !kept).map(|edge| left[edge]).min()?;
            total += charge;
            for edge in members(ring & !kept) {
                left[edge] -= charge;
                if left[edge] == 0 {
                    present &= !(1 << edge);
                }
            }
        }
        Some(total)
    }

    /// Of the shortest loops through each edge, the one that leaves the fewest choices.
    fn tightest_loop(&self, present: Set, kept: Set) -> Option<Set> {
        // A loop is found from its first edge, so the earlier ones can be left out.
        let loops = members(present).filter_map(|edge| self.loop_through(edge, present >> edge << edge));
        loops.min_by_key(|ring| (ring & !kept).count_ones())
    }

    fn loop_through(&self, start: usize, present: Set) -> Option<Set> {
        let mut waves = [0; MOST_EDGES + 1];
        waves[0] = 1 << start;
        let (mut unseen, mut depth) = (present, 0);
        while depth == 0 || waves[depth] & 1 << start == 0 {
            let reached = members(waves[depth]).fold(0, |reached, edge| reached | self.next[edge]) & unseen;
            if reached == 0 {
                return None;
            }
            (unseen, depth) = (unseen & !reached, depth + 1);
            waves[depth] = reached;
        }
        let (mut ring, mut later) = (0, start);
        for &wave in waves[..depth].iter().rev() {
            later = members(wave).find(|&edge| self.next[edge] & 1 << later != 0)?;
            ring |= 1 << later;
        }
        Some(ring)
    }
}

fn members(mut set: Set) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let first = (set != 0).then(|| set.trailing_zeros() as usize);
        set &= set.wrapping_sub(1);
        first
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn random_graph(random: &mut fastrand::Rng, nodes: usize, edges: usize, heaviest: u32) -> Vec<Edge> {
        let edge = |_| {
            let from = random.usize(..nodes);
            Edge { from, to: (from + random.usize(1..nodes)) % nodes, weight: random.u32(1..=heaviest) }
        };
        (0..edges).map(edge).collect()
    }

    /// Strips edges that nothing feeds until none is left, or a loop is.
    fn has_no_loop(edges: &[Edge], torn: &[usize]) -> bool {
        let mut left: Vec<Edge> = (0..edges.len()).filter(|at| !torn.contains(at)).map(|at| edges[at]).collect();
        while let Some(at) = left.iter().position(|edge| left.iter().all(|other| other.to != edge.from)) {
            left.swap_remove(at);
        }
        left.is_empty()
    }

    #[test]
    fn agrees_with_trying_every_set() {
        let mut random = fastrand::Rng::with_seed(7);
        for round in 0..150 {
            let edges = random_graph(&mut random, 2 + round % 5, 1 + round % 9, 3);
            let sets = (0..1 << edges.len()).map(|set| members(set).collect::<Vec<_>>());
            let rank = |set: &Vec<usize>| (set.iter().map(|&at| edges[at].weight).sum::<u32>(), set.len(), set.clone());
            assert_eq!(lightest(&edges), sets.filter(|set| has_no_loop(&edges, set)).min_by_key(rank));
        }
    }

    #[test]
    fn the_largest_graphs_are_solved() {
        let mut random = fastrand::Rng::with_seed(60);
        for (nodes, heaviest) in [(2, 1), (5, 1), (8, 1), (11, 1), (15, 3), (20, 1), (30, 3)] {
            let edges = random_graph(&mut random, nodes, MOST_EDGES, heaviest);
            assert!(has_no_loop(&edges, &lightest(&edges).unwrap()));
        }
        let ring: Vec<Edge> =
            (0..MOST_EDGES).map(|from| Edge { from, to: (from + 1) % MOST_EDGES, weight: 1 }).collect();
        assert_eq!(lightest(&ring), Some(vec![0]));
    }
}
