//! The rooms that have radiators or should have, and each one's results.

use heatsheet_building::heating::{COLD_ROOM, Duties, EmitterKind, EmitterOutput};
use heatsheet_building::results::RoomLoad;
use heatsheet_plugin::ById;
use heatsheet_plugin::prelude::*;

use super::catalogue::Shortlist;
use super::characteristic::{Characteristic, TOLERANCE, USUAL_EXPONENT, excess_for_load};
use super::job::Job;
use super::results::{RadiatorResult, RoomResult};
use super::schedule::Radiator;
use super::tables::{RadiatorRow, RoomRow};
use crate::excess::{Water, flow_temp_for};

/// A return closer than this to the room means a trickle of water, K.
const LEAST_RETURN_EXCESS: f64 = 2.0;

pub struct Room<'a> {
    pub row: &'a Row<RoomRow>,
    pub temp: f64,
    /// In m.
    pub height: f64,
    floor_area: f64,
    load: f64,
    pub radiators: Vec<Radiator>,
}

/// How a room fares at one pair of water temperatures.
pub struct Cover {
    excess: f64,
    pub output: f64,
    pub is_enough: bool,
    required_nominal: Option<f64>,
    pub missing_nominal: Option<f64>,
}

/// In the order of the sheet, with their `auto` rows settled.
pub fn taken<'a>(job: &'a Job, loads: &ById<RoomLoad>, duties: &Duties, out: &mut Output) -> Vec<Room<'a>> {
    let rooms = out.each(&job.rooms, |row, out| {
        let (Some(loss), Some(duty)) = (loads.get(&row.id), duties.of(&row.id)) else { return Ok(None) };
        let schedule = job.schedules.get(&row.id);
        let mut room = Room {
            row,
            temp: loss.indoor_temp,
            height: loss.height,
            floor_area: loss.floor_area,
            load: duty.load * (1.0 + job.design.radiator_margin),
            radiators: schedule.map(|schedule| schedule.typed.clone()).unwrap_or_default(),
        };
        if let Some((position, auto)) = schedule.and_then(|schedule| schedule.auto.as_ref())
            && let Some(chosen) = room.choose(auto, job, out)?
        {
            room.radiators.insert(*position, chosen);
        }
        if duty.is_followed {
            room.load = room.load.min(room.cover(job.water).output);
        }
        Ok(Some(room))
    });
    rooms.into_iter().flatten().collect()
}

