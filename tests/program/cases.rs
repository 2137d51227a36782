//! The reference cases, through `verify` and through workbooks.

use std::fs;
use std::path::Path;

use serde_json::{Value, json};

use crate::jobs::room;
use crate::support::{Desk, root};

fn case_count(folder: &Path) -> usize {
    let mut count = 0;
    for file in folder.read_dir().unwrap() {
        let cases: Vec<Value> = serde_json::from_slice(&fs::read(file.unwrap().path()).unwrap()).unwrap();
        count += cases.len();
    }
    count
}

#[test]
fn every_reference_case_passes() {
    let folder = root().join("tests/cases");
    let run = Desk::new().run(["verify".as_ref(), folder.as_os_str()]).expect(0);
    assert_eq!(run.stdout.lines().last().unwrap(), format!("{} passed, 0 failed", case_count(&folder)));
}

#[test]
fn a_case_that_misses_or_cannot_run_fails_with_its_reason() {
    let desk = Desk::new();
    let case = |method: &str, value: f64| {
        let expect = json!([{"table": "room_results", "row": {"id": "study"}, "column": "design_load", "value": value, "tol": 0.1}]);
        json!({"title": "One wall", "methods": [method], "input": room(0.25), "expect": expect})
    };
    desk.write("own.json", json!([case("heat-loss", 80.0), case("heat-loss", 81.0), case("absent", 80.0)]).to_string());
    desk.write("broken.json", "[{");
    let run = desk
        .run(["verify", "own.json", "broken.json"])
        .expect(1)
        .says("expected 81")
        .says("absent")
        .says("broken.json");
    assert!(run.stdout.ends_with("1 passed, 3 failed\n"));
}
