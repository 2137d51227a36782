//! Steady heat loss of one pipe, or a pair, in the ground.

mod losses;
mod section;
mod tables;
#[cfg(test)]
mod tests;

use heatsheet_building::idle;
use heatsheet_physics::constants::MM_PER_M;
use heatsheet_plugin::prelude::*;

use crate::thin_layer::warn_of_slip;
use losses::{Layout, Pipe};
use tables::{Trench, TrenchResult};

pub struct BuriedPipe;

impl Method for BuriedPipe {
    fn spec() -> Spec {
        Spec::new("buried-pipe").trigger::<Trench>().result::<TrenchResult>()
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        let losses = out.each(&input.rows::<Trench>()?, |trench, out| {
            let layout = lay_out(trench, out)?;
            check(trench, &layout, out)?;
            let result = losses::calculate(trench, &layout).ok_or_else(|| trench.no_convergence())?;
            warn(trench, &layout, &result, out);
            out.row(&result);
            let drawing = section::draw(trench, &layout, &result);
            out.figure(Figure::new("section", text!("buried-pipe.section"), drawing).about(&trench.id));
            Ok(result.total_heat_loss)
        });
        let total = losses.iter().sum();
        out.headline(Headline::new("buried_pipe_heat_loss", text!("buried-pipe.total"), total, "W").decimals(0));
        Ok(())
    }
}

fn lay_out(trench: &Row<Trench>, out: &mut Output) -> Result<Layout, Problem> {
    let first = Pipe::new(trench, trench.pipe_outer_diameter, trench.thickness, trench.fluid_temp);
    let Some(second_temp) = trench.second_fluid_temp else {
        let of_second_pipe = [Trench::SPACING, Trench::SECOND_OUTER_DIAMETER, Trench::SECOND_THICKNESS];
        idle::warn_without(trench, &of_second_pipe, Trench::SECOND_FLUID_TEMP, out);
        return Ok(Layout { first, second: None });
    };
    let of_single_pipe = [Trench::DUCT_DIAMETER, Trench::DRY_SOIL_CONDUCTIVITY];
    for column in of_single_pipe.into_iter().filter(|column| trench.is_typed(column)) {
        out.error(trench.at(column), text!("buried-pipe.pair-in-plain-soil"));
    }
    let spacing = trench.spacing.ok_or_else(|| trench.error(Trench::SPACING, text!("buried-pipe.no-spacing")))?;
    let mut or_first = |column, typed, of_first| {
        out.assume(trench.at(column), typed, of_first, Source::Derived(text!("buried-pipe.as-first")))
    };
    let diameter = or_first(Trench::SECOND_OUTER_DIAMETER, trench.second_outer_diameter, trench.pipe_outer_diameter);
    let thickness = or_first(Trench::SECOND_THICKNESS, trench.second_thickness, trench.thickness);
    Ok(Layout { first, second: Some((Pipe::new(trench, diameter, thickness, second_temp), spacing)) })
}

fn check(trench: &Row<Trench>, layout: &Layout, out: &mut Output) -> Result<(), Problem> {
    let radius = layout.widest(trench) / 2.0 / MM_PER_M;
    let overlap = layout.second.as_ref().and_then(|(second, spacing)| {
        let least = (layout.first.insulated + second.insulated) / 2.0 / MM_PER_M;
        // Pipes that just touch must not fail by a rounding error.
        (*spacing < least - 1e-9).then_some(least)
    });
    out.require([
        (trench.depth <= radius).then(|| {
            trench.error(Trench::DEPTH, text!("buried-pipe.above-ground", radius = Text::quantity(radius, "m")))
        }),
        overlap.map(|least| {
            trench.error(Trench::SPACING, text!("buried-pipe.overlap", least = Text::quantity(least, "m")))
        }),
        trench.duct_diameter.filter(|&bore| bore <= layout.first.insulated).map(|_| {
            let diameter = Text::quantity(layout.first.insulated, "mm");
            trench.error(Trench::DUCT_DIAMETER, text!("buried-pipe.narrow-duct", diameter = diameter))
        }),
        trench.dry_soil_conductivity.filter(|&dry| dry > trench.soil_conductivity).map(|_| {
            let moist = Text::quantity(trench.soil_conductivity, "W/(m K)");
            trench.error(Trench::DRY_SOIL_CONDUCTIVITY, text!("buried-pipe.dry-above-moist", moist = moist))
        }),
        (trench.drying_temp <= trench.soil_temp).then(|| {
            trench.error(
                Trench::DRYING_TEMP,
                text!("buried-pipe.dries-cold", soil = Text::quantity(trench.soil_temp, "degC")),
            )
        }),
    ])
}

fn warn(trench: &Row<Trench>, layout: &Layout, result: &TrenchResult, out: &mut Output) {
    warn_of_slip(trench, Trench::THICKNESS, Some(trench.thickness), out);
    warn_of_slip(trench, Trench::SECOND_THICKNESS, trench.second_thickness, out);
    if trench.duct_diameter.is_none() {
        idle::warn_without(trench, &[Trench::EMISSIVITY], Trench::DUCT_DIAMETER, out);
    }
    if trench.dry_soil_conductivity.is_none() {
        idle::warn_without(trench, &[Trench::DRYING_TEMP], Trench::DRY_SOIL_CONDUCTIVITY, out);
    }
    let outermost = result.dry_zone_diameter.unwrap_or(layout.widest(trench));
    let diameter = Text::rounded(outermost, "mm", 0);
    if trench.depth < outermost / 2.0 / MM_PER_M {
        out.warn(trench.at(Trench::DEPTH), text!("buried-pipe.dry-to-surface", diameter = diameter));
    } else if trench.depth < 2.0 * outermost / MM_PER_M {
        out.warn(trench.at(Trench::DEPTH), text!("buried-pipe.shallow", diameter = diameter));
    }
    if let Some((second_temp, second_loss)) = trench.second_fluid_temp.zip(result.second_heat_loss) {
        let pipes = [
            (Trench::FLUID_TEMP, trench.fluid_temp, result.heat_loss),
            (Trench::SECOND_FLUID_TEMP, second_temp, second_loss),
        ];
        for (column, temp, loss) in pipes {
            if loss < 0.0 && temp > trench.soil_temp {
                out.warn(trench.at(column), text!("buried-pipe.gains"));
            }
        }
    }
}
