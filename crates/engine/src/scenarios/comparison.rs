//! The table and the charts that compare scenarios.

use std::sync::Arc;

use heatsheet_plugin::catalog::Localized;
use heatsheet_plugin::figure::{Axis, Chart, Figure};
use heatsheet_plugin::manifest::{ColumnSpec, Kind};
use heatsheet_plugin::{Headline, TableData, Text, Value, text};

use crate::run::Calculation;
use crate::{Input, Job, Method, ResultTable, Scope, Section};

/// What is kept of one scenario's calculation.
pub(super) struct Variant {
    name: String,
    cost: Option<f64>,
    /// With the id of the method that gave each.
    headlines: Vec<(String, Headline)>,
    /// Unknown if a method failed.
    failed_checks: Option<usize>,
}

impl Variant {
    pub fn new(name: &str, cost: Option<f64>, calculation: &Calculation<'_>) -> Self {
        let mut failed_checks = 0;
        for step in &calculation.steps {
            for (spec, data) in
                step.method.spec.results.iter().filter_map(|spec| Some((spec, step.reply.tables.get(&spec.key)?)))
            {
                let checks = spec.columns.iter().filter(|column| column.kind == Kind::Check);
                failed_checks += checks
                    .flat_map(|column| data.column(&column.key))
                    .filter(|cell| cell.as_bool() == Some(false))
                    .count();
            }
        }
        let headline = |(method, headline): (&Method, &Headline)| (method.spec.id.clone(), headline.clone());
        Self {
            name: name.to_owned(),
            cost,
            headlines: calculation.headlines().map(headline).collect(),
            failed_checks: super::is_complete(calculation).then_some(failed_checks),
        }
    }

    fn value(&self, method: &str, key: &str) -> Option<f64> {
        self.headlines
            .iter()
            .find(|(id, headline)| id == method && headline.key == key)
            .map(|(_, headline)| headline.value)
    }
}

/// One headline across all variants.
struct Compared<'a> {
    headline: &'a Headline,
    column: ColumnSpec,
    values: Vec<Option<f64>>,
}

/// The base is the first variant.
pub(super) fn section(job: &Job<'_>, input: &Input, variants: &[Variant]) -> Section {
    let mut spec = job.registry.scenarios.results[0].clone();
    let compared = compare_headlines(job, input, variants, &spec.columns);
    let costs: Vec<&Compared<'_>> = compared.iter().filter(|compared| compared.headline.yearly_cost).collect();
    let yearly_cost =
        |at: usize| costs.iter().map(|cost| cost.values[at]).sum::<Option<f64>>().filter(|_| !costs.is_empty());

    let cell = |value: Option<f64>| value.filter(|value| value.is_finite()).map_or(Value::Blank, Value::Number);
    let row = |(at, variant): (usize, &Variant)| {
        let saving = yearly_cost(0).zip(yearly_cost(at)).map(|(base, own)| base - own).filter(|_| at > 0);
        let payback =
            variant.cost.zip(saving).filter(|&(_, saving)| saving > 0.0).map(|(cost, saving)| cost.max(0.0) / saving);
        let headlines = compared.iter().map(|compared| compared.values[at]);
        let numbers = headlines.chain([variant.failed_checks.map(|count| count as f64), variant.cost, saving, payback]);
        std::iter::once(variant.name.as_str().into()).chain(numbers.map(cell)).collect()
    };
    spec.columns.splice(1..1, compared.iter().map(|compared| compared.column.clone()));
    let data = TableData {
        columns: spec.columns.iter().map(|column| column.key.clone()).collect(),
        rows: variants.iter().enumerate().map(row).collect(),
        ..TableData::default()
    };

    let names: Vec<String> = data.rows.iter().map(|cells| job.translator.cell(&spec.columns[0], &cells[0])).collect();
    // The first headline is the job's main figure.
    let charted = compared.iter().enumerate().filter(|(at, compared)| *at == 0 || compared.headline.yearly_cost);
    let remark = if costs.is_empty() { text!("scenario.no-yearly-cost") } else { text!("scenario.simple-payback") };
    Section {
        method: Arc::clone(&job.registry.scenarios),
        plugin: "heatsheet".to_owned(),
        plugin_version: env!("CARGO_PKG_VERSION").to_owned(),
        figures: charted.map(|(_, compared)| chart(job, compared, &names)).collect(),
        remarks: vec![job.translator.say(&remark)],
        tables: vec![ResultTable { spec, data }],
        ..Section::default()
    }
}

fn compare_headlines<'a>(
    job: &Job<'_>,
    input: &Input,
    variants: &'a [Variant],
    fixed: &[ColumnSpec],
) -> Vec<Compared<'a>> {
    let mut compared: Vec<(&str, Compared<'_>)> = Vec::new();
    for (method, headline) in variants.iter().flat_map(|variant| &variant.headlines) {
        if compared.iter().any(|(known, other)| known == method && other.headline.key == headline.key) {
            continue;
        }
        let plugin = job.registry.method(method).map(|method| &method.plugin.manifest);
        let is_taken = fixed
            .iter()
            .chain(compared.iter().map(|(_, other)| &other.column))
            .any(|column| column.key == headline.key);
        let mut column = ColumnSpec::default();
        column.key = if is_taken { format!("{method}_{}", headline.key) } else { headline.key.clone() };
        column.label =
            Localized::english(&job.translator.say_in(&headline.label, Scope { plugin, ..job.scope(input) }));
        (column.unit, column.decimals) = (headline.unit.clone(), headline.decimals);
        let values = variants.iter().map(|variant| variant.value(method, &headline.key)).collect();
        compared.push((method, Compared { headline, column, values }));
    }
    compared.into_iter().map(|(_, compared)| compared).collect()
}

fn chart(job: &Job<'_>, compared: &Compared<'_>, names: &[String]) -> Figure {
    let label = Text::from(compared.column.label_in(job.translator.language()));
    let title = job.translator.say(&text!("scenario.chart", headline = label.clone()));
    let chart =
        Chart::by_category(names, Axis::new(label.clone(), &compared.column.unit)).bars(label, compared.values.clone());
    Figure::new(&compared.column.key, title.into(), chart)
}