impl<'a> Room<'a> {
    fn shortlist(&self, job: &'a Job, out: &mut Output) -> Shortlist<'a> {
        Shortlist::new(&job.catalogue, self.row, self.floor_area, &job.design, out)
    }

    fn choose(&self, auto: &Row<RadiatorRow>, job: &'a Job, out: &mut Output) -> Result<Option<Radiator>, Problem> {
        let Cover { excess, output, is_enough, .. } = self.cover(job.water);
        if is_enough {
            out.note(auto.at(RadiatorRow::TYPE), text!("radiators.auto-dropped", room = self.row.title()));
            return Ok(None);
        }
        let shortlist = self.shortlist(job, out);
        shortlist.warn_if_empty(out);
        let choice = shortlist.fill(self.load - output, excess, auto.output_factor, auto.count)?;
        Ok(choice.map(|(entry, count)| Radiator {
            type_id: Some(entry.id.clone()),
            is_chosen: true,
            count,
            piece: entry.piece,
            output_factor: auto.output_factor,
            length: entry.length,
            price: entry.price,
            is_towel_rail: entry.is_towel_rail,
        }))
    }

    fn nominal_output(&self) -> f64 {
        self.radiators.iter().fold(0.0, |sum, radiator| sum + radiator.nominal_output())
    }

    pub fn cover(&self, water: Water) -> Cover {
        let excess = water.excess(self.temp);
        let output = self.radiators.iter().fold(0.0, |sum, radiator| sum + radiator.fitted().output(excess));
        let required_nominal = if self.load == 0.0 {
            Some(0.0)
        } else if excess == 0.0 {
            None
        } else if self.radiators.is_empty() {
            Some(self.load / Characteristic { nominal: 1.0, exponent: USUAL_EXPONENT }.output(excess))
        } else {
            Some(self.nominal_output() * self.load / output)
        };
        let missing_nominal = required_nominal.map(|required| (required - self.nominal_output()).max(0.0));
        Cover { excess, output, is_enough: output >= self.load - TOLERANCE, required_nominal, missing_nominal }
    }

    /// Writes the rows of the room and of its radiators.
    pub fn assess(&self, job: &'a Job, out: &mut Output) -> Result<RoomResult, Problem> {
        let cover = self.cover(job.water);
        let just_enough = self.just_enough_excess(out)?;
        let balanced = just_enough.filter(|_| cover.is_enough && cover.excess > 0.0).and_then(|excess| {
            let water = job.water.throttled(excess, self.temp)?;
            Some((excess, water))
        });
        if balanced.is_some_and(|(_, water)| water.back - self.temp < LEAST_RETURN_EXCESS) {
            out.warn(self.row.at(RoomRow::ID), text!("radiators.oversized", room = self.row.title()));
        }
        for (radiator, number) in self.radiators.iter().zip(1..) {
            let output = radiator.fitted().output(cover.excess);
            out.row(&RadiatorResult {
                room: self.row.id.clone(),
                number,
                r#type: radiator.type_id.clone(),
                chosen: radiator.is_chosen,
                count: radiator.count,
                nominal_output: radiator.nominal_output(),
                exponent: radiator.piece.exponent,
                output,
                water_flow: job.water.mass_flow(output),
                balanced_flow: balanced.map(|(excess, water)| water.mass_flow(radiator.fitted().output(excess))),
                price: radiator.price.map(|price| price * f64::from(radiator.count)),
            });
        }
        let suggestion = self.suggestion(&cover, job, out)?;
        let result = RoomResult {
            id: self.row.id.clone(),
            load: self.load,
            excess_temp: cover.excess,
            nominal_output: self.nominal_output(),
            output: cover.output,
            cover: (self.load > 0.0).then(|| cover.output / self.load),
            covered: Check::that(cover.is_enough)
                .against(cover.output, self.load, "W", 0)
                .finds(COLD_ROOM, &self.row.id)
                .or_cure(|| self.cure(&cover, suggestion)),
            required_nominal: cover.required_nominal,
            missing_nominal: cover.missing_nominal,
            suggested_type: suggestion.map(|(id, _)| id.to_owned()),
            suggested_count: suggestion.map(|(_, count)| count),
            water_flow: job.water.mass_flow(cover.output),
            balanced_return_temp: balanced.map(|(_, water)| water.back),
            balanced_flow: balanced.map(|(_, water)| water.mass_flow(self.load)),
            min_flow_temp: just_enough.map(|excess| flow_temp_for(excess, job.spread, self.temp)),
        };
        out.row(&result);
        EmitterOutput::add(out, &self.row.id, EmitterKind::Radiators.key(), cover.output);
        Ok(result)
    }

    /// At which the radiators give just the load; none without a load or without radiators.
    fn just_enough_excess(&self, out: &mut Output) -> Result<Option<f64>, Problem> {
        if self.load == 0.0 {
            return Ok(None);
        }
        if self.radiators.is_empty() {
            out.warn(self.row.at(RoomRow::ID), text!("radiators.none-in-room", room = self.row.title()));
            return Ok(None);
        }
        let fitted: Vec<Characteristic> = self.radiators.iter().map(Radiator::fitted).collect();
        excess_for_load(&fitted, self.load).map(Some).ok_or_else(|| self.row.no_convergence())
    }

    fn suggestion(&self, cover: &Cover, job: &'a Job, out: &mut Output) -> Result<Option<(&'a str, u32)>, Problem> {
        if cover.is_enough || job.catalogue.is_empty() {
            return Ok(None);
        }
        let shortlist = self.shortlist(job, out);
        shortlist.warn_if_empty(out);
        let choice = shortlist.fill(self.load - cover.output, cover.excess, 1.0, None)?;
        Ok(choice.map(|(entry, count)| (entry.id.as_str(), count)))
    }

    /// Warmer water is no cure for a room without radiators.
    fn cure(&self, cover: &Cover, suggestion: Option<(&str, u32)>) -> Text {
        let Some(missing) = cover.missing_nominal else { return text!("radiators.raise-return") };
        let power = Text::rounded(missing.ceil(), "W", 0);
        match (suggestion, self.radiators.is_empty()) {
            (Some((id, count)), false) => text!("radiators.add-type", count = count, radiator = id),
            (Some((id, count)), true) => text!("radiators.fit-type", count = count, radiator = id),
            (None, false) => text!("radiators.add-nominal", power = power),
            (None, true) => text!("radiators.fit-nominal", power = power),
        }
    }
}
