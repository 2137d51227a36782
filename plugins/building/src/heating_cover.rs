//! Each room's design load beside everything that is installed to meet it.

mod tables;
#[cfg(test)]
mod tests;

use std::collections::HashMap;

use heatsheet_building::results::RoomLoad;
use heatsheet_building::{Emitter, HeatingPlan, RoomNames};
use heatsheet_plugin::Column;
use heatsheet_plugin::prelude::*;

use tables::{Heating, Panels, ProjectView, Radiators, RoomCover, RoomView, Schedule, TotalCover};

/// A shortfall below this is rounding, W.
const TOLERANCE: f64 = 1e-6;

/// One of a room's figures.
type Part = fn(&RoomCover) -> f64;

pub struct HeatingCover;

impl Method for HeatingCover {
    fn spec() -> Spec {
        let spec = Spec::new("heating-cover")
            .input::<ProjectView>()
            .input::<RoomView>()
            .trigger::<Schedule>()
            .reads::<RoomLoad>()
            .may_read::<Panels>()
            .may_read::<Radiators>()
            .result::<RoomCover>()
            .result::<TotalCover>();
        RoomNames::declare(HeatingPlan::declare(HeatingPlan::when_panel_job(spec)))
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        let mut rooms = installed(input)?;
        let takers = pass_loads_on(&mut rooms);
        for room in &mut rooms {
            judge(room);
        }
        for (giver, taker) in takers {
            let heated_by = rooms[taker].id.clone();
            rooms[giver].covered = rooms[taker].covered.as_ref().map(|check| {
                Check::that(check.passed).or_cure(|| text!("heating-cover.add-next-door", room = heated_by))
            });
        }
        out.rows(&rooms);
        summarise(&rooms, out);
        out.figure(chart(&rooms, &RoomNames::read(input)?));
        Ok(())
    }
}

/// The heated rooms with what they have, not yet judged.
fn installed(input: &Input) -> Result<Vec<RoomCover>, Problem> {
    let plan = HeatingPlan::read(input)?;
    let project_emitter = input.single::<ProjectView>()?.emitter;
    let typed = input.by_id::<RoomView>()?;
    let panels = input.results_by_id::<Panels>()?;
    let radiators = input.results_by_id::<Radiators>()?;
    let panels_unknown = plan.is_panel_job() && panels.rows().is_empty();
    let radiators_unknown = radiators.rows().is_empty() && !input.rows::<Schedule>()?.is_empty();

    let mut covers = Vec::new();
    for RoomLoad { id, design_load, .. } in input.results()? {
        let room = typed.get(&id);
        let panel_power = panels.get(&id).and_then(|room| room.installed_power).unwrap_or(0.0);
        let radiator_output = radiators.get(&id).map_or(0.0, |room| room.output);
        let other_heat = room.and_then(|room| room.other_heat).unwrap_or(0.0);
        let emitter = room.and_then(|room| room.emitter).or(project_emitter);
        let is_unknown =
            (panels_unknown && !plan.has_other_heating(&id)) || (radiators_unknown && plan.takes_radiators(&id));
        let heating = match (panel_power > 0.0, radiator_output > 0.0) {
            _ if is_unknown => Heating::NotCalculated,
            (true, true) => Heating::PanelsAndRadiators,
            (true, false) => Heating::Panels,
            (false, true) => Heating::Radiators,
            _ if other_heat > 0.0 => Heating::Other,
            _ if emitter.is_some_and(|kind| kind != Emitter::Radiator && !kind.is_radiant()) => Heating::NotSized,
            _ => Heating::Nothing,
        };
        covers.push(RoomCover {
            heating,
            heated_from: room.and_then(|room| room.heated_from.clone()),
            design_load,
            passed_load: 0.0,
            panel_power,
            radiator_output,
            other_heat,
            installed: panel_power + radiator_output + other_heat,
            cover: None,
            shortfall: None,
            covered: None,
            id,
        });
    }
    Ok(covers)
}

