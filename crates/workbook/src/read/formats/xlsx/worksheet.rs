//! What calamine does not tell of an xlsx sheet: what is hidden, merged or conditional, and which cells hold formulas.

use std::collections::HashMap;
use std::rc::Rc;

use heatsheet_plugin::Text;

use super::rich_text::{RunReader, has_runs};
use super::styles::Styles;
use crate::read::formats::cell_names::{position, region};
use crate::read::formats::palette::Palette;
use crate::read::formats::style::Run;
use crate::read::formats::xml::{Element, Node, walk};
use crate::read::grid::{Cell, Formula, Sheet};
use crate::read::limits::Budget;

const FORMULA_TAGS: [&str; 4] = ["<f>", "<f ", ":f>", ":f "];
/// A sheet without these, and without formulas or fonts within a text, needs no pass of ours.
const MARKS: [&str; 6] = ["hidden", "mergeCell", "cfRule", "showZeros", "ht=\"0", "width=\"0"];
/// In points for a row, and in characters for a column. Anything smaller shows nothing.
const SMALLEST_SIZE: f64 = 0.5;

/// What the sheets of a workbook share.
pub struct Shared {
    pub palette: Palette,
    pub styles: Styles,
    pub rich_texts: HashMap<usize, Rc<[Run]>>,
    /// The file's writer left the calculating to Excel.
    pub doubts_values: bool,
}

pub type RichCells = HashMap<(u32, u32), Rc<[Run]>>;

/// Adds what it finds to the sheet, and returns the texts that have fonts within them.
pub fn read(xml: &str, shared: &Shared, sheet: &mut Sheet, budget: &mut Budget) -> Result<RichCells, Text> {
    let reads_cells =
        !shared.rich_texts.is_empty() || has_runs(xml) || FORMULA_TAGS.iter().any(|tag| xml.contains(tag));
    let mut reader = SheetReader { shared, sheet, budget, state: State::default() };
    if reads_cells || MARKS.iter().any(|mark| xml.contains(mark)) {
        walk(xml, |node| reader.visit(node, reads_cells))?;
    }
    Ok(reader.state.rich_cells)
}

/// Reads the part of an Excel table.
pub fn read_table(xml: &str, sheet: &mut Sheet) -> Result<(), Text> {
    walk(xml, |node| {
        if let Node::Open("table", table) = node
            && table.number("totalsRowCount").is_some_and(|count| count > 0)
            && let Some(region) = table.get("ref").and_then(|name| region(&name))
        {
            sheet.add_table_with_totals(region);
        }
        Ok(())
    })
}

struct SheetReader<'a> {
    shared: &'a Shared,
    sheet: &'a mut Sheet,
    budget: &'a mut Budget,
    state: State,
}

#[derive(Default)]
struct State {
    /// Rows and cells need not say where they are.
    row: u32,
    next_row: u32,
    next_column: u32,
    cell: Option<OpenCell>,
    rich_cells: RichCells,
    /// Where the conditional format that is being read applies.
    ruled: String,
}

#[derive(Default)]
struct OpenCell {
    at: (u32, u32),
    kind: String,
    formula: Option<String>,
    value: Option<String>,
    in_formula: bool,
    in_value: bool,
    runs: RunReader,
}

