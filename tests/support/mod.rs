//! Runs the real program in a scratch folder, so that a test reads like what a user types.
// Each test crate uses a part of this.
#![allow(dead_code)]

use std::ffi::OsStr;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use indexmap::IndexSet;
use serde_json::Value;
use tempfile::TempDir;

/// The project's root.
pub fn root() -> PathBuf {
    std::env::current_dir().unwrap()
}

/// The program under test: `$HEATSHEET`, or else the one that cargo built.
pub fn program() -> PathBuf {
    std::env::var_os("HEATSHEET").map_or_else(|| env!("CARGO_BIN_EXE_heatsheet").into(), PathBuf::from)
}

/// True under `HEATSHEET_UPDATE=1`, which makes the tests of generated files write them.
pub fn is_updating() -> bool {
    std::env::var_os("HEATSHEET_UPDATE").is_some()
}

/// Where all tests unpack the stock plugins, so that it is done once.
pub fn stock_cache() -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).join("stock")
}

/// A plain workbook from `{"table": [{"column": value}]}`: a header of keys, then the rows.
/// A table's columns stand in the order of first mention.
pub fn workbook_bytes(tables: &Value) -> Vec<u8> {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    for (table, rows) in tables.as_object().unwrap() {
        let sheet = workbook.add_worksheet().set_name(table).unwrap();
        let mut header = IndexSet::new();
        for (row, cells) in (1..).zip(rows.as_array().unwrap()) {
            for (key, value) in cells.as_object().unwrap() {
                let column = header.insert_full(key).0 as u16;
                sheet.write(0, column, key).unwrap();
                match value {
                    Value::Bool(value) => sheet.write(row, column, *value),
                    Value::Number(value) => sheet.write(row, column, value.as_f64().unwrap()),
                    Value::String(value) => sheet.write(row, column, value),
                    _ => continue,
                }
                .unwrap();
            }
        }
    }
    workbook.save_to_buffer().unwrap()
}

/// An empty folder to work in, and a home folder of its own.
pub struct Desk {
    folder: TempDir,
    home: TempDir,
}

impl Desk {
    pub fn new() -> Self {
        Self { folder: TempDir::with_prefix("desk").unwrap(), home: TempDir::with_prefix("home").unwrap() }
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub fn home(&self) -> &Path {
        self.home.path()
    }

    pub fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), bytes).unwrap();
    }

    #[track_caller]
    pub fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap_or_else(|error| panic!("{name}: {error}"))
    }

    /// The names in a folder of the desk, sorted; `.` is the desk itself.
    pub fn files(&self, folder: &str) -> Vec<String> {
        let entries = self.path(folder).read_dir().unwrap();
        let mut names: Vec<_> = entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
        names.sort();
        names
    }

    /// Writes the file that [`workbook_bytes`] makes.
    pub fn workbook(&self, name: &str, tables: &Value) {
        self.write(name, workbook_bytes(tables));
    }

    /// Writes `NAME.xlsx` with `new --example NAME`, and returns the file's name.
    #[track_caller]
    pub fn example(&self, name: &str) -> String {
        let file = format!("{name}.xlsx");
        self.run(["new", &file, "--example", name]).expect(0);
        file
    }

    /// The program, set up to run on this desk and to see nothing of the developer's own settings.
    pub fn command(&self) -> Command {
        self.command_of(&program())
    }

    /// Another client of the library, set up likewise.
    pub fn command_of(&self, program: &Path) -> Command {
        let mut command = Command::new(program);
        command.current_dir(self.folder.path()).env_remove("HEATSHEET_PLUGIN_DIR");
        for variable in ["HOME", "APPDATA", "LOCALAPPDATA", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME"] {
            command.env(variable, self.home());
        }
        command.env("HEATSHEET_CACHE_DIR", stock_cache());
        command
    }

    pub fn run(&self, arguments: impl IntoIterator<Item = impl AsRef<OsStr>>) -> Run {
        Run::of(self.command().args(arguments))
    }

    /// The JSON of `run FILE --json`, which must succeed.
    #[track_caller]
    pub fn calculate(&self, file: &str) -> Value {
        self.run(["run", file, "--json"]).expect(0).json()
    }

    pub fn method_ids(&self) -> Vec<String> {
        let methods = self.run(["methods", "--json"]).expect(0).json();
        methods.as_array().unwrap().iter().map(|method| method["id"].as_str().unwrap().to_owned()).collect()
    }

    /// The text of a PDF, through poppler's `pdftotext`, with all white space as single spaces.
    #[track_caller]
    pub fn pdf_text(&self, name: &str) -> String {
        self.pdf_pages(name).join(" ")
    }

    /// The same, page by page.
    #[track_caller]
    pub fn pdf_pages(&self, name: &str) -> Vec<String> {
        let run = Run::of(Command::new("pdftotext").arg("-layout").arg(self.path(name)).arg("-")).expect(0);
        let pages = run.stdout.split_terminator('\u{c}');
        pages.map(|page| page.split_whitespace().collect::<Vec<_>>().join(" ")).collect()
    }
}

/// How a command ended.
pub struct Run {
    /// `None` if a signal ended it.
    pub code: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Run {
    #[track_caller]
    pub fn of(command: &mut Command) -> Self {
        let output = command.output().unwrap_or_else(|error| panic!("{:?}: {error}", command.get_program()));
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        Self { code: output.status.code(), stdout: text(&output.stdout), stderr: text(&output.stderr) }
    }

    #[track_caller]
    pub fn expect(self, code: i32) -> Self {
        assert_eq!(self.code, Some(code), "{}{:.2000}", self.stderr, self.stdout);
        self
    }

    /// Asserts that standard output or standard error has these words.
    #[track_caller]
    pub fn says(self, words: &str) -> Self {
        assert!(
            self.stdout.contains(words) || self.stderr.contains(words),
            "no “{words}” in:\n{}{:.2000}",
            self.stderr,
            self.stdout
        );
        self
    }

    #[track_caller]
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.stdout)
            .unwrap_or_else(|error| panic!("{error}: {:.500}{}", self.stdout, self.stderr))
    }
}

/// The diagnostics of one severity in a job's JSON.
pub fn diagnostics<'a>(job: &'a Value, severity: &str) -> Vec<&'a Value> {
    job["diagnostics"].as_array().unwrap().iter().filter(|found| found["severity"] == severity).collect()
}
