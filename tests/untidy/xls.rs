//! Our own parser of xls: beside calamine on what LibreOffice writes, and on records that only Excel would write.

use std::io::{Cursor, Write};

use calamine::{Data, Reader, open_workbook_auto};
use serde_json::json;

use crate::flat::{FILE, Flat, assert_messages, run};
use crate::formats::save_as;
use crate::limits::assert_refused;
use crate::support::Desk;

const FORMULA: u16 = 0x0006;
const CONTINUE: u16 = 0x003C;
const MULTIPLE_RK: u16 = 0x00BD;
const MERGE_CELLS: u16 = 0x00E5;
const SHARED_STRINGS: u16 = 0x00FC;
const SHARED_LABEL: u16 = 0x00FD;

fn record(kind: u16, data: &[u8]) -> Vec<u8> {
    [&kind.to_le_bytes(), &u16::try_from(data.len()).unwrap().to_le_bytes(), data].concat()
}

fn words(words: &[u16]) -> Vec<u8> {
    words.iter().flat_map(|word| word.to_le_bytes()).collect()
}

fn label(row: u16, column: u16, shared: u16) -> Vec<u8> {
    record(SHARED_LABEL, &words(&[row, column, 0, shared, 0]))
}

/// Shared texts of one byte a character, each in a record of its own.
fn shared(texts: &[&str]) -> Vec<u8> {
    let text = |text: &&str| record(CONTINUE, &[&words(&[text.len() as u16]), &[0][..], text.as_bytes()].concat());
    let head = record(SHARED_STRINGS, &words(&[0, 0, texts.len() as u16, 0]));
    head.into_iter().chain(texts.iter().flat_map(text)).collect()
}

fn xls(globals: &[u8], sheets: &[(&str, Vec<u8>)]) -> Vec<u8> {
    compound("Workbook", &stream(globals, sheets))
}

fn compound(name: &str, stream: &[u8]) -> Vec<u8> {
    let mut file = cfb::CompoundFile::create(Cursor::new(Vec::new())).unwrap();
    file.create_stream(name).unwrap().write_all(stream).unwrap();
    file.into_inner().into_inner()
}

fn stream(globals: &[u8], sheets: &[(&str, Vec<u8>)]) -> Vec<u8> {
    let part =
        |kind, records: &[u8]| [&record(0x0809, &words(&[0x0600, kind])), records, &record(0x000A, &[])].concat();
    let entry = |start: usize, name: &str| {
        record(0x0085, &[&(start as u32).to_le_bytes(), &[0, 0, name.len() as u8, 0], name.as_bytes()].concat())
    };
    let start = part(5, globals).len() + sheets.iter().map(|(name, _)| entry(0, name).len()).sum::<usize>();
    let (mut entries, mut parts) = (Vec::new(), Vec::new());
    for (name, records) in sheets {
        entries.extend(entry(start + parts.len(), name));
        parts.extend(part(0x10, records));
    }
    [part(5, &[&entries, globals].concat()), parts].concat()
}

fn cells(desk: &Desk, file: &str, sheet: &str) -> Vec<Data> {
    let range = open_workbook_auto(desk.path(file)).unwrap().worksheet_range(sheet).unwrap();
    let as_float = |cell: &Data| if let Data::Int(whole) = cell { Data::Float(*whole as f64) } else { cell.clone() };
    range.cells().map(|(.., cell)| as_float(cell)).collect()
}

/// The checked copy of a workbook shows every cell as it was read.
fn cells_as_read(desk: &Desk, file: &str, sheet: &str) -> Vec<Data> {
    let folder = format!("checked-{}", file.replace(['/', '.'], "-"));
    desk.run(["check", file, "--out", &folder]);
    cells(desk, &format!("{folder}/{}", desk.files(&folder)[0]), sheet)
}

#[test]
fn many_and_long_texts_read_as_calamine_reads_them() {
    let mut random = fastrand::Rng::with_seed(5);
    // No emoji: calamine garbles one that lies across two records.
    let alphabets = ["abc d", "aé°  ²", "žřλ <&\nb"].map(|letters| letters.chars().collect::<Vec<_>>());
    let row = |row: usize| {
        let length = if row.is_multiple_of(200) { random.usize(8_000..15_000) } else { random.usize(..60) };
        let letters = &alphabets[random.usize(..alphabets.len())];
        let text: String = (0..length).map(|_| letters[random.usize(..letters.len())]).collect();
        json!([format!("{row}{text}."), random.i32(-9_999..9_999), f64::from(random.i32(-999..999)) / 100.0, row > 9])
    };
    let desk = Flat::new().sheet("Remarks", (0..2_000).map(row).collect()).desk();
    for format in ["xls", "ods"] {
        save_as(&desk, format, &[FILE]);
        let file = format!("{format}/flat.{format}");
        let (ours, theirs) = (cells_as_read(&desk, &file, "Remarks"), cells(&desk, &file, "Remarks"));
        assert_eq!([ours.len(), theirs.len()], [8_000; 2]);
        assert_eq!(ours.iter().zip(&theirs).position(|(ours, theirs)| ours != theirs), None, "{format}");
    }
}

