//! Workbooks of Excel 97 to 2003, after Microsoft's [MS-XLS].

mod biff;
mod globals;
mod rules;
mod worksheet;

use std::io::{Cursor, Read};

use heatsheet_plugin::Text;

use super::refusal::{cut_short, damaged, not_a_workbook, password};
use crate::read::grid::Sheet;
use crate::read::limits::{Budget, MAX_FILE_BYTES};
use globals::{Globals, Listed};

/// The second is Excel 95's, but some writers give it to later workbooks too. The records tell the version.
const STREAMS: [&str; 2] = ["Workbook", "Book"];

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
        worksheet::read(records, &globals, &mut sheet, &mut budget)?;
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
    let name = STREAMS.into_iter().find(|name| file.exists(name)).ok_or_else(not_a_workbook)?;
    let mut stream = Vec::new();
    file.open_stream(name).map_err(damaged)?.take(MAX_FILE_BYTES).read_to_end(&mut stream).map_err(|_| cut_short())?;
    Ok(stream)
}
