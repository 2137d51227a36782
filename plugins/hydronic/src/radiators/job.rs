//! The input, checked as far as it can be without the heat loss.

use std::collections::HashMap;

use heatsheet_building::HeatingPlan;
use heatsheet_plugin::ById;
use heatsheet_plugin::prelude::*;

use super::catalogue::Entry;
use super::schedule::{self, Schedule};
use super::tables::{Design, RadiatorRow, RadiatorType, RoomRow};
use crate::excess::Water;

/// Flow less return, K.
const USUAL_DROP: f64 = 10.0;
/// Each room may look through the whole catalogue.
const MOST_COMPARISONS: usize = 100_000_000;

pub struct Job {
    pub design: Row<Design>,
    pub water: Water,
    /// Flow less return in the search for the lowest flow temperature, K.
    pub spread: f64,
    pub rooms: ById<Row<RoomRow>>,
    pub types: ById<Row<RadiatorType>>,
    /// The types that may be chosen.
    pub catalogue: Vec<Entry>,
    /// From which replacements are chosen if there are none.
    pub ratings: Vec<Entry>,
    /// Whether any row is marked as a radiator that is there already.
    pub has_present: bool,
    pub schedules: HashMap<String, Schedule>,
}

impl Job {
    pub fn read(input: &Input, out: &mut Output) -> Result<Self, Problem> {
        let design = input.single::<Design>()?;
        let flow = design.flow_temp;
        let usual = Source::Derived(text!("radiators.usual-return", drop = Text::quantity(USUAL_DROP, "K")));
        let back = out.assume(design.at(Design::RETURN_TEMP), design.return_temp, flow - USUAL_DROP, usual);
        if back >= flow {
            out.error(
                design.at(Design::RETURN_TEMP),
                text!("radiators.return-above-flow", flow = Text::quantity(flow, "degC")),
            );
        }
        let as_designed = Source::Derived(text!("radiators.as-designed"));
        let spread = out.assume(design.at(Design::MIN_FLOW_SPREAD), design.min_flow_spread, flow - back, as_designed);

        let (rooms, types) = (input.by_id::<RoomRow>()?, input.by_id::<RadiatorType>()?);
        let rows = input.rows::<RadiatorRow>()?;
        let schedules = schedule::read(&rows, &types, out);
        check_rooms(input, &rooms, &rows, out)?;
        let present_rows = rows.iter().filter(|row| row.keep_or_replace.is_some()).count();
        let has_present = present_rows > 0;
        if let Some(last) = types.rows().last() {
            let comparisons = (rooms.rows().len() + present_rows) as f64 * types.rows().len() as f64;
            last.limit_work(RadiatorType::ID, text!("radiators.comparisons"), comparisons, MOST_COMPARISONS)?;
        }
        out.stop_on_errors()?;
        let catalogue = types.iter().filter(|kind| kind.is_sold()).map(|kind| Entry::new(kind)).collect();
        let (water, ratings) = (Water { flow, back }, Entry::by_rating());
        Ok(Self { design, water, spread, rooms, types, catalogue, ratings, has_present, schedules })
    }
}

fn check_rooms(
    input: &Input,
    rooms: &ById<Row<RoomRow>>,
    rows: &[Row<RadiatorRow>],
    out: &mut Output,
) -> Result<(), Problem> {
    let plan = HeatingPlan::read(input)?;
    plan.check(out);
    plan.refuse_lost_loads(out);
    for row in rows.iter().filter(|row| plan.room(&row.room).is_none()) {
        let room = rooms.get(&row.room).map_or_else(|| row.room.clone(), |room| room.title());
        out.error(row.at(RadiatorRow::ROOM), text!("radiators.unheated", room = room));
    }
    Ok(())
}
