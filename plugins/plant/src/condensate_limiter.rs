//! A steam-to-water substation whose output is capped by the flow of condensate that may leave it.

mod tables;
#[cfg(test)]
mod tests;

use std::f64::consts::FRAC_PI_4;
use std::ops::RangeInclusive;

use heatsheet_physics::constants::GRAVITY;
use heatsheet_physics::steam;
use heatsheet_plugin::prelude::*;

use crate::water::{degrees, known};
use tables::{Stage, Substation, SubstationResult};

/// Combined, these give six even steps.
const THREE_SHARES: [f64; 3] = [1.0 / 6.0, 2.0 / 6.0, 3.0 / 6.0];
/// Of the limiters that the source describes, kg/h.
const DESCRIBED_FLOWS: RangeInclusive<f64> = 15.0..=2500.0;

pub struct CondensateLimiter;

impl Method for CondensateLimiter {
    fn spec() -> Spec {
        Spec::new("condensate-limiter").trigger::<Substation>().result::<SubstationResult>().result::<Stage>()
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        out.each(&input.rows::<Substation>()?, size);
        out.remark(text!("condensate-limiter.first-estimate"));
        Ok(())
    }
}

fn size(station: &Row<Substation>, out: &mut Output) -> Result<(), Problem> {
    let saturation_temp = known(station, steam::saturation_temp(station.steam_pressure))?;
    check(station, saturation_temp, out)?;
    let vapour = known(station, steam::vapour(station.steam_pressure, saturation_temp))?;
    let condensate = known(station, steam::liquid(station.steam_pressure, station.condensate_temp))?;
    let condensate_flow = station.design_output / (vapour.enthalpy - condensate.enthalpy);

    let mean_temp = f64::midpoint(station.supply_temp, station.return_temp);
    let conductance = station.oversize_factor * station.design_output / (saturation_temp - mean_temp);
    let unlimited_peak = conductance * (saturation_temp - station.cold_water_temp);
    out.row(&SubstationResult {
        id: station.id.clone(),
        saturation_temp,
        condensate_flow,
        exchanger_area: conductance / station.u_value,
        unlimited_peak,
        peak_ratio: unlimited_peak / station.design_output,
    });

    let jet_flux = station.discharge_coefficient * condensate.density * (2.0 * GRAVITY * station.head).sqrt();
    let shares: &[f64] = if station.stage_count == 1 { &[1.0] } else { &THREE_SHARES };
    for (stage, &share) in (1..).zip(shares) {
        let flow = share * condensate_flow;
        let orifice_diameter = 1000.0 * (flow / jet_flux / FRAC_PI_4).sqrt();
        out.row(&Stage { id: station.id.clone(), stage, share, flow, orifice_diameter });
    }

    let hourly = condensate_flow * 3600.0;
    if !DESCRIBED_FLOWS.contains(&hourly) {
        let (min, max) = (*DESCRIBED_FLOWS.start(), Text::quantity(*DESCRIBED_FLOWS.end(), "kg/h"));
        let flow = Text::beyond(hourly, hourly.clamp(min, *DESCRIBED_FLOWS.end()), "kg/h", 1);
        let warning = text!("condensate-limiter.unusual-flow", flow = flow, min = min, max = max);
        out.warn(station.at(Substation::DESIGN_OUTPUT), warning);
    }
    Ok(())
}

fn check(station: &Row<Substation>, saturation_temp: f64, out: &mut Output) -> Result<(), Problem> {
    let (saturation, back) = (degrees(saturation_temp), || Text::quantity(station.return_temp, "degC"));
    let (condensate, cold) =
        (Text::quantity(station.condensate_temp, "degC"), Text::quantity(station.cold_water_temp, "degC"));
    let faults = [
        (
            station.supply_temp >= saturation_temp,
            Substation::SUPPLY_TEMP,
            text!("condensate-limiter.steam-too-cool", saturation = saturation),
        ),
        (
            station.return_temp >= station.supply_temp,
            Substation::RETURN_TEMP,
            text!("condensate-limiter.return-too-warm"),
        ),
        (
            station.condensate_temp <= station.return_temp,
            Substation::CONDENSATE_TEMP,
            text!("condensate-limiter.condensate-too-cool", condensate = condensate, back = back()),
        ),
        (
            station.cold_water_temp > station.return_temp,
            Substation::COLD_WATER_TEMP,
            text!("condensate-limiter.start-too-warm", cold = cold, back = back()),
        ),
        (station.stage_count == 2, Substation::STAGE_COUNT, text!("condensate-limiter.two-stages")),
    ];
    out.require(faults.map(|(is_wrong, column, text)| is_wrong.then(|| station.error(column, text))))
}
