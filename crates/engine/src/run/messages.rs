//! Words what the reader, the validation and the methods found, and finds each one's cell.

use std::collections::{HashMap, HashSet};

use heatsheet_plugin::manifest::MethodSpec;
use heatsheet_plugin::wire::{Diagnostic, Severity};
use heatsheet_plugin::{Place, Text, text};

use super::Job;
use super::calculation::{State, Step};
use crate::{Finding, Input, Message, Method, Scope, row_names};

pub(crate) struct Wording<'a> {
    job: &'a Job<'a>,
    input: &'a Input,
    row_names: HashMap<String, Vec<String>>,
}

impl<'a> Wording<'a> {
    pub fn new(job: &'a Job<'a>, input: &'a Input) -> Self {
        Self { job, input, row_names: HashMap::new() }
    }

    /// The reader's findings that concern the planned methods, and the validation's that do not repeat them.
    pub fn of_input(&mut self, plan: &[&Method], validation: Vec<Diagnostic>) -> Vec<Message> {
        let declarations = || plan.iter().map(|method| &*method.spec).chain([&*self.job.registry.scenarios]);
        let matters = |finding: &&Finding| {
            plan.is_empty()
                || finding.place.as_ref().is_none_or(|place| declarations().any(|spec| declares(spec, place)))
        };
        let findings: Vec<&Finding> = self.input.findings.iter().filter(matters).collect();
        let mut messages = Vec::new();
        for finding in &findings {
            let message = self.word(finding.severity, &finding.text, finding.place.as_ref(), None);
            messages.push(Message { address: finding.address.clone().or(message.address), ..message });
        }
        messages.extend(self.of_validation(validation));
        messages
    }

    pub fn of_validation(&mut self, validation: Vec<Diagnostic>) -> Vec<Message> {
        let errors = self.input.findings.iter().filter(|finding| finding.severity == Severity::Error);
        let unreadable: HashSet<&Place> = errors.filter_map(|finding| finding.place.as_ref()).collect();
        let mut seen = HashSet::new();
        let mut messages = Vec::new();
        for mut found in validation {
            if found.place.as_ref().is_some_and(|place| self.follows_from(place, &unreadable)) {
                continue;
            }
            if found.text.id() == "input.required" {
                self.blame_missing_column(&mut found);
            }
            if seen.insert((found.place.clone(), found.text.id().to_owned())) {
                messages.push(self.word(found.severity, &found.text, found.place.as_ref(), None));
            }
        }
        messages
    }

    pub fn of_step(&mut self, step: &Step<'_>) -> Vec<Message> {
        let method = Some(step.method);
        if let State::Failed(cause) = &step.state {
            let mut message = self.word(Severity::Error, cause, None, method);
            let gap = text!("run.method-failed", method = &step.method.spec.id, cause = message.text);
            message.text = self.job.translator.say(&gap);
            return vec![message];
        }
        step.reply
            .diagnostics
            .iter()
            .map(|found| self.word(found.severity, &found.text, found.place.as_ref(), method))
            .collect()
    }

    pub fn word(&mut self, severity: Severity, text: &Text, place: Option<&Place>, method: Option<&Method>) -> Message {
        let scope = Scope { plugin: method.map(|method| &method.plugin.manifest), ..self.job.scope(self.input) };
        Message {
            method: method.map(|method| method.spec.id.clone()),
            place: place.cloned(),
            row_name: place.and_then(|place| self.row_name(place)),
            address: place.and_then(|place| self.input.address(place)),
            ..self.job.translator.message(severity, text, scope)
        }
    }

    fn row_name(&mut self, place: &Place) -> Option<String> {
        let spec = self.job.registry.schema.input(&place.table)?;
        let names =
            self.row_names.entry(spec.key.clone()).or_insert_with(|| row_names(spec, self.input.table(&spec.key)));
        names.get(place.row?).filter(|name| !name.is_empty()).cloned()
    }

    /// Whether the reader's error on this cell, its row, column or table, or on a table that it refers to, explains it.
    fn follows_from(&self, place: &Place, unreadable: &HashSet<&Place>) -> bool {
        let wider = [
            Place { row: None, ..place.clone() },
            Place { column: None, ..place.clone() },
            Place::table(place.table.clone()),
        ];
        let column = place.column.as_ref().and_then(|column| self.job.registry.schema.column(&place.table, column));
        let mut targets = column.into_iter().flat_map(|column| &column.refers);
        unreadable.contains(place)
            || wider.iter().any(|wider| unreadable.contains(wider))
            || targets.any(|target| unreadable.contains(&Place::table(target.clone())))
    }

    /// A required column that the sheet lacks is one mistake, not one for each row.
    fn blame_missing_column(&self, found: &mut Diagnostic) {
        let Some(Place { table, row: row @ Some(_), column: Some(column) }) = &mut found.place else { return };
        let source = self.input.sources.get(table.as_ref());
        let layout = source.and_then(|source| source.rows.get((*row)?)).map(|source| &source.layout);
        if layout.is_some_and(|layout| layout.file.is_none() && !layout.columns.contains_key(column.as_ref())) {
            found.text = text!("run.missing-column", column = Text::column(table, column), key = column.as_ref());
            *row = None;
        }
    }
}

/// Whether a method reads the table, and the column if the place has one.
pub(crate) fn declares(method: &MethodSpec, place: &Place) -> bool {
    let table = method.inputs.iter().find(|table| table.key == place.table);
    table.is_some_and(|table| place.column.as_ref().is_none_or(|column| table.column(column).is_some()))
}
