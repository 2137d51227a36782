//! Thermostats, circuits, phases and the main breaker of electric heating: an input for the electrician.

mod advice;
mod bill;
mod chart;
mod controls;
mod phases;
mod plan_numbers;
#[cfg(test)]
mod properties;
mod ratings;
mod results;
mod schedule;
mod sharing;
mod supplies;
mod tables;
#[cfg(test)]
mod tests;

use heatsheet_building::heating::EmitterOutput;
use heatsheet_plugin::bill::BillItem;
use heatsheet_plugin::prelude::*;

use crate::mains::Mains;
use crate::scene::Heater;
use controls::Rules;
use results::{CircuitResult, ControlResult, Summary, SupplyResult};
use supplies::Feeds;
use tables::{FloorView, HeaterLine, PlacedHeater, RoomView, Settings, SupplyRow, ZoneView};

pub struct ElectricalCircuits;

impl Method for ElectricalCircuits {
    fn spec() -> Spec {
        let spec = Spec::new("electrical-circuits").yields().trigger::<Settings>().trigger::<SupplyRow>();
        let spec = spec.input::<Mains>().input::<RoomView>().input::<Heater>().reads::<ZoneView>();
        // Reading the emitters' outputs brings in those sizing methods that the job starts, and starts no other.
        let spec = spec.may_read::<EmitterOutput>().may_read::<HeaterLine>().may_read::<PlacedHeater>();
        let spec = spec.may_read::<FloorView>();
        let spec = spec.result::<SupplyResult>().result::<CircuitResult>().result::<ControlResult>();
        spec.result::<Summary>().result::<BillItem>()
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        let (settings, rooms) = (input.single::<Settings>()?, input.rows::<RoomView>()?);
        let zones = input.results::<ZoneView>()?;
        let feeds = Feeds::read(input, &settings, zones.iter().map(|zone| zone.id.as_str()), out)?;
        let rules = Rules::new(&settings, input.single::<Mains>()?.supply_voltage, out);
        let (heaters, lines) = (input.by_id::<Heater>()?, input.results::<HeaterLine>()?);

        let mut controls = controls::of_rooms(&rooms, &lines, &input.results_by_id()?, &feeds, &rules)?;
        plan_numbers::assign(&mut controls, &input.results::<PlacedHeater>()?);
        if controls.is_empty() {
            out.error(feeds.trigger(), text!("electrical-circuits.nothing-to-wire"));
        }
        advice::review_heaters(&controls, &heaters, &feeds, &rules, out);
        let mut supplies = feeds.supplies(&controls, out);
        out.stop_on_errors()?;

        phases::share(&mut supplies);
        schedule::write(&controls, &supplies, &rules, out);
        bill::write(&controls, &rules, out);
        for supply in &supplies {
            out.figure(chart::of_phases(supply, rules.voltage));
        }
        advice::review_supplies(&supplies, &rules, out);
        feeds.warn_of_idle_rows(&supplies, out);
        advice::warn_of_kilowatts(&supplies, &rules, out);
        advice::note_other_heat(&rooms, out);
        if controls.iter().all(|control| control.contactors() == 0) {
            out.unused_defaults(&settings, &[Settings::CONTACTOR_POLES]);
        }
        Ok(())
    }

    fn check(input: &Input, out: &mut Output) -> Result<(), Problem> {
        let (settings, rooms) = (input.single::<Settings>()?, input.rows::<RoomView>()?);
        let zones = rooms.iter().filter(|room| room.heated).map(|room| room.zone.as_str());
        Feeds::read(input, &settings, zones, out)?.require_some_other_load(out);
        Rules::new(&settings, input.single::<Mains>()?.supply_voltage, out);
        Ok(())
    }
}
