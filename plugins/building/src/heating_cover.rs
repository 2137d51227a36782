//! Each room's design load beside everything that is installed to meet it, and the totals of each flat.

mod flats;
mod rooms;
mod tables;
#[cfg(test)]
mod tests;

use heatsheet_building::heating::{HeatingPlan, Installed, summary_place};
use heatsheet_building::results::RoomLoad;
use heatsheet_building::{Emitter, RoomNames};
use heatsheet_plugin::Column;
use heatsheet_plugin::prelude::*;

use tables::{Heating, RadiantBalance, RoomCover, TotalCover};

/// One of a room's figures.
type Part = fn(&RoomCover) -> f64;

pub struct HeatingCover;

impl Method for HeatingCover {
    fn spec() -> Spec {
        let spec = Spec::new("heating-cover")
            .reads::<RoomLoad>()
            .may_read::<RadiantBalance>()
            .result::<RoomCover>()
            .result::<TotalCover>();
        let spec = flats::declare(spec);
        RoomNames::declare(HeatingPlan::when_emitter(Installed::declare(spec), &[Emitter::None, Emitter::Other]))
    }

    fn check(input: &Input, out: &mut Output) -> Result<(), Problem> {
        HeatingPlan::read(input)?.check(out);
        Ok(())
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        let (plan, names) = (HeatingPlan::read(input)?, RoomNames::read(input)?);
        plan.check(out);
        plan.warn_of_lost_loads(out);
        let rooms = rooms::judged(input, &plan, &names, out)?;
        let total = total(&rooms);
        out.rows(&rooms);
        out.row(&total);
        summarise(&rooms, &total, &plan, &names, out);
        out.figure(chart(&rooms, &names));
        flats::add_up(input, &rooms, out)
    }
}

fn total(rooms: &[RoomCover]) -> TotalCover {
    let sum = |part: Part| rooms.iter().map(part).sum::<f64>();
    TotalCover {
        design_load: sum(|room| room.design_load),
        installed: sum(|room| room.installed),
        shortfall: sum(|room| room.shortfall.unwrap_or(0.0)),
        rooms_short: rooms.iter().filter(|room| room.covered.as_ref().is_some_and(|check| !check.passed)).count(),
        rooms_unchecked: rooms.iter().filter(|room| room.covered.is_none()).count(),
        panel_power: sum(|room| room.panel_power),
        radiator_output: sum(|room| room.radiator_output),
        floor_output: rooms.iter().filter_map(|room| room.floor_output).reduce(|sum, output| sum + output),
        plugin_output: sum(|room| room.plugin_output),
        other_heat: sum(|room| room.other_heat),
    }
}

fn summarise(rooms: &[RoomCover], total: &TotalCover, plan: &HeatingPlan, names: &RoomNames, out: &mut Output) {
    let not_calculated: Vec<String> =
        rooms.iter().filter(|room| room.heating == Heating::NotCalculated).map(|room| names.of(&room.id)).collect();
    if !not_calculated.is_empty() {
        out.note(None, text!("heating-cover.not-calculated", rooms = Text::list(not_calculated)));
    } else if rooms.iter().any(|room| room.installed > room.panel_power) {
        // With panels alone, their own method already gives this figure.
        let installed = Headline::new("installed_output", text!("heating-cover.installed"), total.installed, "W");
        out.headline(installed.decimals(0).in_place(summary_place::INSTALLED));
    }
    let undesigned: Vec<&RoomCover> = rooms.iter().filter(|room| room.covered.is_none()).collect();
    if !undesigned.is_empty() {
        let load = Text::rounded(undesigned.iter().map(|room| room.design_load).sum(), "W", 0);
        let rooms = Text::list(undesigned.iter().map(|room| names.of(&room.id)));
        let mut remark = text!("heating-cover.undesigned", rooms = rooms, load = load);
        if !plan.is_floor_job() && undesigned.iter().any(|room| has_unsized_floor(room, plan)) {
            let (column, sheet) = (Text::column("project", "heated_floor_system"), Text::table("project"));
            remark = text!("heating-cover.undesigned-floors", undesigned = remark, column = column, sheet = sheet);
        }
        out.summary_remark(remark.clone());
        out.remark(remark);
    }
    out.remark(text!("heating-cover.no-margin"));
    if plan.is_floor_job() {
        out.remark(text!("heating-cover.floor-at-most"));
    }
}

fn has_unsized_floor(room: &RoomCover, plan: &HeatingPlan) -> bool {
    let emitter = plan.room(&room.id).and_then(|room| room.emitter);
    room.heating == Heating::NotSized && emitter == Some(Emitter::HeatedFloor)
}

fn chart(rooms: &[RoomCover], names: &RoomNames) -> Figure {
    let parts: [(Column<RoomCover>, Part); 5] = [
        (RoomCover::PANEL_POWER, |room| room.panel_power),
        (RoomCover::RADIATOR_OUTPUT, |room| room.radiator_output),
        (RoomCover::OTHER_HEAT, |room| room.other_heat),
        (RoomCover::FLOOR_OUTPUT, |room| room.floor_output.unwrap_or(0.0)),
        (RoomCover::PLUGIN_OUTPUT, |room| room.plugin_output),
    ];
    let mut chart =
        Chart::by_category(rooms.iter().map(|room| names.of(&room.id)), RoomCover::INSTALLED.axis()).stacked();
    for (colour, (column, part)) in (0..).zip(parts) {
        if rooms.iter().any(|room| part(room) > 0.0) {
            chart = chart.bars(column.label(), rooms.iter().map(part)).in_colour(colour);
        }
    }
    let loads = rooms.iter().map(RoomCover::load);
    Figure::new("cover", text!("heating-cover.chart"), chart.ticks(text!("heating-cover.load"), loads))
}
