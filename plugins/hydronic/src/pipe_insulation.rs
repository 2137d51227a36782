//! Heat loss of an insulated pipe in air, and the thickness that its limits call for.

mod charts;
mod limits;
mod rating;
mod tables;
#[cfg(test)]
mod tests;

use heatsheet_building::idle;
use heatsheet_physics::constants::MM_PER_M;
use heatsheet_plugin::prelude::*;

use crate::thin_layer::warn_of_slip;
use limits::{Sizing, THICKEST};
use rating::Rating;
use tables::{InsulationLimit, Pipe, PipeResult, SeriesPoint};

pub struct PipeInsulation;

impl Method for PipeInsulation {
    fn spec() -> Spec {
        Spec::new("pipe-insulation").trigger::<Pipe>().result::<PipeResult>().result::<SeriesPoint>()
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        let losses = out.each(&input.rows::<Pipe>()?, |pipe, out| {
            check(pipe, out)?;
            let sizing = Sizing::of(pipe)?;
            let rating = Rating::of(pipe, choose_thickness(pipe, &sizing, out))?;
            let result = summarise(pipe, &sizing, &rating)?;
            warn(pipe, &sizing, &result, out);
            out.row(&result);
            charts::add(pipe, &rating, out)?;
            Ok(result.total_heat_loss)
        });
        out.headline(
            Headline::new("pipe_heat_loss", text!("pipe-insulation.total"), losses.iter().sum(), "W").decimals(0),
        );
        Ok(())
    }
}

fn check(pipe: &Row<Pipe>, out: &mut Output) -> Result<(), Problem> {
    let radius = pipe.pipe_outer_diameter / 2.0;
    out.require([
        (pipe.pipe_wall_thickness >= radius).then(|| {
            pipe.error(
                Pipe::PIPE_WALL_THICKNESS,
                text!("pipe-insulation.no-bore", radius = Text::quantity(radius, "mm")),
            )
        }),
        (pipe.thickness.is_none() && pipe.limits().next().is_none())
            .then(|| pipe.error(Pipe::THICKNESS, text!("pipe-insulation.nothing-asked"))),
        (pipe.max_temp_change.is_some() && pipe.mass_flow.is_none())
            .then(|| pipe.error(Pipe::MASS_FLOW, text!("pipe-insulation.needs-flow"))),
    ])?;
    report_idle_cells(pipe, out);
    Ok(())
}

fn report_idle_cells(pipe: &Row<Pipe>, out: &mut Output) {
    if pipe.outer_coefficient.is_some() {
        let of_surface = [Pipe::WIND_SPEED, Pipe::EMISSIVITY];
        out.unused_defaults(pipe, &of_surface);
        idle::warn_beside(pipe, &of_surface, Pipe::OUTER_COEFFICIENT, out);
    }
    if pipe.inner_coefficient.is_some() {
        idle::warn_beside(pipe, &[Pipe::FLUID_CONDUCTIVITY, Pipe::FLUID_VISCOSITY], Pipe::INNER_COEFFICIENT, out);
    }
    if pipe.mass_flow.is_none() {
        idle::warn_without(pipe, &[Pipe::SPECIFIC_HEAT], Pipe::MASS_FLOW, out);
    }
    if pipe.inside_coefficient().is_none() {
        out.unused_defaults(pipe, &[Pipe::PIPE_WALL_THICKNESS]);
    }
}

fn choose_thickness(pipe: &Row<Pipe>, sizing: &Sizing, out: &mut Output) -> f64 {
    let (fallback, reason) = match sizing.required() {
        Some(required) => (required, text!("pipe-insulation.least")),
        None => (THICKEST.into(), text!("pipe-insulation.thickest")),
    };
    out.assume(pipe.at(Pipe::THICKNESS), pipe.thickness, fallback, Source::Derived(reason))
}

