//! A one-row input table, as labels down the sheet with their values beside them.

use heatsheet_plugin::manifest::ColumnSpec;
use heatsheet_plugin::text;
use rust_xlsxwriter::{Format, FormatAlign, FormatBorder, Worksheet};

use super::{InputSheet, Lists, cell_format, guidance, header, put_value};
use crate::write::look::ruled;
use crate::write::page::{FIRST_ROW, Page};
use crate::write::{Look, Written};

const VALUE: u16 = 1;

pub fn write(input: &InputSheet<'_>, lists: &mut Lists<'_>, look: &Look<'_>) -> Written<Worksheet> {
    let mut page = Page::new(look, &input.name, &[44, 36, 80])?;
    page.introduce(input.spec.label_in(look.language()), &input.listed(look).about)?;
    let headers = [text!("form.item"), text!("form.value"), text!("form.note")].map(|text| look.say(text));
    page.header(headers.iter().map(|header| (header.as_str(), &look.header)))?;
    page.sheet.set_screen_gridlines(false).group_symbols_above(true);

    let (in_view, folded) = input.columns.split_at(input.in_view);
    let (job, settings): (Vec<&ColumnSpec>, Vec<&ColumnSpec>) = in_view.iter().partition(|column| column.cover);
    let mut row = FIRST_ROW;
    let groups = [(text!("form.job"), &job[..]), (text!("form.other"), &settings), (text!("form.folded"), folded)];
    for (heading, columns) in groups.into_iter().filter(|(_, columns)| !columns.is_empty()) {
        page.heading(row, &look.say(heading))?;
        row += 1;
        for column in columns {
            item(&mut page, row, input, column, lists)?;
            row += 1;
        }
    }
    if !folded.is_empty() {
        page.sheet.group_rows_collapsed(row - folded.len() as u32, row - 1)?;
    }
    if input.own().next().is_some() {
        page.heading(row, &look.say(text!("form.own")))?;
    }
    for (row, (label, cells)) in (row + 1..).zip(input.own()) {
        page.put(row, 0, label, &ruled(&look.prose))?;
        if let Some(value) = cells.first() {
            put_value(&mut page, (row, VALUE), &ColumnSpec::default(), value, &field(Format::new()))?;
        }
    }
    Ok(page.sheet)
}

fn item(page: &mut Page<'_>, row: u32, input: &InputSheet<'_>, column: &ColumnSpec, lists: &mut Lists<'_>) -> Written {
    let look = page.look;
    let label = if column.required { ruled(&look.prose).set_bold() } else { ruled(&look.prose) };
    let value = input.data.get(0, &column.key);
    let note = guidance::tip(column, look).join(" ");
    // The value is first laid out as text, so that the row is high enough for it.
    page.paragraphs(
        row,
        &[(&header(column, look), &label), (&value.to_string(), &label), (&note, &ruled(&look.help))],
    )?;
    put_value(page, (row, VALUE), column, value, &field(cell_format(column, look)))?;
    // The note stands beside the cell, and a tip would only cover it.
    let validation = guidance::validation(&input.spec.key, column, lists, look)?.show_input_message(false);
    page.sheet.add_data_validation(row, VALUE, row, VALUE, &validation)?;
    if column.required {
        let rule = guidance::missing(&format!("=$B${}=\"\"", row + 1));
        page.sheet.add_conditional_format(row, VALUE, row, VALUE, &rule)?;
    }
    Ok(())
}

/// A box to type in.
fn field(format: Format) -> Format {
    let format = format.set_align(FormatAlign::Left).set_align(FormatAlign::Top).set_text_wrap();
    format.set_background_color(0xF7_FAFC).set_border(FormatBorder::Thin).set_border_color(0xB0_B8BF)
}
