//! Runs Typst on a template and exports PDF/A-3b.

mod glyphs;
mod template;

use std::path::Path;
use std::sync::atomic::{AtomicUsize, Ordering};

use heatsheet_engine::Outcome;
use heatsheet_plugin::{Text, text};
use typst::diag::{SourceDiagnostic, Warned};
use typst::ecow::EcoVec;
use typst::foundations::{Datetime, Dict, Smart};
use typst_as_lib::{TypstAsLibError, TypstEngine};
use typst_layout::PagedDocument;
use typst_pdf::{PdfOptions, PdfStandard, PdfStandards, Timestamp};

use crate::fonts::FONTS;
pub(crate) use template::file_id;
use template::{ENTRY, Template};

/// How many of the calls that led to a mistake are named.
const CALLERS_SHOWN: usize = 3;

pub(crate) fn pdf(
    data: Dict,
    folder: Option<&Path>,
    outcome: &Outcome,
    warnings: &mut Vec<Text>,
) -> Result<Vec<u8>, Vec<Text>> {
    let _turn = Turn::begin();
    let date = Datetime::from_ymd(outcome.date.year().into(), outcome.date.month() as u8, outcome.date.day() as u8);
    let template = Template::open(folder).map_err(|error| vec![error])?;
    let mistakes = |errors: EcoVec<SourceDiagnostic>| -> Vec<Text> {
        errors.iter().map(|error| text!("report.template-error", what = describe(&template, error))).collect()
    };

    let engine = TypstEngine::builder().fonts(FONTS.iter().cloned()).add_file_resolver(template.clone());
    let Warned { output, warnings: doubts } = engine.comemo_evict_max_age(None).build().compile_with_input(ENTRY, data);
    warnings.extend(doubts.iter().map(|doubt| text!("report.template-warning", what = describe(&template, doubt))));
    let document: PagedDocument = output.map_err(|error| match error {
        TypstAsLibError::TypstSource(errors) => mistakes(errors),
        other => vec![text!("report.template-error", what = other.to_string())],
    })?;
    let document = glyphs::replace_missing(document, warnings);
    let options = PdfOptions {
        creator: Smart::Custom(Some(format!("heatsheet {}", env!("CARGO_PKG_VERSION")))),
        timestamp: date.map(Timestamp::new_utc),
        standards: PdfStandards::new(&[PdfStandard::A_3b]).unwrap_or_default(),
        // Tags make the file several times larger and slower to write.
        tagged: false,
        ..PdfOptions::default()
    };
    typst_pdf::pdf(&document, &options).map_err(mistakes)
}

/// Such as `sections/a.typ:12: unknown variable: b (← report.typ:30)`.
fn describe(template: &Template, diagnostic: &SourceDiagnostic) -> String {
    let callers = diagnostic.trace.iter().map(|call| call.span.into());
    let mut places = std::iter::once(diagnostic.span).chain(callers).filter_map(|span| template.place(span));
    let mut said = places.next().map_or(String::new(), |place| place + ": ") + &diagnostic.message;
    diagnostic.hints.iter().for_each(|hint| said += &format!("; {}", hint.v));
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
