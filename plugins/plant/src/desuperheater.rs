//! Cooling superheated steam by a spray of water: the water flow, the size of the drops and the way to the sensor.

mod tables;
#[cfg(test)]
mod tests;

use std::f64::consts::FRAC_PI_4;

use heatsheet_physics::constants::MM_PER_M;
use heatsheet_physics::steam::{self, J_PER_KJ, State};
use heatsheet_plugin::prelude::*;

use crate::water::{degrees, known};
use tables::{Cooler, CoolerResult};

/// The source's conclusions, in m/s, Pa (4 kp/cm²), mm and m.
const LEAST_VELOCITY: f64 = 150.0;
const LEAST_PRESSURE_DROP: f64 = 392_266.0;
const LARGEST_DROP: f64 = 0.1;
const MIXING_LENGTH: f64 = 5.0;
/// The source's designs end here, in Pa and °C.
const HIGHEST_TRIED_PRESSURE: f64 = 4.02e6;
const HIGHEST_TRIED_TEMP: f64 = 400.0;
/// K.
const LEAST_SUPERHEAT: f64 = 5.0;

pub struct Desuperheater;

struct States {
    inlet: State,
    outlet: State,
    spray: State,
    /// Water at the outlet's pressure and saturation temperature.
    boiling: State,
    saturation_temp: f64,
    outlet_pressure: f64,
}

impl States {
    /// At the outlet, m/s.
    fn speed_of_sound(&self) -> f64 {
        const ISENTROPIC_EXPONENT: f64 = 1.3;
        (ISENTROPIC_EXPONENT * self.outlet_pressure / self.outlet.density).sqrt()
    }
}

impl Method for Desuperheater {
    fn spec() -> Spec {
        Spec::new("desuperheater").trigger::<Cooler>().result::<CoolerResult>()
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        out.each(&input.rows::<Cooler>()?, |cooler, out| {
            let states = states(cooler, out)?;
            let result = design(cooler, &states)?;
            warn(cooler, &result, out);
            if result.pipe_velocity >= states.speed_of_sound() {
                let velocity = Text::rounded(result.pipe_velocity, "m/s", 0);
                out.warn(cooler.at(Cooler::PIPE_INNER_DIAMETER), text!("desuperheater.choked", velocity = velocity));
            }
            out.row(&result);
            Ok(())
        });
        out.remark(text!("desuperheater.rough-distance"));
        Ok(())
    }
}

fn states(cooler: &Row<Cooler>, out: &mut Output) -> Result<States, Problem> {
    let unreduced = Source::Derived(text!("desuperheater.no-reduction"));
    let pressure =
        out.assume(cooler.at(Cooler::OUTLET_PRESSURE), cooler.outlet_pressure, cooler.inlet_pressure, unreduced);
    if pressure > cooler.inlet_pressure {
        return Err(cooler.error(Cooler::OUTLET_PRESSURE, text!("desuperheater.pressure-rises")));
    }
    let spray_pressure = pressure + cooler.injection_pressure_drop;
    let boils_at = |pressure| known(cooler, steam::saturation_temp(pressure));
    let (at_inlet, at_outlet, in_spray) =
        (boils_at(cooler.inlet_pressure)?, boils_at(pressure)?, boils_at(spray_pressure)?);

    let mut dry_steam = |column, pressure, temperature, saturation| {
        let state = steam::vapour(pressure, temperature);
        if state.is_none() {
            out.error(cooler.at(column), text!("desuperheater.wet-steam", saturation = degrees(saturation)));
        }
        state.ok_or(Problem::Reported)
    };
    let inlet = dry_steam(Cooler::INLET_TEMP, cooler.inlet_pressure, cooler.inlet_temp, at_inlet);
    let outlet = dry_steam(Cooler::OUTLET_TEMP, pressure, cooler.outlet_temp, at_outlet);
    if cooler.water_temp >= in_spray {
        return Err(
            cooler.error(Cooler::WATER_TEMP, text!("desuperheater.water-boils", saturation = degrees(in_spray)))
        );
    }
    Ok(States {
        inlet: inlet?,
        outlet: outlet?,
        spray: known(cooler, steam::liquid(spray_pressure, cooler.water_temp))?,
        boiling: known(cooler, steam::liquid(pressure, at_outlet))?,
        saturation_temp: at_outlet,
        outlet_pressure: pressure,
    })
}

