//! Warnings, notes and remarks on the system as a whole.

use std::collections::HashMap;

use heatsheet_plugin::names::fold;
use heatsheet_plugin::prelude::*;

use super::TOLERANCE;
use super::choices::{MainManifold, SystemKind};
use super::flow_temp::{HOTTEST, Leaders, heats_alone};
use super::job::Job;
use super::system_tables::SystemRow;
use super::tables::{Design, FloorRow, USUAL_DISTANCE};
use super::totals::Manifold;
use crate::listed::Listed;

/// A room that needs this much more than all others is worth a radiator, K.
const LONE_LEAD: f64 = 5.0;
/// Of the largest manifolds that are usually sold.
const MOST_PORTS: usize = 12;
/// Floors further apart than this are on different storeys, m.
const MOST_LEVEL_SPAN: f64 = 1.5;

pub fn review_water(job: &Job<'_>, leaders: &Leaders<'_>, flow_temp: f64, out: &mut Output) {
    if flow_temp > HOTTEST + TOLERANCE {
        let (flow, hottest) = Text::apart(flow_temp, HOTTEST, "degC", 0);
        out.warn(job.design.at(Design::FLOOR_FLOW_TEMP), text!("floor-heating.too-hot", flow = flow, most = hottest));
    }
    let Some((floor, needed)) = leaders.governing() else { return };
    let temp = Text::rounded(needed, "degC", 1);
    out.remark(text!("floor-heating.governing", temp = temp.clone(), room = floor.title()));
    if let Some(next) = leaders.next_highest().filter(|next| needed - next > LONE_LEAD + TOLERANCE) {
        let next = Text::rounded(next, "degC", 1);
        // A further radiator would change nothing where no floor heats its room alone.
        let warning =
            if heats_alone(floor) { text!("floor-heating.lone-leader") } else { text!("floor-heating.lone-helper") };
        let warning = warning.with("room", floor.title()).with("temp", temp).with("next", next);
        out.warn(floor.taken.at(FloorRow::ROOM), warning);
    }
}

pub fn review_systems(job: &Job<'_>, out: &mut Output) {
    for row in job.systems_in_use().filter_map(|system| system.row.as_ref()) {
        if row.kind == SystemKind::Table {
            out.note(row.at(SystemRow::KIND), text!("floor-heating.no-ripple", system = &row.id));
        }
    }
    // These rooms have no cell for which an assumption could be listed.
    if job.rooms.iter().any(|room| room.row.is_none()) {
        out.remark(text!("floor-heating.usual-rooms"));
    }
    if job.rooms.iter().any(|room| room.row.is_none() && room.system.has_water()) {
        out.remark(text!("floor-heating.usual-distance", distance = Text::quantity(USUAL_DISTANCE, "m")));
    }
}

pub fn review_manifolds(manifolds: &[Manifold<'_>], out: &mut Output) {
    let [mut large, mut on_two_storeys, mut in_two_zones, mut single] = <[Listed; 4]>::default();
    for manifold in manifolds {
        let Some(last) = manifold.floors.last() else { continue };
        let (cell, loops) = (last.taken.at(FloorRow::MANIFOLD), manifold.total.loops);
        if loops > MOST_PORTS {
            large.add_with(cell.clone(), name(manifold), loops.into());
        }
        let span = level_span(manifold);
        if span > MOST_LEVEL_SPAN + TOLERANCE {
            on_two_storeys.add_with(cell.clone(), name(manifold), Text::beyond(span, MOST_LEVEL_SPAN, "m", 1));
        }
        if manifold.floors.iter().any(|floor| floor.taken.room.zone != last.taken.room.zone) {
            in_two_zones.add(cell.clone(), name(manifold));
        }
        if loops == 1 && manifolds.len() > 1 {
            single.add(cell, name(manifold));
        }
    }
    large.warn(text!("floor-heating.large-manifold", most = MOST_PORTS), out);
    on_two_storeys.warn(text!("floor-heating.two-storeys"), out);
    in_two_zones.note(text!("floor-heating.two-zones"), out);
    single.note(text!("floor-heating.single-loop"), out);
}

/// Labels count as typed, so a slip in case or accents would put a second manifold into the offer.
pub fn review_labels(manifolds: &[Manifold<'_>], out: &mut Output) {
    let (mut first_spellings, mut alike) = (HashMap::new(), Listed::default());
    for manifold in manifolds {
        let first = *first_spellings.entry(fold(manifold.id)).or_insert(manifold.id);
        if let Some(floor) = manifold.floors.first().filter(|_| first != manifold.id) {
            let pair = text!("floor-heating.two-labels", first = first, second = manifold.id);
            alike.add(floor.taken.at(FloorRow::MANIFOLD), pair);
        }
    }
    alike.note(text!("floor-heating.alike-labels"), out);
}

fn name(manifold: &Manifold<'_>) -> Text {
    if manifold.id == MainManifold::Main.key() { MainManifold::Main.into() } else { manifold.id.into() }
}

fn level_span(manifold: &Manifold<'_>) -> f64 {
    let levels = manifold.floors.iter().map(|floor| floor.taken.room.floor_level.unwrap_or(0.0));
    levels.clone().fold(f64::MIN, f64::max) - levels.fold(f64::MAX, f64::min)
}
