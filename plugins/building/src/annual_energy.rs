//! A year's heat, bought energy, cost and CO2 by the degree-day method.

mod balance;
mod building;
mod gates;
mod heat_alone;
mod results;
mod systems;
mod tables;
#[cfg(test)]
mod tests;
mod variants;
mod weather;
mod zones;

use heatsheet_building::results::{DesignDay, RoomLoad};
use heatsheet_building::{Climate, HeatingPlan, RoomNames, SourceJob};
use heatsheet_plugin::prelude::*;

use crate::solar_gains::{LocalRadiation, RadiationOrigin, RoomGain, SunshineCell, TotalGain};
use building::{Building, ProjectView, RoomView};
use results::{Energy, RoomYear, SystemYear, VariantYear, ZoneYear};
use systems::System;
use tables::SystemRow;
use zones::{RoomZone, Zones};

/// Each system may give a result row for every room.
const MOST_RESULT_ROWS: usize = 500_000;

pub struct AnnualEnergy;

impl Method for AnnualEnergy {
    fn spec() -> Spec {
        let spec = Climate::declare(Spec::new("annual-energy"))
            .trigger::<SystemRow>()
            .input::<ProjectView>()
            .input::<RoomView>()
            .reads::<RoomLoad>()
            .reads::<RoomZone>()
            .reads::<DesignDay>()
            .reads::<RoomGain>()
            .reads::<TotalGain>()
            .may_read::<gates::GateFlow>()
            .result::<VariantYear>()
            .result::<SystemYear>()
            .result::<RoomYear>()
            .result::<ZoneYear>();
        SourceJob::declare(RoomNames::declare(HeatingPlan::declare(spec)))
    }

    fn check(input: &Input, out: &mut Output) -> Result<(), Problem> {
        systems::read(input, out).map(drop)
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        let systems = systems::read(input, out)?;
        let building = Building::read(input)?;
        if let Some(last) = input.rows::<SystemRow>()?.last() {
            let rows = systems.len() as f64 * building.rooms.len() as f64;
            last.limit_work(SystemRow::ID, text!("annual-energy.result-rows"), rows, MOST_RESULT_ROWS)?;
        }
        let variants = variants::group(&systems);
        for variant in &variants {
            variant.check_rooms(&building, out);
        }
        out.stop_on_errors()?;
        warn_of_untyped_panels(input, &systems, &building, out)?;
        warn_of_missing_sun(input, &systems, out)?;
        gates::note(input, out)?;

        let (years, rooms): (Vec<SystemYear>, Vec<Vec<RoomYear>>) =
            systems.iter().map(|system| balance::year(system, &building, out)).unzip();
        out.rows(&years);
        out.rows(rooms.iter().flatten());
        let totals: Vec<VariantYear> = variants.iter().map(|variant| variant.total(&years)).collect();
        out.rows(&totals);
        let zones = Zones::read(input)?;
        for (variant, total) in variants.iter().zip(&totals) {
            out.rows(&zones.years(&total.id, variant.positions().flat_map(|at| &rooms[at])));
        }

        let (Some(first), Some(total)) = (variants.first(), totals.first()) else { return Ok(()) };
        let names = RoomNames::read(input)?;
        let demands =
            first.positions().flat_map(|at| &rooms[at]).map(|room| (names.of(&room.room), room.energy.heat_demand));
        let chart = Chart::of_bars(Energy::HEAT_DEMAND.within::<RoomYear>().axis(), demands);
        out.figure(Figure::new("rooms", text!("annual-energy.rooms-chart"), chart));
        if totals.len() > 1 {
            out.remark(text!("annual-energy.first-variant", variant = &total.id));
        }
        if SourceJob::holds(input)? {
            out.headline(heat_alone::headline(total));
            out.remark(text!("annual-energy.estimate-of-heat"));
        } else {
            headlines(total, out);
            let comparison = comparison(&totals);
            out.figure(if totals.len() > 1 { comparison.in_summary() } else { comparison });
            out.remark(text!("annual-energy.estimate"));
        }
        Ok(())
    }
}

/// A blank emitter counts as a radiator, which would bill a room with panels to the wrong system.
fn warn_of_untyped_panels(
    input: &Input,
    systems: &[System],
    building: &Building,
    out: &mut Output,
) -> Result<(), Problem> {
    let plan = HeatingPlan::read(input)?;
    let Some(by_emitter) = systems.iter().find(|system| system.emitter.is_some() && plan.is_panel_job()) else {
        return Ok(());
    };
    let rooms = building.rooms.iter().filter(|room| !room.emitter_is_typed && !plan.has_other_heating(&room.loss.id));
    let ids: Vec<&String> = rooms.map(|room| &room.loss.id).collect();
    if !ids.is_empty() {
        out.warn(by_emitter.at(SystemRow::EMITTER), text!("annual-energy.untyped-panels", rooms = Text::list(ids)));
    }
    Ok(())
}

fn warn_of_missing_sun(input: &Input, systems: &[System], out: &mut Output) -> Result<(), Problem> {
    if input.result::<TotalGain>()?.radiation_origin == RadiationOrigin::NotCounted
        && let Some(system) = systems.iter().find(|system| system.credits_gains)
    {
        let (sheet, sunshine) = (Text::table(LocalRadiation::KEY), SunshineCell::SUNSHINE.label());
        out.warn(system.at(SystemRow::CREDIT_GAINS), text!("annual-energy.no-sun", sheet = sheet, sunshine = sunshine));
    }
    Ok(())
}

fn headlines(total: &VariantYear, out: &mut Output) {
    let headline = |key, label, value, unit| Headline::new(key, label, value, unit).decimals(0).estimate();
    if let Some(energy) = total.delivered_energy {
        out.headline(headline("delivered_energy", text!("annual-energy.bought"), energy, "kWh"));
    }
    if let Some(cost) = total.annual_cost {
        out.headline(headline("annual_cost", text!("annual-energy.cost"), cost, "money").yearly_cost());
    }
}

fn comparison(totals: &[VariantYear]) -> Figure {
    let costs: Option<Vec<f64>> = totals.iter().map(|total| total.annual_cost).collect();
    let (column, title, values) = match costs {
        Some(costs) => (VariantYear::ANNUAL_COST, text!("annual-energy.cost-chart"), costs),
        None => {
            let energies = totals.iter().filter_map(|total| total.delivered_energy).collect();
            (VariantYear::DELIVERED_ENERGY, text!("annual-energy.energy-chart"), energies)
        }
    };
    let bars = totals.iter().map(|total| &total.id).zip(values);
    Figure::new("variants", title, Chart::of_bars(column.axis(), bars))
}
