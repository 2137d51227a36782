//! Templates to fill in, and results workbooks.

mod charts;
mod formulas;
mod inputs;
mod look;
mod maps;
mod names;
mod notes;
mod page;
mod result_sheet;
mod results;
mod start;
mod summary;
mod template;

use std::collections::BTreeMap;

use heatsheet_engine::{Firm, Outcome, Translator};
use heatsheet_plugin::manifest::{MethodSpec, Suggestion};
use heatsheet_plugin::rules::schema::Schema;
use heatsheet_plugin::{Tables, Text, text};
use rust_xlsxwriter::{DocProperties, ExcelDateTime, Workbook, Worksheet, XlsxError};

use look::Look;

type Written<T = ()> = Result<T, XlsxError>;

/// Suggestions for drop-downs, by name.
type Suggestions = BTreeMap<String, Vec<Suggestion>>;

/// What a template is made from.
pub struct Template<'a> {
    /// In the order in which they would run; the host's `scenarios` may be the last.
    pub methods: &'a [&'a MethodSpec],
    /// Of all loaded methods.
    pub schema: &'a Schema,
    /// Suggestions for drop-downs, by name.
    pub lists: &'a Suggestions,
    /// Rows to fill in, with choices as keys; empty for a blank template.
    pub rows: &'a Tables,
}

/// An xlsx file to fill in. The same template gives the same bytes.
pub fn template(template: &Template<'_>, translator: &Translator) -> Result<Vec<u8>, Text> {
    let look = Look::new(translator, &Firm::default(), "");
    let properties = DocProperties::new().set_title(look.say(text!("write.start.title")));
    template::sheets(template, &look).and_then(|sheets| save(sheets, properties, None)).map_err(failure)
}

/// The results workbook. The same outcome gives the same bytes.
pub fn results(outcome: &Outcome, firm: &Firm, translator: &Translator) -> Result<Vec<u8>, Text> {
    let look = Look::new(translator, firm, outcome.title());
    let properties = DocProperties::new()
        .set_title(page::one_line(outcome.title(), 255))
        .set_company(page::one_line(&firm.name, 255));
    results::sheets(outcome, firm, &look)
        .and_then(|sheets| save(sheets, properties, Some(outcome.date)))
        .map_err(failure)
}

/// The file is stamped with `date` or a fixed day, never with the clock's time, so that its bytes repeat.
fn save(sheets: Vec<Worksheet>, properties: DocProperties, date: Option<jiff::civil::Date>) -> Written<Vec<u8>> {
    let created = date.and_then(excel_date).map_or_else(|| ExcelDateTime::from_ymd(2026, 1, 1), Ok)?;
    let mut workbook = Workbook::new();
    workbook.set_properties(&properties.set_creation_datetime(&created));
    sheets.into_iter().for_each(|sheet| workbook.push_worksheet(sheet));
    workbook.save_to_buffer()
}

fn excel_date(date: jiff::civil::Date) -> Option<ExcelDateTime> {
    ExcelDateTime::from_ymd(date.year().try_into().ok()?, date.month().unsigned_abs(), date.day().unsigned_abs()).ok()
}

fn failure(error: XlsxError) -> Text {
    text!("write.failed", reason = error.to_string())
}
