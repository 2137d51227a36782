//! What the reader is told of the lowest flow temperature.

use heatsheet_building::RoomNames;
use heatsheet_plugin::prelude::*;

use super::charts;
use super::job::Job;
use super::results::{RoomResult, SystemResult};

#[derive(Table)]
#[table(key = "floor_heating_summary", view, yields)]
pub struct Floors {
    /// Blank if all floors are electric.
    #[column(unit = "degC")]
    flow_temp: Option<f64>,
}

/// The flow temperature for which the heated floors are designed, if any run on water.
pub fn of_floors(input: &Input) -> Result<Option<f64>, Problem> {
    Ok(input.results::<Floors>()?.iter().find_map(|floors| floors.flow_temp))
}

pub fn present(
    job: &Job,
    system: &SystemResult,
    rooms: &[RoomResult],
    floor_flow: Option<f64>,
    names: &RoomNames,
    out: &mut Output,
) {
    let (Some(lowest), Some(room)) = (system.min_flow_temp, &system.governing_room) else { return };
    // The radiators' loads rest on the floors' designed output, which water so cool would not give.
    if let Some(floor_flow) = floor_flow.filter(|&floor_flow| floor_flow > lowest) {
        out.remark(text!("radiators.set-by-floors", temp = Text::rounded(floor_flow, "degC", 1)));
        return;
    }
    out.headline(Headline::new("min_flow_temp", text!("radiators.lowest-flow"), lowest, "degC").decimals(1));
    let (temp, spread) = (Text::rounded(lowest, "degC", 1), Text::quantity(job.spread, "K"));
    out.remark(text!("radiators.governing", temp = temp, spread = spread, room = names.of(room)));
    if floor_flow.is_some() {
        out.remark(text!("radiators.floors-as-designed"));
    }
    out.figure(charts::lowest_flows(rooms, names, job.water.flow));
}
