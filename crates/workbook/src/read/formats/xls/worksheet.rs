//! The records of one sheet of an xls file.

use heatsheet_plugin::Text;

use super::biff::{BEGIN, END, Record};
use super::globals::Globals;
use super::rules;
use crate::read::formats::refusal::cut_short;
use crate::read::formats::style::Style;
use crate::read::grid::{Cell, Formula, Region, Sheet};
use crate::read::limits::Budget;
use crate::read::look::Seen;

const FORMULA: u16 = 0x0006;
const CALCULATION_MODE: u16 = 0x000D;
const UNCALCULATED: u16 = 0x005E;
const COLUMNS: u16 = 0x007D;
const MULTIPLE_RK: u16 = 0x00BD;
const RICH_STRING: u16 = 0x00D6;
const MERGE_CELLS: u16 = 0x00E5;
const SHARED_LABEL: u16 = 0x00FD;
const CONDITIONAL_FORMAT: u16 = 0x01B0;
const CONDITIONAL_RULE: u16 = 0x01B1;
const NUMBER: u16 = 0x0203;
const LABEL: u16 = 0x0204;
const BOOL_OR_ERROR: u16 = 0x0205;
const FORMULA_TEXT: u16 = 0x0207;
const ROW: u16 = 0x0208;
const WINDOW: u16 = 0x023E;
const RK: u16 = 0x027E;
const TABLE: u16 = 0x0872;
const LATER_TABLE: u16 = 0x0878;
const OUTLINE_LEVEL: u8 = 0x07;

pub fn read(mut stream: &[u8], globals: &Globals, sheet: &mut Sheet, budget: &mut Budget) -> Result<(), Text> {
    let mut reader = SheetReader { globals, sheet, last_cell: (0, 0, 0), ruled: Vec::new(), said: Vec::new() };
    let mut depth = 0;
    loop {
        let record = Record::next(&mut stream).ok_or_else(cut_short)?;
        match record.kind {
            BEGIN => depth += 1,
            END if depth <= 1 => return Ok(()),
            END => depth -= 1,
            // A chart within the sheet has cells of its own.
            _ if depth > 1 => {}
            _ => reader.interpret(record).ok_or_else(cut_short)?,
        }
        for said in reader.said.drain(..) {
            match said {
                Said::Cell(row, column, seen) => reader.sheet.push(row, column, seen, budget)?,
                Said::Merge(merge) => reader.sheet.merge(merge, budget)?,
            }
        }
    }
}

/// What a record says that counts against the limits.
enum Said {
    Cell(u32, u32, Seen),
    Merge(Region),
}

/// Each of its steps gives `None` if the record is faulty.
struct SheetReader<'a> {
    globals: &'a Globals,
    sheet: &'a mut Sheet,
    /// Row, column and style. A formula's text follows it in a record of its own.
    last_cell: (u32, u32, u16),
    /// Where the conditional format that is being read applies.
    ruled: Vec<Region>,
    said: Vec<Said>,
}

