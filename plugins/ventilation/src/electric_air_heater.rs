//! The heating block of a duct heater with tubular electric elements.

mod sheath;
mod tables;
#[cfg(test)]
mod tests;

use std::f64::consts::PI;

use heatsheet_physics::constants::MM_PER_M;
use heatsheet_physics::interpolate::evenly_spaced;
use heatsheet_physics::moist_air::{SPECIFIC_HEAT, sea_level_density};
use heatsheet_plugin::prelude::*;

use tables::{Heater, HeaterResult};

/// An overload of 1 % is better than a further set of elements.
const LENGTH_ACCEPTED: f64 = 0.99;
const MOST_ELEMENTS: usize = 1_000_000;

pub struct ElectricAirHeater;

impl Method for ElectricAirHeater {
    fn spec() -> Spec {
        Spec::new("electric-air-heater").trigger::<Heater>().result::<HeaterResult>()
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        let powers = out.each(&input.rows::<Heater>()?, |heater, out| {
            check(heater, out)?;
            let result = size(heater)?;
            if !result.in_range {
                out.warn(heater.at(Heater::AIR_VELOCITY), text!("electric-air-heater.speed"));
            }
            out.row(&result);
            if let (Some(first), Some(last)) = (result.first_row_surface_temp, result.last_row_surface_temp) {
                let chart = chart(heater, [first, last].map(|temp| [temp, result.actual_surface_load]));
                out.figure(Figure::new("surface-load", text!("electric-air-heater.chart"), chart).about(&heater.id));
            }
            Ok(result.power)
        });
        let total = powers.iter().sum();
        out.headline(Headline::new("air_heater_power", text!("electric-air-heater.total"), total, "W").decimals(0));
        Ok(())
    }
}

fn check(heater: &Row<Heater>, out: &mut Output) -> Result<(), Problem> {
    out.overridden(heater, &[Heater::SURFACE_TEMP], Heater::SURFACE_LOAD);
    if heater.finned_area.is_some() {
        let of_smooth_tubes =
            [Heater::TUBE_DIAMETER, Heater::MAX_SURFACE_TEMP, Heater::RADIATION_FACTOR, Heater::ANGLE_FACTOR];
        let reason = text!("electric-air-heater.finned", cell = heater.at(Heater::FINNED_AREA));
        out.idle(heater, &of_smooth_tubes, Heater::FINNED_AREA, &reason);
    }
    let above_inlet = |column, temp: f64| {
        let inlet = Text::quantity(heater.inlet_temp, "degC");
        (temp <= heater.inlet_temp)
            .then(|| heater.error(column, text!("electric-air-heater.not-above-inlet", inlet = inlet)))
    };
    out.require([
        (heater.power.is_some() == heater.air_flow.is_some())
            .then(|| heater.error(Heater::POWER, text!("electric-air-heater.power-or-flow"))),
        above_inlet(Heater::OUTLET_TEMP, heater.outlet_temp),
        above_inlet(Heater::SURFACE_TEMP, heater.surface_temp).filter(|_| heater.surface_load.is_none()),
        (heater.phases == 2).then(|| heater.error(Heater::PHASES, text!("electric-air-heater.two-phases"))),
        (heater.finned_area.is_some() && heater.surface_load.is_none())
            .then(|| heater.error(Heater::SURFACE_LOAD, text!("electric-air-heater.fins-need-load"))),
    ])
}

fn size(heater: &Row<Heater>) -> Result<HeaterResult, Problem> {
    let heat_per_kg = SPECIFIC_HEAT * (heater.outlet_temp - heater.inlet_temp);
    let power = heater.power.unwrap_or(heater.air_flow.unwrap_or_default() * heat_per_kg);
    let air_flow = heater.air_flow.unwrap_or(power / heat_per_kg);

    let design = heater.surface_load.is_none().then(|| heater.convection(heater.surface_temp, heater.inlet_temp));
    let design_load = heater.surface_load.unwrap_or_else(|| heater.given_off(heater.surface_temp, heater.inlet_temp));
    let area_per_metre = heater.finned_area.unwrap_or(PI * heater.tube_diameter / MM_PER_M);
    let total_active_length = power / (area_per_metre * design_load);
    let phases = f64::from(heater.phases);
    let count = phases * (LENGTH_ACCEPTED * total_active_length / (heater.active_length * phases)).ceil().max(1.0);
    heater.limit_work(Heater::ACTIVE_LENGTH, text!("electric-air-heater.elements"), count, MOST_ELEMENTS)?;

    let element_power = power / count;
    let linear_load = element_power / heater.active_length;
    let load = linear_load / area_per_metre;
    let sheath_in = |air_temp| {
        let burns_out = || {
            heater.error(
                Heater::SURFACE_LOAD,
                text!("electric-air-heater.burns-out", load = Text::quantity(load, "W/m2")),
            )
        };
        heater.finned_area.is_none().then(|| heater.sheath_temp(load, air_temp).ok_or_else(burns_out)).transpose()
    };
    let last_row = sheath_in(heater.outlet_temp)?;
    Ok(HeaterResult {
        id: heater.id.clone(),
        power,
        air_flow,
        reynolds: design.map(|design| design.reynolds),
        convection_coefficient: design.map(|design| design.coefficient),
        design_surface_load: design_load,
        total_active_length,
        element_count: count as u32,
        element_length: heater.active_length + 2.0 * heater.passive_length,
        element_power,
        linear_load,
        actual_surface_load: load,
        element_resistance: heater.voltage.powi(2) / element_power,
        phase_current: power / (phases * heater.voltage),
        free_area: air_flow / (sea_level_density((heater.inlet_temp + heater.outlet_temp) / 2.0) * heater.air_velocity),
        first_row_surface_temp: sheath_in(heater.inlet_temp)?,
        last_row_surface_temp: last_row,
        surface_temp_ok: last_row.map(|temp| {
            Check::that(temp <= heater.max_surface_temp)
                .against(temp, heater.max_surface_temp, "degC", 0)
                .or_cure(|| text!("electric-air-heater.cool-it"))
        }),
        in_range: (5.0..=12.0).contains(&heater.air_velocity),
    })
}

/// `rows` are the working points of the first and the last row.
fn chart(heater: &Heater, rows: [Point; 2]) -> Chart {
    let name = |air_temp| text!("electric-air-heater.in-air", temp = Text::quantity(air_temp, "degC"));
    let curve = |air_temp: f64| {
        evenly_spaced(rows[0][0].min(100.0).max(air_temp), rows[1][0].max(500.0), 40)
            .map(move |sheath| [sheath, heater.given_off(sheath, air_temp)])
    };
    Chart::new(
        Axis::new(text!("electric-air-heater.sheath"), "degC"),
        Axis::new(text!("electric-air-heater.load"), "W/m2"),
    )
    .line(name(heater.inlet_temp), curve(heater.inlet_temp))
    .dashed_line(name(heater.outlet_temp), curve(heater.outlet_temp))
    .points(text!("electric-air-heater.working"), rows)
    .limit(Direction::X, heater.max_surface_temp, Heater::MAX_SURFACE_TEMP.label())
}
