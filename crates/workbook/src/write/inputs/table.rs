//! An input table with a row for each item.

use heatsheet_engine::paperwork;
use heatsheet_plugin::manifest::{ColumnSpec, Kind};
use heatsheet_plugin::{Value, text};
use rust_xlsxwriter::utility::column_number_to_name;
use rust_xlsxwriter::{Format, FormatAlign, Worksheet};

use super::cells::{cell_format, put_value, wording};
use super::guidance;
use super::lists::Lists;
use super::sheet::{InputSheet, SheetColumn};
use crate::write::file::Written;
use crate::write::look::{Look, indented, over};
use crate::write::page::{Page, column_width};

/// Room for a name in a column that is still empty.
const TEXT_WIDTH: usize = 16;
/// For running text, and for the cells that wrap beside it.
const PROSE_WIDTH: usize = 90;
const WRAPPED_WIDTH: usize = 34;
/// For a column between ours, until the caller gives it a width.
const GAP_WIDTH: usize = 9;
/// A header lower than this is not kept in view, since the rows above it would fill the screen.
const LOWEST_FROZEN_HEADER: u32 = 8;

pub fn write(input: &InputSheet<'_>, lists: &mut Lists<'_>, look: &Look<'_>) -> Written<Worksheet> {
    let mut page = Page::new(look, &input.name, &widths_in_view(input, look))?;
    page.header_row = input.header_row;
    if input.has_title {
        page.introduce(input.spec.label_in(look.language()), help(input, look).trim())?;
    }
    write_header(&mut page, input)?;
    for column in &input.columns {
        write_column(&mut page, input, column, lists)?;
    }
    let side_by_side = input.columns.chunk_by(|a, b| a.is_folded == b.is_folded && a.at + 1 == b.at);
    for folded in side_by_side.filter(|columns| columns[0].is_folded) {
        page.sheet.group_columns_collapsed(folded[0].at, folded[folded.len() - 1].at)?;
    }

    let origins: Vec<Value> =
        input.libraries.iter().map(|name| name.clone().map_or(Value::Blank, Value::Text)).collect();
    let origin = look.say(text!("form.origin"));
    let mut extras = input.own();
    if input.libraries.iter().any(Option::is_some) {
        extras.push((&origin, origins.iter().collect()));
    }
    for (at, (header, cells)) in (last_column(input) + 1..).zip(&extras) {
        extra_column(&mut page, at, header, cells)?;
    }
    Ok(page.sheet)
}

/// The format of the cells below a column's header.
pub fn column_format(column: &SheetColumn<'_>, look: &Look<'_>) -> Format {
    let mut format = cell_format(column.spec, look);
    if column.wraps {
        format = format.set_text_wrap().set_align(FormatAlign::Top);
    }
    if column.spec.kind.is_numeric() { format } else { indented(&format, column.at) }
}

/// The format of a header that no method reads.
pub fn own_header_format(look: &Look<'_>) -> Format {
    look.optional_header.clone().unset_bold().set_italic()
}

fn last_column(input: &InputSheet<'_>) -> u16 {
    input.columns.last().map_or(0, |column| column.at)
}

fn help(input: &InputSheet<'_>, look: &Look<'_>) -> String {
    let about = input.listed(look).about;
    if input.columns.iter().any(|column| column.is_folded) {
        format!("{about} {}", look.say(text!("write.more-columns")))
    } else {
        about
    }
}

/// Up to the last column that is in view. A folded one before that takes no room.
fn widths_in_view(input: &InputSheet<'_>, look: &Look<'_>) -> Vec<usize> {
    let count = input.columns.iter().rposition(|column| !column.is_folded).map_or(0, |last| last + 1);
    let mut widths = Vec::new();
    for column in &input.columns[..count] {
        widths.resize(column.at.into(), GAP_WIDTH);
        widths.push(if column.is_folded { 0 } else { width(input, column, look) });
    }
    widths
}

fn write_header(page: &mut Page<'_>, input: &InputSheet<'_>) -> Written {
    let look = page.look;
    let mut headers: Vec<(String, Format)> = Vec::new();
    for column in &input.columns {
        headers.resize(column.at.into(), Default::default());
        let format = if column.spec.required { &look.header } else { &look.optional_header };
        headers.push((column.header(look), over(format, column.spec, column.at)));
    }
    page.header(headers.iter().map(|(header, format)| (header.as_str(), format)))?;
    page.name_rows((input.last_guided_row() - input.header_row) as usize, headers.len())?;
    if input.header_row > LOWEST_FROZEN_HEADER {
        page.sheet.set_freeze_panes(0, 1)?;
    }
    page.sheet.set_selection(input.header_row + 1, 0, input.header_row + 1, 0)?;
    Ok(())
}

fn write_column(
    page: &mut Page<'_>,
    input: &InputSheet<'_>,
    column: &SheetColumn<'_>,
    lists: &mut Lists<'_>,
) -> Written {
    let (look, at) = (page.look, column.at);
    let (first_row, last_row) = (input.header_row + 1, input.last_guided_row());
    let format = column_format(column, look);
    page.sheet.set_column_width(at, width(input, column, look) as f64)?.set_column_format(at, &format)?;
    for (row, value) in (first_row..).zip(input.data.column(&column.spec.key)) {
        if !value.is_blank() && !input.is_left_empty {
            put_value(page, (row, at), column.spec, value, &format)?;
        }
    }
    let first_row = first_row + input.unit_rows;
    let validation = guidance::validation(&input.spec.key, column, lists, look)?;
    page.sheet.add_data_validation(first_row, at, last_row, at, &validation)?;
    if column.spec.required {
        let (own, last, row) = (column_number_to_name(at), column_number_to_name(last_column(input)), first_row + 1);
        let rule = guidance::missing(&format!("=AND({own}{row}=\"\",COUNTA($A{row}:${last}{row})>0)"));
        page.sheet.add_conditional_format(first_row, at, last_row, at, &rule)?;
    }
    Ok(())
}

/// In characters.
fn width(input: &InputSheet<'_>, column: &SheetColumn<'_>, look: &Look<'_>) -> usize {
    let spec = column.spec;
    if column.wraps {
        return if paperwork::is_prose(&input.spec.key, &spec.key) { PROSE_WIDTH } else { WRAPPED_WIDTH };
    }
    let typed = input.data.column(&spec.key).map(|value| match value {
        Value::Number(_) => 0,
        _ => wording(spec, value, look).chars().count() + 1,
    });
    let choices = spec.choices.iter().map(|choice| choice.label_in(look.language()).chars().count());
    // A table may have many columns that name its own rows, and they should be in view together.
    let is_empty_text = spec.kind == Kind::Text && input.data.rows.is_empty() && !spec.refers.contains(&input.spec.key);
    column_width(&column.header(look), typed.chain(choices).chain(is_empty_text.then_some(TEXT_WIDTH)))
}

/// A column that no method reads.
fn extra_column(page: &mut Page<'_>, at: u16, header: &str, cells: &[&Value]) -> Written {
    let look = page.look;
    let width = column_width(header, cells.iter().map(|cell| cell.to_string().chars().count()));
    page.sheet.set_column_width(at, width as f64)?;
    page.put(page.header_row, at, header, &own_header_format(look))?;
    for (row, value) in (page.header_row + 1..).zip(cells).filter(|(_, value)| !value.is_blank()) {
        put_value(page, (row, at), &ColumnSpec::default(), value, &look.general)?;
    }
    Ok(())
}
