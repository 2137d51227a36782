//! The temperatures at which a network of conductances settles.
//!
//! Nodes are eliminated one by one, those with the fewest neighbours first, so that a long row of cellars costs
//! no more for each than a single one.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap};

/// Below this, W/K, a node is tied to nothing.
const LOOSE: f64 = 1e-12;

#[derive(Clone, Default)]
struct Node {
    /// The conductance to all known temperatures.
    anchor: f64,
    /// The sum of each such conductance times its temperature.
    inflow: f64,
    /// The conductance to each other node, as this one sees it.
    neighbours: BTreeMap<usize, f64>,
}

pub struct Network(Vec<Node>);

impl Network {
    pub fn new(nodes: usize) -> Self {
        Self(vec![Node::default(); nodes])
    }

    pub fn tie(&mut self, node: usize, conductance: f64, temp: f64) {
        self.0[node].anchor += conductance;
        self.0[node].inflow += conductance * temp;
    }

    /// Counts in the balance of `node` only: two rooms may each type their common wall, and differently.
    pub fn join(&mut self, node: usize, conductance: f64, other: usize) {
        *self.0[node].neighbours.entry(other).or_default() += conductance;
        self.0[other].neighbours.entry(node).or_default();
    }

    /// Each node's temperature, or one node of each group that is tied to no known temperature.
    pub fn solve(mut self) -> Result<Vec<f64>, Vec<usize>> {
        let nodes = &mut self.0;
        let mut queue: BinaryHeap<_> = (0..nodes.len()).map(|at| Reverse((nodes[at].neighbours.len(), at))).collect();
        let mut is_done = vec![false; nodes.len()];
        let (mut eliminated, mut loose) = (Vec::new(), Vec::new());
        while let Some(Reverse((degree, at))) = queue.pop() {
            if is_done[at] || degree != nodes[at].neighbours.len() {
                continue;
            }
            is_done[at] = true;
            let node = std::mem::take(&mut nodes[at]);
            let total = node.anchor + node.neighbours.values().sum::<f64>();
            if total < LOOSE {
                loose.push(at);
            }
            for &position in node.neighbours.keys() {
                let neighbour = &mut nodes[position];
                let share = neighbour.neighbours.remove(&at).unwrap_or(0.0) / total.max(LOOSE);
                neighbour.anchor += share * node.anchor;
                neighbour.inflow += share * node.inflow;
                for (&other, conductance) in node.neighbours.iter().filter(|&(&other, _)| other != position) {
                    *neighbour.neighbours.entry(other).or_default() += share * conductance;
                }
                queue.push(Reverse((neighbour.neighbours.len(), position)));
            }
            eliminated.push((at, node, total));
        }
        if !loose.is_empty() {
            return Err(loose);
        }
        let mut temps = vec![0.0; nodes.len()];
        for (at, node, total) in eliminated.into_iter().rev() {
            let from_others: f64 = node.neighbours.iter().map(|(&other, conductance)| conductance * temps[other]).sum();
            temps[at] = (node.inflow + from_others) / total;
        }
        Ok(temps)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn ring(nodes: usize) -> Network {
        let mut network = Network::new(nodes);
        for at in 0..nodes {
            network.join(at, 2.0, (at + 1) % nodes);
            network.join((at + 1) % nodes, 2.0, at);
        }
        network
    }

    #[test]
    fn a_ring_between_two_temperatures_falls_evenly_along_both_halves() {
        let mut network = ring(4);
        network.tie(0, 2.0, 30.0);
        network.tie(2, 2.0, 0.0);
        for (temp, expected) in network.solve().unwrap().into_iter().zip([20.0, 15.0, 10.0, 15.0]) {
            assert!((temp - expected).abs() < 1e-12, "{temp}");
        }
    }

    #[test]
    fn a_ring_that_touches_nothing_is_named_once() {
        assert_eq!(ring(5000).solve().unwrap_err().len(), 1);
    }
}
