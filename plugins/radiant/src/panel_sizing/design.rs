//! Decides what one room gets: the user's panels, chosen ones, or none and why.

use std::collections::HashMap;

use heatsheet_building::heating::{Duties, Duty};
use heatsheet_building::results::RoomLoad;
use heatsheet_building::shape::{EPSILON, Plan, SLIP};
use heatsheet_plugin::prelude::*;

use super::aligned::{Aligned, RoomChoice, align, may_stand_in, narrow_range, repeat_grids};
use super::baseline::baseline;
use super::catalogue::{Candidate, MOST_PANELS, Offer};
use super::limit_check::{Origin, check_limits};
use super::rating::{Exposure, Rated};
use super::search::optimise;
use super::searched::{Layouts, Likeness, Searched};
use super::tables::Status;
use super::typed;
use super::verdict::Judge;
use crate::balance::{Fabric, NoBalance};
use crate::scene::{Heater, Job, Layout, Placement, RoomRow, Settings, Space, metres, square_metres};

/// More heaters than this in one room are surely a slip in a unit.
const MOST_COUNTED: usize = 1_000_000;
/// The share by which the typed floor area may differ from the plan's.
const AREA_SLIP: f64 = 0.02;

pub struct Design<'a> {
    pub room: &'a Row<RoomRow>,
    pub load: &'a RoomLoad,
    pub status: Status,
    /// `None` for a room with other heating.
    pub duty: Option<&'a Duty>,
    /// The load on the panels with its margin, in W.
    pub need: f64,
    /// Each heater that is used and how often, in the order of the catalogue.
    pub heaters: Vec<(&'a Row<Heater>, usize)>,
    pub placed: Option<Placed<'a>>,
    /// A heater that was on offer without a price, beside others with one.
    pub unpriced: Option<&'a Row<Heater>>,
    /// Heaters that were not on offer, since they would hang below their least height.
    pub hung_too_low: Vec<&'a Row<Heater>>,
}

pub struct Placed<'a> {
    pub space: Space<'a>,
    pub layout: Rated<'a>,
    /// By the room's heat balance, if it has one.
    pub asymmetry: Option<f64>,
    pub limits_ok: Check,
    /// `None` if the user placed the panels, or no pattern fits.
    pub baseline: Option<Rated<'a>>,
    /// If the layout is aligned.
    pub grid: Option<Aligned<'a>>,
}

impl Design<'_> {
    pub fn count(&self) -> usize {
        self.heaters.iter().map(|(_, count)| count).sum()
    }

    pub fn installed_power(&self) -> f64 {
        self.total(|heater| heater.power)
    }

    /// In W; 0 for a room with other heating.
    pub fn panel_load(&self) -> f64 {
        self.duty.map_or(0.0, |duty| duty.load)
    }

    pub fn uses(&self, heater: &Heater) -> bool {
        self.heaters.iter().any(|(used, _)| used.id == heater.id)
    }

    pub fn total(&self, of_one: impl Fn(&Heater) -> f64) -> f64 {
        self.heaters.iter().fold(0.0, |total, (heater, count)| total + of_one(heater) * *count as f64)
    }
}

pub struct Designer<'a> {
    pub job: &'a Job,
    pub placements: &'a Children<Placement>,
    pub fabric: &'a Fabric,
    pub duties: &'a Duties,
    pub searched: Searched<'a>,
}

