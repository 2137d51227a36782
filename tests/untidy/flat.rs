//! A small clean job, and ways to untidy it.

use std::sync::LazyLock;

use rust_xlsxwriter::{Format, Formula, Workbook, Worksheet, XlsxError};
use serde_json::{Value, json};

use crate::support::Desk;

pub const FILE: &str = "flat.xlsx";

type Touch = Box<dyn Fn(&mut Worksheet) -> Result<&mut Worksheet, XlsxError>>;

/// Sheets as rows of cells. A cell is a JSON value, or one from [`formatted`] or [`formula`].
pub struct Flat {
    pub sheets: Vec<(String, Vec<Vec<Value>>)>,
    touches: Vec<(String, Touch)>,
}

pub fn formatted(number: f64, format: &str) -> Value {
    json!({"number": number, "format": format})
}

/// With an empty `result`, the formula has no cached value.
pub fn formula(formula: &str, result: &str) -> Value {
    json!({"formula": formula, "result": result})
}

/// The clean job's result tables.
pub static CLEAN: LazyLock<Value> = LazyLock::new(|| {
    let job = Flat::new().run(0);
    assert_eq!(job["diagnostics"], json!([]));
    assert!(job["tables"]["room_results"][0]["design_load"].as_f64().unwrap() > 100.0);
    job["tables"].clone()
});

impl Flat {
    pub fn new() -> Self {
        let project = json!([
            ["outdoor_temp", "annual_mean_temp", "n50", "design_humidity", "dimensions"],
            [-12, 8, 2, 0.6, "internal"]
        ]);
        let constructions = json!([["id", "kind", "u_value"], ["wall", "external_wall", null], ["loft", "roof", 0.2]]);
        let layers = json!([
            ["construction", "thickness", "conductivity", "bridge_fraction", "bridge_conductivity"],
            ["wall", 300, 0.8, null, null],
            ["wall", 200, 0.04, 0.1, 0.13],
        ]);
        let rooms = json!([
            ["id", "use", "heated", "floor_area", "height", "indoor_temp", "floor_level"],
            ["101", "other", true, 1250.5, 2.5, 20, 3],
            ["Ložnice", "bedroom", true, 12, 2.5, 18, 3],
        ]);
        let surfaces = json!([
            ["room", "side", "construction", "area"],
            ["101", "south", "wall", 14],
            ["101", "ceiling", "loft", 1250.5],
            ["Ložnice", "north", "wall", 9],
            ["Ložnice", "ceiling", "loft", 12],
        ]);
        let flat = Self::without_sheets();
        let flat = flat.sheet("project", project).sheet("constructions", constructions).sheet("layers", layers);
        flat.sheet("rooms", rooms).sheet("surfaces", surfaces)
    }

    pub fn without_sheets() -> Self {
        Self { sheets: Vec::new(), touches: Vec::new() }
    }

    /// Adds a sheet, or replaces its cells.
    pub fn sheet(mut self, name: &str, rows: Value) -> Self {
        self.sheets.retain(|(known, _)| known != name);
        self.sheets.push((name.to_owned(), serde_json::from_value(rows).unwrap()));
        self
    }

    pub fn rename(mut self, from: &str, to: &str) -> Self {
        self.sheets.iter_mut().find(|(name, _)| name == from).unwrap().0 = to.to_owned();
        self
    }

    pub fn rows(mut self, sheet: &str, edit: impl FnOnce(&mut Vec<Vec<Value>>)) -> Self {
        edit(&mut self.sheets.iter_mut().find(|(name, _)| name == sheet).unwrap().1);
        self
    }

    /// Sets a cell, such as `rooms!D2`.
    pub fn set(self, address: &str, value: impl Into<Value>) -> Self {
        let (sheet, row, column) = split(address);
        let (row, column) = (row as usize, usize::from(column));
        self.rows(sheet, |rows| {
            rows.resize(rows.len().max(row + 1), Vec::new());
            let cells = &mut rows[row];
            cells.resize(cells.len().max(column + 1), Value::Null);
            cells[column] = value.into();
        })
    }

    /// Does to a sheet what cells cannot say, such as hiding a row.
    pub fn touch(
        mut self,
        sheet: &str,
        touch: impl Fn(&mut Worksheet) -> Result<&mut Worksheet, XlsxError> + 'static,
    ) -> Self {
        self.touches.push((sheet.to_owned(), Box::new(touch)));
        self
    }

