//! The least insulation that damps the daily wave of a hot climate, after Tsepelev (2001).

mod climate;
mod stack;
mod tables;
#[cfg(test)]
mod tests;

use std::f64::consts::TAU;

use heatsheet_building::slips;
use heatsheet_physics::interpolate::evenly_spaced;
use heatsheet_plugin::prelude::*;

use stack::Stack;
use tables::{Construction, ConstructionResult, LayerRow, SummerElement};

/// mm.
const THICKEST: u32 = 1000;
/// The July mean in °C from which the limit applies.
const HOT_CLIMATE: f64 = 21.0;

pub struct SummerInsulation;

impl Method for SummerInsulation {
    fn spec() -> Spec {
        Spec::new("summer-insulation").trigger::<Construction>().input::<LayerRow>().result::<ConstructionResult>()
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        let layers = input.children::<LayerRow>(|layer| &layer.construction_id)?;
        out.each(&input.rows::<Construction>()?, |construction, out| {
            let outside_coefficient = climate::outside_coefficient(construction, out);
            let amplitude = climate::amplitude(construction, outside_coefficient, out);
            let layers = layers.of(&construction.id);
            slips::warn_of_metres(layers, LayerRow::THICKNESS, |row| row.thickness.zip(row.conductivity), out);
            let stack = Stack::new(construction, layers, outside_coefficient, out)?;
            let result = assess(construction, &stack, amplitude.ok_or(Problem::Reported)?);
            warn(construction, &result, out);
            out.row(&result);
            out.figure(chart(&stack, &result));
            Ok(())
        });
        Ok(())
    }
}

fn assess(construction: &Construction, stack: &Stack, design_amplitude: f64) -> ConstructionResult {
    let allowed_amplitude = 2.5 - 0.1 * (construction.july_temp - HOT_CLIMATE);
    let required_damping = design_amplitude / allowed_amplitude;
    let (wave, thermal_inertia) = (stack.wave(stack.present_thickness), stack.inertia(stack.present_thickness));
    let heaviest_checked = if construction.element == SummerElement::Wall { 4.0 } else { 5.0 };
    let check_required = construction.july_temp >= HOT_CLIMATE && thermal_inertia <= heaviest_checked;
    let (quick_formula, quick_min_thickness) = stack.quick_thickness(required_damping);
    let sufficient = || (0..=THICKEST).map(f64::from).filter(|&mm| stack.wave(mm).amplitude() >= required_damping);
    let min_thickness = sufficient().next();
    ConstructionResult {
        id: construction.id.clone(),
        allowed_amplitude,
        design_amplitude,
        outside_coefficient: stack.outside_coefficient,
        required_damping,
        damping: wave.amplitude(),
        thermal_inertia,
        check_required,
        quick_formula,
        quick_min_thickness,
        time_lag: wave.phase() / TAU * 24.0,
        surface_amplitude: design_amplitude / wave.amplitude(),
        min_thickness,
        extra_thickness: min_thickness.map(|least| (least - stack.present_thickness).max(0.0)),
        amplitude_ok: Check::that(!check_required || wave.amplitude() >= required_damping)
            .against(design_amplitude / wave.amplitude(), allowed_amplitude, "K", 2)
            .or_cure(|| match sufficient().find(|&mm| mm > stack.present_thickness) {
                Some(thickness) => text!("summer-insulation.thicker", thickness = millimetres(thickness)),
                None => text!("summer-insulation.other-build"),
            }),
    }
}

fn warn(construction: &Row<Construction>, result: &ConstructionResult, out: &mut Output) {
    let quick = result.quick_min_thickness;
    let warning = match result.min_thickness {
        None => text!("summer-insulation.never-enough", thickest = millimetres(THICKEST.into())),
        Some(exact) if (quick - exact).abs() > (0.2 * exact).max(10.0) => {
            text!("summer-insulation.quick-unfit", quick = millimetres(quick), exact = millimetres(exact))
        }
        Some(_) => return,
    };
    out.warn(construction.place(), warning);
}

fn millimetres(thickness: f64) -> Text {
    Text::rounded(thickness, "mm", 0)
}

fn chart(stack: &Stack, result: &ConstructionResult) -> Figure {
    let point = |thickness| [thickness, result.design_amplitude / stack.wave(thickness).amplitude()];
    let widest = 1.5 * stack.present_thickness.max(result.min_thickness.unwrap_or(THICKEST.into())).max(40.0);
    let y = ConstructionResult::SURFACE_AMPLITUDE.axis();
    let chart = Chart::new(Axis::new(text!("summer-insulation.insulation-thickness"), "mm"), y.clone())
        .line(y.label, evenly_spaced(0.0, widest, 90).map(point))
        .points(text!("summer-insulation.present"), [point(stack.present_thickness)])
        .limit(Direction::Y, result.allowed_amplitude, ConstructionResult::ALLOWED_AMPLITUDE.label());
    Figure::new("summer-amplitude", text!("summer-insulation.chart", id = &result.id), chart).about(&result.id)
}
