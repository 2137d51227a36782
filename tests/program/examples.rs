//! Every example runs with no warning, and the committed workbooks are current.

use std::fs;

use crate::support::{Desk, diagnostics, is_updating, root};

/// Supplies other jobs, and is none itself.
const LIBRARY: &str = "library";

fn job_names() -> Vec<String> {
    let files = root().join("examples/jobs").read_dir().unwrap();
    files.map(|file| file.unwrap().file_name().to_string_lossy().split('.').next().unwrap().to_owned()).collect()
}

/// Both files come with no warning, and the results workbook runs again to the same results.
#[track_caller]
fn assert_runs_cleanly(desk: &Desk, name: &str) {
    let job = desk.run(["run", &format!("{name}.xlsx"), "--json", "--out", "out"]).expect(0).json();
    assert_eq!(diagnostics(&job, "warning"), [] as [&serde_json::Value; 0], "{name}");
    assert!(desk.read(&format!("out/{name}-report.pdf")).starts_with(b"%PDF"));
    let again = desk.calculate(&format!("out/{name}-results.xlsx"));
    assert!(again["tables"] == job["tables"], "{name} gives other results from its results workbook");
    assert_eq!(again["diagnostics"].as_array().unwrap().len(), job["diagnostics"].as_array().unwrap().len(), "{name}");
}

#[test]
fn the_committed_workbooks_are_current() {
    let desk = Desk::new();
    for name in job_names() {
        let file = desk.example(&name);
        let committed = root().join("examples").join(&file);
        if is_updating() {
            fs::write(&committed, desk.read(&file)).unwrap();
        }
        assert!(
            fs::read(committed).is_ok_and(|bytes| bytes == desk.read(&file)),
            "{file} is stale: run the tests with HEATSHEET_UPDATE=1"
        );
    }
}

#[test]
fn every_job_runs_cleanly() {
    let desk = Desk::new();
    for name in job_names().iter().filter(|&name| name != LIBRARY) {
        desk.example(name);
        assert_runs_cleanly(&desk, name);
    }
}

#[test]
fn the_example_firm_s_settings_and_library_work() {
    let desk = Desk::new();
    let (job, settings) = (desk.example("room"), root().join("examples/firm/settings.toml"));
    desk.run(["run", &job, "--method", "panel-sizing", "--config", settings.to_str().unwrap()]).expect(0);
    let report = desk.pdf_text("room-report.pdf");
    assert!(report.contains("Example heating firm") && report.contains("library.xlsx"), "{report}");
}

fn every_method_runs_cleanly(language: &str) {
    let desk = Desk::new();
    for id in &desk.method_ids() {
        desk.run(["new", &format!("{id}.xlsx"), "--example", id, "--lang", language]).expect(0);
        assert_runs_cleanly(&desk, id);
    }
}

#[test]
fn every_method_s_example_runs_cleanly_in_english() {
    every_method_runs_cleanly("en");
}

#[test]
fn every_method_s_example_runs_cleanly_in_czech() {
    every_method_runs_cleanly("cs");
}
