//! The outcome as the values that a template reads from `sys.inputs`.

mod appendix;
mod attachment;
mod failures;
mod firm;
mod groups;
mod sections;

use heatsheet_engine::{CoverLine, Outcome, ShownChange, Translator};
use typst::foundations::{Dict, dict};

use crate::document::Document;
use crate::host::Host;
use crate::line_breaks::shown;
use crate::options::Options;
use crate::store::{Figures, Store, Table};
use crate::template::Template;

/// Rises when a template that was written for the data so far would no longer work.
const VERSION: i64 = 1;
/// A job with more result rows or figures than these, which is about 300 rooms, gets a brief report.
const FULL_ROWS: usize = 4000;
const FULL_FIGURES: usize = 600;

/// For a method's document, or with none for the report.
pub(crate) fn build(
    outcome: &Outcome,
    template: &Template,
    document: Option<&Document<'_>>,
    options: &Options<'_>,
    translator: &Translator,
) -> Dict {
    // A document goes out by itself, so it must be whole, and must not carry the firm's workbook.
    let is_report = document.is_none();
    let brief = is_report && !options.full && is_large(outcome);
    let attached = options.attachment.filter(|_| is_report);
    let inputs: Vec<Table> = outcome.inputs.iter().map(Table::of_input).collect();
    let results: Vec<Table> = outcome.result_tables().map(|table| Table::of_result(table, outcome)).collect();
    let changes = outcome.comparison().map_or(&[][..], |comparison| &comparison.changes);
    let (headlines, verdict) = (outcome.summary_headlines().into_iter(), outcome.verdict());
    dict! {
        "version" => VERSION,
        "program" => concat!("heatsheet ", env!("CARGO_PKG_VERSION")),
        "language" => translator.language(),
        "currency" => translator.currency(),
        "workbook" => shown(&outcome.workbook),
        "stock-template" => template.is_stock(),
        "document" => document.map(describe_document),
        "title" => shown(outcome.title()),
        "date" => translator.date(outcome.date),
        "cover" => outcome.cover.iter().map(describe_cover_line).collect::<Vec<_>>(),
        "firm" => firm::describe(options.firm),
        "hidden" => options.hidden.to_vec(),
        "brief" => brief,
        "attachment" => attached.map(|file| attachment::describe(&outcome.workbook, file)),
        "headlines" => headlines.map(|item| sections::headline(item, translator)).collect::<Vec<_>>(),
        "check-count" => verdict.check_count,
        "failed-count" => verdict.failures.len(),
        "failures" => failures::shortened(&verdict, failures::SUMMARY_LINES, translator),
        "remarks" => outcome.summary_remarks().map(shown).collect::<Vec<_>>(),
        "sections" => sections::describe(outcome, brief, translator),
        "changes" => changes.iter().map(describe_change).collect::<Vec<_>>(),
        "assumptions" => appendix::assumptions(outcome, brief, translator),
        "messages" => appendix::messages(outcome, brief, translator),
        "inputs" => describe_tables(&inputs, 0, translator),
        "results" => describe_tables(&results, inputs.len(), translator),
        "host" => Host::new(Store {
            translator: translator.clone(),
            accent: firm::accent(options.firm),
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

fn describe_document(document: &Document<'_>) -> Dict {
    dict! { "key" => document.key, "title" => shown(document.title), "method" => document.method }
}

fn describe_cover_line(line: &CoverLine) -> Dict {
    dict! { "key" => &*line.key, "label" => &*line.label, "value" => shown(&line.value) }
}

fn describe_change(change: &ShownChange) -> Dict {
    dict! { "line" => change.line, "table" => &*change.table, "column" => &*change.column, "value" => shown(&change.value) }
}

/// By their keys. A table's handle is its position in the store.
fn describe_tables(tables: &[Table], first_handle: usize, translator: &Translator) -> Dict {
    tables.iter().zip(first_handle..).map(|(table, handle)| table.describe(handle, translator)).collect()
}
