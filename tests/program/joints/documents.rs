//! A method asks for a PDF of its own.

use super::collecting::with_order;
use super::desk::{desk_with, run, run_cleanly, said};
use crate::support::root;

#[test]
fn a_document_is_written_beside_the_report_with_its_method_alone() {
    let mut job = with_order();
    job["project"][0]["client"] = "The parish".into();
    let desk = desk_with(&job);
    let outputs = run_cleanly(&desk, &["--out", "out"])["outputs"].take();
    assert_eq!(desk.files("out"), ["job-order.pdf", "job-report.pdf", "job-results.xlsx"]);
    assert_eq!(outputs.as_array().unwrap().len(), 3);
    let order = desk.pdf_text("out/job-order.pdf");
    assert!(["Purchase order", "The parish", "Pieces to order 7"].iter().all(|words| order.contains(words)), "{order}");
    assert!(!order.contains("heat loss"), "{order}");

    run(&desk, &["--out", "other", "--method", "valves"]).expect(0);
    assert_eq!(desk.files("other"), ["job-report.pdf", "job-results.xlsx"]);
}

#[test]
fn a_firm_s_template_sets_it_and_one_from_the_first_release_need_not() {
    let desk = desk_with(&with_order());
    let first_release = root().join("tests/fixtures/release-0.1/template");
    let only_order = ["--out", ".", "--method", "parts-list", "--template"];
    run(&desk, &[&only_order[..], &[first_release.to_str().unwrap()]].concat()).expect(0);
    assert!(desk.pdf_text("job-order.pdf").contains("Pieces to order 7"));

    desk.run(["template", "export", "ours"]).expect(0);
    desk.write(
        "ours/order.typ",
        "#import \"lib.typ\": *\nSend #rows(result(\"order_total\")).first().text.pieces pieces.",
    );
    run(&desk, &[&only_order[..], &["ours"]].concat()).expect(0);
    assert_eq!(desk.pdf_text("job-order.pdf"), "Send 7 pieces.");
}

#[test]
fn a_method_that_failed_gives_none_and_an_earlier_one_is_called_outdated() {
    let mut job = with_order();
    job["valves"][0]["count"] = 13.into();
    let desk = desk_with(&job);
    desk.write("job-order.pdf", "last week's");
    let found = run(&desk, &["--out", ".", "--method", "parts-list"]).expect(1).json();
    assert_eq!(desk.read("job-order.pdf"), b"last week's");
    assert!(said(&found, "warning").iter().any(|warning| warning.contains("job-order.pdf")), "{found}");
}
