//! A row of heat capacities, each joined to the next, stepped through time.

use super::layer::Layer;

/// The system `capacity · dT/dt = source - L · T`, with a tridiagonal `L` in W/K.
#[derive(Clone, Debug)]
pub struct Chain {
    /// J/K of each node.
    pub capacity: Vec<f64>,
    /// W into each node.
    pub source: Vec<f64>,
    /// W/K that each node loses, to its neighbours and to the surroundings, for each kelvin of its own.
    pub diagonal: Vec<f64>,
    /// For each link: what its first node gains for each kelvin of the second, and the other way round.
    pub links: Vec<[f64; 2]>,
}

impl Chain {
    /// A single node.
    pub fn new(capacity: f64) -> Self {
        Self { capacity: vec![capacity], source: vec![0.0], diagonal: vec![0.0], links: Vec::new() }
    }

    /// Adds a node with no capacity. The diagonal is left to the caller.
    pub fn add_node(&mut self, link: [f64; 2]) {
        self.links.push(link);
        for values in [&mut self.capacity, &mut self.source, &mut self.diagonal] {
            values.push(0.0);
        }
    }

    /// Adds a layer behind the last node, in equal cells with a node on each face.
    pub fn add_layer(&mut self, layer: &Layer, area: f64, cells: usize) {
        let width = layer.thickness / cells as f64;
        let conductance = layer.conductivity * area / width;
        for _ in 0..cells {
            self.add_node([conductance; 2]);
            for node in [self.links.len() - 1, self.links.len()] {
                self.capacity[node] += layer.heat_capacity * area * width / 2.0;
                self.diagonal[node] += conductance;
            }
        }
    }
}

/// Steps a chain by second-order backward differences, which stay stable with thin metal layers.
pub struct Stepper<'a> {
    chain: &'a Chain,
    /// Capacity over the time step.
    inertia: Vec<f64>,
    elimination: Vec<Row>,
    temps: Vec<f64>,
    earlier: Vec<f64>,
    started: bool,
}

/// One row of the factorised matrix, divided by its pivot.
struct Row {
    scale: f64,
    from_previous: f64,
    from_next: f64,
}

impl<'a> Stepper<'a> {
    /// Starts from a temperature for each node; `step` is in seconds.
    pub fn new(chain: &'a Chain, temps: Vec<f64>, step: f64) -> Self {
        let inertia: Vec<f64> = chain.capacity.iter().map(|capacity| capacity / step).collect();
        let elimination = factorise(chain, &inertia, 1.0);
        Self { chain, inertia, elimination, earlier: temps.clone(), temps, started: false }
    }

    /// Of each node, after the steps so far.
    pub fn temps(&self) -> &[f64] {
        &self.temps
    }

    /// Moves on by one time step.
    pub fn advance(&mut self) {
        // The first step has no history, so it is of first order.
        let (of_now, of_earlier) = if self.started { (2.0, -0.5) } else { (1.0, 0.0) };
        let mut carried = 0.0;
        for (node, (slot, row)) in self.earlier.iter_mut().zip(&self.elimination).enumerate() {
            let stored = self.inertia[node] * (of_now * self.temps[node] + of_earlier * *slot);
            carried = row.scale * (self.chain.source[node] + stored) + row.from_previous * carried;
            *slot = carried;
        }
        for (slot, row) in self.earlier.iter_mut().zip(&self.elimination).rev() {
            carried = *slot + row.from_next * carried;
            *slot = carried;
        }
        std::mem::swap(&mut self.temps, &mut self.earlier);
        if !self.started {
            self.elimination = factorise(self.chain, &self.inertia, 1.5);
            self.started = true;
        }
    }
}

fn factorise(chain: &Chain, inertia: &[f64], weight: f64) -> Vec<Row> {
    let mut rows: Vec<Row> = Vec::with_capacity(inertia.len());
    for (node, (diagonal, inertia)) in chain.diagonal.iter().zip(inertia).enumerate() {
        let behind = node.checked_sub(1).map_or(0.0, |link| chain.links[link][1]);
        let ahead = chain.links.get(node).map_or(0.0, |link| link[0]);
        let scale = 1.0 / (weight * inertia + diagonal - behind * rows.last().map_or(0.0, |row| row.from_next));
        rows.push(Row { scale, from_previous: behind * scale, from_next: ahead * scale });
    }
    rows
}