fn design(cooler: &Row<Cooler>, states: &States) -> Result<CoolerResult, Problem> {
    let States { inlet, outlet, spray, boiling, saturation_temp, .. } = states;
    let surplus_heat = cooler.steam_flow * (inlet.enthalpy - outlet.enthalpy);
    let taken_by_water = outlet.enthalpy - spray.enthalpy;
    let water_flow = (surplus_heat - cooler.heat_loss) / taken_by_water;
    if surplus_heat <= 0.0 {
        return Err(cooler.error(Cooler::OUTLET_TEMP, text!("desuperheater.nothing-to-cool")));
    } else if water_flow <= 0.0 {
        let surplus = Text::rounded(surplus_heat, "W", 0);
        return Err(cooler.error(Cooler::HEAT_LOSS, text!("desuperheater.loss-cools-enough", surplus = surplus)));
    }
    let circle = |diameter: f64| FRAC_PI_4 * (diameter / MM_PER_M).powi(2);
    let jet_flux = cooler.discharge_coefficient * (2.0 * cooler.injection_pressure_drop * spray.density).sqrt();
    let drop = largest_drop(cooler, states);
    // The square law through the source's two times: 1 s for a drop of 1 mm.
    let evaporation_time = drop * drop;
    let outlet_flow = cooler.steam_flow + water_flow;
    let pipe_velocity = outlet_flow / (outlet.density * circle(cooler.pipe_inner_diameter));
    let drop_travel = pipe_velocity * evaporation_time;
    let measured = cooler.measured_water_flow;
    Ok(CoolerResult {
        id: cooler.id.clone(),
        water_flow,
        outlet_flow,
        water_ratio: water_flow / cooler.steam_flow,
        saturation_temp: *saturation_temp,
        outlet_superheat: cooler.outlet_temp - saturation_temp,
        inlet_enthalpy: inlet.enthalpy / J_PER_KJ,
        outlet_enthalpy: outlet.enthalpy / J_PER_KJ,
        water_enthalpy: spray.enthalpy / J_PER_KJ,
        hole_count: (water_flow / (jet_flux * circle(cooler.hole_diameter))).ceil(),
        max_drop_diameter: drop,
        evaporation_time,
        pipe_velocity,
        drop_travel,
        sensor_distance: drop_travel.max(MIXING_LENGTH),
        evaporation_coefficient: measured.map(|flow| flow * taken_by_water / surplus_heat),
        unevaporated_flow: measured
            .map(|flow| (flow - water_flow) * taken_by_water / (outlet.enthalpy - boiling.enthalpy)),
        velocity_ok: Check::that(cooler.relative_velocity >= LEAST_VELOCITY)
            .against(cooler.relative_velocity, LEAST_VELOCITY, "m/s", 0)
            .or_cure(|| text!("desuperheater.faster", velocity = Text::quantity(LEAST_VELOCITY, "m/s"))),
        pressure_drop_ok: Check::that(cooler.injection_pressure_drop >= LEAST_PRESSURE_DROP)
            .against(cooler.injection_pressure_drop, LEAST_PRESSURE_DROP, "Pa", 0)
            .or_cure(|| text!("desuperheater.more-pressure", drop = Text::quantity(LEAST_PRESSURE_DROP, "Pa"))),
        drop_size_ok: Check::that(drop <= LARGEST_DROP).against(drop, LARGEST_DROP, "mm", 2).or_cure(|| {
            let velocity =
                cooler.relative_velocity * (drop_size_term(cooler, states, LARGEST_DROP) / LARGEST_DROP).sqrt();
            text!("desuperheater.faster", velocity = Text::quantity(velocity.ceil(), "m/s"))
        }),
    })
}

/// Troesch's equation, in mm. The diameter enters by its twelfth root, so substitution settles at once.
fn largest_drop(cooler: &Cooler, states: &States) -> f64 {
    (0..30).fold(LARGEST_DROP, |diameter, _| drop_size_term(cooler, states, diameter))
}

/// The right side of that equation, from mm to mm.
fn drop_size_term(cooler: &Cooler, States { outlet, spray, .. }: &States, diameter: f64) -> f64 {
    let (tension, viscosity) = (steam::surface_tension(cooler.water_temp), steam::liquid_viscosity(cooler.water_temp));
    let viscous = 1.0 + 1e6 * viscosity.powi(2) / (tension * spray.density * diameter / MM_PER_M);
    let inertia = 4.8e-5 * spray.density * cooler.relative_velocity.powi(2);
    MM_PER_M * tension * viscous.powf(1.0 / 12.0) * (1.0 - 0.5 * outlet.density / spray.density) / inertia
}

fn warn(cooler: &Row<Cooler>, result: &CoolerResult, out: &mut Output) {
    let tried = [
        (Cooler::INLET_PRESSURE, cooler.inlet_pressure, HIGHEST_TRIED_PRESSURE, "Pa"),
        (Cooler::INLET_TEMP, cooler.inlet_temp, HIGHEST_TRIED_TEMP, "degC"),
    ];
    for (column, _, highest, unit) in tried.into_iter().filter(|(_, value, highest, _)| value > highest) {
        out.warn(cooler.at(column), text!("desuperheater.untried", highest = Text::quantity(highest, unit)));
    }
    if result.outlet_superheat < LEAST_SUPERHEAT {
        let (superheat, least) =
            (Text::beyond(result.outlet_superheat, LEAST_SUPERHEAT, "K", 1), result.saturation_temp + LEAST_SUPERHEAT);
        let least = Text::quantity(least.ceil(), "degC");
        out.warn(
            cooler.at(Cooler::OUTLET_TEMP),
            text!("desuperheater.near-saturation", superheat = superheat, least = least),
        );
    }
}
