//! A room that has radiators or should have, and its results.

use heatsheet_building::heating::{COLD_ROOM, EmitterKind, EmitterOutput};
use heatsheet_plugin::prelude::*;

use super::catalogue::Shortlist;
use super::change::Demand;
use super::characteristic::{Characteristic, TOLERANCE, USUAL_EXPONENT, excess_for_load};
use super::findings::{Findings, Trouble};
use super::job::Job;
use super::limits::Limits;
use super::results::{RadiatorResult, RoomResult};
use super::schedule::{Radiator, output_of};
use super::tables::RoomRow;
use crate::excess::{Water, flow_temp_for};

/// A return closer than this to the room means a trickle of water, K.
const LEAST_RETURN_EXCESS: f64 = 2.0;

pub struct Room<'a> {
    pub row: &'a Row<RoomRow>,
    pub temp: f64,
    /// In m.
    pub height: f64,
    pub floor_area: f64,
    pub has_floor: bool,
    pub demand: Demand,
    /// The demand's, but no more than the radiators give if other heating follows them, W.
    pub load: f64,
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

impl<'a> Room<'a> {
    pub fn shortlist(&self, job: &'a Job, findings: &mut Findings, out: &mut Output) -> Shortlist<'a> {
        let present = self.radiators.iter().filter_map(Radiator::present);
        let longest_present = present.filter_map(|radiator| radiator.kind.length).fold(0.0, f64::max);
        let limits = Limits::new(self.row, &job.design, self.floor_area, longest_present, out);
        Shortlist::new(&job.catalogue, limits, findings)
    }

    fn nominal_output(&self) -> f64 {
        self.radiators.iter().fold(0.0, |sum, radiator| sum + radiator.nominal_output())
    }

    pub fn cover(&self, water: Water) -> Cover {
        let excess = water.excess(self.temp);
        let output = output_of(&self.radiators, excess);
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
    pub fn assess(&self, job: &'a Job, findings: &mut Findings, out: &mut Output) -> Result<RoomResult, Problem> {
        let cover = self.cover(job.water);
        let just_enough = self.just_enough_excess(out)?;
        let balanced = just_enough.filter(|_| cover.is_enough && cover.excess > 0.0).and_then(|excess| {
            let water = job.water.throttled(excess, self.temp)?;
            Some((excess, water))
        });
        if balanced.is_some_and(|(_, water)| water.back - self.temp < LEAST_RETURN_EXCESS) {
            self.report_trickle(findings, out);
        }
        for (radiator, number) in self.radiators.iter().zip(1..) {
            let output = radiator.fitted().output(cover.excess);
            out.row(&RadiatorResult {
                room: self.row.id.clone(),
                number,
                r#type: radiator.kind.id.clone(),
                chosen: radiator.is_chosen,
                count: radiator.count,
                nominal_output: radiator.nominal_output(),
                exponent: radiator.kind.piece.exponent,
                output,
                water_flow: job.water.mass_flow(output),
                balanced_flow: balanced.map(|(excess, water)| water.mass_flow(radiator.fitted().output(excess))),
                price: radiator.price(),
            });
        }
        let suggestion = self.suggestion(&cover, job, findings, out)?;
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

    /// A towel rail beside a floor that does most of the work is sound, so it draws only a note.
    fn report_trickle(&self, findings: &mut Findings, out: &mut Output) {
        let cell = self.row.at(RoomRow::ID);
        if self.has_floor {
            findings.add(Trouble::LittleBesideFloor, self.row, cell);
        } else {
            out.warn(cell, text!("radiators.oversized", room = self.row.title()));
        }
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

    fn suggestion(
        &self,
        cover: &Cover,
        job: &'a Job,
        findings: &mut Findings,
        out: &mut Output,
    ) -> Result<Option<(&'a str, u32)>, Problem> {
        if cover.is_enough || job.catalogue.is_empty() {
            return Ok(None);
        }
        let shortlist = self.shortlist(job, findings, out);
        shortlist.warn_if_empty(findings, out);
        let choice = shortlist.fill(self.load - cover.output, cover.excess, 1.0, None)?;
        Ok(choice.and_then(|(entry, count)| Some((entry.id.as_deref()?, count))))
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
