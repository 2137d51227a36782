//! Nothing issued is overwritten: the files of another revision are kept under it.

use std::fs;

use serde_json::{Value, json};

use crate::jobs::{assert_load, room_with};
use crate::support::{Desk, Run, root};

/// As little of a PDF of release 0.1 as tells what it is.
const RELEASED_PDF: &[u8] = b"%PDF-1.7 <xmp:CreatorTool>heatsheet 0.1.0</xmp:CreatorTool>";

fn desk() -> Desk {
    let desk = Desk::new();
    desk.write("brief/report.typ", "Quick to typeset");
    desk.write("brief/offer.typ", "Likewise");
    desk
}

fn job(revision: impl Into<Value>) -> Value {
    room_with("project", "revision", revision)
}

fn with_offer(mut job: Value) -> Value {
    job["offer_settings"] = json!([{"offer_number": "7", "vat_rate": 0.21}]);
    job["offer_extras"] = json!([{"item": "survey", "unit_price": 1000}]);
    job
}

fn run(desk: &Desk, job: &Value) -> Run {
    desk.workbook("job.xlsx", job);
    desk.run(["run", "job.xlsx", "--out", "out", "--template", "brief", "--json"])
}

/// The names that this run gave to earlier files.
#[track_caller]
fn kept_by(desk: &Desk, job: &Value) -> Vec<String> {
    let kept = run(desk, job).expect(0).json()["kept"].clone();
    kept.as_array().unwrap().iter().map(|path| path.as_str().unwrap()["out/".len()..].to_owned()).collect()
}

#[test]
fn every_file_of_another_revision_is_kept_as_it_was_issued() {
    let desk = desk();
    assert!(kept_by(&desk, &with_offer(job("A"))).is_empty());
    assert!(kept_by(&desk, &with_offer(job("A"))).is_empty(), "the same revision is replaced");
    let issued = ["report.pdf", "offer.pdf", "results.xlsx"].map(|name| desk.read(&format!("out/job-{name}")));

    let mut faulty = job("B");
    faulty["rooms"][0]["height"] = "tall".into();
    run(&desk, &faulty).expect(1);
    assert_eq!(desk.files("out"), ["job-offer.pdf", "job-report.pdf", "job-results.xlsx"]);

    let second = run(&desk, &job("B")).expect(0).says("The files of revision A are kept as");
    assert!(!second.stderr.contains("outdated"), "{}", second.stderr);
    let kept = ["out/job-report-rev-A.pdf", "out/job-offer-rev-A.pdf", "out/job-results-rev-A.xlsx"];
    assert!(kept.map(|name| desk.read(name)) == issued);
    assert_eq!(desk.files("out").len(), 5, "the offer that is not made again has gone with its revision");
    assert_load(&desk.calculate(kept[2]), 80.0);
    desk.run(["compare", kept[2], "job.xlsx"]).expect(0).says("Revision: A → B");
}

#[test]
fn a_revision_that_comes_again_gets_a_number_and_overwrites_nothing() {
    let desk = desk();
    run(&desk, &job(Value::Null)).expect(0);
    for (revision, label) in [(json!("A"), "none"), (json!("a"), "A"), (json!(2), "a (2)")] {
        let expected = [format!("job-report-rev-{label}.pdf"), format!("job-results-rev-{label}.xlsx")];
        assert_eq!(kept_by(&desk, &job(revision)), expected);
    }
    assert!(kept_by(&desk, &job(" 2")).is_empty());
    assert_eq!(kept_by(&desk, &job("1/2"))[0], "job-report-rev-2.pdf");
    fs::remove_file(desk.path("out/job-results.xlsx")).unwrap();
    assert_eq!(kept_by(&desk, &job(Value::Null)), ["job-report-rev-1_2.pdf"], "a PDF knows its own revision");
}

#[test]
fn the_files_of_the_first_release_go_by_their_results_workbook() {
    let results = fs::read(root().join("tests/fixtures/release-0.1/house-results.xlsx")).unwrap();
    for (has_results, revision, kept) in [
        (true, "B", &["job-report-rev-A.pdf", "job-results-rev-A.xlsx"][..]),
        (true, "A", &[]),
        (false, "A", &["job-report-rev-unknown.pdf"]),
    ] {
        let desk = desk();
        desk.write("out/job-report.pdf", RELEASED_PDF);
        if has_results {
            desk.write("out/job-results.xlsx", &results);
        }
        assert_eq!(kept_by(&desk, &job(revision)), kept);
    }
}

#[test]
fn an_offer_made_by_hand_is_moved_only_when_it_is_in_the_way() {
    let desk = desk();
    desk.write("out/job-offer.pdf", "%PDF by hand");
    assert!(kept_by(&desk, &job("A")).is_empty());
    assert_eq!(kept_by(&desk, &with_offer(job("A"))), ["job-offer-rev-unknown.pdf"]);
    assert_eq!(desk.read("out/job-offer-rev-unknown.pdf"), b"%PDF by hand");
}

#[test]
fn files_that_were_made_read_only_are_kept_and_the_new_ones_are_not_read_only() {
    let desk = desk();
    run(&desk, &job("A")).expect(0);
    let permissions = |name: &str| fs::metadata(desk.path(name)).unwrap().permissions();
    let outputs = ["out/job-report.pdf", "out/job-results.xlsx"];
    for name in outputs {
        let mut locked = permissions(name);
        locked.set_readonly(true);
        fs::set_permissions(desk.path(name), locked).unwrap();
    }
    assert_eq!(kept_by(&desk, &job("B")), ["job-report-rev-A.pdf", "job-results-rev-A.xlsx"]);
    assert!(permissions("out/job-report-rev-A.pdf").readonly());
    assert_eq!(outputs.map(|name| permissions(name).readonly()), [false, false]);
}

#[test]
fn a_signed_pdf_outlives_a_run_of_its_own_revision() {
    let desk = desk();
    run(&desk, &job("A")).expect(0);
    let signed = [&desk.read("out/job-report.pdf")[..], b"\n9 0 obj <</Type /Sig>> endobj\n%%EOF"].concat();
    desk.write("out/job-report.pdf", &signed);
    run(&desk, &job("A")).expect(0).says("job-report-edited-1.pdf");
    run(&desk, &job("A")).expect(0);
    assert_eq!(desk.files("out"), ["job-report-edited-1.pdf", "job-report.pdf", "job-results.xlsx"]);
    assert!(desk.read("out/job-report-edited-1.pdf") == signed);
}

#[test]
fn a_folder_run_passes_over_kept_files() {
    let desk = desk();
    for revision in ["A", "B", "B"] {
        desk.workbook("job.xlsx", &job(revision));
        let run = desk.run(["run", ".", "--template", "brief"]).expect(0);
        assert!(!run.stderr.contains("skipped"), "{}", run.stderr);
    }
    let kept = ["job-report-rev-A.pdf", "job-report.pdf", "job-results-rev-A.xlsx", "job-results.xlsx"];
    assert_eq!(desk.files(".")[1..5], kept);
    assert_eq!(desk.files(".").len(), 6);
}
