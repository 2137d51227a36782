//! Workbooks of Excel 97 to 2003, after Microsoft's [MS-XLS].

use std::collections::HashMap;
use std::io::{Cursor, Read};

use heatsheet_plugin::{Text, text};

use super::biff::Record;
use super::number_format::NumberFormat;
use super::refusal::{cut_short, damaged, not_a_workbook, password};
use crate::read::grid::{Cell, Merge, Sheet};
use crate::read::limits::{Budget, MAX_CELLS, MAX_FILE_BYTES, MAX_SHEETS};

const FORMULA: u16 = 0x0006;
const END: u16 = 0x000A;
const DATE_MODE: u16 = 0x0022;
const FILE_PASS: u16 = 0x002F;
const BOUND_SHEET: u16 = 0x0085;
const MULTIPLE_RK: u16 = 0x00BD;
const RICH_STRING: u16 = 0x00D6;
const STYLE: u16 = 0x00E0;
const MERGE_CELLS: u16 = 0x00E5;
const SHARED_STRINGS: u16 = 0x00FC;
const SHARED_LABEL: u16 = 0x00FD;
const CALCULATED_BY: u16 = 0x01C1;
const NUMBER: u16 = 0x0203;
const LABEL: u16 = 0x0204;
const BOOL_OR_ERROR: u16 = 0x0205;
const FORMULA_TEXT: u16 = 0x0207;
const ROW: u16 = 0x0208;
const RK: u16 = 0x027E;
const FORMAT: u16 = 0x041E;
const BEGIN: u16 = 0x0809;
const EXCEL_97: u16 = 0x0600;

pub fn sheets(bytes: &[u8]) -> Result<Vec<Sheet>, Text> {
    let stream = workbook_stream(bytes)?;
    let globals = Globals::read(&stream)?;
    let (mut budget, mut sheets) = (Budget::default(), Vec::new());
    for Listed { start, name, hidden } in &globals.sheets {
        // A sheet ends before the next begins, so no byte is read twice.
        let end = globals.sheets.iter().map(|other| other.start).filter(|other| other > start).min();
        let is_shared = globals.sheets.iter().filter(|other| other.start == *start).count() > 1;
        let records = stream.get(*start..end.unwrap_or(stream.len())).filter(|_| !is_shared).ok_or_else(cut_short)?;
        let mut sheet = Sheet::new(name, &mut budget)?;
        sheet.hidden = *hidden;
        globals.read_sheet(records, &mut sheet, &mut budget)?;
        sheets.push(sheet.finish());
    }
    Ok(sheets)
}

fn workbook_stream(bytes: &[u8]) -> Result<Vec<u8>, Text> {
    let mut file = cfb::CompoundFile::open(Cursor::new(bytes)).map_err(|_| cut_short())?;
    // An xlsx file with a password is wrapped like this.
    if file.exists("EncryptedPackage") {
        return Err(password());
    }
    if !file.exists("Workbook") {
        return Err(if file.exists("Book") { text!("read.file.too-old") } else { not_a_workbook() });
    }
    let mut stream = Vec::new();
    file.open_stream("Workbook")
        .map_err(damaged)?
        .take(MAX_FILE_BYTES)
        .read_to_end(&mut stream)
        .map_err(|_| cut_short())?;
    Ok(stream)
}

/// What the sheets share.
#[derive(Default)]
struct Globals {
    sheets: Vec<Listed>,
    strings: Vec<Option<Cell>>,
    formats: HashMap<u16, NumberFormat>,
    /// The format of each style.
    styles: Vec<u16>,
    counts_from_1904: bool,
    /// Spreadsheets say so. A library that only writes formulas gives each an empty text or 0.
    is_calculated: bool,
}

/// A worksheet, as the file's table of contents has it.
struct Listed {
    /// Where its records start in the stream.
    start: usize,
    name: String,
    hidden: bool,
}

/// What a sheet's record says.
enum Said {
    Cell(u32, u32, Option<Cell>),
    Merge(Merge),
    HiddenRow { row: u32, grouped: bool },
}

impl Globals {
    fn read(mut stream: &[u8]) -> Result<Self, Text> {
        let mut globals = Self::default();
        loop {
            let mut record = Record::next(&mut stream).ok_or_else(cut_short)?;
            let kind = record.kind;
            match kind {
                END => return Ok(globals),
                FILE_PASS => return Err(password()),
                BEGIN if record.u16() != Some(EXCEL_97) => return Err(text!("read.file.too-old")),
                _ if globals.sheets.len() > MAX_SHEETS => return Err(text!("read.limit.sheets", limit = MAX_SHEETS)),
                _ => globals.take_in(record).ok_or_else(cut_short)?,
            }
        }
    }

