//! A designer's house, and the slips that are likely in typing it: each is told, or changes the plan's outline.

use std::collections::HashMap;

use serde_json::{Value, json};

use crate::support::Desk;

/// On a plinth and a half-buried cellar: an L with a bay, a stairwell, a garage, and an attic with a dormer.
fn house() -> Value {
    json!({
        "project": [{"location": "Jihlava", "room_height": 2.6, "dimensions": "external", "n50": 2,
                     "thermal_bridge": 0.05, "surfaces_from": "plan"}],
        "constructions": [
            {"id": "wall", "kind": "external_wall", "u_value": 0.2},
            {"id": "roof", "kind": "roof", "u_value": 0.16},
            {"id": "ceiling", "kind": "loft_ceiling", "u_value": 0.15},
            {"id": "slab", "kind": "ground_floor", "u_value": 0.28},
            {"id": "buried", "kind": "basement_wall", "u_value": 0.4},
            {"id": "vault", "kind": "floor_to_unheated", "u_value": 0.35},
            {"id": "buffer", "kind": "wall_to_unheated", "u_value": 0.4},
            {"id": "inner", "kind": "internal_wall", "u_value": 1.5},
            {"id": "deck", "kind": "ceiling", "u_value": 0.9},
        ],
        "windows": [
            {"id": "window", "width": 1.5, "height": 1.4, "u_value": 0.9},
            {"id": "small", "width": 0.9, "height": 0.6, "u_value": 0.9},
        ],
        "storeys": [
            {"id": "Cellar", "floor_level": -1.8, "height": 2.1},
            {"id": "Ground", "floor_level": 0.6},
            {"id": "Attic", "height": 2.5, "eaves": "north_south", "roof_pitch": 40, "knee_height": 1},
        ],
        "rooms": [
            {"id": "living", "storey": "Ground", "x": 0, "y": 0, "length": 6, "width": 8},
            {"id": "kitchen", "storey": "Ground", "x": 0, "y": 5, "length": 3, "width": 3},
            {"id": "bay", "south_of": "living", "x": 1.5},
            {"id": "study", "east_of": "living", "length": 3.5, "width": 3.5},
            {"id": "stairs", "north_of": "study", "width": 4.35, "height": 5.4,
             "eaves": "north", "roof_pitch": 40, "knee_height": 3.9},
            {"id": "garage", "heated": false, "east_of": "study", "x": 0.4, "length": 3.5, "width": 6, "floor_level": 0},
            {"id": "cellar", "heated": false, "storey": "Cellar", "below": "living", "width": 4},
            {"id": "bedroom", "use": "bedroom", "storey": "Attic", "above": "living", "width": 4},
            {"id": "dormer", "storey": "Attic", "x": 2, "y": 0, "length": 2, "width": 1.8, "eaves": "none"},
            {"id": "child", "use": "bedroom", "north_of": "bedroom", "width": 3.85},
            {"id": "bath", "use": "bathroom", "storey": "Attic", "above": "study"},
        ],
        "notches": [{"room": "living", "around": "kitchen"}, {"room": "bedroom", "around": "dormer"}],
        "corners": [
            {"room": "bay", "x": 0, "y": 1.2},
            {"room": "bay", "x": 0.8, "y": 0},
            {"room": "bay", "x": 2.2, "y": 0},
            {"room": "bay", "x": 3, "y": 1.2},
        ],
        "surfaces": [
            {"room": "study", "side": "south", "construction": "window"},
            {"room": "living", "side": "west", "construction": "window", "count": 2},
            {"room": "bay", "side": "south", "construction": "small"},
            {"room": "cellar", "side": "west", "construction": "small"},
            {"room": "dormer", "side": "south", "construction": "window"},
        ],
    })
}

fn row<'a>(job: &'a mut Value, table: &str, id: &str) -> &'a mut Value {
    job[table].as_array_mut().unwrap().iter_mut().find(|row| row["id"] == id).unwrap()
}

fn room<'a>(job: &'a mut Value, id: &str) -> &'a mut Value {
    row(job, "rooms", id)
}

fn forget(job: &mut Value, table: &str, id: &str) {
    job[table].as_array_mut().unwrap().retain(|row| row["id"] != id);
}

fn add(job: &mut Value, table: &str, row: Value) {
    job[table].as_array_mut().unwrap().push(row);
}

/// The kitchen's wall, typed though the plan would find it.
fn add_wall(job: &mut Value, side: &str, area: Option<f64>) {
    add(job, "surfaces", json!({"room": "kitchen", "side": side, "construction": "wall", "area": area}));
}

type Change = fn(&mut Value);

