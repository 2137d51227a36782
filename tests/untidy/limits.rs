//! A file past a limit is refused by that limit's name.

use std::io::{Cursor, Read, Write};

use serde_json::json;
use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

use crate::flat::{FILE, Flat, assert_messages};
use crate::support::Desk;

pub fn zipped(parts: impl IntoIterator<Item = (impl ToString, impl AsRef<[u8]>)>) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in parts {
        archive.start_file(name.to_string(), SimpleFileOptions::default()).unwrap();
        archive.write_all(content.as_ref()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// The same file with one part changed.
pub fn repacked(xlsx: &[u8], part: &str, edit: impl Fn(&str) -> String) -> Vec<u8> {
    let mut archive = ZipArchive::new(Cursor::new(xlsx)).unwrap();
    let names: Vec<String> = archive.file_names().map(|name| name.unwrap().into_owned()).collect();
    zipped(names.iter().map(|name| {
        let mut bytes = Vec::new();
        archive.by_name(name).unwrap().read_to_end(&mut bytes).unwrap();
        (name, if name == part { edit(str::from_utf8(&bytes).unwrap()).into_bytes() } else { bytes })
    }))
}

/// A sheet `rooms` with one header, then `cell` repeated down and across.
fn ods(cell: &str, down: u32, across: u32) -> Vec<u8> {
    let content = format!(
        r#"<document><table name="rooms">
        <table-row><table-cell value-type="string"><p>id</p></table-cell></table-row>
        <table-row number-rows-repeated="{down}">
        <table-cell value-type="string" number-columns-repeated="{across}"><p>{cell}</p></table-cell>
        </table-row></table></document>"#
    );
    zipped([("mimetype", "application/vnd.oasis.opendocument.spreadsheet"), ("content.xml", &content)])
}

#[track_caller]
pub fn assert_refused(bytes: Vec<u8>, words: &str) {
    let desk = Desk::new();
    desk.write(FILE, bytes);
    let said = desk.run(["check", FILE]).expect(1).stderr.replace(['\u{a0}', '\u{202f}'], " ");
    assert!(said.contains(words), "{said}");
}

#[test]
fn a_stray_cell_in_the_last_corner_changes_nothing() {
    let flat = Flat::new().touch("rooms", |sheet| sheet.write(1_048_575, 16_383, "x"));
    flat.gives_the_clean_result(&[("note", "rooms!XFD1048576", "left alone")]);
}

#[test]
fn a_file_that_unpacks_to_too_much() {
    let mut bytes = Flat::new().bytes();
    // The unpacked size stands 24 bytes into an entry of the central directory.
    let entry = bytes.windows(4).rposition(|window| window == b"PK\x01\x02").unwrap();
    bytes[entry + 24..entry + 28].copy_from_slice(&(300_u32 << 20).to_le_bytes());
    assert_refused(bytes, "limit of 200");
}

#[test]
fn too_long_a_text() {
    let flat = Flat::new().set("rooms!B2", "here").bytes();
    let long = repacked(&flat, "xl/sharedStrings.xml", |xml| xml.replace("here", &"x".repeat(40_000)));
    assert_refused(long, "rooms!B2 is longer than the limit of 32 767");
    let job = Flat::new().set("rooms!H1", "name").set("rooms!H2", "x".repeat(2_001)).run(1);
    assert_messages(&job, &[("error", "rooms!H2", "limit of 2 000")]);
}

#[test]
fn a_small_ods_that_repeats_itself() {
    assert_refused(ods("x", 1_000_000, 1_000), "filled cells than the limit of 4 000 000");
    assert_refused(ods(&"x".repeat(30_000), 1_000_000, 1), "more text than the limit of 64");
    assert_refused(ods("x", 200_001, 1), "more rows than the limit of 200 000");
    assert_refused(ods("x", 1, 20_000), "XFD1048576");
}

#[test]
fn too_many_columns_or_sheets() {
    let wide = Flat::new().rows("rooms", |rows| rows[0].extend((0..500).map(|column| json!(format!("own {column}")))));
    assert_refused(wide.bytes(), "limit of 500");
    let thick = (0..500).fold(Flat::new(), |flat, sheet| flat.sheet(&format!("own {sheet}"), json!([])));
    assert_refused(thick.bytes(), "more sheets than the limit of 500");
}
