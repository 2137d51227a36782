//! What the system is made of, and which of it is to be bought.

use std::collections::BTreeMap;

use heatsheet_plugin::bill::{self, BillGroup, BillItem, BillUnit};
use heatsheet_plugin::prelude::*;
use indexmap::IndexMap;

use super::balance::Circuit;
use super::job::Job;
use super::pipes::Pipe;
use super::radiators::Radiator;
use super::results::{BillRow, PipeworkItem, Summary, TerminalKind};
use super::series::PipeSeries;

pub fn write(job: &Job, pipes: &[Pipe<'_>], circuits: &[Circuit<'_>], summary: &Summary, out: &mut Output) {
    add_pipes(pipes, out);
    add_radiator_valves(circuits, out);

    let mixed = circuits.iter().filter(|circuit| circuit.terminal.kind() == TerminalKind::MixedManifold);
    add_new_pieces(PipeworkItem::MixingUnit, mixed.count(), out);
    let direct = circuits.iter().filter(|circuit| circuit.terminal.kind() == TerminalKind::Manifold);
    add_new_pieces(PipeworkItem::BalancingValve, direct.filter(|circuit| circuit.required_kv.is_some()).count(), out);

    let (volume, new_count) = (summary.vessel_volume, usize::from(!summary.vessel_kept));
    out.row(&BillRow { volume: Some(volume), ..pieces(PipeworkItem::Vessel, 1, new_count) });
    let vessel = to_buy(PipeworkItem::Vessel, &[&volume.to_string()], new_count as f64);
    vessel.add(out, text!("pipework.vessel-of", volume = Text::quantity(volume, "l")));

    let glycol = summary.water_volume * job.antifreeze.glycol_share;
    if glycol > 0.0 {
        out.row(&BillRow { volume: Some(glycol), ..blank(PipeworkItem::Glycol) });
        let item = to_buy(PipeworkItem::Glycol, &[], glycol).measured_in(BillUnit::Litre);
        item.add(out, text!("pipework.antifreeze", glycol = job.antifreeze.glycol));
    }
}

/// A row for each series and size. Pipes with a typed bore have no size, and share one.
fn add_pipes(pipes: &[Pipe<'_>], out: &mut Output) {
    let mut groups: BTreeMap<(PipeSeries, Option<u32>), Vec<&Pipe<'_>>> = BTreeMap::new();
    for pipe in pipes {
        groups.entry((pipe.section.series, pipe.size.map(|size| size.size))).or_default().push(pipe);
    }
    for ((series, number), alike) in groups {
        let (size, bore) = (alike[0].size, alike[0].bore);
        let new = alike.iter().filter(|pipe| !pipe.section.is_kept);
        let new_length = new.fold(0.0, |sum, pipe| sum + pipe.section.pipe_length());
        out.row(&BillRow {
            r#type: Some(series.key().to_owned()),
            series: Some(series),
            size: number.map(f64::from),
            outer_diameter: size.map(|size| size.outer_diameter),
            wall: size.map(|size| size.wall),
            bore: alike.iter().all(|pipe| pipe.bore == bore).then_some(bore),
            length: Some(alike.iter().map(|pipe| pipe.section.pipe_length()).sum()),
            new_length: Some(new_length),
            ..blank(PipeworkItem::Pipe)
        });
        let description = match size {
            Some(size) => text!("pipework.pipe-of", series = series, size = series.name_of(size)),
            None => text!("pipework.unlisted-pipe-of", series = series),
        };
        let number = number.map(|number| number.to_string()).unwrap_or_default();
        let item = to_buy(PipeworkItem::Pipe, &[series.key(), &number], new_length);
        item.measured_in(BillUnit::Metre).add(out, description);
    }
}

/// A row for each type of valve, and a lockshield to each valve.
fn add_radiator_valves(circuits: &[Circuit<'_>], out: &mut Output) {
    let radiators: Vec<&Radiator<'_>> = circuits.iter().filter_map(|circuit| circuit.terminal.radiator()).collect();
    let mut groups: IndexMap<Option<&str>, Vec<&Radiator<'_>>> = IndexMap::new();
    for radiator in &radiators {
        groups.entry(radiator.valve.map(|valve| valve.id.as_str())).or_default().push(radiator);
    }
    for (id, alike) in groups {
        let ((count, new_count), name) = (count_valves(&alike), alike[0].valve.map(|valve| valve.name()));
        out.row(&BillRow {
            r#type: id.map(str::to_owned),
            valve_name: name.map(str::to_owned),
            ..pieces(PipeworkItem::RadiatorValve, count, new_count)
        });
        let description = Text::list([Text::from(PipeworkItem::RadiatorValve)].into_iter().chain(name.map(Text::from)));
        to_buy(PipeworkItem::RadiatorValve, &[id.unwrap_or_default()], new_count as f64).add(out, description);
    }
    let (count, new_count) = count_valves(&radiators);
    add_pieces(PipeworkItem::Lockshield, count, new_count, out);
}

/// All, and the new ones.
fn count_valves(radiators: &[&Radiator<'_>]) -> (usize, usize) {
    let all = radiators.iter().map(|radiator| radiator.valves as usize).sum();
    let new = radiators.iter().filter(|radiator| !radiator.keeps_valves).map(|radiator| radiator.valves as usize).sum();
    (all, new)
}

fn add_new_pieces(item: PipeworkItem, count: usize, out: &mut Output) {
    add_pieces(item, count, count, out);
}

fn add_pieces(item: PipeworkItem, count: usize, new_count: usize, out: &mut Output) {
    if count > 0 {
        out.row(&pieces(item, count, new_count));
        to_buy(item, &[], new_count as f64).add(out, item);
    }
}

fn to_buy(item: PipeworkItem, particulars: &[&str], quantity: f64) -> BillItem {
    BillItem::new(BillGroup::Pipework, bill::item([item.key()].iter().chain(particulars)), quantity)
}

fn pieces(item: PipeworkItem, count: usize, new_count: usize) -> BillRow {
    BillRow { count: Some(count), new_count: Some(new_count), ..blank(item) }
}

fn blank(item: PipeworkItem) -> BillRow {
    BillRow {
        item,
        r#type: None,
        series: None,
        valve_name: None,
        size: None,
        outer_diameter: None,
        wall: None,
        bore: None,
        length: None,
        count: None,
        volume: None,
        new_length: None,
        new_count: None,
    }
}
