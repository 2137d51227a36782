//! Changes parts of an xlsx file that is already saved.

use std::io::{Cursor, Read, Write};

use zip::result::ZipResult;
use zip::write::SimpleFileOptions;
use zip::{DateTime, ZipArchive, ZipWriter};

/// A copy in which `change` has rewritten the XML of each part that `is_chosen` picks by its name.
pub fn rewritten(xlsx: &[u8], is_chosen: fn(&str) -> bool, change: impl Fn(&str) -> String) -> ZipResult<Vec<u8>> {
    let mut archive = ZipArchive::new(Cursor::new(xlsx))?;
    let mut copy = ZipWriter::new(Cursor::new(Vec::with_capacity(xlsx.len())));
    // A fixed time, so that the file's bytes repeat.
    let options = SimpleFileOptions::default().last_modified_time(DateTime::default());
    for index in 0..archive.len() {
        let name = archive.by_index_raw(index)?.name()?.into_owned();
        if is_chosen(&name) {
            let mut xml = String::new();
            archive.by_index(index)?.read_to_string(&mut xml)?;
            copy.start_file(name, options)?;
            copy.write_all(change(&xml).as_bytes())?;
        } else {
            copy.raw_copy_file(archive.by_index_raw(index)?)?;
        }
    }
    Ok(copy.finish()?.into_inner())
}