impl<'a> Designer<'a> {
    /// `None` for an unheated room.
    pub fn design(&mut self, room: &'a Row<RoomRow>, out: &mut Output) -> Result<Option<Design<'a>>, Problem> {
        let (placements, load) = (self.placements.of(&room.id), self.job.load(room));
        if load.is_none() || room.size().is_none() {
            let keep_out = self.job.typed_keep_out(room);
            for place in placements.first().map(Row::place).into_iter().chain(keep_out.first().map(Row::place)) {
                out.warn(place, text!("panel-sizing.rows-ignored", room = room.title()));
            }
        }
        let Some(load) = load else { return Ok(None) };
        let is_on_floor_plan = self.job.shape(room).is_some();
        check_mounting_height(room, load, is_on_floor_plan, out);
        let plan = self.job.plan(room, out)?;
        if let Some(plan) = plan.as_ref().filter(|_| !is_on_floor_plan) {
            check_floor_area(room, load, plan, out);
        }
        let mut design = Design {
            room,
            load,
            status: Status::OtherEmitter,
            duty: self.duties.of(&room.id),
            need: 0.0,
            heaters: Vec::new(),
            placed: None,
            unpriced: None,
            hung_too_low: Vec::new(),
        };
        let Some(duty) = design.duty else { return Ok(Some(design)) };

        let settings = Settings::read(room, &self.job.project, load.height, out);
        design.need = duty.load * (1.0 + settings.sizing_margin);
        match plan.map(|plan| self.job.space(room, load, duty.load, settings, plan)).transpose()? {
            Some(space) if !placements.is_empty() => {
                let panels = typed::panels(self.job, room, &space.plan, Some(load.height), placements, out)?;
                let exposure = Exposure::of(&space, &panels);
                let judge = self.judge(&space, out);
                let judged = judge.judge(Rated::new(&space, panels, exposure, 0.0));
                let limits_ok = check_limits(&judge, &judged, Origin::Designer);
                let (layout, asymmetry) = (judged.layout, judged.asymmetry.found());
                let placed = Placed { space, layout, asymmetry, limits_ok, baseline: None, grid: None };
                self.place(&mut design, Status::Typed, placed);
            }
            _ if duty.load <= 0.0 => design.status = Status::NoLoad,
            space => self.choose(&mut design, space, out)?,
        }
        Ok(Some(design))
    }

    /// Once every room has its own best, moves those with an aligned grid to one product line and to like grids.
    pub fn narrow_range(&self, designs: &mut [Design<'a>]) {
        let (mut choices, mut fixed, mut members) = (Vec::<RoomChoice<'_, 'a>>::new(), Vec::new(), Vec::new());
        let mut alike = HashMap::new();
        for (index, design) in designs.iter().enumerate() {
            let Some(Placed { space, grid: Some(grid @ Aligned { passes: true, .. }), .. }) = &design.placed else {
                fixed.extend(design.heaters.iter().map(|&(heater, _)| heater));
                continue;
            };
            let choice = *alike.entry(Likeness::of(space, self.fabric)).or_insert(choices.len());
            if choice == choices.len() {
                let offers = Offer::of_all(&self.options(design.room, Some(space)).0, design.need);
                choices.push(RoomChoice { space, offers, copies: 0, grid: grid.clone() });
            }
            choices[choice].copies += 1;
            members.push((index, choice));
        }
        narrow_range(&mut choices, &fixed, self.job.heaters.rows(), self.fabric);
        repeat_grids(&mut choices, self.fabric);
        let grids: Vec<_> = choices.into_iter().map(|choice| choice.grid).collect();
        for (index, choice) in members {
            let (design, grid) = (&mut designs[index], &grids[choice]);
            let own = design.placed.as_ref().and_then(|placed| placed.grid.as_ref());
            let is_changed = own.is_some_and(|own| !own.is_placed_like(grid));
            if let Some(Placed { space, baseline, .. }) = design.placed.take_if(|_| is_changed) {
                let layouts = Layouts { chosen: grid.rated(&space), baseline, grid: Some(grid.clone()) };
                // The room has had its messages.
                self.adopt(design, space, layouts, &mut Output::default());
            }
        }
    }

    fn judge<'s>(&'s self, space: &'s Space<'s>, out: &mut Output) -> Judge<'s> {
        let model = self.fabric.model(space);
        if let Err(NoBalance::TooLow) = model {
            out.warn(space.row.at(RoomRow::HEIGHT), text!("panel-sizing.no-asymmetry", room = space.row.title()));
        }
        Judge { space, model: model.ok() }
    }

    /// The heaters that the room may take, and those that would hang too low in it; in the order of the catalogue.
    fn options(&self, room: &RoomRow, space: Option<&Space<'_>>) -> (Vec<&'a Row<Heater>>, Vec<&'a Row<Heater>>) {
        let (named, mut hung_too_low) = (room.heater.as_ref(), Vec::new());
        let mut options: Vec<_> =
            self.job.heaters.iter().filter(|heater| named.is_none_or(|id| *id == heater.id)).collect();
        if let Some(space) = space {
            let height = |heater: &Heater| space.row.face_height(heater, space.load.height);
            (hung_too_low, options) =
                options.into_iter().partition(|heater| height(heater) < heater.least_height() - EPSILON);
            options.retain(|heater| height(heater) > space.settings.head_height + EPSILON);
        }
        (options, hung_too_low)
    }

    fn choose(&mut self, design: &mut Design<'a>, space: Option<Space<'a>>, out: &mut Output) -> Result<(), Problem> {
        let room = design.room;
        let (heaters, hung_too_low) = self.options(room, space.as_ref());
        design.hung_too_low = hung_too_low;
        let has_prices = heaters.iter().any(|heater| heater.price.is_some());
        design.unpriced = heaters.iter().copied().find(|heater| has_prices && heater.price.is_none());
        let offers = Offer::of_all(&heaters, design.need);
        let Some(cheapest) = Offer::cheapest(&offers) else {
            design.status = Status::NoHeater;
            let warning = match self.job.shape(room) {
                Some(_) => text!("panel-sizing.no-heater-on-plan"),
                None => text!("panel-sizing.no-heater"),
            };
            out.warn(room.at(RoomRow::HEATER), warning.with("room", room.title()));
            return Ok(());
        };

        let is_under_slope = space
            .as_ref()
            .is_some_and(|space| !space.roof.low_parts(space.panel_level(), &space.plan.bounds).is_empty());
        if let Some(space) = space
            && let Some(layouts) = self.layouts(&space, &offers, design.need)
        {
            self.adopt(design, space, layouts, out);
            return Ok(());
        }
        cheapest.heater.limit_work(Heater::POWER, text!("panel-sizing.heaters"), cheapest.least_count, MOST_COUNTED)?;
        design.heaters = vec![(cheapest.heater, cheapest.least_count as usize)];
        let (title, count) = (room.title(), design.count());
        design.status = if room.size().is_some() { Status::NoFit } else { Status::NoGeometry };
        let warning = match design.status {
            Status::NoGeometry => text!("panel-sizing.no-geometry", room = title),
            _ if count > MOST_PANELS => text!("panel-sizing.too-many", room = title, count = count, most = MOST_PANELS),
            _ if is_under_slope => {
                text!("panel-sizing.no-fit-under-roof", room = title, count = count, heater = &cheapest.heater.id)
            }
            _ => text!("panel-sizing.no-fit", room = title, count = count, heater = &cheapest.heater.id),
        };
        out.warn(room.place(), warning);
        Ok(())
    }

