//! Checks with their cures, and what a designer should know about the result.

use heatsheet_building::heating::COLD_ROOM;
use heatsheet_building::shape::{EPSILON, KeepOutKind, Rect};
use heatsheet_building::{Emitter, RoomUse, Side};
use heatsheet_plugin::prelude::*;

use super::clearance::crowded;
use super::design::Design;
use super::tables::Status;
use crate::scene::{
    HALL_HEIGHT, Heater, Job, Panel, RoomRow, Space, metres, metres_at_least, span, square_metres, watts,
};

/// A shortfall of less than this, in W, is rounding.
const POWER_SLIP: f64 = 1e-6;
/// A floor area below this share of the room's box is more than a chimney or a niche takes.
const LEAST_SHARE_OF_BOX: f64 = 0.95;

/// `None` for a room with other heating.
pub fn check_capacity(design: &Design<'_>) -> Option<Check> {
    let (duty, installed) = (design.duty?, design.installed_power());
    let check =
        Check::that(duty.is_followed || installed >= design.need - POWER_SLIP).or_cure(|| match design.status {
            Status::NoHeater => text!("panel-sizing.add-lower-heater"),
            _ => text!("panel-sizing.add-power", missing = watts((design.need - installed).ceil())),
        });
    Some(check.against(installed, design.need, "W", 0).finds(COLD_ROOM, &design.room.id))
}

pub fn check_clearance(space: &Space<'_>, panels: &[Panel<'_>]) -> Check {
    let numbers = crowded(space, panels);
    Check::that(numbers.is_empty()).with("numbers", Text::list(numbers.iter().copied())).or_cure(|| {
        let heaters = || numbers.iter().map(|number| panels[number - 1].heater);
        let makers = span(heaters().map(|heater| heater.min_clearance))[1];
        let spacing = span(heaters().map(|heater| heater.min_spacing))[1];
        let cure = text!(
            "panel-sizing.move-panels",
            walls = metres(space.settings.wall_clearance.max(makers)),
            obstacles = metres(space.settings.panel_gap.max(makers)),
            panels = metres(space.settings.panel_gap.max(spacing)),
        );
        if space.roof.0.is_empty() { cure } else { text!("panel-sizing.keep-under-roof", cure = cure) }
    })
}

pub fn check_height(panels: &[Panel<'_>]) -> Check {
    let lack = |panel: &Panel<'_>| if panel.is_overhead() { panel.heater.least_height() - panel.height() } else { 0.0 };
    let low: Vec<_> = (1_usize..).zip(panels).filter(|(_, panel)| lack(panel) > EPSILON).collect();
    let Some((_, worst)) = low.iter().max_by(|(_, a), (_, b)| lack(a).total_cmp(&lack(b))) else {
        return Check::that(true);
    };
    let [_, height] = span(low.iter().map(|(_, panel)| panel.heater.least_height()));
    let numbers = Text::list(low.iter().map(|(number, _)| *number));
    Check::that(false)
        .against(worst.height(), worst.heater.least_height(), "m", 2)
        .or_cure(|| text!("panel-sizing.raise-panels", numbers = numbers, height = metres_at_least(height)))
}

pub fn review(job: &Job, designs: &[Design<'_>], out: &mut Output) {
    let heated = || designs.iter().filter(|design| !design.heaters.is_empty());
    for design in heated() {
        review_room(design, job.project.emitter, out);
        review_shape(job, design, out);
    }
    let unplaced: Vec<_> =
        heated().filter(|design| design.placed.is_none()).map(|design| design.room.title()).collect();
    if !unplaced.is_empty() {
        out.summary_remark(text!("panel-sizing.only-counted", rooms = Text::list(unplaced)));
    }
    if let Some(heater) = designs.iter().find_map(|design| design.unpriced) {
        out.warn(heater.at(Heater::PRICE), text!("panel-sizing.unpriced", heater = &heater.id));
    }
    if let Some(design) = heated().find(|design| design.room.r#use == RoomUse::Bathroom) {
        out.note(design.room.place(), text!("panel-sizing.bathroom"));
    }
    for heater in job.heaters.iter() {
        let is_used = designs.iter().any(|design| design.uses(heater));
        let is_dropped = designs.iter().flat_map(|design| &design.hung_too_low).any(|low| low.id == heater.id);
        if is_used || is_dropped {
            review_least_height(heater, out);
        }
        if is_used {
            review_radiation(heater, out);
        }
    }
}

fn review_least_height(heater: &Row<Heater>, out: &mut Output) {
    let (cell, height) = (heater.at(Heater::MIN_MOUNTING_HEIGHT), heater.least_height());
    out.assume(cell.clone(), heater.min_mounting_height, height, Source::Default(text!("panel-sizing.by-kind")));
    if heater.is_hot() && heater.min_mounting_height.is_none() {
        out.warn(cell, text!("panel-sizing.no-least-height", heater = &heater.id, height = metres(height)));
    }
}

fn review_radiation(heater: &Row<Heater>, out: &mut Output) {
    if heater.has_reflector() {
        out.note(heater.at(Heater::KIND), text!("panel-sizing.reflector", heater = &heater.id));
    }
    let source = match heater.surface_temp {
        Some(_) => Source::Derived(text!("panel-sizing.from-surface-temp")),
        None => Source::Default(text!("scene.published")),
    };
    out.assume(heater.at(Heater::RADIANT_EFFICIENCY), heater.radiant_efficiency, heater.efficiency(), source);
}

fn review_shape(job: &Job, design: &Design<'_>, out: &mut Output) {
    let (room, floor_area) = (design.room, design.load.floor_area);
    let Some([length, width]) = room.size() else { return };
    let is_cut = job.typed_keep_out(room).iter().any(|part| part.kind == KeepOutKind::Outside);
    if job.shape(room).is_none() && !is_cut && floor_area < LEAST_SHARE_OF_BOX * length * width - EPSILON {
        let [area, whole] = [floor_area, length * width].map(square_metres);
        let warning = text!("panel-sizing.unknown-shape", room = room.title(), area = area, whole = whole);
        out.warn(room.at(RoomRow::FLOOR_AREA), warning);
    }
}

fn review_room(design: &Design<'_>, project_emitter: Option<Emitter>, out: &mut Output) {
    let (room, height) = (design.room, design.load.height);
    if height >= HALL_HEIGHT && !room.emitter.or(project_emitter).is_some_and(Emitter::is_radiant) {
        out.warn(room.at(RoomRow::EMITTER), text!("panel-sizing.other-emitter", room = room.title()));
    }
    let Some(placed) = &design.placed else { return };
    let is_too_mild = |panel: &Panel<'_>| !panel.heater.is_hot() && panel.height() > HALL_HEIGHT;
    if placed.layout.panels.iter().any(is_too_mild) {
        out.warn(room.place(), text!("panel-sizing.too-mild", room = room.title(), height = metres(HALL_HEIGHT)));
    }
    let rooflights = || placed.space.openings.iter().filter(|opening| opening.side == Side::Ceiling);
    let is_under_rooflight =
        |panel: &Panel<'_>| rooflights().any(|pane| Rect::enclosing(pane.ends).gap_to(&panel.outline()) < 0.0);
    if placed.layout.panels.iter().any(is_under_rooflight) {
        out.note(room.place(), text!("panel-sizing.under-rooflight", room = room.title()));
    }
    if room.top(height) > height + EPSILON {
        out.note(room.at(RoomRow::MOUNTING_HEIGHT), text!("panel-sizing.above-mean-height", room = room.title()));
    }
}
