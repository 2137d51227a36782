//! Finds the errors that methods would report, in an input that already has faulty cells.
//!
//! The methods run twice, with each faulty cell blank and with a stand-in. An error that both runs give
//! in the same words does not depend on those cells, so it is real. A row that can have no stand-in is
//! left out, and errors in its family are not trusted.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use heatsheet_plugin::host::schema::Schema;
use heatsheet_plugin::manifest::{ColumnSpec, Kind};
use heatsheet_plugin::names::fold;
use heatsheet_plugin::wire::Severity;
use heatsheet_plugin::{Place, Value};

use super::Job;
use super::calculation::State;
use super::messages::Wording;
use crate::{Input, Message, Method, scenarios};

/// Leaving a row out breaks the references to it; chains of them are short.
const ROUNDS: usize = 6;

pub(super) fn further_errors<'a>(job: &Job<'a>, plan: &[&'a Method], input: &Input, known: &[Message]) -> Vec<Message> {
    let errors = known.iter().filter(|message| message.severity == Severity::Error);
    let places = errors.map(|error| error.place.as_ref().filter(|place| place.row.is_some() && place.column.is_some()));
    // With a whole sheet or column unread, nothing that a method says can be trusted.
    let Some(mut faulty) = places.collect::<Option<Vec<&Place>>>() else { return Vec::new() };
    faulty.retain(|place| place.table != scenarios::TABLE);

    let with_blanks = errors_after_mending(job, plan, input, &faulty, |_| Value::Blank);
    if with_blanks.is_empty() {
        return with_blanks;
    }
    let with_stand_ins: HashSet<Message> =
        errors_after_mending(job, plan, input, &faulty, stand_in).into_iter().collect();
    let is_new = |error: &Message| error.place.as_ref().is_none_or(|place| !faulty.contains(&place));
    with_blanks.into_iter().filter(|error| with_stand_ins.contains(error) && is_new(error)).collect()
}

fn errors_after_mending<'a>(
    job: &Job<'a>,
    plan: &[&'a Method],
    input: &Input,
    faulty: &[&Place],
    mend: fn(&ColumnSpec) -> Value,
) -> Vec<Message> {
    let schema = &job.registry.schema;
    let mut copy = Mended::new(input);
    let mut unmendable = Vec::new();
    for &place in faulty {
        let (Some(row), Some(key)) = (place.row, place.column.as_deref()) else { continue };
        match (schema.column(&place.table, key), copy.input.tables.get_mut(place.table.as_ref())) {
            (Some(column), Some(table)) if !column.required && column.refers.is_empty() => {
                table.set(row, key, mend(column))
            }
            _ => unmendable.push(place.clone()),
        }
    }
    for _ in 0..ROUNDS {
        copy.leave_out(&unmendable, schema);
        let (mut steps, found) = job.validate(plan, &copy.input);
        unmendable = found
            .into_iter()
            .filter(|found| found.severity == Severity::Error)
            .filter_map(|found| found.place)
            .collect();
        if unmendable.is_empty() {
            job.execute(&mut steps);
            let mut wording = Wording::new(job, &copy.input);
            let messages =
                steps.iter().filter(|step| matches!(step.state, State::Refused)).flat_map(|step| wording.of_step(step));
            return messages
                .filter(|m| m.severity == Severity::Error)
                .filter_map(|error| copy.trusted(error, schema))
                .collect();
        }
    }
    Vec::new()
}

/// A value that the column accepts.
fn stand_in(column: &ColumnSpec) -> Value {
    match column.kind {
        Kind::Number | Kind::Whole => {
            let high = column.max.or(column.below);
            let low = column.min.or(column.above).unwrap_or(high.map_or(0.0, |high| high - 1.0));
            let inside = high.map_or(low + 1.0, |high| low + (high - low) / 4.0);
            Value::Number(if column.kind == Kind::Whole { inside.ceil() } else { inside })
        }
        Kind::YesNo | Kind::Check => Value::Bool(column.default != Value::Bool(true)),
        _ => column.choices.last().map_or("?", |choice| &choice.key).into(),
    }
}

/// A copy of the input from which rows are left out.
struct Mended {
    input: Input,
    /// For each table that lost a row, the original number of each row that is left.
    original_rows: BTreeMap<String, Vec<usize>>,
    /// The table and folded id of each row that lost a child.
    bereaved: HashSet<(String, String)>,
}

impl Mended {
    fn new(input: &Input) -> Self {
        let input = Input { tables: input.tables.clone(), sources: input.sources.clone(), ..Input::default() };
        Self { input, original_rows: BTreeMap::new(), bereaved: HashSet::new() }
    }

    fn leave_out(&mut self, places: &[Place], schema: &Schema) {
        let rows: BTreeSet<(&str, usize)> =
            places.iter().filter_map(|place| Some((place.table.as_ref(), place.row?))).collect();
        for (key, row) in rows.into_iter().rev() {
            self.bereaved.extend(self.parents(key, row, schema));
            let Some(table) = self.input.tables.get_mut(key).filter(|table| row < table.rows.len()) else { continue };
            self.original_rows.entry(key.to_owned()).or_insert_with(|| (0..table.rows.len()).collect()).remove(row);
            table.library_rows -= usize::from(row >= table.own_rows());
            table.rows.remove(row);
            if let Some(source) = self.input.sources.get_mut(key).filter(|source| row < source.rows.len()) {
                source.rows.remove(row);
            }
        }
    }

    /// The rows of the parent's table that a row names: a wall between two rooms belongs to both.
    fn parents(&self, key: &str, row: usize, schema: &Schema) -> Vec<(String, String)> {
        let Some((spec, parent)) = schema.input(key).and_then(|spec| Some((spec, spec.parent_table()?))) else {
            return Vec::new();
        };
        let naming = spec.columns.iter().filter(|column| column.refers.iter().any(|target| target == parent));
        naming
            .map(|column| (parent.to_owned(), fold(&self.input.table(key).get(row, &column.key).to_string())))
            .collect()
    }

    /// The error with its original row, unless a row that was left out may have caused it.
    fn trusted(&self, mut error: Message, schema: &Schema) -> Option<Message> {
        let is_on_a_row =
            |place: &&mut Place| place.row.is_some() && schema.input(&place.table).is_some_and(|t| !t.single);
        let Some(place) = error.place.as_mut().filter(is_on_a_row) else {
            return self.original_rows.is_empty().then_some(error);
        };
        let (key, row) = (place.table.to_string(), place.row?);
        let id = self.input.table(&key).get(row, schema.input(&key)?.id_column().unwrap_or_default());
        let mut family = self.parents(&key, row, schema);
        family.push((key.clone(), fold(&id.to_string())));
        if family.iter().any(|member| !member.1.is_empty() && self.bereaved.contains(member)) {
            return None;
        }
        place.row = self.original_rows.get(&key).map_or(Some(row), |rows| rows.get(row).copied());
        Some(error)
    }
}
