//! New names yield to a firm's plugin, sheet or column. The plugin `a-later` stands for a later release's, and is
//! loaded before the plugin `firm`, as a stock one is.

use std::collections::HashSet;

use serde_json::{Value, json};

use super::desk::{add_plugin, assert_said, column, run, run_cleanly};
use crate::jobs::{assert_load, room, room_with};
use crate::support::{Desk, root};

fn table(key: &str) -> Value {
    json!({"key": key, "columns": [{"key": "value"}]})
}

fn reply(table: &str, value: u32) -> Value {
    json!({"tables": {table: {"columns": ["value"], "rows": [[value]]}}})
}

/// A method that rooms start, with these further fields.
fn method(id: &str, result: &str, fields: Value) -> Value {
    let mut method = json!({"id": id, "triggers": [{"table": "rooms"}], "results": [table(result)]});
    method.as_object_mut().unwrap().extend(fields.as_object().unwrap().clone());
    method
}

fn in_rooms(column: Value) -> Value {
    json!([{"key": "rooms", "columns": [column]}])
}

fn desk_with(later: &[Value], firm: Value) -> Desk {
    let desk = Desk::new();
    add_plugin(&desk, "a-later", later, &json!({}), "");
    add_plugin(&desk, "firm", &[firm], &reply("prices", 7), "");
    desk.workbook("job.xlsx", &room(0.25));
    desk
}

#[test]
fn a_new_method_is_left_out_if_a_firm_has_its_id_a_table_a_label_a_column_or_its_document() {
    let sheet = |key: &str| json!([{"key": key, "label": {"cs": "Ceník"}, "columns": [{"key": "value"}]}]);
    let column = in_rooms(json!({"key": "z", "unit": "m"}));
    let document = json!({"documents": [{"key": "tender"}]});
    for (id, result, of_later, of_firm, name) in [
        ("ours", "totals", json!({}), json!({}), "“ours”"),
        ("offer", "prices", json!({}), json!({}), "“prices”"),
        ("offer", "totals", json!({"inputs": [table("prices")]}), json!({}), "“prices”"),
        ("offer", "totals", json!({"inputs": sheet("list")}), json!({"inputs": sheet("cenik_firmy")}), "“Ceník”"),
        ("offer", "totals", json!({"inputs": column}), json!({"inputs": column}), "“z”"),
        ("offer", "totals", document.clone(), document.clone(), "“tender”"),
    ] {
        let mut later = method(id, result, of_later);
        later["yields"] = true.into();
        let job = run_cleanly(&desk_with(&[later], method("ours", "prices", of_firm)), &[]);
        assert_eq!(self::column(&job, "prices", "value"), ["7"]);
        assert!(job["tables"]["totals"].is_null());
        assert_load(&job, 80.0);
        assert_said(&job, "note", &[[&format!("!: The method {id} is left out"), name]]);
    }
}

#[test]
fn a_name_that_is_not_new_stays_and_so_does_a_new_one_that_a_firm_builds_on() {
    let older = method("ours", "totals", json!({}));
    let job = run(&desk_with(&[older], method("ours", "prices", json!({}))), &[]).expect(0).json();
    assert!(job["tables"]["totals"].is_array() && job["tables"]["prices"].is_null());
    assert_said(&job, "warning", &[["!", "already has a method with this id"]]);

    let later = method("offer", "totals", json!({"yields": true, "inputs": in_rooms(json!({"key": "z"}))}));
    let builds_on_it = json!({"reads": [table("totals")], "inputs": in_rooms(json!({"key": "z", "view": true}))});
    let job = run_cleanly(&desk_with(&[later], method("ours", "prices", builds_on_it)), &[]);
    assert!(job["tables"]["totals"].is_array() && job["tables"]["prices"].is_array());
    assert_said(&job, "note", &[]);
}

#[test]
fn a_new_method_never_reads_a_firm_s_table_for_that_of_one_left_out() {
    let writer = method("offer", "prices", json!({"yields": true}));
    let reader = method("invoice", "totals", json!({"yields": true, "reads": [table("prices")]}));
    let job = run_cleanly(&desk_with(&[reader, writer], method("ours", "prices", json!({}))), &[]);
    assert!(job["tables"]["totals"].is_null());
    assert_said(&job, "note", &[["!", "invoice is left out"], ["!", "offer is left out"]]);
}

