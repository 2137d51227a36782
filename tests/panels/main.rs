//! Radiant panels through the real program: what the three methods say together.

mod circuits;
#[path = "../support/mod.rs"]
mod support;

use serde_json::{Value, json};

use support::{Desk, diagnostics};

/// A corner room over an unheated space, with two panels side by side.
fn cold_floor() -> Value {
    json!({
        "project": [{"location": "Jihlava", "room_height": 2.6, "dimensions": "external"}],
        "constructions": [
            {"id": "wall", "kind": "external_wall", "u_value": 0.3},
            {"id": "floor", "kind": "floor_to_unheated", "u_value": 0.6},
            {"id": "loft", "kind": "loft_ceiling", "u_value": 0.15},
        ],
        "rooms": [{"id": "A", "name": "Lounge", "use": "living", "length": 4, "width": 4}],
        "surfaces": [
            {"room": "A", "side": "north", "construction": "wall"},
            {"room": "A", "side": "west", "construction": "wall"},
            {"room": "A", "side": "floor", "construction": "floor"},
            {"room": "A", "side": "ceiling", "construction": "loft"},
        ],
        "heaters": [{"id": "P600", "power": 600, "length": 1.2, "width": 0.6}],
        "placements": [
            {"room": "A", "heater": "P600", "x": 1.1, "y": 2, "azimuth": 90},
            {"room": "A", "heater": "P600", "x": 2.9, "y": 2, "azimuth": 90},
        ],
    })
}

#[test]
fn the_report_has_one_asymmetry_and_its_summary_one_failure_of_it() {
    let desk = Desk::new();
    desk.workbook("job.xlsx", &cold_floor());
    let job = desk.run(["run", "job.xlsx", "--json", "--out", "."]).expect(0).json();
    let (layout, comfort) = (&job["tables"]["panel_results"][0], &job["tables"]["room_comfort_results"][0]);
    assert_eq!([&layout["limits_ok"], &comfort["asymmetry_ok"]], [false, false]);
    assert_eq!(layout["max_asymmetry"], comfort["max_asymmetry"]);

    let report = desk.pdf_text("job-report.pdf");
    let words = report.split_whitespace().collect::<Vec<_>>().join(" ");
    let (summary, _) = words.split_once("The thermal transmittance of each").expect("the first chapter");
    assert_eq!(summary.matches("asymmetry").count(), 1, "{summary}");
    let figure = format!("{:.1}", layout["max_asymmetry"].as_f64().unwrap());
    assert!(summary.contains(&figure) && !words.contains("guide to asymmetry"), "{words}");
}

#[test]
fn panels_add_their_power_to_the_emitter_outputs() {
    let desk = Desk::new();
    desk.workbook("job.xlsx", &cold_floor());
    let outputs = &desk.calculate("job.xlsx")["tables"]["emitter_outputs"];
    assert_eq!(outputs.as_array().map(Vec::len), Some(1));
    assert_eq!(["method", "room", "kind"].map(|key| &outputs[0][key]), ["panel-sizing", "A", "panels"]);
    assert_eq!(outputs[0]["output"].as_f64(), Some(1200.0));
}

#[test]
fn the_czech_labels_of_the_first_release_are_read() {
    let (desk, mut tables) = (Desk::new(), cold_floor());
    for renamed in ["heaters", "placements"] {
        tables.as_object_mut().unwrap().remove(renamed);
    }
    tables["Zářiče"] = json!([{"id": "P600", "power": 600, "length": 1.2, "width": 0.6, "Nejmenší odstup zářičů": 2}]);
    tables["Rozmístění"] = json!([
        {"Místnost": "A", "Zářič": "P600", "x": 1.1, "y": 2, "azimuth": 90},
        {"Místnost": "A", "Zářič": "P600", "x": 2.9, "y": 2, "azimuth": 90},
    ]);
    desk.workbook("job.xlsx", &tables);
    let job = desk.calculate("job.xlsx");
    assert_eq!(job["tables"]["panel_results"][0]["clearance_ok"], false);
    assert_eq!(diagnostics(&job, "warning"), [] as [&Value; 0]);
}

#[test]
fn in_czech_only_panels_are_called_panels() {
    for (kind, label) in [("low_temp_panel", "panelů"), ("tube", "topidel")] {
        let (desk, mut tables) = (Desk::new(), cold_floor());
        tables["heaters"][0]["kind"] = json!(kind);
        desk.workbook("job.xlsx", &tables);
        let job = desk.run(["run", "job.xlsx", "--json", "--lang", "cs"]).expect(0).json();
        assert!(job["headlines"].to_string().contains(&format!("Instalovaný výkon sálavých {label}")), "{kind}");
    }
}
