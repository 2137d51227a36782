//! Decides what one room gets: the user's panels, chosen ones, or none and why.

use heatsheet_building::HeatingPlan;
use heatsheet_building::results::RoomLoad;
use heatsheet_building::shape::EPSILON;
use heatsheet_plugin::prelude::*;

use super::baseline::baseline;
use super::catalogue::{Candidate, MOST_PANELS, Offer};
use super::rating::{Exposure, Rated};
use super::search::optimise;
use super::tables::Status;
use super::typed;
use crate::scene::{Heater, Job, Layout, Placement, RoomRow, Settings, Space, metres};

/// More heaters than this in one room are surely a slip in a unit.
const MOST_COUNTED: usize = 1_000_000;
/// The share by which the typed floor area may differ from the plan's.
const AREA_SLIP: f64 = 0.02;

pub struct Design<'a> {
    pub room: &'a Row<RoomRow>,
    pub load: &'a RoomLoad,
    pub status: Status,
    /// The design load with its margin, in W.
    pub need: f64,
    /// Each heater that is used and how often, in the order of the catalogue.
    pub heaters: Vec<(&'a Row<Heater>, usize)>,
    pub placed: Option<Placed<'a>>,
    /// A heater that was on offer without a price, beside others with one.
    pub unpriced: Option<&'a Row<Heater>>,
}

pub struct Placed<'a> {
    pub space: Space<'a>,
    pub layout: Rated<'a>,
    /// `None` if the user placed the panels.
    pub baseline: Option<Rated<'a>>,
}

impl Design<'_> {
    pub fn count(&self) -> usize {
        self.heaters.iter().map(|(_, count)| count).sum()
    }

    pub fn total(&self, of_one: impl Fn(&Heater) -> f64) -> f64 {
        self.heaters.iter().fold(0.0, |total, (heater, count)| total + of_one(heater) * *count as f64)
    }
}

pub struct Designer<'a> {
    pub job: &'a Job,
    pub placements: &'a Children<Placement>,
    pub heating: HeatingPlan,
}

impl<'a> Designer<'a> {
    /// `None` for an unheated room.
    pub fn design(&self, room: &'a Row<RoomRow>, out: &mut Output) -> Result<Option<Design<'a>>, Problem> {
        let (placements, load) = (self.placements.of(&room.id), self.job.load(room));
        if load.is_none() || room.size().is_none() {
            let keep_out = self.job.keep_out.of(&room.id);
            for place in placements.first().map(Row::place).into_iter().chain(keep_out.first().map(Row::place)) {
                out.warn(place, text!("panel-sizing.rows-ignored", room = room.title()));
            }
        }
        let Some(load) = load else { return Ok(None) };
        if let Some(height) = room.mounting_height.filter(|&height| height > 2.0 * load.height + EPSILON) {
            let error = text!("panel-sizing.mounted-too-high", height = metres(height), room = metres(load.height));
            out.error(room.at(RoomRow::MOUNTING_HEIGHT), error);
        }
        let plan = self.job.plan(room, out)?;
        let status = Status::OtherEmitter;
        let mut design = Design { room, load, status, need: 0.0, heaters: Vec::new(), placed: None, unpriced: None };
        if self.heating.has_other_heating(&room.id) {
            return Ok(Some(design));
        }

        let settings = Settings::read(room, &self.job.project, out);
        design.need = load.design_load * (1.0 + settings.sizing_margin);
        let space = plan.map(|plan| Space::new(room, load, settings, plan)).transpose()?;
        if let Some(space) = &space {
            check_floor_area(space, out);
        }
        match space {
            Some(space) if !placements.is_empty() => {
                let panels = typed::panels(self.job, room, &space.plan, Some(load.height), placements, out)?;
                let exposure = Exposure::of(&space, &panels);
                let layout = Rated::new(&space, panels, exposure, 0.0);
                self.place(&mut design, Status::Typed, Placed { space, layout, baseline: None });
            }
            _ if load.design_load <= 0.0 => design.status = Status::NoLoad,
            space => self.choose(&mut design, space, out)?,
        }
        Ok(Some(design))
    }

    fn choose(&self, design: &mut Design<'a>, space: Option<Space<'a>>, out: &mut Output) -> Result<(), Problem> {
        let room = design.room;
        let named = self.job.heaters.iter().filter(|heater| room.heater.as_ref().is_none_or(|id| *id == heater.id));
        let heaters: Vec<_> = named.filter(|heater| space.as_ref().is_none_or(|space| fits(space, heater))).collect();
        let has_prices = heaters.iter().any(|heater| heater.price.is_some());
        design.unpriced = heaters.iter().copied().find(|heater| has_prices && heater.price.is_none());
        let offers = Offer::of_all(&heaters, design.need);
        let Some(cheapest) = Offer::cheapest(&offers) else {
            design.status = Status::NoHeater;
            out.warn(room.at(RoomRow::HEATER), text!("panel-sizing.no-heater", room = room.title()));
            return Ok(());
        };

        if let Some(space) = space {
            let candidates: Vec<_> = offers.iter().map(|&offer| Candidate::new(&space, offer)).collect();
            if let Some(regular) = baseline(&space, &candidates) {
                let (status, layout) = match space.settings.layout {
                    Layout::Baseline => (Status::Baseline, regular.clone()),
                    Layout::Optimised => (Status::Optimised, optimise(&space, &candidates, design.need, &regular)),
                };
                self.place(design, status, Placed { space, layout, baseline: Some(regular) });
                return Ok(());
            }
        }
        cheapest.heater.limit_work(Heater::POWER, text!("panel-sizing.heaters"), cheapest.least_count, MOST_COUNTED)?;
        design.heaters = vec![(cheapest.heater, cheapest.least_count as usize)];
        let (title, count) = (room.title(), design.count());
        design.status = if room.size().is_some() { Status::NoFit } else { Status::NoGeometry };
        let warning = match design.status {
            Status::NoGeometry => text!("panel-sizing.no-geometry", room = title),
            _ if count > MOST_PANELS => text!("panel-sizing.too-many", room = title, count = count, most = MOST_PANELS),
            _ => text!("panel-sizing.no-fit", room = title, count = count, heater = &cheapest.heater.id),
        };
        out.warn(room.place(), warning);
        Ok(())
    }

    fn place(&self, design: &mut Design<'a>, status: Status, placed: Placed<'a>) {
        let uses = |heater: &Heater| placed.layout.panels.iter().filter(|panel| panel.heater.id == heater.id).count();
        let counted = self.job.heaters.iter().map(|heater| (heater, uses(heater)));
        design.heaters = counted.filter(|&(_, count)| count > 0).collect();
        (design.status, design.placed) = (status, Some(placed));
    }
}

/// True if the heater would hang above people's heads, and as high as its maker asks.
fn fits(space: &Space<'_>, heater: &Heater) -> bool {
    let height = space.row.face_height(heater, space.load.height);
    height >= heater.min_mounting_height - EPSILON && height > space.settings.head_height + EPSILON
}

fn check_floor_area(Space { row, load, plan, .. }: &Space<'_>, out: &mut Output) {
    if !plan.outside.is_empty() && (load.floor_area - plan.area).abs() > AREA_SLIP * plan.area {
        let [used, drawn] = [load.floor_area, plan.area].map(|area| Text::rounded(area, "m2", 2));
        out.warn(
            row.at(RoomRow::FLOOR_AREA),
            text!("panel-sizing.other-area", room = row.title(), used = used, drawn = drawn),
        );
    }
}
