//! What is doubtful or assumed in the job as a whole. Each message stands once, with the rooms or options concerned.

use heatsheet_building::heating::Sizing;
use heatsheet_building::{Emitter, RoomNames};
use heatsheet_plugin::prelude::*;

use super::emitters::Origin;
use super::job::Job;
use super::study::Study;
use super::tables::{Settings, SourceRow};

/// Losses of pipes can lift the heating limit a little above the rooms' temperature, but not by so much, K.
const MOST_BALANCE_EXCESS: f64 = 5.0;

pub fn of_job(job: &Job, studies: &[Study<'_>], names: &RoomNames, out: &mut Output) {
    assumed_flow(job, studies, names, out);
    untyped_panels(job, names, out);
    typed_demand(job, out);
    too_much_heat(job, studies, out);
    missing_prices(job, studies, out);
    let without_water = titles(studies, |study| study.duty.water.is_none());
    if !without_water.is_empty() {
        let sheet = Text::table("hot_water");
        out.note(None, text!("heat-source.no-water", options = Text::list(without_water), sheet = sheet));
    }
}

fn titles(studies: &[Study<'_>], is_meant: impl Fn(&Study<'_>) -> bool) -> Vec<Text> {
    studies.iter().filter(|study| is_meant(study)).map(|study| study.option.title()).collect()
}

fn assumed_flow(job: &Job, studies: &[Study<'_>], names: &RoomNames, out: &mut Output) {
    let Some(first) = studies.iter().find(|study| study.is_heat_pump() && study.option.flow_temp.is_none()) else {
        return;
    };
    let (cell, flow) = (first.option.at(SourceRow::FLOW_TEMP), Text::quantity(job.emitters.flow_temp, "degC"));
    let mut rooms = Vec::new();
    for room in job.plan.rooms() {
        // `--method` may have left out floors that only a row on their sheet asks for.
        if room.emitter == Some(Emitter::HeatedFloor) || room.is_sized_by(Sizing::Floor) {
            rooms.push(names.of(&room.id));
        }
    }
    if job.floors.is_none() && !rooms.is_empty() {
        out.warn(cell.clone(), text!("heat-source.floors-unknown", rooms = Text::list(rooms), flow = flow.clone()));
    }
    if job.emitters.origin == Origin::Assumed {
        let back = Text::quantity(job.emitters.flow_temp - job.emitters.spread, "degC");
        out.note(cell, text!("heat-source.flow-assumed", flow = job.emitters.flow_temp, back = back));
    }
}

/// A room is known to keep its panels only by its emitter, so with a blank one it would be billed to the source.
fn untyped_panels(job: &Job, names: &RoomNames, out: &mut Output) {
    let has_wet_floors = job.floors.as_ref().is_some_and(|floors| floors.flow_temp.is_some());
    let has_water = has_wet_floors || job.plan.rooms().iter().any(|room| room.is_sized_by(Sizing::Radiators));
    let untyped = job.plan.rooms().iter().filter(|room| room.panels.is_some() && room.emitter.is_none());
    let rooms: Vec<String> = untyped.map(|room| names.of(&room.id)).collect();
    if has_water && !rooms.is_empty() {
        out.warn(None, text!("heat-source.untyped-panels", rooms = Text::list(rooms)));
    }
}

fn typed_demand(job: &Job, out: &mut Output) {
    for column in [Settings::DESIGN_LOAD, Settings::ANNUAL_HEAT] {
        if job.settings.is_typed(column) {
            out.warn(job.settings.at(column), text!("heat-source.fixed-demand", column = column.label()));
        }
    }
}

/// The bins would then hold loads that the building cannot have, and give them to the backup.
fn too_much_heat(job: &Job, studies: &[Study<'_>], out: &mut Output) {
    let highest = studies.iter().filter_map(|study| study.size.balance_temp).reduce(f64::max);
    if let Some(temp) = highest.filter(|&temp| temp > job.building.indoor_temp + MOST_BALANCE_EXCESS) {
        let warning = text!("heat-source.too-much-heat", temp = Text::rounded(temp, "degC", 0))
            .with("heat", Text::rounded(job.building.whole.heat, "kWh", 0))
            .with("load", Text::rounded(job.building.whole.load, "W", 0));
        out.warn(job.settings.at(Settings::ANNUAL_HEAT), warning);
    }
}

/// A job with no price at all asks for no cost.
fn missing_prices(job: &Job, studies: &[Study<'_>], out: &mut Output) {
    let has_a_price = job.settings.electricity_price.or(job.settings.fuel_price).is_some()
        || job.options.iter().any(|option| option.electricity_price.or(option.fuel_price).is_some());
    let lacking = [
        (Settings::ELECTRICITY_PRICE, titles(studies, |study| study.year.electricity_cost.is_none())),
        (Settings::FUEL_PRICE, titles(studies, |study| study.year.fuel_cost.is_none())),
    ];
    for (column, options) in lacking {
        if has_a_price && !options.is_empty() {
            let warning = text!("heat-source.no-price", column = column.label(), options = Text::list(options));
            out.warn(job.settings.at(column), warning);
        }
    }
}