    fn adopt(&self, design: &mut Design<'a>, space: Space<'a>, layouts: Layouts<'a>, out: &mut Output) {
        let Layouts { chosen, baseline, grid } = layouts;
        let status = match space.settings.layout {
            Layout::Optimised => Status::Optimised,
            Layout::Aligned if grid.is_some() => Status::Aligned,
            Layout::Aligned | Layout::Baseline => Status::Baseline,
        };
        let judge = self.judge(&space, out);
        let judged = judge.judge(chosen);
        let limits_ok = check_limits(&judge, &judged, self.origin(&space, status));
        let (layout, asymmetry) = (judged.layout, judged.asymmetry.found());
        self.place(design, status, Placed { space, layout, asymmetry, limits_ok, baseline, grid });
    }

    /// `None` if nothing fits.
    fn layouts(&mut self, space: &Space<'a>, offers: &[Offer<'a>], need: f64) -> Option<Layouts<'a>> {
        let fabric = self.fabric;
        self.searched.entry(Likeness::of(space, fabric)).or_insert_with(|| search(space, fabric, offers, need)).clone()
    }

    /// How widely a layout that is chosen for this room has been sought.
    fn origin(&self, space: &Space<'a>, status: Status) -> Origin<'a> {
        let held_to = space.row.heater.as_deref().filter(|_| self.job.heaters.rows().len() > 1);
        match status {
            Status::Aligned => Origin::Grids(held_to),
            Status::Optimised => held_to.map_or(Origin::Catalogue, Origin::OneHeater),
            _ => Origin::Pattern,
        }
    }

    fn place(&self, design: &mut Design<'a>, status: Status, placed: Placed<'a>) {
        let uses = |heater: &Heater| placed.layout.panels.iter().filter(|panel| panel.heater.id == heater.id).count();
        let counted = self.job.heaters.iter().map(|heater| (heater, uses(heater)));
        design.heaters = counted.filter(|&(_, count)| count > 0).collect();
        (design.status, design.placed) = (status, Some(placed));
    }
}

fn search<'a>(space: &Space<'_>, fabric: &Fabric, offers: &[Offer<'a>], need: f64) -> Option<Layouts<'a>> {
    let candidates: Vec<_> = offers.iter().map(|&offer| Candidate::new(space, offer)).collect();
    let baseline = baseline(space, &candidates);
    let judge = || Judge { space, model: fabric.model(space).ok() };
    let (chosen, grid) = match space.settings.layout {
        Layout::Baseline => (baseline.clone()?, None),
        Layout::Optimised => (optimise(&judge(), &candidates, need, baseline.as_ref()?), None),
        Layout::Aligned => match align(&judge(), offers, baseline.as_ref()) {
            Some(grid) => (grid.rated(space), Some(grid)),
            None => (baseline.clone().filter(|baseline| may_stand_in(&space.hall, baseline))?, None),
        },
    };
    Some(Layouts { chosen, baseline, grid })
}

/// A typed room's height is a mean, which an attic's ceiling exceeds. On a floor plan it is the ceiling's own.
fn check_mounting_height(room: &Row<RoomRow>, load: &RoomLoad, is_on_floor_plan: bool, out: &mut Output) {
    let error = match room.mounting_height {
        Some(height) if is_on_floor_plan && height > load.height + SLIP => {
            text!("panel-sizing.mounted-above-ceiling", height = metres(height))
        }
        Some(height) if height > 2.0 * load.height + EPSILON => {
            text!("panel-sizing.mounted-too-high", height = metres(height))
        }
        _ => return,
    };
    out.error(room.at(RoomRow::MOUNTING_HEIGHT), error.with("room", metres(load.height)));
}

fn check_floor_area(room: &Row<RoomRow>, load: &RoomLoad, plan: &Plan, out: &mut Output) {
    if !plan.outside.is_empty() && (load.floor_area - plan.area).abs() > AREA_SLIP * plan.area {
        let [used, drawn] = [load.floor_area, plan.area].map(square_metres);
        let warning = text!("panel-sizing.other-area", room = room.title(), used = used, drawn = drawn);
        out.warn(room.at(RoomRow::FLOOR_AREA), warning);
    }
}
