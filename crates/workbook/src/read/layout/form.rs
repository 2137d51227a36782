//! A form: labels down the sheet, and their values in a column beside them.

use std::collections::BTreeSet;

use heatsheet_engine::Words;
use heatsheet_plugin::manifest::{ColumnSpec, Kind};

use super::block::{Aside, Block, Heading, cell_name};
use super::search::{MARGIN_CELLS, TITLE_ROWS};
use crate::read::grid::{Cell, Placed, Sheet};
use crate::read::header_names::Headers;
use crate::read::limits::MAX_TABLE_COLUMNS;
use crate::read::names::is_text;
use crate::read::value::Field;

/// `header` is the sheet column of the labels.
pub fn block<'a>(sheet: &'a Sheet, header: u32, headers: &Headers<'_>, words: &Words) -> Block<'a> {
    let title = value_title(sheet, header, headers, words);
    let labels = below(sheet, title).filter(|placed| placed.column == header).take(MAX_TABLE_COLUMNS + 1);
    let headings = labels.map(|placed| Heading { position: placed.row, text: placed.cell.to_string() }).collect();
    let mut block = Block { sheet, form: true, header, headings, units: None, lines: Vec::new(), asides: Vec::new() };

    let known = block.known(headers);
    let beside = known.iter().flat_map(|(row, _)| sheet.row(*row).iter().take(2 * MARGIN_CELLS));
    let beside: BTreeSet<u32> = beside.map(|placed| placed.column).filter(|&column| column > header).collect();
    let titled = title.map(|title| title.column);
    let units = beside.iter().copied().find(|&line| Some(line) != titled && block.holds_units(line, &known, words));
    let untitled =
        || beside.iter().copied().find(|&line| Some(line) != units && !block.repeats_header(line, &known, headers));
    // With no other column, what looks like units is taken for values, and gets its errors.
    let line = titled.or_else(untitled).or(units).unwrap_or(header + 1);
    block.units = units.filter(|&units| units != line);
    block.lines.push(line);

    block.asides = asides(&block, title, headers, words);
    block
}

/// The cells that are neither labels, values nor units; at most one more than a form may have.
fn asides<'a>(block: &Block<'a>, title: Option<&Placed>, headers: &Headers<'_>, words: &Words) -> Vec<Aside<'a>> {
    let (sheet, line, known) = (block.sheet, block.lines[0], block.known(headers));
    let mut asides = Vec::new();
    for placed in below(sheet, title) {
        // Numbering or keys may stand between the labels and the values, or before both.
        let is_before_values = block.header <= line && placed.column < line;
        if placed.column == block.header || is_before_values || Some(placed.column) == block.units {
            continue;
        }
        let label = sheet.get(placed.row, block.header);
        if label.is_some() && placed.column == line {
            continue;
        }
        let title = title.and_then(|title| sheet.get(title.row, placed.column));
        let item = known.iter().find(|(row, _)| *row == placed.row).map(|(_, column)| *column);
        let Some(aside) = aside(placed, (title, label), item, words) else { continue };

        let is_blank = block.get(line, placed.row).is_none();
        let is_its_word = is_blank && item.is_some_and(|item| takes_word(item, &placed.cell, headers, words));
        let named = placed.cell.text().and_then(|text| headers.column(text));
        let is_another_item = named.is_some_and(|named| known.iter().all(|(_, column)| column.key != named.key));
        asides.push(Aside { may_be_input: is_its_word || is_another_item, ..aside });
        if asides.len() > MAX_TABLE_COLUMNS {
            break;
        }
    }
    asides
}

/// Whether a cell holds yes or no for an item that asks for that, or one of the item's choices.
fn takes_word(item: &ColumnSpec, cell: &Cell, headers: &Headers<'_>, words: &Words) -> bool {
    match item.kind {
        Kind::YesNo => Field::new(&headers.spec.key, item, words).read(cell).is_ok(),
        _ => item.choice(&cell.to_string()).is_some(),
    }
}

/// The cell that says "Value" above the values.
fn value_title<'a>(sheet: &'a Sheet, header: u32, headers: &Headers<'_>, words: &Words) -> Option<&'a Placed> {
    let is_item =
        |row: u32| sheet.get(row, header).and_then(Cell::text).is_some_and(|label| headers.column(label).is_some());
    let mut cells = sheet.rows().take(TITLE_ROWS).flat_map(|row| row.iter().take(MARGIN_CELLS));
    let is_value = |cell: &Cell| cell.text().is_some_and(|text| is_text(text, "form.value", words));
    cells.find(|placed| placed.column != header && is_value(&placed.cell) && !is_item(placed.row))
}

fn below<'a>(sheet: &'a Sheet, title: Option<&Placed>) -> impl Iterator<Item = &'a Placed> {
    sheet.cells().iter().skip_while(move |placed| title.is_some_and(|title| placed.row <= title.row))
}

/// `None` for what the template itself printed.
fn aside<'a>(
    placed: &'a Placed,
    (title, label): (Option<&Cell>, Option<&Cell>),
    column: Option<&ColumnSpec>,
    words: &Words,
) -> Option<Aside<'a>> {
    let is_note = placed.cell.text().is_some()
        && title.and_then(Cell::text).is_some_and(|title| is_text(title, "form.note", words));
    if is_note && column.is_some_and(|column| is_our_tip(&placed.cell, column, words)) {
        return None;
    }
    let place = || cell_name(placed.row, placed.column);
    let label = label.map_or_else(place, |label| format!("{}: {label}", title.map_or_else(place, Cell::to_string)));
    Some(Aside { placed, label, is_note, may_be_input: false })
}

/// Whether a note is the one that a template prints beside this item.
fn is_our_tip(note: &Cell, column: &ColumnSpec, words: &Words) -> bool {
    let tips = words.under("write.tip.").flat_map(|(_, entry)| entry.text.all());
    let mut openings = tips.filter_map(|tip| tip.split('{').next()).chain(column.help.all());
    note.text().is_some_and(|note| openings.any(|opening| !opening.is_empty() && note.starts_with(opening.trim_end())))
}
