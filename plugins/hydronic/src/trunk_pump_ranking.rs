//! Which pumping station to adjust first for each node of a trunk network.

mod graph;
mod tables;
#[cfg(test)]
mod tests;

use std::collections::HashMap;

use heatsheet_plugin::prelude::*;

use graph::Graph;
use tables::{Network, NetworkResult, NodeResult, PressureState, Rank, Reading, Station, TrunkPipe};

const MOST_RANKS: usize = 500_000;
/// Each station's search passes every pipe.
const MOST_PASSES: usize = 10_000_000;

pub struct TrunkPumpRanking;

impl Method for TrunkPumpRanking {
    fn spec() -> Spec {
        Spec::new("trunk-pump-ranking")
            .trigger::<Network>()
            .input::<TrunkPipe>()
            .input::<Station>()
            .input::<Reading>()
            .result::<NetworkResult>()
            .result::<NodeResult>()
            .result::<Rank>()
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        let pipes = input.children::<TrunkPipe>(|pipe| &pipe.network_id)?;
        let stations = input.children::<Station>(|station| &station.network_id)?;
        let readings = input.children::<Reading>(|reading| &reading.network_id)?;
        out.each(&input.rows::<Network>()?, |network, out| {
            let (pipes, stations, readings) =
                (pipes.of(&network.id), stations.of(&network.id), readings.of(&network.id));
            let graph =
                Graph::new(pipes.iter().map(|pipe| (pipe.from_node.as_str(), pipe.to_node.as_str(), pipe.length)));
            let inlets = out.each(stations, |station, _| {
                Ok((&**station, locate(&graph, &station.node, station.at(Station::NODE))?))
            });
            let pressures = place_readings(&graph, readings, out);
            note_spellings(&graph, pipes, out);
            check(network, stations, readings, out)?;
            let ranks = graph.nodes().len() as f64 * stations.len() as f64;
            network.limit_work(Network::ID, text!("trunk-pump-ranking.ranks"), ranks, MOST_RANKS)?;
            let passes = pipes.len() as f64 * stations.len() as f64;
            network.limit_work(Network::ID, text!("trunk-pump-ranking.passes"), passes, MOST_PASSES)?;
            if pipes.iter().any(|pipe| pipe.is_typed(TrunkPipe::LENGTH))
                && let Some(blank) = pipes.iter().find(|pipe| !pipe.is_typed(TrunkPipe::LENGTH))
            {
                out.warn(blank.at(TrunkPipe::LENGTH), text!("trunk-pump-ranking.some-lengths"));
            }

            let mut nodes = rank_stations(network, &graph, &inlets, out);
            for (node, pressure) in pressures {
                nodes[node].pressure_state = Some(network.judge(pressure));
            }
            out.row(&summarise(network, &nodes));
            out.rows(&nodes);
            Ok(())
        });
        out.remark(text!("trunk-pump-ranking.no-hydraulics"));
        Ok(())
    }
}

impl Network {
    fn judge(&self, pressure: f64) -> PressureState {
        match (self.min_pressure, self.max_pressure) {
            (Some(lowest), _) if pressure < lowest => PressureState::Low,
            (_, Some(highest)) if pressure > highest => PressureState::High,
            _ => PressureState::Ok,
        }
    }
}

/// The position of the node that `cell` names.
fn locate(graph: &Graph, node: &str, cell: Place) -> Result<usize, Problem> {
    graph.position(node).ok_or_else(|| {
        Problem::at(cell, text!("trunk-pump-ranking.unknown-node", node = node, sheet = Text::table(TrunkPipe::KEY)))
    })
}

/// Each pressure with the position of its node.
fn place_readings(graph: &Graph, readings: &[Row<Reading>], out: &mut Output) -> Vec<(usize, f64)> {
    let mut taken = HashMap::new();
    out.each(readings, |reading, _| {
        let node = locate(graph, &reading.node, reading.at(Reading::NODE))?;
        match taken.insert(node, reading.at(Reading::NODE)) {
            Some(first) => {
                Err(reading.error(Reading::NODE, text!("trunk-pump-ranking.second-pressure", first = first)))
            }
            None => Ok((node, reading.pressure)),
        }
    })
}

