//! Gates on a floor plan, in scenarios and in the report.

use serde_json::{Value, json};

use crate::support::Desk;

fn hall(minutes: f64) -> Value {
    json!({
        "project": [{"location": "Brno", "n50": 1, "surfaces_from": "plan", "dimensions": "external"}],
        "constructions": [
            {"id": "wall", "kind": "external_wall", "u_value": 0.25},
            {"id": "slab", "kind": "ground_floor", "u_value": 0.3},
            {"id": "roof", "kind": "roof", "u_value": 0.2},
        ],
        "windows": [{"id": "gate", "kind": "door", "width": 4, "height": 4.2, "u_value": 1.5}],
        "rooms": [{"id": "hall", "x": 0, "y": 0, "length": 30, "width": 20, "height": 6}],
        "surfaces": [{"room": "hall", "side": "west", "construction": "gate", "gate_open_minutes": minutes}],
    })
}

#[test]
fn a_scenario_of_a_gate_gives_the_load_of_the_same_cell_typed() {
    let desk = Desk::new();
    let mut job = hall(12.0);
    job["scenarios"] =
        json!([{"scenario": "Quick", "table": "surfaces", "row": "hall/1", "column": "gate_open_minutes", "value": 6}]);
    desk.workbook("job.xlsx", &job);
    desk.workbook("quick.xlsx", &hall(6.0));
    let (job, quick) = (desk.calculate("job.xlsx"), desk.calculate("quick.xlsx"));
    let loads = [0, 1].map(|row| &job["tables"]["scenario_results"][row]["design_load"]);
    assert_eq!(loads[1], &quick["tables"]["building_results"][0]["design_load"]);
    assert!(loads[1].as_f64().unwrap() < loads[0].as_f64().unwrap());
}

#[test]
fn the_room_s_page_shows_a_gate_also_where_the_minimum_governs() {
    let desk = Desk::new();
    desk.workbook("job.xlsx", &hall(1.0));
    desk.run(["run", "job.xlsx"]).expect(0);
    let report = desk.pdf_text("job-report.pdf").split_whitespace().collect::<Vec<_>>().join(" ");
    for words in ["4.00 × 4.20 m, stands open 1 min an hour", "add nothing to this room's load", "Wind is left out"] {
        assert!(report.contains(words), "no “{words}” in {report}");
    }
}

#[test]
fn a_job_without_a_gate_has_no_table_of_gates() {
    let (desk, mut job) = (Desk::new(), hall(6.0));
    desk.workbook("open.xlsx", &job);
    job["surfaces"][0]["gate_open_minutes"] = Value::Null;
    desk.workbook("shut.xlsx", &job);
    let has_table = |file| desk.calculate(file)["tables"].get("gate_results").is_some();
    assert_eq!([has_table("open.xlsx"), has_table("shut.xlsx")], [true, false]);
}
