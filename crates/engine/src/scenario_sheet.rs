//! The scenarios' tables, declared like a method's so that templates, readers and reports need no special case.

use heatsheet_plugin::catalog::Entry;
use heatsheet_plugin::manifest::{ChoiceSpec, ColumnSpec, Kind, MethodSpec, TableSpec};
use heatsheet_plugin::wire::{Diagnostic, Severity};
use heatsheet_plugin::{Place, Text, text};

use crate::words::Words;

/// The key of the input table whose lines override cells.
pub const TABLE: &str = "scenarios";
/// Its column that names the scenario; also the first column of the comparison.
pub(crate) const NAME: &str = "scenario";
/// Its column that names the table to change.
pub const TARGET_TABLE: &str = "table";
/// Its column that names the rows to change.
pub const TARGET_ROW: &str = "row";
/// Its column that names the column to change.
pub const TARGET_COLUMN: &str = "column";
/// Its column with the new value.
pub const VALUE: &str = "value";
/// Its column with the cost of the change; also a column of the comparison.
pub(crate) const COST: &str = "cost";
/// Its column with a price for each square metre of what the line changes.
pub(crate) const AREA_PRICE: &str = "cost_per_m2";

/// The key of the table that compares the scenarios, and of its other columns.
pub(crate) const RESULTS: &str = "scenario_results";
pub(crate) const FAILED_CHECKS: &str = "failed_checks";
pub(crate) const SAVING: &str = "saving";
pub(crate) const PAYBACK: &str = "payback";
/// Names the job as typed among the results.
pub(crate) const BASE: &str = "base";

pub(crate) fn spec(words: &Words) -> MethodSpec {
    let mut method = MethodSpec::default();
    let about = entry(words, "scenario.about");
    (method.id, method.title, method.summary) = (TABLE.to_owned(), about.text, about.detail);
    method.equations = vec![entry(words, "scenario.payback-equation")];
    (method.inputs, method.results) = (vec![lines(words)], vec![results(words), area_costs(words)]);
    method
}

fn lines(words: &Words) -> TableSpec {
    let mut lines = table(words, TABLE, "scenario.table.lines");
    for key in [NAME, TARGET_TABLE, TARGET_ROW, TARGET_COLUMN, VALUE] {
        let mut column = column(words, "scenario.column", key, Kind::Text, "");
        column.required = [NAME, TARGET_TABLE, TARGET_COLUMN].contains(&key);
        column.any_value = key == VALUE;
        if key == NAME {
            column.reserved = vec![BASE.to_owned()];
        }
        lines.columns.push(column);
    }
    lines.columns.push(column(words, "scenario.column", COST, Kind::Number, "money"));
    let mut area_price = column(words, "scenario.column", AREA_PRICE, Kind::Number, "money/m2");
    area_price.yields = true;
    for (_, header) in words.under("scenario.area-price-header.") {
        for (language, spelling) in &header.text.0 {
            area_price.spellings.0.entry(language.clone()).or_default().push(spelling.clone());
        }
    }
    lines.columns.push(area_price);
    lines
}

/// Without the columns of the headlines, which are known only after a run.
fn results(words: &Words) -> TableSpec {
    let mut base = ChoiceSpec::default();
    (base.key, base.label) = (BASE.to_owned(), entry(words, "scenario.base").text);
    let mut name = column(words, "scenario.column", NAME, Kind::Text, "");
    (name.required, name.choices) = (true, vec![base]);

    let mut results = table(words, RESULTS, "scenario.table.results");
    results.key_columns = vec![NAME.to_owned()];
    results.columns = vec![name, column(words, "scenario.result", FAILED_CHECKS, Kind::Whole, "")];
    for (key, unit, decimals) in [(COST, "money", 0), (SAVING, "money/year", 0), (PAYBACK, "year", 1)] {
        let mut column = column(words, "scenario.result", key, Kind::Number, unit);
        column.decimals = Some(decimals);
        results.columns.push(column);
    }
    results
}

/// What each line that is priced by area comes to.
fn area_costs(words: &Words) -> TableSpec {
    let mut costs = table(words, "scenario_costs", "scenario.table.costs");
    costs.yields = true;
    costs.columns.push(column(words, "scenario.column", NAME, Kind::Text, ""));
    costs.columns.push(column(words, "scenario.result", "part", Kind::Text, ""));
    for (key, unit, decimals) in [("area", "m2", Some(1)), (AREA_PRICE, "money/m2", None), (COST, "money", Some(0))] {
        let mut column = column(words, "scenario.result", key, Kind::Number, unit);
        column.decimals = decimals;
        column.formula = (key == COST).then(|| format!("{{area}}*{{{AREA_PRICE}}}"));
        costs.columns.push(column);
    }
    costs
}

fn entry(words: &Words, id: &str) -> Entry {
    words.entry(id).cloned().unwrap_or_default()
}

fn table(words: &Words, key: &str, id: &str) -> TableSpec {
    let mut table = TableSpec::new(key, "", "");
    Entry { text: table.label, detail: table.help } = entry(words, id);
    table
}

/// Its label and tip stand among the texts as `<group>.<key>`.
fn column(words: &Words, group: &str, key: &str, kind: Kind, unit: &str) -> ColumnSpec {
    let mut column = ColumnSpec::default();
    Entry { text: column.label, detail: column.help } = entry(words, &format!("{group}.{key}"));
    (column.key, column.kind, column.unit) = (key.to_owned(), kind, unit.to_owned());
    column
}

/// A cell of one of the scenarios' lines.
pub(crate) fn line_cell(line: usize, column: &'static str) -> Place {
    Place::table(TABLE).row(line).column(column)
}

pub(crate) fn at_line(severity: Severity, line: usize, column: &'static str, text: Text) -> Diagnostic {
    Diagnostic::new(severity, line_cell(line, column), text)
}

/// The error for a line that names something unknown, with the names that it may be a slip for.
pub fn names_nothing(unknown: Text, near: Vec<&str>) -> Text {
    if near.is_empty() {
        text!("scenario.names-nothing", what = unknown)
    } else {
        text!("scenario.misspelt", what = unknown, near = Text::list(near))
    }
}
