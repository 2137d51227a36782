//! Each radiator before and after the work.

use heatsheet_plugin::prelude::*;

use crate::excess::flow_temp_for;
use crate::radiators::characteristic::{Characteristic, TOLERANCE, excess_for_load};
use crate::radiators::job::Job;
use crate::radiators::rooms::Room;
use crate::radiators::schedule::{Radiator, output_of};
use crate::radiators::tables::RadiatorStatus;

#[derive(Choice, Clone, Copy, PartialEq)]
enum RadiatorOutcome {
    /// kept
    Kept,
    /// replaced
    Replaced,
    /// added
    Added,
}

impl RadiatorOutcome {
    fn of(radiator: &Radiator) -> Self {
        match (radiator.present(), radiator.bought()) {
            (Some(_), None) => Self::Kept,
            (Some(_), Some(_)) => Self::Replaced,
            (None, _) => Self::Added,
        }
    }
}

/// Radiators kept and replaced
#[derive(Table)]
#[table(key = "radiator_change_results", rare, yields)]
pub struct ChangeResult {
    /// Room
    #[column(key, parent = "rooms")]
    room: String,
    /// No.
    #[column(key, detail)]
    number: u32,
    /// Keep or replace
    /// As typed.
    #[column(detail)]
    status: Option<RadiatorStatus>,
    /// Outcome
    #[column(compared)]
    outcome: RadiatorOutcome,
    /// Room's load
    /// For all of its radiators together, with the margin.
    #[column(unit = "W", decimals = 0)]
    load: f64,
    /// Present radiators suffice
    /// All of the room's together, at the design flow and return. Blank if it has none.
    suffices: Option<bool>,
    /// Flow that they need
    /// The lowest at which the room's present radiators would suffice.
    #[column(unit = "degC", decimals = 1)]
    needed_flow_temp: Option<f64>,
    /// Present type
    #[column(refers = "radiator_types")]
    present_type: Option<String>,
    /// Present type's name
    #[column(detail)]
    present_name: Option<String>,
    /// Present count
    /// Radiators, or sections of one.
    present_count: Option<u32>,
    /// Present height
    #[column(unit = "mm", decimals = 0)]
    present_height: Option<f64>,
    /// Present length
    #[column(unit = "mm", decimals = 0)]
    present_length: Option<f64>,
    /// Present rating
    /// Of one radiator or section, at 75/65/20 °C.
    #[column(unit = "W", decimals = 0)]
    present_rating: Option<f64>,
    /// Present output
    /// Of all its pieces, at the design flow and return.
    #[column(unit = "W", decimals = 0)]
    present_output: Option<f64>,
    /// New type
    #[column(refers = "radiator_types", compared)]
    new_type: Option<String>,
    /// New type's name
    #[column(detail)]
    new_name: Option<String>,
    /// New count
    /// Radiators, or sections of one.
    new_count: Option<u32>,
    /// New height
    #[column(unit = "mm", decimals = 0)]
    new_height: Option<f64>,
    /// New length
    #[column(unit = "mm", decimals = 0)]
    new_length: Option<f64>,
    /// New rating
    /// Of one radiator or section, at 75/65/20 °C.
    #[column(unit = "W", decimals = 0)]
    new_rating: Option<f64>,
    /// New output
    /// Of all its pieces, at the design flow and return.
    #[column(unit = "W", decimals = 0)]
    new_output: Option<f64>,
}

pub fn write(rooms: &[Room<'_>], job: &Job, out: &mut Output) {
    for room in rooms {
        write_room(room, job.spread, out);
    }
    let kept = bodies(rooms, RadiatorOutcome::Kept);
    let (replaced, added) = (bodies(rooms, RadiatorOutcome::Replaced), bodies(rooms, RadiatorOutcome::Added));
    let counts = if added == 0.0 {
        text!("radiator-change.counts")
    } else {
        text!("radiator-change.counts-with-added").with("added", added)
    };
    let counts = counts.with("flow", Text::quantity(job.water.flow, "degC"));
    out.summary_remark(counts.with("kept", kept).with("replaced", replaced));
    // Scenarios compare it: cooler water takes more new radiators.
    out.headline(Headline::new("radiators_replaced", text!("radiator-change.replaced"), replaced, "").decimals(0));
}

fn write_room(room: &Room<'_>, spread: f64, out: &mut Output) {
    let demand = room.demand;
    let all_present: Vec<&Radiator> = room.radiators.iter().filter_map(Radiator::present).collect();
    let needed_flow_temp = needed_flow(&all_present, room, spread);
    let suffices = (!all_present.is_empty()).then(|| output_of(all_present, demand.excess) >= demand.load - TOLERANCE);
    for (radiator, number) in room.radiators.iter().zip(1..) {
        let (present, new) = (radiator.present(), radiator.bought());
        out.row(&ChangeResult {
            room: room.row.id.clone(),
            number,
            status: radiator.status,
            outcome: RadiatorOutcome::of(radiator),
            load: demand.load,
            suffices,
            needed_flow_temp,
            present_type: present.and_then(|it| it.kind.id.clone()),
            present_name: present.and_then(|it| it.kind.name.clone()),
            present_count: present.map(|it| it.count),
            present_height: present.and_then(|it| millimetres(it.kind.height)),
            present_length: present.and_then(|it| millimetres(it.kind.length)),
            present_rating: present.map(|it| it.kind.piece.nominal),
            present_output: present.map(|it| it.fitted().output(demand.excess)),
            new_type: new.and_then(|it| it.kind.id.clone()),
            new_name: new.and_then(|it| it.kind.name.clone()),
            new_count: new.map(|it| it.count),
            new_height: new.and_then(|it| millimetres(it.kind.height)),
            new_length: new.and_then(|it| millimetres(it.kind.length)),
            new_rating: new.map(|it| it.kind.piece.nominal),
            new_output: new.map(|it| it.fitted().output(demand.excess)),
        });
    }
}

/// At which these radiators give just the room's load; none without a load or without radiators.
fn needed_flow(radiators: &[&Radiator], room: &Room<'_>, spread: f64) -> Option<f64> {
    if radiators.is_empty() || room.demand.load <= 0.0 {
        return None;
    }
    let fitted: Vec<Characteristic> = radiators.iter().map(|radiator| radiator.fitted()).collect();
    let excess = excess_for_load(&fitted, room.demand.load)?;
    Some(flow_temp_for(excess, spread, room.temp))
}

/// The radiators with this outcome. Those that are replaced count as they were.
fn bodies(rooms: &[Room<'_>], outcome: RadiatorOutcome) -> f64 {
    let radiators = rooms.iter().flat_map(|room| &room.radiators).filter(|it| RadiatorOutcome::of(it) == outcome);
    radiators.fold(0.0, |sum, radiator| sum + f64::from(radiator.present().unwrap_or(radiator).bodies()))
}

fn millimetres(metres: Option<f64>) -> Option<f64> {
    metres.map(|metres| (1000.0 * metres).round())
}