impl SheetReader<'_> {
    fn interpret(&mut self, mut record: Record<'_>) -> Option<()> {
        const MANUAL: u16 = 0;
        const SHOWS_ZEROS: u16 = 0x10;
        match record.kind {
            NUMBER | SHARED_LABEL | LABEL | RICH_STRING | BOOL_OR_ERROR | FORMULA => {
                self.last_cell = (record.index()?, record.index()?, record.u16()?);
                self.read_value(record)?;
            }
            FORMULA_TEXT => self.read_value(record)?,
            RK | MULTIPLE_RK => {
                let (row, first) = (record.index()?, record.index()?);
                for column in (first..).take(record.left() / 6) {
                    let style = self.globals.style(record.u16()?);
                    let seen = style.number(record.packed_number()?, self.globals.counts_from_1904);
                    self.said.push(Said::Cell(row, column, seen));
                }
            }
            MERGE_CELLS => {
                for _ in 0..record.u16()? {
                    self.said.push(Said::Merge(record.region()?));
                }
            }
            ROW => {
                const HIDDEN: u8 = 0x20;
                let (row, [.., flags]) = (record.index()?, record.bytes::<11>()?);
                if flags & HIDDEN != 0 {
                    self.sheet.hidden_rows.add(row..row + 1, flags & OUTLINE_LEVEL != 0);
                }
            }
            COLUMNS => {
                const HIDDEN: u8 = 0x01;
                let (first, last, width) = (record.index()?, record.index()?, record.u16()?);
                let (_style, [flags, outline]) = (record.u16()?, record.bytes()?);
                if flags & HIDDEN != 0 || width == 0 {
                    self.sheet.hidden_columns.add(first..last + 1, outline & OUTLINE_LEVEL != 0);
                }
            }
            WINDOW => self.sheet.hides_zeros = record.u16()? & SHOWS_ZEROS == 0,
            CALCULATION_MODE => self.sheet.may_be_stale |= record.u16()? == MANUAL,
            UNCALCULATED => self.sheet.may_be_stale = true,
            // A rule or a table that cannot be made out is no reason to refuse the cells.
            CONDITIONAL_FORMAT => self.ruled = rules::ruled_regions(record).unwrap_or_default(),
            CONDITIONAL_RULE => {
                let changes_meaning = rules::changes_meaning(record).unwrap_or(false);
                if changes_meaning {
                    self.sheet.add_conditional(self.ruled.drain(..));
                }
            }
            TABLE | LATER_TABLE => {
                if let Some(table) = rules::table_with_totals(record) {
                    self.sheet.add_table_with_totals(table);
                }
            }
            _ => {}
        }
        Some(())
    }

    fn read_value(&mut self, mut record: Record<'_>) -> Option<()> {
        let (globals, (row, column, style)) = (self.globals, self.last_cell);
        let style = globals.style(style);
        let seen = match record.kind {
            SHARED_LABEL => globals.shared_label(record.u32()?)?.seen(&style),
            LABEL | FORMULA_TEXT => globals.label(&record.rich_string()?).seen(&style),
            RICH_STRING => {
                let (mut string, count) = (record.rich_string()?, record.u16()?);
                string.changes = record.font_changes(count)?;
                globals.label(&string).seen(&style)
            }
            BOOL_OR_ERROR => Some(style.other(match record.bytes()? {
                [value, 0] => Cell::Bool(value != 0),
                [code, _] => error(code),
            })),
            NUMBER => Some(style.number(f64::from_le_bytes(record.bytes()?), globals.counts_from_1904)),
            _ => {
                let value = record.bytes()?;
                self.sheet.add_formula((row, column), formula(record).unwrap_or(Formula::Other));
                self.formula_value(value, &style)
            }
        };
        self.said.extend(seen.map(|seen| Said::Cell(row, column, seen)));
        Some(())
    }

    /// `None` if it is blank, or a text that follows.
    fn formula_value(&mut self, value: [u8; 8], style: &Style) -> Option<Seen> {
        let is_calculated = self.globals.is_calculated;
        match value {
            [1, _, value, .., 0xFF, 0xFF] => Some(style.other(Cell::Bool(value != 0))),
            [2, _, code, .., 0xFF, 0xFF] => Some(error(code).into()),
            [3, .., 0xFF, 0xFF] if !is_calculated => Some(Cell::Uncalculated("".into()).into()),
            [.., 0xFF, 0xFF] => None,
            bytes => {
                let number = f64::from_le_bytes(bytes);
                if number == 0.0 && !is_calculated {
                    self.sheet.doubtful_zeros.insert((self.last_cell.0, self.last_cell.1));
                }
                Some(style.number(number, self.globals.counts_from_1904))
            }
        }
    }
}

/// From the rest of a formula's record. Its function comes last, after the arguments.
fn formula(mut record: Record<'_>) -> Option<Formula> {
    const FLAG_BYTES: usize = 6;
    record.skip(FLAG_BYTES)?;
    let length = record.u16()?;
    Some(match record.peek(length.into())? {
        // SUM of one range, in its short and its long form; then SUBTOTAL.
        [0x25 | 0x45, .., 0x19, 0x10, _, _] | [0x25 | 0x45, .., 0x22 | 0x42, 1, 4, 0] => Formula::Sum,
        [.., 0x22 | 0x42, _, 0x58, 0x01] => Formula::Sum,
        _ => Formula::Other,
    })
}

fn error(code: u8) -> Cell {
    let name = match code {
        0x00 => "#NULL!",
        0x07 => "#DIV/0!",
        0x0F => "#VALUE!",
        0x17 => "#REF!",
        0x1D => "#NAME?",
        0x24 => "#NUM!",
        _ => "#N/A",
    };
    Cell::Error(name.into())
}
