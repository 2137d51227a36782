//! Settles what hangs in each room: first the replacements of present radiators, then the `auto` row.

use heatsheet_building::heating::{Duties, Sizing};
use heatsheet_building::results::RoomLoad;
use heatsheet_plugin::ById;
use heatsheet_plugin::prelude::*;

use super::change::{self, Demand};
use super::findings::Findings;
use super::job::Job;
use super::rooms::{Cover, Room};
use super::schedule::{Radiator, Schedule};
use super::tables::RadiatorRow;

/// The rooms that have radiators or should have, in the order of the sheet.
pub fn rooms<'a>(
    job: &'a Job,
    loads: &ById<RoomLoad>,
    duties: &Duties,
    findings: &mut Findings,
    out: &mut Output,
) -> Vec<Room<'a>> {
    let rooms = out.each(&job.rooms, |row, out| {
        let (Some(loss), Some(duty)) = (loads.get(&row.id), duties.of(&row.id)) else { return Ok(None) };
        let load = duty.load * (1.0 + job.design.radiator_margin);
        let mut room = Room {
            row,
            temp: loss.indoor_temp,
            height: loss.height,
            floor_area: loss.floor_area,
            has_floor: duties.plan().room(&row.id).is_some_and(|room| room.is_sized_by(Sizing::Floor)),
            demand: Demand { load, excess: job.water.excess(loss.indoor_temp), is_followed: duty.is_followed },
            load,
            radiators: Vec::new(),
        };
        if let Some(schedule) = job.schedules.get(&row.id) {
            hang(&mut room, schedule, job, findings, out)?;
        }
        if duty.is_followed {
            room.load = load.min(room.cover(job.water).output);
        }
        Ok(Some(room))
    });
    rooms.into_iter().flatten().collect()
}

fn hang<'a>(
    room: &mut Room<'a>,
    schedule: &Schedule,
    job: &'a Job,
    findings: &mut Findings,
    out: &mut Output,
) -> Result<(), Problem> {
    room.radiators.clone_from(&schedule.typed);
    if change::is_called_for(schedule, room.demand) {
        let shortlist = room.shortlist(job, findings, out);
        room.radiators = change::settle(schedule, room.demand, &shortlist, &job.ratings, findings)?;
    }
    let Some((position, auto)) = &schedule.auto else { return Ok(()) };
    let Cover { output, is_enough, .. } = room.cover(job.water);
    if is_enough {
        out.note(auto.at(RadiatorRow::TYPE), text!("radiators.auto-dropped", room = room.row.title()));
        return Ok(());
    }
    let shortlist = room.shortlist(job, findings, out);
    shortlist.warn_if_empty(findings, out);
    let choice = shortlist.fill(room.load - output, room.demand.excess, auto.output_factor, auto.count)?;
    if let Some((entry, count)) = choice {
        room.radiators.insert(*position, Radiator::chosen(entry, count, auto.output_factor));
    }
    Ok(())
}
