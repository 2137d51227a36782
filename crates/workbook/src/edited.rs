//! Tells a workbook that is as we wrote it from one that someone has saved since.

use std::io::{Cursor, Read};

const PROPERTIES: &str = "docProps/core.xml";
const MAX_PROPERTIES_BYTES: u64 = 1 << 20;

/// We write the same time for a file's making and its last change; a spreadsheet program moves the second.
/// A file that is no workbook holds no edits.
pub fn was_edited(xlsx: &[u8]) -> bool {
    let Ok(mut archive) = zip::ZipArchive::new(Cursor::new(xlsx)) else { return false };
    let mut properties = String::new();
    let read = archive.by_name(PROPERTIES).map(|part| part.take(MAX_PROPERTIES_BYTES).read_to_string(&mut properties));
    let time = |tag: &str| properties.split_once(tag)?.1.split(['>', '<']).nth(1);
    !matches!(read, Ok(Ok(_))) || time("<dcterms:created").is_none_or(|made| time("<dcterms:modified") != Some(made))
}
