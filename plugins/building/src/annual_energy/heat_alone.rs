//! In a job that compares heat sources this method gives heat alone, so that the job has one yearly cost.

use heatsheet_building::SourceJob;
use heatsheet_plugin::Column;
use heatsheet_plugin::prelude::*;

use super::results::VariantYear;
use super::tables::SystemRow;

/// The cells that lead from heat to bought energy, money and CO₂.
const OF_THE_SOURCE: [Column<SystemRow>; 6] = [
    SystemRow::SOURCE_EFFICIENCY,
    SystemRow::DISTRIBUTION_EFFICIENCY,
    SystemRow::CONTROL_EFFICIENCY,
    SystemRow::ENERGY_PRICE,
    SystemRow::FIXED_COST,
    SystemRow::CO2_FACTOR,
];

/// One warning for all rows, at the first such cell that is typed.
pub fn warn_of_source_cells(rows: &[Row<SystemRow>], out: &mut Output) {
    let mut first_cell = None;
    for row in rows {
        out.unused_defaults(row, &OF_THE_SOURCE);
        let typed = OF_THE_SOURCE.into_iter().find(|&column| row.is_typed(column));
        first_cell = first_cell.or(typed.map(|column| row.at(column)));
    }
    let Some(cell) = first_cell else { return };
    let typed = OF_THE_SOURCE.into_iter().filter(|&column| rows.iter().any(|row| row.is_typed(column)));
    let warning = text!(
        "annual-energy.belongs-to-sources",
        columns = Text::list(typed.map(Column::label)),
        sources = Text::table(SourceJob::SOURCES),
        settings = Text::table(SourceJob::SETTINGS)
    );
    out.warn(cell, warning);
}

pub fn headline(first: &VariantYear) -> Headline {
    let demand = Headline::new("heat_demand", text!("annual-energy.demand"), first.heat_demand, "kWh");
    // The chapter has this card in every job.
    demand.decimals(0).estimate().summary_only()
}
