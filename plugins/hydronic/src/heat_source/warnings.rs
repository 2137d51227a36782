//! What is doubtful in one option.

use heatsheet_plugin::Column;
use heatsheet_plugin::prelude::*;

use super::TOLERANCE;
use super::choices::BackupKind;
use super::data_tables::PointRow;
use super::emitters::{Emitters, Origin};
use super::pump::{Pump, SMALLEST_RATING};
use super::study::Study;
use super::tables::SourceRow;

/// Of the year's heat. More from an electric backup shows on the bill.
const MOST_BACKUP_SHARE: f64 = 0.05;
/// A larger heat pump starts and stops for much of the year.
const MOST_COVER: f64 = 1.5;
/// The rooms get no heat while the cylinder is charged, h.
const LONGEST_REHEAT: f64 = 4.0;
/// How far a data sheet is trusted beyond its points, K.
const REACH: f64 = 3.0;

pub fn of_option(study: &Study<'_>, emitters: &Emitters, out: &mut Output) {
    large_backup(study, out);
    let Some(pump) = study.plant.pump() else { return };
    stops(study, pump, emitters, out);
    oversized(study, out);
    hot_water(study, out);
    if !pump.model.is_generic {
        beyond_datasheet(study, pump, out);
    }
    if let Some(typed) = study.option.flow_temp
        && emitters.origin != Origin::Assumed
        && typed < emitters.flow_temp - TOLERANCE
    {
        let warning = match emitters.origin {
            Origin::Floors => text!("heat-source.cooler-than-floors"),
            _ => text!("heat-source.cooler-than-radiators"),
        };
        let (typed, needed) = Text::apart(typed, emitters.flow_temp, "degC", 0);
        warn(study, SourceRow::FLOW_TEMP, warning.with("typed", typed).with("needed", needed), out);
    }
}

/// Names the option, since one that is assumed has no cell.
fn warn(study: &Study<'_>, column: Column<SourceRow>, warning: Text, out: &mut Output) {
    out.warn(study.option.at(column), warning.with("option", study.option.title()));
}

fn large_backup(study: &Study<'_>, out: &mut Output) {
    let (backup, heat) = (study.year.backup_heat, study.year.space_heat + study.year.water_heat);
    if study.option.backup == BackupKind::Electric && backup > MOST_BACKUP_SHARE * heat + TOLERANCE {
        let share = Text::beyond(100.0 * backup / heat, 100.0 * MOST_BACKUP_SHARE, "%", 0);
        warn(study, SourceRow::BACKUP, text!("heat-source.large-backup", share = share), out);
    }
}

fn stops(study: &Study<'_>, pump: &Pump<'_>, emitters: &Emitters, out: &mut Output) {
    let (outdoor, flow) = (study.size.outdoor_temp, pump.curve.design_flow);
    if pump.is_switched_off(outdoor) {
        return;
    }
    if pump.is_too_cold(outdoor) {
        let (temp, limit) = Text::apart(pump.source_temp(outdoor), pump.model.min_source_temp, "degC", 0);
        warn(study, SourceRow::MODEL, text!("heat-source.too-cold", temp = temp, limit = limit), out);
    }
    if pump.is_too_hot(flow) {
        let (temp, limit) = Text::apart(flow, pump.model.max_flow_temp, "degC", 0);
        let cell = study.option.at(SourceRow::FLOW_TEMP).or_else(|| emitters.place());
        out.warn(cell, text!("heat-source.too-hot", option = study.option.title(), temp = temp, limit = limit));
    }
}

fn oversized(study: &Study<'_>, out: &mut Output) {
    let size = &study.size;
    if size.cover <= MOST_COVER + TOLERANCE {
        return;
    }
    let (column, warning) = if size.chosen {
        (
            SourceRow::RATED_CAPACITY,
            text!("heat-source.smallest-too-large", least = Text::quantity(SMALLEST_RATING, "W")),
        )
    } else if size.generic == Some(true) {
        (SourceRow::RATED_CAPACITY, text!("heat-source.oversized"))
    } else {
        (SourceRow::MODEL, text!("heat-source.oversized"))
    };
    warn(study, column, warning.with("cover", Text::beyond(size.cover, MOST_COVER, "", 1)), out);
}

fn hot_water(study: &Study<'_>, out: &mut Output) {
    if let Some(water) = study.duty.water.filter(|water| !water.has_cylinder()) {
        warn(study, SourceRow::HOT_WATER, text!("heat-source.no-cylinder", water = &water.id), out);
    }
    if let Some(time) = study.size.reheat_time.filter(|&time| time > LONGEST_REHEAT + TOLERANCE) {
        let (time, limit) = Text::apart(time, LONGEST_REHEAT, "h", 1);
        warn(study, SourceRow::HOT_WATER, text!("heat-source.slow-reheat", time = time, limit = limit), out);
    }
}

fn beyond_datasheet(study: &Study<'_>, pump: &Pump<'_>, out: &mut Output) {
    let (model, source, flow) = (pump.model, pump.source_temp(study.size.outdoor_temp), pump.curve.design_flow);
    let ends = [
        (model.coldest_point - source, model.coldest_point, source, text!("heat-source.no-cold-point")),
        (flow - model.hottest_point, model.hottest_point, flow, text!("heat-source.no-hot-point")),
    ];
    for (beyond, point, needed, warning) in ends {
        if beyond > REACH + TOLERANCE {
            let warning =
                warning.with("point", Text::quantity(point, "degC")).with("sheet", Text::table(PointRow::KEY));
            warn(study, SourceRow::MODEL, warning.with("needed", Text::quantity(needed, "degC")), out);
        }
    }
}
