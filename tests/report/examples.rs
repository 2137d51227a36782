//! Every example runs with no warning, and the example jobs' reports say what their snapshots say.

use std::fs;

use crate::annex::assert_only_the_annex_has_reservations;
use crate::snapshot::Snapshot;
use crate::support::{Desk, diagnostics, is_updating, root};

/// Supplies other jobs, and is none itself.
const LIBRARY: &str = "library";

/// Of the workbooks in `examples/`, without their ending.
fn job_names() -> Vec<String> {
    let files = root().join("examples").read_dir().unwrap().map(|file| file.unwrap().file_name());
    let names = files.filter_map(|file| Some(file.to_str()?.strip_suffix(".xlsx")?.to_owned()));
    names.filter(|name| name != LIBRARY).collect()
}

fn copy_example(desk: &Desk, name: &str) {
    let file = format!("{name}.xlsx");
    desk.write(&file, fs::read(root().join("examples").join(&file)).unwrap());
}

/// Both files come with no warning, and the results workbook runs again to the same results.
#[track_caller]
fn assert_runs_cleanly(desk: &Desk, name: &str) {
    let job = desk.run(["run", &format!("{name}.xlsx"), "--json", "--out", "out"]).expect(0).json();
    assert_eq!(diagnostics(&job, "warning"), [] as [&serde_json::Value; 0], "{name}");
    assert_only_the_annex_has_reservations(&desk.path(&format!("out/{name}-report.pdf")), &job);
    let again = desk.calculate(&format!("out/{name}-results.xlsx"));
    assert!(again["tables"] == job["tables"], "{name} gives other results from its results workbook");
    assert_eq!(again["diagnostics"].as_array().unwrap().len(), job["diagnostics"].as_array().unwrap().len(), "{name}");
}

#[test]
fn every_job_runs_cleanly_and_prints_its_snapshot() {
    let desk = Desk::new();
    let mut differences = Vec::new();
    for name in job_names() {
        copy_example(&desk, &name);
        assert_runs_cleanly(&desk, &name);
        let printed = Snapshot::of_pdf(&desk.path(&format!("out/{name}-report.pdf")));
        if is_updating() {
            printed.save(&name);
        }
        differences.extend(printed.difference_from_saved(&name));
    }
    assert!(differences.is_empty(), "{}If that is meant, run the tests with HEATSHEET_UPDATE=1", differences.concat());
}

#[test]
fn the_template_of_release_0_1_prints_its_snapshot_of_the_house() {
    let desk = Desk::new();
    copy_example(&desk, "house");
    let template = root().join("tests/fixtures/release-0.1/template");
    desk.run(["run", "house.xlsx", "--strict", "--template", template.to_str().unwrap()]).expect(0);
    let (printed, name) = (Snapshot::of_pdf(&desk.path("house-report.pdf")), "house-by-template-0.1");
    if is_updating() {
        printed.save(name);
    }
    if let Some(difference) = printed.difference_from_saved(name) {
        panic!("{difference}");
    }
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
