//! Cells as calamine streams them, and xlsb, for which that is all there is.

use std::io::Cursor;

use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsb};
use heatsheet_plugin::Text;

use super::number_format::{NumberFormat, iso_date};
use super::refusal::damaged;
use crate::read::grid::{Cell, Merge, Sheet};
use crate::read::limits::Budget;

/// Without a `format`, calamine's word is taken for what is a date.
pub fn cell(data: &DataRef<'_>, format: Option<&NumberFormat>, counts_from_1904: bool) -> Option<Cell> {
    let number = |number, fallback| Some(format.unwrap_or(fallback).cell(number, counts_from_1904));
    match data {
        DataRef::Empty => None,
        DataRef::Int(value) => number(*value as f64, &NumberFormat::Plain),
        DataRef::Float(value) => number(*value, &NumberFormat::Plain),
        DataRef::DateTime(date) => number(date.as_f64(), &NumberFormat::Date),
        DataRef::String(text) => Cell::from_text(text),
        DataRef::SharedString(text) => Cell::from_text(text),
        DataRef::Bool(value) => Some(Cell::Bool(*value)),
        DataRef::DateTimeIso(text) => Some(Cell::Date(iso_date(text))),
        DataRef::DurationIso(_) => Some(Cell::Date(None)),
        DataRef::Error(error) => Some(Cell::Error(error.to_string().into())),
    }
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

pub fn xlsb_sheets(bytes: &[u8]) -> Result<Vec<Sheet>, Text> {
    let mut workbook = Xlsb::new(Cursor::new(bytes)).map_err(damaged)?;
    let (mut budget, counts_from_1904) = (Budget::default(), workbook.has_1904_epoch());
    let empty = worksheets(workbook.sheets_metadata(), &mut budget)?;
    let mut sheets = Vec::new();
    for mut sheet in empty {
        sheet.hides_percent = true;
        for range in workbook.merge_cells_by_sheet_name(&sheet.name).map_err(damaged)? {
            let ((top, left), (bottom, right)) = (range.start, range.end);
            sheet.merge(Merge { top, left, bottom, right }, &mut budget)?;
        }
        let mut reader = workbook.worksheet_cells_reader(&sheet.name).map_err(damaged)?;
        while let Some(found) = reader.next_cell().map_err(damaged)? {
            if let Some(cell) = cell(found.get_value(), None, counts_from_1904) {
                let (row, column) = found.get_position();
                sheet.push(row, column, cell, &mut budget)?;
            }
        }
        sheets.push(sheet.finish());
    }
    Ok(sheets)
}
