//! Prices a line by the area of the row that it changes, which a method gives in a column marked `priced_area`.

use std::collections::{HashMap, HashSet};

use heatsheet_plugin::manifest::TableSpec;
use heatsheet_plugin::rules::validate::ids_of;
use heatsheet_plugin::wire::{Diagnostic, Severity};
use heatsheet_plugin::{Text, text};
use indexmap::IndexSet;

use super::lines::Edit;
use super::rows::one_of;
use super::trial::Trial;
use crate::calculation::Calculation;
use crate::scenario_sheet::{AREA_PRICE, TABLE, at_line};

/// What one line costs on one part of the job.
pub(super) struct AreaCost {
    pub part: String,
    pub area: f64,
    pub price: f64,
}

impl AreaCost {
    pub fn cost(&self) -> f64 {
        self.area * self.price
    }
}

/// A result table that gives areas.
struct AreaTable<'a> {
    key: &'a str,
    id_column: &'a str,
    area_column: &'a str,
    /// The input tables whose rows it measures.
    of_tables: &'a [String],
}

impl<'a> AreaTable<'a> {
    fn of(table: &'a TableSpec) -> Option<Self> {
        let area_column = &table.columns.iter().find(|column| column.priced_area)?.key;
        let id_column = table.column(table.id_column()?)?;
        Some(Self { key: &table.key, id_column: &id_column.key, area_column, of_tables: &id_column.refers })
    }

    /// `None` if its method did not run.
    fn area(&self, id: &str, calculation: &Calculation<'_>) -> Option<f64> {
        let step =
            calculation.steps.iter().find(|step| step.spec().results.iter().any(|table| table.key == self.key))?;
        let Some(data) = step.reply.tables.get(self.key) else { return Some(0.0) };
        let row = data.column(self.id_column).position(|cell| cell.as_text() == Some(id));
        Some(row.and_then(|row| data.get(row, self.area_column).as_number()).unwrap_or(0.0))
    }
}

/// Which area a line's price is for.
enum Measure {
    /// The line changes these parts, or rows that belong to them: all their area.
    Whole(IndexSet<String>),
    /// The line changes or adds a row that uses this part: the area that the part gains.
    Gained(String),
}

impl Trial<'_> {
    /// The costs of the lines that have a price by area.
    pub fn area_costs(&self, found: &mut Vec<Diagnostic>) -> Vec<AreaCost> {
        let tables: Vec<AreaTable<'_>> = self.job.registry.schema.results().iter().filter_map(AreaTable::of).collect();
        let mut costs = Vec::new();
        let mut prices_of_gains: HashMap<String, f64> = HashMap::new();
        let mut priced_rows = HashSet::new();
        for edit in &self.scenario.edits {
            let Some(price) = edit.area_price else { continue };
            let mut say = |severity, text| found.push(at_line(severity, edit.change.line, AREA_PRICE, text));
            let Some((table, measure)) = tables.iter().find_map(|table| Some((table, self.measure(edit, table)?)))
            else {
                let measured = tables.iter().flat_map(|table| table.of_tables).map(|key| Text::table(key));
                say(Severity::Error, text!("scenario.has-no-area", tables = Text::list(measured)));
                continue;
            };
            if let Measure::Gained(part) = &measure
                && let Some(earlier) = prices_of_gains.insert(part.clone(), price)
            {
                // The first such line has paid for all that the part gains.
                if earlier != price {
                    say(Severity::Error, text!("scenario.two-prices", id = part));
                }
                continue;
            }
            if !priced_rows.insert((&edit.table.key, &edit.target, price.to_bits())) {
                say(Severity::Warning, text!("scenario.priced-twice"));
            }
            match self.areas(table, measure) {
                None => say(self.severity_of_missing_areas(), text!("scenario.areas-unknown")),
                Some(areas) if areas.is_empty() => say(Severity::Warning, text!("scenario.area-is-zero")),
                Some(areas) if areas.iter().any(|(_, area)| !(area * price).is_finite()) => {
                    say(Severity::Error, text!("method.not-finite", what = Text::column(TABLE, AREA_PRICE)));
                }
                Some(areas) => costs.extend(areas.into_iter().map(|(part, area)| AreaCost { part, area, price })),
            }
        }
        costs
    }

    /// With methods picked by hand, the job is sound though its scenarios cannot be priced.
    fn severity_of_missing_areas(&self) -> Severity {
        if self.job.methods.is_empty() { Severity::Error } else { Severity::Warning }
    }

    fn measure(&self, edit: &Edit<'_>, table: &AreaTable<'_>) -> Option<Measure> {
        let ids = ids_of(table.of_tables, &self.job.registry.schema, &self.changed.input.tables);
        let id_of = |name: String| Some(one_of(&ids, &name).ok()??.to_owned());
        let rows = self.changed.rows_of(edit);
        let owners = rows.iter().filter_map(|&row| self.changed.owner_among(table.of_tables, edit.table, row));
        let parts: IndexSet<String> = owners.filter_map(id_of).collect();
        if !parts.is_empty() {
            return Some(Measure::Whole(parts));
        }
        let mut columns = edit.table.columns.iter();
        let column = columns.find(|column| column.refers.iter().any(|key| table.of_tables.contains(key)))?;
        let data = self.changed.input.table(&edit.table.key);
        let mut used: IndexSet<String> =
            rows.iter().filter_map(|&row| id_of(data.get(row, &column.key).to_string())).collect();
        if used.len() == 1 { used.pop().map(Measure::Gained) } else { None }
    }

    /// The parts that have an area; `None` if no method gave any.
    fn areas(&self, table: &AreaTable<'_>, measure: Measure) -> Option<Vec<(String, f64)>> {
        let mut areas = Vec::new();
        match measure {
            Measure::Whole(parts) => {
                for part in parts {
                    areas.push((part.clone(), table.area(&part, self.calculation)?));
                }
            }
            Measure::Gained(part) => {
                let gained = table.area(&part, self.calculation)? - table.area(&part, self.base).unwrap_or(0.0);
                areas.push((part, gained));
            }
        }
        areas.retain(|(_, area)| *area > 0.0);
        Some(areas)
    }
}
