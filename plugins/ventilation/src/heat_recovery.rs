//! A modular cross-flow recuperator in winter.

mod cells;
mod tables;
#[cfg(test)]
mod tests;

use std::ops::RangeInclusive;

use heatsheet_physics::constants::SECONDS_PER_HOUR;
use heatsheet_physics::interpolate::evenly_spaced;
use heatsheet_plugin::prelude::*;

use cells::{Exchanger, Performance};
use tables::{Recovery, Recuperator};

/// The maker's best ranges, as multiples of the rated flows.
const TUBE_FLOWS: RangeInclusive<f64> = 0.81..=1.64;
const SHELL_FLOWS: RangeInclusive<f64> = 0.64..=2.15;
const USUAL_MODULES: u32 = 25;
const MOST_MODULES: usize = 1_000_000;
const MOST_TRANSFER_UNITS: f64 = 20.0;

pub struct HeatRecovery;

impl Method for HeatRecovery {
    fn spec() -> Spec {
        Spec::new("heat-recovery").trigger::<Recuperator>().result::<Recovery>()
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        let heats = out.each(&input.rows::<Recuperator>()?, |unit, out| {
            let exchanger = Exchanger::new(unit);
            check(unit, &exchanger)?;
            let result = rate(unit, &exchanger).ok_or_else(|| unit.no_convergence())?;
            out.assume(
                unit.at(Recuperator::CONDENSATION_FACTOR),
                unit.condensation_factor,
                result.applied_condensation_factor,
                Source::Derived(text!("heat-recovery.cell-model")),
            );
            warn(unit, &result, out);
            out.row(&result);
            let chart = chart(unit, &exchanger, &result).ok_or_else(|| unit.no_convergence())?;
            out.figure(Figure::new("temperatures", text!("heat-recovery.chart"), chart).about(&unit.id));
            Ok(result.recovered_heat)
        });
        // Several rows may be one exchanger in different weather, so their sum would mean nothing.
        if let [heat] = heats[..] {
            out.headline(Headline::new("recovered_heat", text!("heat-recovery.total"), heat, "W").decimals(0));
        }
        Ok(())
    }
}

fn check(unit: &Row<Recuperator>, exchanger: &Exchanger) -> Result<(), Problem> {
    if unit.outdoor_temp >= unit.extract_temp {
        let extract = Text::quantity(unit.extract_temp, "degC");
        return Err(unit.error(Recuperator::OUTDOOR_TEMP, text!("heat-recovery.not-winter", extract = extract)));
    }
    unit.limit_work(Recuperator::MODULES_ABREAST, text!("heat-recovery.modules"), unit.modules(), MOST_MODULES)?;
    if exchanger.conductance()
        > MOST_TRANSFER_UNITS * exchanger.outdoor.capacity_rate.min(exchanger.extract.capacity_rate)
    {
        return Err(unit.error(Recuperator::RATED_CONDUCTANCE, text!("heat-recovery.oversized")));
    }
    Ok(())
}

/// The condensation factor, the effectiveness and the supply temperature.
fn apply_factor(unit: &Recuperator, outdoor_temp: f64, dry: f64, wet: &Performance) -> (f64, f64, f64) {
    let factor = unit.condensation_factor.unwrap_or(wet.effectiveness / dry);
    let effectiveness = (factor * dry).min(1.0);
    (factor, effectiveness, outdoor_temp + effectiveness * (unit.extract_temp - outdoor_temp))
}

