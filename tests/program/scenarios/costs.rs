//! Measures that are priced by the area of their construction.

use serde_json::{Value, json};

use super::{assert_said, figure, layered_room, line, run_with};
use crate::jobs::assert_near;

fn by_area(scenario: &str, cell: [&str; 3], value: impl Into<Value>, price: f64) -> Value {
    let mut line = line(scenario, cell, value, None);
    line["cost_per_m2"] = price.into();
    line
}

/// The wall has 10 m2 on the study, less two windows of 1.5 m2, and 6 m2 on an unheated store. A partition of 5 m2
/// is typed from both sides.
fn two_rooms() -> Value {
    let mut job = layered_room();
    job["windows"] = json!([{"id": "pane", "width": 1.5, "height": 1, "u_value": 2.5}]);
    let more = json!({
        "constructions": [{"id": "partition", "kind": "wall_to_unheated", "u_value": 1.5}],
        "rooms": [{"id": "store", "heated": false, "floor_area": 6, "height": 2.5}],
        "surfaces": [
            {"room": "study", "side": "north", "construction": "pane", "count": 2},
            {"room": "store", "side": "north", "construction": "wall", "area": 6},
            {"room": "study", "side": "east", "construction": "partition", "area": 5, "adjacent": "store"},
            {"room": "store", "side": "west", "construction": "partition", "area": 5, "adjacent": "study"},
        ],
    });
    for (table, rows) in more.as_object().unwrap() {
        job[table].as_array_mut().unwrap().extend(rows.as_array().unwrap().iter().cloned());
    }
    job
}

#[test]
fn a_price_by_area_takes_the_net_area_over_the_job() {
    let lines = [
        by_area("Insulate", ["layers", "wall/2", "thickness"], 100, 1200.0),
        line("Insulate", ["layers", "wall/2", "conductivity"], 0.04, Some(500.0)),
        by_area("Windows", ["windows", "*", "u_value"], 0.8, 9000.0),
        by_area("Partition", ["constructions", "Partition", "u_value"], 0.5, 100.0),
    ];
    let job = run_with(two_rooms(), lines, 0);
    for (row, (area, cost)) in [(13.0, 16_100.0), (3.0, 27_000.0), (5.0, 500.0)].into_iter().enumerate() {
        assert_near(&job["tables"]["scenario_costs"][row]["area"], area);
        assert_near(figure(&job, row + 1, "cost"), cost);
    }
    assert_near(figure(&job, 1, "payback"), 16_100.0 / figure(&job, 1, "saving").as_f64().unwrap());
    assert_said(&job, "warning", &[]);
}

#[test]
fn a_construction_that_is_put_in_is_priced_once_by_the_area_that_it_gains() {
    let mut job = two_rooms();
    job["constructions"].as_array_mut().unwrap().push(json!({"id": "new", "kind": "external_wall", "u_value": 0.2}));
    let lines = [
        by_area("One", ["surfaces", "study/1", "construction"], "new", 100.0),
        by_area("Both", ["surfaces", "study/1", "construction"], "new", 100.0),
        by_area("Both", ["surfaces", "store/1", "construction"], "new", 100.0),
    ];
    let job = run_with(job, lines, 0);
    assert_near(figure(&job, 1, "cost"), 700.0);
    assert_near(figure(&job, 2, "cost"), 1300.0);
}

#[test]
fn a_new_surface_is_priced_on_any_of_its_lines() {
    let lines = [
        by_area("Window", ["surfaces", "study/4", "side"], "north", 1000.0),
        line("Window", ["surfaces", "study/4", "construction"], "pane", None),
    ];
    assert_near(figure(&run_with(two_rooms(), lines, 0), 1, "cost"), 1500.0);
}

#[test]
fn the_price_has_further_headers() {
    for header in ["Price per m2", "Cost/m² [Kč/m²]", "Cena/m2"] {
        let mut priced = line("Window", ["windows", "pane", "u_value"], 0.8, None);
        priced[header] = 1000.into();
        assert_near(figure(&run_with(two_rooms(), [priced], 0), 1, "cost"), 3000.0);
    }
}

#[test]
fn a_wall_between_heated_rooms_is_priced_with_no_warning_though_it_saves_nothing() {
    let mut job = two_rooms();
    job["rooms"][1] = json!({"id": "store", "indoor_temp": 15, "floor_area": 6, "height": 2.5});
    job["constructions"][1]["kind"] = "internal_wall".into();
    let job = run_with(job, [by_area("Partition", ["constructions", "partition", "u_value"], 0.5, 100.0)], 0);
    assert_near(figure(&job, 1, "cost"), 500.0);
    assert_eq!((figure(&job, 1, "saving"), figure(&job, 1, "payback")), (&json!(0), &Value::Null));
    assert_said(&job, "warning", &[]);
}

#[test]
fn a_price_without_an_area_or_typed_twice_is_named() {
    let lines = [
        by_area("a", ["project", "", "n50"], 2, 100.0),
        by_area("b", ["layers", "wall/2", "thickness"], 100, 1200.0),
        by_area("b", ["layers", "wall/2", "conductivity"], 0.04, 1200.0),
    ];
    let job = run_with(layered_room(), lines, 1);
    assert_said(&job, "error", &[("G2", "no area to price")]);
    assert_said(&job, "warning", &[("G4", "both are counted")]);
}
