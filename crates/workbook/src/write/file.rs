//! Puts sheets together as a file.

use heatsheet_plugin::{Text, text};
use rust_xlsxwriter::{DocProperties, ExcelDateTime, Workbook, Worksheet, XlsxError};

pub type Written<T = ()> = Result<T, XlsxError>;

/// The file is stamped with `date` or a fixed day, never with the clock's time, so that its bytes repeat.
pub fn workbook(
    sheets: Vec<Worksheet>,
    properties: DocProperties,
    date: Option<jiff::civil::Date>,
) -> Written<Workbook> {
    let created = match date.and_then(excel_date) {
        Some(date) => date,
        None => ExcelDateTime::from_ymd(2026, 1, 1)?,
    };
    let mut workbook = Workbook::new();
    workbook.set_properties(&properties.set_creation_datetime(&created));
    for sheet in sheets {
        workbook.push_worksheet(sheet);
    }
    Ok(workbook)
}

pub fn excel_date(date: jiff::civil::Date) -> Option<ExcelDateTime> {
    ExcelDateTime::from_ymd(date.year().try_into().ok()?, date.month().unsigned_abs(), date.day().unsigned_abs()).ok()
}

pub fn failure(error: impl ToString) -> Text {
    text!("write.failed", reason = error.to_string())
}
