//! Warnings, notes and remarks on the system as a whole.

use heatsheet_plugin::prelude::*;

use super::TOLERANCE;
use super::choices::{MainManifold, SystemKind};
use super::flow_temp::{HOTTEST, Leaders};
use super::job::Job;
use super::room_list::RoomList;
use super::system_tables::SystemRow;
use super::tables::{Design, FloorRow};
use super::totals::Manifold;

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
        let warning = text!("floor-heating.lone-leader", room = floor.title(), temp = temp, next = next);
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
}

pub fn review_manifolds(manifolds: &[Manifold<'_>], out: &mut Output) {
    let [mut large, mut on_two_storeys, mut single] = <[RoomList; 3]>::default();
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
        if loops == 1 && manifolds.len() > 1 {
            single.add(cell, name(manifold));
        }
    }
    large.warn(text!("floor-heating.large-manifold", most = MOST_PORTS), out);
    on_two_storeys.warn(text!("floor-heating.two-storeys"), out);
    single.note(text!("floor-heating.single-loop"), out);
}

fn name(manifold: &Manifold<'_>) -> Text {
    if manifold.id == MainManifold::Main.key() { MainManifold::Main.into() } else { manifold.id.into() }
}

fn level_span(manifold: &Manifold<'_>) -> f64 {
    let levels = manifold.floors.iter().map(|floor| floor.taken.room.floor_level.unwrap_or(0.0));
    levels.clone().fold(f64::MIN, f64::max) - levels.fold(f64::MAX, f64::min)
}
