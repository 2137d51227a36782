//! The circuits through the real program: what they start, and what the electrician reads.

use serde_json::{Value, json};

use crate::support::{Desk, diagnostics};

/// Flats of one room, each with two panels and a supply of its own.
fn flats(zones: &[&str]) -> Value {
    let room = |zone: &&str| json!({"id": format!("{zone}1"), "name": "Studio", "zone": zone, "length": 4, "width": 4});
    let wall = |zone: &&str| json!({"room": format!("{zone}1"), "side": "north", "construction": "wall"});
    let panels =
        |zone: &&str| [1.1, 2.9].map(|x| json!({"room": format!("{zone}1"), "heater": "P600", "x": x, "y": 2}));
    json!({
        "project": [{"location": "Brno", "room_height": 2.6}],
        "constructions": [{"id": "wall", "kind": "external_wall", "u_value": 0.25}],
        "rooms": zones.iter().map(room).collect::<Vec<_>>(),
        "surfaces": zones.iter().map(wall).collect::<Vec<_>>(),
        "heaters": [{"id": "P600", "power": 600, "length": 1.2, "width": 0.6}],
        "placements": zones.iter().flat_map(panels).collect::<Vec<_>>(),
        "circuit_settings": [{"other_load": 11000, "supply_per_zone": "yes"}],
    })
}

fn calculate(job: &Value, code: i32) -> Value {
    let desk = Desk::new();
    desk.workbook("job.xlsx", job);
    desk.run(["run", "job.xlsx", "--json"]).expect(code).json()
}

#[test]
fn like_flats_share_one_table_and_each_has_its_phase() {
    let desk = Desk::new();
    desk.workbook("job.xlsx", &flats(&["A", "B", "C"]));
    desk.run(["run", "job.xlsx", "--method", "electrical-circuits"]).expect(0);
    let report = desk.pdf_text("job-report.pdf").split_whitespace().collect::<Vec<_>>().join(" ");
    assert_eq!(report.matches("1 Studio 2 × P600 1 200 5.2 1 × 10 A T1").count(), 1, "{report}");
    for words in ["A L1 5.2 0.0 0.0", "B L2 0.0 5.2 0.0", "C L3 0.0 0.0 5.2", "3 × 25 A", "answers for it"] {
        assert!(report.contains(words), "no “{words}” in {report}");
    }
}

#[test]
fn a_room_s_circuits_name_their_heaters_by_the_numbers_on_the_plan() {
    let (desk, mut job) = (Desk::new(), flats(&["A"]));
    job["heaters"][0]["electrical_input"] = json!(1600);
    desk.workbook("job.xlsx", &job);
    desk.run(["run", "job.xlsx", "--method", "electrical-circuits"]).expect(0);
    let report = desk.pdf_text("job-report.pdf").split_whitespace().collect::<Vec<_>>().join(" ");
    for words in ["1 × P600 (no. 1) 1 600", "1 × P600 (no. 2) 1 600", "may be swapped"] {
        assert!(report.contains(words), "no “{words}” in {report}");
    }
}

#[test]
fn circuits_change_no_other_result_and_a_firm_s_sheet_of_their_name_starts_none() {
    let mut job = flats(&["A"]);
    let wired = calculate(&job, 0);
    job["circuit_settings"] = json!([{"Colour": "red", "Fitter": "Novák"}]);
    let plain = calculate(&job, 0);
    assert!(plain["tables"].get("circuit_results").is_none());
    assert_eq!(diagnostics(&plain, "warning"), diagnostics(&wired, "warning"));
    for (key, rows) in plain["tables"].as_object().unwrap() {
        assert_eq!(&wired["tables"][key], rows, "{key}");
    }
}

#[test]
fn a_job_without_panels_gets_one_error_and_no_layout() {
    let mut job = flats(&["A"]);
    job.as_object_mut().unwrap().retain(|table, _| table != "heaters" && table != "placements");
    let job = calculate(&job, 1);
    let [error] = diagnostics(&job, "error")[..] else { panic!("{job}") };
    assert_eq!(error["sheet"], "circuit_settings");
}

#[test]
fn mats_without_any_panels_get_their_page_and_its_voltage() {
    let (desk, mut job) = (Desk::new(), flats(&["A"]));
    job["heated_floors"] = json!([{"room": "A1", "system": "mat", "covering": "tile"}]);
    for table in ["heaters", "placements"] {
        job.as_object_mut().unwrap().remove(table);
    }
    desk.workbook("job.xlsx", &job);
    desk.run(["run", "job.xlsx"]).expect(0);
    let report = desk.pdf_text("job-report.pdf").split_whitespace().collect::<Vec<_>>().join(" ");
    for words in ["at 230 V from phase to neutral", "Studio floor mat 2 400"] {
        assert!(report.contains(words), "no “{words}” in {report}");
    }
}
