//! The failures of plugins that are not written with the SDK stand in one list.

use serde_json::{Value, json};

use super::desk::add_plugin;
use crate::support::Desk;

/// Adds a method that fails this check for the one tank, and tells so much of it.
fn add_judge(desk: &Desk, id: &str, mut check: Value, told: Option<Value>) {
    (check["key"], check["kind"]) = ("ok".into(), "check".into());
    let tanks = json!({"key": "tanks", "key_columns": ["id"], "columns": [{"key": "id", "kind": "text"}, {"key": "name", "kind": "text"}]});
    let columns = json!([{"key": "id", "kind": "text", "refers": ["tanks"]}, {"key": "time", "unit": "h"}, check]);
    let results = json!({"key": id, "key_columns": ["id"], "columns": columns});
    let method = json!({"id": id, "triggers": [{"table": "tanks"}], "inputs": [tanks], "results": [results]});

    let mut reply = json!({"tables": {id: {"columns": ["id", "time", "ok"], "rows": [["a", 4.5, false]]}}});
    if let Some(mut told) = told {
        told["place"] = json!({"table": id, "row": 0, "column": "ok"});
        reply["failures"] = json!([told]);
    }
    add_plugin(desk, id, &[method], &reply, "tanks");
}

#[test]
fn they_are_listed_by_weight_and_one_with_no_wording_cannot_be_read_as_passing() {
    let desk = Desk::new();
    desk.workbook("job.xlsx", &json!({"tanks": [{"id": "a", "name": "Loft tank"}]}));
    let worded =
        |weight, wording| json!({"weight": weight, "label": {"en": "Is fine"}, "failure": {"text": {"en": wording}}});
    add_judge(&desk, "a_limit", worded("limit", "takes {time}"), None);
    add_judge(&desk, "b_silent", json!({"label": {"en": "Is quiet"}}), None);
    add_judge(&desk, "c_unfilled", worded("safety", "{row} reaches {value}"), None);
    add_judge(&desk, "d_first", worded("essential", "{row} is cool"), Some(json!({"findings": ["cold/a"]})));
    let told = json!({"findings": ["cold/a"], "args": {"value": {"number": 31, "unit": "degC"}}});
    add_judge(&desk, "e_second", worded("limit", "{row} stays at {value}"), Some(told));

    let said = desk.run(["check", "job.xlsx", "--plugin-dir", "plugins"]).expect(0).stdout.replace('\u{a0}', " ");
    let expected = [
        "Checks that fail: 4 of 4.",
        "Loft tank stays at 31 °C.",
        "Loft tank: fails the requirement “Is fine”.",
        "Loft tank: fails the requirement “Is quiet”.",
        "Loft tank: takes 4.5 h.",
    ];
    assert_eq!(said.lines().skip(1).map(str::trim).collect::<Vec<_>>(), expected);
}
