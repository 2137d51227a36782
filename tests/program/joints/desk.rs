//! A desk with the plugin of tests/plugins/joints, or with plugins that give a fixed reply.

use std::env::consts::DLL_SUFFIX;
use std::sync::LazyLock;

use serde_json::{Value, json};

use crate::support::{Desk, Run, root};
use crate::toolchain::{built_library, cargo, compile_c, header_folder, include};

static PLUGIN: LazyLock<Vec<u8>> = LazyLock::new(|| {
    cargo(&root(), &["build", "--package", "joints"]).expect(0);
    std::fs::read(built_library("joints")).unwrap()
});

/// What `heat-loss` says of the tests' rooms, which have one wall and nothing else.
const OF_A_BARE_ROOM: [&str; 3] = ["but no floor", "have no ceiling", "Areas are derived from inside sizes"];

/// With the plugin in `plugins`, and the job in `job.xlsx`.
pub fn desk_with(job: &Value) -> Desk {
    let desk = Desk::new();
    desk.write(&format!("plugins/joints{DLL_SUFFIX}"), &*PLUGIN);
    desk.workbook("job.xlsx", job);
    desk
}

/// Adds a plugin whose methods all give this reply, and crash unless their request holds `expected`.
pub fn add_plugin(desk: &Desk, name: &str, methods: &[Value], reply: &Value, expected: &str) {
    let (manifest, reply) = (json!({"name": name, "version": "1", "methods": methods}).to_string(), reply.to_string());
    let on_run = format!("if (!strstr(request, {expected:?})) abort()");
    desk.write(
        "answers.h",
        format!("#define MANIFEST {manifest:?}\n#define REPLY {reply:?}\n#define ON_RUN {on_run}\n"),
    );
    let flags = [include(&header_folder()), include(&desk.path("."))];
    compile_c(desk, &root().join("tests/fixtures/plugins/faulty.c"), name, &flags);
}

/// `run job.xlsx --json` with the desk's plugins and these further arguments.
pub fn run(desk: &Desk, further: &[&str]) -> Run {
    desk.run([&["run", "job.xlsx", "--json", "--plugin-dir", "plugins"], further].concat())
}

/// The job of a run that succeeds with no warning but those of a bare room.
#[track_caller]
pub fn run_cleanly(desk: &Desk, further: &[&str]) -> Value {
    let job = run(desk, further).expect(0).json();
    assert_said(&job, "warning", &[]);
    job
}

/// One column of a result table, as text.
pub fn column(job: &Value, table: &str, key: &str) -> Vec<String> {
    let rows = job["tables"][table].as_array().unwrap_or_else(|| panic!("no {table} in {job}"));
    rows.iter().map(|row| row[key].as_str().map_or_else(|| row[key].to_string(), str::to_owned)).collect()
}

/// Each message of one severity, as `Sheet!C7: text`, without those of a bare room.
pub fn said(job: &Value, severity: &str) -> Vec<String> {
    let text = |value: &Value| value.as_str().unwrap_or_default().replace('\u{a0}', " ");
    let line =
        |found: &Value| format!("{}!{}: {}", text(&found["sheet"]), text(&found["cell"]), text(&found["message"]));
    let lines = crate::support::diagnostics(job, severity).into_iter().map(line);
    lines.filter(|line| !OF_A_BARE_ROOM.iter().any(|words| line.contains(words))).collect()
}

#[track_caller]
pub fn assert_said(job: &Value, severity: &str, expected: &[[&str; 2]]) {
    let said = said(job, severity);
    let matches = |(line, [start, words]): (&String, &[&str; 2])| line.starts_with(start) && line.contains(words);
    assert!(said.len() == expected.len() && said.iter().zip(expected).all(matches), "{said:#?}");
}
