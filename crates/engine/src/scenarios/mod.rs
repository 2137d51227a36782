//! What-if variants of a job: each overrides some input cells, is calculated in full, and is compared
//! with the base by the methods' headlines.

mod comparison;
mod edits;

use heatsheet_plugin::rules::supplied::Supplied;
use heatsheet_plugin::wire::{Diagnostic, Severity};
use heatsheet_plugin::{Place, Text, text};

use crate::calculation::{Calculation, Placer, calculate};
use crate::input::Input;
use crate::job::Job;
use crate::message::Message;
use crate::outcome::{Comparison, Section};
use crate::scenario_sheet::{BASE, TABLE, TARGET_COLUMN, TARGET_ROW};
use comparison::Variant;
use edits::Scenario;

/// What became of a job's scenarios.
pub(crate) struct Scenarios {
    /// On their lines, and those that only a scenario's calculation gives.
    pub messages: Vec<Message>,
    /// Their lines have errors, or lead to some.
    pub is_refused: bool,
    /// `None` if there are no scenarios, or there are errors.
    pub compared: Option<(Section, Comparison)>,
}

/// Runs each scenario.
pub(crate) fn compare(job: &Job<'_>, input: &Input, base: &Calculation<'_>) -> Scenarios {
    let as_typed = Supplied::new(&input.tables);
    let mut placer = Placer::new(job.registry, input, &as_typed);
    let (scenarios, found) = edits::read(job.registry, input);
    let mut messages: Vec<Message> = edits::findings(input).map(|finding| placer.of_finding(finding)).collect();
    messages.extend(placer.of_validation(found));
    let mut is_refused = messages.iter().any(Message::is_error);
    if scenarios.is_empty() || base.is_refused() {
        return Scenarios { messages, is_refused, compared: None };
    }

    let mut variants = vec![Variant::new(BASE, None, base)];
    for scenario in &scenarios {
        let changed = scenario.apply(input);
        let calculation = calculate(job, &changed);
        is_refused |= calculation.is_refused();
        variants.push(Variant::new(&scenario.name, scenario.cost, &calculation));
        for message in calculation.messages().filter(|message| is_news(message, base)) {
            messages.push(message.clone().within(text!("scenario.message", scenario = &scenario.name)));
        }
        // With methods picked by hand, lines for the others are to be expected.
        let severity = if job.methods.is_empty() { Severity::Warning } else { Severity::Note };
        for line in idle_lines(scenario, &calculation) {
            messages.push(placer.of_diagnostic(Diagnostic::new(severity, line, text!("scenario.no-effect"))));
        }
        for warning in warn_of_supplied_rows(scenario, &calculation) {
            messages.push(placer.of_diagnostic(warning));
        }
    }
    let compared = if is_refused { None } else { Some(comparison::compare(job, input, &variants)) };
    Scenarios { messages, is_refused, compared }
}

/// Whether a scenario's message is worth telling beside those of the base.
fn is_news(message: &Message, base: &Calculation<'_>) -> bool {
    message.severity != Severity::Note
        && !base.messages().any(|known| known.id() == message.id() && known.place == message.place)
}

/// The lines that change a column which no method read.
fn idle_lines(scenario: &Scenario, calculation: &Calculation<'_>) -> Vec<Place> {
    let idle = scenario.edits.iter().filter(|edit| !calculation.takes(&edit.column()));
    idle.map(|edit| Place::table(TABLE).row(edit.change.line).column(TARGET_COLUMN)).collect()
}

/// Rows are supplied after a scenario's changes, so a line for every row misses them.
fn warn_of_supplied_rows(scenario: &Scenario, calculation: &Calculation<'_>) -> Vec<Diagnostic> {
    let mut warnings = Vec::new();
    for edit in &scenario.edits {
        if edit.is_for_every_row && calculation.supplied.has_added_rows(&edit.change.table) {
            let cell = Place::table(TABLE).row(edit.change.line).column(TARGET_ROW);
            let text = text!("scenario.typed-rows-only", table = Text::table(&edit.change.table));
            warnings.push(Diagnostic::new(Severity::Warning, cell, text));
        }
    }
    warnings
}
