//! The radiation at head height: its map, its worst spot, and how low the panels could hang.

mod points;
mod tables;
#[cfg(test)]
mod tests;

use std::collections::HashSet;
use std::f64::consts::PI;

use heatsheet_physics::statistics::mean;
use heatsheet_physics::view_factor::{EAST, NORTH, SOUTH, UP, Vector, WEST};
use heatsheet_plugin::prelude::*;

use crate::scene::{
    IRRADIANCE, Job, Panel, Peak, Space, draw_map, find_peak, flux, irradiance_at, lifted, metres, metres_at_least,
    peak_at_least, span, uniformity,
};
use tables::{MapPoint, PointResult, Receiver, RoomResult};

const SIDEWAYS: [Vector; 4] = [NORTH, EAST, SOUTH, WEST];
/// Between a head and a panel, in m.
const LEAST_GAP: f64 = 0.05;
/// m. A gap beyond any building can only come from a slip, and needs no refining.
const ABSURD_GAP: f64 = 1e4;
/// m. The lowest mounting height is shown in centimetres.
const GAP_TOLERANCE: f64 = 0.001;
/// Until a gap fails, each try takes this share of the last: small steps, so as not to pass over one that does.
const LOWERING: f64 = 0.8;

pub struct Irradiance;

impl Method for Irradiance {
    fn spec() -> Spec {
        let spec = Job::declare_with_panels("irradiance").input::<Receiver>();
        spec.result::<RoomResult>().result::<PointResult>().result::<MapPoint>()
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        let (job, points) = (Job::read(input)?, input.children(|point: &Receiver| &point.room)?);
        let mapped = job.each_with_panels(input, out, |space, panels, out| {
            let points = points.of(&space.row.id);
            out.each(points, |point, out| points::measure(&job, &space, &panels, point, out));
            survey(&space, &panels, points, out);
            Ok(&space.row.id)
        })?;
        let mapped: HashSet<_> = mapped.into_iter().collect();
        for room in job.rooms.iter().filter(|room| !mapped.contains(&room.id)) {
            for point in points.of(&room.id) {
                out.warn(
                    point.at(Receiver::ROOM),
                    text!("irradiance.no-panels", point = &point.id, room = room.title()),
                );
            }
        }
        out.remark(text!("irradiance.full-output"));
        Ok(())
    }

    fn check(input: &Input, out: &mut Output) -> Result<(), Problem> {
        points::check_all(input, out)
    }
}

fn survey(space: &Space<'_>, panels: &[Panel<'_>], points: &[Row<Receiver>], out: &mut Output) {
    let (room, head, limit) = (space.row, space.settings.head_height, space.settings.irradiance_limit);
    let map: Vec<f64> = space.zone.points.iter().map(|&[x, y]| irradiance_at(panels, [x, y, head], UP)).collect();
    let peak = find_peak(panels, &space.zone, head, UP);
    let [_, side] = span(SIDEWAYS.map(|facing| find_peak(panels, &space.zone, head, facing).value));
    let lowest = lowest_mounting_height(space, panels);

    if let Some(height) = lowest.filter(|&height| height > space.top()) {
        let warning = text!("irradiance.no-height", room = room.title(), height = metres_at_least(height));
        out.warn(room.place(), warning);
    }
    let low: Vec<usize> = (1..).zip(panels).filter(|(_, panel)| panel.levels()[1] < head).map(|(n, _)| n).collect();
    if !low.is_empty() {
        let warning =
            text!("irradiance.low-panels", room = room.title(), numbers = Text::list(low), head = metres(head));
        out.warn(room.place(), warning);
    }
    let worst = |panels: &[Panel<'_>]| {
        span([UP].into_iter().chain(SIDEWAYS).map(|facing| find_peak(panels, &space.zone, head, facing).value))[1]
    };
    let cure = || match space.curing_height(panels, |raised| worst(raised) / limit) {
        Some(height) => text!("irradiance.mount-higher", height = metres_at_least(height)),
        None if side > peak.value => text!("irradiance.turn-away"),
        None => text!("irradiance.use-smaller"),
    };
    let greatest = peak.value.max(side);
    let check = Check::that(greatest <= limit).against(greatest, limit, "W/m2", 0).finds(IRRADIANCE, &room.id);
    let makers = span(panels.iter().map(|panel| panel.heater.least_height()))[1];
    out.row(&RoomResult {
        id: room.id.clone(),
        head_height: head,
        max_irradiance: peak.value,
        max_x: peak.at[0],
        max_y: peak.at[1],
        mean_irradiance: mean(&map).unwrap_or_default(),
        min_irradiance: span(map.iter().copied())[0],
        uniformity: uniformity(&map),
        max_side_irradiance: side,
        irradiance_limit: limit,
        irradiance_ok: check.or_cure(cure),
        lowest_mounting_height: lowest,
        makers_mounting_height: (makers > 0.0).then_some(makers),
        peak_ratio: peak.value / limit,
    });
    let row = |(&[x, y], &irradiance): (&Point, &f64)| MapPoint { room: room.id.clone(), x, y, irradiance };
    out.rows(&space.zone.points.iter().zip(&map).map(row).collect::<Vec<_>>());
    out.figure(draw(space, panels, &map, peak, points));
}

/// That of the lowest centre, when all panels are lowered together until a head gets the limit. `None` for wall panels.
fn lowest_mounting_height(space: &Space<'_>, panels: &[Panel<'_>]) -> Option<f64> {
    if !panels.iter().all(Panel::is_overhead) {
        return None;
    }
    let (head, limit) = (space.settings.head_height, space.settings.irradiance_limit);
    let present_gap = span(panels.iter().map(|panel| panel.levels()[0]))[0] - head;
    let sideways = if panels.iter().any(|panel| panel.tilt > 0.0) { &SIDEWAYS[..] } else { &[] };
    let fails = |gap: f64| {
        let moved = lifted(panels, gap - present_gap);
        peak_at_least(&moved, &space.zone, head) > limit
            || [UP].iter().chain(sideways).any(|&facing| find_peak(&moved, &space.zone, head, facing).value > limit)
    };
    // All the output from one point would just meet the limit at this gap. The peak need not fall steadily with the
    // gap, so the search comes down from there.
    let output: f64 = panels.iter().map(|panel| panel.heater.radiant_output()).sum();
    let mut safe = (output / (PI * limit)).sqrt().max(LEAST_GAP);
    let mut failed: Option<f64> = None;
    while safe > LEAST_GAP && safe < ABSURD_GAP {
        let gap = match failed {
            None => (LOWERING * safe).max(LEAST_GAP),
            Some(failed) if safe - failed > GAP_TOLERANCE => failed.midpoint(safe),
            Some(_) => break,
        };
        if fails(gap) {
            failed = Some(gap);
        } else {
            safe = gap;
        }
    }
    Some(span(panels.iter().map(Panel::height))[0] + safe - present_gap)
}

fn draw(space: &Space<'_>, panels: &[Panel<'_>], map: &[f64], peak: Peak, points: &[Row<Receiver>]) -> Figure {
    let (label, max) = (MapPoint::IRRADIANCE.label(), space.settings.irradiance_limit);
    let scale = Scale { label, unit: "W/m2".to_owned(), min: 0.0, max, diverging: false };
    let mut drawing = draw_map(space, panels, map.iter().copied(), scale);
    for point in points {
        drawing.marker([point.x, point.y], &point.id);
    }
    drawing.marker(peak.at, flux(peak.value));
    let title = text!("irradiance.map", room = space.row.title(), height = metres(space.settings.head_height));
    Figure::new("irradiance", title, drawing).about(&space.row.id)
}
