//! A method supplies rows and blank cells of input tables.

use serde_json::{Value, json};

use super::desk::{add_plugin, assert_said, column, desk_with, run, run_cleanly, said};
use crate::jobs::room;

/// The study loses 80 W, and the shed 160 W.
fn with_shed() -> Value {
    let mut job = room(0.25);
    job["project"][0]["shed_height"] = 3.into();
    job["sheds"] = json!([{"id": "shed", "size": 8, "wall": "wall", "wall_area": 20}]);
    job
}

fn loads(job: &Value) -> Vec<String> {
    column(job, "room_results", "design_load")
}

fn push(job: &mut Value, table: &str, row: Value) {
    job[table].as_array_mut().unwrap().push(row);
}

#[test]
fn supplied_rows_and_cells_give_what_the_same_typed_in_gives() {
    let mut job = with_shed();
    job["rooms"][0]["height"] = Value::Null;
    job["surfaces"][0]["in_halves"] = true.into();
    job["surfaces"][0]["thermal_bridge"] = 0.5.into();
    let supplied = run_cleanly(&desk_with(&job), &[]);

    let mut typed = room(0.25);
    typed["rooms"][0]["height"] = 3.into();
    push(&mut typed, "rooms", json!({"id": "shed", "indoor_temp": 20, "floor_area": 8, "height": 3, "air_changes": 0}));
    let half = json!({"room": "study", "construction": "wall", "area": 5, "side": "north", "thermal_bridge": 0.5});
    typed["surfaces"] = json!([half, half, {"room": "shed", "construction": "wall", "area": 20, "side": "north"}]);
    assert_eq!(supplied["tables"], run(&desk_with(&typed), &[]).expect(0).json()["tables"]);
    assert_eq!(loads(&supplied), ["240", "160"]);

    let assumptions = supplied["assumptions"].as_array().unwrap();
    let height = assumptions.iter().find(|assumed| assumed["table"] == "rooms" && assumed["column"] == "height");
    assert_eq!(height.unwrap()["source"], "Worked out by sheds from project!E2");
    assert_eq!(height.unwrap()["rows"], json!(["study"]));
}

#[test]
fn supplied_rows_start_methods_and_a_typed_cell_wins() {
    let job = run(&desk_with(&with_shed()), &[]).expect(0).json();
    assert_eq!(column(&job, "room_results", "volume"), ["30", "24"]);

    let mut only_sheds = with_shed();
    only_sheds.as_object_mut().unwrap().retain(|table, _| table != "rooms" && table != "surfaces");
    assert_eq!(loads(&run(&desk_with(&only_sheds), &[]).expect(0).json()), ["160"]);
}

#[test]
fn it_runs_for_a_method_that_is_asked_for_and_only_if_that_takes_its_rows() {
    let mut job = with_shed();
    assert_eq!(loads(&run(&desk_with(&job), &["--method", "heat-loss"]).expect(0).json()), ["80", "160"]);
    job["sheds"][0]["size"] = "large".into();
    run(&desk_with(&job), &["--method", "heat-loss"]).expect(1).says("sheds!B2");
    run(&desk_with(&job), &["--method", "valves"]).expect(0);
}

#[test]
fn a_supplier_in_c_starts_and_feeds_one_that_was_loaded_before_it() {
    let mut job = room(0.25);
    job["yards"] = json!([{"name": "back"}]);
    let desk = desk_with(&job);
    let yards = json!({
        "id": "yards",
        "triggers": [{"table": "yards"}],
        "inputs": [{"key": "yards", "columns": [{"key": "name", "kind": "text"}]}],
        "supplies": [{"key": "sheds", "columns": [
            {"key": "id", "kind": "text", "view": true},
            {"key": "size", "view": true},
            {"key": "wall", "kind": "text", "view": true},
        ]}],
    });
    let shed = json!({"cells": {"id": "hut", "size": 4, "wall": "wall"}, "from": {"table": "yards", "row": 0}});
    add_plugin(&desk, "yards", &[yards], &json!({"supplies": {"sheds": {"rows": [shed]}}}), "back");

    // The hut has no height, and the message finds its way back through both suppliers.
    assert_said(&run(&desk, &[]).expect(1).json(), "error", &[["yards!A2", "has no height"]]);
    job["project"][0]["shed_height"] = 3.into();
    desk.workbook("job.xlsx", &job);
    assert_eq!(column(&run_cleanly(&desk, &[]), "room_results", "id"), ["study", "hut"]);
}

