//! Each method's part of the data.

use std::collections::HashSet;

use heatsheet_engine::{CheckResult, Outcome, Section, Translator};
use heatsheet_plugin::Headline;
use heatsheet_plugin::catalog::Entry;
use heatsheet_plugin::manifest::TableSpec;
use typst::foundations::{Dict, dict};

use super::groups::grouped;
use crate::estimate;
use crate::line_breaks::shown;
use crate::store::printed_figures;

/// A brief report names so many kinds of failure in a section.
const BRIEF_FAILURES: usize = 20;
/// A failure lists so many of its rows, which is as many as get read in a sentence.
const LISTED_ROWS: usize = 20;

pub(super) fn describe(outcome: &Outcome, brief: bool, translator: &Translator) -> Vec<Dict> {
    let mut declared = HashSet::new();
    outcome.sections.iter().map(|item| section(item, outcome, &mut declared, brief, translator)).collect()
}

/// The input columns that the methods so far declare, each with its table's key.
type Declared = HashSet<(String, String)>;

fn section(
    section: &Section,
    outcome: &Outcome,
    declared: &mut Declared,
    brief: bool,
    translator: &Translator,
) -> Dict {
    let method = &section.method;
    let checks = || outcome.checks.iter().filter(|check| check.method == method.id);
    let failed = grouped(checks().filter(|check| !check.passed), |check| (&check.label, &check.cure));
    let failed_shown = if brief { BRIEF_FAILURES } else { usize::MAX };
    dict! {
        "id" => &*method.id,
        "title" => Some(translator.pick(&method.title)).filter(|title| !title.is_empty()).unwrap_or(&method.id),
        "summary" => shown(translator.pick(&method.summary)),
        "source" => shown(translator.pick(&method.source)),
        "validity" => shown(translator.pick(&method.validity)),
        "departures" => shown(translator.pick(&method.departures)),
        "verification" => shown(translator.pick(&method.verification)),
        "equations" => method.equations.iter().map(|entry| equation(entry, translator)).collect::<Vec<_>>(),
        "plugin" => format!("{} {}", section.plugin, section.plugin_version),
        "stock" => section.is_stock,
        "gap" => section.gap.as_ref().map(|gap| shown(&translator.without_folders().word(gap).text)),
        "inputs" => method.inputs.iter().filter_map(|table| own_columns(table, outcome, declared)).collect::<Vec<_>>(),
        "results" => section.tables.iter().map(|table| &*table.spec.key).collect::<Vec<_>>(),
        "headlines" => section.headlines.iter().map(|item| headline(item, translator)).collect::<Vec<_>>(),
        "remarks" => section.remarks.iter().map(|remark| shown(remark)).collect::<Vec<_>>(),
        "check-count" => checks().count(),
        "failed-count" => failed.iter().map(Vec::len).sum::<usize>(),
        "failures" => failed.iter().take(failed_shown).map(|alike| failure(alike, translator)).collect::<Vec<_>>(),
        "figures-left-out" => section.figures.len() - printed_figures(section, brief).count(),
    }
}

fn equation(entry: &Entry, translator: &Translator) -> Dict {
    dict! { "formula" => translator.pick(&entry.text), "meaning" => translator.pick(&entry.detail) }
}

/// The columns of an input table that no earlier method has declared.
fn own_columns(table: &TableSpec, outcome: &Outcome, declared: &mut Declared) -> Option<Dict> {
    let merged = &outcome.input(&table.key)?.spec;
    let own =
        table.columns.iter().filter(|column| !column.view && !column.cover && merged.column(&column.key).is_some());
    let keys: Vec<&str> =
        own.map(|column| &*column.key).filter(|&key| declared.insert((table.key.clone(), key.to_owned()))).collect();
    (!keys.is_empty()).then(|| dict! { "table" => &*table.key, "columns" => keys })
}

fn headline(headline: &Headline, translator: &Translator) -> Dict {
    let printed = if headline.estimate { estimate::rounded(headline.value) } else { headline.value };
    dict! {
        "key" => &*headline.key,
        "label" => shown(&headline.label.to_string()),
        "value" => headline.value,
        "text" => translator.number(printed, headline.decimals),
        "unit" => translator.unit(&headline.unit),
        "estimate" => headline.estimate,
    }
}

/// Rows that fail one check and have one cure.
fn failure(alike: &[&CheckResult], translator: &Translator) -> Dict {
    // The row of a one-row table has no name.
    let names = alike.iter().take(LISTED_ROWS).map(|check| check.row_name.as_str()).filter(|name| !name.is_empty());
    dict! {
        "table" => &*alike[0].table,
        "column" => &*alike[0].column,
        "label" => &*alike[0].label,
        "rows" => shown(&translator.list(alike.iter().map(|check| check.row_name.clone()))),
        "listed" => names.map(|name| dict! { "id" => name, "text" => shown(name) }).collect::<Vec<_>>(),
        "left-out" => alike.len().saturating_sub(LISTED_ROWS),
        "count" => alike.len(),
        "cure" => alike[0].cure.as_deref().map(shown),
    }
}