    /// Gives a cell a font, a fill or a number format.
    pub fn style(self, address: &str, format: Format) -> Self {
        let (sheet, row, column) = split(address);
        self.touch(sheet, move |sheet| sheet.set_cell_format(row, column, &format))
    }

    /// Sets a text whose parts have fonts of their own.
    pub fn rich(self, address: &str, parts: &[(Format, &'static str)]) -> Self {
        let ((sheet, row, column), parts) = (split(address), parts.to_vec());
        self.touch(sheet, move |sheet| {
            sheet.write_rich_string(row, column, &parts.iter().map(|(font, text)| (font, *text)).collect::<Vec<_>>())
        })
    }

    pub fn bytes(&self) -> Vec<u8> {
        let mut workbook = Workbook::new();
        for (name, rows) in &self.sheets {
            let sheet = workbook.add_worksheet().set_name(name).unwrap().set_formula_result_default("");
            for (row, cells) in (0..).zip(rows) {
                for (column, cell) in (0..).zip(cells) {
                    write(sheet, row, column, cell);
                }
            }
            for (_, touch) in self.touches.iter().filter(|(target, _)| target == name) {
                touch(sheet).unwrap();
            }
        }
        workbook.save_to_buffer().unwrap()
    }

    pub fn desk(&self) -> Desk {
        let desk = Desk::new();
        desk.write(FILE, self.bytes());
        desk
    }

    #[track_caller]
    pub fn run(&self, code: i32) -> Value {
        run(&self.desk(), FILE, code)
    }

    /// Asserts the clean result, and just these messages: each a severity, a place and some of its words.
    #[track_caller]
    pub fn gives_the_clean_result(&self, expected: &[Said<'_>]) {
        assert_clean(&self.run(0), expected);
    }

    #[track_caller]
    pub fn is_refused(&self, expected: &[Said<'_>]) {
        assert_messages(&self.run(1), expected);
    }
}

pub type Said<'a> = (&'a str, &'a str, &'a str);

#[track_caller]
pub fn run(desk: &Desk, file: &str, code: i32) -> Value {
    desk.run(["run", file, "--json", "--lang", "en"]).expect(code).json()
}

#[track_caller]
pub fn assert_clean(job: &Value, expected: &[Said<'_>]) {
    assert_messages(job, expected);
    assert!(job["tables"] == *CLEAN, "another result: {}", job["tables"]["room_results"]);
}

#[track_caller]
pub fn assert_messages(job: &Value, expected: &[Said<'_>]) {
    let found = job["diagnostics"].as_array().unwrap();
    for (severity, address, words) in expected {
        let matches = |found: &&Value| {
            let place: Vec<_> = [&found["sheet"], &found["cell"]].into_iter().filter_map(Value::as_str).collect();
            let said = format!("{} {}", found["message"], found["hint"]).replace(['\u{a0}', '\u{202f}'], " ");
            found["severity"] == *severity && place.join("!") == *address && said.contains(words)
        };
        assert!(
            found.iter().any(|found| matches(&found)),
            "no {severity} at {address} with “{words}” in {}",
            job["diagnostics"]
        );
    }
    assert_eq!(found.len(), expected.len(), "{}", job["diagnostics"]);
}

/// The sheet, row and column of an address such as `rooms!D2`.
fn split(address: &str) -> (&str, u32, u16) {
    let (sheet, cell) = address.split_once('!').unwrap();
    (sheet, cell[1..].parse::<u32>().unwrap() - 1, u16::from(cell.as_bytes()[0] - b'A'))
}

fn write(sheet: &mut Worksheet, row: u32, column: u16, cell: &Value) {
    let text = |key: &str| cell[key].as_str().unwrap();
    match cell {
        Value::Null => return,
        Value::Bool(value) => sheet.write(row, column, *value),
        Value::Number(value) => sheet.write(row, column, value.as_f64().unwrap()),
        Value::String(value) => sheet.write(row, column, value),
        _ if cell["formula"].is_string() => {
            sheet.write(row, column, Formula::new(text("formula")).set_result(text("result")))
        }
        _ => {
            sheet.write_with_format(row, column, cell["number"].as_f64(), &Format::new().set_num_format(text("format")))
        }
    }
    .unwrap();
}