/// The results of the house with each change, from one run.
fn calculate(changes: &[Change]) -> Vec<Value> {
    let desk = Desk::new();
    for (index, change) in changes.iter().enumerate() {
        let mut job = house();
        change(&mut job);
        desk.workbook(&format!("jobs/{index}.xlsx"), &job);
    }
    let run = desk.run(["run", "jobs", "--json", "--no-maps", "--method", "heat-loss"]);
    let jobs = run.stdout.lines().map(|line| serde_json::from_str::<Value>(line).unwrap());
    let mut by_name: HashMap<_, _> = jobs.map(|job| (job["workbook"].as_str().unwrap().to_owned(), job)).collect();
    (0..changes.len()).map(|index| by_name.remove(&format!("{index}.xlsx")).unwrap()).collect()
}

fn figure(results: &Value, table: &str, room: &str, column: &str) -> f64 {
    let rows = results["tables"][table].as_array().unwrap();
    rows.iter().find(|row| row["id"] == room).unwrap()[column].as_f64().unwrap()
}

#[test]
fn each_slip_is_told_in_a_message() {
    let slips: &[(Change, &str, &str)] = &[
        (|job| job["project"][0]["outdoor_temp"] = json!(12), "warning", "too warm"),
        (|job| job["project"][0]["surfaces_from"] = Value::Null, "note", "surfaces_from"),
        (|job| row(job, "windows", "window")["u_value"] = json!(0.13), "warning", "0.13"),
        (|job| add_wall(job, "east", None), "error", "living"),
        (|job| add_wall(job, "west", Some(78.0)), "warning", "78.00"),
        (|job| job["surfaces"][0]["side"] = json!("north"), "error", "stairs"),
        (|job| job["notches"] = json!([]), "error", "overlaps"),
        (|job| job["corners"].as_array_mut().unwrap().swap(1, 2), "error", "cross"),
        (|job| room(job, "bath")["above"] = json!("living"), "error", "overlaps"),
        (|job| room(job, "child")["length"] = json!(30), "error", "overlaps"),
        (|job| room(job, "study")["length"] = json!(35), "warning", "35"),
        (|job| room(job, "garage")["length"] = json!(350), "warning", "350"),
        (|job| room(job, "bath")["storey"] = json!("Atic"), "warning", "Atic"),
        (|job| room(job, "bath")["storey"] = Value::Null, "warning", "not on it"),
        (|job| row(job, "storeys", "Attic")["floor_level"] = json!(29), "warning", "29.00"),
        (|job| row(job, "storeys", "Cellar")["floor_level"] = json!(1.8), "error", "overlaps"),
        (|job| forget(job, "constructions", "slab"), "error", "floors on the ground"),
        (|job| forget(job, "constructions", "inner"), "warning", "walls between rooms"),
        (|job| forget(job, "constructions", "buffer"), "note", "where the heated space ends"),
        (|job| add(job, "rooms", json!({"id": "loft", "heated": false, "above": "child"})), "note", "too warm"),
        (|job| *room(job, "bath") = json!({"id": "bath", "length": 3.5, "width": 3.5}), "note", "no position"),
    ];
    let changes: Vec<Change> = slips.iter().map(|slip| slip.0).collect();
    for (results, (_, severity, words)) in calculate(&changes).iter().zip(slips) {
        let found = results["diagnostics"].as_array().unwrap();
        let tells = |one: &Value| one["severity"] == *severity && one["message"].as_str().unwrap().contains(words);
        assert!(found.iter().any(tells), "no {severity} with “{words}” in {}: {found:#?}", results["workbook"]);
    }
}

#[test]
fn the_sound_house_draws_no_message_and_a_wall_typed_too_small_changes_nothing() {
    let results = calculate(&[|_| {}, |job| add_wall(job, "west", Some(1.04))]);
    assert_eq!(results[0]["diagnostics"], json!([]));
    let load = |results: &Value| figure(results, "room_results", "kitchen", "design_load");
    assert!((load(&results[0]) - load(&results[1])).abs() < 1e-6);
    // Round the outside of 6 m by 4 m, from 1.8 m below the ground; and its floor.
    let buried = 2.0 * (6.8 + 4.8) * 1.8 + 6.8 * 4.8;
    assert!((figure(&results[0], "plan_room_results", "cellar", "area_to_ground") - buried).abs() < 0.01);
}

#[test]
fn a_forgotten_or_stray_room_leaves_an_outer_wall_to_be_seen() {
    let results = calculate(&[|_| {}, |job| forget(job, "rooms", "stairs"), |job| room(job, "garage")["x"] = json!(4)]);
    let outer_walls = |results: &Value| figure(results, "plan_room_results", "study", "area_to_outside");
    for slip in &results[1..] {
        assert!(outer_walls(slip) > outer_walls(&results[0]) + 5.0, "{}", slip["workbook"]);
    }
}
