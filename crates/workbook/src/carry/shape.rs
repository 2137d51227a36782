//! Gives a new sheet the shape that the job's had: merged cells, widths, heights, and what is hidden.

use std::collections::BTreeMap;

use rust_xlsxwriter::{Format, Worksheet};

use super::area::{Area, LAST_COLUMN};
use super::placement::Placement;
use super::stored::{StoredBook, StoredSheet};
use crate::read::grid::Sheet;
use crate::write::file::Written;
use crate::write::page::{MOST_MERGED_CELLS, column_width};

/// A width is stored in characters of this many pixels.
const PIXELS_PER_CHARACTER: f64 = 7.0;
/// Room for a date or a long number.
const NUMBER_WIDTH: usize = 10;

/// Comes before the cells are filled in, since merging blanks them.
pub fn copy(
    (seen, stored): (&Sheet, &StoredSheet),
    book: &StoredBook,
    placement: &Placement,
    sheet: &mut Worksheet,
) -> Written {
    sheet.set_hidden(seen.hidden);
    merge(seen, placement, sheet);
    let is_own = placement.is_own();
    if !is_own || book.has_values_only {
        fit_columns(seen, placement, sheet)?;
    }
    if placement.is_whole() {
        copy_columns(stored, book, placement, sheet)?;
        copy_rows(seen, stored, placement, sheet)?;
    }
    if let Some((row, column)) = stored.frozen_at.filter(|&at| is_own && Area::SHEET.contains(at)) {
        sheet.set_freeze_panes(row, column as u16)?;
    }
    Ok(())
}

fn merge(seen: &Sheet, placement: &Placement, sheet: &mut Worksheet) {
    let mut cells_left = MOST_MERGED_CELLS;
    for old in seen.merges().map(Area::from) {
        let mut in_its_rows = placement.printed.range((old.top, old.left)..=(old.bottom, old.right));
        if old.size() > cells_left || in_its_rows.any(|&printed| old.contains(printed)) {
            continue;
        }
        if let Some(new) = placement.moved(&old) {
            cells_left -= old.size();
            // A range that overlaps another is refused, and its cells are written all the same.
            let _ = sheet.merge_range(new.top, new.left as u16, new.bottom, new.right as u16, "", &Format::new());
        }
    }
}

/// Makes the user's columns wide enough for their cells, until a width that they had is known.
fn fit_columns(seen: &Sheet, placement: &Placement, sheet: &mut Worksheet) -> Written {
    let mut longest: BTreeMap<u32, usize> = BTreeMap::new();
    // A cell alone in its row is a title or a remark, which runs over its neighbours.
    for placed in seen.rows().filter(|row| row.len() > 1).flatten() {
        let Some((_, column)) = placement.position((placed.row, placed.column)) else { continue };
        if !placement.template_columns.contains(&column) {
            let length = placed.cell.text().map_or(NUMBER_WIDTH, |text| text.chars().count());
            let known = longest.entry(column).or_default();
            *known = length.max(*known);
        }
    }
    for (column, length) in longest {
        sheet.set_column_width(column as u16, column_width("", [length].into_iter()) as f64)?;
    }
    Ok(())
}

fn copy_columns(stored: &StoredSheet, book: &StoredBook, placement: &Placement, sheet: &mut Worksheet) -> Written {
    for look in &stored.columns {
        let style = book.styles.get(look.style).filter(|style| style.has_number_format() || style.has_fill());
        let format = style.map(|style| style.format());
        for column in look.columns.clone().filter(|at| *at <= LAST_COLUMN && !placement.template_columns.contains(at)) {
            let column = column as u16;
            if let Some(width) = look.width {
                sheet.set_column_width_pixels(column, (width * PIXELS_PER_CHARACTER).round() as u32)?;
            }
            if let Some(format) = &format {
                sheet.set_column_format(column, format)?;
            }
            if look.is_hidden {
                sheet.set_column_hidden(column)?;
            }
        }
    }
    Ok(())
}

fn copy_rows(seen: &Sheet, stored: &StoredSheet, placement: &Placement, sheet: &mut Worksheet) -> Written {
    for (&row, &height) in &stored.row_heights {
        let is_templates = placement.printed.range((row, 0)..=(row, LAST_COLUMN)).next().is_some();
        if let Some((new, _)) = placement.position((row, 0)).filter(|_| !is_templates) {
            sheet.set_row_height(new, height)?;
        }
    }
    for row in seen.rows().map(|cells| cells[0].row).filter(|&row| seen.hidden_rows.at(row).is_some()) {
        if let Some((new, _)) = placement.position((row, 0)) {
            sheet.set_row_hidden(new)?;
        }
    }
    Ok(())
}
