//! An input table with a row for each item.

use heatsheet_plugin::manifest::{ColumnSpec, Kind};
use heatsheet_plugin::{Value, text};
use rust_xlsxwriter::Worksheet;
use rust_xlsxwriter::utility::column_number_to_name;

use super::{InputSheet, Lists, SPARE_ROWS, cell_format, guidance, header, put_value, wording};
use crate::write::look::{indented, over};
use crate::write::page::{FIRST_ROW, HEADER_ROW, MOST_ROWS, Page, column_width};
use crate::write::{Look, Written};

/// Room for a name in a column that is still empty.
const TEXT_WIDTH: usize = 16;

pub fn write(input: &InputSheet<'_>, lists: &mut Lists<'_>, look: &Look<'_>) -> Written<Worksheet> {
    let origins: Vec<Value> =
        input.libraries.iter().map(|name| name.clone().map_or(Value::Blank, Value::Text)).collect();
    let origin = look.say(text!("form.origin"));
    let mut extras: Vec<_> = input.own().collect();
    if input.libraries.iter().any(Option::is_some) {
        extras.push((&origin, origins.iter().collect()));
    }
    let headers: Vec<String> = input.columns.iter().map(|column| header(column, look)).collect();
    let widths: Vec<usize> =
        input.columns.iter().zip(&headers).map(|(column, header)| width(input, column, header, look)).collect();

    let mut page = Page::new(look, &input.name, &widths[..input.in_view])?;
    let mut help = input.listed(look).about;
    if input.in_view < input.columns.len() {
        help = format!("{help} {}", look.say(text!("write.more-columns")));
    }
    page.introduce(input.spec.label_in(look.language()), help.trim())?;
    let format = |(at, column): (u16, &&ColumnSpec)| {
        over(if column.required { &look.header } else { &look.optional_header }, column, at)
    };
    let formats: Vec<_> = (0..).zip(&input.columns).map(format).collect();
    page.header(headers.iter().map(String::as_str).zip(&formats))?;
    let rows = (input.data.rows.len() + SPARE_ROWS).min(MOST_ROWS);
    page.name_rows(rows, input.columns.len())?;
    page.sheet.set_selection(FIRST_ROW, 0, FIRST_ROW, 0)?;

    let last_row = HEADER_ROW + rows as u32;
    let last_column = input.columns.len().saturating_sub(1) as u16;
    for ((at, column), width) in (0..).zip(&input.columns).zip(widths) {
        let mut format = cell_format(column, look);
        if !column.kind.is_numeric() {
            format = indented(&format, at);
        }
        page.sheet.set_column_width(at, width as f64)?.set_column_format(at, &format)?;
        for (row, value) in (FIRST_ROW..).zip(input.data.column(&column.key)).filter(|(_, value)| !value.is_blank()) {
            put_value(&mut page, (row, at), column, value, &format)?;
        }
        let validation = guidance::validation(&input.spec.key, column, lists, look)?;
        page.sheet.add_data_validation(FIRST_ROW, at, last_row, at, &validation)?;
        if column.required {
            let (own, last, row) = (column_number_to_name(at), column_number_to_name(last_column), FIRST_ROW + 1);
            let rule = guidance::missing(&format!("=AND({own}{row}=\"\",COUNTA($A{row}:${last}{row})>0)"));
            page.sheet.add_conditional_format(FIRST_ROW, at, last_row, at, &rule)?;
        }
    }
    if input.in_view < input.columns.len() {
        page.sheet.group_columns_collapsed(input.in_view as u16, last_column)?;
    }
    for (at, (header, cells)) in (input.columns.len() as u16..).zip(&extras) {
        extra_column(&mut page, at, header, cells)?;
    }
    Ok(page.sheet)
}

fn width(input: &InputSheet<'_>, column: &ColumnSpec, header: &str, look: &Look<'_>) -> usize {
    let typed = input.data.column(&column.key).map(|value| match value {
        Value::Number(_) => 0,
        _ => wording(column, value, look).chars().count() + 1,
    });
    let choices = column.choices.iter().map(|choice| choice.label_in(look.language()).chars().count());
    let is_empty_text = column.kind == Kind::Text && input.data.rows.is_empty();
    column_width(header, typed.chain(choices).chain(is_empty_text.then_some(TEXT_WIDTH)))
}

/// A column that no method reads.
fn extra_column(page: &mut Page<'_>, at: u16, header: &str, cells: &[&Value]) -> Written {
    let look = page.look;
    let width = column_width(header, cells.iter().map(|cell| cell.to_string().chars().count()));
    page.sheet.set_column_width(at, width as f64)?;
    page.put(HEADER_ROW, at, header, &look.optional_header.clone().unset_bold().set_italic())?;
    let mut filled = (FIRST_ROW..).zip(cells).filter(|(_, value)| !value.is_blank());
    filled.try_for_each(|(row, value)| put_value(page, (row, at), &ColumnSpec::default(), value, &look.general))
}
