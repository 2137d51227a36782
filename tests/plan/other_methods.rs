//! Panels and radiators in placed rooms.

use serde_json::{Value, json};

use crate::jobs::{calculate, job, numbers};
use crate::support::{Desk, diagnostics, root};
use crate::toolchain::{compile_c, header_folder, include};

/// An L, a room with a radiator in its corner, an attic over both, and a wedge beside them.
fn house() -> Value {
    job(json!({
        "rooms": [
            {"id": "l", "x": 0, "y": 0, "length": 7, "width": 6},
            {"id": "study", "x": 4, "y": 3, "length": 3, "width": 3},
            {"id": "attic", "above": "l", "eaves": "north_south", "roof_pitch": 45, "knee_height": 1.2},
            {"id": "wedge"},
        ],
        "notches": [{"room": "l", "around": "study"}],
        "corners": [
            {"room": "wedge", "x": 7.15, "y": 0},
            {"room": "wedge", "x": 15.15, "y": 0},
            {"room": "wedge", "x": 9.15, "y": 6},
            {"room": "wedge", "x": 7.15, "y": 6},
        ],
        "surfaces": [
            {"room": "study", "side": "north", "construction": "window", "offset": 0.4},
            {"room": "wedge", "side": "northeast", "construction": "window"},
        ],
        "radiator_types": [{"id": "R", "length": 1, "rated_output": 1700}],
        "radiators": [{"room": "study", "type": "R"}],
    }))
}

#[test]
fn panels_keep_to_each_room_s_true_shape_and_are_marked_with_the_radiator() {
    let results = calculate(&house());
    assert_eq!(diagnostics(&results, "warning"), Vec::<&Value>::new());
    let centres = |room: &str| {
        let marks = numbers(&results, "plan_marks", room, ["x", "y"]);
        assert!(!marks.is_empty() && marks == numbers(&results, "placement_results", room, ["x", "y"]), "{room}");
        marks
    };
    // A centre is half a panel and a clearance from each wall, and half a panel and a gap from a slope.
    assert!(centres("l").iter().all(|&[x, y]| x <= 3.251 || y <= 2.251));
    assert!(centres("attic").iter().all(|&[_, y]| (1.799..=4.201).contains(&y)));
    assert!(centres("wedge").iter().all(|&[x, y]| x + y + 0.6 <= 8.001 - 0.3 * 2.0_f64.sqrt()));
    let [[x, y, length]] = numbers(&results, "plan_marks", "study", ["x", "y", "length"])[..] else { panic!() };
    assert_eq!([x, y, length].map(|value| (100.0 * value).round()), [100.0, 291.0, 100.0]);
}

#[test]
fn like_rooms_get_the_same_layout_wherever_they_are() {
    let row_at = |x: f64, y: f64| {
        calculate(&job(json!({
            "rooms": [{"id": "r", "x": x, "y": y, "length": 3.7, "width": 5.3}],
            "surfaces": [{"room": "r", "side": "south", "construction": "window"}],
            "copies": [{"room": "r", "count": 5, "towards": "east"}],
        })))
    };
    let (near, far) = (row_at(0.0, 0.0), row_at(1234.567, -89.01));
    let layout = |results: &Value, room: &str| numbers(results, "placement_results", room, ["x", "y", "azimuth"]);
    let inner = layout(&near, "r/e2");
    assert!(!inner.is_empty());
    for room in ["r/e2", "r/e3", "r/e4"] {
        assert_eq!((&layout(&near, room), &layout(&far, room)), (&inner, &inner), "{room}");
    }
}

#[test]
fn a_firm_keeps_its_tables_that_have_the_plan_s_keys_and_a_typed_job_stays_the_same() {
    let mut typed = job(json!({
        "rooms": [{"id": "a", "length": 4, "width": 3}, {"id": "b", "length": 4, "width": 3}],
        "surfaces": [{"room": "a", "side": "north", "construction": "wall"}, {"room": "b", "side": "north", "construction": "wall"}],
        "radiators": [{"room": "b", "rated_output": 1500}],
    }));
    typed["project"][0]["surfaces_from"] = Value::Null;
    let without = calculate(&typed);
    assert!(without["tables"].as_object().unwrap().keys().all(|key| !key.starts_with("plan_")));

    for key in ["plan_marks", "plan_corner_results", "plan_surface_results", "plan_opening_results"] {
        let desk = Desk::new();
        desk.workbook("job.xlsx", &typed);
        add_plugin_that_owns(&desk, key);
        let mut with = desk.run(["run", "job.xlsx", "--json", "--plugin-dir", "plugins"]).expect(0).json();
        assert_eq!(with["tables"].as_object_mut().unwrap().remove(key).unwrap()[0]["value"].as_f64(), Some(7.0));
        assert_eq!(with["tables"], without["tables"], "{key}");
        assert_eq!(diagnostics(&with, "warning"), diagnostics(&without, "warning"), "{key}");
    }
}

fn add_plugin_that_owns(desk: &Desk, key: &str) {
    let table = json!({"key": key, "columns": [{"key": "value"}]});
    let method = json!({"id": "ours", "triggers": [{"table": "rooms"}], "results": [table]});
    let manifest = json!({"name": "firm", "version": "1", "methods": [method]}).to_string();
    let reply = json!({"tables": {key: {"columns": ["value"], "rows": [[7]]}}}).to_string();
    desk.write("answers.h", format!("#define MANIFEST {manifest:?}\n#define REPLY {reply:?}\n"));
    let flags = [include(&header_folder()), include(&desk.path("."))];
    compile_c(desk, &root().join("tests/fixtures/plugins/faulty.c"), "firm", &flags);
}
