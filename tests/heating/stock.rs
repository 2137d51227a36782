//! Panels and radiators in one job.

use serde_json::json;

use crate::jobs::{LOAD, assert_watts, calculate, cell, desk_with, heaters, job, sum, warnings};

#[test]
fn chosen_panels_get_what_the_radiators_leave_and_a_warning_if_those_are_left_out() {
    let more = json!({"heaters": heaters(), "radiators": [{"room": "a", "rated_output": 800}]});
    let desk = desk_with(&job(json!([{"id": "a", "heater": "p300"}]), more));
    let both = calculate(&desk, &["heating-cover"]);
    assert_watts(&both, "panel_results", "a", "load", LOAD - sum(&both, "radiator_room_results", "a", "output"));
    assert_eq!(cell(&both, "cover_results", "a", "heating"), "panels_and_radiators");
    assert!(warnings(&both, "counted as 0").is_empty());

    let alone = calculate(&desk, &["panel-sizing"]);
    assert_watts(&alone, "panel_results", "a", "load", LOAD);
    assert_eq!(warnings(&alone, "counted as 0").len(), 1);
    assert!(alone["tables"]["emitter_outputs"].is_null());
}

#[test]
fn a_load_that_cannot_be_passed_on_is_a_warning_with_panels_and_an_error_with_radiators() {
    let rooms = json!([
        {"id": "a"},
        {"id": "b", "heated_from": "a"},
        {"id": "c", "heated_from": "b"},
        {"id": "d", "heated_from": "a", "heater": "p300"},
    ]);
    let mut tables = job(rooms, json!({"heaters": heaters()}));
    let results = calculate(&desk_with(&tables), &["heating-cover"]);
    assert_watts(&results, "panel_results", "a", "load", 2.0 * LOAD);
    assert_watts(&results, "panel_results", "d", "load", LOAD);
    assert_watts(&results, "cover_results", "c", "shortfall", LOAD);
    for (words, row) in [("no room takes on", '4'), ("has no effect", '5')] {
        let [warning] = warnings(&results, words)[..] else { panic!("{}", results["diagnostics"]) };
        assert!(warning["cell"].as_str().unwrap().ends_with(row));
    }

    tables["radiators"] = json!([{"room": "a", "rated_output": 800}]);
    let refused = desk_with(&tables).run(["run", "job.xlsx", "--json"]).expect(1).says("no room takes on").json();
    assert!(warnings(&refused, "no room takes on").is_empty());
}

#[test]
fn the_emitter_none_alone_starts_the_cover() {
    let results = calculate(&desk_with(&job(json!([{"id": "store", "emitter": "none"}]), json!({}))), &[]);
    assert_watts(&results, "cover_results", "store", "shortfall", LOAD);
}

#[test]
fn a_cold_room_stands_once_with_its_figures_and_an_undesigned_one_is_named() {
    let rooms = json!([
        {"id": "lounge", "emitter": "radiator"},
        {"id": "study"},
        {"id": "hall", "name": "Great hall", "emitter": "warm_air"},
    ]);
    let more = json!({
        "heaters": heaters(),
        "placements": [{"room": "study", "heater": "p300", "x": 2, "y": 2}],
        "radiators": [{"room": "lounge", "rated_output": 1000}],
    });
    let said = desk_with(&job(rooms, more)).run(["check", "job.xlsx"]).expect(0);
    let said = format!("{} {}", said.stdout, said.stderr).split_whitespace().collect::<Vec<_>>().join(" ");
    for line in ["study is left cold: 300 W against 640 W", "lounge is left cold: 511 W against 640 W"] {
        assert_eq!(said.matches(line).count(), 1, "{said}");
    }
    assert_eq!(said.matches("511 W").count(), 1, "{said}");
    assert_eq!(said.matches("300 W against").count(), 1, "{said}");
    assert!(said.contains("which need 640 W in all: Great hall"), "{said}");
}

#[test]
fn asking_for_panels_picks_them_from_a_library_although_nothing_in_the_job_does() {
    let desk = desk_with(&job(json!([{"id": "a"}, {"id": "b", "emitter": "radiator"}]), json!({})));
    desk.workbook("library.xlsx", &json!({"heaters": heaters()}));
    let run = ["run", "job.xlsx", "--json", "--library", "library.xlsx"];
    assert!(desk.run(run).expect(0).json()["tables"]["panel_results"].is_null());

    let asked = ["--method", "panel-sizing", "--method", "heating-cover"];
    let results = desk.run(run.into_iter().chain(asked)).expect(0).json();
    assert_watts(&results, "panel_results", "a", "installed_power", 900.0);
    assert_eq!(cell(&results, "cover_results", "a", "heating"), "panels");
    assert_eq!(cell(&results, "cover_results", "a", "covered"), true);
    assert_eq!(cell(&results, "panel_results", "b", "status"), "other_emitter");
}

#[test]
fn a_run_of_some_methods_says_which_others_the_job_has() {
    let desk = desk_with(&job(json!([{"id": "a"}, {"id": "b", "emitter": "none"}]), json!({"heaters": heaters()})));
    let part = desk.run(["check", "job.xlsx", "--method", "panel-sizing"]).expect(0).stdout;
    assert!(part.contains("Only a part of the job") && part.contains("Heating cover"), "{part}");
    assert!(!desk.run(["check", "job.xlsx"]).expect(0).stdout.contains("Only a part"));
}

#[test]
fn warmer_water_is_offered_only_to_a_room_that_has_radiators() {
    let more = json!({"radiators": [{"room": "a", "rated_output": 1000}]});
    let results = calculate(&desk_with(&job(json!([{"id": "a"}, {"id": "b"}]), more)), &["radiators"]);
    let checks = results["checks"].as_array().unwrap().iter().filter(|check| check["method"] == "radiators");
    let cures: Vec<_> = checks.map(|check| check["cure"].as_str().unwrap().contains("water temperatures")).collect();
    assert_eq!(cures, [true, false]);
}
