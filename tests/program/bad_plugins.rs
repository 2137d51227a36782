//! A bad plugin harms nothing else. Each is a real library.

use std::env::consts::DLL_SUFFIX;

use serde_json::{Value, json};

use crate::jobs::{assert_load, room};
use crate::support::{Desk, Run, diagnostics, root};
use crate::toolchain::{compile_c, header_folder, include};

const LOOP: &str = "for (volatile int n = 0;; n = !n) {}";
const GOOD_REPLY: &str = r#"{"tables": {"odd_results": {"columns": ["value"], "rows": [[7]]}}}"#;

/// A method that rooms start, and that writes `<id>_results`.
fn method(id: &str, reads: &[&str]) -> Value {
    let table = |id: &str| json!({"key": format!("{id}_results"), "columns": [{"key": "value"}]});
    let reads: Vec<Value> = reads.iter().map(|id| table(id)).collect();
    json!({"id": id, "triggers": [{"table": "rooms"}], "reads": reads, "results": [table(id)]})
}

fn desk_with(methods: &[Value], reply: &str, definition: &str) -> Desk {
    let desk = Desk::new();
    let manifest = json!({"name": "faulty", "version": "1", "methods": methods}).to_string();
    desk.write("answers.h", format!("#define MANIFEST {manifest:?}\n#define REPLY {reply:?}\n"));
    let flags = [include(&header_folder()), include(&desk.path(".")), format!("-D{definition}")];
    compile_c(&desk, &root().join("tests/fixtures/plugins/faulty.c"), "faulty", &flags);
    desk.workbook("job.xlsx", &room(0.25));
    desk
}

fn run(desk: &Desk) -> Run {
    desk.run(["run", "job.xlsx", "--json", "--plugin-dir", "plugins", "--plugin-timeout", "3"])
}

/// The heat loss stands, and one message names the file, the cause and a remedy.
#[track_caller]
fn assert_contained(desk: &Desk, severity: &str, cause: &str) {
    let job = run(desk).expect(i32::from(severity == "error")).json();
    assert_load(&job, 80.0);
    let found = diagnostics(&job, severity);
    let message = found.first().and_then(|found| found["message"].as_str()).unwrap_or_default();
    assert!(message.contains(&format!("faulty{DLL_SUFFIX}")) && message.contains(cause), "{cause}: {found:?}");
    assert!(found[0]["hint"].is_string());
}

#[test]
fn one_that_fails_on_loading_is_a_warning() {
    for (definition, cause) in [
        ("ON_LOAD=abort()", "crashed"),
        ("ON_LOAD=exit(0)", "crashed"),
        (&format!("ON_LOAD={LOOP}"), "no answer"),
        ("ON_DESCRIBE=raise(SIGSEGV), raise(SIGSEGV)", "crashed"),
        ("ON_DESCRIBE=send(context, \"?\", 1)", "cannot be read"),
        ("VERSION=99", "version 99"),
        ("heatsheet_plugin=another_name", "not a heatsheet plugin"),
    ] {
        assert_contained(&desk_with(&[method("odd", &[])], GOOD_REPLY, definition), "warning", cause);
    }
}

#[test]
fn a_file_that_is_no_library_is_a_warning() {
    let desk = desk_with(&[], "", "UNUSED");
    assert_contained(&desk, "warning", "declares no method");
    desk.write(&format!("plugins/faulty{DLL_SUFFIX}"), "a letter");
    assert_contained(&desk, "warning", "cannot be loaded");
    desk.run(["plugin", "install", &format!("plugins/faulty{DLL_SUFFIX}")]).expect(1).says("cannot be loaded");
}

#[test]
fn one_that_fails_in_its_method_is_an_error() {
    for (definition, reply, cause) in [
        ("ON_RUN=abort()", GOOD_REPLY, "crashed"),
        ("ON_RUN=exit(0)", GOOD_REPLY, "crashed"),
        ("ON_RUN=*(volatile int *)0 = 1", GOOD_REPLY, "crashed"),
        (&format!("ON_RUN={LOOP}"), GOOD_REPLY, "no answer"),
        ("UNUSED", "not JSON", "cannot be read"),
        ("UNUSED", "", "cannot be read"),
        ("UNUSED", &GOOD_REPLY.replace('7', "\"seven\""), "breaks the rules"),
        ("UNUSED", &GOOD_REPLY.replace('7', "7, 8"), "breaks the rules"),
        ("UNUSED", &GOOD_REPLY.replace("odd_", "room_"), "does not declare"),
    ] {
        assert_contained(&desk_with(&[method("odd", &[])], reply, definition), "error", cause);
    }
}

