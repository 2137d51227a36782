//! Several methods add rows to one table, which another reads.

use std::env::consts::DLL_SUFFIX;

use serde_json::{Value, json};

use super::desk::{assert_said, column, desk_with, run, run_cleanly, said};
use crate::jobs::room;

pub fn with_order() -> Value {
    let mut job = room(0.25);
    job["valves"] = json!([{"count": 2}, {"count": 1}]);
    job["brackets"] = json!([{"room": "study", "count": 4}]);
    job["order"] = json!([{"number": "7"}]);
    job
}

#[test]
fn rows_are_joined_by_method_and_the_host_names_each_one_s_method() {
    let expected = json!([
        {"method": "brackets", "item": "bracket:study", "quantity": 4, "unit": "piece"},
        {"method": "valves", "item": "valve", "quantity": 2, "unit": "piece"},
        {"method": "valves", "item": "valve", "quantity": 1, "unit": "piece"},
    ]);
    let desk = desk_with(&with_order());
    for further in [&[][..], &["--method", "parts-list"], &["--no-maps"]] {
        let job = run_cleanly(&desk, further);
        assert_eq!(job["tables"]["parts"], expected, "{further:?}");
        assert_eq!(column(&job, "order_total", "pieces"), ["7"]);
    }
}

#[test]
fn the_table_is_there_only_when_its_reader_runs_and_may_be_empty() {
    let mut job = with_order();
    job.as_object_mut().unwrap().remove("order");
    assert!(run(&desk_with(&job), &[]).expect(0).json()["tables"]["parts"].is_null());

    let alone = run(&desk_with(&json!({"order": [{"number": "7"}]})), &[]).expect(0).json();
    assert_eq!(alone["tables"], json!({"order_total": [{"pieces": 0}], "parts": []}));
}

#[test]
fn it_is_in_the_results_workbook_and_not_in_the_report() {
    let desk = desk_with(&with_order());
    run(&desk, &["--out", "."]).expect(0);
    let workbook = calamine::open_workbook_auto(desk.path("job-results.xlsx")).unwrap();
    assert!(calamine::Reader::sheet_names(&workbook).contains(&"Parts".to_owned()));
    let report = desk.pdf_text("job-report.pdf");
    assert!(report.contains("Pieces to order") && !report.contains("bracket:study"), "{report}");
}

#[test]
fn the_reader_does_not_run_on_part_of_the_rows_or_on_unfit_ones() {
    let mut job = with_order();
    job["valves"][1]["count"] = 13.into();
    let failed = run(&desk_with(&job), &[]).expect(1).json();
    assert_said(
        &failed,
        "error",
        &[["!", "no results of valves"], ["!", "parts-list. It needs the results of valves"]],
    );
    assert!(failed["tables"]["order_total"].is_null() && failed["tables"]["parts"].is_null());

    job["valves"][1]["count"] = 0.into();
    let unfit = run(&desk_with(&job), &[]).expect(1).json();
    assert_said(&unfit, "error", &[["!", "The rows that valves adds do not hold in parts.quantity"]]);
}

#[test]
fn a_plugin_that_will_not_load_may_have_had_rows() {
    let desk = desk_with(&with_order());
    desk.write(&format!("plugins/pumps{DLL_SUFFIX}"), "a letter");
    assert_said(
        &run(&desk, &[]).expect(0).json(),
        "warning",
        &[["!", "Rows that it would add to Parts may be missing"]],
    );
    let without_reader = run(&desk, &["--method", "valves"]).expect(0).json();
    assert!(!said(&without_reader, "warning")[0].contains("Parts"));
}
