//! Checks with their cures, and what a designer should know about the result.

use heatsheet_building::shape::EPSILON;
use heatsheet_building::{Emitter, RoomUse};
use heatsheet_plugin::prelude::*;

use super::clearance::crowded;
use super::design::Design;
use super::rating::{Exposure, Rated, WITHIN_LIMITS};
use crate::scene::{Heater, HeaterKind, Job, Panel, RoomRow, Space, flux, metres, metres_at_least, span};

/// From this height, in m, a room's heat loss depends on how it is heated.
const HIGH_ROOM: f64 = 4.0;

pub fn check_limits(space: &Space<'_>, layout: &Rated<'_>) -> Check {
    let (exposure, settings) = (&layout.exposure, &space.settings);
    Check::that(exposure.limit_step() == WITHIN_LIMITS).or_cure(|| {
        let is_too_bright = exposure.max_irradiance / settings.irradiance_limit >= exposure.limit_ratio;
        let cause = if is_too_bright {
            let (peak, limit) = (flux(exposure.max_irradiance), flux(settings.irradiance_limit));
            text!("panel-sizing.too-bright", peak = peak, limit = limit)
        } else {
            let [peak, limit] =
                [exposure.asymmetry, settings.asymmetry_limit].map(|value| Text::rounded(value, "K", 1));
            text!("panel-sizing.too-one-sided", peak = peak, limit = limit)
        };
        match space.curing_height(&layout.panels, |raised| Exposure::of(space, raised).limit_ratio) {
            Some(height) => text!("panel-sizing.mount-higher", cause = cause, height = metres_at_least(height)),
            None if is_too_bright => text!("panel-sizing.use-smaller", cause = cause),
            None => text!("panel-sizing.spread-or-insulate", cause = cause),
        }
    })
}

pub fn check_clearance(space: &Space<'_>, panels: &[Panel<'_>]) -> Check {
    let numbers = crowded(space, panels);
    Check::that(numbers.is_empty()).or_cure(|| {
        let heaters = || numbers.iter().map(|number| panels[number - 1].heater);
        let makers = span(heaters().map(|heater| heater.min_clearance))[1];
        let spacing = span(heaters().map(|heater| heater.min_spacing))[1];
        text!(
            "panel-sizing.move-panels",
            numbers = Text::list(numbers.iter().copied()),
            walls = metres(space.settings.wall_clearance.max(makers)),
            obstacles = metres(space.settings.panel_gap.max(makers)),
            panels = metres(space.settings.panel_gap.max(spacing)),
        )
    })
}

pub fn check_height(panels: &[Panel<'_>]) -> Check {
    let is_low = |panel: &Panel<'_>| panel.is_overhead() && panel.height() < panel.heater.min_mounting_height - EPSILON;
    let low: Vec<_> = (1_usize..).zip(panels).filter(|(_, panel)| is_low(panel)).collect();
    Check::that(low.is_empty()).or_cure(|| {
        let [_, height] = span(low.iter().map(|(_, panel)| panel.heater.min_mounting_height));
        let numbers = Text::list(low.iter().map(|(number, _)| *number));
        text!("panel-sizing.raise-panels", numbers = numbers, height = metres_at_least(height))
    })
}

pub fn review(job: &Job, designs: &[Design<'_>], out: &mut Output) {
    let heated = || designs.iter().filter(|design| !design.heaters.is_empty());
    for design in heated() {
        review_room(design, job.project.emitter, out);
    }
    if let Some(heater) = designs.iter().find_map(|design| design.unpriced) {
        out.warn(heater.at(Heater::PRICE), text!("panel-sizing.unpriced", heater = &heater.id));
    }
    if let Some(design) = heated().find(|design| design.room.r#use == RoomUse::Bathroom) {
        out.note(design.room.place(), text!("panel-sizing.bathroom"));
    }
    let is_used = |id: &str| heated().any(|design| design.heaters.iter().any(|(heater, _)| heater.id == id));
    for heater in job.heaters.iter().filter(|heater| is_used(&heater.id)) {
        if heater.has_reflector() {
            out.note(heater.at(Heater::KIND), text!("panel-sizing.reflector", heater = &heater.id));
        }
        let source = match heater.surface_temp {
            Some(_) => Source::Derived(text!("panel-sizing.from-surface-temp")),
            None => Source::Default(text!("scene.published")),
        };
        out.assume(heater.at(Heater::RADIANT_EFFICIENCY), heater.radiant_efficiency, heater.efficiency(), source);
    }
}

fn review_room(design: &Design<'_>, project_emitter: Option<Emitter>, out: &mut Output) {
    let (room, height) = (design.room, design.load.height);
    if height >= HIGH_ROOM && !room.emitter.or(project_emitter).is_some_and(Emitter::is_radiant) {
        out.warn(room.at(RoomRow::EMITTER), text!("panel-sizing.other-emitter", room = room.title()));
    }
    let Some(placed) = &design.placed else { return };
    let is_too_mild = |panel: &Panel<'_>| panel.heater.kind == HeaterKind::LowTempPanel && panel.height() > HIGH_ROOM;
    if placed.layout.panels.iter().any(is_too_mild) {
        out.warn(room.place(), text!("panel-sizing.too-mild", room = room.title(), height = metres(HIGH_ROOM)));
    }
    if room.top(height) > height + EPSILON {
        out.note(room.at(RoomRow::MOUNTING_HEIGHT), text!("panel-sizing.above-mean-height", room = room.title()));
    }
}