impl SheetReader<'_> {
    fn visit(&mut self, node: Node<'_>, reads_cells: bool) -> Result<(), Text> {
        match node {
            Node::Open("row", element) => self.open_row(element),
            Node::Open("c", element) if reads_cells => self.open_cell(element),
            Node::Close("c") => self.close_cell()?,
            Node::Open("col", element) if is_hidden(element, "width") => {
                let [first, last] = ["min", "max"].map(|edge| element.number(edge).unwrap_or(0));
                self.sheet.hidden_columns.add(first.saturating_sub(1)..last, is_grouped(element));
            }
            Node::Open("sheetView", element) => self.sheet.hides_zeros = element.is_denied("showZeros"),
            Node::Open("mergeCell", element) => {
                if let Some(merge) = element.get("ref").filter(|name| name.contains(':')).and_then(|name| region(&name))
                {
                    self.sheet.merge(merge, self.budget)?;
                }
            }
            Node::Open("conditionalFormatting", element) => {
                self.state.ruled = element.get("sqref").unwrap_or_default().into();
            }
            Node::Open("cfRule", element) => {
                let style = element.number("dxfId").and_then(|id| self.shared.styles.changes_meaning.get(id as usize));
                if style == Some(&true) {
                    self.sheet.add_conditional(std::mem::take(&mut self.state.ruled).split(' ').filter_map(region));
                }
            }
            node => {
                if let Some(cell) = &mut self.state.cell {
                    cell.visit(node, &self.shared.palette);
                }
            }
        }
        Ok(())
    }

    fn open_row(&mut self, element: &Element<'_>) {
        let state = &mut self.state;
        state.row = element.number("r").map_or(state.next_row, |number| number.saturating_sub(1));
        (state.next_row, state.next_column) = (state.row.saturating_add(1), 0);
        if is_hidden(element, "ht") {
            self.sheet.hidden_rows.add(state.row..state.next_row, is_grouped(element));
        }
    }

    fn open_cell(&mut self, element: &Element<'_>) {
        let state = &mut self.state;
        let at = element.get("r").and_then(|name| position(&name)).unwrap_or((state.row, state.next_column));
        state.next_column = at.1.saturating_add(1);
        state.cell = Some(OpenCell { at, kind: element.get("t").unwrap_or_default().into(), ..OpenCell::default() });
    }

    fn close_cell(&mut self) -> Result<(), Text> {
        let Some(mut cell) = self.state.cell.take() else { return Ok(()) };
        let value = cell.value.as_deref().map(str::trim);
        let runs = match cell.kind.as_str() {
            "s" => value.and_then(|index| self.shared.rich_texts.get(&index.parse().ok()?)).cloned(),
            _ => cell.runs.take(),
        };
        self.state.rich_cells.extend(runs.map(|runs| (cell.at, runs)));

        let Some(formula) = cell.formula else { return Ok(()) };
        if let Some(formula) = Formula::of(&formula) {
            self.sheet.add_formula(cell.at, formula);
        }
        let holds_text = cell.kind == "str" || cell.kind == "inlineStr";
        match value {
            // The formula gives "", as in IF(A1 = "", "", ...).
            Some("") if holds_text && !self.shared.doubts_values => {}
            None | Some("") => {
                self.sheet.push(cell.at.0, cell.at.1, Cell::Uncalculated(formula.into()).into(), self.budget)?;
            }
            Some("0") if self.shared.doubts_values => {
                self.sheet.doubtful_zeros.insert(cell.at);
            }
            Some(_) => {}
        }
        Ok(())
    }
}

impl OpenCell {
    fn visit(&mut self, node: Node<'_>, palette: &Palette) {
        self.runs.visit(&node, palette);
        match node {
            Node::Open("f", _) => (self.formula, self.in_formula) = (Some(String::new()), true),
            Node::Open("v" | "is", _) => (self.value, self.in_value) = (Some(String::new()), true),
            Node::Text(text) if self.in_formula => self.formula.get_or_insert_default().push_str(text),
            Node::Text(text) if self.in_value => self.value.get_or_insert_default().push_str(text),
            Node::Close("f" | "v" | "is") => (self.in_formula, self.in_value) = (false, false),
            _ => {}
        }
    }
}

/// For a row or a column, with the attribute that holds its size.
fn is_hidden(element: &Element<'_>, size: &str) -> bool {
    let size = element.get(size).and_then(|size| size.parse::<f64>().ok());
    element.is_set("hidden") || size.is_some_and(|size| size < SMALLEST_SIZE)
}

fn is_grouped(element: &Element<'_>) -> bool {
    element.number("outlineLevel").is_some_and(|level| level > 0)
}
