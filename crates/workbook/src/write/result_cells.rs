//! Fills the sheet of a result table.

use heatsheet_engine::ResultTable;
use heatsheet_plugin::manifest::{ColumnSpec, Kind};
use heatsheet_plugin::{Value, text};
use rust_xlsxwriter::{DataValidation, Format, FormatAlign, Formula, Worksheet};

use super::file::Written;
use super::formulas::{CellFormula, ColumnFormula};
use super::inputs::sheet::SheetColumn;
use super::look::{Look, indented, over};
use super::page::{FIRST_ROW, HEADER_ROW, MOST_ROWS, Page, column_width, with_tip};
use super::result_sheet::ResultSheet;

/// The formats of cells that hold words.
struct Wording {
    plain: Format,
    passed: Format,
    failed: Format,
}

impl ResultSheet<'_> {
    /// `all` are the result sheets to which formulas may refer.
    pub fn write(&self, all: &[Self], look: &Look<'_>) -> Written<Worksheet> {
        let ResultTable { spec, data } = self.table;
        let headers: Vec<String> = spec.columns.iter().map(|column| self.header(column, look)).collect();
        let mut page = if self.is_form() { self.form(&headers, look)? } else { self.grid(&headers, look)? };
        let mut help = self.listed.about.clone();
        if !self.is_whole() {
            help = look.say(text!("write.first-rows", shown = MOST_ROWS, count = data.rows.len()));
        }
        page.introduce(spec.label_in(look.language()), &help)?;

        for (at, column) in spec.columns.iter().enumerate() {
            let aligned = |format: &Format| match self.is_form() {
                true => format.clone().set_align(FormatAlign::Right),
                false => indented(format, at as u16).unset_text_wrap().set_align(FormatAlign::Bottom),
            };
            let wording =
                Wording { plain: aligned(&look.text), passed: aligned(&look.passed), failed: aligned(&look.failed) };
            let formula = ColumnFormula::new(column, self, all, look);
            for (row, value) in data.column(&column.key).enumerate().take(MOST_ROWS) {
                let cell = self.cell(row, at);
                match value {
                    Value::Blank => {}
                    Value::Number(number) => {
                        let decimals = if column.kind == Kind::Whole { Some(0) } else { column.decimals };
                        let formula = formula.as_ref().and_then(|formula| formula.for_row(row));
                        put_number(&mut page.sheet, cell, *number, formula, look.number(*number, decimals))?;
                    }
                    _ => page.put(cell.0, cell.1, &look.translator.cell(column, value), wording.of(column, value))?,
                }
            }
        }
        Ok(page.sheet)
    }

    /// Rows that are to be pasted into an input sheet stand under that sheet's headers.
    fn header(&self, column: &ColumnSpec, look: &Look<'_>) -> String {
        if self.table.spec.proposes.is_some() {
            return SheetColumn::new(column, true).header(look);
        }
        look.translator.heading(column.label_in(look.language()), &column.unit)
    }

    fn grid<'l>(&self, headers: &[String], look: &'l Look<'l>) -> Written<Page<'l>> {
        let ResultTable { spec, data } = self.table;
        let widths: Vec<usize> =
            spec.columns.iter().zip(headers).map(|(column, header)| self.width(column, header, look)).collect();
        let mut page = Page::new(look, &self.listed.name, &widths)?;
        let formats: Vec<Format> =
            (0..).zip(&spec.columns).map(|(at, column)| over(&look.header, column, at)).collect();
        page.header(headers.iter().map(String::as_str).zip(&formats))?;
        for (at, column) in (0..).zip(&spec.columns).filter(|(_, column)| !column.help.is_empty()) {
            let tip = with_tip(DataValidation::new(), &[look.translator.pick(&column.help).to_owned()])?;
            page.sheet.add_data_validation(HEADER_ROW, at, HEADER_ROW, at, &tip)?;
        }
        page.name_rows(data.rows.len(), headers.len())?;
        page.filter(data.rows.len().min(MOST_ROWS))?;
        Ok(page)
    }

    fn form<'l>(&self, headers: &[String], look: &'l Look<'l>) -> Written<Page<'l>> {
        let columns = &self.table.spec.columns;
        let values = columns.iter().map(|column| self.width(column, "", look)).fold(14, usize::max);
        let mut page = Page::new(look, &self.listed.name, &[52, values, 64])?;
        let titles = [text!("form.item"), text!("form.value"), text!("form.note")].map(|text| look.say(text));
        page.header(titles.iter().map(|title| (title.as_str(), &look.header)))?;
        let label = look.prose.clone().set_align(FormatAlign::Bottom);
        let note = look.help.clone().set_align(FormatAlign::Bottom).set_align(FormatAlign::Left).set_indent(1);
        for ((row, column), header) in (FIRST_ROW..).zip(columns).zip(headers) {
            page.paragraphs(row, &[(header, &label), ("", &label), (look.translator.pick(&column.help), &note)])?;
        }
        page.rule(columns.len())?;
        Ok(page)
    }

    fn width(&self, column: &ColumnSpec, header: &str, look: &Look<'_>) -> usize {
        let cells = || self.table.data.column(&column.key);
        // Only the largest number is worded: it is the longest.
        let largest =
            cells().filter_map(Value::as_number).map(f64::abs).reduce(f64::max).map(|size| Value::Number(-size));
        let shown = cells().filter(|cell| cell.as_number().is_none()).chain(&largest);
        column_width(header, shown.map(|cell| look.translator.cell(column, cell).chars().count() + 1))
    }
}

impl Wording {
    fn of(&self, column: &ColumnSpec, value: &Value) -> &Format {
        match value.as_bool().filter(|_| column.kind == Kind::Check) {
            Some(true) => &self.passed,
            Some(false) => &self.failed,
            None => &self.plain,
        }
    }
}

fn put_number(
    sheet: &mut Worksheet,
    (row, column): (u32, u16),
    number: f64,
    formula: Option<CellFormula>,
    format: &Format,
) -> Written {
    let Some(formula) = formula else {
        sheet.write_number_with_format(row, column, number, format)?;
        return Ok(());
    };
    let cached = Formula::new(formula.text).set_result(format!("{number:?}"));
    if formula.is_array {
        sheet.write_array_formula_with_format(row, column, row, column, cached, format)?;
    } else {
        sheet.write_formula_with_format(row, column, cached, format)?;
    }
    Ok(())
}
