//! One cell switches a method on. A job that sets it is never calculated without the method in silence.

use serde_json::{Value, json};

use super::desk::{add_plugin, assert_said, desk_with, run, run_cleanly};
use super::drawing::with_crates;
use crate::jobs::{assert_load, room, room_with};
use crate::support::Desk;

#[test]
fn without_it_the_method_s_sheets_are_not_read_and_it_cannot_be_asked_for() {
    let mut job = with_crates();
    job["crates"][0]["edge"] = "long".into();
    for off in [Value::Null, "loose".into()] {
        job["project"][0]["goods"] = off;
        let desk = desk_with(&job);
        let found = run_cleanly(&desk, &[]);
        assert_load(&found, 80.0);
        assert_said(&found, "note", &[["", "“crated”"]]);
        let asked = run(&desk, &["--method", "sketch"]).expect(1).json();
        assert_said(&asked, "error", &[["project!E2", "does not switch it on"]]);
    }
}

#[test]
fn a_slip_in_it_is_an_error_and_a_firm_s_own_word_is_not() {
    let mut job = with_crates();
    job["project"][0]["goods"] = "craetd".into();
    assert_said(&run(&desk_with(&job), &[]).expect(1).json(), "error", &[["project!E2", "craetd"]]);
    assert_load(&run_cleanly(&desk_with(&room_with("project", "goods", "by lorry")), &[]), 80.0);
}

#[test]
fn the_plan_leaves_a_firm_s_column_alone_that_it_would_fill_in_a_copy() {
    let desk = Desk::new();
    let rooms = json!({"key": "rooms", "columns": [{"key": "x", "kind": "text"}]});
    let firm = json!({"id": "ours", "triggers": [{"table": "rooms"}], "inputs": [rooms]});
    add_plugin(&desk, "firm", std::slice::from_ref(&firm), &json!({}), r#""rows":[["ours"]]"#);
    desk.workbook("job.xlsx", &room_with("rooms", "x", "ours"));
    assert_load(&run_cleanly(&desk, &[]), 80.0);

    let mut job = crate::plans::plan();
    job["rooms"][0]["x"] = "ours".into();
    job["copies"] = json!([{"storey": "ground", "count": 2, "towards": "east"}]);
    desk.workbook("job.xlsx", &job);
    add_plugin(&desk, "firm", &[firm], &json!({}), r#""rows":[["ours"],[null],["ours"],[null]]"#);
    assert_said(&run(&desk, &[]).expect(0).json(), "warning", &[["project!F2", "“x”"]]);
}

/// A later release's method with a switch, and a firm's method that has these further fields.
fn desk_with_rival(of_firm: Value, switch: Value) -> Desk {
    let choices = json!([{"key": "typed"}, {"key": "drawn"}]);
    let form = json!({"key": "project", "single": true, "columns": [{"key": "walls", "kind": "choice", "choices": choices, "yields": true}]});
    let rooms = json!({"key": "rooms", "columns": [{"key": "east", "yields": true}]});
    let on = json!({"table": "project", "column": "walls", "choices": ["drawn"]});
    let later = json!({"id": "walls", "yields": true, "switch": on, "triggers": [on], "inputs": [form, rooms]});
    let mut firm = json!({"id": "ours", "triggers": [{"table": "rooms"}]});
    firm.as_object_mut().unwrap().extend(of_firm.as_object().unwrap().clone());

    let desk = Desk::new();
    add_plugin(&desk, "a-later", &[later], &json!({}), "");
    add_plugin(&desk, "firm", &[firm], &json!({}), "");
    desk.workbook("job.xlsx", &if switch.is_null() { room(0.25) } else { room_with("project", "walls", switch) });
    desk
}

#[test]
fn a_method_that_has_yielded_stops_a_job_that_switches_it_on() {
    let found = run(&desk_with_rival(json!({"id": "walls"}), "drawn".into()), &[]).expect(1).json();
    assert_said(&found, "error", &[["project!E2", "The method walls is left out"]]);
    assert_eq!(found["tables"], json!({}));
    for off in [Value::Null, "typed".into()] {
        assert_load(&run_cleanly(&desk_with_rival(json!({"id": "walls"}), off), &[]), 80.0);
    }
}

#[test]
fn a_column_that_has_yielded_is_a_warning_and_so_is_the_switch_itself() {
    let has_column = json!({"inputs": [{"key": "rooms", "columns": [{"key": "east", "kind": "text"}]}]});
    let found = run(&desk_with_rival(has_column.clone(), "drawn".into()), &[]).expect(0).json();
    assert_said(&found, "warning", &[["project!E2", "“east”"]]);
    run_cleanly(&desk_with_rival(has_column, Value::Null), &[]);

    let has_switch =
        json!({"inputs": [{"key": "project", "single": true, "columns": [{"key": "walls", "kind": "text"}]}]});
    let found = run(&desk_with_rival(has_switch.clone(), "drawn".into()), &[]).expect(0).json();
    assert_said(&found, "warning", &[["project!E2", "calculated without it"]]);
    run_cleanly(&desk_with_rival(has_switch, "brick".into()), &[]);
}
