//! Warnings and notes on a network that could be calculated. Each stands once, with a list.

use std::collections::HashSet;

use heatsheet_plugin::Column;
use heatsheet_plugin::prelude::*;

use super::TOLERANCE;
use super::balance::Circuit;
use super::job::Job;
use super::pipes::{Pipe, STEEP};
use super::results::TerminalKind;
use super::tables::{RadiatorRow, SectionRow, Settings};
use super::terminals::{Demand, Emitter};
use super::views::{FloorSummary, ProjectView, RoomView};
use crate::listed::Listed;

/// A thermostatic valve that takes more may whistle, kPa.
const NOISY_VALVE_LOSS: f64 = 20.0;
/// A valve with a smaller share of the loss hardly controls the flow until it is almost shut.
const LEAST_AUTHORITY: f64 = 0.3;
/// A mixing unit that lowers the water by less is hardly worth its price, K.
const WORTHWHILE_MIXING: f64 = 5.0;

pub fn review_valves(circuits: &[Circuit<'_>], settings: &Row<Settings>, out: &mut Output) {
    let [mut noisy, mut weak, mut too_open] = <[Listed; 3]>::default();
    for circuit in circuits.iter().filter(|circuit| circuit.flow > 0.0) {
        let (Some(radiator), title) = (circuit.terminal.radiator(), &circuit.terminal.title) else { continue };
        if circuit.valve_loss > NOISY_VALVE_LOSS + TOLERANCE {
            let loss = Text::beyond(circuit.valve_loss, NOISY_VALVE_LOSS, "kPa", 0);
            noisy.add_with(radiator.row.at(RadiatorRow::ROOM), title.clone(), loss);
        }
        if circuit.authority < LEAST_AUTHORITY - TOLERANCE {
            let authority = Text::beyond(circuit.authority, LEAST_AUTHORITY, "", 2);
            weak.add_with(settings.at(Settings::MIN_VALVE_LOSS), title.clone(), authority);
        }
        if circuit.is_below_smallest() {
            too_open.add(radiator.row.at(RadiatorRow::ROOM), title.clone());
        }
    }
    noisy.warn(text!("pipework.noisy-valves", limit = Text::quantity(NOISY_VALVE_LOSS, "kPa")), out);
    weak.warn(text!("pipework.weak-valves", limit = LEAST_AUTHORITY), out);
    too_open.note(text!("pipework.below-smallest"), out);
}

pub fn review_pipes(pipes: &[Pipe<'_>], job: &Job, out: &mut Output) {
    let [mut steep, mut steep_and_kept, mut idle] = <[Listed; 3]>::default();
    for (at, pipe) in pipes.iter().enumerate() {
        let section = pipe.section;
        if pipe.is_steep(&job.settings) {
            let list = if section.is_kept { &mut steep_and_kept } else { &mut steep };
            list.add(section.size_cell.clone(), pipe.with_needed_size());
        }
        if pipe.flow == 0.0 {
            let typed = job.sections.rows().get(at).map(|row| row.at(SectionRow::ID));
            idle.add(typed.unwrap_or_else(|| job.trigger()), section.title.clone());
        }
    }
    let limit = Text::quantity(STEEP * job.settings.max_gradient, "Pa/m");
    steep.warn(text!("pipework.steep", limit = limit.clone()), out);
    steep_and_kept.warn(text!("pipework.steep-and-kept", limit = limit), out);
    idle.warn(if job.has_sections() { text!("pipework.no-flow") } else { text!("pipework.no-assumed-flow") }, out);
}

pub fn review_settings(job: &Job, demand: &Demand<'_>, out: &mut Output) {
    let settings = &job.settings;
    if let Some(max_temp) = settings.max_temp.filter(|&max_temp| max_temp < demand.flow_temp - TOLERANCE) {
        let (typed, flow) = Text::apart(max_temp, demand.flow_temp, "degC", 0);
        out.warn(settings.at(Settings::MAX_TEMP), text!("pipework.max-below-flow", typed = typed, flow = flow));
    }
    if demand.radiators().next().is_some() {
        warn_if_typed(settings, &[Settings::FLOW_TEMP], &text!("pipework.radiators-set-flow"), out);
    } else {
        out.unused_defaults(settings, &[Settings::FLOW_BASIS, Settings::RADIATOR_KV]);
    }
    if demand.terminals.iter().all(|terminal| terminal.kind() == TerminalKind::Manifold) {
        out.unused_defaults(settings, &[Settings::MIN_VALVE_LOSS]);
    }
    review_lengths(job, out);
    if !settings.is_typed(Settings::SOURCE_VOLUME) {
        let volume = Text::quantity(settings.source_volume, "l");
        let text = text!("pipework.no-buffer", volume = volume, sheet = Text::table(Settings::KEY));
        out.note(settings.at(Settings::SOURCE_VOLUME), text);
    }
    note_slight_mixing(demand, out);
}

/// A manifold may have any label, also a radiator's id. Their rows in the results then look alike.
pub fn review_terminals(demand: &Demand<'_>, out: &mut Output) {
    let manifolds = demand.terminals.iter().filter(|terminal| terminal.radiator().is_none());
    let labels: HashSet<&String> = manifolds.map(|terminal| &terminal.id).collect();
    let mut namesakes = Listed::default();
    for (terminal, radiator) in demand.radiators().filter(|(terminal, _)| labels.contains(&terminal.id)) {
        namesakes.add(radiator.row.at(RadiatorRow::ROOM), &terminal.id);
    }
    namesakes.warn(text!("pipework.namesakes"), out);
}

/// The emitter alone starts no design of floors, and the pipes would look right without them.
pub fn review_rooms(input: &Input, job: &Job, out: &mut Output) -> Result<(), Problem> {
    if !input.results::<FloorSummary>()?.is_empty() {
        return Ok(());
    }
    let project = input.single::<ProjectView>()?;
    let with_radiators: HashSet<&String> = job.radiators.iter().map(|row| &row.room).collect();
    let mut left_out = Listed::default();
    for room in input.rows::<RoomView>()? {
        let has_floor = room.emitter.or(project.emitter) == Some(heatsheet_building::Emitter::HeatedFloor);
        let heats_itself = room.heated != Some(false) && room.heated_from.is_none();
        if has_floor && heats_itself && !with_radiators.contains(&room.id) {
            left_out.add(room.at(RoomView::EMITTER), job.names.of(&room.id));
        }
    }
    left_out.warn(text!("pipework.floors-not-designed", column = ProjectView::HEATED_FLOOR_SYSTEM.label()), out);
    Ok(())
}

/// Says of each of these settings, if it is typed, that it has no effect.
pub fn warn_if_typed(settings: &Row<Settings>, columns: &[Column<Settings>], reason: &Text, out: &mut Output) {
    out.unused_defaults(settings, columns);
    for column in columns.iter().filter(|&column| settings.is_typed(column)) {
        out.warn(settings.at(column), text!("pipework.no-effect", column = column.label(), reason = reason.clone()));
    }
}

fn review_lengths(job: &Job, out: &mut Output) {
    if !job.has_sections() {
        let text = text!("pipework.lengths-estimated", sheet = Text::table(SectionRow::KEY));
        out.note(job.settings.at(Settings::PIPE_LENGTH), text);
        return;
    }
    let reason = sections_decide();
    warn_if_typed(&job.settings, &[Settings::PIPE_LENGTH, Settings::MAIN_LENGTH], &reason, out);
    let mut idle = Listed::default();
    for row in job.radiators.iter().filter(|row| row.pipe_length.is_some()) {
        idle.add(row.at(RadiatorRow::PIPE_LENGTH), job.names.of(&row.room));
    }
    idle.warn(text!("pipework.no-effect-in", column = RadiatorRow::PIPE_LENGTH.label(), reason = reason), out);
}

/// Why a cell on the assumed network has no effect.
pub fn sections_decide() -> Text {
    text!("pipework.sections-decide", sheet = Text::table(SectionRow::KEY))
}

/// All manifolds have one flow temperature, so the first speaks for them.
fn note_slight_mixing(demand: &Demand<'_>, out: &mut Output) {
    let mixed = demand.terminals.iter().find_map(|terminal| match &terminal.emitter {
        Emitter::Mixed(manifold) => Some(manifold.flow_temp),
        Emitter::Radiator(_) | Emitter::Direct(_) => None,
    });
    if let Some(floor_temp) = mixed.filter(|floor_temp| demand.flow_temp - floor_temp < WORTHWHILE_MIXING - TOLERANCE) {
        let (source, floor) = Text::apart(demand.flow_temp, floor_temp, "degC", 0);
        out.note(demand.flow_cell.clone(), text!("pipework.slight-mixing", source = source, floor = floor));
    }
}
