//! Typed cells that have no effect. The report leaves out the defaults of the same columns.

use heatsheet_plugin::Column;
use heatsheet_plugin::prelude::*;

use super::TOLERANCE;
use super::candidate::Candidate;
use super::choices::SourceKind;
use super::job::Job;
use super::pump::USUAL_BIVALENCE;
use super::study::Study;
use super::tables::{Settings, SourceRow};

const OF_HEAT_PUMPS: [Column<SourceRow>; 9] = [
    SourceRow::COUNT,
    SourceRow::BIVALENCE_TARGET,
    SourceRow::SWITCH_TEMP,
    SourceRow::FLOW_TEMP,
    SourceRow::SPREAD,
    SourceRow::EXPONENT,
    SourceRow::WEATHER_COMPENSATION,
    SourceRow::LOWEST_FLOW_TEMP,
    SourceRow::GROUND_TEMP,
];
const OF_THE_CURVE: [Column<SourceRow>; 3] = [SourceRow::SPREAD, SourceRow::EXPONENT, SourceRow::LOWEST_FLOW_TEMP];
const OF_BOILERS: [Column<SourceRow>; 3] = [SourceRow::EFFICIENCY, SourceRow::FUEL_PRICE, SourceRow::FUEL_CO2];

pub fn of_option(study: &Study<'_>, out: &mut Output) {
    let option = study.option;
    let Some(row) = &option.row else { return };
    match &option.model {
        Some(model) => of_heat_pump(option, row, model.is_generic, out),
        None => out.idle(row, &OF_HEAT_PUMPS, SourceRow::KIND, &text!("heat-source.idle-no-pump")),
    }
    if !option.has_boiler() {
        out.idle(row, &OF_BOILERS, SourceRow::BACKUP, &text!("heat-source.idle-no-boiler"));
    }
    if option.kind == SourceKind::Boiler {
        out.idle(row, &[SourceRow::BLOCKING_HOURS], SourceRow::KIND, &text!("heat-source.idle-never-blocked"));
    }
    if option.kind == SourceKind::Electric {
        out.idle(row, &[SourceRow::KEEP_PANELS], SourceRow::KIND, &text!("heat-source.idle-all-electric"));
    } else if !study.duty.building.is_partly_panels() {
        unused(row, SourceRow::KEEP_PANELS, &text!("heat-source.idle-no-panels"), out);
    }
    if study.year.annual_cost.is_none() && option.fixed_cost > 0.0 {
        unused(row, SourceRow::FIXED_COST, &text!("heat-source.idle-no-cost"), out);
    }
    if study.size.backup.is_none() && study.year.backup_heat <= TOLERANCE {
        out.unused_defaults(row, &[SourceRow::BACKUP]);
    }
}

fn of_heat_pump(option: &Candidate, row: &Row<SourceRow>, is_generic: bool, out: &mut Output) {
    let target = [SourceRow::BIVALENCE_TARGET];
    if is_generic {
        out.idle(row, &[SourceRow::COUNT], SourceRow::MODEL, &text!("heat-source.idle-generic"));
    }
    // A target counts if it moves the size from what a blank cell would give.
    let highest_target = option.bivalence_target.unwrap_or(USUAL_BIVALENCE).max(USUAL_BIVALENCE);
    if !is_generic {
        out.idle(row, &target, SourceRow::MODEL, &text!("heat-source.idle-datasheet"));
    } else if option.rated_capacity.is_some() {
        out.overridden(row, &target, SourceRow::RATED_CAPACITY);
    } else if option.switch_temp.is_some_and(|switch| switch > highest_target) {
        out.overridden(row, &target, SourceRow::SWITCH_TEMP);
    }
    if option.kind == SourceKind::AirHeatPump {
        out.idle(row, &[SourceRow::GROUND_TEMP], SourceRow::KIND, &text!("heat-source.idle-air"));
    }
    if !option.weather_compensation {
        out.idle(row, &OF_THE_CURVE, SourceRow::WEATHER_COMPENSATION, &text!("heat-source.idle-fixed-flow"));
    }
}

/// Whether an option takes a cell of the settings.
type TakesIt = fn(&Candidate) -> bool;

pub fn of_settings(job: &Job, studies: &[Study<'_>], out: &mut Output) {
    let users: [(Column<Settings>, TakesIt); 5] = [
        (Settings::ELECTRICITY_PRICE, |option| option.electricity_price.is_none()),
        (Settings::ELECTRICITY_CO2, |option| option.electricity_co2.is_none()),
        (Settings::FUEL_PRICE, |option| option.fuel_price.is_none() && option.has_boiler()),
        (Settings::FUEL_CO2, |option| option.fuel_co2.is_none() && option.has_boiler()),
        (Settings::BLOCKING_HOURS, |option| option.blocking_hours.is_none() && option.kind != SourceKind::Boiler),
    ];
    for (column, takes_it) in users {
        if !job.options.iter().any(takes_it) {
            unused(&job.settings, column, &text!("heat-source.idle-setting"), out);
        }
    }
    if studies.iter().all(|study| study.year.total_cost.is_none()) {
        unused(&job.settings, Settings::YEARS, &text!("heat-source.idle-no-total"), out);
    }
}

/// As `Output::idle`, where no one cell of the same row is the cause.
fn unused<T: Table>(row: &Row<T>, column: Column<T>, warning: &Text, out: &mut Output) {
    out.unused_defaults(row, &[column]);
    heatsheet_building::idle::warn(row, &[column], warning, out);
}
