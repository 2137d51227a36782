//! The storeys' drawings in the PDFs.

use serde_json::json;

use crate::jobs::job;
use crate::support::Desk;

#[test]
fn the_plans_open_the_summary_once_and_a_name_stays_text() {
    let desk = Desk::new();
    let rooms = json!([{"id": "a", "name": "#x <b> $y$", "storey": "Attic", "x": 0, "y": 0, "length": 6, "width": 5}]);
    desk.workbook("job.xlsx", &job(json!({"rooms": rooms})));
    desk.run(["run", "job.xlsx", "--method", "heat-loss"]).expect(0);
    let text = desk.pdf_text("job-report.pdf");
    assert_eq!(text.matches("Attic (±0.00 m)").count(), 1, "{text}");
    let (_, from_plan) = text.split_once("Summary Attic (±0.00 m)").unwrap();
    let (plan, _) = from_plan.split_once("Design load of the building").unwrap();
    assert!(plan.contains("#x <b> $y$") && plan.contains("Wall to outside"), "{plan}");
    assert!(text.contains("Room schedule") && text.contains("Which construction served what"), "{text}");
}

#[test]
fn a_check_rings_only_what_its_messages_are_about() {
    let desk = Desk::new();
    let rooms = json!([
        {"id": "hall", "x": 0, "y": 0, "length": 4, "width": 4},
        {"id": "garage", "east_of": "hall", "length": "long"},
    ]);
    let windows = json!([{"id": "door", "kind": "internal_door", "width": 0.8, "height": 2, "u_value": 2}]);
    let surfaces = json!([{"room": "hall", "side": "east", "construction": "door"}]);
    desk.workbook("job.xlsx", &job(json!({"rooms": rooms, "windows": windows, "surfaces": surfaces})));
    desk.run(["check", "job.xlsx", "--out", "out"]).expect(1);
    // The door has lost its wall with the garage, which is no fault of the door's.
    let text = desk.pdf_text("out/job-plans.pdf");
    let (_, after_plan) = text.split_once("4.00 × 4.00 m").unwrap();
    assert!(!after_plan.contains("Wall to outside Error"), "{text}");
}

#[test]
fn a_failed_check_is_told_above_the_plans() {
    let desk = Desk::new();
    let mut tables = job(json!({"rooms": [{"id": "a", "x": 0, "y": 0, "length": 6, "width": 5}]}));
    tables["constructions"][0]["u_value"] = json!(1.4);
    desk.workbook("job.xlsx", &tables);
    desk.run(["run", "job.xlsx", "--method", "heat-loss"]).expect(0);
    let text = desk.pdf_text("job-report.pdf");
    let (_, from_failure) = text.split_once("Summary Design checks that are not met").unwrap();
    assert!(from_failure.contains("They are listed after the plans. Level ±0.00 m"), "{text}");
}
