//! The rows that the user has added to the project's form.

use heatsheet_plugin::Value;
use heatsheet_plugin::manifest::ColumnSpec;

use super::wanted::OWN_ROWS;
use super::{PROJECT, WANTED};
use crate::input::Input;
use crate::job::Job;
use crate::outcome::{CoverLine, Outcome};
use crate::translator::{Translator, iso_date};

/// The key of each of their lines on the cover.
const COVER_KEY: &str = "own";
/// The id of the reader's note that such a row is no input.
const READERS_NOTE: &str = "read.header.own-row";

/// A detail of the job that no method reads.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct OwnRow {
    /// As typed, without a closing colon. No two rows have the same.
    pub label: String,
    /// As typed; a date is `YYYY-MM-DD`.
    pub value: Value,
    /// As a report in the job's language prints it.
    pub text: String,
}

/// Those that are filled in. Rows with one label become the lines of one.
pub(crate) fn own_rows(input: &Input, translator: &Translator) -> Vec<OwnRow> {
    let Some(own) = input.own_columns.get(PROJECT) else { return Vec::new() };
    let mut rows: Vec<OwnRow> = Vec::new();
    for (label, value) in own.columns.iter().zip(own.rows.first().into_iter().flatten()) {
        // The reader puts brackets round the names that it makes up for remarks beside the form.
        if value.is_blank() || (label.starts_with('(') && label.ends_with(')')) {
            continue;
        }
        let (label, text) = (label.trim_end_matches([':', ' ']), printed(value, translator));
        match rows.iter_mut().find(|row| row.label == label) {
            Some(row) => {
                row.value = format!("{}\n{value}", row.value).into();
                row.text = format!("{}\n{text}", row.text);
            }
            None => rows.push(OwnRow { label: label.to_owned(), value: value.clone(), text }),
        }
    }
    rows
}

/// A number is neither rounded nor grouped, since it may be a year or a parcel's.
fn printed(value: &Value, translator: &Translator) -> String {
    match value {
        Value::Number(number) => translator.number_as_typed(*number),
        Value::Text(text) => match iso_date(text) {
            Some(date) => translator.date(date),
            None => text.clone(),
        },
        _ => translator.cell(&ColumnSpec::default(), value),
    }
}

/// The rows may be private notes, so they stand on the cover only if the workbook asks for that.
pub(crate) fn cover_lines(job: &Job<'_>, input: &Input, outcome: &mut Outcome) {
    let is_asked_for = input.table(WANTED).get(0, OWN_ROWS).as_bool() == Some(true);
    if !is_asked_for || job.registry.paperwork_sheet(WANTED).is_none() {
        return;
    }
    for row in &outcome.own_rows {
        outcome.cover.push(CoverLine { key: COVER_KEY.to_owned(), label: row.label.clone(), value: row.text.clone() });
    }
    outcome.messages.retain(|message| message.id() != READERS_NOTE);
}
