//! A desk with the plugin of tests/plugins/joints.

use std::env::consts::DLL_SUFFIX;
use std::sync::LazyLock;

use serde_json::Value;

use crate::support::{Desk, Run, root};
use crate::toolchain::{built_library, cargo};

static PLUGIN: LazyLock<Vec<u8>> = LazyLock::new(|| {
    cargo(&root(), &["build", "--package", "joints"]).expect(0);
    std::fs::read(built_library("joints")).unwrap()
});

/// With the plugin in `plugins`, and the job in `job.xlsx`.
pub fn desk_with(job: &Value) -> Desk {
    let desk = Desk::new();
    desk.write(&format!("plugins/joints{DLL_SUFFIX}"), &*PLUGIN);
    desk.workbook("job.xlsx", job);
    desk
}

/// `run job.xlsx --json` with the desk's plugins and these further arguments.
pub fn run(desk: &Desk, further: &[&str]) -> Run {
    desk.run([&["run", "job.xlsx", "--json", "--plugin-dir", "plugins"], further].concat())
}

/// One column of a result table, as text.
pub fn column(job: &Value, table: &str, key: &str) -> Vec<String> {
    let rows = job["tables"][table].as_array().unwrap_or_else(|| panic!("no {table} in {job}"));
    rows.iter().map(|row| row[key].as_str().map_or_else(|| row[key].to_string(), str::to_owned)).collect()
}

/// Each message of one severity, as `Sheet!C7: text`.
pub fn said(job: &Value, severity: &str) -> Vec<String> {
    let text = |value: &Value| value.as_str().unwrap_or_default().replace('\u{a0}', " ");
    let line =
        |found: &Value| format!("{}!{}: {}", text(&found["sheet"]), text(&found["cell"]), text(&found["message"]));
    crate::support::diagnostics(job, severity).into_iter().map(line).collect()
}

#[track_caller]
pub fn assert_said(job: &Value, severity: &str, expected: &[[&str; 2]]) {
    let said = said(job, severity);
    let matches = |(line, [start, words]): (&String, &[&str; 2])| line.starts_with(start) && line.contains(words);
    assert!(said.len() == expected.len() && said.iter().zip(expected).all(matches), "{said:#?}");
}