#[test]
fn what_a_plugin_prints_disturbs_nothing() {
    let desk = desk_with(
        &[method("odd", &[])],
        GOOD_REPLY,
        "ON_RUN=for (int n = 0; n < 99999; n++) puts(\"noise\"); fflush(stdout)",
    );
    let run = run(&desk).expect(0);
    assert_eq!(run.json()["tables"]["odd_results"][0]["value"], 7);
    assert!(!run.stderr.contains("noise"));
}

#[test]
fn the_files_are_written_and_name_the_gaps() {
    let desk = desk_with(&[method("odd", &[]), method("later", &["odd"])], GOOD_REPLY, "ON_RUN=abort()");
    desk.run(["run", "job.xlsx", "--plugin-dir", "plugins"]).expect(1).says("There are no results of later");
    let report = desk.pdf_text("job-report.pdf");
    assert!(
        report.contains("crashed") && report.contains("needs the results of odd") && report.contains("80"),
        "{report}"
    );
    assert_load(&desk.calculate("job-results.xlsx"), 80.0);
}

#[test]
fn the_report_names_a_bad_plugin_but_not_the_folder_of_the_firm() {
    let desk = desk_with(&[method("odd", &[])], GOOD_REPLY, "ON_RUN=abort()");
    desk.write(&format!("plugins/broken.{}", std::env::consts::DLL_EXTENSION), "no library");
    std::fs::rename(desk.path("plugins"), desk.path("private")).unwrap();
    desk.run(["run", "job.xlsx", "--plugin-dir", "private"]).expect(1).says("private");
    let report = desk.pdf_text("job-report.pdf");
    assert!(report.contains("crashed") && report.contains("broken.") && !report.contains("private"), "{report}");
}

#[test]
fn a_repeated_id_a_cycle_and_a_clash_are_named() {
    assert_contained(
        &desk_with(&[method("heat-loss", &[])], "{}", "UNUSED"),
        "warning",
        "already has a method with this id",
    );
    assert_contained(
        &desk_with(&[method("hen", &["egg"]), method("egg", &["hen"])], "{}", "UNUSED"),
        "error",
        "→ egg → ",
    );
    let mut clashing = method("odd", &[]);
    clashing["inputs"] = json!([{"key": "rooms", "columns": [{"key": "indoor_temp", "unit": "K"}]}]);
    assert_contained(&desk_with(&[clashing], GOOD_REPLY, "UNUSED"), "warning", "rooms.indoor_temp");
}

#[test]
fn a_plugin_beside_the_workbook_is_not_loaded() {
    let desk = desk_with(&[method("odd", &[])], GOOD_REPLY, "UNUSED");
    let odd_results = |folders: &str| {
        let mut command = desk.command();
        command.current_dir(desk.path("plugins")).env("HEATSHEET_PLUGIN_DIR", folders);
        Run::of(command.args(["run", "job.xlsx", "--json"])).expect(0).json()["tables"]["odd_results"].take()
    };
    desk.workbook("plugins/job.xlsx", &room(0.25));
    assert!(odd_results("").is_null());
    assert!(odd_results(".").is_array());
}

/// The worker holds a pipe open, so the end of the pipe is the end of the worker.
#[cfg(unix)]
#[test]
fn no_worker_outlives_a_killed_host() {
    use std::io::Read;

    let desk = desk_with(&[method("odd", &[])], GOOD_REPLY, &format!("ON_RUN=fopen(\"alive\", \"w\"); {LOOP}"));
    Run::of(std::process::Command::new("mkfifo").arg(desk.path("alive"))).expect(0);
    let mut host = desk.command().args(["check", "job.xlsx", "--plugin-dir", "plugins"]).spawn().unwrap();
    let (pipe, (sender, events)) = (desk.path("alive"), std::sync::mpsc::channel());
    std::thread::spawn(move || {
        let mut pipe = std::fs::File::open(pipe).unwrap();
        sender.send("looping").unwrap();
        pipe.read_to_end(&mut Vec::new()).unwrap();
        sender.send("ended").unwrap();
    });
    let next = || events.recv_timeout(std::time::Duration::from_secs(120));
    let first = next();
    host.kill().unwrap();
    host.wait().unwrap();
    assert_eq!((first, next()), (Ok("looping"), Ok("ended")));
}
