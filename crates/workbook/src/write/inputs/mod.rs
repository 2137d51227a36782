//! Input sheets, the same in a template and in the results workbook.

mod form;
mod guidance;
mod lists;
mod table;

use heatsheet_plugin::manifest::{ColumnSpec, Kind, TableSpec};
use heatsheet_plugin::{TableData, Value};
use rust_xlsxwriter::{Format, Worksheet};

use super::look::INPUT_TAB;
use super::names::SheetNames;
use super::page::{Listed, Page};
use super::{Look, Suggestions, Written, excel_date};
use lists::Lists;

/// Tips and drop-downs reach this far below the last row.
const SPARE_ROWS: usize = 2000;

pub struct InputSheet<'a> {
    pub name: String,
    spec: &'a TableSpec,
    data: &'a TableData,
    /// In the order of the sheet: the folded ones last.
    columns: Vec<&'a ColumnSpec>,
    in_view: usize,
    pub own_columns: Option<&'a TableData>,
    /// For each row, the library that it comes from; may be empty.
    pub libraries: &'a [Option<String>],
}

impl<'a> InputSheet<'a> {
    pub fn new(spec: &'a TableSpec, data: &'a TableData, names: &mut SheetNames, language: &str) -> Self {
        // What is typed or must be typed is never out of sight.
        let is_folded =
            |column: &&ColumnSpec| column.folded && !column.required && data.column(&column.key).all(Value::is_blank);
        let (folded, mut columns): (Vec<_>, Vec<_>) = spec.columns.iter().partition(is_folded);
        let in_view = columns.len();
        columns.extend(folded);
        Self { name: names.claim(spec, language), spec, data, columns, in_view, own_columns: None, libraries: &[] }
    }

    pub fn listed(&self, look: &Look<'_>) -> Listed {
        Listed { name: self.name.clone(), about: look.translator.pick(&self.spec.help).to_owned() }
    }

    /// The user's own columns: each header with its cells.
    fn own(&self) -> impl Iterator<Item = (&str, Vec<&Value>)> {
        self.own_columns.into_iter().flat_map(|own| {
            let cells = |at: usize| own.rows.iter().map(|row| row.get(at).unwrap_or(&Value::Blank)).collect();
            own.columns.iter().enumerate().map(move |(at, header)| (header.as_str(), cells(at)))
        })
    }
}

/// The input sheets, and last the sheet of lists if a drop-down needs it.
pub fn sheets(inputs: &[InputSheet<'_>], suggestions: &Suggestions, look: &Look<'_>) -> Written<Vec<Worksheet>> {
    let mut lists = Lists::new(inputs, suggestions, look);
    let mut sheets = Vec::new();
    for input in inputs {
        let write = if input.spec.single { form::write } else { table::write };
        let mut sheet = write(input, &mut lists, look)?;
        sheet.set_tab_color(INPUT_TAB);
        sheets.push(sheet);
    }
    sheets.extend(lists.sheet()?);
    Ok(sheets)
}

fn header(column: &ColumnSpec, look: &Look<'_>) -> String {
    look.translator.heading(column.label_in(look.language()), &column.unit) + if column.required { " *" } else { "" }
}

/// Numbers keep the general format, so that no typed figure is hidden by rounding.
fn cell_format(column: &ColumnSpec, look: &Look<'_>) -> Format {
    const LOCAL_DATE: u8 = 14;
    match column.kind {
        Kind::Number | Kind::Whole => look.general.clone(),
        Kind::Date => Format::new().set_num_format_index(LOCAL_DATE),
        _ => look.text.clone(),
    }
}

/// The text of a cell that holds no number.
fn wording(column: &ColumnSpec, value: &Value, look: &Look<'_>) -> String {
    match value {
        Value::Text(typed) if column.kind == Kind::Choice => {
            column.choice(typed).map_or(typed.as_str(), |choice| choice.label_in(look.language())).to_owned()
        }
        Value::Bool(_) => look.translator.cell(column, value),
        _ => value.to_string(),
    }
}

fn put_value(
    page: &mut Page<'_>,
    (row, at): (u32, u16),
    column: &ColumnSpec,
    value: &Value,
    format: &Format,
) -> Written {
    let date = value.as_text().filter(|text| column.kind == Kind::Date && text.len() == "YYYY-MM-DD".len());
    match (value, date.and_then(|text| excel_date(text.parse().ok()?))) {
        (_, Some(date)) => page.sheet.write_datetime_with_format(row, at, date, format).map(drop),
        (Value::Number(number), _) => page.sheet.write_number_with_format(row, at, *number, format).map(drop),
        _ => page.put(row, at, &wording(column, value, page.look), format),
    }
}
