//! The check of a layout's irradiance and asymmetry, and what would cure a failure.

use heatsheet_physics::roots::bisect;
use heatsheet_plugin::prelude::*;

use super::rating::Exposure;
use super::verdict::{Asymmetry, Judge, Judged};
use crate::balance::RoomModel;
use crate::scene::{ASYMMETRY, IRRADIANCE, Panel, degrees, metres_at_least, watts};

/// K. A floor that is so much cooler than the room, though the panels shine on it, is worth insulating.
const COLD_FLOOR: f64 = 1.0;
/// W. Cures are given in whole watts.
const LOAD_TOLERANCE: f64 = 0.5;

/// Where a layout comes from. A failure says no more about other layouts than was tried.
#[derive(Clone, Copy)]
pub enum Origin<'a> {
    Designer,
    Pattern,
    /// Aligned grids, of the room's heater if it is held to one although the catalogue has others.
    Grids(Option<&'a str>),
    /// The search, held to the room's heater although the catalogue has others.
    OneHeater(&'a str),
    /// The search, among all heaters.
    Catalogue,
}

pub fn check_limits(judge: &Judge<'_>, judged: &Judged<'_>, origin: Origin<'_>) -> Check {
    if let Asymmetry::Unsolved = judged.asymmetry {
        return Check::that(false)
            .with("faults", text!("panel-sizing.no-balance"))
            .or_cure(|| text!("panel-sizing.check-room"));
    }
    let (limits, room) = (&judge.space.settings, &judge.space.row.id);
    let (irradiance, asymmetry) = (judged.layout.exposure.max_irradiance, judged.asymmetry.counted());
    let mut check = Check::that(judged.passes()).or_cure(|| cure(judge, judged, origin));
    let mut faults = Vec::new();
    if judged.is_too_bright {
        let (value, limit) = Text::apart(irradiance, limits.irradiance_limit, "W/m2", 0);
        faults.push(text!("panel-sizing.too-bright", value = value, limit = limit));
        check = check.finds(IRRADIANCE, room);
    }
    if judged.is_too_one_sided {
        let (value, limit) = Text::apart(asymmetry, limits.asymmetry_limit, "K", 1);
        faults.push(text!("panel-sizing.too-one-sided", value = value, limit = limit));
        check = check.finds(ASYMMETRY, room);
    }
    let ratio = judged.layout.exposure.with_asymmetry(judge.space, asymmetry).limit_ratio;
    check.with("faults", Text::list(faults)).short_by(1.0 - ratio.recip())
}

fn cure(judge: &Judge<'_>, judged: &Judged<'_>, origin: Origin<'_>) -> Text {
    let remedy = remedy(judge, judged);
    match origin {
        Origin::Designer => remedy,
        Origin::Pattern => text!("panel-sizing.only-patterns", remedy = remedy),
        Origin::Grids(None) => text!("aligned.only-grids", remedy = remedy),
        Origin::Grids(Some(heater)) => text!("aligned.only-grids-of-heater", heater = heater, remedy = remedy),
        Origin::OneHeater(heater) => text!("panel-sizing.none-of-heater", heater = heater, remedy = remedy),
        Origin::Catalogue => text!("panel-sizing.none-of-catalogue", remedy = remedy),
    }
}

fn remedy(judge: &Judge<'_>, judged: &Judged<'_>) -> Text {
    let panels = &judged.layout.panels;
    if let Some(height) = judge.space.curing_height(panels, |raised| limit_ratio(judge, raised)) {
        return text!("panel-sizing.mount-higher", height = metres_at_least(height));
    }
    match &judge.model {
        Some(model) if !judged.is_too_bright => ease_asymmetry(model, panels),
        _ => text!("panel-sizing.use-smaller"),
    }
}

/// By the balance; infinite if that has no solution.
fn limit_ratio(judge: &Judge<'_>, panels: &[Panel<'_>]) -> f64 {
    let asymmetry = judge.asymmetry(panels).counted();
    Exposure::of(judge.space, panels).with_asymmetry(judge.space, asymmetry).limit_ratio
}

/// Names the load that these panels could carry, and a floor that adds to the asymmetry from below.
fn ease_asymmetry(model: &RoomModel<'_>, panels: &[Panel<'_>]) -> Text {
    let (space, solver) = (model.space, model.under(panels));
    let excess = |load: f64| {
        solver.solve(load).map_or(f64::INFINITY, |balance| balance.max_asymmetry() - space.settings.asymmetry_limit)
    };
    let carried = bisect(excess, 0.0, space.panel_load, LOAD_TOLERANCE).map(|load| (load - LOAD_TOLERANCE).floor());
    let remedy = match carried.filter(|&most| most > 0.0) {
        Some(most) => text!("panel-sizing.carry-less", most = watts(most), load = watts(space.panel_load)),
        None => text!("panel-sizing.not-the-panels"),
    };
    let floor_temp = solver.solve(space.panel_load).map(|balance| model.enclosure.floor_temp(&balance.part_temps));
    match floor_temp.filter(|&temp| temp < space.load.indoor_temp - COLD_FLOOR) {
        Some(temp) => text!("panel-sizing.cold-floor", floor = degrees(temp), remedy = remedy),
        None => remedy,
    }
}
