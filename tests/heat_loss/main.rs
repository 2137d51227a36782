//! The heat loss through the real program: mistakes that other tools make, and the examples.

mod gates;
#[path = "../support/mod.rs"]
mod support;

use serde_json::{Value, json};
use support::{Desk, Run, diagnostics};

/// Runs rooms and surfaces at -12 degC, with no supplement for junctions and no leaks.
fn run(rooms: Value, surfaces: Value) -> Run {
    let desk = Desk::new();
    let tables = json!({
        "project": [{"outdoor_temp": -12, "thermal_bridge": 0, "n50": 0, "room_height": 2.5}],
        "constructions": [
            {"id": "wall", "kind": "external_wall", "u_value": 0.3},
            {"id": "partition", "kind": "internal_wall", "u_value": 1.5},
        ],
        "windows": [{"id": "window", "u_value": 1.2}],
        "rooms": rooms,
        "surfaces": surfaces,
    });
    desk.workbook("job.xlsx", &tables);
    desk.run(["run", "job.xlsx", "--json", "--method", "heat-loss"])
}

/// A room of 50 m3 whose 10 m2 wall holds a window.
fn room_with_window(air_changes: Value, window_area: f64) -> Run {
    run(
        json!([{"id": "room", "floor_area": 20, "indoor_temp": 20, "air_changes": air_changes}]),
        json!([
            {"room": "room", "side": "south", "construction": "wall", "area": 10},
            {"room": "room", "side": "south", "construction": "window", "area": window_area},
        ]),
    )
}

#[track_caller]
fn assert_watts(cell: &Value, expected: f64) {
    assert!((cell.as_f64().unwrap() - expected).abs() < 1e-6, "{cell} is not {expected}");
}

#[test]
fn a_window_is_deducted_from_its_wall() {
    let job = room_with_window(json!(0), 2.0).expect(0).json();
    assert_watts(&job["tables"]["room_results"][0]["design_load"], 153.6);
}

#[test]
fn windows_larger_than_their_wall_are_an_error_that_names_both() {
    let job = room_with_window(json!(0), 11.0).expect(1).json();
    let [error] = diagnostics(&job, "error")[..] else { panic!("{job}") };
    let message = error["message"].as_str().unwrap();
    assert!(message.contains("“wall”") && message.contains("window in surfaces!"), "{message}");
    assert!(error["sheet"] == "surfaces" && error["cell"].as_str().unwrap().ends_with('2'), "{error}");
}

#[test]
fn a_shared_wall_counts_once_whether_it_is_typed_from_one_side_or_both() {
    let wall =
        |room, side, far| json!({"room": room, "side": side, "construction": "partition", "adjacent": far, "area": 8});
    let (from_bathroom, from_bedroom) = (wall("bathroom", "east", "bedroom"), wall("bedroom", "west", "bathroom"));
    for surfaces in [json!([from_bathroom]), json!([from_bedroom]), json!([from_bathroom, from_bedroom])] {
        let rooms = json!([
            {"id": "bathroom", "floor_area": 6, "indoor_temp": 24},
            {"id": "bedroom", "floor_area": 12, "indoor_temp": 20},
        ]);
        let job = run(rooms, surfaces).expect(0).json();
        assert_watts(&job["tables"]["room_results"][0]["transmission_loss"], 48.0);
        assert_watts(&job["tables"]["room_results"][1]["transmission_loss"], -48.0);
        assert_watts(&job["tables"]["building_results"][0]["transmission_loss"], 0.0);
    }
}

#[test]
fn air_changes_of_zero_blank_and_text_give_no_loss_the_default_and_an_error() {
    let ventilation = |air_changes| {
        room_with_window(air_changes, 2.0).expect(0).json()["tables"]["room_results"][0]["ventilation_loss"].clone()
    };
    assert_watts(&ventilation(json!(0)), 0.0);
    assert_watts(&ventilation(Value::Null), 0.34 * 0.5 * 50.0 * 32.0);
    let job = room_with_window(json!("n/a"), 2.0).expect(1).json();
    let [error] = diagnostics(&job, "error")[..] else { panic!("{job}") };
    assert!(error["sheet"] == "rooms" && error["message"].as_str().unwrap().contains("n/a"), "{error}");
}

#[test]
fn the_report_states_the_default_air_change_and_traces_the_rooms_load() {
    let desk = Desk::new();
    desk.run(["run", &desk.example("room")]).expect(0);
    let report = desk.pdf_text("room-report.pdf");
    for words in ["Air changes 0.5/h By use", "13.00 2.10 10.90", "hygienic minimum governs", "No heat flow", "848"] {
        assert!(report.contains(words), "no “{words}” in {report}");
    }
}

