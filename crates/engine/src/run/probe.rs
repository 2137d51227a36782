//! Finds the errors that methods would report, in an input that already has faulty cells.
//!
//! The methods run twice, with two different stand-ins for each faulty cell. An error that both runs give in
//! the same words does not depend on those cells, so it is real. A row that can have no stand-in is left out,
//! and errors in its family are trusted only if they are about one cell alone.

mod mended;

use std::collections::HashSet;

use heatsheet_plugin::manifest::{ColumnSpec, Kind};
use heatsheet_plugin::wire::Severity;
use heatsheet_plugin::{Place, Value};

use super::Job;
use super::calculation::State;
use super::messages::Wording;
use crate::{Input, Message, Method, scenarios};
use mended::Mended;

/// Leaving a row out breaks the references to it; chains of them are short.
const ROUNDS: usize = 6;

/// Which faulty cells get stand-ins.
#[derive(Clone, Copy, PartialEq)]
enum Reach {
    /// Optional cells that name no other row. What is left is a job that the user could have meant.
    Optional,
    /// Also required numbers and choices, and optional references. More rows stay, but with made-up
    /// values, so only errors about one cell alone are trusted.
    Widest,
}

struct Probe<'a, 'b> {
    job: &'b Job<'a>,
    plan: &'b [&'a Method],
    input: &'b Input,
    faulty: Vec<&'b Place>,
}

pub(super) fn further_errors<'a>(job: &Job<'a>, plan: &[&'a Method], input: &Input, known: &[Message]) -> Vec<Message> {
    let errors = known.iter().filter(|message| message.severity == Severity::Error);
    let places = errors.map(|error| error.place.as_ref().filter(|place| place.row.is_some() && place.column.is_some()));
    // With a whole sheet or column unread, nothing that a method says can be trusted.
    let Some(mut faulty) = places.collect::<Option<Vec<&Place>>>() else { return Vec::new() };
    faulty.retain(|place| place.table != scenarios::TABLE);
    let probe = Probe { job, plan, input, faulty };
    let mut errors = probe.real_errors(Reach::Optional);
    if probe.widest_reaches_further() {
        errors.extend(probe.real_errors(Reach::Widest));
    }
    errors
}

impl Probe<'_, '_> {
    /// If not, it would only run the same inputs again.
    fn widest_reaches_further(&self) -> bool {
        let schema = &self.job.registry.schema;
        let mut columns = self.faulty.iter().filter_map(|place| schema.column(&place.table, place.column.as_deref()?));
        columns.any(|column| stand_ins(column, Reach::Widest) != stand_ins(column, Reach::Optional))
    }

    fn real_errors(&self, reach: Reach) -> Vec<Message> {
        let first = self.errors_with(reach, 0);
        if first.is_empty() {
            return first;
        }
        let second: HashSet<Message> = self.errors_with(reach, 1).into_iter().collect();
        let faulty: HashSet<&Place> = self.faulty.iter().copied().collect();
        let is_new = |error: &Message| error.place.as_ref().is_none_or(|place| !faulty.contains(place));
        first.into_iter().filter(|error| second.contains(error) && is_new(error)).collect()
    }

    /// `which` picks one of each cell's two stand-ins.
    fn errors_with(&self, reach: Reach, which: usize) -> Vec<Message> {
        let (job, schema) = (self.job, &*self.job.registry.schema);
        let mut copy = Mended::new(self.input);
        let mut unmendable = Vec::new();
        for &place in &self.faulty {
            let (Some(row), Some(key)) = (place.row, place.column.as_deref()) else { continue };
            let values = schema.column(&place.table, key).and_then(|column| stand_ins(column, reach));
            match (values, copy.input.tables.get_mut(place.table.as_ref())) {
                (Some(values), Some(table)) => table.set(row, key, values[which].clone()),
                _ => unmendable.push(place.clone()),
            }
        }
        for _ in 0..ROUNDS {
            copy.leave_out(&unmendable, schema);
            let (mut steps, found) = job.validate(self.plan, &copy.input);
            let errors = found.into_iter().filter(|found| found.severity == Severity::Error);
            unmendable = errors.filter_map(|found| found.place).collect();
            if unmendable.is_empty() {
                job.execute(&mut steps);
                let mut wording = Wording::new(job, &copy.input);
                let refused = steps.iter().filter(|step| matches!(step.state, State::Refused));
                let is_trusted = |error: &Message| {
                    let place = error.place.as_ref();
                    (reach == Reach::Optional && !copy.is_disturbed(place, schema)) || copy.is_local(place, schema)
                };
                let errors = refused.flat_map(|step| wording.of_step(step)).filter(|m| m.severity == Severity::Error);
                return errors.filter(is_trusted).map(|error| copy.with_original_row(error)).collect();
            }
        }
        Vec::new()
    }
}

/// Two different values that the column accepts.
fn stand_ins(column: &ColumnSpec, reach: Reach) -> Option<[Value; 2]> {
    if reach == Reach::Optional && (column.required || !column.refers.is_empty()) {
        return None;
    }
    let [first, second] = match (column.kind, &column.choices[..]) {
        (Kind::Number | Kind::Whole, _) => {
            let high = column.max.or(column.below);
            let low = column.min.or(column.above).unwrap_or(high.map_or(0.0, |high| high - 2.0));
            let inside = |quarters: f64| high.map_or(low + quarters, |high| low + (high - low) * quarters / 4.0);
            [2.0, 1.0].map(inside).map(|value| if column.kind == Kind::Whole { value.ceil() } else { value }.into())
        }
        (Kind::YesNo | Kind::Check, _) => [true, false].map(|same| (same == (column.default == true.into())).into()),
        (_, [first, .., last]) => [first, last].map(|choice| choice.key.as_str().into()),
        _ if column.required || !column.refers.is_empty() => return None,
        _ => [Value::Blank, "?".into()],
    };
    Some([if column.required { first } else { Value::Blank }, second])
}
