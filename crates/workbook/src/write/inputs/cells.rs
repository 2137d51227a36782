//! How a typed value is put into an input cell.

use heatsheet_plugin::Value;
use heatsheet_plugin::manifest::{ColumnSpec, Kind};
use rust_xlsxwriter::Format;

use crate::write::file::{Written, excel_date};
use crate::write::look::Look;
use crate::write::page::Page;

/// Numbers keep the general format, so that no typed figure is hidden by rounding.
pub fn cell_format(column: &ColumnSpec, look: &Look<'_>) -> Format {
    const LOCAL_DATE: u8 = 14;
    match column.kind {
        Kind::Number | Kind::Whole => look.general.clone(),
        Kind::Date => Format::new().set_num_format_index(LOCAL_DATE),
        _ => look.text.clone(),
    }
}

/// The text of a cell that holds no number.
pub fn wording(column: &ColumnSpec, value: &Value, look: &Look<'_>) -> String {
    match value {
        Value::Text(typed) if column.kind == Kind::Choice => {
            column.choice(typed).map_or(typed.as_str(), |choice| choice.label_in(look.language())).to_owned()
        }
        Value::Bool(_) => look.translator.cell(column, value),
        _ => value.to_string(),
    }
}

pub fn put_value(
    page: &mut Page<'_>,
    (row, at): (u32, u16),
    column: &ColumnSpec,
    value: &Value,
    format: &Format,
) -> Written {
    let date = value.as_text().filter(|text| column.kind == Kind::Date && text.len() == "YYYY-MM-DD".len());
    if let Some(date) = date.and_then(|text| excel_date(text.parse().ok()?)) {
        page.sheet.write_datetime_with_format(row, at, date, format)?;
    } else if let Value::Number(number) = value {
        page.sheet.write_number_with_format(row, at, *number, format)?;
    } else {
        page.put(row, at, &wording(column, value, page.look), format)?;
    }
    Ok(())
}