#[test]
fn the_house_runs_with_no_warning_and_no_failed_check() {
    let desk = Desk::new();
    let job = desk.run(["run", &desk.example("house"), "--json", "--strict"]).expect(0).json();
    let temps: Vec<_> =
        job["tables"]["unheated_results"].as_array().unwrap().iter().map(|room| &room["indoor_temp"]).collect();
    assert!(temps.len() == 2 && temps.iter().all(|temp| (-12.0..15.0).contains(&temp.as_f64().unwrap())), "{temps:?}");
}

#[test]
fn a_long_row_of_rooms_over_linked_cellars_is_alike_away_from_its_ends() {
    const PAIRS: usize = 500;
    let (mut rooms, mut surfaces) = (Vec::new(), Vec::new());
    for number in 0..PAIRS {
        let (room, cellar) = (format!("r{number}"), format!("c{number}"));
        rooms.push(json!({"id": room, "length": 4, "width": 4, "zone": room}));
        rooms.push(json!({"id": cellar, "length": 4, "width": 4, "heated": "no"}));
        surfaces.push(json!({"room": room, "side": "floor", "construction": "partition", "adjacent": cellar}));
        let next = if number + 1 < PAIRS { format!("c{}", number + 1) } else { "outside".to_owned() };
        surfaces.push(json!({"room": cellar, "side": "east", "construction": "partition", "adjacent": next}));
    }
    let job = run(rooms.into(), surfaces.into()).expect(0).json();
    // The floor and the cellar's air change in series.
    let expected = 32.0 / (1.0 / (16.0 * 1.5) + 1.0 / (0.34 * 0.5 * 40.0));
    assert_watts(&job["tables"]["room_results"][PAIRS / 2]["loss_to_unheated"], expected);
}

#[test]
fn a_jobs_own_radiator_types_have_radiators_suggested() {
    let desk = Desk::new();
    let tables = json!({
        "project": [{"outdoor_temp": -12, "room_height": 2.5}],
        "rooms": [{"id": "room", "floor_area": 20}],
        "radiator_types": [{"id": "panel", "rated_output": 2000}],
    });
    desk.workbook("job.xlsx", &tables);
    let job = desk.run(["run", "job.xlsx", "--json"]).expect(0).json();
    assert_eq!(job["tables"]["radiator_room_results"][0]["suggested_type"], "panel");
}

#[test]
fn a_wall_to_the_wrong_neighbour_is_an_error_at_the_mistyped_cell_that_names_the_other_row() {
    let job = run(
        json!([{"id": "a", "length": 4, "width": 3}, {"id": "b", "length": 4, "width": 3}]),
        json!([
            {"room": "a", "side": "north", "construction": "wall"},
            {"room": "b", "side": "south", "construction": "partition", "adjacent": "a"},
        ]),
    );
    let job = job.expect(1).json();
    let [error] = diagnostics(&job, "error")[..] else { panic!("{job}") };
    assert!(error["sheet"] == "surfaces" && error["cell"].as_str().unwrap().ends_with('3'), "{error}");
    assert!(error["message"].as_str().unwrap().contains("“wall” (to outside, in surfaces!"), "{error}");
}

#[test]
fn the_report_shows_what_was_typed_in_place_of_the_methods_values_and_why_the_totals_differ() {
    let desk = Desk::new();
    let tables = json!({
        "project": [{"location": "Praha", "n50": 1, "volume_flow_factor": 0.06}],
        "constructions": [
            {"id": "wall", "kind": "external_wall", "u_value": 0.3},
            {"id": "slab", "kind": "ground_floor", "u_value": 0.3},
        ],
        "rooms": [
            {"id": "hall", "length": 30, "width": 20, "height": 6, "opening_air": 400},
            {"id": "office", "length": 4, "width": 5, "height": 3},
            {"id": "shed", "length": 4, "width": 5, "height": 3, "heated": "no", "indoor_temp": 5},
        ],
        "surfaces": [
            {"room": "hall", "side": "north", "construction": "wall", "thermal_bridge": 0.05},
            {"room": "hall", "side": "floor", "construction": "slab", "temp_factor": 1},
            {"room": "office", "side": "floor", "construction": "slab", "equivalent_u": 0.2},
        ],
    });
    desk.workbook("job.xlsx", &tables);
    desk.run(["run", "job.xlsx", "--method", "heat-loss"]).expect(0);
    let report = desk.pdf_text("job-report.pdf");
    for words in [
        "Volume flow factor 0.06 Given by the designer",
        "temperature factor 1.00",
        "thermal bridge supplement 0.05",
        "equivalent U-value 0.200",
        "air through open doors 400",
        "shed (given by the designer)",
        "Sum of the rooms' loads, for the emitters",
        "Where the hygienic minimum governs",
    ] {
        assert!(report.contains(words), "no “{words}” in {report}");
    }
    assert!(!report.contains("Wind enters"), "{report}");
}
