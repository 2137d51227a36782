//! A copy of a workbook's cells in which each message stands on its cell.

use std::collections::{BTreeMap, HashMap, HashSet};

use heatsheet_engine::{Message, Translator};
use heatsheet_plugin::text;
use heatsheet_plugin::wire::Severity;
use rust_xlsxwriter::{DocProperties, ExcelDateTime, Format, Formula, Note, Workbook, Worksheet, XlsxError};

use super::formats::number_format::label_format;
use super::grid::{Cell, Region, Sheet};
use super::look::Effect;
use crate::edited::{sealed, with_seal};
use crate::write::names::RESERVED;
use crate::write::page::MOST_MERGED_CELLS;

const LONGEST_NOTE: usize = 2_000;
const MOST_NOTES: usize = 10_000;
/// Excel writes every cell of a merged range, so a huge one is left unmerged.
const LARGEST_MERGE: u64 = 1_000;
/// Of a column, in characters: room for a date, and for a short sentence.
const NARROWEST: usize = 11;
const WIDEST: usize = 45;

/// The messages on each cell of a sheet, the gravest first.
type Marks<'a> = BTreeMap<(u32, u32), Vec<&'a Message>>;

pub fn copy(sheets: &[Sheet], messages: &[Message], translator: &Translator) -> Result<Vec<u8>, XlsxError> {
    let mut marks = marks(sheets, messages);
    let first_faulty = marks.iter().min_by_key(|(index, marks)| (gravest(marks), **index)).map(|(index, _)| *index);
    let (mut workbook, mut names) = (Workbook::new(), HashSet::from([RESERVED.to_lowercase()]));
    workbook
        .set_properties(&with_seal(DocProperties::new().set_creation_datetime(&ExcelDateTime::from_ymd(2000, 1, 1)?)));
    let mut merged_cells_left = MOST_MERGED_CELLS;
    for (index, sheet) in sheets.iter().enumerate() {
        let copy = workbook.add_worksheet().set_name(sheet_name(&sheet.name, &mut names))?;
        let marks = marks.remove(&index).unwrap_or_default();
        write_merges(sheet, copy, &mut merged_cells_left);
        write_cells(sheet, &marks, copy)?;
        write_notes(sheet, &marks, copy, translator)?;
        copy.set_active(first_faulty == Some(index));
    }
    Ok(sealed(&workbook.save_to_buffer()?)?)
}

/// A message without a cell goes on its sheet's first cell, and one without a sheet on the first sheet.
fn marks<'a>(sheets: &[Sheet], messages: &'a [Message]) -> HashMap<usize, Marks<'a>> {
    let mut sorted: Vec<&Message> = messages.iter().collect();
    sorted.sort_by_key(|message| message.severity);
    let mut marks: HashMap<usize, Marks<'_>> = HashMap::new();
    for message in sorted.into_iter().take(MOST_NOTES) {
        let address = message.address.as_ref().filter(|address| address.file.is_none());
        let sheet = address.and_then(|address| sheets.iter().position(|sheet| sheet.name == address.sheet));
        let cell = address.and_then(|address| address.cell).filter(|_| sheet.is_some()).unwrap_or((0, 0));
        let sheet = sheet.unwrap_or(0);
        let merge = sheets.get(sheet).and_then(|sheet| sheet.merge_at(cell.0, cell.1));
        marks
            .entry(sheet)
            .or_default()
            .entry(merge.map_or(cell, |merge| (merge.top, merge.left)))
            .or_default()
            .push(message);
    }
    marks
}

fn gravest(marks: &Marks<'_>) -> Option<Severity> {
    marks.values().map(|messages| messages[0].severity).min()
}

/// Other programs allow names that Excel does not.
fn sheet_name(name: &str, taken: &mut HashSet<String>) -> String {
    let cleaned: String = name.chars().filter(|&c| !c.is_control() && !"*?:[]\\/'".contains(c)).take(13).collect();
    let mut candidates = std::iter::once(name.to_owned()).chain((2..).map(|number| format!("{cleaned} {number}")));
    let is_free =
        |name: &String| rust_xlsxwriter::utility::check_sheet_name(name).is_ok() && taken.insert(name.to_lowercase());
    candidates.find(is_free).unwrap_or_default()
}

fn write_merges(sheet: &Sheet, copy: &mut Worksheet, cells_left: &mut u64) {
    for &Region { top, left, bottom, right } in sheet.merges() {
        let size = (u64::from(bottom - top) + 1).saturating_mul(u64::from(right - left) + 1);
        let is_affordable = size <= *cells_left && (size <= LARGEST_MERGE || left == right);
        if let (Ok(left), Ok(right), true) = (left.try_into(), right.try_into(), is_affordable) {
            *cells_left -= size;
            // Overlapping ranges are refused, and the cells are written all the same.
            let _ = copy.merge_range(top, left, bottom, right, "", &Format::new());
        }
    }
}

