//! Cells of xlsx and xlsb, as calamine streams them.

use calamine::{DataRef, SheetType, SheetVisible};
use heatsheet_plugin::Text;

use super::number_format::iso_date;
use super::style::{Run, Style};
use crate::read::grid::{Cell, Sheet};
use crate::read::limits::Budget;
use crate::read::look::Seen;

/// `runs` are the parts of a text that has several fonts.
pub fn seen(data: &DataRef<'_>, style: &Style, runs: Option<&[Run]>, counts_from_1904: bool) -> Option<Seen> {
    if let Some(runs) = runs {
        return style.rich(runs);
    }
    let cell = match data {
        DataRef::Empty => return None,
        DataRef::Int(value) => return Some(style.number(*value as f64, counts_from_1904)),
        DataRef::Float(value) => return Some(style.number(*value, counts_from_1904)),
        DataRef::DateTime(date) => return Some(style.number(date.as_f64(), counts_from_1904)),
        DataRef::String(text) => Cell::from_text(text)?,
        DataRef::SharedString(text) => Cell::from_text(text)?,
        DataRef::Bool(value) => Cell::Bool(*value),
        DataRef::DateTimeIso(text) => Cell::Date(iso_date(text)),
        DataRef::DurationIso(_) => Cell::Date(None),
        DataRef::Error(error) => Cell::Error(error.to_string().into()),
    };
    Some(style.other(cell))
}

/// An empty sheet for each worksheet; chart sheets hold no cells.
pub fn worksheets(listed: &[calamine::Sheet], budget: &mut Budget) -> Result<Vec<Sheet>, Text> {
    let mut sheets = Vec::new();
    for listed in listed.iter().filter(|listed| listed.typ == SheetType::WorkSheet) {
        let mut sheet = Sheet::new(&listed.name, budget)?;
        sheet.hidden = listed.visible != SheetVisible::Visible;
        sheets.push(sheet);
    }
    Ok(sheets)
}
