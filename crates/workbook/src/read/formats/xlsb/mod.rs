//! xlsb: values by calamine, and from the records what it does not tell.

mod records;
mod styles;

use std::collections::HashMap;
use std::io::Cursor;

use calamine::{Reader, Xlsb};
use heatsheet_plugin::Text;

use super::package::{Package, Relationship};
use super::palette::Palette;
use super::refusal::{cut_short, damaged};
use super::streamed;
use super::style::Style;
use crate::read::grid::{Formula, Region, Sheet};
use crate::read::limits::Budget;
use records::{Record, records};
use styles::Styles;

const ROW: u32 = 0;
/// The cells of each kind of value, the last four with a formula.
const FIRST_CELL: u32 = 2;
const SHARED_LABEL: u32 = 7;
const FIRST_FORMULA: u32 = 8;
const LAST_CELL: u32 = 11;
/// The same without a column: each follows the cell before it.
const FIRST_SHORT_CELL: u32 = 13;
const SHORT_SHARED_LABEL: u32 = 18;
const BLANK: u32 = 1;
const SHORT_BLANK: u32 = 12;
const COLUMNS: u32 = 60;
const WINDOW: u32 = 137;
const LISTED_SHEET: u32 = 156;
const CALCULATION: u32 = 157;
const TABLE: u32 = 343;
const OUTLINE_LEVEL: u8 = 0x07;

pub fn sheets(bytes: &[u8], mut package: Package, main_part: &str) -> Result<Vec<Sheet>, Text> {
    let links = package.relationships(main_part)?;
    let contents = Contents::read(&package.take_bytes(main_part)?, &links).ok_or_else(cut_short)?;
    let mut take = |kind, usual| package.take_linked(&links, kind, usual).unwrap_or_default();
    let palette = Palette::with_theme(&take("theme", "xl/theme/theme1.xml"));
    let styles = Styles::read(&take("styles", "xl/styles.bin"), &palette).ok_or_else(cut_short)?;
    let rich_texts = styles.rich_texts(&take("sharedStrings", "xl/sharedstrings.bin"));

    let mut workbook = Xlsb::new(Cursor::new(bytes)).map_err(damaged)?;
    let (mut budget, counts_from_1904) = (Budget::default(), workbook.has_1904_epoch());
    let (mut sheets, plain) = (Vec::new(), Style::default());
    for mut sheet in streamed::worksheets(workbook.sheets_metadata(), &mut budget)? {
        sheet.may_be_stale = contents.may_be_stale;
        let part = contents.parts.get(&sheet.name).ok_or_else(|| damaged(&sheet.name))?;
        let stored = read_sheet(&package.take_bytes(part)?, &mut sheet)?;
        for table in package.take_tables(part).iter().filter_map(|part| table_with_totals(part)) {
            sheet.add_table_with_totals(table);
        }
        for range in workbook.merge_cells_by_sheet_name(&sheet.name).map_err(damaged)? {
            let ((top, left), (bottom, right)) = (range.start, range.end);
            sheet.merge(Region { top, left, bottom, right }, &mut budget)?;
        }
        let mut reader = workbook.worksheet_cells_reader(&sheet.name).map_err(damaged)?;
        while let Some(found) = reader.next_cell().map_err(damaged)? {
            let (row, column) = found.get_position();
            let stored = stored.get(&(row, column));
            let style = stored.and_then(|stored| styles.of_cells.get(stored.style as usize)).unwrap_or(&plain);
            let runs = stored.and_then(|stored| rich_texts.get(&stored.label?)).map(Vec::as_slice);
            if let Some(seen) = streamed::seen(found.get_value(), style, runs, counts_from_1904) {
                sheet.push(row, column, seen, &mut budget)?;
            }
        }
        sheets.push(sheet.finish());
    }
    Ok(sheets)
}

#[derive(Default)]
struct Contents {
    /// The path of each sheet's part, by the sheet's name.
    parts: HashMap<String, String>,
    may_be_stale: bool,
}

