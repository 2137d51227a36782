//! Jobs as a user would have typed them, and what must hold for each that is carried.

use calamine::Data;
use rust_xlsxwriter::{Format, Formula, Workbook, Worksheet};
use serde_json::{Value, json};

use crate::book::Book;
use crate::support::{Desk, Run};

/// One room with one layered wall, on plain sheets, of which `sheets` replaces or adds some.
pub fn room_with(sheets: Value) -> Workbook {
    let mut job = json!({
        "project": [["outdoor_temp"], [-12]],
        "constructions": [["id", "kind"], ["wall", "external_wall"]],
        "layers": [["construction", "thickness", "conductivity"], ["wall", 300, 0.5]],
        "rooms": [["id", "length", "width", "height"], ["study", 5, 4, 2.6]],
        "surfaces": [["room", "side", "construction"], ["study", "north", "wall"]],
    });
    job.as_object_mut().unwrap().extend(sheets.as_object().unwrap().clone());
    let mut workbook = Workbook::new();
    for (name, rows) in job.as_object().unwrap() {
        let sheet = workbook.add_worksheet().set_name(name).unwrap();
        for (row, cells) in (0..).zip(rows.as_array().unwrap()) {
            for (column, cell) in (0..).zip(cells.as_array().unwrap()) {
                put(sheet, row, column, cell);
            }
        }
    }
    workbook
}

/// As in Excel, `=` starts a formula and `'` a text. `[20, "0\" cm\""]` is a cell with its number format.
fn put(sheet: &mut Worksheet, row: u32, column: u16, cell: &Value) {
    let (cell, format) = match cell.as_array() {
        Some(pair) => (&pair[0], Format::new().set_num_format(pair[1].as_str().unwrap())),
        None => (cell, Format::new()),
    };
    match cell {
        Value::Number(number) => sheet.write_with_format(row, column, number.as_f64().unwrap(), &format),
        Value::Bool(value) => sheet.write_with_format(row, column, *value, &format),
        Value::String(text) if text.starts_with('=') => {
            sheet.write_with_format(row, column, Formula::new(text), &format)
        }
        Value::String(text) => sheet.write_with_format(row, column, text.trim_start_matches('\''), &format),
        _ => return,
    }
    .unwrap();
}

pub fn saved(mut workbook: Workbook) -> Book {
    Book(workbook.save_to_buffer().unwrap())
}

/// A copy in which the XML of one sheet is changed.
pub fn with_sheet_edited(book: &Book, sheet: &str, edit: impl Fn(&str) -> String) -> Book {
    let old = book.sheet_xml(sheet);
    assert_ne!(edit(&old), old, "the edit changes nothing");
    book.edited(|xml| if xml == old { edit(xml) } else { xml.to_owned() })
}

/// Carries `job.xlsx` into `new.xlsx`.
#[track_caller]
pub fn carry(desk: &Desk, job: &Book, options: &[&str]) -> (Book, Run) {
    desk.write("job.xlsx", &job.0);
    let run = desk.run([&["new", "new.xlsx", "--force", "--from", "job.xlsx"], options].concat()).expect(0);
    assert!(desk.read("job.xlsx") == job.0, "the job was changed");
    assert!(!run.stderr.contains("is not read from the new workbook as"), "{}", run.stderr);
    (Book(desk.read("new.xlsx")), run)
}

/// `new.xlsx` gives the results and the messages that `job` gives. Returns its JSON.
#[track_caller]
pub fn assert_same_outcome(desk: &Desk, job: &str, code: i32) -> Value {
    let [old, new] =
        [job, "new.xlsx"].map(|file| desk.run(["run", file, "--json", "--lang", "en"]).expect(code).json());
    assert!(old["tables"] == new["tables"] && old["checks"] == new["checks"], "{job} gives other results");
    let said = |job: &Value| {
        let grave = job["diagnostics"].as_array().unwrap().iter().filter(|found| found["severity"] != "note");
        // A message may name a row or a cell, which has moved, on a sheet that now has its label.
        let mut texts: Vec<_> = grave
            .map(|found| found["message"].as_str().unwrap().replace(char::is_numeric, "").to_lowercase())
            .collect();
        texts.sort();
        texts
    };
    assert_eq!(said(&new), said(&old), "{job}");
    new
}

/// The cell that stands so many columns to the right of a text.
#[track_caller]
pub fn beside(book: &Book, sheet: &str, label: &str, columns: u32) -> Data {
    let (row, column) = position(book, sheet, label);
    book.cells(sheet).get_value((row, column + columns)).cloned().unwrap_or_default()
}

#[track_caller]
pub fn position(book: &Book, sheet: &str, text: &str) -> (u32, u32) {
    let cells = book.cells(sheet);
    let (top, left) = cells.start().unwrap();
    let found = cells.used_cells().find(|(.., cell)| **cell == *text);
    let (row, column, _) = found.unwrap_or_else(|| panic!("no {text} in {:?}", book.texts(sheet)));
    (top + row as u32, left + column as u32)
}
