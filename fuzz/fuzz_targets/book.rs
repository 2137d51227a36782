//! Any bytes are read or refused, within the limits of time and memory.
//!
//! The fuzzer stops at every panic, also at one that `Book::from_bytes` would turn into a message.

#![no_main]

use std::io::{Cursor, Write};

use heatsheet_workbook::read::Book;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

const RELATIONSHIPS: &[u8] = br#"<Relationships><Relationship Id="rId1" Target="worksheets/sheet1.xml"
    Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet"/></Relationships>"#;
const ROOT: &[u8] = br#"<Relationships><Relationship Id="rId1" Target="xl/workbook.xml"
    Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/officeDocument"/></Relationships>"#;
const WORKBOOK: &[u8] = br#"<workbook><sheets><sheet name="a" sheetId="1" r:id="rId1"/></sheets></workbook>"#;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if !bytes.starts_with(b"<") {
        let _ = Book::from_bytes(bytes);
        return;
    }
    // A changed zip file fails its checksum, so XML is packed here: as an ods, and as the sheet of an xlsx.
    let _ = Book::from_bytes(&zipped(&[("content.xml", bytes)]));
    let _ = Book::from_bytes(&zipped(&[
        ("_rels/.rels", ROOT),
        ("xl/workbook.xml", WORKBOOK),
        ("xl/_rels/workbook.xml.rels", RELATIONSHIPS),
        ("xl/worksheets/sheet1.xml", bytes),
    ]));
});

fn zipped(parts: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in parts {
        archive.start_file(name, SimpleFileOptions::default().compression_method(CompressionMethod::Stored)).unwrap();
        archive.write_all(content).unwrap();
    }
    archive.finish().unwrap().into_inner()
}