fn write_cells(sheet: &Sheet, marks: &Marks<'_>, copy: &mut Worksheet) -> Result<(), XlsxError> {
    let mut widths: BTreeMap<u16, usize> = BTreeMap::new();
    copy.set_formula_result_default("");
    for (line, placed) in sheet.rows().flat_map(|line| line.iter().map(move |placed| (line, placed))) {
        let (row, column) = (placed.row, placed.column as u16);
        let mut format =
            marks.get(&(row, placed.column)).map_or_else(Format::new, |messages| marked(messages[0].severity));
        if placed.look().effect == Some(Effect::Struck) {
            format = format.set_font_strikethrough();
        }
        if let Some(digits) = placed.look().digits_format() {
            format = format.set_num_format(digits);
        }
        match &placed.cell {
            Cell::Number(number) => copy.write_number_with_format(row, column, *number, &format),
            Cell::Percent(number) => {
                copy.write_number_with_format(row, column, *number, &format.set_num_format("0.0#%"))
            }
            Cell::Labelled(number, label) => {
                let format = format.set_num_format(label_format(label));
                copy.write_number_with_format(row, column, *number, &format)
            }
            Cell::Bool(value) => copy.write_boolean_with_format(row, column, *value, &format),
            Cell::Date(Some(date)) if date.year() >= 1900 => {
                let date = ExcelDateTime::from_ymd(date.year() as u16, date.month() as u8, date.day() as u8)?;
                copy.write_datetime_with_format(row, column, date, &format.set_num_format("yyyy-mm-dd"))
            }
            // OpenDocument's references, in square brackets, would make Excel refuse the file.
            Cell::Uncalculated(formula) if !formula.is_empty() && !formula.contains('[') => {
                copy.write_formula_with_format(row, column, Formula::new(&**formula), &format)
            }
            Cell::Uncalculated(_) => copy.write_string_with_format(row, column, "#N/A", &format),
            other => copy.write_string_with_format(row, column, other.to_string(), &format),
        }?;
        // A title or a line of help runs over its neighbours, and sets no width.
        let length = placed.cell.text().filter(|_| line.len() > 1).map_or(0, |text| text.chars().count());
        widths.entry(column).and_modify(|width| *width = length.max(*width)).or_insert(length);
    }
    for (column, width) in widths {
        copy.set_column_width(column, (width + 2).clamp(NARROWEST, WIDEST) as f64)?;
    }
    Ok(())
}

fn write_notes(
    sheet: &Sheet,
    marks: &Marks<'_>,
    copy: &mut Worksheet,
    translator: &Translator,
) -> Result<(), XlsxError> {
    for (&(row, column), messages) in marks {
        if sheet.get(row, column).is_none() {
            copy.write_blank(row, column as u16, &marked(messages[0].severity))?;
        }
        let worded: Vec<String> = messages.iter().map(|message| word(message, translator)).collect();
        let text: String =
            worded.join("\n\n").chars().filter(|&c| c == '\n' || !c.is_control()).take(LONGEST_NOTE).collect();
        let lines: usize = text.lines().map(|line| line.chars().count() / 45 + 1).sum();
        let note = Note::new(text).set_author("heatsheet").add_author_prefix(false);
        copy.insert_note(row, column as u16, &note.set_width(320).set_height(20 + 16 * lines as u32))?;
    }
    if let Some(severity) = gravest(marks).filter(|&severity| severity != Severity::Note) {
        copy.set_tab_color(if severity == Severity::Error { 0xC0_0000 } else { 0xFF_C000 });
    }
    Ok(())
}

fn word(message: &Message, translator: &Translator) -> String {
    let elsewhere = message.address.as_ref().filter(|address| address.file.is_some());
    let worded = translator.word(message);
    let text = elsewhere.map_or_else(|| worded.text.clone(), |address| format!("{address}: {}", worded.text));
    let (severity, hint) = (translator.severity(message.severity), worded.hint.unwrap_or_default());
    translator.say(&text!("read.annotation", severity = severity, message = text, hint = hint)).trim_end().to_owned()
}

fn marked(severity: Severity) -> Format {
    Format::new().set_background_color(match severity {
        Severity::Error => 0xFF_C7CE,
        Severity::Warning => 0xFF_EB9C,
        Severity::Note => 0xDD_EBF7,
    })
}
