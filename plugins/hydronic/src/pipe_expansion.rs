//! Thermal movement of a straight pipe run, and the stress and force if it cannot move.

mod materials;
mod tables;
#[cfg(test)]
mod tests;

use std::f64::consts::PI;

use heatsheet_building::idle;
use heatsheet_physics::constants::MM_PER_M;
use heatsheet_plugin::prelude::*;

use tables::{PipeRun, RunResult};

const PA_PER_MPA: f64 = 1e6;

pub struct PipeExpansion;

impl Method for PipeExpansion {
    fn spec() -> Spec {
        Spec::new("pipe-expansion").trigger::<PipeRun>().result::<RunResult>()
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        let bars = out.each(&input.rows::<PipeRun>()?, |run, out| {
            check_size(run, out)?;
            let result = expand(run, out);
            out.row(&result);
            Ok((result.id, result.elongation))
        });
        let chart = Chart::of_bars(RunResult::ELONGATION.axis(), bars);
        out.figure(Figure::new("elongation", text!("pipe-expansion.chart"), chart));
        out.remark(text!("pipe-expansion.screening"));
        Ok(())
    }
}

fn check_size(run: &Row<PipeRun>, out: &mut Output) -> Result<(), Problem> {
    let Some(diameter) = run.outer_diameter else {
        idle::warn_without(run, &[PipeRun::WALL_THICKNESS, PipeRun::LEG_CONSTANT], PipeRun::OUTER_DIAMETER, out);
        return Ok(());
    };
    if run.wall_thickness.is_some_and(|wall| wall >= diameter / 2.0) {
        let radius = Text::quantity(diameter / 2.0, "mm");
        return Err(run.error(PipeRun::WALL_THICKNESS, text!("pipe-expansion.no-bore", radius = radius)));
    }
    let sizes = run.material.properties().sizes;
    if !sizes.contains(&diameter) {
        let (min, max) = (*sizes.start(), Text::quantity(*sizes.end(), "mm"));
        let warning = text!("pipe-expansion.unusual-size", material = run.material, min = min, max = max);
        out.warn(run.at(PipeRun::OUTER_DIAMETER), warning);
    }
    Ok(())
}

fn expand(run: &Row<PipeRun>, out: &mut Output) -> RunResult {
    let material = run.material.properties();
    let mut typed_or_listed = |column, typed: Option<f64>, listed: Option<f64>| match listed {
        Some(listed) => {
            Some(out.assume(run.at(column), typed, listed, Source::LookedUp(text!("pipe-expansion.table"))))
        }
        None => typed,
    };
    let modulus = typed_or_listed(PipeRun::ELASTIC_MODULUS, run.elastic_modulus, material.modulus);
    let highest = typed_or_listed(PipeRun::MAX_SERVICE_TEMP, run.max_service_temp, material.highest_temp);
    let expansion = typed_or_listed(PipeRun::EXPANSION_COEFF, run.expansion_coeff, Some(material.expansion));
    let expansion = expansion.unwrap_or(material.expansion);

    let rise = run.fluid_temp - run.install_temp;
    let elongation = expansion * run.length * rise;
    let stress = modulus.map(|modulus| modulus * expansion / MM_PER_M * rise.abs());
    let section = run.outer_diameter.zip(run.wall_thickness);
    let wall_area = section.map(|(diameter, wall)| PI * wall * (diameter - wall) / MM_PER_M.powi(2));
    let leg = run.leg_constant.zip(run.outer_diameter);
    let missed_lowest = material.lowest_temp.filter(|&lowest| run.fluid_temp < lowest);
    RunResult {
        id: run.id.clone(),
        elongation,
        restraint_stress: stress,
        anchor_force: stress.zip(wall_area).map(|(stress, area)| stress * area),
        leg_length: leg.map(|(constant, diameter)| constant * (diameter * elongation.abs()).sqrt() / MM_PER_M),
        temp_ok: highest.map(|highest| {
            let fluid = Text::quantity(run.fluid_temp, "degC");
            Check::that(run.fluid_temp <= highest && missed_lowest.is_none())
                .against(run.fluid_temp, missed_lowest.unwrap_or(highest), "degC", 0)
                .or_cure(|| text!("pipe-expansion.other-material", fluid = fluid))
        }),
        stress_ok: stress.zip(material.yield_stress).map(|(stress, limit)| {
            Check::that(stress <= limit)
                .against(stress / PA_PER_MPA, limit / PA_PER_MPA, "MPa", 1)
                .or_cure(|| text!("pipe-expansion.let-it-move"))
        }),
    }
}
