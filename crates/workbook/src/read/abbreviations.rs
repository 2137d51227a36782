//! An abbreviation that means one choice in English and another in Czech, as the side S does.
//!
//! The workbook decides: by its other abbreviations of those choices, or else by the language of its words.
//! Where it does not, the cell stays as typed, and the validation asks for the whole word.

use std::collections::{BTreeSet, HashSet};

use heatsheet_engine::scenario_sheet::{TABLE, VALUE};
use heatsheet_plugin::manifest::{ColumnSpec, Kind};
use heatsheet_plugin::rules::schema::Schema;
use heatsheet_plugin::wire::Severity;
use heatsheet_plugin::{Place, Text, text};

use super::names::folded;
use super::reading::Reading;

/// A longer spelling is a whole word, and says less of how its writer abbreviates.
const LONGEST_ABBREVIATION: usize = 3;

/// A cell in a column of choices, or a scenario's value for one.
struct Word<'a> {
    table: &'a str,
    column: &'a ColumnSpec,
    typed: String,
    place: Place,
    /// Its place among the changes, if it is a scenario's.
    change: Option<usize>,
}

pub fn settle(schema: &Schema, reading: &mut Reading<'_>) {
    let words = words(schema, reading);
    let (clear, unclear): (Vec<_>, Vec<_>) = words.iter().partition(|word| word.column.choice(&word.typed).is_some());
    let mut settled: Vec<(&ColumnSpec, Option<(String, Severity)>)> = Vec::new();
    for word in unclear {
        let meanings = word.column.choices_spelt(&word.typed);
        if meanings.is_empty() {
            continue;
        }
        let is_first = settled.iter().all(|(column, _)| !abbreviate_alike(column, word.column));
        if is_first {
            settled.push((word.column, language_for(word.column, &clear, reading.language())));
        }
        let found = settled.iter().find(|(column, _)| abbreviate_alike(column, word.column));
        let Some((_, Some((language, severity)))) = found else { continue };
        let Some((_, choice)) = meanings.iter().find(|(spoken, _)| spoken == language) else { continue };
        take_as(word, &choice.key, reading);
        if is_first {
            let label = Text::Label {
                table: word.table.to_owned(),
                column: Some(word.column.key.clone()),
                choice: Some(choice.key.clone()),
            };
            let text = match severity {
                Severity::Note => text!("read.cell.by-abbreviations"),
                _ => text!("read.cell.by-language"),
            };
            // With no place, since it speaks for the cells of every table.
            let (text, address) =
                (text.with("typed", &word.typed).with("choice", label), reading.input.address(&word.place));
            reading.say_anywhere(*severity, text, address);
        }
    }
}

/// Those of the columns whose choices have further spellings.
fn words<'a>(schema: &'a Schema, reading: &Reading<'_>) -> Vec<Word<'a>> {
    let has_spellings = |column: &&ColumnSpec| {
        column.kind == Kind::Choice && column.choices.iter().any(|choice| choice.spellings.all().next().is_some())
    };
    let mut words = Vec::new();
    for table in schema.inputs() {
        for column in table.columns.iter().filter(has_spellings) {
            for (row, cell) in reading.input.table(&table.key).column(&column.key).enumerate() {
                let Some(typed) = cell.as_text() else { continue };
                let place = Place::table(table.key.clone()).row(row).column(column.key.clone());
                words.push(Word { table: &table.key, column, typed: typed.to_owned(), place, change: None });
            }
        }
    }
    for (index, change) in reading.input.changes.iter().enumerate() {
        let Some(table) = schema.input(&change.table) else { continue };
        let Some(column) = table.column(&change.column).filter(has_spellings) else { continue };
        let place = Place::table(TABLE).row(change.line).column(VALUE);
        words.push(Word { table: &table.key, column, typed: change.value.to_string(), place, change: Some(index) });
    }
    words
}

/// Whether two columns share a choice and an abbreviation of it, as a wall's side and a roof's do.
fn abbreviate_alike(first: &ColumnSpec, second: &ColumnSpec) -> bool {
    first.choices.iter().any(|choice| {
        let same = second.choices.iter().filter(|other| other.key == choice.key);
        same.flat_map(|other| other.spellings.all()).any(|word| choice.spellings.all().any(|own| own == word))
    })
}

/// The language in which the workbook abbreviates these choices, and how gravely that must be said.
fn language_for(column: &ColumnSpec, clear: &[&Word<'_>], of_headers: Option<&str>) -> Option<(String, Severity)> {
    let mut seen = HashSet::new();
    let distinct = clear.iter().filter(|word| seen.insert((word.table, &word.column.key, &word.typed)));
    let (mut of_abbreviations, mut of_words) = (BTreeSet::new(), BTreeSet::from_iter(of_headers));
    for Word { column, typed, .. } in distinct.filter(|word| abbreviate_alike(word.column, column)) {
        let spelt = column.choices_spelt(typed).into_iter().map(|(language, _)| language);
        if folded(typed).len() <= LONGEST_ABBREVIATION {
            of_abbreviations.extend(spelt);
        } else {
            of_words.extend(spelt);
        }
        let labels = column.choices.iter().flat_map(|choice| &choice.label.0);
        of_words
            .extend(labels.filter(|(_, label)| folded(label) == folded(typed)).map(|(language, _)| language.as_str()));
    }
    let (languages, severity) =
        if of_abbreviations.is_empty() { (of_words, Severity::Warning) } else { (of_abbreviations, Severity::Note) };
    let only = languages.first().filter(|_| languages.len() == 1)?;
    Some(((*only).to_owned(), severity))
}

fn take_as(word: &Word<'_>, key: &str, reading: &mut Reading<'_>) {
    if let Some(change) = word.change {
        reading.input.changes[change].value = key.into();
    } else if let Some((table, row)) = reading.input.tables.get_mut(word.table).zip(word.place.row) {
        table.set(row, &word.column.key, key.into());
    }
}
