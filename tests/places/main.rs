//! Where a job is, and what its fabric is made of, through the real program.

#[path = "../support/mod.rs"]
mod support;

use serde_json::{Value, json};

use support::{Desk, diagnostics};

/// A lounge that loses 4.8 W/K through one wall and its window. `project` adds to its project's cells.
fn lounge(mut project: Value) -> Value {
    project["thermal_bridge"] = 0.into();
    project["n50"] = 0.into();
    project["dimensions"] = "internal".into();
    json!({
        "project": [project],
        "constructions": [{"id": "wall", "kind": "external_wall", "u_value": 0.3}],
        "windows": [{"id": "window", "width": 2, "height": 1, "u_value": 1.2}],
        "rooms": [{"id": "lounge", "length": 4, "width": 5, "height": 2.5, "air_changes": 0}],
        "surfaces": [
            {"room": "lounge", "side": "north", "construction": "wall"},
            {"room": "lounge", "side": "north", "construction": "window"},
        ],
    })
}

fn push(job: &mut Value, table: &str, row: Value) {
    job[table].as_array_mut().unwrap().push(row);
}

fn calculate(job: &Value) -> Value {
    let desk = Desk::new();
    desk.workbook("job.xlsx", job);
    desk.calculate("job.xlsx")
}

fn report(job: &Value) -> String {
    let desk = Desk::new();
    desk.workbook("job.xlsx", job);
    desk.run(["run", "job.xlsx"]).expect(0);
    desk.pdf_text("job-report.pdf")
}

#[track_caller]
fn assert_load(results: &Value, expected: f64) {
    let load = results["tables"]["room_results"][0]["design_load"].as_f64().unwrap();
    assert!((load - expected).abs() < 0.05, "{load} W, not {expected}");
}

/// The messages of this severity that have these words.
fn saying<'a>(results: &'a Value, severity: &str, words: &str) -> Vec<&'a Value> {
    let mut found = diagnostics(results, severity);
    found.retain(|diagnostic| diagnostic["message"].as_str().unwrap().contains(words));
    found
}

#[test]
fn a_postcode_and_an_altitude_set_the_load() {
    let at_sea_level = calculate(&lounge(json!({"location": "LL55 4UR"})));
    assert_load(&at_sea_level, 110.4);
    assert_eq!(saying(&at_sea_level, "note", "outside Czechia").len(), 1);
    assert_load(&calculate(&lounge(json!({"location": "LL", "altitude": 350}))), 120.5);
    assert_load(&calculate(&lounge(json!({"location": "LL", "altitude": "1148 ft"}))), 120.5);
}

#[test]
fn an_altitude_that_is_not_applied_may_hold_anything() {
    for altitude in [json!(99_999), json!("420 m n. m."), json!("about 400"), json!("1,2,5")] {
        let results = calculate(&lounge(json!({"location": "Brno", "altitude": altitude})));
        assert_load(&results, 153.6);
        assert!(saying(&results, "warning", "ltitude").is_empty(), "{altitude}");
        assert_eq!(saying(&results, "note", "ltitude").len(), 1, "{altitude}");
    }
}

#[test]
fn an_unknown_place_is_asked_for_its_district_town_or_postcode() {
    let desk = Desk::new();
    desk.workbook("job.xlsx", &lounge(json!({"location": "Prachovice"})));
    let results = desk.run(["run", "job.xlsx", "--json"]).expect(1).json();
    let [error] = diagnostics(&results, "error")[..] else { panic!("{results}") };
    let hint = error["hint"].as_str().unwrap();
    assert!(hint.contains("district town") && hint.contains("LL55 4UR") && !hint.contains("Prachatice"), "{hint}");
}

#[test]
fn a_scenario_that_changes_a_losing_cell_hears_which_one_wins() {
    let mut job = lounge(json!({"location": "Brno", "outdoor_temp": -12}));
    job["constructions"][0]["u_value"] = Value::Null;
    job["layers"] = json!([
        {"construction": "wall", "material": "eps_facade", "thickness": 100, "conductivity": 0.04},
        {"construction": "wall", "thickness": 300, "resistance": 0.5},
    ]);
    let changes = [
        ("windows", "window", "glazing_u", json!(0.6), "U-value"),
        ("layers", "wall/1", "material", json!("eps_grey"), "Conductivity"),
        ("layers", "wall/2", "thickness", json!(450), "Resistance"),
        ("project", "", "location", json!("Liberec"), "Outdoor design temperature"),
    ];
    job["scenarios"] = json!([]);
    for (table, row, column, value, _) in &changes {
        let line = json!({"scenario": column, "table": table, "row": row, "column": column, "value": value});
        push(&mut job, "scenarios", line);
    }
    let results = calculate(&job);
    for (row, (.., winner)) in (2..).zip(changes) {
        let mut warnings = saying(&results, "warning", winner);
        warnings.retain(|warning| {
            warning["sheet"] == "scenarios" && warning["cell"].as_str().unwrap().ends_with(&row.to_string())
        });
        assert_eq!(warnings.len(), 1, "{winner}: {:#}", results["diagnostics"]);
    }
}

#[test]
fn a_british_report_judges_by_czech_limits_only_if_asked_and_then_says_so() {
    let mut job = lounge(json!({"location": "LL55 4UR"}));
    job["constructions"][0]["u_value"] = 1.7.into();
    push(&mut job, "constructions", json!({"id": "party", "kind": "party_wall", "u_value": 0}));
    push(&mut job, "surfaces", json!({"room": "lounge", "side": "west", "construction": "party"}));
    job["annual_energy"] = json!([{"id": "boiler"}]);
    let unasked = report(&job);
    assert!(!unasked.contains("above the Czech limit") && !unasked.contains("Solar gains by month"), "{unasked}");
    assert_eq!(unasked.matches("Heat from the sun was not counted").count(), 1);
    assert!(unasked.contains("the degree days are those of postcode area LL"));
    assert!(!unasked.contains("Effective aperture") && !unasked.contains("Season's loss"), "{unasked}");

    job["project"][0]["u_limit_level"] = "required".into();
    let asked = report(&job);
    let summary = &asked[..asked.find("Walls, floors and roofs").unwrap()];
    assert!(summary.contains("above the Czech limit") && summary.contains("below the Czech limit"), "{summary}");
}
