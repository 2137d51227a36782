//! From each room's design load to a laid-out set of radiant panels.

mod advice;
mod aligned;
mod baseline;
mod bill;
mod catalogue;
mod ceiling_plan;
mod clearance;
mod design;
mod idle_cells;
mod limit_check;
mod pattern;
#[cfg(test)]
mod properties;
mod rating;
mod schedule;
mod search;
mod searched;
mod tables;
mod take_over;
#[cfg(test)]
mod tests;
mod typed;
mod verdict;

use heatsheet_building::heating::{Duties, EmitterKind, EmitterOutput, HeatingPlan, Sizing};
use heatsheet_building::plan::PlanMark;
use heatsheet_plugin::prelude::*;

use crate::balance::Fabric;
use crate::scene::{Heater, Job, LongSide, Panel, PlacedPanel, Placement, RoomRow};
use design::{Design, Designer, Placed};
use searched::Searched;
use tables::{BaselineFigures, LayoutFigures, RoomResult, Status};
use take_over::Proposal;

/// In a job of more rooms than this, no one plan speaks for the whole.
const FEW_ROOMS: usize = 3;
/// m. From above, a wall panel would be a mere line.
const THINNEST_MARK: f64 = 0.05;

pub struct PanelSizing;

impl Method for PanelSizing {
    fn spec() -> Spec {
        let spec = Job::declare("panel-sizing").starter().result::<RoomResult>().result::<PlacedPanel>();
        Duties::declare(Fabric::declare(schedule::declare(spec)), Sizing::Panels)
            .result::<PlanMark>()
            .result::<Proposal>()
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        let job = Job::read(input)?;
        if job.heaters.rows().is_empty() {
            return Err(Problem::at(Place::table(Heater::KEY), text!("panel-sizing.no-catalogue")));
        }
        let placements = input.children(|placement: &Placement| &placement.room)?;
        let (fabric, duties) = (Fabric::read(input)?, Duties::read(input, Sizing::Panels, out)?);
        let searched = Searched::default();
        let mut designer = Designer { job: &job, placements: &placements, fabric: &fabric, duties: &duties, searched };
        let designs = out.each(&job.rooms, |room, out| designer.design(room, out));
        out.stop_on_errors()?;
        let mut designs: Vec<Design<'_>> = designs.into_iter().flatten().collect();
        designer.narrow_range(&mut designs);
        for design in &designs {
            // So that a figure which overflows is reported at its room.
            out.each([design.room], |_, out| {
                write_room(&job, design, out);
                Ok(())
            });
        }
        out.stop_on_errors()?;
        aligned::review(&job, &designs, out);
        draw_plans(&job, &designs, out);
        advice::review(&job, &designs, out);
        idle_cells::review(&job, &placements, &designs, out);
        schedule::write(input, &job, &designs, out)?;
        take_over::propose(&job, &designs, out);
        chart(&designs, out);
        Ok(())
    }

    fn check(input: &Input, out: &mut Output) -> Result<(), Problem> {
        let (job, placements) = (Job::read(input)?, input.children(|placement: &Placement| &placement.room)?);
        HeatingPlan::read(input)?.check(out);
        out.each(job.rooms.iter().filter(|room| room.heated), |room, out| {
            let Some(plan) = job.plan(room, out)? else { return Ok(()) };
            typed::panels(&job, room, &plan, room.height, placements.of(&room.id), out)?;
            Ok(())
        });
        Ok(())
    }
}

fn write_room(job: &Job, design: &Design<'_>, out: &mut Output) {
    let room = design.room;
    out.row(&take_over::with_way_back(room_result(design)));
    EmitterOutput::add(out, &room.id, EmitterKind::Panels.key(), design.installed_power());
    if let Some(placed) = &design.placed {
        out.rows(&positions(room, placed));
        if job.shape(room).is_some() {
            out.rows(&placed.layout.panels.iter().map(|panel| mark(room, panel)).collect::<Vec<_>>());
        }
    }
}

fn room_result(design: &Design<'_>) -> RoomResult {
    let (load, installed) = (design.load, design.installed_power());
    let panel_load = design.duty.map(|duty| duty.load);
    let has_heaters = !design.heaters.is_empty();
    let names: Vec<&str> = design.heaters.iter().map(|(heater, _)| heater.id.as_str()).collect();
    let carried = panel_load.filter(|_| has_heaters);
    let radiant_share = design.total(|heater| heater.radiant_output()) / installed;
    RoomResult {
        id: design.room.id.clone(),
        status: design.status,
        heater: has_heaters.then(|| names.join(" + ")),
        count: design.count(),
        design_load: load.design_load,
        load: panel_load,
        installed_power: installed,
        specific_power: installed / load.floor_area,
        price: design.heaters.iter().map(|(heater, count)| Some(heater.price? * *count as f64)).sum(),
        capacity_ok: advice::check_capacity(design),
        load_ratio: carried.map(|carried| carried / installed),
        mean_intensity: carried.map(|carried| carried * radiant_share / load.floor_area),
        layout: design.placed.as_ref().map(layout_figures).unwrap_or_default(),
        baseline: design.placed.as_ref().and_then(baseline_figures).unwrap_or_default(),
    }
}