#[test]
fn a_message_on_a_supplied_value_finds_the_typed_cell() {
    let mut job = with_shed();
    job["rooms"][0]["height"] = Value::Null;
    job["project"][0]["shed_height"] = 99.into();
    job["sheds"] = json!([{"id": "shed", "size": -8, "wall": "wal"}]);
    let found = run(&desk_with(&job), &[]).expect(1).json();
    let expected = [
        ["project!E2", "This value on rooms is not typed: the method sheds works it out from here."],
        ["sheds!A2", "is 99 m"],
        ["sheds!B2", "is −8 m²"],
        ["sheds!C2", "“wal”"],
    ];
    assert_said(&found, "error", &expected);
}

#[test]
fn a_message_on_a_typed_row_finds_it_though_rows_were_put_before_it() {
    let mut job = with_shed();
    job["surfaces"][0]["in_halves"] = true.into();
    job["surfaces"][0]["adjacent"] = "nowhere".into();
    push(&mut job, "surfaces", json!({"room": "study", "construction": "wall", "area": 5, "side": "up"}));
    let found = run(&desk_with(&job), &[]).expect(1).json();
    assert_said(&found, "error", &[["surfaces!F2: Far side", "“nowhere”"], ["surfaces!D3: Side", "“up”"]]);
}

#[test]
fn a_supplier_that_cannot_run_leaves_no_false_error_and_hides_no_true_one() {
    let mut job = with_shed();
    push(&mut job, "surfaces", json!({"room": "shed", "construction": "wall", "side": "south", "in_halves": true}));
    assert_said(&run(&desk_with(&job), &[]).expect(1).json(), "error", &[["surfaces!C3", "needs an area"]]);

    job["constructions"][0]["u_value"] = (-1).into();
    job["sheds"][0]["wall_area"] = "some".into();
    job["surfaces"][0]["construction"] = "zzz".into();
    let expected = [
        ["constructions!C2", "must be"],
        ["sheds!D2", "“some”"],
        ["surfaces!B2", "“zzz”"],
        ["surfaces!C3", "needs an area"],
    ];
    assert_said(&run(&desk_with(&job), &[]).expect(1).json(), "error", &expected);
}

#[test]
fn if_it_fails_no_method_runs_on_the_half_of_its_input() {
    let mut job = with_shed();
    job["sheds"][0]["id"] = "broken".into();
    job["valves"] = json!([{"count": 2}]);
    job["order"] = json!([{"number": "7"}]);
    let found = run(&desk_with(&job), &[]).expect(1).json();
    let errors = said(&found, "error");
    assert!(errors[0].contains("no results of sheds"), "{errors:#?}");
    assert!(
        errors.iter().any(|error| error.contains("heat-loss. Part of its input is worked out by sheds")),
        "{errors:#?}"
    );
    assert!(found["tables"]["room_results"].is_null());
    assert_eq!(column(&found, "order_total", "pieces"), ["2"]);
}

#[test]
fn it_runs_after_the_scenarios_and_the_library() {
    let mut job = with_shed();
    job["sheds"][0]["wall"] = "board".into();
    job["scenarios"] = json!([
        {"scenario": "Small", "table": "sheds", "column": "wall_area", "value": 10},
        {"scenario": "Lined", "table": "sheds", "column": "wall", "value": "lined"},
    ]);
    let desk = desk_with(&job);
    let walls =
        [("board", 1.0), ("lined", 0.125)].map(|(id, u)| json!({"id": id, "kind": "external_wall", "u_value": u}));
    desk.workbook("firm.xlsx", &json!({"constructions": walls}));
    let found = run(&desk, &["--library", "firm.xlsx"]).expect(0).json();
    assert_eq!(column(&found, "scenario_results", "design_load"), ["720", "400", "160"]);
}

#[test]
fn a_scenario_for_every_row_says_that_it_misses_supplied_ones() {
    let mut job = with_shed();
    let line =
        json!({"scenario": "Bridges", "table": "surfaces", "row": "*", "column": "thermal_bridge", "value": 0.25});
    job["scenarios"] = json!([line]);
    let found = run(&desk_with(&job), &[]).expect(0).json();
    assert_eq!(column(&found, "scenario_results", "design_load"), ["240", "320"]);
    assert_said(&found, "warning", &[["scenarios!C2", "only the rows that are typed on surfaces"]]);

    // A copy has the changed cell of its original.
    let mut job = room(0.25);
    job["repeats"] = json!([{"rooms": "study", "times": 2}]);
    job["scenarios"] = json!([line]);
    assert_eq!(column(&run_cleanly(&desk_with(&job), &[]), "scenario_results", "design_load"), ["160", "320"]);
}

