//! A workbook or a plugin that had a name before the water methods took it keeps its results.

use serde_json::{Value, json};

use super::desk::{add_plugin, assert_said, run, run_cleanly, said};
use crate::support::Desk;

/// A job whose methods look for heated floors and heat sources, and find none.
fn radiator_job() -> Value {
    json!({
        "project": [{"location": "Brno", "room_height": 2.6, "flow_temp": 55, "return_temp": 45}],
        "constructions": [{"id": "wall", "kind": "external_wall", "u_value": 0.25}],
        "rooms": [{"id": "lounge", "length": 5, "width": 4}],
        "surfaces": [{"room": "lounge", "side": "north", "construction": "wall"}],
        "radiator_types": [{"id": "K2", "rated_output": 2000, "price": 120}],
        "radiators": [{"room": "lounge", "type": "K2"}],
        "annual_energy": [{"id": "gas", "energy_price": 2}],
    })
}

fn tables_of(desk: &Desk, job: &Value) -> Value {
    desk.workbook("job.xlsx", job);
    let mut found = desk.calculate("job.xlsx");
    assert_said(&found, "warning", &[]);
    found["tables"].take()
}

#[test]
fn a_user_s_own_sheets_start_nothing_and_draw_no_warning() {
    let desk = Desk::new();
    let expected = tables_of(&desk, &radiator_job());
    for own in [
        json!({
            "Hot water": [{"Id": 1, "Item": "cylinder", "Price": 500}],
            "Heated floors": [{"Room": "lounge", "Area": 8}],
            "Heat sources": [{"Name": "the old one", "Kind": "gas", "Price": 900}],
            "Pipe sections": [{"Room": "lounge", "Length": 8, "DN": 15}],
        }),
        json!({
            "Teplá voda": [{"Název": "bojler"}],
            "Heated floors": [{"Room": "lounge", "Spacing": 150, "Area": 8, "Supplier": "Tom", "Price": 4}],
        }),
        json!({"Floors": [{"Room": "lounge", "Finish": "oak"}], "Heat source": [{"Make": "Vaillant"}]}),
    ] {
        let mut job = radiator_job();
        job.as_object_mut().unwrap().extend(own.as_object().unwrap().clone());
        assert_eq!(tables_of(&desk, &job), expected, "{own}");
    }
}

#[test]
fn a_user_s_own_columns_change_nothing_and_draw_no_warning() {
    let desk = Desk::new();
    let expected = tables_of(&desk, &radiator_job());
    let mut job = radiator_job();
    for (table, header, typed) in [
        ("radiators", "Status", "keep"),
        ("radiators", "Replacement", "K3"),
        ("radiators", "Valve", "TRV"),
        ("radiators", "Pipe length", "long"),
        ("radiator_types", "Height", "600/900"),
        ("rooms", "Radiator height", "600"),
        ("project", "System", "wet"),
        ("project", "Glycol", "30 %"),
    ] {
        job[table][0][header] = typed.into();
    }
    assert_eq!(tables_of(&desk, &job), expected);
}

#[test]
fn a_sheet_that_is_typed_by_hand_is_read_with_its_remarks_and_slips() {
    let desk = Desk::new();
    let mut job = radiator_job();
    job["Heated floors"] = json!([{"Room": "lounge", "Note": "oak", "Coverng": "wood"}]);
    job["Hot water"] = json!([{"Id": "main", "Persons": 4, "Supplier": "Tom"}]);
    // A method that runs would have taken this one.
    job["Floor systems"] = json!([{"Name": "Rehau", "Price": 30}]);
    desk.workbook("job.xlsx", &job);
    let found = desk.calculate("job.xlsx");
    assert!(found["tables"]["floor_room_results"].is_array() && found["tables"]["hot_water_results"].is_array());
    let warnings = said(&found, "warning").join("\n");
    assert!(warnings.contains("“Coverng”") && warnings.contains("“Floor systems” is taken as your own"), "{warnings}");
}

#[test]
fn a_carried_job_keeps_the_user_s_sheet_apart_from_the_new_one() {
    let desk = Desk::new();
    let mut job = radiator_job();
    job["Hot water"] = json!([{"Id": 1, "Item": "cylinder"}]);
    let expected = tables_of(&desk, &job);
    desk.run(["new", "new.xlsx", "--from", "job.xlsx", "--method", "water-heating"]).expect(0).says("Hot water (own)");
    assert_eq!(desk.calculate("new.xlsx")["tables"], expected);
}

#[test]
fn the_sheets_of_a_method_that_is_left_out_change_no_other_s_results() {
    let desk = Desk::new();
    let expected = tables_of(&desk, &radiator_job());
    let firm = ["heat-source", "floor-heating"].map(|id| json!({"id": id}));
    add_plugin(&desk, "firm", &firm, &json!({}), "");
    let mut job = radiator_job();
    job["heat_source_settings"] = json!([{"electricity_price": 5}]);
    job["heated_floors"] = json!([{"room": "lounge"}]);
    job["project"][0]["heated_floor_system"] = "screed".into();
    desk.workbook("job.xlsx", &job);
    assert_eq!(run_cleanly(&desk, &[])["tables"], expected);
    run(&desk, &["--out", "out"]).expect(0);
}

#[test]
fn a_job_with_a_plan_draws_no_warning_beside_a_firm_s_own_floor_method() {
    let desk = Desk::new();
    let results = json!([{"key": "floor_room_results", "columns": [{"key": "value"}]}]);
    add_plugin(&desk, "firm", &[json!({"id": "floor-heating", "results": results})], &json!({}), "");
    desk.run(["new", "job.xlsx", "--example", "house"]).expect(0);
    run(&desk, &["--strict"]).expect(0);
}
