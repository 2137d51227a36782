//! What the program does for a job with a floor plan.

use serde_json::{Value, json};

use crate::support::{Desk, diagnostics};

/// A placed room of 5 by 4 by 2.5 m with a window of 2 m2, and one of 3 by 4 m east of it. Both are at 20 °C.
pub fn plan() -> Value {
    json!({
        "project": [{
            "location": "Brno", "thermal_bridge": 0, "n50": 0, "room_height": 2.5, "dimensions": "internal",
            "surfaces_from": "plan", "date": "2026-01-15",
        }],
        "constructions": [
            {"id": "wall", "kind": "external_wall", "u_value": 0.25},
            {"id": "slab", "kind": "ground_floor", "u_value": 0.3},
            {"id": "roof", "kind": "roof", "u_value": 0.25},
            {"id": "inner", "kind": "internal_wall", "u_value": 1.5},
            {"id": "deck", "kind": "floor", "u_value": 0.8},
        ],
        "windows": [{"id": "pane", "width": 2, "height": 1, "u_value": 1}],
        "rooms": [
            {"id": "study", "storey": "ground", "indoor_temp": 20, "length": 5, "width": 4, "x": 0, "y": 0},
            {"id": "den", "indoor_temp": 20, "length": 3, "east_of": "study"},
        ],
        "surfaces": [{"room": "study", "side": "south", "construction": "pane"}],
    })
}

/// Each message of one severity, as `sheet!C7: text`.
fn said(job: &Value, severity: &str) -> Vec<String> {
    let text = |value: &Value| value.as_str().unwrap_or_default().to_owned();
    let line =
        |found: &Value| format!("{}!{}: {}", text(&found["sheet"]), text(&found["cell"]), text(&found["message"]));
    diagnostics(job, severity).into_iter().map(line).collect()
}

fn desk_with(job: &Value) -> Desk {
    let desk = Desk::new();
    desk.workbook("job.xlsx", job);
    desk
}

#[test]
fn a_check_draws_the_rooms_that_are_sound_beside_the_errors() {
    let mut job = plan();
    job["rooms"][1]["length"] = "3..5".into();
    job["rooms"][0]["indoor_temp"] = "warm".into();
    let desk = desk_with(&job);
    desk.run(["run", "job.xlsx"]).expect(1).says("heatsheet check \"job.xlsx\" --out .");
    assert_eq!(desk.files("."), ["job.xlsx"]);

    desk.write("firm.toml", "name = 'Warm and Sons'");
    desk.run(["check", "job.xlsx", "--out", ".", "--config", "firm.toml"]).expect(1);
    assert_eq!(desk.files("."), ["firm.toml", "job-checked.xlsx", "job-plans.pdf", "job.xlsx"]);
    let text = desk.pdf_text("job-plans.pdf");
    assert!(text.starts_with("Warm and Sons"), "{text}");
    let (drawn, listed) = text.split_once("Kind Where Message").unwrap_or_else(|| panic!("{text}"));
    assert!(drawn.contains("study") && !drawn.contains(" den "), "{text}");
    assert!(listed.contains("rooms!D3") && listed.contains("rooms!C2"), "{text}");
    assert_eq!(desk.run(["check", ".", "--json"]).expect(1).stdout.lines().count(), 1, "an output is taken for a job");
}

#[test]
fn the_results_workbook_runs_again_to_the_same_results() {
    let mut job = plan();
    job["copies"] = json!([{"storey": "ground", "count": 3}]);
    job["notches"] = json!([{"room": "study", "at": "northwest", "length": 1, "width": 1}]);
    job["scenarios"] = json!([{"scenario": "lower", "table": "copies", "column": "count", "value": 2}]);
    let desk = desk_with(&job);
    let first = desk.run(["run", "job.xlsx", "--json", "--out", "."]).expect(0).json();
    assert_eq!(first["tables"]["plan_results"][0]["rooms"], 6);
    let again = desk.calculate("job-results.xlsx");
    assert_eq!(again["tables"], first["tables"]);
    assert_eq!([said(&first, "warning"), said(&again, "warning")], [[""; 0]; 2]);
}

#[test]
fn a_message_on_a_row_and_its_copies_stands_once_at_the_typed_cell() {
    let mut job = plan();
    job["rooms"].as_array_mut().unwrap().pop();
    job["copies"] = json!([{"room": "study", "count": 200, "towards": "east"}]);
    job["surfaces"][0]["count"] = 7.into();
    let desk = desk_with(&job);
    let errors = said(&desk.run(["run", "job.xlsx", "--json"]).expect(1).json(), "error");
    assert!(
        errors.len() == 1 && errors[0].contains("in surfaces!C2") && errors[0].contains("The same holds for study/e2"),
        "{errors:#?}"
    );
    assert!(!errors[0].contains("floor-plan"), "a message that names its room needs no word on the method");
}

