//! A run's files, as bytes. The same run and settings give the same bytes.

use heatsheet_engine::Message;
use heatsheet_plugin::wire::Severity;
use heatsheet_plugin::{Text, text};
use heatsheet_report::{Options, Report};
use heatsheet_workbook::read::Book;
use rayon::prelude::*;

use crate::error::{Error, ErrorKind};
use crate::instance::Heatsheet;
use crate::run::Run;

/// The report, or a document that a method asked for.
pub struct Pdf {
    /// A PDF/A-3b file.
    pub bytes: Vec<u8>,
    /// What typesetting found, such as a character that no font has.
    pub warnings: Vec<Message>,
}

/// All the files of one job.
pub struct Outputs {
    /// An xlsx file.
    pub results_workbook: Vec<u8>,
    /// The design report, with a section for each method.
    pub report: Pdf,
    /// With their keys, in the order of [`crate::Outcome::documents`].
    pub documents: Vec<(String, Pdf)>,
}

impl Heatsheet {
    /// Makes the results workbook, the report and every further document side by side, on rayon's current pool.
    pub fn outputs(&self, run: &Run) -> Result<Outputs, Error> {
        let keys: Vec<&String> = run.outcome.documents().map(|(_, document)| &document.key).collect();
        let (report, (results_workbook, documents)) = rayon::join(
            || self.report(run),
            || {
                rayon::join(
                    || self.results_workbook(run),
                    || keys.par_iter().map(|key| self.document(run, key)).collect::<Vec<_>>(),
                )
            },
        );
        let mut outputs = Outputs { report: report?, results_workbook: results_workbook?, documents: Vec::new() };
        for (key, pdf) in keys.into_iter().zip(documents) {
            outputs.documents.push((key.clone(), pdf?));
        }
        Ok(outputs)
    }

    /// An xlsx file with the results and the inputs as typed. For a refused input, the error lists the faulty cells.
    pub fn results_workbook(&self, run: &Run) -> Result<Vec<u8>, Error> {
        require_results(run)?;
        make(run, || {
            let plans = self.plans(run).map_err(|cause| vec![cause])?;
            heatsheet_workbook::write::results(&run.outcome, &plans, &self.firm, &run.translator)
                .map_err(|cause| vec![cause])
        })
    }

    /// The design report. For a refused input, the error lists the faulty cells.
    pub fn report(&self, run: &Run) -> Result<Pdf, Error> {
        require_results(run)?;
        let report = make(run, || heatsheet_report::render(&run.outcome, &self.options(run), &run.translator))?;
        Ok(self.pdf(report))
    }

    /// The PDF that one of [`crate::Outcome::documents`] stands for. It never carries the input workbook.
    pub fn document(&self, run: &Run, key: &str) -> Result<Pdf, Error> {
        require_results(run)?;
        let Some(document) = run.outcome.documents().find(|(_, document)| document.key == key) else {
            let cause = text!("usage.unknown-document", typed = key);
            return Err(Error::new(ErrorKind::UnknownName, cause, &run.translator));
        };
        let report = make(run, || {
            heatsheet_report::render_document(&run.outcome, document, &self.options(run), &run.translator)
        })?;
        Ok(self.pdf(report))
    }

    /// For each of [`crate::Outcome::drawings`], its key and a PDF of the figures and the job's messages.
    /// A refused input has these too, which show what could be drawn.
    pub fn drawings(&self, run: &Run) -> Result<Vec<(String, Pdf)>, Error> {
        let mut pdfs = Vec::new();
        for section in &run.outcome.drawings {
            let Some(drawings) = &section.method.drawings else { continue };
            let report = make(run, || {
                heatsheet_report::render_drawings(
                    &run.outcome,
                    (section, &drawings.document),
                    &self.options(run),
                    &run.translator,
                )
            })?;
            pdfs.push((drawings.document.key.clone(), self.pdf(report)));
        }
        Ok(pdfs)
    }

    /// An xlsx copy of the workbook's cells with each message on its cell. A refused input has one too.
    pub fn marked_copy(&self, run: &Run) -> Result<Vec<u8>, Error> {
        make(run, || {
            // Reading the cells again spares every other run the memory to keep them.
            let book = Book::from_bytes(&run.bytes).map_err(|cause| vec![cause])?;
            book.annotated(&run.outcome.messages, &run.translator).map_err(|cause| vec![cause])
        })
    }

    fn pdf(&self, mut report: Report) -> Pdf {
        report.warnings.extend(self.logo_fault.clone());
        Pdf { bytes: report.pdf, warnings: messages(Severity::Warning, report.warnings) }
    }

    fn options<'a>(&'a self, run: &'a Run) -> Options<'a> {
        Options {
            firm: &self.firm,
            template: self.report.template.as_deref(),
            hidden: &self.report.hidden,
            full: self.report.full,
            attachment: self.report.attach_workbook.then_some(&run.bytes),
        }
    }
}

/// A method that failed only leaves a gap, which the files name; a refused input has nothing to show.
fn require_results(run: &Run) -> Result<(), Error> {
    if run.outcome.input_refused { run.require_complete() } else { Ok(()) }
}

/// Makes one file, and turns what stops that into an error in the job's language.
fn make<T>(run: &Run, work: impl FnOnce() -> Result<T, Vec<Text>>) -> Result<T, Error> {
    Error::catch_panic(&run.translator, || {
        work().map_err(|causes| {
            Error::from_messages(ErrorKind::Output, messages(Severity::Error, causes), &run.translator)
        })
    })
}

fn messages(severity: Severity, texts: Vec<Text>) -> Vec<Message> {
    texts.into_iter().map(|text| Message::new(severity, text)).collect()
}
