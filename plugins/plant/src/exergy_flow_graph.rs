//! Where a plant wastes the quality of its energy, from the streams between its elements.

mod graph;
mod tables;
mod tearing;
#[cfg(test)]
mod tests;

use heatsheet_plugin::prelude::*;

use graph::Graph;
use tables::{ElementResult, Plant, PlantResult, Stream, StreamResult};

/// Rounding may make a loss this much below zero, as a share of what enters.
const TOLERANCE: f64 = 1e-6;
/// What an element's check and its plant's both find, so that a summary lists it once.
const CREATES_EXERGY: &str = "creates-exergy";

pub struct ExergyFlowGraph;

impl Method for ExergyFlowGraph {
    fn spec() -> Spec {
        Spec::new("exergy-flow-graph")
            .trigger::<Plant>()
            .trigger::<Stream>()
            .result::<PlantResult>()
            .result::<ElementResult>()
            .result::<StreamResult>()
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        let streams = input.children::<Stream>(|stream| &stream.plant_id)?;
        out.each(&input.rows::<Plant>()?, |plant, out| analyse(plant, streams.of(&plant.id), out));
        Ok(())
    }
}

fn analyse(plant: &Row<Plant>, streams: &[Row<Stream>], out: &mut Output) -> Result<(), Problem> {
    let graph = Graph::new(plant, streams, out)?;
    let torn = graph.torn(plant)?;
    let mut elements = balance_elements(plant, &graph, &torn);
    let result = balance_plant(plant, &graph, &elements, &torn);
    // What rounding leaves of a reversible plant's loss has no shares.
    let has_loss = result.exergy_loss > 1e-12 * result.exergy_supplied;
    for element in &mut elements {
        element.loss_share = has_loss.then(|| element.exergy_loss / result.exergy_loss);
    }
    if !graph.flows.iter().any(|flow| flow.is_product()) {
        out.warn(plant.place(), text!("exergy-flow-graph.no-product"));
    }
    out.row(&result);
    out.rows(&elements);
    for (flow, &torn) in graph.flows.iter().zip(&torn) {
        out.row(&StreamResult { plant_id: plant.id.clone(), id: flow.stream.id.clone(), exergy: flow.exergy, torn });
    }

    elements.sort_by(|a, b| b.exergy_loss.total_cmp(&a.exergy_loss));
    let bars = elements.into_iter().map(|element| (element.element, element.exergy_loss));
    let chart = Chart::of_bars(ElementResult::EXERGY_LOSS.axis(), bars);
    out.figure(Figure::new("losses", text!("exergy-flow-graph.chart", plant = &plant.id), chart).about(&plant.id));
    Ok(())
}

fn balance_elements(plant: &Plant, graph: &Graph<'_>, torn: &[bool]) -> Vec<ElementResult> {
    let mut sums = vec![(0.0, 0.0); graph.elements.len()];
    for flow in &graph.flows {
        // A negative exergy travels against its stream.
        let (giver, taker) = if flow.exergy < 0.0 { (flow.to, flow.from) } else { (flow.from, flow.to) };
        if let Some(element) = taker {
            sums[element].0 += flow.exergy.abs();
        }
        if let Some(element) = giver {
            sums[element].1 += flow.exergy.abs();
        }
    }
    let balance = |((name, (exergy_in, exergy_out)), layer): ((&&str, (f64, f64)), u32)| ElementResult {
        plant_id: plant.id.clone(),
        element: (*name).to_owned(),
        exergy_in,
        exergy_out,
        exergy_loss: exergy_in - exergy_out,
        loss_share: None,
        perfection: (exergy_in > 0.0).then(|| exergy_out / exergy_in),
        layer,
        balance_ok: Check::that(exergy_in - exergy_out >= -TOLERANCE * exergy_in)
            .against(exergy_out, exergy_in, "W", 0)
            .finds(CREATES_EXERGY, &format!("{}/{name}", plant.id))
            .or_cure(|| {
                text!("exergy-flow-graph.creates-exergy", surplus = Text::quantity(exergy_out - exergy_in, "W"))
            }),
    };
    graph.elements.iter().zip(sums).zip(graph.layers(torn)).map(balance).collect()
}

fn balance_plant(plant: &Plant, graph: &Graph<'_>, elements: &[ElementResult], torn: &[bool]) -> PlantResult {
    let (mut supplied, mut useful, mut discharged) = (0.0, 0.0, 0.0);
    for flow in &graph.flows {
        match flow.entering() {
            Some(entering) if flow.is_product() => useful -= entering,
            Some(entering) if entering > 0.0 => supplied += entering,
            Some(entering) => discharged -= entering,
            None => {}
        }
    }
    let worst = elements.iter().reduce(|worst, next| if next.exergy_loss > worst.exergy_loss { next } else { worst });
    let torn = || graph.flows.iter().zip(torn).filter(|(_, torn)| **torn).map(|(flow, _)| flow.stream);
    let unbalanced: Vec<_> = elements.iter().filter(|one| !one.balance_ok.passed).map(|one| &one.element).collect();
    let mut balance_ok = Check::that(unbalanced.is_empty());
    for element in &unbalanced {
        balance_ok = balance_ok.finds(CREATES_EXERGY, &format!("{}/{element}", plant.id));
    }
    PlantResult {
        id: plant.id.clone(),
        exergy_supplied: supplied,
        exergy_useful: useful,
        exergy_discharged: discharged,
        exergy_loss: supplied - useful - discharged,
        exergy_efficiency: (supplied > 0.0).then(|| useful / supplied),
        worst_element: worst.map(|worst| worst.element.clone()).unwrap_or_default(),
        torn_streams: torn().count() as u32,
        torn_parameters: torn().map(|stream| f64::from(stream.parameter_count)).fold(0.0, |sum, count| sum + count),
        balance_ok: balance_ok.or_cure(|| text!("exergy-flow-graph.check-streams", elements = Text::list(unbalanced))),
    }
}
