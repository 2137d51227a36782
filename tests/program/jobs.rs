//! Small jobs that the tests share.

use serde_json::{Value, json};

/// A room whose only loss is through 10 m2 of wall at 32 K, so its load is 320 times the U-value.
pub fn room(u_value: f64) -> Value {
    json!({
        "project": [{"outdoor_temp": -12, "thermal_bridge": 0, "n50": 0, "date": "2026-01-15"}],
        "constructions": [{"id": "wall", "kind": "external_wall", "u_value": u_value}],
        "rooms": [{"id": "study", "indoor_temp": 20, "floor_area": 12, "height": 2.5, "air_changes": 0}],
        "surfaces": [{"room": "study", "construction": "wall", "area": 10, "side": "north"}],
    })
}

/// The room with this cell of a table's first row changed.
pub fn room_with(table: &str, column: &str, value: impl Into<Value>) -> Value {
    let mut job = room(0.25);
    job[table][0][column] = value.into();
    job
}

#[track_caller]
pub fn assert_near(got: &Value, expected: f64) {
    assert!(got.as_f64().is_some_and(|got| (got - expected).abs() < 1e-6), "{got} is not {expected}");
}

#[track_caller]
pub fn assert_load(job: &Value, expected: f64) {
    assert_near(&job["tables"]["room_results"][0]["design_load"], expected);
}
