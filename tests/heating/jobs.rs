//! Small jobs whose loads are round numbers, and ways to look at their results.

use std::env::consts::DLL_SUFFIX;
use std::sync::LazyLock;

use serde_json::{Value, json};

use crate::support::{Desk, diagnostics, root};
use crate::toolchain::{built_library, cargo};

/// The design load of a room that types no volume of its own, W.
pub const LOAD: f64 = 640.0;

pub const FLOORS: &str = "floor_room_results";

static FAN_COILS: LazyLock<Vec<u8>> = LazyLock::new(|| {
    cargo(&root(), &["build", "--package", "fan-coils"]).expect(0);
    std::fs::read(built_library("fan_coils")).unwrap()
});

/// Boxes of 5 by 4 m, each of which loses [`LOAD`] through its floor and ceiling, with these further tables.
pub fn job(mut rooms: Value, more: Value) -> Value {
    let mut surfaces = Vec::new();
    for room in rooms.as_array_mut().unwrap() {
        lay_under(room, json!({"length": 5, "width": 4, "air_changes": 0}));
        for (side, construction) in [("floor", "floor"), ("ceiling", "roof")] {
            surfaces
                .push(json!({"room": room["id"], "side": side, "construction": construction, "adjacent": "outside"}));
        }
    }
    let mut job = more;
    lay_under(&mut job, json!({"project": [{}], "rooms": rooms, "surfaces": surfaces}));
    let project =
        json!({"outdoor_temp": -12, "room_height": 2.6, "thermal_bridge": 0, "n50": 0, "dimensions": "internal"});
    lay_under(&mut job["project"][0], project);
    job["constructions"] = json!([{"id": "floor", "kind": "exposed_floor", "u_value": 0.5}, {"id": "roof", "kind": "roof", "u_value": 0.5}]);
    job
}

fn lay_under(object: &mut Value, defaults: Value) {
    for (key, value) in defaults.as_object().unwrap() {
        object.as_object_mut().unwrap().entry(key).or_insert_with(|| value.clone());
    }
}

pub fn heaters() -> Value {
    json!([{"id": "p300", "power": 300, "length": 0.6, "width": 0.6}])
}

/// With the job in `job.xlsx`, and a folder `plugins`.
pub fn desk_with(job: &Value) -> Desk {
    let desk = Desk::new();
    desk.workbook("job.xlsx", job);
    std::fs::create_dir(desk.path("plugins")).unwrap();
    desk
}

/// With the example of a firm's own heater installed too.
pub fn desk_with_fan_coils(job: &Value) -> Desk {
    let desk = desk_with(job);
    desk.write(&format!("plugins/fan_coils{DLL_SUFFIX}"), &*FAN_COILS);
    desk
}

/// The results of these methods, or of all that the job starts.
#[track_caller]
pub fn calculate(desk: &Desk, methods: &[&str]) -> Value {
    let mut arguments = vec!["run", "job.xlsx", "--json", "--plugin-dir", "plugins"];
    arguments.extend(methods.iter().flat_map(|method| ["--method", method]));
    desk.run(arguments).expect(0).json()
}

/// A room's rows in a result table.
pub fn rows<'a>(results: &'a Value, table: &str, room: &'a str) -> impl Iterator<Item = &'a Value> + use<'a> {
    let all = results["tables"][table].as_array().into_iter().flatten();
    all.filter(move |row| row["id"] == room || row["room"] == room)
}

/// Null if the room has no row.
pub fn cell<'a>(results: &'a Value, table: &str, room: &'a str, column: &str) -> &'a Value {
    rows(results, table, room).next().map_or(&Value::Null, |row| &row[column])
}

/// Over a room's rows; a blank is 0.
pub fn sum(results: &Value, table: &str, room: &str, column: &str) -> f64 {
    rows(results, table, room).filter_map(|row| row[column].as_f64()).sum()
}

#[track_caller]
pub fn assert_watts(results: &Value, table: &str, room: &str, column: &str, expected: f64) {
    let found = cell(results, table, room, column);
    assert!(found.as_f64().is_some_and(|watts| (watts - expected).abs() < 1e-6), "{room}: {found} is not {expected}");
}

/// The warnings that have these words.
pub fn warnings<'a>(results: &'a Value, words: &str) -> Vec<&'a Value> {
    let mut found = diagnostics(results, "warning");
    found.retain(|warning| warning["message"].as_str().unwrap().contains(words));
    found
}
