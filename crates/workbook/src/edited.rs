//! Tells a workbook that is as we wrote it from one that someone has saved since.

use std::io::{Cursor, Read};

const PROPERTIES: &str = "docProps/core.xml";
const MAX_PROPERTIES_BYTES: u64 = 1 << 20;

/// We write the same time for a file's making and its last change; a spreadsheet program moves the second.
/// A file that is no workbook holds no edits.
pub fn was_edited(xlsx: &[u8]) -> bool {
    let Ok(mut archive) = zip::ZipArchive::new(Cursor::new(xlsx)) else { return false };
    let Ok(part) = archive.by_name(PROPERTIES) else { return true };
    let mut properties = String::new();
    if part.take(MAX_PROPERTIES_BYTES).read_to_string(&mut properties).is_err() {
        return true;
    }
    let made = content(&properties, "<dcterms:created");
    made.is_none() || made != content(&properties, "<dcterms:modified")
}

/// The text of the first element that starts with `opening`.
fn content<'a>(xml: &'a str, opening: &str) -> Option<&'a str> {
    xml.split_once(opening)?.1.split(['>', '<']).nth(1)
}
