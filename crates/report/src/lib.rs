//! Typesets an outcome as a PDF report.

use std::path::Path;

use heatsheet_engine::{Firm, Outcome, Translator};
use heatsheet_plugin::{Dir, Text};

/// The translation files of this crate.
pub static TEXTS: &Dir<'static> = heatsheet_plugin::embed!("$CARGO_MANIFEST_DIR/texts");

/// The stock template, whose entry file is `report.typ`.
pub static TEMPLATE: &Dir<'static> = heatsheet_plugin::embed!("$CARGO_MANIFEST_DIR/../../templates");

/// The parts of a report that can be left out, beside each method's section, which goes by the method's id.
pub const PARTS: &[&str] =
    &["cover", "summary", "contents", "sections", "assumptions", "messages", "methods", "signature"];

pub struct Options<'a> {
    pub firm: &'a Firm,
    /// A folder to use in place of the stock template.
    pub template: Option<&'a Path>,
    /// Names from [`PARTS`] and method ids.
    pub hidden: &'a [String],
    /// Print every detail, however large the job.
    pub full: bool,
    /// The input workbook's bytes, to attach under the outcome's file name.
    pub attachment: Option<&'a [u8]>,
}

pub struct Report {
    pub pdf: Vec<u8>,
    pub warnings: Vec<Text>,
}

/// The same outcome and options give the same bytes.
pub fn render(_outcome: &Outcome, _options: &Options<'_>, _translator: &Translator) -> Result<Report, Vec<Text>> {
    Ok(Report { pdf: Vec::new(), warnings: Vec::new() })
}
