//! Typesets an outcome as a PDF report.
//!
//! `data` turns the outcome into the values that a template reads, and `typeset` runs Typst on the template.
//! The template calls back into `host` for rows, numbers, column widths and pictures, so only what is printed
//! is worked out. docs/templates.md describes that interface.

// Typst's macros name its library crate, all of which `typst` exports.
extern crate typst as typst_library;

mod columns;
mod data;
mod fonts;
mod host;
mod joined;
mod picture;
mod typeset;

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
pub fn render(outcome: &Outcome, options: &Options<'_>, translator: &Translator) -> Result<Report, Vec<Text>> {
    let mut warnings = Vec::new();
    let data = data::build(outcome, options, translator);
    let pdf = typeset::pdf(data, options.template, outcome, &mut warnings)?;
    Ok(Report { pdf, warnings })
}

#[cfg(test)]
mod tests {
    use heatsheet_plugin::catalog::Catalog;
    use heatsheet_plugin::testing::check_catalog;

    #[test]
    fn every_text_is_used_and_translated() {
        check_catalog(&Catalog::read(super::TEXTS).unwrap(), "src", &["cs"], |_| false);
    }
}
