//! A plant's elements, and the exergy of each stream between them.

use heatsheet_physics::constants::kelvin;
use heatsheet_plugin::names::fold;
use heatsheet_plugin::prelude::*;
use indexmap::IndexMap;

use super::tables::{Plant, Stream};
use super::tearing::{self, Edge, MOST_EDGES};

pub struct Graph<'a> {
    /// In the order, and the spelling, of their first mention.
    pub elements: Vec<&'a str>,
    pub flows: Vec<Flow<'a>>,
}

pub struct Flow<'a> {
    pub stream: &'a Stream,
    /// `None` is outside the plant.
    pub from: Option<usize>,
    pub to: Option<usize>,
    pub exergy: f64,
}

/// Adds the element if it is new. Case, accents and spaces make no new one.
fn position_of<'a>(name: &'a str, elements: &mut IndexMap<String, &'a str>) -> usize {
    let entry = elements.entry(fold(name));
    let position = entry.index();
    entry.or_insert(name);
    position
}

impl<'a> Graph<'a> {
    pub fn new(plant: &Row<Plant>, streams: &'a [Row<Stream>], out: &mut Output) -> Result<Self, Problem> {
        if streams.is_empty() {
            return Err(plant.error(Plant::ID, text!("exergy-flow-graph.no-streams", sheet = Text::table(Stream::KEY))));
        }
        let mut elements = IndexMap::new();
        let flows = out.each(streams, |stream, out| {
            let [from, to] =
                [&stream.from_element, &stream.to_element].map(|name| Some(position_of(name.as_ref()?, &mut elements)));
            if from == to {
                out.error(stream.at(Stream::TO_ELEMENT), text!("exergy-flow-graph.same-ends"));
            }
            let flow = Flow { stream, from, to, exergy: exergy(stream, kelvin(plant.ambient_temp))? };
            report_idle_cells(stream, flow.entering().is_none(), out);
            if from == to { Err(Problem::Reported) } else { Ok(flow) }
        });
        let elements = elements.into_values().collect();
        if flows.len() < streams.len() { Err(Problem::Reported) } else { Ok(Self { elements, flows }) }
    }

    /// For each flow, whether its parameters are guessed so that no loop is left.
    pub fn torn(&self, plant: &Row<Plant>) -> Result<Vec<bool>, Problem> {
        let (rows, edges): (Vec<usize>, Vec<Edge>) =
            self.flows.iter().enumerate().filter_map(|(row, flow)| Some((row, flow.edge()?))).unzip();
        plant.limit_work(Plant::ID, text!("exergy-flow-graph.internal-streams"), edges.len() as f64, MOST_EDGES)?;
        let chosen =
            tearing::lightest(&edges).ok_or_else(|| plant.error(Plant::ID, text!("exergy-flow-graph.too-tangled")))?;
        let mut torn = vec![false; self.flows.len()];
        for edge in chosen {
            torn[rows[edge]] = true;
        }
        Ok(torn)
    }

    /// Each element's place in the order of calculation: one after the last of those that feed it.
    pub fn layers(&self, torn: &[bool]) -> Vec<u32> {
        let kept: Vec<Edge> =
            self.flows.iter().zip(torn).filter(|(_, torn)| !**torn).filter_map(|(flow, _)| flow.edge()).collect();
        let mut layers = vec![1; self.elements.len()];
        // No path is longer than all the edges together.
        for edge in std::iter::repeat_n(&kept, kept.len()).flatten() {
            layers[edge.to] = layers[edge.to].max(layers[edge.from] + 1);
        }
        layers
    }
}

impl Flow<'_> {
    /// The exergy that it brings into the plant; `None` for a stream inside.
    pub fn entering(&self) -> Option<f64> {
        match (self.from, self.to) {
            (None, _) => Some(self.exergy),
            (_, None) => Some(-self.exergy),
            _ => None,
        }
    }

    pub fn is_product(&self) -> bool {
        self.stream.useful && self.entering().is_some()
    }

    fn edge(&self) -> Option<Edge> {
        Some(Edge { from: self.from?, to: self.to?, weight: self.stream.parameter_count })
    }
}

fn report_idle_cells(stream: &Row<Stream>, is_inside: bool, out: &mut Output) {
    out.overridden(stream, &[Stream::TEMP, Stream::SPECIFIC_HEAT], Stream::EXERGY);
    out.overridden(stream, &[Stream::SPECIFIC_HEAT], Stream::HEAT);
    if !is_inside {
        out.unused_defaults(stream, &[Stream::PARAMETER_COUNT]);
    } else if stream.useful {
        out.idle(stream, &[Stream::USEFUL], Stream::TO_ELEMENT, &text!("exergy-flow-graph.stays-inside"));
    } else {
        out.unused_defaults(stream, &[Stream::USEFUL]);
    }
}

/// `ambient` is in K.
fn exergy(stream: &Row<Stream>, ambient: f64) -> Result<f64, Problem> {
    let temperature =
        || stream.temp.map(kelvin).ok_or_else(|| stream.error(Stream::TEMP, text!("exergy-flow-graph.no-temp")));
    match (stream.exergy, stream.mass_flow, stream.heat) {
        (Some(exergy), None, None) => Ok(exergy),
        (None, Some(flow), None) => {
            let temperature = temperature()?;
            Ok(flow * stream.specific_heat * (temperature - ambient - ambient * (temperature / ambient).ln()))
        }
        (None, None, Some(heat)) => Ok(heat * (1.0 - ambient / temperature()?)),
        (None, None, None) => Err(stream.error(Stream::EXERGY, text!("exergy-flow-graph.no-amount"))),
        (_, _, heat) => Err(stream.error(
            if heat.is_some() { Stream::HEAT } else { Stream::MASS_FLOW },
            text!("exergy-flow-graph.two-amounts"),
        )),
    }
}
