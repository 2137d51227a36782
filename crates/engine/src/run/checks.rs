//! The verdicts in a method's result tables, with each failure worded.

use std::collections::{BTreeMap, HashMap};

use heatsheet_plugin::manifest::{ColumnSpec, Kind, TableSpec};
use heatsheet_plugin::wire::Failure;
use heatsheet_plugin::{Place, TableData, Text, text};

use super::row_titles::RowTitles;
use crate::calculation::Step;
use crate::failures::{repeats, sentence};
use crate::outcome::{CheckResult, FailureDetail};
use crate::row_names::row_names;
use crate::translator::Translator;

/// A check's cell that is not blank.
struct Judged<'a> {
    table: &'a TableSpec,
    data: &'a TableData,
    row: usize,
    column: &'a ColumnSpec,
    passed: bool,
    cure: Option<&'a Text>,
    told: Option<&'a Failure>,
}

/// The texts of the step's reply must be worded already.
pub(super) fn of_step(step: &Step<'_>, titles: &RowTitles<'_>, translator: &Translator) -> Vec<CheckResult> {
    let mut names_by_table: HashMap<&str, Vec<String>> = HashMap::new();
    let mut checks = Vec::new();
    for cell in judged(step) {
        let Judged { table, data, row, column, passed, .. } = cell;
        let row_name = &names_by_table.entry(&table.key).or_insert_with(|| row_names(table, data))[row];
        checks.push(CheckResult {
            method: step.spec().id.clone(),
            table: table.key.clone(),
            row,
            row_name: row_name.clone(),
            column: column.key.clone(),
            label: column.label_in(translator.language()).to_owned(),
            passed,
            cure: cell.cure.map(Text::to_string),
            weight: column.weight.unwrap_or_default(),
            failure: (!passed).then(|| cell.detail(titles.of(table, data, row, row_name), translator)),
        });
    }
    checks
}

/// As many as a summary of these steps would count.
pub(crate) fn count_failures(steps: &[Step<'_>]) -> usize {
    let failed = steps.iter().flat_map(judged).filter(|cell| !cell.passed);
    let findings: Vec<&[String]> = failed.map(|cell| cell.findings()).collect();
    repeats(&findings).iter().filter(|repeat| repeat.is_none()).count()
}

/// Table by table, and row by row.
fn judged<'a>(step: &'a Step<'_>) -> Vec<Judged<'a>> {
    let reply = &step.reply;
    let cures: HashMap<&Place, &Text> = reply.cures.iter().map(|cure| (&cure.place, &cure.text)).collect();
    let told: HashMap<&Place, &Failure> =
        reply.failures.iter().filter_map(|failure| Some((failure.place.as_ref()?, failure))).collect();
    let mut cells = Vec::new();
    for table in &step.spec().results {
        let Some(data) = reply.tables.get(&table.key) else { continue };
        let checks: Vec<&ColumnSpec> = table.columns.iter().filter(|column| column.kind == Kind::Check).collect();
        for row in 0..data.rows.len() {
            for &column in &checks {
                let Some(passed) = data.get(row, &column.key).as_bool() else { continue };
                let place = Place::table(table.key.clone()).row(row).column(column.key.clone());
                let (cure, told) = (cures.get(&place).copied(), told.get(&place).copied());
                cells.push(Judged { table, data, row, column, passed, cure, told });
            }
        }
    }
    cells
}

impl<'a> Judged<'a> {
    fn findings(&self) -> &'a [String] {
        self.told.map_or(&[], |told| &told.findings)
    }

    fn detail(&self, row_title: String, translator: &Translator) -> FailureDetail {
        // A method may have a better name for the row than its id.
        let given = self.told.and_then(|told| told.args.get("row"));
        let row_title = given.map_or(row_title, Text::to_string);
        let text = self.own_wording(&row_title, translator).unwrap_or_else(|| self.fallback(&row_title, translator));
        let for_several_rows = translator.pick(&self.column.failure.detail);
        FailureDetail {
            text: sentence(text),
            row_title,
            for_several_rows: for_several_rows.contains("{rows}").then(|| for_several_rows.to_owned()),
            shortfall: self.told.map_or(0.0, |told| told.shortfall),
            findings: self.findings().to_vec(),
        }
    }

    /// `None` if the method has no wording, or none that can be filled in for this row.
    fn own_wording(&self, row_title: &str, translator: &Translator) -> Option<String> {
        let pattern = translator.pick(&self.column.failure.text);
        let no_args = BTreeMap::new();
        let args = self.told.map_or(&no_args, |told| &told.args);
        let mut is_whole = !pattern.is_empty();
        let words = translator.fill_pattern(pattern, |name| {
            let value = match args.get(name) {
                Some(given) => Some(given.to_string()),
                None if name == "row" => Some(row_title.to_owned()),
                None => self.cell_of_row(name, translator),
            };
            is_whole &= value.is_some();
            value
        });
        if !is_whole {
            None
        } else if pattern.contains("{row}") || row_title.is_empty() {
            Some(words)
        } else {
            Some(translator.say(&text!("failure.in-row", row = row_title, failure = words)))
        }
    }

    fn cell_of_row(&self, key: &str, translator: &Translator) -> Option<String> {
        let (column, cell) = (self.table.column(key)?, self.data.get(self.row, key));
        (!cell.is_blank()).then(|| translator.cell_with_unit(column, cell))
    }

    /// A check's label states what passing means, so it is quoted as the requirement that is missed.
    fn fallback(&self, row_title: &str, translator: &Translator) -> String {
        let check = self.column.label_in(translator.language());
        translator.say(&match row_title {
            "" => text!("failure.design-misses", check = check),
            row => text!("failure.row-misses", row = row, check = check),
        })
    }
}
