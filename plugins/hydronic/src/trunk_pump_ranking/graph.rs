//! Named nodes joined by pipes that are passable both ways.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use heatsheet_plugin::names::fold;
use indexmap::IndexMap;

#[derive(Default)]
pub struct Graph<'a> {
    /// Each node's first spelling, by its [`key`](Self::key).
    nodes: IndexMap<String, &'a str>,
    /// A pipe from `A` to `a` shows that this network tells such names apart.
    spelling_counts: bool,
    /// For each node, its neighbours and how far they are.
    links: Vec<Vec<(usize, f64)>>,
}

impl<'a> Graph<'a> {
    pub fn new(pipes: impl Iterator<Item = (&'a str, &'a str, f64)> + Clone) -> Self {
        let spelling_counts = pipes.clone().any(|(from, to, _)| from != to && fold(from) == fold(to));
        let mut graph = Self { spelling_counts, ..Self::default() };
        for (from, to, length) in pipes {
            let (from, to) = (graph.add(from), graph.add(to));
            graph.links[from].push((to, length));
            graph.links[to].push((from, length));
        }
        graph
    }

    /// In the order, and with the spelling, of first mention.
    pub fn nodes(&self) -> impl ExactSizeIterator<Item = &'a str> {
        self.nodes.values().copied()
    }

    pub fn first_spelling(&self, node: &str) -> Option<&'a str> {
        self.nodes.get(&self.key(node)).copied()
    }

    pub fn position(&self, node: &str) -> Option<usize> {
        self.nodes.get_index_of(&self.key(node))
    }

    /// The shortest way to each node, by Dijkstra's algorithm, from `lead` metres before `start`.
    pub fn distances(&self, start: usize, lead: f64) -> Vec<Option<f64>> {
        let mut distances = vec![None; self.nodes.len()];
        // Floats without a minus sign sort as their bits do.
        let entry = |distance: f64, node| Reverse((distance.abs().to_bits(), node));
        let mut queue = BinaryHeap::from([entry(lead, start)]);
        while let Some(Reverse((bits, node))) = queue.pop() {
            if distances[node].is_none() {
                let distance = f64::from_bits(bits);
                distances[node] = Some(distance);
                queue.extend(self.links[node].iter().map(|&(next, length)| entry(distance + length, next)));
            }
        }
        distances
    }

    fn key(&self, node: &str) -> String {
        if self.spelling_counts { node.to_owned() } else { fold(node) }
    }

    fn add(&mut self, node: &'a str) -> usize {
        let entry = self.nodes.entry(self.key(node));
        let position = entry.index();
        entry.or_insert(node);
        self.links.resize_with(self.nodes.len(), Vec::new);
        position
    }
}