#[test]
fn an_older_method_does_without_its_new_column_and_table() {
    let new_column = json!({"key": "margin", "default": 5, "yields": true});
    let new_table = json!({"key": "prices", "collected": true, "yields": true, "columns": [{"key": "value"}]});
    let older =
        method("sizing", "totals", json!({"inputs": in_rooms(new_column), "results": [table("totals"), new_table]}));
    let mut answer = reply("totals", 1);
    answer["tables"]["prices"] = reply("prices", 2)["tables"]["prices"].take();
    let desk = Desk::new();
    add_plugin(&desk, "a-later", &[older], &answer, r#""columns":["margin"],"rows":[[5]]"#);
    let firm = method("ours", "prices", json!({"inputs": in_rooms(json!({"key": "margin", "unit": "money"}))}));
    add_plugin(&desk, "firm", &[firm], &reply("prices", 7), r#""columns":["margin"],"rows":[[900]]"#);
    desk.workbook("job.xlsx", &room_with("rooms", "margin", 900));

    let job = run_cleanly(&desk, &[]);
    assert_eq!([column(&job, "totals", "value"), column(&job, "prices", "value")], [["1"], ["7"]]);
    assert_said(&job, "note", &[["!", "does without its sheet or column “margin”"], ["!", "“prices”"]]);
}

#[test]
fn a_user_s_sheet_with_a_new_table_s_name_or_one_like_it_is_left_alone() {
    let shifts = json!({"key": "shifts", "yields": true, "columns": [{"key": "level", "required": true}]});
    let plan = json!({"yields": true, "triggers": [{"table": "grooves"}], "inputs": [table("grooves"), in_rooms(json!({"key": "aloft"}))[0]]});
    let later = [method("sizing", "totals", json!({"inputs": [shifts]})), method("plan", "plans", plan)];
    let desk = desk_with(&later, method("ours", "prices", json!({})));
    let mut job = room_with("rooms", "alotf", "flat");
    job["Shifts"] = json!([{"Visited": "Monday", "By": "us"}]);
    job["Groves"] = json!([{"Tool": "saw"}]);
    desk.workbook("job.xlsx", &job);
    let found = run_cleanly(&desk, &[]);
    assert_said(&found, "note", &[["Groves!", "grooves"], ["Shifts!", "left alone"], ["rooms!F1", "aloft"]]);

    // Once the new method runs, a name that is like one of its own is more likely a slip.
    job["grooves"] = json!([{"value": 1}]);
    desk.workbook("job.xlsx", &job);
    assert_said(&run(&desk, &[]).expect(0).json(), "warning", &[["Groves!", "grooves"], ["rooms!F1", "aloft"]]);
}

#[test]
fn a_user_s_column_with_a_new_column_s_name_stays_theirs_if_nothing_in_it_fits() {
    let desk = Desk::new();
    let margin = json!({"key": "margin", "unit": "m", "default": 5, "yields": true});
    let older = method("sizing", "totals", json!({"inputs": in_rooms(margin)}));
    add_plugin(&desk, "a-later", &[older], &reply("totals", 1), r#""rows":[[5]]"#);
    for (header, typed) in [("Margin", "generous"), ("Margin [%]", "12"), ("Margin (agreed)", "12")] {
        desk.workbook("job.xlsx", &room_with("rooms", header, typed));
        assert_said(&run(&desk, &[]).expect(0).json(), "warning", &[["rooms!F1", "your own"]]);
    }
    assert_said(&run_cleanly(&desk, &["--method", "heat-loss"]), "note", &[["rooms!F1", "your own"]]);

    for (header, typed) in [("Margin [m]", "generous"), ("Margin", "1,,5")] {
        desk.workbook("job.xlsx", &room_with("rooms", header, typed));
        assert_said(&run(&desk, &[]).expect(1).json(), "error", &[["rooms!F2", typed]]);
    }
}

#[test]
fn every_stock_name_that_the_first_release_lacked_is_marked_as_new() {
    let released = std::fs::read_to_string(root().join("tests/fixtures/release-0.1/columns.txt")).unwrap();
    let names = released.lines().filter_map(|line| line.split(' ').next());
    let released: HashSet<&str> = names.flat_map(|name| [name, name.split('.').next().unwrap()]).collect();
    let list = |value: &Value| value.as_array().cloned().unwrap_or_default();
    let (desk, mut unmarked) = (Desk::new(), Vec::new());
    for id in desk.method_ids() {
        let method = desk.run(["methods", &id, "--json"]).expect(0).json();
        if method["yields"] == true {
            continue;
        }
        let mut names = vec![id];
        for kind in ["inputs", "results", "reads", "optional_reads", "supplies"] {
            for table in list(&method[kind]).iter().filter(|table| table["yields"] != true) {
                let key = table["key"].as_str().unwrap();
                names.push(key.to_owned());
                // Nobody else declares a column of a result table.
                let columns = if kind == "inputs" { list(&table["columns"]) } else { Vec::new() };
                let columns = columns.iter().filter(|column| column["yields"] != true);
                names.extend(columns.map(|column| format!("{key}.{}", column["key"].as_str().unwrap())));
            }
        }
        unmarked.extend(names.into_iter().filter(|name| !released.contains(name.as_str())));
    }
    assert_eq!(unmarked, [] as [&str; 0], "mark these with `yields`");
}