    fn take_in(&mut self, mut record: Record<'_>) -> Option<()> {
        match record.kind {
            CALCULATED_BY => self.is_calculated = true,
            DATE_MODE => self.counts_from_1904 = record.u16()? == 1,
            FORMAT => {
                let (id, code) = (record.u16()?, record.string()?);
                self.formats.insert(id, NumberFormat::parse(&code));
            }
            STYLE => {
                let (_font, format) = (record.u16()?, record.u16()?);
                self.styles.push(format);
            }
            BOUND_SHEET => {
                const WORKSHEET: u8 = 0;
                const HIDDEN: u8 = 0x03;
                let (start, [visibility, kind, length]) = (record.u32()?, record.bytes()?);
                let name = record.characters(length.into())?;
                if kind == WORKSHEET {
                    self.sheets.push(Listed { start: start as usize, name, hidden: visibility & HIDDEN != 0 });
                }
            }
            SHARED_STRINGS => {
                let (_uses, count) = (record.u32()?, record.u32()?);
                let count = (count as usize).min(MAX_CELLS);
                // Some writers count wrongly; a cell that names a missing text is caught later.
                self.strings = (0..count).map_while(|_| Some(Cell::from_text(&record.string()?))).collect();
            }
            _ => {}
        }
        Some(())
    }

    fn read_sheet(&self, mut stream: &[u8], sheet: &mut Sheet, budget: &mut Budget) -> Result<(), Text> {
        let (mut depth, mut last_formula, mut said) = (0, (0, 0), Vec::new());
        loop {
            let record = Record::next(&mut stream).ok_or_else(cut_short)?;
            let kind = record.kind;
            match kind {
                BEGIN => depth += 1,
                END if depth <= 1 => return Ok(()),
                END => depth -= 1,
                // A chart within the sheet has cells of its own.
                _ if depth > 1 => {}
                _ => self.interpret(record, &mut last_formula, &mut said).ok_or_else(cut_short)?,
            }
            if kind == FORMULA && depth <= 1 {
                sheet.unread_formulas.push(last_formula);
            }
            for said in said.drain(..) {
                match said {
                    Said::Cell(row, column, Some(cell)) => {
                        if kind == FORMULA && !self.is_calculated && cell.number() == Some(0.0) {
                            sheet.doubtful_zeros.insert((row, column));
                        }
                        sheet.push(row, column, cell, budget)?;
                    }
                    Said::Cell(_, _, None) => {}
                    Said::Merge(merge) => sheet.merge(merge, budget)?,
                    Said::HiddenRow { row, grouped } => sheet.hide(row..row + 1, grouped),
                }
            }
        }
    }

    fn interpret(&self, mut record: Record<'_>, last_formula: &mut (u32, u32), said: &mut Vec<Said>) -> Option<()> {
        match record.kind {
            NUMBER | SHARED_LABEL | LABEL | RICH_STRING | BOOL_OR_ERROR | FORMULA => {
                let (row, column, style) = (record.index()?, record.index()?, record.u16()?);
                *last_formula = (row, column);
                said.push(Said::Cell(row, column, self.value(record, style)?));
            }
            FORMULA_TEXT => said.push(Said::Cell(last_formula.0, last_formula.1, Cell::from_text(&record.string()?))),
            RK | MULTIPLE_RK => {
                let (row, first) = (record.index()?, record.index()?);
                for column in (first..).take(record.left() / 6) {
                    let style = record.u16()?;
                    said.push(Said::Cell(row, column, Some(self.number(record.packed_number()?, style))));
                }
            }
            MERGE_CELLS => {
                for _ in 0..record.u16()? {
                    let (top, bottom) = (record.index()?, record.index()?);
                    let (left, right) = (record.index()?, record.index()?);
                    said.push(Said::Merge(Merge { top, left, bottom, right }));
                }
            }
            ROW => {
                const OUTLINE_LEVEL: u8 = 0x07;
                const HIDDEN: u8 = 0x20;
                let (row, [.., flags]) = (record.index()?, record.bytes::<11>()?);
                if flags & HIDDEN != 0 {
                    said.push(Said::HiddenRow { row, grouped: flags & OUTLINE_LEVEL != 0 });
                }
            }
            _ => {}
        }
        Some(())
    }

    /// `None` if the record is faulty, `Some(None)` if the cell is blank.
    fn value(&self, mut record: Record<'_>, style: u16) -> Option<Option<Cell>> {
        Some(match record.kind {
            SHARED_LABEL => self.strings.get(record.u32()? as usize)?.clone(),
            LABEL | RICH_STRING => Cell::from_text(&record.string()?),
            BOOL_OR_ERROR => Some(match record.bytes()? {
                [value, 0] => Cell::Bool(value != 0),
                [code, _] => error(code),
            }),
            kind => match record.bytes::<8>()? {
                [1, _, value, .., 0xFF, 0xFF] if kind == FORMULA => Some(Cell::Bool(value != 0)),
                [2, _, code, .., 0xFF, 0xFF] if kind == FORMULA => Some(error(code)),
                [3, .., 0xFF, 0xFF] if kind == FORMULA && !self.is_calculated => Some(Cell::Uncalculated("".into())),
                // A text follows in a record of its own.
                [.., 0xFF, 0xFF] if kind == FORMULA => None,
                bytes => Some(self.number(f64::from_le_bytes(bytes), style)),
            },
        })
    }

    fn number(&self, number: f64, style: u16) -> Cell {
        let id = self.styles.get(usize::from(style)).copied().unwrap_or(0);
        self.formats.get(&id).unwrap_or(&NumberFormat::built_in(id.into())).cell(number, self.counts_from_1904)
    }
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
