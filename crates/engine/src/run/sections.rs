//! Each method's reply, worded, as a section of the outcome.

use std::collections::HashMap;
use std::sync::Arc;

use heatsheet_plugin::Text;
use heatsheet_plugin::manifest::Kind;
use heatsheet_plugin::wire::{Cure, Severity};

use crate::calculation::{Calculation, State, Step};
use crate::job::Job;
use crate::message::{Message, Vocabulary};
use crate::outcome::{CheckResult, Outcome, ResultTable, Section};
use crate::row_names::row_names;

pub(super) fn add(job: &Job<'_>, calculation: Calculation<'_>, outcome: &mut Outcome) {
    let vocabularies: Vec<Vocabulary> =
        calculation.steps.iter().map(|step| calculation.placer().vocabulary_of(step.method)).collect();
    for (mut step, vocabulary) in calculation.steps.into_iter().zip(vocabularies) {
        // These are worded apart, with their cells.
        step.reply.assumptions.clear();
        for text in step.reply.texts_mut() {
            *text = Text::Plain(job.translator.say_in(text, &vocabulary));
        }
        let tables = take_tables(&mut step, outcome);
        let Step { method, reply, state, .. } = step;
        let section = Section {
            method: Arc::clone(&method.spec),
            plugin: method.plugin.manifest.name.clone(),
            plugin_version: method.plugin.manifest.version.clone(),
            is_stock: method.plugin.is_stock,
            gap: match state {
                State::Failed(cause) => Some(Message::new(Severity::Error, cause)),
                _ => None,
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

/// A method's own result tables, and the collected ones of which it is the first reader.
fn take_tables(step: &mut Step<'_>, outcome: &Outcome) -> Vec<ResultTable> {
    let mut tables = Vec::new();
    for spec in step.spec().results.iter().filter(|spec| !spec.collected) {
        if let Some(data) = step.reply.tables.remove(&spec.key) {
            tables.push(ResultTable { spec: spec.clone(), data });
        }
    }
    if matches!(step.state, State::Done) {
        for (key, data) in std::mem::take(&mut step.collected) {
            if let Some(merged) = outcome.schema.result(&key).filter(|_| outcome.result(&key).is_none()) {
                let mut spec = merged.clone();
                // It passes between methods; what the client reads is what its reader makes of it.
                spec.workbook_only = true;
                tables.push(ResultTable { spec, data });
            }
        }
    }
    tables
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