/// No list of nodes says whether two spellings are one node, so the user is told.
fn note_spellings(graph: &Graph, pipes: &[Row<TrunkPipe>], out: &mut Output) {
    for pipe in pipes {
        for (column, typed) in [(TrunkPipe::FROM_NODE, &pipe.from_node), (TrunkPipe::TO_NODE, &pipe.to_node)] {
            if let Some(node) = graph.first_spelling(typed).filter(|node| node != typed) {
                out.note(pipe.at(column), text!("trunk-pump-ranking.same-node", typed = typed, node = node));
            }
        }
    }
}

fn check(
    network: &Row<Network>,
    stations: &[Row<Station>],
    readings: &[Row<Reading>],
    out: &mut Output,
) -> Result<(), Problem> {
    let missing = |column| {
        (!readings.is_empty() && !network.is_typed(column))
            .then(|| network.error(column, text!("trunk-pump-ranking.no-limit")))
    };
    out.require([
        stations.is_empty().then(|| {
            network.error(Network::ID, text!("trunk-pump-ranking.no-station", sheet = Text::table(Station::KEY)))
        }),
        missing(Network::MIN_PRESSURE),
        missing(Network::MAX_PRESSURE),
        network.min_pressure.zip(network.max_pressure).filter(|(lowest, highest)| lowest >= highest).map(
            |(lowest, _)| {
                network.error(
                    Network::MAX_PRESSURE,
                    text!("trunk-pump-ranking.limits-reversed", lowest = Text::quantity(lowest, "Pa")),
                )
            },
        ),
    ])
}

/// Writes each node's order of stations, and gives the nodes with their first.
fn rank_stations(network: &Network, graph: &Graph, inlets: &[(&Station, usize)], out: &mut Output) -> Vec<NodeResult> {
    let distances: Vec<_> = inlets.iter().map(|(station, node)| graph.distances(*node, station.length)).collect();
    // Equal paths must tie, however their lengths were added up.
    let to_millimetres = |distance: f64| (distance * 1000.0).round() / 1000.0;
    let mut nodes = Vec::new();
    for (position, node) in graph.nodes().enumerate() {
        let mut reaching: Vec<_> = (inlets.iter().zip(&distances))
            .filter_map(|((station, _), distances)| Some((to_millimetres(distances[position]?), station)))
            .collect();
        reaching.sort_by(|a, b| a.0.total_cmp(&b.0).then(a.1.settings.cmp(&b.1.settings)));
        for (rank, &(distance, station)) in (1..).zip(&reaching) {
            out.row(&Rank {
                network_id: network.id.clone(),
                node: node.into(),
                rank,
                pump: station.id.clone(),
                distance,
            });
        }
        let first_pump = reaching.first().map(|(_, station)| station.id.clone());
        nodes.push(NodeResult { network_id: network.id.clone(), node: node.into(), first_pump, pressure_state: None });
    }
    nodes
}

fn summarise(network: &Network, nodes: &[NodeResult]) -> NetworkResult {
    let names = |picks: &dyn Fn(&NodeResult) -> bool| -> Vec<_> {
        nodes.iter().filter(|node| picks(node)).map(|node| &node.node).collect()
    };
    let unfed = names(&|node| node.first_pump.is_none());
    let [low, high] =
        [PressureState::Low, PressureState::High].map(|state| names(&|node| node.pressure_state == Some(state)));
    NetworkResult {
        id: network.id.clone(),
        node_count: nodes.len(),
        unfed_nodes: unfed.len(),
        all_fed: Check::that(unfed.is_empty())
            .or_cure(|| text!("trunk-pump-ranking.connect", nodes = Text::list(unfed))),
        controllable: nodes.iter().any(|node| node.pressure_state.is_some()).then(|| {
            Check::that(low.is_empty() || high.is_empty())
                .or_cure(|| text!("trunk-pump-ranking.opposed", low = Text::list(low), high = Text::list(high)))
        }),
    }
}
