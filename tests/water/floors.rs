//! What starts the design of heated floors, and where its systems come from.

use serde_json::{Value, json};

use crate::support::{Desk, diagnostics};

/// Two rooms whose emitter is a heated floor.
fn flat() -> Value {
    json!({
        "project": [{"outdoor_temp": -12, "room_height": 2.5, "emitter": "heated_floor"}],
        "constructions": [{"id": "wall", "kind": "external_wall", "u_value": 0.25}],
        "rooms": [{"id": "a", "length": 5, "width": 4}, {"id": "b", "length": 4, "width": 4}],
        "surfaces": [
            {"room": "a", "side": "north", "construction": "wall"},
            {"room": "b", "side": "north", "construction": "wall"},
        ],
    })
}

fn calculate(job: &Value, library: &Value) -> Value {
    let desk = Desk::new();
    desk.workbook("job.xlsx", job);
    desk.workbook("firm.xlsx", library);
    desk.run(["run", "job.xlsx", "--json", "--library", "firm.xlsx"]).expect(0).json()
}

/// Its last two systems are faulty, but no job here uses them.
fn firm() -> Value {
    json!({
        "floor_systems": [
            {"id": "screed", "kind": "screed", "pipe_diameter": 17},
            {"id": "dry", "kind": "table"},
            {"id": "thin", "kind": "screed", "screed_cover": 5, "power_density": 100},
            {"id": "empty", "kind": "table"},
        ],
        "floor_outputs": [{"system": "dry", "spacing": 125, "output": 5, "excess_temp": 1}],
    })
}

#[test]
fn the_emitter_the_other_cells_and_a_library_start_nothing() {
    let mut job = flat();
    job["project"][0]["floor_flow_temp"] = json!(35);
    let results = calculate(&job, &firm());
    assert!(results["tables"]["floor_room_results"].is_null() && !results["tables"]["room_results"].is_null());
}

#[test]
fn a_users_own_sheets_of_those_names_are_left_alone() {
    let mut job = flat();
    for sheet in ["heated_floors", "floor_systems", "floor_outputs"] {
        job[sheet] = json!([{"Remark": "Ask the client", "By": "May"}]);
    }
    let results = calculate(&job, &firm());
    assert!(results["tables"]["floor_room_results"].is_null());
    let notes = diagnostics(&results, "note");
    assert_eq!(notes.iter().filter(|note| note["message"].as_str().unwrap().contains("left alone")).count(), 3);
}

#[test]
fn a_librarys_screed_replaces_the_built_in_one_however_it_is_asked_for() {
    for typed in [json!(null), json!("screed"), json!("mazanina")] {
        let mut job = flat();
        job["project"][0]["heated_floor_system"] = typed;
        job["heated_floors"] = json!([{"room": "b", "system": "dry", "covering_resistance": 0}]);
        let results = calculate(&job, &firm());
        let tables = &results["tables"];
        assert_eq!(tables["floor_system_results"][0]["pipe_diameter"], 17);
        assert_eq!(tables["floor_room_results"][1]["k_h"].as_f64(), Some(5.0));
        let warnings = diagnostics(&results, "warning");
        assert!(warnings.iter().all(|warning| warning["sheet"] == "rooms"), "{warnings:?}");
    }
}

#[test]
fn the_report_lists_only_those_systems_of_a_library_that_are_used() {
    for (system, is_listed) in [("screed", false), ("dry", true)] {
        let mut job = flat();
        job["project"][0]["heated_floor_system"] = json!(system);
        let desk = Desk::new();
        desk.workbook("job.xlsx", &job);
        desk.workbook("firm.xlsx", &firm());
        desk.run(["run", "job.xlsx", "--library", "firm.xlsx"]).expect(0);
        let report = desk.pdf_text("job-report.pdf");
        assert!(report.contains("Floor systems, from the library"));
        assert_eq!(report.contains("Floor outputs"), is_listed);
        assert_eq!(report.contains("by the maker's table"), is_listed);
    }
}

#[test]
fn a_faulty_system_draws_no_false_error_after_it() {
    let mut misspelt = flat();
    misspelt["project"][0]["heated_floor_system"] = json!("scred");
    let mut named_by_project = flat();
    named_by_project["project"][0]["heated_floor_system"] = json!("dry");
    named_by_project["floor_systems"] = json!([{"id": "dry", "kind": "no such kind"}]);
    let mut named_by_row = named_by_project.clone();
    named_by_row["project"] = json!([{"outdoor_temp": -12, "room_height": 2.5}]);
    named_by_row["heated_floors"] = json!([{"room": "a", "system": "dry"}]);
    for job in [misspelt, named_by_project, named_by_row] {
        let desk = Desk::new();
        desk.workbook("job.xlsx", &job);
        let results = desk.run(["run", "job.xlsx", "--json"]).json();
        let errors = diagnostics(&results, "error");
        assert_eq!(errors.len(), 1, "{errors:#?}");
    }
}