fn summarise(pipe: &Row<Pipe>, sizing: &Sizing, rating: &Rating) -> Result<PipeResult, Problem> {
    let cure = || match sizing.required() {
        Some(required) => text!("pipe-insulation.thicken", thickness = Text::quantity(required, "mm")),
        None => text!("pipe-insulation.ease"),
    };
    let misses: Vec<Text> =
        pipe.limits().filter(|limit| !limit.holds(rating)).map(|limit| limit.miss(rating)).collect();
    Ok(PipeResult {
        id: pipe.id.clone(),
        thickness: rating.thickness,
        required_thickness: sizing.required(),
        governing_limit: sizing.governing(),
        thickness_for_heat_loss: sizing.thickness_for(InsulationLimit::HeatLoss),
        thickness_for_temp_change: sizing.thickness_for(InsulationLimit::TempChange),
        thickness_for_surface_temp: sizing.thickness_for(InsulationLimit::SurfaceTemp),
        thickness_for_dew_point: sizing.thickness_for(InsulationLimit::DewPoint),
        thickness_for_inner_wall_temp: sizing.thickness_for(InsulationLimit::InnerWallTemp),
        heat_loss: rating.heat_loss,
        bare_heat_loss: Rating::of(pipe, 0.0)?.heat_loss,
        total_heat_loss: rating.total_heat_loss,
        linear_transmittance: 1.0 / rating.resistance,
        surface_temp: rating.surface_temp,
        inner_wall_temp: rating.inner_wall_temp,
        outlet_temp: rating.temp_drop.map(|drop| pipe.fluid_temp - drop),
        dew_point: pipe.dew_point(),
        outer_coefficient: rating.outer_coefficient,
        radiative_coefficient: pipe.outer_coefficient.is_none().then(|| pipe.radiation(rating.surface_temp)),
        critical_diameter: 2.0 * pipe.conductivity_in_place() / rating.outer_coefficient * MM_PER_M,
        limits_ok: Check::that(misses.is_empty()).with("misses", Text::list(misses)).or_cure(cure),
    })
}

fn warn(pipe: &Row<Pipe>, sizing: &Sizing, result: &PipeResult, out: &mut Output) {
    warn_of_slip(pipe, Pipe::THICKNESS, pipe.thickness, out);
    for limit in sizing.out_of_reach() {
        let thickness = Text::quantity(THICKEST.into(), "mm");
        out.warn(pipe.at(limit.column()), text!("pipe-insulation.out-of-reach", thickness = thickness, limit = limit));
    }
    let product = pipe.wind_speed * pipe.insulated_diameter(result.thickness) / MM_PER_M;
    if pipe.outer_coefficient.is_none() && pipe.wind_speed > 0.0 && !(0.7..=7.0).contains(&product) {
        out.warn(
            pipe.at(Pipe::WIND_SPEED),
            text!("pipe-insulation.wind-range", product = Text::quantity(product, "m2/s")),
        );
    }
    if let (None, Some(flow)) = (pipe.inner_coefficient, pipe.flow())
        && (flow.reynolds < 1e4 || !(0.7..=2500.0).contains(&flow.prandtl))
    {
        let warning = text!("pipe-insulation.flow-range", reynolds = flow.reynolds, prandtl = flow.prandtl);
        out.warn(pipe.at(Pipe::MASS_FLOW), warning);
    }
    if pipe.pipe_outer_diameter < result.critical_diameter {
        let diameter = Text::beyond(result.critical_diameter, pipe.pipe_outer_diameter, "mm", 1);
        out.warn(pipe.at(Pipe::CONDUCTIVITY), text!("pipe-insulation.below-critical", diameter = diameter));
    }
    // The limit is held at the inlet, but a gas that cools condenses first at the far end.
    if let (Some(lowest), Some(outlet)) = (pipe.min_inner_wall_temp, result.outlet_temp) {
        let left = (outlet - pipe.ambient_temp) / (pipe.fluid_temp - pipe.ambient_temp);
        let wall = pipe.ambient_temp + left * (result.inner_wall_temp - pipe.ambient_temp);
        if wall < lowest && result.inner_wall_temp >= lowest {
            let temp = Text::beyond(wall, lowest, "degC", 1);
            out.warn(pipe.at(Pipe::MIN_INNER_WALL_TEMP), text!("pipe-insulation.cold-outlet", temp = temp));
        }
    }
    if pipe.inside_coefficient().is_none() {
        let in_vain = [Pipe::MIN_INNER_WALL_TEMP, Pipe::FLUID_CONDUCTIVITY, Pipe::FLUID_VISCOSITY];
        if let Some(column) = in_vain.into_iter().find(|column| pipe.is_typed(column)) {
            out.warn(pipe.at(column), text!("pipe-insulation.no-inner-coefficient"));
        }
    }
}
