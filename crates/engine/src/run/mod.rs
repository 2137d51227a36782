//! From an input to its outcome.

mod assumptions;
mod calculation;
mod inputs;
mod messages;
mod probe;
mod sections;

use std::collections::HashSet;
use std::sync::Arc;

use heatsheet_plugin::manifest::ColumnSpec;
use heatsheet_plugin::wire::Severity;
use heatsheet_plugin::{Text, Value, text};

pub(crate) use calculation::{Calculation, State};
pub(crate) use messages::{Wording, declares};

use crate::{Input, Outcome, Registry, Scope, Translator, library, scenarios};

/// Reads a value as if it had been typed into a column of the named table.
pub type ParseValue<'a> = &'a dyn Fn(&Value, &str, &ColumnSpec) -> Result<Value, Text>;

/// Everything about a run but the input.
pub struct Job<'a> {
    pub registry: &'a Registry,
    pub translator: &'a Translator,
    /// These and what they need; if empty, the methods that the input triggers.
    pub methods: &'a [String],
    pub libraries: &'a [Input],
    pub today: jiff::civil::Date,
    pub parse_value: ParseValue<'a>,
}

impl Job<'_> {
    /// `workbook` is the input's file name.
    pub fn run(&self, workbook: &str, mut input: Input) -> Outcome {
        library::merge(&mut input, self.libraries, &self.registry.schema);
        let mut calculation = self.calculate(&input);
        let mut messages = std::mem::take(&mut calculation.messages);
        if calculation.steps.is_empty() {
            messages.push(self.translator.message(Severity::Error, &text!("run.nothing-to-do"), Scope::default()));
            calculation.refused = true;
        }
        let comparison = scenarios::compare(self, &input, &calculation, &mut messages);

        let mut outcome = Outcome { date: self.today, ..Outcome::empty(workbook, self.registry, self.translator) };
        outcome.input_refused = calculation.refused || comparison.is_err();
        if !outcome.input_refused {
            outcome.inputs = inputs::collect(self, &input, &calculation);
            (outcome.cover, outcome.date) = inputs::cover(self, &outcome.inputs);
            outcome.assumptions = assumptions::collect(self, &input, &calculation, &outcome.inputs);
            sections::add(self, &input, calculation, &mut outcome);
            outcome.sections.extend(comparison.ok().flatten());
        }
        outcome.messages.extend(messages);
        let mut seen = HashSet::new();
        outcome
            .messages
            .retain(|message| seen.insert((message.address.clone(), message.place.clone(), message.text.clone())));
        outcome.messages.sort_by(|a, b| (a.severity, &a.address).cmp(&(b.severity, &b.address)));
        outcome
    }

    pub(crate) fn scope<'a>(&'a self, input: &'a Input) -> Scope<'a> {
        Scope { plugin: None, schema: Some(&self.registry.schema), input: Some(input) }
    }
}

impl Outcome {
    /// An outcome with nothing but the warnings about plugins.
    pub fn empty(workbook: &str, registry: &Registry, translator: &Translator) -> Self {
        let warning = |text| translator.message(Severity::Warning, text, Scope::default());
        Self {
            workbook: workbook.to_owned(),
            schema: Arc::clone(&registry.schema),
            messages: registry.warnings.iter().map(warning).collect(),
            ..Self::default()
        }
    }
}
