//! OpenDocument spreadsheets.

use std::collections::HashSet;

use heatsheet_plugin::Text;

use super::number_format::{NumberFormat, iso_date};
use super::package::Package;
use super::refusal::{not_a_workbook, password};
use super::xml::{Element, Node, walk};
use crate::read::grid::{Cell, Merge, Sheet};
use crate::read::limits::{Budget, MAX_CELL_CHARACTERS};
use crate::read::number::{self, Typed};
use crate::read::value::is_error;

pub fn sheets(mut package: Package) -> Result<Vec<Sheet>, Text> {
    if package.take("meta-inf/manifest.xml").is_ok_and(|manifest| manifest.contains("encryption-data")) {
        return Err(password());
    }
    if package.take("mimetype").is_ok_and(|kind| !kind.contains("spreadsheet")) {
        return Err(not_a_workbook());
    }
    let mut content = Content::default();
    walk(&package.take("content.xml")?, |node| content.visit(node))?;
    Ok(content.sheets)
}

#[derive(Default)]
struct Content {
    sheets: Vec<Sheet>,
    budget: Budget,
    style: String,
    hiding_styles: HashSet<String>,
    sheet: Sheet,
    row: u32,
    row_repeats: u32,
    row_groups: u32,
    column: u32,
    cell: Option<OpenCell>,
    /// How deep we are in a comment or a drawing, whose text is not the cell's.
    skipped: u32,
}

#[derive(Default)]
struct OpenCell {
    repeats: u32,
    kind: String,
    value: Option<String>,
    formula: Option<String>,
    /// As the cell shows it.
    shown: Option<String>,
    in_paragraph: bool,
}

impl Content {
    fn visit(&mut self, node: Node<'_>) -> Result<(), Text> {
        match node {
            Node::Open(..) if self.skipped > 0 => self.skipped += 1,
            Node::Close(_) if self.skipped > 0 => self.skipped -= 1,
            Node::Text(_) if self.skipped > 0 => {}
            Node::Close("table-cell" | "covered-table-cell") => self.close_cell()?,
            node if self.cell.is_some() => self.visit_in_cell(node)?,
            Node::Open("table-cell" | "covered-table-cell", element) => self.open_cell(element)?,
            Node::Open("style", element) => self.style = element.get("name").unwrap_or_default().into(),
            Node::Open("table-properties", element) if element.get("display").is_some_and(|shown| shown == "false") => {
                self.hiding_styles.insert(std::mem::take(&mut self.style));
            }
            Node::Open("shapes" | "tracked-changes" | "dde-links", _) => self.skipped = 1,
            Node::Open("table", element) => {
                self.sheet = Sheet::new(&element.get("name").unwrap_or_default(), &mut self.budget)?;
                self.sheet.hidden = element.get("style-name").is_some_and(|name| self.hiding_styles.contains(&*name));
                self.row = 0;
            }
            Node::Close("table") => self.sheets.push(std::mem::take(&mut self.sheet).finish()),
            Node::Open("table-row-group", _) => self.row_groups += 1,
            Node::Close("table-row-group") => self.row_groups = self.row_groups.saturating_sub(1),
            Node::Open("table-row", element) => {
                (self.column, self.row_repeats) = (0, element.number("number-rows-repeated").unwrap_or(1));
                if element.get("visibility").is_some_and(|visibility| visibility != "visible") {
                    self.sheet.hide(self.row..self.row.saturating_add(self.row_repeats), self.row_groups > 0);
                }
            }
            Node::Close("table-row") => self.row = self.row.saturating_add(self.row_repeats),
            _ => {}
        }
        Ok(())
    }

    fn open_cell(&mut self, element: &Element<'_>) -> Result<(), Text> {
        let mut cell = OpenCell { repeats: 1, ..OpenCell::default() };
        let (mut down, mut across) = (0, 0);
        for (name, value) in element.attributes() {
            let count = || value.parse::<u32>().unwrap_or(1).max(1);
            match name {
                "number-columns-repeated" => cell.repeats = count(),
                "number-rows-spanned" => down = count() - 1,
                "number-columns-spanned" => across = count() - 1,
                // LibreOffice gives a second type, which alone tells an error from a text.
                "value-type" if cell.kind != "error" => cell.kind = value.into(),
                "value" | "date-value" | "boolean-value" | "string-value" => cell.value = Some(value.into()),
                "formula" => cell.formula = Some(value.into()),
                _ => {}
            }
        }
        self.cell = Some(cell);
        if down == 0 && across == 0 {
            return Ok(());
        }
        let (top, left) = (self.row, self.column);
        let merge = Merge { top, left, bottom: top.saturating_add(down), right: left.saturating_add(across) };
        self.sheet.merge(merge, &mut self.budget)
    }