/// Moves what a room lacks to the room that heats it. Gives the positions of each such pair.
fn pass_loads_on(rooms: &mut [RoomCover]) -> Vec<(usize, usize)> {
    let takers: HashMap<&String, usize> = rooms
        .iter()
        .enumerate()
        .filter(|(_, room)| room.heated_from.is_none())
        .map(|(at, room)| (&room.id, at))
        .collect();
    let pair = |(giver, room): (usize, &RoomCover)| {
        let taker = *takers.get(room.heated_from.as_ref()?)?;
        (room.design_load > room.installed).then_some((giver, taker))
    };
    let pairs: Vec<(usize, usize)> = rooms.iter().enumerate().filter_map(pair).collect();
    for &(giver, taker) in &pairs {
        let lacking = rooms[giver].design_load - rooms[giver].installed;
        rooms[giver].passed_load = -lacking;
        rooms[taker].passed_load += lacking;
        if rooms[giver].installed == 0.0 {
            rooms[giver].heating = Heating::AnotherRoom;
        }
    }
    pairs
}

fn judge(room: &mut RoomCover) {
    if matches!(room.heating, Heating::NotCalculated | Heating::NotSized) {
        return;
    }
    let load = room.design_load + room.passed_load;
    let is_covered = room.installed >= load - TOLERANCE;
    let shortfall = if is_covered { 0.0 } else { load - room.installed };
    room.cover = (load > TOLERANCE).then(|| room.installed / load);
    room.shortfall = Some(shortfall);
    let cure = || text!("heating-cover.add", power = Text::rounded(shortfall.ceil(), "W", 0));
    room.covered = Some(Check::that(is_covered).or_cure(cure));
}

fn summarise(rooms: &[RoomCover], out: &mut Output) {
    let sum = |part: Part| rooms.iter().map(part).sum::<f64>();
    let total = TotalCover {
        design_load: sum(|room| room.design_load),
        installed: sum(|room| room.installed),
        shortfall: sum(|room| room.shortfall.unwrap_or(0.0)),
        rooms_short: rooms.iter().filter(|room| room.covered.as_ref().is_some_and(|check| !check.passed)).count(),
        rooms_unchecked: rooms.iter().filter(|room| room.covered.is_none()).count(),
        panel_power: sum(|room| room.panel_power),
        radiator_output: sum(|room| room.radiator_output),
        other_heat: sum(|room| room.other_heat),
    };
    out.row(&total);
    let with = |heating| -> Vec<&String> {
        rooms.iter().filter(|room| room.heating == heating).map(|room| &room.id).collect()
    };
    let (not_calculated, not_sized) = (with(Heating::NotCalculated), with(Heating::NotSized));
    if !not_calculated.is_empty() {
        out.note(None, text!("heating-cover.not-calculated", rooms = Text::list(not_calculated)));
    } else if rooms.iter().any(|room| room.installed > room.panel_power) {
        // With panels alone, their own method already gives this figure.
        out.headline(
            Headline::new("installed_output", text!("heating-cover.installed"), total.installed, "W").decimals(0),
        );
    }
    if !not_sized.is_empty() {
        out.remark(text!("heating-cover.not-sized", rooms = Text::list(not_sized)));
    }
    out.remark(text!("heating-cover.no-margin"));
}

fn chart(rooms: &[RoomCover], names: &RoomNames) -> Figure {
    let parts: [(Column<RoomCover>, Part); 3] = [
        (RoomCover::PANEL_POWER, |room| room.panel_power),
        (RoomCover::RADIATOR_OUTPUT, |room| room.radiator_output),
        (RoomCover::OTHER_HEAT, |room| room.other_heat),
    ];
    let mut chart =
        Chart::by_category(rooms.iter().map(|room| names.of(&room.id)), RoomCover::INSTALLED.axis()).stacked();
    for (column, part) in parts.into_iter().filter(|(_, part)| rooms.iter().any(|room| part(room) > 0.0)) {
        chart = chart.bars(column.label(), rooms.iter().map(part));
    }
    let loads = rooms.iter().map(|room| room.design_load + room.passed_load);
    Figure::new("cover", text!("heating-cover.chart"), chart.ticks(text!("heating-cover.load"), loads))
}
