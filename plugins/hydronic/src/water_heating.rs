//! The heat for hot water, the cylinder, and the power to add to the heat source.

mod advice;
mod balance;
mod bill;
mod cylinder;
#[cfg(test)]
mod properties;
pub mod results;
mod tables;
#[cfg(test)]
mod tests;
mod uses;

use heatsheet_building::SourceJob;
use heatsheet_plugin::Column;
use heatsheet_plugin::bill::BillItem;
use heatsheet_plugin::prelude::*;

use results::SystemResult;
use tables::System;

/// So that rounding never fails a size or a power that is just enough.
const TIE: f64 = 1e-6;
/// Kills legionella within minutes, degC.
const DISINFECTION_TEMP: f64 = 60.0;
const W_PER_KW: f64 = 1000.0;
/// In a summary, right after the output of the heat source.
const CYLINDER_PLACE: u8 = 60;

type Part = (Column<SystemResult>, fn(&SystemResult) -> f64);

const PARTS_OF_THE_YEAR: [Part; 3] = [
    (SystemResult::USEFUL_HEAT, |result| result.useful_heat),
    (SystemResult::STANDING_HEAT, |result| result.standing_heat),
    (SystemResult::PIPE_HEAT, |result| result.pipe_heat),
];

pub struct WaterHeating;

impl Method for WaterHeating {
    fn spec() -> Spec {
        let spec = Spec::new("water-heating").yields().trigger::<System>().input::<bill::SourceView>();
        SourceJob::declare(spec).result::<SystemResult>().result::<BillItem>()
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        let systems = input.rows::<System>()?;
        let results = out.each(&systems, |system, out| {
            advice::check(system, out)?;
            let result = balance::of(system, out);
            advice::review(system, &result, out);
            out.row(&result);
            Ok(result)
        });
        out.stop_on_errors()?;
        let (Some(system), Some(first)) = (systems.first(), results.first()) else {
            // `heat-source` reads the table in a job with no hot water too.
            out.rows(&results);
            return Ok(());
        };
        headlines(first, out);
        bill::write(first, input, out)?;
        out.figure(chart(&systems, &results));
        if systems.len() > 1 {
            out.remark(text!("water-heating.first-system", system = system.title()));
        }
        out.remark(text!("water-heating.estimate"));
        if !SourceJob::holds(input)? {
            out.remark(text!("water-heating.not-in-the-cost"));
        }
        Ok(())
    }
}

fn headlines(first: &SystemResult, out: &mut Output) {
    if first.cylinder_volume > 0.0 {
        let volume = Headline::new("cylinder_volume", text!("water-heating.cylinder"), first.cylinder_volume, "l");
        out.headline(volume.decimals(0).in_place(CYLINDER_PLACE));
    }
    let heat = Headline::new("annual_heat", text!("water-heating.annual-heat"), first.annual_heat, "kWh");
    out.headline(heat.decimals(0).estimate());
}

fn chart(systems: &[Row<System>], results: &[SystemResult]) -> Figure {
    let mut chart = Chart::by_category(systems.iter().map(|system| system.title()), SystemResult::ANNUAL_HEAT.axis());
    for (colour, (column, heat)) in PARTS_OF_THE_YEAR.into_iter().enumerate() {
        if results.iter().any(|result| heat(result) > 0.0) {
            chart = chart.bars(column.label(), results.iter().map(heat)).in_colour(colour);
        }
    }
    Figure::new("heat", text!("water-heating.chart"), chart.stacked())
}
