//! A number format such as `0" cm"` or `0%` is the unit of whatever is typed later, so blank inputs keep it too.

use rust_xlsxwriter::Worksheet;

use super::area::{Area, LAST_ROW, Position};
use super::placement::Placement;
use super::stored::{StoredBook, StoredSheet, Style};
use crate::write::file::Written;

/// Gives each input the unit that the format of its whole sheet column states. Comes before the cells are filled in.
pub fn copy_from_columns(
    stored: &StoredSheet,
    book: &StoredBook,
    placement: &Placement,
    sheet: &mut Worksheet,
) -> Written {
    for (area, format) in &placement.formats {
        let first = (area.top, area.left);
        let Some(style) = column_style(stored, book, area.left).filter(|style| keeps_unit(style, first, placement))
        else {
            continue;
        };
        let Some((row, column)) = placement.position(first) else { continue };
        let format = style.number_format_over(format.clone());
        if area.bottom == LAST_ROW {
            sheet.set_column_format(column as u16, &format)?;
        } else if *area == Area::cell(first) && stored.cell(first).is_none() {
            sheet.write_blank(row, column as u16, &format)?;
        }
    }
    Ok(())
}

/// Whether a blank cell with this style needs it in the new sheet. A new column starts in the template's unit.
pub fn keeps_unit(style: &Style, (_, column): Position, placement: &Placement) -> bool {
    style.states_unit() && !placement.reworded.iter().any(|header| header.at.1 == column && header.old.is_empty())
}

fn column_style<'a>(stored: &StoredSheet, book: &'a StoredBook, column: u32) -> Option<&'a Style> {
    book.styles.get(stored.columns.iter().find(|look| look.columns.contains(&column))?.style)
}