#[test]
fn the_cells_that_the_plan_fills_are_one_assumption_a_column() {
    let mut job = plan();
    let hall = json!({"id": "hall", "indoor_temp": 20, "length": 2, "east_of": "den"});
    job["rooms"].as_array_mut().unwrap().push(hall);
    let found = desk_with(&job).calculate("job.xlsx");
    let assumptions = found["assumptions"].as_array().unwrap();
    let areas: Vec<&Value> = assumptions.iter().filter(|assumed| assumed["column"] == "floor_area").collect();
    assert_eq!(areas.len(), 1, "{areas:#?}");
    assert_eq!(areas[0]["rows"], json!(["study", "den", "hall"]));
    assert_eq!(areas[0]["shown"].as_str().unwrap().replace('\u{a0}', " "), "8 to 20 m²");
}

#[test]
fn a_library_gives_the_constructions_that_the_defaults_name() {
    let mut job = plan();
    let expected = desk_with(&job).calculate("job.xlsx")["tables"]["room_results"].take();
    let wall = job["constructions"].as_array_mut().unwrap().remove(0);
    job["plan_defaults"] = json!([{"construction": "wall"}]);
    let desk = desk_with(&job);
    desk.workbook("firm.xlsx", &json!({"constructions": [{"id": "hut", "kind": "external_wall", "u_value": 2}, wall]}));
    let found = desk.run(["run", "job.xlsx", "--json", "--library", "firm.xlsx"]).expect(0).json();
    assert_eq!(found["tables"]["room_results"], expected);
    assert_eq!(said(&found, "warning"), [""; 0]);
}

#[test]
fn a_row_that_cannot_be_read_draws_no_error_on_its_neighbours_but_hides_no_other() {
    let mut job = plan();
    let closet = json!({"id": "closet", "indoor_temp": 20, "length": 1, "width": 1, "x": 0, "y": 0});
    job["rooms"].as_array_mut().unwrap().push(closet);
    job["notches"] = json!([{"room": "study", "around": "clsoet"}]);
    let errors = said(&desk_with(&job).run(["run", "job.xlsx", "--json"]).expect(1).json(), "error");
    assert!(errors.len() == 1 && errors[0].starts_with("notches!B2"), "{errors:#?}");

    job["notches"] = json!([]);
    job["surfaces"][0]["construction"] = "pnae".into();
    job["rooms"]
        .as_array_mut()
        .unwrap()
        .push(json!({"id": "bay", "indoor_temp": 20, "length": 1, "width": 1, "x": 6, "y": 0}));
    let errors = said(&desk_with(&job).run(["run", "job.xlsx", "--json"]).expect(1).json(), "error");
    assert!(["pnae", "bay"].iter().all(|word| errors.iter().any(|error| error.contains(word))), "{errors:#?}");
}

#[test]
fn a_slip_in_the_switch_is_an_error() {
    for slip in ["plna", "floor plan", "#REF!"] {
        let mut job = plan();
        job["project"][0]["surfaces_from"] = slip.into();
        let found = desk_with(&job).run(["run", "job.xlsx", "--json"]).expect(1).json();
        let errors = said(&found, "error");
        assert!(errors.len() == 1 && errors[0].starts_with("project!F2") && errors[0].contains(slip), "{errors:#?}");
        assert!(said(&found, "note").iter().all(|note| !note.contains("not read")), "{found}");
    }
}

#[test]
fn a_cell_that_cannot_name_a_copy_is_told_its_original() {
    let mut job = plan();
    job["copies"] = json!([{"storey": "ground", "count": 2}]);
    job["plan_defaults"] = json!([{"room": "den/u2", "construction": "roof"}]);
    job["notches"] = json!([{"room": "den/e2/u2", "at": "north", "length": 1, "width": 1}]);
    job["rooms"].as_array_mut().unwrap().push(json!({"id": "loft", "above": "Den/u2"}));
    let found = desk_with(&job).run(["run", "job.xlsx", "--json"]).expect(1).json();
    let hints: Vec<&str> = diagnostics(&found, "error").iter().filter_map(|error| error["hint"].as_str()).collect();
    assert!(hints.len() == 3 && hints.iter().all(|hint| hint.contains("its original, “den”")), "{hints:#?}");
}
