//! What the sheets warn the fitter of: failed checks, floor to leave free, and methods that did not run.

use serde_json::{Value, json};

use super::{SHEETS, assert_has, desk_with, floors, page_with, run, whole_system};
use crate::support::diagnostics;

#[test]
fn a_source_or_cylinder_that_is_too_small_stands_on_the_first_page_and_an_idle_backup_nowhere() {
    let mut job = floors();
    job["project"][0]["location"] = "Praha".into();
    job["hot_water"] = json!([{"id": "tank", "persons": 6, "cylinder_volume": 80}]);
    job["heat_sources"] = json!([{"id": "a", "kind": "air_heat_pump", "rated_capacity": 1000, "backup_capacity": 100}]);
    let desk = desk_with(&job);
    let results = run(&desk, &[]).expect(0).json();
    let pages = desk.pdf_pages(SHEETS);
    assert_has(&pages[0], &["The heat source does not cover the load", "The cylinder or its heater is too small"]);
    assert!(results["tables"]["heat_source_results"][0]["backup_needed"].as_f64().unwrap() > 100.0);
    assert_has(page_with(&pages, "No product is chosen"), &["Backup needed"]);

    job["hot_water"][0]["cylinder_volume"] = Value::Null;
    job["heat_sources"] = json!([{"id": "a", "kind": "air_heat_pump", "rated_capacity": 8000}]);
    let desk = desk_with(&job);
    run(&desk, &[]).expect(0);
    let sheets = desk.pdf_text(SHEETS);
    assert!(!sheets.contains("Backup") && !sheets.contains("Settle with the designer"), "{sheets}");
}

#[test]
fn the_fitter_is_told_what_to_leave_free_and_which_room_stays_short() {
    let mut job = whole_system();
    job["heated_floors"] = json!([{"room": "living", "unheated_area": 4.5}]);
    job["radiator_types"][0]["rated_output"] = 100.into();
    job["radiators"][0]["keep_or_replace"] = "keep".into();
    let desk = desk_with(&job);
    run(&desk, &[]).expect(0);
    let pages = desk.pdf_pages(SHEETS);
    assert_has(page_with(&pages, "Storey: Ground"), &["leave another 4.5 m² free", "lay nothing under a bath"]);
    assert!(!page_with(&pages, "Storey: Upper").contains("free"));
    assert_has(page_with(&pages, "There now"), &["output too low"]);
}

#[test]
fn the_sheets_start_no_method_that_was_left_out() {
    let desk = desk_with(&whole_system());
    let results = run(&desk, &["--method", "pipework"]).expect(1).json();
    assert!(!diagnostics(&results, "error").is_empty());
    assert!(!desk.path(SHEETS).exists());

    run(&desk, &["--method", "floor-heating"]).expect(0);
    assert_has(&desk.pdf_pages(SHEETS)[0], &["Only a part of the job", "Pipework"]);
}

#[test]
fn failed_checks_stand_on_the_first_page_and_where_the_fitter_works() {
    let mut job = whole_system();
    job["heated_floors"] = json!([{"room": "living", "loops": 1}]);
    job["pipework_settings"] = json!([{"available_pressure": 5, "vessel_volume": 2}]);
    let desk = desk_with(&job);
    run(&desk, &[]).expect(0);
    let pages = desk.pdf_pages(SHEETS);
    assert_has(&pages[0], &["Settle with the designer", "Living room", "pump", "vessel"]);
    assert_has(page_with(&pages, "Storey: Ground"), &["loop too long"]);
    assert_has(page_with(&pages, "Precharge"), &["offers only 5.0 kPa", "Too small", "Fill cold to –"]);
    assert_has(page_with(&pages, "Room and radiator"), &["No type of valve is named"]);
}
