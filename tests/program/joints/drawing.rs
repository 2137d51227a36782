//! A method draws last, however the calculation has ended.

use serde_json::{Value, json};

use super::desk::{assert_said, column, desk_with, run, run_cleanly};
use crate::jobs::{assert_load, room};
use crate::support::{Desk, Run};

pub fn with_crates() -> Value {
    let mut job = room(0.25);
    job["project"][0]["goods"] = "crated".into();
    job["crates"] = json!([{"id": "a", "edge": 1}, {"id": "b"}]);
    job["valves"] = json!([{"count": 2}]);
    job
}

fn check(desk: &Desk, further: &[&str]) -> Run {
    desk.run([&["check", "job.xlsx", "--plugin-dir", "plugins", "--out", "out"], further].concat())
}

#[track_caller]
fn assert_drawn(desk: &Desk, file: &str, words: &[&str]) {
    let text = desk.pdf_text(file);
    assert!(words.iter().all(|words| text.contains(words)), "{text}");
}

#[test]
fn the_report_has_the_figures_and_the_collected_table_exists() {
    let desk = desk_with(&with_crates());
    assert_eq!(column(&run_cleanly(&desk, &[]), "parts", "item"), ["valve"]);
    run_cleanly(&desk, &["--out", "out"]);
    assert_eq!(desk.files("out"), ["job-report.pdf", "job-results.xlsx"]);
    assert_drawn(&desk, "out/job-report.pdf", &["crates a b; tags 0; parts 1; loads [80.0]"]);
}

#[test]
fn it_starts_no_method_and_a_failed_one_costs_only_its_own_rows() {
    let alone = run_cleanly(&desk_with(&with_crates()), &["--method", "sketch"]);
    assert_eq!(alone["tables"], json!({"parts": []}));

    let mut job = with_crates();
    job["valves"][0]["count"] = 13.into();
    job["brackets"] = json!([{"room": "study", "count": 4}]);
    let desk = desk_with(&job);
    check(&desk, &[]).expect(1);
    assert_drawn(&desk, "out/job-sketch.pdf", &["crates a b; tags 0; parts 1; loads [80.0]"]);
}

#[test]
fn a_check_draws_what_is_sound_while_a_run_only_tells_of_it() {
    let mut job = with_crates();
    job["crates"][0]["edge"] = "long".into();
    let desk = desk_with(&job);
    desk.run(["run", "job.xlsx", "--plugin-dir", "plugins"]).expect(1).says("heatsheet check \"job.xlsx\" --out .");
    assert!(desk.files(".").iter().all(|file| !file.starts_with("job-")));

    let written = check(&desk, &["--json"]).expect(1).json()["outputs"].take();
    assert_eq!(desk.files("out"), ["job-checked.xlsx", "job-sketch.pdf"]);
    assert_eq!(written.as_array().unwrap().len(), 2);
    assert_drawn(&desk, "out/job-sketch.pdf", &["Sketch of the store", "crates b;", "crates!B2", "“long”"]);

    job["crates"][1]["on"] = "a".into();
    desk.workbook("job.xlsx", &job);
    check(&desk, &[]).expect(1).says("job-sketch.pdf is left from an earlier check");
}

#[test]
fn a_failure_in_it_is_a_warning_and_it_is_not_called_where_no_file_is_made() {
    let mut job = with_crates();
    job["crates"][0]["id"] = "smudge".into();
    let desk = desk_with(&job);
    run_cleanly(&desk, &[]);
    let found = run(&desk, &["--out", "out"]).expect(0).json();
    assert_load(&found, 80.0);
    assert_said(&found, "warning", &[["!: The drawings of sketch are missing", "a slip"]]);
}

#[test]
fn it_is_not_called_for_a_scenario() {
    let mut job = with_crates();
    let line = json!({"scenario": "more", "table": "crates", "row": "smudge", "column": "id", "value": "smudge"});
    job["scenarios"] = json!([line]);
    let said = check(&desk_with(&job), &[]).expect(0).stderr;
    assert!(!said.contains("a slip"), "{said}");
}

#[test]
fn the_drawings_replace_no_input() {
    let desk = desk_with(&with_crates());
    desk.write("out/job-sketch.pdf", desk.read("job.xlsx"));
    check(&desk, &["out/job-sketch.pdf"]).expect(1).says("would replace an input");
    assert_eq!(desk.read("out/job-sketch.pdf"), desk.read("job.xlsx"));
}
