//! Each method's reply, worded, as a section of the outcome.

use std::collections::HashMap;
use std::sync::Arc;

use heatsheet_plugin::Text;
use heatsheet_plugin::manifest::Kind;
use heatsheet_plugin::wire::{Cure, Severity};

use super::calculation::{State, Step};
use super::{Calculation, Job};
use crate::{CheckResult, Input, Outcome, ResultTable, Scope, Section, row_names};

pub(super) fn add(job: &Job<'_>, input: &Input, calculation: Calculation<'_>, outcome: &mut Outcome) {
    for Step { method, mut reply, state, .. } in calculation.steps {
        let scope = Scope { plugin: Some(&method.plugin.manifest), ..job.scope(input) };
        // These are worded elsewhere, with their cells.
        (reply.diagnostics, reply.assumptions) = Default::default();
        reply.texts_mut().for_each(|text| *text = Text::Plain(job.translator.say_in(text, scope)));
        let tables = (method.spec.results.iter())
            .filter_map(|spec| Some(ResultTable { spec: spec.clone(), data: reply.tables.remove(&spec.key)? }))
            .collect();
        let section = Section {
            method: Arc::clone(&method.spec),
            plugin: method.plugin.manifest.name.clone(),
            plugin_version: method.plugin.manifest.version.clone(),
            gap: if let State::Failed(cause) = state {
                Some(job.translator.message(Severity::Error, &cause, Scope::default()).text_without_folders())
            } else {
                None
            },
            tables,
            figures: reply.figures,
            headlines: reply.headlines,
            remarks: reply.remarks.iter().map(Text::to_string).collect(),
        };
        outcome.checks.extend(checks(&section, &reply.cures, job.translator.language()));
        outcome.sections.push(section);
    }
}

fn checks(section: &Section, cures: &[Cure], language: &str) -> Vec<CheckResult> {
    let cures: HashMap<_, _> = cures
        .iter()
        .map(|Cure { place, text }| ((place.table.as_ref(), place.row, place.column.as_deref()), text))
        .collect();
    let mut checks = Vec::new();
    for ResultTable { spec, data } in &section.tables {
        if !spec.columns.iter().any(|column| column.kind == Kind::Check) {
            continue;
        }
        for (row, (cells, row_name)) in data.rows.iter().zip(row_names(spec, data)).enumerate() {
            for (column, cell) in spec.columns.iter().zip(cells).filter(|(column, _)| column.kind == Kind::Check) {
                checks.extend(cell.as_bool().map(|passed| CheckResult {
                    method: section.method.id.clone(),
                    table: spec.key.clone(),
                    row,
                    row_name: row_name.clone(),
                    column: column.key.clone(),
                    label: column.label_in(language).to_owned(),
                    passed,
                    cure:
                        cures.get(&(spec.key.as_str(), Some(row), Some(column.key.as_str()))).map(ToString::to_string),
                }));
            }
        }
    }
    checks
}
