//! A one-row input table, as labels down the sheet with their values beside them.

use heatsheet_engine::paperwork::{self, Choosable};
use heatsheet_plugin::manifest::ColumnSpec;
use heatsheet_plugin::{Text, text};
use rust_xlsxwriter::{Format, FormatAlign, FormatBorder, Worksheet};

use super::cells::{cell_format, put_value};
use super::guidance;
use super::lists::Lists;
use super::sheet::{InputSheet, SheetColumn};
use crate::write::file::Written;
use crate::write::look::{Look, ruled};
use crate::write::page::{FIRST_ROW, Page};

/// The sheet columns of a form.
pub const LABEL: u16 = 0;
pub const VALUE: u16 = 1;
pub const NOTE: u16 = 2;

/// What stands in each row of a form.
pub struct Rows<'a> {
    pub headings: Vec<(u32, Text)>,
    pub items: Vec<(u32, &'a SheetColumn<'a>)>,
    /// The row after the last item, for the heading of the user's own entries.
    pub own_heading: u32,
}

impl<'a> Rows<'a> {
    pub fn of(input: &'a InputSheet<'a>) -> Self {
        let groups = if paperwork::is_sheet(input.spec) { groups_of_outputs(input) } else { usual_groups(input) };
        let (mut headings, mut items, mut row) = (Vec::new(), Vec::new(), FIRST_ROW);
        for (heading, columns) in groups.into_iter().filter(|(_, columns)| !columns.is_empty()) {
            headings.push((row, heading));
            row += 1;
            for column in columns {
                items.push((row, column));
                row += 1;
            }
        }
        Self { headings, items, own_heading: row }
    }
}

/// A form's items under their headings.
type Groups<'a> = [(Text, Vec<&'a SheetColumn<'a>>); 3];

fn usual_groups<'a>(input: &'a InputSheet<'a>) -> Groups<'a> {
    let (folded, in_view): (Vec<_>, Vec<_>) = input.columns.iter().partition(|column| column.is_folded);
    let (job, settings): (Vec<_>, Vec<_>) = in_view.into_iter().partition(|column| column.spec.cover);
    [(text!("form.job"), job), (text!("form.other"), settings), (text!("form.folded"), folded)]
}

fn groups_of_outputs<'a>(input: &'a InputSheet<'a>) -> Groups<'a> {
    let (mut documents, mut parts, mut chapters) = (Vec::new(), Vec::new(), Vec::new());
    for column in &input.columns {
        match Choosable::of(&column.spec.key) {
            Choosable::Document(_) | Choosable::Language => documents.push(column),
            Choosable::Part(_) | Choosable::OwnRows | Choosable::FullReport => parts.push(column),
            Choosable::Chapter(_) => chapters.push(column),
        }
    }
    [(text!("form.documents"), documents), (text!("form.parts"), parts), (text!("form.chapters"), chapters)]
}

pub fn write(input: &InputSheet<'_>, lists: &mut Lists<'_>, look: &Look<'_>) -> Written<Worksheet> {
    let mut page = Page::new(look, &input.name, &[44, 36, 80])?;
    page.introduce(input.spec.label_in(look.language()), &input.listed(look).about)?;
    let headers = [text!("form.item"), text!("form.value"), text!("form.note")].map(|text| look.say(text));
    page.header(headers.iter().map(|header| (header.as_str(), &look.header)))?;
    page.sheet.set_screen_gridlines(false).group_symbols_above(true);

    let rows = Rows::of(input);
    for (row, heading) in rows.headings {
        page.heading(row, &look.say(heading))?;
    }
    for &(row, column) in &rows.items {
        item(&mut page, row, input, column, lists)?;
    }
    if let Some(&(first_folded, _)) = rows.items.iter().find(|(_, column)| column.is_folded) {
        page.sheet.group_rows_collapsed(first_folded, rows.own_heading - 1)?;
    }
    let own = input.own();
    if input.has_own_entries || !own.is_empty() {
        page.heading(rows.own_heading, &look.say(text!("form.own")))?;
    }
    for (row, (label, cells)) in (rows.own_heading + 1..).zip(own) {
        page.put(row, LABEL, label, &ruled(&look.prose))?;
        if let Some(value) = cells.first() {
            put_value(&mut page, (row, VALUE), &ColumnSpec::default(), value, &field(Format::new()))?;
        }
    }
    Ok(page.sheet)
}

fn item(
    page: &mut Page<'_>,
    row: u32,
    input: &InputSheet<'_>,
    column: &SheetColumn<'_>,
    lists: &mut Lists<'_>,
) -> Written {
    let (look, spec) = (page.look, column.spec);
    let label = if spec.required { ruled(&look.prose).set_bold() } else { ruled(&look.prose) };
    let value = input.data.get(0, &spec.key);
    let note = guidance::tip(&column.in_typed_unit(), look).join(" ");
    // The value is first laid out as text, so that the row is high enough for it.
    page.paragraphs(row, &[(&column.header(look), &label), (&value.to_string(), &label), (&note, &ruled(&look.help))])?;
    let format = value_format(spec, look);
    if input.is_left_empty {
        page.sheet.write_blank(row, VALUE, &format)?;
    } else {
        put_value(page, (row, VALUE), spec, value, &format)?;
    }
    // The note stands beside the cell, and a tip would only cover it.
    let validation = guidance::validation(&input.spec.key, column, lists, look)?.show_input_message(false);
    page.sheet.add_data_validation(row, VALUE, row, VALUE, &validation)?;
    if spec.required {
        let rule = guidance::missing(&format!("=$B${}=\"\"", row + 1));
        page.sheet.add_conditional_format(row, VALUE, row, VALUE, &rule)?;
    }
    Ok(())
}

/// The format of the cell that takes an item's value.
pub fn value_format(column: &ColumnSpec, look: &Look<'_>) -> Format {
    field(cell_format(column, look))
}

/// A box to type in.
pub fn field(format: Format) -> Format {
    let format = format.set_align(FormatAlign::Left).set_align(FormatAlign::Top).set_text_wrap();
    format.set_background_color(0xF7_FAFC).set_border(FormatBorder::Thin).set_border_color(0xB0_B8BF)
}
