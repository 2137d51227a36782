//! The outcome as the values that a template reads from `sys.inputs`.

mod appendix;
mod figures;
mod sections;
mod table;

use heatsheet_engine::{CoverLine, Firm, Outcome, Translator};
use typst::foundations::{Bytes, Dict, Str, dict};
use typst::visualize::Color;

use crate::Options;
use crate::host::{Host, Store};
pub(crate) use figures::Figures;
pub(crate) use table::Table;

/// Rises when a template that was written for the data so far would no longer work.
const VERSION: i64 = 1;
/// A job with more result rows or figures than these, which is about 300 rooms, gets a brief report.
const FULL_ROWS: usize = 4000;
const FULL_FIGURES: usize = 600;
/// A longer word is given places to break, or it would run out of its cell.
const LONGEST_WORD: usize = 30;
/// Czech typography ends no line with one of these prepositions.
const BOUND_WORDS: &str = "kosuvzOSUVZ";

pub(crate) fn build(outcome: &Outcome, options: &Options<'_>, translator: &Translator) -> Dict {
    let brief = !options.full && is_large(outcome);
    let accent = dark_enough(options.firm.colour());
    let language = translator.language();
    let inputs: Vec<Table> = outcome.inputs.iter().map(Table::of_input).collect();
    let results: Vec<Table> = outcome.result_tables().map(|table| Table::of_result(table, outcome)).collect();
    let described = |tables: &[Table], first: usize| -> Dict {
        tables.iter().zip(first..).map(|(table, handle)| table.describe(handle, translator)).collect()
    };
    let line = |line: &CoverLine| dict! { "key" => &*line.key, "label" => &*line.label, "value" => shown(&line.value) };
    dict! {
        "version" => VERSION,
        "program" => concat!("heatsheet ", env!("CARGO_PKG_VERSION")),
        "language" => language,
        "currency" => translator.currency(),
        "workbook" => shown(&outcome.workbook),
        "title" => shown(outcome.title()),
        "date" => translator.date(outcome.date),
        "cover" => outcome.cover.iter().map(line).collect::<Vec<_>>(),
        "firm" => firm(options.firm, accent),
        "hidden" => options.hidden.to_vec(),
        "brief" => brief,
        "attachment" => options.attachment.map(|file| attachment(&outcome.workbook, file)),
        "sections" => sections::describe(outcome, brief, translator),
        "assumptions" => appendix::assumptions(outcome, brief, translator),
        "messages" => appendix::messages(outcome, brief, translator),
        "inputs" => described(&inputs, 0),
        "results" => described(&results, inputs.len()),
        "host" => Host::new(Store {
            translator: translator.clone(),
            accent,
            tables: inputs.into_iter().chain(results).collect(),
            figures: Figures::new(outcome, brief),
        }),
    }
}

fn is_large(outcome: &Outcome) -> bool {
    let printed = outcome.result_tables().filter(|table| !table.spec.workbook_only);
    printed.map(|table| table.data.rows.len()).sum::<usize>() > FULL_ROWS
        || outcome.sections.iter().map(|section| section.figures.len()).sum::<usize>() > FULL_FIGURES
}

fn firm(firm: &Firm, accent: [u8; 3]) -> Dict {
    let colour = |[red, green, blue]: [u8; 3]| Color::from_u8(red, green, blue, u8::MAX);
    dict! {
        "name" => shown(&firm.name),
        "address" => shown(firm.address.trim()),
        "logo" => firm.logo.clone().map(Bytes::new),
        "colour" => colour(firm.colour()),
        "accent" => colour(accent),
    }
}

/// A pale house colour is darkened until text in it can be read on white.
fn dark_enough(colour: [u8; 3]) -> [u8; 3] {
    const BRIGHTEST: f64 = 110.0;
    let brightness: f64 = colour.iter().zip([0.30, 0.59, 0.11]).map(|(&part, weight)| f64::from(part) * weight).sum();
    colour.map(|part| (f64::from(part) * (BRIGHTEST / brightness).min(1.0)) as u8)
}

fn attachment(name: &str, file: &[u8]) -> Dict {
    let mime_type = match name.rsplit('.').next().unwrap_or_default().to_lowercase().as_str() {
        "xlsx" => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
        "ods" => "application/vnd.oasis.opendocument.spreadsheet",
        "xls" => "application/vnd.ms-excel",
        _ => "application/octet-stream",
    };
    dict! { "name" => name.replace(['/', '\\'], "_"), "mime-type" => mime_type, "file" => Bytes::new(file.to_vec()) }
}

/// A text that is safe to print anywhere, and that breaks well into lines.
pub(crate) fn shown(text: &str) -> Str {
    if text.len() <= LONGEST_WORD {
        return text.into();
    }
    let mut broken = String::with_capacity(text.len());
    for word in text.split_inclusive([' ', '\n']) {
        if let Some(letter) = word.strip_suffix(' ').filter(|word| word.len() == 1 && BOUND_WORDS.contains(word)) {
            broken.extend([letter, "\u{a0}"]);
            continue;
        }
        let is_long = word.chars().count() > LONGEST_WORD;
        for (at, letter) in word.chars().enumerate() {
            if is_long && at > 0 && at % (LONGEST_WORD / 3) == 0 {
                broken.push('\u{200b}');
            }
            broken.push(letter);
        }
    }
    broken.into()
}

/// Groups items by a key, in the order in which the keys first occur.
fn grouped<K: std::hash::Hash + Eq, T>(items: impl IntoIterator<Item = T>, key: impl Fn(&T) -> K) -> Vec<Vec<T>> {
    let (mut positions, mut groups) = (std::collections::HashMap::new(), Vec::new());
    for item in items {
        let at = *positions.entry(key(&item)).or_insert(groups.len());
        groups.resize_with(groups.len().max(at + 1), Vec::new);
        groups[at].push(item);
    }
    groups
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_preposition_stays_with_its_word_and_a_long_word_may_break() {
        assert_eq!(&*shown("Jak nízko lze jít s teplotou v zimě"), "Jak nízko lze jít s\u{a0}teplotou v\u{a0}zimě");
        assert_eq!(shown(&"x".repeat(40)).as_str().matches('\u{200b}').count(), 3);
    }
}
