//! The errors that depend on a room's area, temperature or loss.

use heatsheet_plugin::prelude::*;

use super::floor::Floor;
use super::job::Job;
use super::tables::FloorRow;
use super::taken::Taken;
use super::{TOLERANCE, flow_temp};
use crate::listed::Listed;

pub fn check(job: &Job<'_>, floors: &[Floor<'_>], out: &mut Output) {
    let mut weak_mats = Listed::default();
    for floor in floors {
        let has_area = check_area(floor.taken, floor.floor_area, out);
        if has_area && floor.full_mat_output().is_some_and(|output| output <= TOLERANCE) {
            let loss = Text::rounded(floor.down_loss(0.0) / floor.area, "W/m2", 0);
            weak_mats.add_with(floor.taken.at(FloorRow::SYSTEM), floor.title(), loss);
        }
    }
    weak_mats.error(text!("floor-heating.weak-mat"), out);
    check_temps(job, floors.iter().map(|floor| (floor.taken, floor.temp)), out);
}

/// Without the heat loss: for the rooms whose area or temperature is typed.
pub fn check_as_typed(job: &Job<'_>, out: &mut Output) {
    for taken in &job.rooms {
        let room = &taken.room;
        if let Some(floor_area) = room.floor_area.or(room.length.zip(room.width).map(|(x, y)| x * y)) {
            check_area(taken, floor_area, out);
        }
    }
    check_temps(job, job.rooms.iter().filter_map(|taken| Some((taken, taken.room.indoor_temp?))), out);
}

/// False if it reported an error.
fn check_area(taken: &Taken<'_>, floor_area: f64, out: &mut Output) -> bool {
    let (area, room) = (taken.heated_area(floor_area), taken.room.title());
    if area <= TOLERANCE {
        let error = text!("floor-heating.no-area", room = room, area = Text::quantity(floor_area, "m2"));
        out.error(taken.at(FloorRow::UNHEATED_AREA), error);
    } else if area <= taken.edge_area() + TOLERANCE {
        let error = text!("floor-heating.all-edge", room = room, area = Text::quantity(area, "m2"));
        out.error(taken.at(FloorRow::EDGE_AREA), error);
    } else {
        return true;
    }
    false
}

fn check_temps<'a>(job: &Job<'_>, rooms: impl Iterator<Item = (&'a Taken<'a>, f64)>, out: &mut Output) {
    let given = flow_temp::given(&job.design);
    let (mut above_usual_limit, mut above_return) = (Listed::default(), Listed::default());
    for (taken, temp) in rooms {
        let (room, room_temp) = (taken.room.title(), Text::quantity(temp, "degC"));
        if taken.surface_limit(temp) <= temp + TOLERANCE {
            let cell = taken.at(FloorRow::MAX_SURFACE_TEMP);
            if taken.is_typed(FloorRow::MAX_SURFACE_TEMP) {
                out.error(cell, text!("floor-heating.low-limit", room = &room, temp = room_temp.clone()));
            } else {
                above_usual_limit.add_with(cell, &room, room_temp.clone());
            }
        }
        if let Some((flow, column)) = given
            && taken.system.has_water()
            && flow - job.design.floor_spread <= temp + TOLERANCE
        {
            above_return.add_with(job.design.at(column), room, room_temp);
        }
    }
    above_usual_limit.error(text!("floor-heating.low-usual-limit"), out);
    if let Some((flow, _)) = given {
        let (flow, back) = (Text::quantity(flow, "degC"), Text::quantity(flow - job.design.floor_spread, "degC"));
        above_return.error(text!("floor-heating.cold-water", flow = flow, back = back), out);
    }
}
