//! U-values of walls, roofs, floors, windows and doors, checked against their limits and for mould.

mod abroad;
mod figures;
mod idle;
mod layered;
mod limits;
mod openings;
#[cfg(test)]
mod place_tests;
mod results;
mod slips;
#[cfg(test)]
mod tests;
mod typed;

use heatsheet_building::{Climate, Construction, Layer, Material, Materials, Window};
use heatsheet_physics::constants::MM_PER_M;
use heatsheet_plugin::prelude::*;

use crate::solar_gains::SunshineCell;
use layered::{Ply, Resistances};
use limits::Limits;
use results::{ConstructionResult, LayerResult, WindowResult};

/// Insulation is sold in steps of this many mm.
const BOARD_STEP: f64 = 10.0;

pub struct UValues;

impl Method for UValues {
    fn spec() -> Spec {
        let spec = Climate::declare(Spec::new("u-values").starter());
        let spec = spec.trigger::<Construction>().input::<Layer>().trigger::<Window>();
        Limits::declare(Materials::declare(spec))
            .input::<SunshineCell>()
            .result::<ConstructionResult>()
            .result::<LayerResult>()
            .result::<WindowResult>()
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        let materials = Materials::read(input)?;
        note_hidden_materials(&input.rows::<Material>()?, out);
        let rows = input.rows::<Construction>()?;
        let climate = Climate::read(input).map_err(|problem| out.report(problem)).ok();
        if let Some(climate) = &climate {
            climate.review(out);
            abroad::note_what_is_left_out(input, climate, out)?;
        }
        let limits = Limits::read(input, climate.as_ref(), &rows, out)?;
        let layers = input.children::<Layer>(|layer| &layer.construction)?;

        let constructions = out.each(&rows, |construction, out| {
            let is_valid = typed::check(construction, out);
            let plies = layered::plies(construction, layers.of(&construction.id), &materials, out)?;
            is_valid?;
            slips::of_layers(&plies, out);
            slips::of_open_air(construction, &plies, out);
            for ply in &plies {
                idle::of_layer(ply.row, &materials, out);
            }
            let resistances = match construction.u_value {
                Some(u_value) => Resistances::known(u_value),
                None => Resistances::of(construction, &plies, out),
            };
            let result = assess(construction, &plies, &resistances, &limits, out);
            slips::of_construction(construction, result.u_value, out);
            out.row(&result);
            for (position, ply) in plies.iter().enumerate() {
                out.row(&layer_result(ply, position));
            }
            if !plies.is_empty() {
                out.figure(figures::section(construction, &plies));
            }
            Ok(result)
        });
        let openings = out.each(&input.rows::<Window>()?, |window, out| {
            let result = openings::assess(window, &limits, out)?;
            slips::of_opening(window, out);
            idle::of_opening(window, out);
            out.row(&result);
            Ok(result)
        });
        for chart in figures::comparisons(&constructions, &openings) {
            out.figure(chart);
        }
        Ok(())
    }
}

fn note_hidden_materials(materials: &[Row<Material>], out: &mut Output) {
    for own in materials {
        let Some(shipped) = Materials::shipped(&own.id) else { continue };
        let [yours, listed] = [own.conductivity, shipped.conductivity].map(|value| Text::quantity(value, "W/(m K)"));
        out.note(own.at(Material::ID), text!("u-values.hides-material", id = &own.id, yours = yours, listed = listed));
    }
}

fn assess(
    construction: &Row<Construction>,
    plies: &[Ply],
    resistances: &Resistances,
    limits: &Limits,
    out: &mut Output,
) -> ConstructionResult {
    let (kind, total, correction) = (construction.kind, resistances.total(), resistances.correction);
    let u_value = construction.u_value.unwrap_or(resistances.u_value());
    let limit = limits.of_construction(construction, out);
    let u_limit = limit.map(|limit| limit.value);
    let needed = u_limit.and_then(|limit| {
        if limits::meets(u_value, limit) {
            return Some(0.0);
        }
        let missing = 1.0 / (limit - correction) - total;
        (limit > correction).then_some(MM_PER_M * construction.insulation_conductivity * missing)
    });
    if u_limit.is_some() && needed.is_none() {
        let correction = Text::quantity(correction, "W/(m2 K)");
        out.warn(construction.place(), text!("u-values.beyond-insulation", correction = correction));
    }
    let add_insulation = |thickness: f64| {
        let conductivity = Text::quantity(construction.insulation_conductivity, "W/(m K)");
        let thickness = Text::rounded(in_boards(thickness), "mm", 0);
        text!("u-values.add-insulation", thickness = thickness, conductivity = conductivity)
    };

    let behind_surface = (resistances.poorest - kind.inner_resistance()).max(0.0);
    let surface_factor = limits::surface_factor(behind_surface);
    let factor_limit = limits.of_surface_factor(construction);
    if needed.unwrap_or(0.0) <= 0.0 && factor_limit.is_none_or(|limit| surface_factor >= limit) {
        out.unused_defaults(construction, &[Construction::INSULATION_CONDUCTIVITY]);
    }
    let is_layered = !plies.is_empty();
    ConstructionResult {
        id: construction.id.clone(),
        name: construction.name.clone(),
        kind,
        thickness: is_layered.then(|| layered::thickness(plies)),
        inner_resistance: is_layered.then_some(kind.inner_resistance()),
        outer_resistance: is_layered.then_some(resistances.outer_surface),
        upper_resistance: is_layered.then_some(resistances.upper),
        lower_resistance: is_layered.then_some(resistances.lower),
        total_resistance: (u_value > 0.0).then_some(total),
        correction,
        u_value,
        u_limit,
        meets_limit: limit.map(|limit| {
            limit.check(u_value).or_cure(|| needed.map_or(text!("u-values.lessen-corrections"), add_insulation))
        }),
        insulation_needed: needed,
        insulation_rounded: needed.map(in_boards),
        surface_factor,
        surface_factor_limit: factor_limit,
        meets_surface_factor: factor_limit.map(|limit| {
            let missing = limits::resistance_for_factor(limit) - behind_surface;
            Check::that(surface_factor >= limit)
                .against(surface_factor, limit, "", 3)
                .or_cure(|| add_insulation(MM_PER_M * construction.insulation_conductivity * missing))
        }),
        exempt: limits.exempts(&construction.id),
        total_basis: is_layered.then(|| resistances.basis(plies)),
        limit_origin: limit.map(|limit| limit.origin),
        includes_soil: construction.includes_soil,
    }
}

/// The margin keeps a thickness that is a whole number of steps from gaining one by rounding error.
fn in_boards(thickness: f64) -> f64 {
    // Adding 0 turns the -0 of "nothing needed" into 0.
    BOARD_STEP * (thickness / BOARD_STEP - 1e-6).ceil() + 0.0
}

fn layer_result(ply: &Ply, position: usize) -> LayerResult {
    let bridge = ply.resistance.bridge;
    LayerResult {
        construction: ply.row.construction.clone(),
        number: position + 1,
        material: ply.row.material.clone(),
        material_name: ply.name.clone(),
        thickness: ply.row.thickness,
        conductivity: ply.resistance.conductivity,
        bridge_fraction: bridge.map(|bridge| bridge.fraction),
        bridge_conductivity: bridge.map(|bridge| bridge.conductivity),
        resistance: if ply.is_outdoors { 0.0 } else { ply.resistance.mixed() },
        outdoors: ply.is_outdoors,
    }
}
