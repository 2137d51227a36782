//! Water that condenses inside a layered construction, by Glaser's method.

mod charts;
mod climate;
mod conditions;
mod profile;
mod results;
mod tables;
#[cfg(test)]
mod tests;
mod verdict;
mod wall;
mod year;

use std::collections::HashMap;

use heatsheet_building::{Climate, Construction, Layer, Materials, Requirements, idle};
use heatsheet_plugin::prelude::*;

use climate::Weather;
use conditions::Conditions;
use profile::{Nodes, Profile};
use results::{CheckResult, LayerResult, MonthResult, NodeResult};
use tables::{CheckRow, LayerVapour, MaterialVapour, MonthRow};
use wall::Fabric;
use year::Year;

/// From kg/s to g/day.
const GRAMS_A_DAY: f64 = 8.64e7;

pub struct Condensation;

impl Method for Condensation {
    fn spec() -> Spec {
        let spec = Climate::declare(Spec::new("condensation")).input::<Requirements>().input::<Construction>();
        Materials::declare(spec.input::<Layer>())
            .input::<LayerVapour>()
            .input::<MaterialVapour>()
            .trigger::<CheckRow>()
            .input::<MonthRow>()
            .result::<CheckResult>()
            .result::<LayerResult>()
            .result::<MonthResult>()
            .result::<NodeResult>()
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        let checks = input.rows::<CheckRow>()?;
        report_repeated_ids(&checks, out);
        let (climate, project) = (Climate::read(input)?, input.single::<Requirements>()?);
        climate.review(out);
        let mut fabric = Fabric::read(input)?;
        let is_any_outdoors = checks.iter().any(|check| fabric.faces_outdoors(check));
        let weather = Weather::read(input, &climate, is_any_outdoors, out)?;

        out.each(&checks, |check, out| {
            let faces_outdoors = fabric.faces_outdoors(check);
            let conditions = Conditions::new(check, faces_outdoors, &climate, &project, out);
            let (Some(wall), Some(conditions)) = (fabric.wall(check, out), conditions) else { return Ok(()) };
            let nodes = Nodes::new(check, wall, out)?;
            let year = match weather.as_ref().filter(|_| faces_outdoors) {
                Some(weather) => {
                    let months = conditions.months(weather, check, wall, out);
                    Some(Year::run(&nodes, &months).ok_or_else(|| check.no_convergence())?)
                }
                None => None,
            };
            let day = Profile::dry(&nodes, conditions.design_day());
            write(check, &day, year.as_ref(), out);
            for (layer, number) in wall.layers.iter().zip(1..) {
                out.row(&layer.result(check.id(), number));
            }
            charts::draw(check, wall, &day, year.as_ref(), out);
            Ok(())
        });
        let has_czech_limit =
            |check: &&Row<CheckRow>| fabric.faces_outdoors(check) && !check.is_typed(CheckRow::CONDENSATE_LIMIT);
        if let Some(check) = checks.iter().find(has_czech_limit).filter(|_| weather.is_some()) {
            out.remark(text!("condensation.default-limit"));
            if climate.is_abroad() {
                out.note(check.at(CheckRow::CONDENSATE_LIMIT), text!("condensation.czech-limit-abroad"));
            }
        }
        out.remark(text!("condensation.share-of-mass"));
        out.remark(text!("condensation.screening"));
        Ok(())
    }
}

/// The host compares typed ids; a blank one is its construction's.
fn report_repeated_ids(checks: &[Row<CheckRow>], out: &mut Output) {
    let mut first_rows = HashMap::new();
    for check in checks {
        let first = *first_rows.entry(check.id()).or_insert(check);
        if first.index() != check.index() {
            out.error(
                check.at(CheckRow::ID),
                text!("input.repeated-id", id = check.id(), first = first.at(CheckRow::ID)),
            );
        }
    }
}

fn write(check: &Row<CheckRow>, day: &Profile<'_>, year: Option<&Year>, out: &mut Output) {
    let (id, nodes) = (check.id(), &day.nodes.all);
    let mut rates = vec![0.0; nodes.len()];
    for (node, rate) in day.rates() {
        rates[node] = GRAMS_A_DAY * rate;
    }
    for (at, (node, vapour_pressure)) in nodes.iter().zip(day.vapour_pressures()).enumerate() {
        out.row(&NodeResult {
            id: id.clone(),
            node: at,
            layer: node.layer,
            depth: node.depth,
            sd: node.sd,
            temp: day.temps[at],
            saturation_pressure: day.saturation[at],
            vapour_pressure,
            design_rate: rates[at],
            peak_condensate: year.map(|year| year.node_peaks[at]),
        });
    }
    for month in year.iter().flat_map(|year| &year.months) {
        out.row(&month.result(id));
    }
    if year.is_none() {
        out.unused_defaults(check, &[CheckRow::INDOOR_CLIMATE, CheckRow::CONDENSATE_LIMIT]);
        let of_balance = [CheckRow::INDOOR_CLIMATE, CheckRow::SKY_COOLING];
        idle::warn(check, &of_balance, &text!("condensation.idle-without-balance"), out);
        if day.condenses() {
            out.warn(check.at(CheckRow::CONSTRUCTION), text!("condensation.no-balance", check = id));
        }
    }
    let wettest = day.rates().min_by(|a, b| b.1.total_cmp(&a.1));
    let extra_sd_needed = day.extra_sd_needed();
    out.row(&CheckResult {
        id: id.clone(),
        construction: check.construction.clone(),
        indoor_temp: day.air.indoor_temp,
        indoor_humidity: day.air.indoor_humidity(),
        outdoor_temp: day.air.outdoor_temp,
        total_sd: day.nodes.total_sd(),
        surface_temp: day.temps[0],
        surface_dry: verdict::of_surface(day),
        design_rate: rates.iter().sum(),
        design_depth: wettest.map(|(node, _)| nodes[node].depth),
        extra_sd_needed,
        start_month: year.and_then(Year::start_month),
        peak_condensate: year.map(|year| year.peak().0),
        condensate_limit: year.map(|_| check.condensate_limit),
        peak_month: year.and_then(|year| year.peak().1),
        remaining_condensate: year.map(Year::remaining),
        dries_out: year.map(|year| year.remaining() == 0.0),
        moisture_ok: match year {
            Some(year) => Some(verdict::of_year(check, year, extra_sd_needed)),
            None => (!day.condenses()).then(|| Check::that(true)),
        },
    });
}
