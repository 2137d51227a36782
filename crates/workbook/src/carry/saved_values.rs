//! Keeps the value that was saved with each formula, so that the new file runs without being opened first.
//!
//! rust_xlsxwriter guesses a value's type from its text, which would make the room "1.10" the number 1.1, and it
//! always saves some value. It also marks each file as not calculated, so that the reader would doubt every 0.
//! So the values are written with a mark, and the finished file is put right.

use rust_xlsxwriter::Formula;
use zip::result::ZipResult;

use super::stored::{Content, Settings};
use crate::read::limits::MAX_CELL_CHARACTERS;
use crate::write::fit::clip;
use crate::write::package::rewritten;

/// Stands before each text.
const TEXT_MARK: &str = "~";
/// Stands for a value that is not known.
const NO_VALUE: &str = "?";

pub fn with_value(formula: &str, value: &Content) -> Formula {
    // With the sign, the braces of `{1,2}` are not taken for those of an array formula.
    Formula::new(format!("={formula}")).set_result(match value {
        Content::Number(number) => number.to_string(),
        Content::Text(text) => format!("{TEXT_MARK}{}", clip(text, MAX_CELL_CHARACTERS)),
        Content::Bool(value) => value.to_string().to_uppercase(),
        Content::Error(error) => error.to_string(),
        Content::Blank | Content::Uncalculated | Content::Unread => NO_VALUE.to_owned(),
    })
}

/// Takes the marks out of a file, and gives it the job's settings.
pub fn finish(xlsx: &[u8], settings: &Settings) -> ZipResult<Vec<u8>> {
    let xlsx = rewritten(xlsx, |name| name.starts_with("xl/worksheets/"), without_marks)?;
    rewritten(&xlsx, |name| name == "xl/workbook.xml", |workbook| with_settings(workbook, settings))
}

/// No text of the user's can look like these, since its `<` is escaped.
fn without_marks(sheet: &str) -> String {
    sheet.replace(&format!("</f><v>{NO_VALUE}</v>"), "</f>").replace(&format!("</f><v>{TEXT_MARK}"), "</f><v>")
}

/// Excel still calculates the file on opening it, since it is stamped as last calculated by an older version.
fn with_settings(workbook: &str, settings: &Settings) -> String {
    const ASKS_FOR_CALCULATION: &str = " fullCalcOnLoad=\"1\"";
    let mut options = String::new();
    if settings.asks_for_calculation {
        options.push_str(ASKS_FOR_CALCULATION);
    }
    if let Some((rounds, change)) = settings.iteration {
        options.push_str(&format!(" iterate=\"1\" iterateCount=\"{rounds}\" iterateDelta=\"{change}\""));
    }
    if settings.rounds_as_shown {
        options.push_str(" fullPrecision=\"0\"");
    }
    let calendar = if settings.counts_from_1904 { "<workbookPr date1904=\"1\"" } else { "<workbookPr" };
    workbook.replace(&format!("{ASKS_FOR_CALCULATION}/>"), &format!("{options}/>")).replace("<workbookPr", calendar)
}