impl Contents {
    fn read(part: &[u8], links: &[Relationship]) -> Option<Self> {
        const MANUAL: u32 = 0;
        const UNFINISHED: u8 = 0x10;
        let targets: HashMap<&str, &String> = links.iter().map(|link| (link.id.as_str(), &link.target)).collect();
        let mut contents = Self::default();
        for mut record in records(part) {
            if record.kind == LISTED_SHEET {
                let _state_and_number = record.bytes::<8>()?;
                // A sheet of macros has no part.
                let Some((id, name)) = record.string().zip(record.string()) else { continue };
                contents.parts.extend(targets.get(id.as_str()).map(|&target| (name, target.clone())));
            } else if record.kind == CALCULATION {
                let (_version, mode, [.., flags]) = (record.u32()?, record.u32()?, record.bytes::<17>()?);
                contents.may_be_stale = mode == MANUAL || flags & UNFINISHED != 0;
            }
        }
        Some(contents)
    }
}

/// A filled cell's style, and its place among the shared texts.
struct StoredCell {
    style: u32,
    label: Option<u32>,
}

/// Adds to the sheet what is hidden, and where formulas stand.
fn read_sheet(part: &[u8], sheet: &mut Sheet) -> Result<HashMap<(u32, u32), StoredCell>, Text> {
    let (mut cells, mut next, mut budget) = (HashMap::new(), (0, 0), Budget::default());
    for record in records(part) {
        if let FIRST_CELL..=LAST_CELL | FIRST_SHORT_CELL..=SHORT_SHARED_LABEL = record.kind {
            budget.cell(0)?;
        }
        interpret(record, &mut next, sheet, &mut cells).ok_or_else(cut_short)?;
    }
    Ok(cells)
}

/// `next` is the row and column of a cell that does not say where it is.
fn interpret(
    mut record: Record<'_>,
    next: &mut (u32, u32),
    sheet: &mut Sheet,
    cells: &mut HashMap<(u32, u32), StoredCell>,
) -> Option<()> {
    let kind = record.kind;
    match kind {
        ROW => {
            const HIDDEN: u8 = 0x10;
            let (row, [.., flags]) = (record.u32()?, record.bytes::<8>()?);
            *next = (row, 0);
            if flags & HIDDEN != 0 {
                sheet.hidden_rows.add(row..row.saturating_add(1), flags & OUTLINE_LEVEL != 0);
            }
        }
        BLANK..=SHORT_SHARED_LABEL => {
            const STYLE_BITS: u32 = 0x00FF_FFFF;
            let at = (next.0, if kind <= LAST_CELL { record.u32()? } else { next.1 });
            next.1 = at.1.saturating_add(1);
            let style = record.u32()? & STYLE_BITS;
            let label = record.u32().filter(|_| matches!(kind, SHARED_LABEL | SHORT_SHARED_LABEL));
            if !matches!(kind, BLANK | SHORT_BLANK) {
                cells.insert(at, StoredCell { style, label });
            }
            if let FIRST_FORMULA..=LAST_CELL = kind {
                sheet.add_formula(at, Formula::Other);
            }
        }
        COLUMNS => {
            const HIDDEN: u8 = 0x01;
            let (first, last, [.., flags, outline]) = (record.u32()?, record.u32()?, record.bytes::<10>()?);
            if flags & HIDDEN != 0 {
                sheet.hidden_columns.add(first..last.saturating_add(1), outline & OUTLINE_LEVEL != 0);
            }
        }
        WINDOW => {
            const SHOWS_ZEROS: u16 = 0x10;
            sheet.hides_zeros = record.u16()? & SHOWS_ZEROS == 0;
        }
        _ => {}
    }
    Some(())
}

/// The range of an Excel table, if it has a totals row.
fn table_with_totals(part: &[u8]) -> Option<Region> {
    let mut record = records(part).find(|record| record.kind == TABLE)?;
    let (table, _kind_to_header) = (record.region()?, record.bytes::<12>()?);
    (record.u32()? > 0).then_some(table)
}
