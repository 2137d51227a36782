//! Runs Typst on a template and exports PDF/A-3b.

mod glyphs;
mod logo;
mod paragraphs;

use std::sync::atomic::{AtomicUsize, Ordering};

use heatsheet_engine::{Outcome, revision_mark};
use heatsheet_plugin::{Text, text};
use typst::diag::{SourceDiagnostic, Warned};
use typst::foundations::{Datetime, Dict, Smart};
use typst::model::DocumentInfo;
use typst_as_lib::{TypstAsLibError, TypstEngine};
use typst_layout::PagedDocument;
use typst_pdf::{PdfOptions, PdfStandard, PdfStandards, Timestamp};

use crate::fonts::FONTS;
use crate::line_breaks::shown;
use crate::template::Template;
pub use logo::printable_logo;

/// How many of the calls that led to a mistake are named.
const CALLERS_SHOWN: usize = 3;

/// A finished PDF: the design report, or a method's document.
pub struct Report {
    /// The file's bytes.
    pub pdf: Vec<u8>,
    /// Typst's doubts about the template, and the characters that no font has.
    pub warnings: Vec<Text>,
}

/// `document_title` is that of a method's document, and `None` for the report.
pub(crate) fn pdf(
    template: &Template,
    data: Dict,
    outcome: &Outcome,
    document_title: Option<&str>,
) -> Result<Report, Vec<Text>> {
    let _turn = Turn::begin();
    let mut warnings = Vec::new();
    let pages = lay_out(template, data, &mut warnings)?;
    let mut pages = glyphs::replace_missing(pages, &mut warnings);
    match document_title {
        Some(title) => entitle(pages.info_mut(), title, outcome.title()),
        None => warnings.extend(paragraphs::unprinted(&outcome.paragraphs, &pages)),
    }
    pages.info_mut().keywords.push(revision_mark::of(outcome.revision()).into());
    make_fit_for_xml(pages.info_mut());
    let pdf = typst_pdf::pdf(&pages, &pdf_options(date(outcome))).map_err(|errors| mistakes(template, &errors))?;
    Ok(Report { pdf, warnings })
}

fn lay_out(template: &Template, data: Dict, warnings: &mut Vec<Text>) -> Result<PagedDocument, Vec<Text>> {
    let engine = TypstEngine::builder().fonts(FONTS.iter().cloned()).add_file_resolver(template.clone());
    let Warned { output, warnings: doubts } =
        engine.comemo_evict_max_age(None).build().compile_with_input(template.entry.as_str(), data);
    warnings.extend(doubts.iter().map(|doubt| text!("report.template-warning", what = describe(template, doubt))));
    output.map_err(|error| match error {
        TypstAsLibError::TypstSource(errors) => mistakes(template, &errors),
        other => vec![text!("report.template-error", what = other.to_string())],
    })
}

/// A document is told from its job's report in a viewer's tabs, unless its template has given it a title of its own.
fn entitle(info: &mut DocumentInfo, document: &str, job: &str) {
    if info.title.as_ref().is_none_or(|title| title.as_str() == shown(job).as_str()) {
        info.title = Some(format!("{document}: {job}").into());
    }
}

/// PDF/A repeats the title and the author in XML.
fn make_fit_for_xml(info: &mut DocumentInfo) {
    for text in info.title.iter_mut().chain(&mut info.author) {
        *text = fit_for_xml(text).into();
    }
}

/// With a space for each character that XML forbids.
pub(crate) fn fit_for_xml(text: &str) -> String {
    text.replace(|c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}'), " ")
}

fn date(outcome: &Outcome) -> Option<Datetime> {
    Datetime::from_ymd(outcome.date.year().into(), outcome.date.month() as u8, outcome.date.day() as u8)
}

fn pdf_options(date: Option<Datetime>) -> PdfOptions {
    PdfOptions {
        creator: Smart::Custom(Some(format!("heatsheet {}", env!("CARGO_PKG_VERSION")))),
        timestamp: date.map(Timestamp::new_utc),
        standards: PdfStandards::new(&[PdfStandard::A_3b]).unwrap_or_default(),
        // Tags make the file several times larger and slower to write.
        tagged: false,
        ..PdfOptions::default()
    }
}

fn mistakes(template: &Template, errors: &[SourceDiagnostic]) -> Vec<Text> {
    errors.iter().map(|error| text!("report.template-error", what = describe(template, error))).collect()
}

/// Such as `sections/a.typ:12: unknown variable: b (← report.typ:30)`.
fn describe(template: &Template, diagnostic: &SourceDiagnostic) -> String {
    let callers = diagnostic.trace.iter().map(|call| call.span.into());
    let mut places = std::iter::once(diagnostic.span).chain(callers).filter_map(|span| template.place(span));
    let mut said = places.next().map_or(String::new(), |place| place + ": ") + &diagnostic.message;
    for hint in &diagnostic.hints {
        said += &format!("; {}", hint.v);
    }
    let callers: Vec<String> = places.take(CALLERS_SHOWN).collect();
    if callers.is_empty() { said } else { format!("{said} (← {})", callers.join(" ← ")) }
}

/// Counts the reports that are being typeset, since Typst has one cache for the whole process.
struct Turn;

static RUNNING: AtomicUsize = AtomicUsize::new(0);

impl Turn {
    /// Drops what finished reports left in the cache. Doing so now spares a single run the wait.
    fn begin() -> Self {
        typst::comemo::evict(RUNNING.fetch_add(1, Ordering::Relaxed));
        Self
    }
}

impl Drop for Turn {
    fn drop(&mut self) {
        RUNNING.fetch_sub(1, Ordering::Relaxed);
    }
}