    fn visit_in_cell(&mut self, node: Node<'_>) -> Result<(), Text> {
        let Some(cell) = &mut self.cell else { return Ok(()) };
        let mut show = |text: &str| cell.shown.get_or_insert_default().push_str(text);
        match node {
            Node::Open("p" | "h", _) => {
                show("\n");
                cell.in_paragraph = true;
            }
            Node::Close("p" | "h") => cell.in_paragraph = false,
            Node::Open(name, _) if matches!(name, "annotation" | "ruby-text") || !cell.in_paragraph => self.skipped = 1,
            Node::Open("s", element) => show(&" ".repeat(element.number("c").unwrap_or(1).min(100) as usize)),
            Node::Open("tab", _) => show("\t"),
            Node::Open("line-break", _) => show("\n"),
            Node::Text(text) if cell.in_paragraph => show(text),
            _ => {}
        }
        if cell.shown.as_ref().is_some_and(|shown| shown.len() > 4 * MAX_CELL_CHARACTERS) {
            return Err(self.sheet.text_too_long(self.row, self.column));
        }
        Ok(())
    }

    fn close_cell(&mut self) -> Result<(), Text> {
        let Some(open) = self.cell.take() else { return Ok(()) };
        let columns = self.column..self.column.saturating_add(open.repeats);
        self.column = columns.end;
        let is_formula = open.formula.is_some();
        let Some(cell) = open.into_cell().filter(|_| !columns.is_empty()) else { return Ok(()) };
        for row in self.row..self.row.saturating_add(self.row_repeats) {
            for column in columns.clone() {
                self.sheet.push(row, column, cell.clone(), &mut self.budget)?;
                if is_formula {
                    self.sheet.unread_formulas.push((row, column));
                }
            }
        }
        Ok(())
    }
}

impl OpenCell {
    fn into_cell(self) -> Option<Cell> {
        let shown = self.shown.as_deref().unwrap_or_default().trim();
        let number = self.value.as_deref().and_then(|value| value.trim().parse::<f64>().ok());
        match (self.kind.as_str(), number) {
            ("error", _) => Some(Cell::Error(shown.into())),
            // Other programs save an error as the number 0, or as a text.
            _ if self.formula.is_some() && (is_error(shown) || shown.starts_with("Err:")) => {
                Some(Cell::Error(shown.into()))
            }
            ("percentage", Some(number)) => Some(Cell::Percent(number)),
            ("float" | "currency", Some(number)) => {
                // A format may show thousands, and its label is then not the unit of the number held.
                let is_unscaled = |typed: &Typed<'_>| {
                    let readings = [typed.value, typed.grouped.map_or(typed.value, |(_, grouped)| grouped)];
                    readings.iter().any(|reading| (reading.abs() - number.abs()).abs() <= 0.5)
                };
                let after_words = || number::parse(shown.trim_start_matches(|c: char| !c.is_ascii_digit()));
                let label =
                    number::parse(shown).or_else(after_words).filter(is_unscaled).map_or("", |typed| typed.unit);
                Some(NumberFormat::labelled(label).cell(number, false))
            }
            ("boolean", _) => Some(Cell::Bool(self.value.is_some_and(|value| value.eq_ignore_ascii_case("true")))),
            ("date", _) => Some(Cell::Date(self.value.as_deref().and_then(iso_date))),
            ("time", _) => Some(Cell::Date(None)),
            _ if self.value.is_none() && self.shown.is_none() => {
                self.formula.map(|formula| Cell::Uncalculated(formula.trim_start_matches("of:=").into()))
            }
            _ => Cell::from_text(self.value.as_deref().unwrap_or(shown)),
        }
    }
}
