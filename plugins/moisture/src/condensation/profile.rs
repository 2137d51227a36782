//! Temperature and vapour pressure through a construction in a steady state.

use heatsheet_physics::moist_air::saturation_pressure;
use heatsheet_plugin::prelude::*;

use super::conditions::Air;
use super::tables::CheckRow;
use super::wall::{Wall, WallLayer};

/// Of still air, kg/(m s Pa).
const PERMEABILITY: f64 = 2e-10;
/// A year's work grows with the square of the nodes, as they dry one by one.
const MOST_NODES: usize = 10_000;

/// A plane in the construction. Its figures are summed from the inside.
#[derive(Clone, Copy)]
pub struct Node {
    /// From 1; at a joint, the inner one.
    pub layer: usize,
    /// mm.
    pub depth: f64,
    pub sd: f64,
    resistance: f64,
}

/// From the inner surface to the outer; at least these two.
pub struct Nodes {
    pub all: Vec<Node>,
    total_resistance: f64,
}

impl Nodes {
    pub fn new(check: &Row<CheckRow>, wall: &Wall, out: &mut Output) -> Result<Self, Problem> {
        let parts = |layer: &WallLayer| (layer.resistance / check.sublayer_resistance - 1e-9).ceil().max(1.0);
        let count = wall.layers.iter().map(parts).sum();
        check.limit_work(CheckRow::SUBLAYER_RESISTANCE, text!("condensation.sublayers"), count, MOST_NODES)?;
        let (usual, source) = (wall.kind.inner_resistance(), Source::Default(text!("condensation.by-kind")));
        let resistance = out.assume(check.at(CheckRow::SURFACE_RESISTANCE), check.surface_resistance, usual, source);

        let mut joint = Node { layer: 1, depth: 0.0, sd: 0.0, resistance };
        let mut all = vec![joint];
        for (layer, number) in wall.layers.iter().zip(1..) {
            let (start, parts) = (joint, parts(layer));
            let at = |share: f64| Node {
                layer: number,
                depth: start.depth + share * layer.thickness,
                sd: start.sd + share * layer.sd,
                resistance: start.resistance + share * layer.resistance,
            };
            all.extend((1..=parts as usize).map(|part| at(part as f64 / parts)));
            joint = at(1.0);
        }
        Ok(Self { all, total_resistance: joint.resistance + wall.outer_resistance() })
    }

    pub fn total_sd(&self) -> f64 {
        self.all.last().map_or(0.0, |node| node.sd)
    }
}

/// The vapour pressure is a string over sd, fixed at both surfaces and at every wet node, and drawn taut
/// beneath saturation.
pub struct Profile<'a> {
    pub nodes: &'a Nodes,
    pub air: Air,
    pub temps: Vec<f64>,
    pub saturation: Vec<f64>,
    /// The nodes that the string touches, both surfaces included.
    string: Vec<usize>,
}

impl<'a> Profile<'a> {
    pub fn dry(nodes: &'a Nodes, air: Air) -> Self {
        let temp = |node: &Node| {
            air.indoor_temp - (air.indoor_temp - air.outdoor_temp) * node.resistance / nodes.total_resistance
        };
        let temps: Vec<f64> = nodes.all.iter().map(temp).collect();
        let saturation = temps.iter().copied().map(saturation_pressure).collect();
        let mut profile = Self { nodes, air, temps, saturation, string: Vec::new() };
        profile.draw_string(|_| false);
        profile
    }

    /// The lower convex hull between each two fixed nodes.
    pub fn draw_string(&mut self, is_wet: impl Fn(usize) -> bool) {
        self.string.clear();
        for next in 0..self.nodes.all.len() {
            while let [.., before, last] = self.string[..]
                && !is_wet(last)
                && self.gradient(before, last) >= self.gradient(last, next)
            {
                self.string.pop();
            }
            self.string.push(next);
        }
    }

    /// Of the string, where it touches this node.
    fn pressure(&self, node: usize) -> f64 {
        let saturation = self.saturation[node];
        match node {
            0 => saturation.min(self.air.indoor_pressure),
            _ if node + 1 == self.saturation.len() => saturation.min(self.air.outdoor_pressure),
            _ => saturation,
        }
    }

    fn gradient(&self, from: usize, to: usize) -> f64 {
        (self.pressure(to) - self.pressure(from)) / (self.nodes.all[to].sd - self.nodes.all[from].sd)
    }

    pub fn condenses(&self) -> bool {
        self.string.len() > 2
    }

    /// Each corner of the string with the water that gathers there, kg/(m2 s); drying is negative.
    pub fn rates(&self) -> impl Iterator<Item = (usize, f64)> {
        let rate = |at: &[usize]| (at[1], PERMEABILITY * (self.gradient(at[1], at[2]) - self.gradient(at[0], at[1])));
        self.string.windows(3).map(rate)
    }

    /// At every node.
    pub fn vapour_pressures(&self) -> impl Iterator<Item = f64> {
        let nodes = &self.nodes.all;
        let spans = self.string.windows(2).flat_map(move |span| {
            let (from, to) = (span[0], span[1]);
            (from..to).map(move |at| self.pressure(from) + self.gradient(from, to) * (nodes[at].sd - nodes[from].sd))
        });
        spans.chain([self.pressure(nodes.len() - 1)])
    }

    /// To be added at the inner surface so that nothing condenses; none if no barrier there can do that.
    pub fn extra_sd_needed(&self) -> Option<f64> {
        if !self.condenses() {
            return Some(0.0);
        }
        let (total, Air { indoor_pressure, outdoor_pressure, .. }) = (self.nodes.total_sd(), self.air);
        (1..self.saturation.len() - 1).try_fold(f64::NEG_INFINITY, |most, at| {
            let headroom = self.saturation[at] - outdoor_pressure;
            let needed = (total - self.nodes.all[at].sd) * (indoor_pressure - outdoor_pressure) / headroom - total;
            (headroom > 0.0).then(|| most.max(needed))
        })
    }
}
