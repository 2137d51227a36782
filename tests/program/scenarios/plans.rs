//! The plan is worked out after a scenario's changes, so a scenario can move a wall or add a storey.

use serde_json::{Value, json};

use super::{figure, line, run_with};
use crate::jobs::assert_near;
use crate::plans::plan;
use crate::support::{Desk, diagnostics};

fn load(job: &Value) -> f64 {
    let desk = Desk::new();
    desk.workbook("job.xlsx", job);
    desk.calculate("job.xlsx")["tables"]["building_results"][0]["design_load"].as_f64().unwrap()
}

/// The lines give the load of the job `by_hand`, which is another than the base's, and draw no warning.
#[track_caller]
fn assert_equals_by_hand(job: Value, lines: &[Value], by_hand: &Value) -> Value {
    let found = run_with(job, lines, 0);
    assert_eq!(diagnostics(&found, "warning"), [] as [&Value; 0]);
    assert_near(figure(&found, 1, "design_load"), load(by_hand));
    assert_ne!(figure(&found, 1, "design_load"), figure(&found, 0, "design_load"));
    found
}

fn set(cell: [&str; 3], value: impl Into<Value>) -> Value {
    line("other", cell, value, None)
}

#[test]
fn a_wall_moves_with_all_that_hangs_on_it() {
    let mut by_hand = plan();
    by_hand["rooms"][0]["width"] = 5.into();
    assert_equals_by_hand(plan(), &[set(["rooms", "study", "width"], 5)], &by_hand);
}

#[test]
fn a_storey_is_added_by_a_count_or_by_a_new_row_of_copies() {
    let with_storeys = |count: u32| {
        let mut job = plan();
        job["copies"] = json!([{"storey": "ground", "count": count}]);
        job
    };
    assert_equals_by_hand(with_storeys(2), &[set(["copies", "", "count"], 3)], &with_storeys(3));
    let lines = [set(["copies", "1", "storey"], "ground"), set(["copies", "1", "count"], 2)];
    assert_equals_by_hand(plan(), &lines, &with_storeys(2));
}

#[test]
fn a_storey_is_added_by_new_rows_of_storeys_and_rooms() {
    let mut job = plan();
    job["storeys"] = json!([{"id": "ground"}]);
    let mut by_hand = job.clone();
    by_hand["storeys"] = json!([{"id": "ground"}, {"id": "attic", "height": 2.2}]);
    let loft = json!({"id": "loft", "storey": "attic", "above": "study", "indoor_temp": 20});
    by_hand["rooms"].as_array_mut().unwrap().push(loft);
    let lines = [
        set(["storeys", "attic", "height"], 2.2),
        set(["rooms", "loft", "id"], "loft"),
        set(["rooms", "loft", "storey"], "attic"),
        set(["rooms", "loft", "above"], "study"),
        set(["rooms", "loft", "indoor_temp"], 20),
    ];
    assert_equals_by_hand(job, &lines, &by_hand);
}

#[test]
fn copies_take_a_change_of_every_room() {
    let mut job = plan();
    job["copies"] = json!([{"storey": "ground", "count": 3}]);
    let mut by_hand = job.clone();
    for room in by_hand["rooms"].as_array_mut().unwrap() {
        room["indoor_temp"] = 18.into();
    }
    assert_equals_by_hand(job, &[set(["rooms", "*", "indoor_temp"], 18)], &by_hand);
}

#[test]
fn the_plan_is_switched_on() {
    let mut by_hand = plan();
    by_hand["rooms"][1]["width"] = 4.into();
    let mut job = by_hand.clone();
    job["project"][0]["surfaces_from"] = "typed".into();
    job["surfaces"] = json!([{"room": "study", "side": "south", "construction": "wall"}, {"room": "den", "side": "south", "construction": "wall"}]);
    by_hand["surfaces"] = job["surfaces"].clone();
    let found = run_with(job, [set(["project", "", "surfaces_from"], "plan")], 0);
    assert_near(figure(&found, 1, "design_load"), load(&by_hand));
    assert!(found["tables"]["plan_results"].is_null());
}

#[test]
fn a_construction_is_priced_by_the_area_that_the_plan_gives_it() {
    // Walls of 2.5 m around 5 + 3 by 4 m, less the window.
    let area = 2.5 * 2.0 * (8.0 + 4.0) - 2.0;
    let mut by_hand = plan();
    by_hand["constructions"][0]["u_value"] = 0.15.into();
    let mut job = plan();
    job["constructions"].as_array_mut().unwrap().push(json!({"id": "warm", "kind": "external_wall", "u_value": 0.15}));
    job["plan_defaults"] = json!([{"construction": "wall"}]);
    for mut change in
        [set(["constructions", "wall", "u_value"], 0.15), set(["plan_defaults", "", "construction"], "warm")]
    {
        change["cost_per_m2"] = 100.into();
        let found = assert_equals_by_hand(job.clone(), &[change], &by_hand);
        assert_near(figure(&found, 1, "cost"), 100.0 * area);
    }
}