fn rate(unit: &Recuperator, exchanger: &Exchanger) -> Option<Recovery> {
    let (dry, wet) = (exchanger.dry(unit.outdoor_temp)?.effectiveness, exchanger.wet(unit.outdoor_temp)?);
    let (factor, effectiveness, supply_temp) = apply_factor(unit, unit.outdoor_temp, dry, &wet);
    let (outdoor_rate, extract_rate) = (exchanger.outdoor.capacity_rate, exchanger.extract.capacity_rate);
    Some(Recovery {
        id: unit.id.clone(),
        module_count: unit.modules() as u32,
        tube_flow_per_module: unit.tube_flow(),
        shell_flow_per_module: unit.shell_flow(),
        outdoor_capacity_rate: outdoor_rate,
        extract_capacity_rate: extract_rate,
        conductance: exchanger.conductance(),
        capacity_ratio: extract_rate / outdoor_rate,
        transfer_units: exchanger.conductance() / extract_rate,
        dry_effectiveness: dry,
        applied_condensation_factor: factor,
        effectiveness,
        supply_temp,
        recovered_heat: outdoor_rate * (supply_temp - unit.outdoor_temp),
        remaining_heat: outdoor_rate * (unit.extract_temp - supply_temp),
        condensate_flow: wet.condensate,
        min_wall_temp: wet.coldest_wall,
        frost_limit_temp: exchanger.frost_limit(),
        tube_pressure_drop: unit.rated_tube_pressure_drop * unit.tube_load().powf(1.75),
        shell_pressure_drop: unit.rated_shell_pressure_drop
            * unit.shell_load().powf(1.8)
            * f64::from(unit.modules_in_series),
        frost_free: Check::that(wet.coldest_wall >= exchanger.icing_temp())
            .against(wet.coldest_wall, exchanger.icing_temp(), "degC", 1)
            .or_cure(|| text!("heat-recovery.defrost")),
    })
}

fn warn(unit: &Row<Recuperator>, result: &Recovery, out: &mut Output) {
    for (column, load, rated, best) in [
        (Recuperator::OUTDOOR_AIR_FLOW, unit.tube_load(), unit.rated_tube_flow, TUBE_FLOWS),
        (Recuperator::EXTRACT_AIR_FLOW, unit.shell_load(), unit.rated_shell_flow, SHELL_FLOWS),
    ] {
        if !best.contains(&load) {
            let [min, max] = [best.start(), best.end()].map(|load| load * rated);
            let (flow, crossed) = Text::apart(load * rated, (load * rated).clamp(min, max), "m3/s", 3);
            let [min, max] = if load < *best.start() {
                [crossed, Text::rounded(max, "m3/s", 3)]
            } else {
                [Text::rounded(min, "m3/s", 3), crossed]
            };
            out.warn(unit.at(column), text!("heat-recovery.off-rating", flow = flow, min = min, max = max));
        }
    }
    if result.module_count > USUAL_MODULES {
        let warning = text!("heat-recovery.many-modules", count = result.module_count, usual = USUAL_MODULES);
        out.warn(unit.at(Recuperator::MODULES_ABREAST), warning);
    }
    if result.condensate_flow > 0.0 {
        let flow = Text::beyond(SECONDS_PER_HOUR * result.condensate_flow, 0.0, "kg/h", 2);
        out.warn(unit.at(Recuperator::EXTRACT_HUMIDITY), text!("heat-recovery.condenses", flow = flow));
    } else if unit.condensation_factor.is_some_and(|factor| factor > 1.0) {
        out.warn(unit.at(Recuperator::CONDENSATION_FACTOR), text!("heat-recovery.stays-dry"));
    }
}

fn chart(unit: &Recuperator, exchanger: &Exchanger, result: &Recovery) -> Option<Chart> {
    let coldest = unit.outdoor_temp.min(result.frost_limit_temp.unwrap_or(0.0)) - 5.0;
    let warmest = (unit.extract_temp - 1.0).min(10.0).max(unit.outdoor_temp);
    let (mut supply, mut wall) = (Vec::new(), Vec::new());
    for outdoor_temp in evenly_spaced(coldest, warmest, 10) {
        let wet = exchanger.wet(outdoor_temp)?;
        supply.push([outdoor_temp, apply_factor(unit, outdoor_temp, result.dry_effectiveness, &wet).2]);
        wall.push([outdoor_temp, wet.coldest_wall]);
    }
    let design = [result.supply_temp, result.min_wall_temp].map(|temp| [unit.outdoor_temp, temp]);
    let chart = Chart::new(Recuperator::OUTDOOR_TEMP.axis(), Axis::new(text!("heat-recovery.temperature"), "degC"))
        .line(Recovery::SUPPLY_TEMP.label(), supply)
        .line(Recovery::MIN_WALL_TEMP.label(), wall)
        .points(text!("heat-recovery.design"), design);
    Some(match result.frost_limit_temp {
        Some(limit) => chart.limit(Direction::X, limit, Recovery::FROST_LIMIT_TEMP.label()),
        None => chart,
    })
}