#[test]
fn a_rich_and_phonetic_text_that_changes_width_as_it_continues() {
    const RICH_AND_PHONETIC: u8 = 0x0C;
    // Four characters, one run of formatting (4 bytes) and 6 bytes of phonetic guide.
    let first = [&words(&[2, 0, 2, 0, 4])[..], &[RICH_AND_PHONETIC], &words(&[1, 6, 0]), b"Lo"].concat();
    let strings = [
        record(SHARED_STRINGS, &first),
        record(CONTINUE, &[&[1][..], &words(&['ž' as u16, 'e' as u16]), &[9; 7]].concat()),
        // The next text's count and flags end this record, and its characters start another.
        record(CONTINUE, &[9, 9, 9, 6, 0, 1]),
        record(CONTINUE, b"\0hall"),
        record(CONTINUE, &[1, 0x3D, 0xD8]),
        record(CONTINUE, &[1, 0x00, 0xDE]),
    ];
    let desk = Desk::new();
    desk.write("rich.xls", xls(&strings.concat(), &[("Remarks", [label(0, 0, 0), label(0, 1, 1)].concat())]));
    assert_eq!(cells_as_read(&desk, "rich.xls", "Remarks"), ["Lože", "hall😀"].map(|text| Data::String(text.into())));
}

#[test]
fn a_formula_that_no_spreadsheet_has_calculated() {
    let empty_text = record(FORMULA, &words(&[1, 1, 0, 3, 0, 0, 0xFFFF, 0, 0, 0, 0]));
    let rooms = [label(0, 0, 0), label(0, 1, 1), label(1, 0, 2), empty_text].concat();
    let desk = Desk::new();
    desk.write(FILE, xls(&shared(&["id", "indoor_temp", "hall"]), &[("rooms", rooms)]));
    let mut job = run(&desk, FILE, 1);
    job["diagnostics"].as_array_mut().unwrap().retain(|said| said["cell"] == "B2");
    assert_messages(&job, &[("error", "rooms!B2", "without its value")]);
}

#[test]
fn the_records_tell_the_version_and_not_the_stream_s_name() {
    let desk = Desk::new();
    desk.write("named.xls", compound("BOOK", &stream(&shared(&["hall"]), &[("Remarks", label(0, 0, 0))])));
    assert_eq!(cells_as_read(&desk, "named.xls", "Remarks"), [Data::String("hall".into())]);
    assert_refused(compound("Book", &record(0x0809, &words(&[0x0500, 5]))), "Excel 95");
}

#[test]
fn manual_calculation_and_a_table_s_totals_row() {
    let four = record(FORMULA, &words(&[1, 1, 0, 0, 0, 0, 0x4010, 0, 0, 0, 0]));
    let range = words(&[0, 2, 0, 1]);
    let table = [&words(&[0x0872, 0]), &range, &[5, 0, 0, 0, 0, 0, 0][..], &words(&[1, 0, 0, 0]), &range];
    let table = record(0x0872, &[table.concat(), words(&[0, 0, 1, 0, 1, 0, 1, 0])].concat());
    let cells = [label(0, 0, 0), label(0, 1, 1), label(1, 0, 2), four, label(2, 0, 3), table].concat();
    for stale in [record(0x000D, &[0, 0]), record(0x005E, &[0, 0])] {
        let desk = Desk::new();
        desk.write(
            FILE,
            xls(&shared(&["id", "floor_area", "hall", "Ergebnis"]), &[("rooms", [stale, cells.clone()].concat())]),
        );
        desk.run(["check", FILE]).says("out of date: rooms!B2").says("totals row of an Excel table");
    }
}

#[test]
fn the_limits_hold() {
    let sheet = |records: Vec<u8>| xls(&shared(&[&"x".repeat(8_000), &"x".repeat(40_000)]), &[("rooms", records)]);
    let numbers = |row| record(MULTIPLE_RK, &[words(&[row, 0]), words(&[0, 6, 0]).repeat(256), words(&[255])].concat());
    assert_refused(sheet((0..15_700).flat_map(numbers).collect()), "filled cells than the limit of 4 000 000");
    assert_refused(sheet((0..9_000).flat_map(|row| label(row, 0, 0)).collect()), "more text than the limit of 64");
    assert_refused(sheet(label(0, 0, 1)), "rooms!A1 is longer than the limit of 32 767");
    assert_refused(sheet(record(MULTIPLE_RK, &words(&[0, 20_000, 0, 6, 0, 20_000]))), "XFD1048576");
    let merges = record(MERGE_CELLS, &[words(&[1_000]), words(&[0, 1, 0, 0]).repeat(1_000)].concat());
    assert_refused(sheet(merges.repeat(201)), "merged ranges than the limit of 200 000");
    assert_refused(xls(&[], &vec![("own", Vec::new()); 501]), "more sheets than the limit of 500");
    assert_refused(xls(&record(0x002F, &[0; 6]), &[]), "password");
}