fn layout_figures(Placed { space, layout, asymmetry, limits_ok, .. }: &Placed<'_>) -> LayoutFigures {
    let (exposure, panels) = (layout.exposure, &layout.panels);
    LayoutFigures {
        floor_share: Some(exposure.on_floor / panels.iter().map(|panel| panel.heater.radiant_output()).sum::<f64>()),
        floor_intensity: Some((1.0 - space.settings.air_absorption) * exposure.on_floor / space.load.floor_area),
        max_irradiance: Some(exposure.max_irradiance),
        max_asymmetry: *asymmetry,
        asymmetry_limit: asymmetry.map(|_| space.settings.asymmetry_limit),
        asymmetry_estimate: Some(exposure.asymmetry),
        uniformity: Some(layout.uniformity),
        limit_ratio: Some(exposure.limit_ratio),
        limit_step: Some(exposure.limit_step()),
        limits_ok: Some(limits_ok.clone()),
        clearance_ok: Some(advice::check_clearance(space, panels)),
        height_ok: Some(advice::check_height(panels)),
    }
}

fn baseline_figures(placed: &Placed<'_>) -> Option<BaselineFigures> {
    let Some(baseline) = &placed.baseline else {
        return placed.grid.as_ref().map(|grid| BaselineFigures { cost: Some(grid.cost), ..Default::default() });
    };
    Some(BaselineFigures {
        cost: Some(placed.layout.cost),
        baseline_count: Some(baseline.panels.len()),
        baseline_price: baseline.panels.iter().map(|panel| panel.heater.price).sum(),
        baseline_cost: Some(baseline.cost),
        baseline_limit_ratio: Some(baseline.exposure.limit_ratio),
        baseline_uniformity: Some(baseline.uniformity),
    })
}

fn positions(room: &RoomRow, placed: &Placed<'_>) -> Vec<PlacedPanel> {
    let mut rows = Vec::new();
    for (number, panel) in (1..).zip(&placed.layout.panels) {
        let ([x, y, z], heater) = (panel.face.centre, panel.heater);
        rows.push(PlacedPanel {
            number,
            room: room.id.clone(),
            heater: heater.id.clone(),
            x,
            y,
            z,
            azimuth: panel.azimuth,
            tilt: panel.tilt,
            power: heater.power,
            radiant_output: heater.radiant_output(),
            long_side: LongSide::of(panel.azimuth, panel.tilt),
        });
    }
    rows
}

/// A panel as the floor plan shows it from above.
fn mark(room: &RoomRow, panel: &Panel<'_>) -> PlanMark {
    let heater = panel.heater;
    let width = (heater.width * panel.tilt.to_radians().cos()).max(THINNEST_MARK.min(heater.width));
    PlanMark::new(&room.id, panel.place(), [heater.length, width], panel.azimuth, &heater.id)
}

/// The largest room's plan stands for a job of few rooms in its summary.
fn draw_plans(job: &Job, designs: &[Design<'_>], out: &mut Output) {
    let placed = || designs.iter().filter_map(|design| design.placed.as_ref());
    let largest = placed().min_by(|a, b| b.space.plan.area.total_cmp(&a.space.plan.area));
    let chief = largest.filter(|_| designs.len() <= FEW_ROOMS).map(|placed| &placed.space.row.id);
    for placed in placed() {
        let room = &placed.space.row.id;
        let plan = ceiling_plan::draw(placed, &job.typed_keep_out(placed.space.row));
        out.figure(if chief == Some(room) { plan.in_summary() } else { plan });
    }
}

fn chart(designs: &[Design<'_>], out: &mut Output) {
    let rooms: Vec<_> = designs.iter().filter(|design| design.status != Status::OtherEmitter).collect();
    if rooms.is_empty() {
        return;
    }
    let axis = Axis::new(Heater::POWER.label(), "W");
    let chart = Chart::by_category(rooms.iter().map(|design| design.room.title()), axis)
        .bars(RoomResult::LOAD.label(), rooms.iter().map(|design| design.panel_load()))
        .bars(RoomResult::INSTALLED_POWER.label(), rooms.iter().map(|design| design.installed_power()));
    out.figure(Figure::new("power", text!("panel-sizing.chart"), chart));
}
