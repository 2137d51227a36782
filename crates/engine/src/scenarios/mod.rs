//! What-if variants of a job: each overrides some input cells, is calculated in full, and is compared
//! with the base by the methods' headlines.

mod comparison;
mod declaration;
mod edits;

use heatsheet_plugin::wire::Severity;
use heatsheet_plugin::{Place, text};

pub(crate) use declaration::spec;

use crate::run::{Calculation, State, Wording, declares};
use crate::{Input, Job, Message, Section};
use comparison::Variant;
use edits::Scenario;

/// The key of the input table whose lines override cells.
pub const TABLE: &str = "scenarios";
/// The key of the table that compares them.
pub const RESULTS: &str = "scenario_results";
/// Names the job as typed among the results.
const BASE: &str = "base";

/// True for the one column whose cells keep their own type until it is known which column they are for.
pub fn takes_any_value(table: &str, column: &str) -> bool {
    table == TABLE && column == "value"
}

/// The scenarios have errors, which are among the messages.
pub(crate) struct Refused;

/// Runs each scenario. `messages` holds the base's, and gains those that only a scenario gives.
pub(crate) fn compare(
    job: &Job<'_>,
    input: &Input,
    base: &Calculation<'_>,
    messages: &mut Vec<Message>,
) -> Result<Option<Section>, Refused> {
    if input.table(TABLE).rows.is_empty() {
        return Ok(None);
    }
    let (scenarios, found) = edits::read(job, input);
    let mut wording = Wording::new(job, input);
    let mut refused = found.iter().any(|found| found.severity == Severity::Error);
    let base_messages = messages.len();
    messages.extend(wording.of_validation(found));
    if base.refused {
        return Err(Refused);
    }
    let mut variants = vec![Variant::new(BASE, None, base)];
    for scenario in &scenarios {
        let calculation = job.calculate(&scenario.apply(input));
        refused |= calculation.refused;
        variants.push(Variant::new(&scenario.name, scenario.cost, &calculation));
        let is_known =
            |new: &Message| messages[..base_messages].iter().any(|old| old.id == new.id && old.place == new.place);
        let new =
            calculation.messages.iter().filter(|message| message.severity != Severity::Note && !is_known(message));
        let mut new: Vec<Message> = new.map(|message| in_scenario(job, scenario, message)).collect();
        for line in idle_lines(scenario, &calculation) {
            // With methods picked by hand, lines for the others are to be expected.
            let severity = if job.methods.is_empty() { Severity::Warning } else { Severity::Note };
            new.push(wording.word(severity, &text!("scenario.no-effect"), Some(&line), None));
        }
        messages.extend(new);
    }
    if refused { Err(Refused) } else { Ok(Some(comparison::section(job, input, &variants))) }
}

fn in_scenario(job: &Job<'_>, scenario: &Scenario, message: &Message) -> Message {
    let text = job.translator.say(&text!("scenario.message", scenario = &scenario.name, message = &message.text));
    Message { text, ..message.clone() }
}

/// The lines that change a column which no method read.
fn idle_lines(scenario: &Scenario, calculation: &Calculation<'_>) -> Vec<Place> {
    let is_read = |place: &Place| calculation.steps.iter().any(|step| declares(&step.method.spec, place));
    let idle = scenario.edits.iter().filter(|edit| !is_read(&edit.column));
    idle.map(|edit| Place::table(TABLE).row(edit.line).column("column")).collect()
}

fn is_complete(calculation: &Calculation<'_>) -> bool {
    calculation.steps.iter().all(|step| matches!(step.state, State::Done))
}
