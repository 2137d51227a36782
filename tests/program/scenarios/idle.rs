//! Lines that have no effect, and warnings that only a scenario draws.

use serde_json::{Value, json};

use super::{assert_said, figure, layered_room, line, priced_room, run_with};
use crate::jobs::assert_near;
use crate::support::diagnostics;

fn with_window(mut job: Value, cells: Value) -> Value {
    job["windows"] = json!([cells]);
    job["surfaces"].as_array_mut().unwrap().push(json!({"room": "study", "construction": "pane", "side": "north"}));
    job
}

#[test]
fn a_line_beside_a_typed_cell_that_wins_names_that_cell() {
    let mut job = with_window(layered_room(), json!({"id": "pane", "width": 1, "height": 1, "u_value": 1.2}));
    job["layers"].as_array_mut().unwrap().push(json!({"construction": "wall", "thickness": 50, "resistance": 1}));
    let lines = [
        line("a", ["windows", "pane", "glazing_u"], 0.5, None),
        line("b", ["layers", "wall/1", "material"], "asphalt", None),
        line("c", ["layers", "wall/2", "thickness"], 200, None),
        line("d", ["project", "", "location"], "Praha", None),
    ];
    let expected = [("E2", "windows!D2"), ("E3", "layers!C2"), ("E4", "layers!D3"), ("E5", "project!A2")];
    assert_said(&run_with(job, lines, 0), "warning", &expected);
}

#[test]
fn a_material_or_a_type_whose_every_user_types_the_value_names_those_cells() {
    let mut job = layered_room();
    job["materials"] = json!([{"id": "block", "conductivity": 0.6}]);
    job["layers"][0]["material"] = "block".into();
    job["radiator_types"] = json!([{"id": "K22", "rated_output": 1000}]);
    job["radiators"] = json!([{"room": "study", "type": "K22", "rated_output": 900}]);
    let lines = [
        line("a", ["rooms", "study", "indoor_temp"], 18, None),
        line("a", ["materials", "block", "conductivity"], 0.2, None),
        line("a", ["radiator_types", "K22", "rated_output"], 2000, None),
        line("b", ["materials", "block", "conductivity"], 0.2, None),
        line("b", ["layers", "wall/1", "conductivity"], Value::Null, None),
    ];
    assert_said(&run_with(job, lines, 0), "warning", &[("E3", "layers!C2"), ("E4", "radiators!C2")]);
}

#[test]
fn a_layer_added_under_a_typed_u_value_names_that_cell_once() {
    let lines = [
        line("a", ["layers", "wall/1", "thickness"], 100, None),
        line("a", ["layers", "wall/1", "conductivity"], 0.04, None),
    ];
    let job = run_with(priced_room(1.0), lines, 0);
    assert_said(&job, "warning", &[("E2", "constructions!C2")]);
}

#[test]
fn a_scenario_may_type_the_cell_that_wins_or_clear_it() {
    let pane = json!({"id": "pane", "width": 1, "height": 1, "glazing_u": 1.1, "frame_u": 1.4});
    let lines = [
        line("a", ["windows", "pane", "u_value"], 0.8, None),
        line("c", ["project", "", "location"], "Praha", None),
        line("c", ["project", "", "outdoor_temp"], Value::Null, None),
    ];
    let job = run_with(with_window(layered_room(), pane), lines, 0);
    let mut warnings = diagnostics(&job, "warning");
    warnings.retain(|warning| warning["sheet"] == "scenarios" || warning["message"].to_string().contains("scenario"));
    assert!(warnings.is_empty(), "{warnings:#?}");
}

#[test]
fn no_saving_of_zero_stands_without_a_word() {
    let mut job = priced_room(1.0);
    job["constructions"].as_array_mut().unwrap().push(json!({"id": "spare", "kind": "roof", "u_value": 0.1}));
    let lines = [
        line("Same", ["constructions", "wall", "u_value"], 1, Some(100.0)),
        line("Unused", ["constructions", "spare", "u_value"], 0.11, Some(100.0)),
        line("Unread", ["project", "", "flow_temp"], 45, Some(100.0)),
    ];
    let job = run_with(job, lines, 0);
    assert_eq!(figure(&job, 1, "saving"), 0);
    assert_said(&job, "warning", &[("A2", "none of the figures"), ("C3", "uses “spare”"), ("D4", "No method")]);
}

#[test]
fn a_line_whose_cell_a_later_line_sets_again_is_named() {
    let lines = [
        line("a", ["constructions", "wall", "u_value"], 0.5, None),
        line("a", ["constructions", "*", "u_value"], 0.2, None),
    ];
    assert_said(&run_with(priced_room(1.0), lines, 0), "warning", &[("E2", "scenarios!E3")]);
}

#[test]
fn a_u_value_over_the_job_s_layers_is_meant_but_not_over_the_scenario_s_own_lines() {
    let lines = [
        line("Meant", ["constructions", "wall", "u_value"], 0.2, None),
        line("Correction", ["constructions", "wall", "u_value"], 0.25, None),
        line("Correction", ["constructions", "wall", "delta_u"], 0.02, None),
        line("Layer", ["constructions", "wall", "u_value"], 0.3, None),
        line("Layer", ["layers", "wall/1", "thickness"], 400, None),
        line("Slip", ["constructions", "wall", "u_value"], 9, None),
    ];
    let job = run_with(layered_room(), lines, 0);
    assert_near(figure(&job, 1, "design_load"), 64.0);
    assert_said(&job, "warning", &[("E3", "further correction"), ("E6", "scenarios!E5"), ("E7", "“Slip”")]);
}

#[test]
fn a_warning_that_the_job_has_too_is_given_again_for_the_scenario_s_own_value() {
    let job = run_with(priced_room(8.0), [line("Worse", ["constructions", "wall", "u_value"], 9, None)], 0);
    let warnings = diagnostics(&job, "warning");
    assert!(warnings.iter().any(|warning| warning["sheet"] == "constructions" && warning["cell"] == "C2"));
    assert_said(&job, "warning", &[("E2", "In the scenario “Worse”")]);
}
