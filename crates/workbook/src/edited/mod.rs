//! Tells an output that someone has changed from one that is as we wrote it, or was only saved again.
//!
//! Excel recalculates a results workbook on opening, and so offers to save it on every close. An output therefore
//! carries a seal among its properties, which spreadsheet programs keep: a checksum of its cells, and one of its bytes.

mod content;

use std::io::{Cursor, Read};

use heatsheet_engine::revision_mark;
use rust_xlsxwriter::DocProperties;
use zip::ZipArchive;
use zip::result::ZipResult;

use crate::read::Book;
use crate::write::package::rewritten;

type Archive<'a> = ZipArchive<Cursor<&'a [u8]>>;

const SEAL_PART: &str = "docProps/custom.xml";
const SEAL_NAME: &str = "heatsheet checksums";
const EMPTY_SEAL: &str = "(cells) (bytes)";
/// Excel takes so many characters in one property, so a long revision has several.
const LONGEST_PROPERTY: usize = 255;
const TIMES_PART: &str = "docProps/core.xml";
const MAX_PROPERTIES_BYTES: u64 = 1 << 20;

/// Makes room for what [`sealed`] fills in.
pub(crate) fn with_seal(properties: DocProperties) -> DocProperties {
    properties.set_custom_property(SEAL_NAME, EMPTY_SEAL)
}

/// Notes what [`revision_of`] reads.
pub(crate) fn with_revision(mut properties: DocProperties, revision: &str) -> DocProperties {
    let mark: Vec<char> = revision_mark::of(revision).chars().collect();
    for (number, piece) in (1..).zip(mark.chunks(LONGEST_PROPERTY)) {
        properties = properties.set_custom_property(revision_property(number), piece.iter().collect::<String>());
    }
    properties
}

fn revision_property(number: u32) -> String {
    format!("heatsheet revision ({number})")
}

/// The revision for which a results workbook was written, whatever its cells say since.
pub fn revision_of(xlsx: &[u8]) -> Option<String> {
    let properties = properties(&mut ZipArchive::new(Cursor::new(xlsx)).ok()?, SEAL_PART)?;
    let pieces = (1..).map_while(|number| text_of(properties.split_once(&revision_property(number))?.1, "lpwstr"));
    revision_mark::find_in(&pieces.collect::<String>())
}

/// The saved workbook, with its checksums.
pub(crate) fn sealed(xlsx: &[u8]) -> ZipResult<Vec<u8>> {
    let of_cells = content::checksum(xlsx).unwrap_or_default();
    let seal = format!("{of_cells} {}", checksum_of_bytes(&mut ZipArchive::new(Cursor::new(xlsx))?)?);
    rewritten(xlsx, |name| name == SEAL_PART, |xml| xml.replace(EMPTY_SEAL, &seal))
}

/// Whether a value, a formula, a comment or the number of pictures differs from what we wrote, or a cell is
/// highlighted or struck out. Other formatting is no edit, and a file that is no workbook holds none.
pub fn was_edited(xlsx: &[u8]) -> bool {
    let Ok(mut archive) = ZipArchive::new(Cursor::new(xlsx)) else { return false };
    let Some((of_cells, of_bytes)) = seal(&mut archive) else { return was_saved_again(&mut archive) };
    // Most outputs were never saved, and their cells need not be read.
    if checksum_of_bytes(&mut archive).is_ok_and(|found| found == of_bytes) {
        return false;
    }
    // The reader refuses a file that is damaged, or that would take all memory.
    Book::from_bytes(xlsx).is_err() || content::checksum(xlsx) != Some(of_cells)
}

fn seal(archive: &mut Archive<'_>) -> Option<(u32, u32)> {
    let properties = properties(archive, SEAL_PART)?;
    let (_, from_seal) = properties.split_once(SEAL_NAME)?;
    let (of_cells, of_bytes) = text_of(from_seal, "lpwstr")?.split_once(' ')?;
    Some((of_cells.parse().ok()?, of_bytes.parse().ok()?))
}

/// From the checksum that the zip file keeps of each part.
fn checksum_of_bytes(archive: &mut Archive<'_>) -> ZipResult<u32> {
    let mut checksum = crc32fast::Hasher::new();
    for index in 0..archive.len() {
        let part = archive.by_index_raw(index)?;
        if part.name()? != SEAL_PART {
            checksum.update(&part.crc32().to_le_bytes());
        }
    }
    Ok(checksum.finalize())
}

/// For a file with no seal, such as one of release 0.1. We write the same time for a file's making and its last
/// change, and a spreadsheet program moves the second.
fn was_saved_again(archive: &mut Archive<'_>) -> bool {
    let times = properties(archive, TIMES_PART).unwrap_or_default();
    let made = text_of(&times, "<dcterms:created");
    made.is_none() || made != text_of(&times, "<dcterms:modified")
}

fn properties(archive: &mut Archive<'_>, part: &str) -> Option<String> {
    let mut xml = String::new();
    archive.by_name(part).ok()?.take(MAX_PROPERTIES_BYTES).read_to_string(&mut xml).ok()?;
    Some(xml)
}

/// The text of the first element whose opening tag holds `tag`.
fn text_of<'a>(xml: &'a str, tag: &str) -> Option<&'a str> {
    xml.split_once(tag)?.1.split(['>', '<']).nth(1)
}
