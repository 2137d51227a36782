//! OpenDocument spreadsheets.

mod cell;
mod styles;

use heatsheet_plugin::Text;

use super::cell_names::region;
use super::package::Package;
use super::refusal::{not_a_workbook, password};
use super::xml::{Element, Node, walk};
use crate::read::grid::{Formula, Region, Sheet};
use crate::read::limits::{Budget, GRID_COLUMNS, MAX_CELL_CHARACTERS};
use cell::OpenCell;
use styles::Styles;

const DEFAULT_STYLE: &str = "Default";

pub fn sheets(mut package: Package) -> Result<Vec<Sheet>, Text> {
    if package.take("meta-inf/manifest.xml").is_ok_and(|manifest| manifest.contains("encryption-data")) {
        return Err(password());
    }
    if package.take("mimetype").is_ok_and(|kind| !kind.contains("spreadsheet")) {
        return Err(not_a_workbook());
    }
    let mut content = Content::default();
    walk(&package.take("styles.xml").unwrap_or_default(), |node| {
        content.styles.visit(&node);
        Ok(())
    })?;
    walk(&package.take("content.xml")?, |node| content.visit(node))?;
    read_settings(&package.take("settings.xml").unwrap_or_default(), &mut content.sheets)?;
    Ok(content.sheets)
}

fn read_settings(xml: &str, sheets: &mut [Sheet]) -> Result<(), Text> {
    let (mut setting, mut is_manual, mut hides_zeros) = (String::new(), false, false);
    walk(xml, |node| {
        match node {
            Node::Open(_, element) => setting = element.get("name").unwrap_or_default().into(),
            Node::Text("false") => {
                is_manual |= setting == "AutoCalculate";
                hides_zeros |= setting == "ShowZeroValues";
            }
            _ => {}
        }
        Ok(())
    })?;
    for sheet in sheets {
        (sheet.may_be_stale, sheet.hides_zeros) = (is_manual, hides_zeros);
    }
    Ok(())
}

#[derive(Default)]
struct Content {
    sheets: Vec<Sheet>,
    budget: Budget,
    styles: Styles,
    sheet: Sheet,
    /// Where each run of like columns ends, and the style of its cells.
    column_styles: Vec<(u32, Option<String>)>,
    column_groups: u32,
    row: u32,
    row_repeats: u32,
    row_style: Option<String>,
    row_groups: u32,
    column: u32,
    cell: Option<OpenCell>,
    /// Where the conditional format that is being read applies.
    ruled: String,
    /// How deep we are in a comment or a drawing, whose text is not the cell's.
    skipped: u32,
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
            Node::Open("shapes" | "tracked-changes" | "dde-links", _) => self.skipped = 1,
            Node::Open("table", element) => {
                self.sheet = Sheet::new(&element.get("name").unwrap_or_default(), &mut self.budget)?;
                self.sheet.hidden = element.get("style-name").is_some_and(|name| self.styles.hides_sheet(&name));
                (self.row, self.column_styles) = (0, Vec::new());
            }
            Node::Close("table") => self.sheets.push(std::mem::take(&mut self.sheet).finish()),
            Node::Open("table-column-group", _) => self.column_groups += 1,
            Node::Close("table-column-group") => self.column_groups = self.column_groups.saturating_sub(1),
            Node::Open("table-column", element) => self.add_columns(element),
            Node::Open("table-row-group", _) => self.row_groups += 1,
            Node::Close("table-row-group") => self.row_groups = self.row_groups.saturating_sub(1),
            Node::Open("table-row", element) => self.open_row(element),
            Node::Close("table-row") => self.row = self.row.saturating_add(self.row_repeats),
            Node::Open("conditional-format", element) => {
                self.ruled = element.get("target-range-address").unwrap_or_default().into();
            }
            Node::Open("condition", element) => self.add_condition(element),
            node => self.styles.visit(&node),
        }
        Ok(())
    }

    fn add_columns(&mut self, element: &Element<'_>) {
        let start = self.column_styles.last().map_or(0, |(end, _)| *end);
        if start >= GRID_COLUMNS {
            return;
        }
        let end = start.saturating_add(element.number("number-columns-repeated").unwrap_or(1).max(1));
        self.column_styles.push((end, element.get("default-cell-style-name").map(String::from)));
        if is_hidden(element) {
            self.sheet.hidden_columns.add(start..end, self.column_groups > 0);
        }
    }

    fn open_row(&mut self, element: &Element<'_>) {
        (self.column, self.row_repeats) = (0, element.number("number-rows-repeated").unwrap_or(1));
        self.row_style = element.get("default-cell-style-name").map(String::from);
        if is_hidden(element) {
            self.sheet.hidden_rows.add(self.row..self.row.saturating_add(self.row_repeats), self.row_groups > 0);
        }
    }

    fn add_condition(&mut self, element: &Element<'_>) {
        if element.get("apply-style-name").is_some_and(|style| self.styles.strikes(&style)) {
            // A sheet's name stands in quotes if it has a space.
            let ranges: String = std::mem::take(&mut self.ruled).split('\'').step_by(2).collect();
            self.sheet.add_conditional(ranges.split(' ').filter_map(region));
        }
    }

    fn open_cell(&mut self, element: &Element<'_>) -> Result<(), Text> {
        let of_column = self.column_styles.get(self.column_styles.partition_point(|(end, _)| *end <= self.column));
        let usual_style = self.row_style.as_deref().or(of_column.and_then(|(_, style)| style.as_deref()));
        let cell = self.cell.insert(OpenCell::new(element, usual_style.unwrap_or(DEFAULT_STYLE), &self.styles));
        if cell.down == 0 && cell.across == 0 {
            return Ok(());
        }
        let (top, left) = (self.row, self.column);
        let merge =
            Region { top, left, bottom: top.saturating_add(cell.down), right: left.saturating_add(cell.across) };
        self.sheet.merge(merge, &mut self.budget)
    }

    fn visit_in_cell(&mut self, node: Node<'_>) -> Result<(), Text> {
        const MOST_BYTES_PER_CHARACTER: usize = 4;
        let Some(cell) = &mut self.cell else { return Ok(()) };
        match node {
            Node::Open(name, _) if cell.skips(name) => self.skipped = 1,
            node => cell.visit(node, &self.styles),
        }
        if cell.text_bytes > MOST_BYTES_PER_CHARACTER * MAX_CELL_CHARACTERS {
            return Err(self.sheet.text_too_long(self.row, self.column));
        }
        Ok(())
    }

    fn close_cell(&mut self) -> Result<(), Text> {
        let Some(open) = self.cell.take() else { return Ok(()) };
        let columns = self.column..self.column.saturating_add(open.repeats);
        self.column = columns.end;
        let Some(seen) = open.seen().filter(|_| !columns.is_empty()) else { return Ok(()) };
        let formula = open.formula.as_deref().and_then(Formula::of);
        for row in self.row..self.row.saturating_add(self.row_repeats) {
            for column in columns.clone() {
                self.sheet.push(row, column, seen.clone(), &mut self.budget)?;
                if let Some(formula) = formula {
                    self.sheet.add_formula((row, column), formula);
                }
            }
        }
        Ok(())
    }
}

/// For a row or a column.
fn is_hidden(element: &Element<'_>) -> bool {
    element.get("visibility").is_some_and(|visibility| visibility != "visible")
}
