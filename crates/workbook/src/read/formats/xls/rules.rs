//! The records of an xls sheet that declare conditional formats and Excel tables.

use super::biff::Record;
use crate::read::formats::number_format::NumberFormat;
use crate::read::grid::Region;

/// Where the rules that follow apply.
pub fn ruled_regions(mut record: Record<'_>) -> Option<Vec<Region>> {
    let (_rules, _flags, _bounds) = (record.u16()?, record.u16()?, record.region()?);
    (0..record.u16()?).map(|_| record.region()).collect()
}

/// Whether a rule strikes a cell through, or gives it a number format with a meaning.
pub fn changes_meaning(mut record: Record<'_>) -> Option<bool> {
    const HAS_FORMAT: u32 = 1 << 25;
    const HAS_FONT: u32 = 1 << 26;
    const FORMAT_IS_CODE: u16 = 1;
    const CONDITION_BYTES: usize = 6;
    const NAME_AND_HEIGHT_BYTES: usize = 68;
    const WEIGHT_TO_COLOUR_BYTES: usize = 16;
    const STRUCK: u32 = 0x80;
    record.skip(CONDITION_BYTES)?;
    let (parts, options) = (record.u32()?, record.u16()?);
    if parts & HAS_FORMAT != 0 {
        let size_or_id = record.u16()?;
        let format = match options & FORMAT_IS_CODE {
            0 => NumberFormat::built_in((size_or_id >> 8).into()),
            _ => NumberFormat::parse(&record.string()?),
        };
        if format.adds_meaning() {
            return Some(true);
        }
    }
    if parts & HAS_FONT == 0 {
        return Some(false);
    }
    record.skip(NAME_AND_HEIGHT_BYTES)?;
    let marks = record.u32()?;
    record.skip(WEIGHT_TO_COLOUR_BYTES)?;
    let left_alone = record.u32()?;
    Some(marks & !left_alone & STRUCK != 0)
}

/// The range of an Excel table, if it has a totals row.
pub fn table_with_totals(mut record: Record<'_>) -> Option<Region> {
    const FLAGS_TO_SIZE_BYTES: usize = 7;
    const KIND_TO_HEADER_BYTES: usize = 12;
    let (_kind, _flags, table) = (record.u16()?, record.u16()?, record.region()?);
    record.skip(FLAGS_TO_SIZE_BYTES)?;
    let (ranges, _size, _reserved) = (record.u16()?, record.u32()?, record.u16()?);
    for _ in 0..ranges {
        record.region()?;
    }
    record.skip(KIND_TO_HEADER_BYTES)?;
    (record.u32()? > 0).then_some(table)
}
