//! The table and the charts that compare scenarios.

use std::collections::HashSet;
use std::sync::Arc;

use heatsheet_plugin::catalog::Localized;
use heatsheet_plugin::figure::{Axis, Chart, Figure};
use heatsheet_plugin::manifest::{ColumnSpec, TableSpec};
use heatsheet_plugin::{Headline, TableData, Text, Value, text};
use indexmap::IndexMap;

use super::lines::{Edit, Scenario, Target};
use super::variant::{Variant, are_alike, label};
use crate::input::Input;
use crate::job::Job;
use crate::outcome::{Comparison, ResultTable, Section, ShownChange};
use crate::scenario_sheet::{COST, FAILED_CHECKS, NAME, PAYBACK, SAVING, TABLE, VALUE};

/// One headline across all variants.
struct Compared {
    column: ColumnSpec,
    is_yearly_cost: bool,
    /// One for each variant.
    values: Vec<Option<f64>>,
}

/// The base is the first variant.
pub(super) fn compare(
    job: &Job<'_>,
    input: &Input,
    scenarios: &[Scenario<'_>],
    variants: &[Variant],
) -> (Section, Comparison) {
    let mut spec = job.registry.scenarios.results[0].clone();
    let compared = compare_headlines(job, variants, &spec);
    // The headlines stand right after the scenario's name.
    spec.columns.splice(1..1, compared.iter().map(|compared| compared.column.clone()));
    let data = rows(&spec, variants, &compared);

    let names: Vec<String> = data.column(NAME).map(|name| job.translator.cell(&spec.columns[0], name)).collect();
    // The first headline is the job's main figure.
    let charted = compared.iter().enumerate().filter(|(at, compared)| *at == 0 || compared.is_yearly_cost);
    let main_figure = compared.first().map_or(FAILED_CHECKS, |first| &first.column.key);
    let remark = if compared.iter().any(|compared| compared.is_yearly_cost) {
        text!("scenario.simple-payback")
    } else {
        text!("scenario.no-yearly-cost")
    };
    let table = ResultTable { spec, data };
    let section = Section {
        method: Arc::clone(&job.registry.scenarios),
        plugin: "heatsheet".to_owned(),
        plugin_version: env!("CARGO_PKG_VERSION").to_owned(),
        is_stock: true,
        figures: charted.map(|(_, compared)| chart(job, compared, &names)).collect(),
        remarks: vec![job.translator.say(&remark)],
        tables: [table.clone()].into_iter().chain(area_costs(job, variants)).collect(),
        ..Section::default()
    };
    let brief = [NAME, main_figure, SAVING, PAYBACK].map(str::to_owned).to_vec();
    let edits = scenarios.iter().flat_map(|scenario| &scenario.edits);
    let mut changes: Vec<ShownChange> = edits.filter_map(|edit| shown(job, input, edit)).collect();
    changes.sort_by_key(|change| change.line);
    (section, Comparison { table, brief, changes })
}

fn rows(spec: &TableSpec, variants: &[Variant], compared: &[Compared]) -> TableData {
    let columns = spec.columns.iter().map(|column| column.key.clone()).collect();
    let mut data = TableData { columns, ..TableData::default() };
    for (row, variant) in variants.iter().enumerate() {
        let saving = match (yearly_cost(compared, 0), yearly_cost(compared, row)) {
            (Some(of_base), Some(own)) if row > 0 => Some(if are_alike(of_base, own) { 0.0 } else { of_base - own }),
            _ => None,
        };
        let payback = match (variant.cost, saving) {
            (Some(cost), Some(saving)) if saving > 0.0 => Some(cost.max(0.0) / saving),
            _ => None,
        };
        let failed_checks = variant.failed_checks.map(|count| count as f64);
        let own = [(FAILED_CHECKS, failed_checks), (COST, variant.cost), (SAVING, saving), (PAYBACK, payback)];
        let headlines = compared.iter().map(|compared| (compared.column.key.as_str(), compared.values[row]));
        data.set(row, NAME, variant.name.as_str().into());
        for (column, number) in headlines.chain(own) {
            data.set(row, column, number.filter(|number| number.is_finite()).map_or(Value::Blank, Value::Number));
        }
    }
    data
}

/// `None` if no line is priced by area.
fn area_costs(job: &Job<'_>, variants: &[Variant]) -> Option<ResultTable> {
    let spec = job.registry.scenarios.results[1].clone();
    let columns = spec.columns.iter().map(|column| column.key.clone()).collect();
    let mut rows = Vec::new();
    for variant in variants {
        for item in &variant.area_costs {
            let (name, part) = (variant.name.as_str(), item.part.as_str());
            rows.push(vec![name.into(), part.into(), item.area.into(), item.price.into(), item.cost().into()]);
        }
    }
    (!rows.is_empty()).then(|| ResultTable { spec, data: TableData { columns, rows, ..TableData::default() } })
}

/// The sum of a variant's yearly costs; `None` if there are none, or it lacks one.
fn yearly_cost(compared: &[Compared], variant: usize) -> Option<f64> {
    let costs: Vec<_> = compared.iter().filter(|compared| compared.is_yearly_cost).collect();
    if costs.is_empty() { None } else { costs.iter().map(|cost| cost.values[variant]).sum() }
}

/// Every headline that any variant has, in the order of first mention.
fn compare_headlines(job: &Job<'_>, variants: &[Variant], fixed: &TableSpec) -> Vec<Compared> {
    let mut headlines: IndexMap<(&str, &str), &Headline> = IndexMap::new();
    for (method, headline) in variants.iter().flat_map(|variant| &variant.headlines) {
        headlines.entry((method, &headline.key)).or_insert(headline);
    }
    let is_new = |id: &str| job.registry.method(id).is_some_and(|method| method.spec.yields);
    let mut taken: HashSet<String> = fixed.columns.iter().map(|column| column.key.clone()).collect();
    let mut compared = Vec::new();
    for (&(method, key), headline) in &headlines {
        let yields = is_new(method) && headlines.keys().any(|&(other, same)| same == key && !is_new(other));
        let mut column = ColumnSpec::default();
        column.key = if yields || taken.contains(key) { format!("{method}_{key}") } else { key.to_owned() };
        taken.insert(column.key.clone());
        column.label = Localized::english(&label(job, method, headline));
        (column.unit, column.decimals) = (headline.unit.clone(), headline.decimals);
        let values = variants.iter().map(|variant| variant.value(method, key)).collect();
        // A cost that only stands in for the base's is shown, but neither charted nor set against the others.
        let mut comparable = variants.iter().filter(|variant| !variant.replaces_yearly_cost_of(&variants[0]));
        let is_yearly_cost = headline.yearly_cost && comparable.any(|variant| variant.value(method, key).is_some());
        compared.push(Compared { column, is_yearly_cost, values });
    }
    compared
}

fn chart(job: &Job<'_>, compared: &Compared, names: &[String]) -> Figure {
    let label = Text::from(compared.column.label_in(job.translator.language()));
    let title = job.translator.say(&text!("scenario.chart", headline = label.clone()));
    let chart =
        Chart::by_category(names, Axis::new(label.clone(), &compared.column.unit)).bars(label, compared.values.clone());
    Figure::new(&compared.column.key, title.into(), chart)
}

fn shown(job: &Job<'_>, input: &Input, edit: &Edit<'_>) -> Option<ShownChange> {
    let (translator, table, change) = (job.translator, edit.table, edit.change);
    let column = table.column(&change.column)?;
    let typed = input.table(TABLE).get(change.line, VALUE);
    let has_unit = typed.as_text().is_some_and(|text| !text.ends_with(|c: char| c.is_ascii_digit()));
    let value = match &change.value {
        Value::Number(number) if !has_unit => translator.quantity(*number, &column.unit, None),
        Value::Bool(_) => translator.cell(column, &change.value),
        _ => typed.to_string(),
    };
    let (table, column) = (table.label_in(translator.language()), column.label_in(translator.language()));
    let table = match edit.target {
        Target::Rows(_) => table.to_owned(),
        Target::New(_) => translator.say(&text!("scenario.table-with-new-row", table = table)),
    };
    Some(ShownChange { line: change.line, table, column: column.to_owned(), value })
}
