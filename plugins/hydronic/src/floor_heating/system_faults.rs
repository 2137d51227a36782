//! What is wrong with a row of `floor_systems`, and which of its cells have no effect.

use heatsheet_plugin::Column;
use heatsheet_plugin::prelude::*;

use super::TOLERANCE;
use super::choices::SystemKind;
use super::system_tables::{OutputRow, SystemRow};

/// mm.
const LEAST_BORE: f64 = 4.0;
/// The factors for pipes in screed hold from this cover on, mm.
const LEAST_SCREED_COVER: f64 = 10.0;

const FOR_SCREED: [Column<SystemRow>; 4] =
    [SystemRow::PIPE_CONDUCTIVITY, SystemRow::MIN_SPACING, SystemRow::MAX_SPACING, SystemRow::SPACING_STEP];
const FOR_WATER: [Column<SystemRow>; 6] = [
    SystemRow::PIPE_DIAMETER,
    SystemRow::PIPE_WALL,
    SystemRow::MAX_LOOP_LENGTH,
    SystemRow::MAX_LOOP_LOSS,
    SystemRow::MIN_LOOP_FLOW,
    SystemRow::LOOP_KV,
];

pub fn check(row: &Row<SystemRow>, outputs: &[Row<OutputRow>], is_used: bool, out: &mut Output) {
    warn_of_idle_cells(row, outputs, out);
    if is_used && row.kind == SystemKind::Table && outputs.is_empty() {
        out.error(row.at(SystemRow::KIND), text!("floor-heating.no-outputs", system = &row.id));
    }
    for problem in [narrow_bore(row), thin_screed(row), reversed_spacings(row)].into_iter().flatten() {
        out.report(problem);
    }
}

fn narrow_bore(row: &Row<SystemRow>) -> Option<Problem> {
    if row.kind == SystemKind::Electric || row.bore() >= LEAST_BORE - TOLERANCE {
        return None;
    }
    let (bore, least) = (Text::quantity(row.bore(), "mm"), Text::quantity(LEAST_BORE, "mm"));
    Some(row.error(SystemRow::PIPE_WALL, text!("floor-heating.narrow-bore", bore = bore, least = least)))
}

fn thin_screed(row: &Row<SystemRow>) -> Option<Problem> {
    if row.kind != SystemKind::Screed || row.screed_cover? >= LEAST_SCREED_COVER - TOLERANCE {
        return None;
    }
    let least = Text::quantity(LEAST_SCREED_COVER, "mm");
    Some(row.error(SystemRow::SCREED_COVER, text!("floor-heating.thin-screed", least = least)))
}

fn reversed_spacings(row: &Row<SystemRow>) -> Option<Problem> {
    if row.kind != SystemKind::Screed || row.max_spacing >= row.min_spacing - TOLERANCE {
        return None;
    }
    let column = if row.is_typed(SystemRow::MAX_SPACING) { SystemRow::MAX_SPACING } else { SystemRow::MIN_SPACING };
    let (widest, closest) = (Text::quantity(row.max_spacing, "mm"), Text::quantity(row.min_spacing, "mm"));
    Some(row.error(column, text!("floor-heating.reversed-spacings", widest = widest, closest = closest)))
}

fn warn_of_idle_cells(row: &Row<SystemRow>, outputs: &[Row<OutputRow>], out: &mut Output) {
    let idle = match row.kind {
        SystemKind::Screed => vec![SystemRow::POWER_DENSITY],
        SystemKind::Table => [&FOR_SCREED[..], &[SystemRow::POWER_DENSITY]].concat(),
        SystemKind::Electric => [&FOR_SCREED[..], &FOR_WATER].concat(),
    };
    out.idle(row, &idle, SystemRow::KIND, &text!("floor-heating.not-for-kind", kind = row.kind));
    if let Some(first) = outputs.first().filter(|_| row.kind != SystemKind::Table) {
        let warning = text!("floor-heating.idle-outputs", system = &row.id, cell = row.at(SystemRow::KIND));
        out.warn(first.at(OutputRow::SYSTEM), warning);
    }
}
