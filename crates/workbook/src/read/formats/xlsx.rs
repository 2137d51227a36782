//! xlsx and xlsm: values by calamine, and from the XML what it does not tell in the same pass.

use std::collections::HashMap;
use std::io::Cursor;

use calamine::{Reader, Style, Xlsx};
use heatsheet_plugin::Text;

use super::number_format::NumberFormat;
use super::package::Package;
use super::refusal::damaged;
use super::streamed;
use super::xml::{Node, walk};
use crate::read::grid::{Cell, Merge, Sheet};
use crate::read::limits::Budget;

pub fn sheets(bytes: &[u8], mut package: Package, main_part: &str) -> Result<Vec<Sheet>, Text> {
    let contents = Contents::read(&mut package, main_part)?;
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let (mut budget, counts_from_1904) = (Budget::default(), workbook.has_1904_epoch());
    let empty = streamed::worksheets(workbook.sheets_metadata(), &mut budget)?;
    let mut sheets = Vec::new();
    let mut formats: Option<Vec<NumberFormat>> = None;
    for mut sheet in empty {
        let part = contents.parts.get(&sheet.name).ok_or_else(|| damaged(&sheet.name))?;
        read_extras(&package.take(part)?, contents.asks_for_calculation, &mut sheet, &mut budget)?;
        let mut reader = workbook.worksheet_cells_reader(&sheet.name).map_err(damaged)?;
        let formats = formats.get_or_insert_with(|| reader.styles().iter().map(number_format).collect());
        while let Some((found, style)) = reader.next_cell_with_style_id().map_err(damaged)? {
            if let Some(cell) = streamed::cell(found.get_value(), formats.get(style), counts_from_1904) {
                let (row, column) = found.get_position();
                sheet.push(row, column, cell, &mut budget)?;
            }
        }
        sheets.push(sheet.finish());
    }
    Ok(sheets)
}

fn number_format(style: &Style) -> NumberFormat {
    match &style.number_format {
        Some(format) if format.format_code != "General" => NumberFormat::parse(&format.format_code),
        Some(format) => NumberFormat::built_in(format.format_id.unwrap_or(0)),
        None => NumberFormat::Plain,
    }
}

struct Contents {
    /// The path of each sheet's part, by the sheet's name.
    parts: HashMap<String, String>,
    /// Set by libraries that write formulas without calculating them.
    asks_for_calculation: bool,
}

impl Contents {
    fn read(package: &mut Package, main_part: &str) -> Result<Self, Text> {
        let links = package.relationships(main_part)?;
        let mut contents = Self { parts: HashMap::new(), asks_for_calculation: false };
        let mut budget = Budget::default();
        walk(&package.take(main_part)?, |node| {
            match node {
                Node::Open("sheet", sheet) => {
                    budget.sheet()?;
                    let id = sheet.get("id").unwrap_or_default();
                    let part = links.iter().find(|link| link.id == id).map(|link| link.target.clone());
                    contents.parts.extend(sheet.get("name").map(String::from).zip(part));
                }
                Node::Open("calcPr", options) => contents.asks_for_calculation = options.is_set("fullCalcOnLoad"),
                _ => {}
            }
            Ok(())
        })?;
        Ok(contents)
    }
}

/// The cell that is being read.
#[derive(Default)]
struct Open {
    row: u32,
    column: u32,
    holds_text: bool,
    formula: Option<String>,
    value: Option<String>,
    in_formula: bool,
    in_value: bool,
}

/// Finds hidden rows, merged cells, and formulas that have no value.
fn read_extras(xml: &str, doubt_values: bool, sheet: &mut Sheet, budget: &mut Budget) -> Result<(), Text> {
    let has_formulas = ["<f>", "<f ", ":f>", ":f "].iter().any(|tag| xml.contains(tag));
    if !has_formulas && !xml.contains("hidden") && !xml.contains("mergeCell") {
        return Ok(());
    }
    let (mut row, mut next_row, mut next_column, mut open) = (0, 0_u32, 0_u32, Open::default());
    walk(xml, |node| {
        match node {
            Node::Open("row", element) => {
                row = element.number("r").map_or(next_row, |number| number.saturating_sub(1));
                (next_row, next_column) = (row.saturating_add(1), 0);
                if element.is_set("hidden") {
                    sheet.hide(row..next_row, element.number("outlineLevel").is_some_and(|level| level > 0));
                }
            }
            Node::Open("mergeCell", element) => {
                let range = element.get("ref").unwrap_or_default();
                let corners = range.split_once(':').and_then(|(first, last)| position(first).zip(position(last)));
                if let Some(((top, left), (bottom, right))) = corners {
                    sheet.merge(Merge { top, left, bottom, right }, budget)?;
                }
            }
            _ if !has_formulas => {}
            Node::Open("c", element) => {
                let (row, column) = element.get("r").and_then(|name| position(&name)).unwrap_or((row, next_column));
                next_column = column.saturating_add(1);
                let holds_text = element.get("t").is_some_and(|kind| kind == "str" || kind == "inlineStr");
                open = Open { row, column, holds_text, ..Open::default() };
            }
            Node::Open("f", _) => (open.formula, open.in_formula) = (Some(String::new()), true),
            Node::Open("v" | "is", _) => (open.value, open.in_value) = (Some(String::new()), open.formula.is_some()),
            Node::Text(text) if open.in_formula => open.formula.get_or_insert_default().push_str(text),
            Node::Text(text) if open.in_value => open.value.get_or_insert_default().push_str(text),
            Node::Close("f" | "v" | "is") => (open.in_formula, open.in_value) = (false, false),
            Node::Close("c") => open.close(doubt_values, sheet, budget)?,
            _ => {}
        }
        Ok(())
    })
}

impl Open {
    fn close(&mut self, doubt_values: bool, sheet: &mut Sheet, budget: &mut Budget) -> Result<(), Text> {
        let Some(formula) = self.formula.take() else { return Ok(()) };
        match self.value.as_deref().map(str::trim) {
            // The formula gives "", as in IF(A1 = "", "", ...).
            Some("") if self.holds_text && !doubt_values => {}
            None | Some("") => sheet.push(self.row, self.column, Cell::Uncalculated(formula.into()), budget)?,
            Some("0") if doubt_values => {
                sheet.doubtful_zeros.insert((self.row, self.column));
            }
            Some(_) => {}
        }
        Ok(())
    }
}

/// The row and column of a name such as `C7`.
fn position(name: &str) -> Option<(u32, u32)> {
    let (letters, digits) = name.split_at(name.find(|c: char| !c.is_ascii_alphabetic()).filter(|at| *at <= 3)?);
    let column = letters.bytes().fold(0, |sum, letter| sum * 26 + u32::from(letter.to_ascii_uppercase() - b'A') + 1);
    Some((digits.parse::<u32>().ok()?.checked_sub(1)?, column.checked_sub(1)?))
}
