//! The reference cases, through `verify` and through workbooks.

use serde_json::{Value, json};

use crate::jobs::room;
use crate::support::{Desk, root};

fn cases_of(method: &str) -> Vec<Value> {
    let file = std::fs::read(root().join(format!("tests/cases/{method}.json")));
    file.map_or(Vec::new(), |bytes| serde_json::from_slice(&bytes).unwrap())
}

#[test]
fn every_reference_case_passes() {
    let desk = Desk::new();
    let count: usize = desk.method_ids().iter().map(|id| cases_of(id).len()).sum();
    let run = desk.run(["verify".as_ref(), root().join("tests/cases").as_os_str()]).expect(0);
    assert_eq!(run.stdout.lines().last().unwrap(), format!("{count} passed, 0 failed"));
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