#[test]
fn a_filled_cell_is_listed_with_that_value_and_not_with_its_default_too() {
    let desk = desk_with(&room(0.25));
    let level = json!([{"key": "rooms", "columns": [{"key": "floor_level", "view": true, "required": true}]}]);
    let lifts = json!({"id": "lifts", "triggers": [{"table": "rooms"}], "inputs": level, "supplies": level});
    let cell = json!({"row": 0, "column": "floor_level", "value": 6, "from": {"table": "rooms", "row": 0}});
    add_plugin(&desk, "lifts", &[lifts], &json!({"supplies": {"rooms": {"cells": [cell]}}}), "[[0]]");
    let job = run_cleanly(&desk, &[]);
    let of_level = job["assumptions"].as_array().unwrap().iter().filter(|assumed| assumed["column"] == "floor_level");
    assert_eq!(of_level.map(|assumed| &assumed["shown"]).collect::<Vec<_>>(), ["6\u{a0}m"]);
}

#[test]
fn a_looser_declaration_that_is_loaded_first_keeps_no_row_from_being_copied() {
    let mut job = room(0.25);
    job["brackets"] = json!([{"room": "study", "count": 4}]);
    job["order"] = json!([{"number": "7"}]);
    job["repeats"] = json!([{"rooms": "study", "times": 3}]);
    let desk = desk_with(&job);
    let loose = json!([{"key": "brackets", "columns": [{"key": "room", "kind": "text"}]}]);
    add_plugin(&desk, "a-first", &[json!({"id": "loose", "inputs": loose})], &json!({}), "");
    assert_eq!(column(&run_cleanly(&desk, &[]), "order_total", "pieces"), ["12"]);
}

#[test]
fn the_results_workbook_keeps_the_input_as_typed_and_the_report_has_all_rows() {
    let mut job = with_shed();
    job["rooms"][0]["height"] = Value::Null;
    job["surfaces"][0]["in_halves"] = true.into();
    job["repeats"] = json!([{"rooms": "shed", "times": 2}]);
    let desk = desk_with(&job);
    let first = run_cleanly(&desk, &["--out", "."]);
    assert_eq!(loads(&first), ["80", "160", "160"]);
    let report = desk.pdf_text("job-report.pdf");
    assert!(report.contains("shed/2") && report.contains("Worked out by Sheds from project!E2"), "{report}");
    let again = desk.run(["run", "job-results.xlsx", "--json", "--plugin-dir", "plugins"]).expect(0).json();
    assert_eq!(again["tables"], first["tables"]);
}

#[test]
fn a_copy_takes_along_the_rows_of_every_table_that_belongs_to_it() {
    let mut job = room(0.25);
    push(&mut job, "rooms", json!({"id": "Store", "indoor_temp": 4, "floor_area": 4, "height": 2.5, "air_changes": 0}));
    push(&mut job, "constructions", json!({"id": "inner", "kind": "internal_wall", "u_value": 0.5}));
    let inner = json!({"room": "STUDY", "construction": "inner", "area": 2, "side": "east", "adjacent": "store"});
    push(&mut job, "surfaces", inner);
    // A typed row may name a copy, and is then copied with it.
    job["brackets"] = json!([{"room": "study", "count": 1}, {"room": "Study/2", "count": 5}]);
    job["order"] = json!([{"number": "7"}]);
    job["repeats"] = json!([{"rooms": "study, Store", "times": 2}, {"rooms": "study/2", "times": 2, "copy_temp": 12}]);
    let found = run(&desk_with(&job), &[]).expect(0).json();

    assert_eq!(column(&found, "room_results", "id"), ["study", "Store", "study/2", "Store/2", "study/2/2"]);
    let loads = loads(&found);
    // 10 m2 at 0.25 to −12 °C, and 2 m2 at 0.5 to the store of its own group at 4 °C.
    assert_eq!([&loads[0], &loads[2], &loads[4]], ["96", "96", "68"]);
    let items = ["study", "study/2", "study/2", "study/2/2", "study/2/2"].map(|room| format!("bracket:{room}"));
    assert_eq!(column(&found, "parts", "item"), items);
    assert_eq!(column(&found, "order_total", "pieces"), ["13"]);
}

#[test]
fn an_error_in_a_copied_row_is_told_once_and_too_many_copies_are_refused() {
    let mut job = room(0.25);
    job["repeats"] = json!([{"rooms": "study", "times": 30}]);
    job["surfaces"][0]["side"] = "up".into();
    assert_said(&run(&desk_with(&job), &[]).expect(1).json(), "error", &[["surfaces!D2", "“up”"]]);

    let wall = json!({"room": "study", "construction": "wall", "area": 1, "side": "north"});
    job["surfaces"] = vec![wall; 500].into();
    job["repeats"][0]["times"] = 5000.into();
    assert_said(&run(&desk_with(&job), &[]).expect(1).json(), "error", &[["repeats!B2", "above 200 000 rows"]]);
}
