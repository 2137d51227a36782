//! Fog and dew in a poorly heated room, after Pisarev and Dovhaliuk (2001).

mod mixing;
mod tables;
#[cfg(test)]
mod tests;

use heatsheet_physics::constants::JOULES_PER_KWH;
use heatsheet_physics::interpolate::evenly_spaced;
use heatsheet_physics::moist_air::{dew_point, dry_air_density, saturation_content, saturation_pressure};
use heatsheet_plugin::prelude::*;

use crate::parts::{needed, warn_if_off};
use mixing::{AirState, Mixing};
use tables::{Case, CaseResult};

pub struct RoomCondensation;

impl Method for RoomCondensation {
    fn spec() -> Spec {
        Spec::new("room-condensation").trigger::<Case>().result::<CaseResult>()
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        out.each(&input.rows::<Case>()?, |case, out| {
            warn_if_off(
                case,
                Case::COLD_AIR_TEMP,
                &[Case::COLD_AIR_HUMIDITY, Case::COLD_AIR_SHARE, Case::SURFACE_COEFFICIENT],
                out,
            );
            warn_if_off(
                case,
                Case::MASS_VOLUME,
                &[Case::MASS_DENSITY, Case::MASS_SPECIFIC_HEAT, Case::SURFACE_AREA, Case::LATENT_HEAT],
                out,
            );
            if case.mass_volume.is_some() {
                needed(case, Case::MASS_VOLUME, [(Case::SURFACE_TEMP, case.surface_temp)], out);
            }
            let cold = case.cold_air_temp.map(|temp| cold_air(case, temp, out)).transpose()?;
            let warm = AirState::new(case.warm_air_temp, case.warm_air_humidity, case.pressure);
            let vapour_pressure = case.warm_air_humidity * saturation_pressure(warm.temp);
            let density = dry_air_density(warm.temp, vapour_pressure, case.pressure);
            let mut result = CaseResult {
                id: case.id.clone(),
                moisture_content: warm.moisture,
                dew_point: dew_point(vapour_pressure).min(warm.temp),
                ..CaseResult::default()
            };
            if let Some(cold) = cold {
                add_fog(&mut result, case, Mixing { warm, cold, pressure: case.pressure }, density)?;
            }
            if let Some(surface_temp) = case.surface_temp {
                add_dew(&mut result, case, surface_temp, density);
            }
            out.row(&result);
            out.figure(chart(case, warm, cold, result.dew_point));
            Ok(())
        });
        Ok(())
    }
}

fn cold_air(case: &Row<Case>, temp: f64, out: &mut Output) -> Result<AirState, Problem> {
    let humidity = needed(case, Case::COLD_AIR_TEMP, [(Case::COLD_AIR_HUMIDITY, case.cold_air_humidity)], out);
    if temp >= case.warm_air_temp {
        let warm = Text::quantity(case.warm_air_temp, "degC");
        return Err(case.error(Case::COLD_AIR_TEMP, text!("room-condensation.not-colder", warm = warm)));
    }
    let [humidity] = humidity.ok_or(Problem::Reported)?;
    Ok(AirState::new(temp, humidity, case.pressure))
}

fn add_fog(result: &mut CaseResult, case: &Row<Case>, mixing: Mixing, density: f64) -> Result<(), Problem> {
    let (mixture, worst) =
        mixing.at(case.cold_air_share).zip(mixing.worst_fog()).ok_or_else(|| case.no_convergence())?;
    let Mixing { warm, cold, .. } = mixing;
    result.mixture_temp = Some(mixture.temp);
    result.fog_content = Some(mixture.fog);
    result.worst_fog_content = Some(worst);
    result.fog_mass = Some(mixture.fog * density * case.room_volume);
    result.mixing_ok =
        Some(Check::that(worst == 0.0).with("fog", Text::beyond(1000.0 * worst, 0.0, "g/kg", 2)).or_cure(|| {
            text!("room-condensation.drier-air", humidity = per_cent_below(mixing.highest_clear_humidity()))
        }));
    result.max_u_value = Some(case.surface_coefficient * (warm.temp - result.dew_point) / (warm.temp - cold.temp));
    Ok(())
}

fn add_dew(result: &mut CaseResult, case: &Case, surface_temp: f64, density: f64) {
    let drop = (result.moisture_content - saturation_content(surface_temp, case.pressure)).max(0.0);
    let max_humidity = (saturation_pressure(surface_temp) / saturation_pressure(case.warm_air_temp)).min(1.0);
    let is_dry = Check::that(surface_temp >= result.dew_point).against(surface_temp, result.dew_point, "degC", 1);
    result.surface_ok = Some(is_dry.or_cure(|| {
        let dew = Text::rounded((result.dew_point * 10.0).ceil() / 10.0, "degC", 1);
        text!("room-condensation.warmer-surface", dew = dew, humidity = per_cent_below(max_humidity))
    }));
    result.max_humidity = Some(max_humidity);
    result.moisture_drop = Some(drop);
    result.closed_room_condensate = Some(drop * density * case.room_volume);

    let Some(volume) = case.mass_volume else { return };
    let heat = case.mass_specific_heat * case.mass_density * volume * (result.dew_point - surface_temp).max(0.0);
    let water = heat / case.latent_heat;
    result.absorbed_heat = Some(heat / JOULES_PER_KWH);
    result.max_condensate = Some(water);
    result.air_volume = Some(if drop > 0.0 { water / (density * drop) } else { 0.0 });
    // A kilogram on a square metre is a millimetre.
    result.film_thickness = case.surface_area.map(|area| water / area);
}

fn per_cent_below(fraction: f64) -> Text {
    Text::rounded((100.0 * fraction).floor(), "%", 0)
}

fn chart(case: &Case, warm: AirState, cold: Option<AirState>, dew_point: f64) -> Figure {
    let point = |air: AirState| [air.temp, 1000.0 * air.moisture];
    let saturated = |temp| point(AirState::new(temp, 1.0, case.pressure));
    let mut states = vec![(point(warm), text!("room-condensation.warm"))];
    states.push(([dew_point, 1000.0 * warm.moisture], CaseResult::DEW_POINT.label()));
    states.extend(cold.map(|cold| (point(cold), text!("room-condensation.cold"))));
    states.extend(case.surface_temp.map(|temp| (saturated(temp), text!("room-condensation.surface"))));
    let temps = states.iter().map(|([temp, _], _)| *temp);
    let curve = evenly_spaced(temps.clone().fold(warm.temp, f64::min) - 3.0, temps.fold(warm.temp, f64::max) + 3.0, 60);
    let y = Axis::new(CaseResult::MOISTURE_CONTENT.label(), "g/kg");
    let mut chart = Chart::new(Axis::new(text!("room-condensation.temperature"), "degC"), y)
        .line(text!("room-condensation.saturation"), curve.map(saturated));
    if let Some(cold) = cold {
        chart = chart.dashed_line(text!("room-condensation.mixing"), [point(cold), point(warm)]);
    }
    let chart = chart.labelled_points(text!("room-condensation.states"), states);
    Figure::new("air-states", text!("room-condensation.chart", id = &case.id), chart).about(&case.id)
}
