//! The job's own words and numbers, and the place to sign.

use std::process::Command;

use serde_json::{Value, json};

use crate::support::Run;
use crate::{REPORT, assert_has, desk_with, pipes, run};

/// Two methods, so that the report has a cover and a summary.
fn job(paragraphs: &Value) -> Value {
    let mut job = pipes(&["Riser"], 50.0);
    job["project"] = json!([
        {"name": "School", "author": "A. Novak", "revision": "B", "job_number": "26/014", "authorisation_number": "0012345"}
    ]);
    job["windows"] = json!([{"id": "Pane", "u_value": 1.1}]);
    job["paragraphs"] = paragraphs.clone();
    job
}

#[test]
fn every_page_tells_the_revision_and_the_job_and_the_signature_tells_who_signs() {
    let desk = desk_with(&job(&json!([{"text": "As agreed."}])));
    for (options, has_cover) in [(&["--strict"][..], true), (&["--hide", "cover"], false)] {
        run(&desk, options).expect(0);
        let pages = desk.pdf_pages(REPORT);
        if has_cover {
            assert_has(&pages[0], &["Revision B", "Job number 26/014", "Authorisation number 0012345"]);
        }
        for page in &pages[usize::from(has_cover)..] {
            assert_has(page, &["Job number: 26/014 · Revision: B · Page"]);
        }
        let (annex, signed) = (&pages[pages.len() - 1], &pages[pages.len() - 2]);
        assert_has(signed, &["Prepared by A. Novak", "Authorisation number 0012345", "Signature", "Stamp"]);
        assert_has(annex, &["not of the designer", "Annex of the program heatsheet"]);
    }
}

#[test]
fn contents_that_find_no_room_on_the_cover_move_whole_to_the_next_page() {
    for (own_rows, page) in [(2, 0), (31, 1)] {
        let mut job = job(&json!([{"text": "As agreed."}]));
        job["outputs_wanted"] = json!([{"own_rows": true}]);
        for number in 0..own_rows {
            job["project"][0][format!("Parcel {number}")] = json!("Třebeš");
        }
        let desk = desk_with(&job);
        run(&desk, &["--strict"]).expect(0);
        assert_has(&desk.pdf_pages(REPORT)[page], &["Contents", "Summary", "Annex: statement", "Revision"]);
    }
}

#[test]
fn the_plans_of_a_check_tell_the_revision_too() {
    let desk = desk_with(&json!({
        "project": [{"location": "Brno", "surfaces_from": "plan", "revision": "B", "job_number": "26/014"}],
        "constructions": [{"id": "wall", "kind": "external_wall", "u_value": 0.2}],
        "rooms": [{"id": "Study", "x": 0, "y": 0, "length": 4, "width": 3, "height": 2.6}],
    }));
    desk.run(["check", "job.xlsx", "--out", "out"]);
    assert_has(&desk.pdf_text("out/job-plans.pdf"), &["Job number: 26/014 · Revision: B · Page 1 of"]);
}

#[test]
fn paragraphs_stand_at_their_places_and_stay_text() {
    let desk = desk_with(&job(&json!([
        {"place": "Before the signature", "text": "Last words"},
        {"place": "Thermal expansion of pipes: end of the chapter", "text": "After the pipes"},
        {"place": "Thermal expansion of pipes: start of the chapter", "text": "Before the pipes"},
        {"heading": "Scope", "text": "= one\n#panic() *two*"},
        {"place": "Before the summary", "text": "First words"},
    ])));
    run(&desk, &["--strict"]).expect(0);
    let mut rest = desk.pdf_pages(REPORT)[1..].join(" ");
    let order =
        ["First words", "Summary", "Scope", "Before the pipes", "Riser", "After the pipes", "Last words", "Signature"];
    for words in order {
        let at = rest.find(words).unwrap_or_else(|| panic!("no “{words}” in:\n{rest}"));
        rest = rest.split_off(at);
    }
    let lines = Run::of(Command::new("pdftotext").arg(desk.path(REPORT)).arg("-")).expect(0).stdout;
    assert_has(&lines, &["= one\n#panic() *two*"]);

    run(&desk, &["--hide", "summary", "--hide", "sections", "--hide", "signature"]).expect(0);
    assert_has(&desk.pdf_text(REPORT), &["First words", "= one", "Before the pipes", "After the pipes", "Last words"]);
}

#[test]
fn a_signature_that_opens_a_page_comes_with_the_main_results() {
    let desk = desk_with(&pipes(&["Riser"], 50.0));
    desk.run(["template", "export", "ours"]).expect(0);
    let entry = r#"#import "parts/page.typ": pages
        #import "parts/signature.typ": signature
        #show: pages
        #block(height: 40mm)
        #signature()
        #block(height: 120mm)
        #signature()"#;
    desk.write("ours/report.typ", entry);
    run(&desk, &["--template", "ours", "--strict"]).expect(0);
    let pages = desk.pdf_pages(REPORT);
    assert!(pages[0].contains("Stamp") && !pages[0].contains("Main results"), "{}", pages[0]);
    assert_has(&pages[1], &["Main results", "Every design check is met", "Stamp"]);
}
