//! The water systems' sheets in a new workbook and in a firm's library.

use calamine::{Reader, Xlsx};
use serde_json::{Value, json};

use crate::support::Desk;

fn sheets(desk: &Desk, file: &str) -> Vec<String> {
    Xlsx::new(std::io::Cursor::new(desk.read(file))).unwrap().sheet_names()
}

/// Two of each kind of part, of which the job names the first.
fn parts() -> Value {
    json!({
        "floor_systems": [{"id": "dry", "kind": "table"}, {"id": "overlay", "kind": "table"}],
        "floor_outputs": [
            {"system": "dry", "spacing": 150, "covering_resistance": 0, "output": 5.2, "excess_temp": 1},
            {"system": "dry", "spacing": 150, "covering_resistance": 0.15, "output": 2.9, "excess_temp": 1},
            {"system": "overlay", "spacing": 100, "covering_resistance": 0, "output": 6, "excess_temp": 1},
        ],
        "valve_settings": [
            {"valve": "ours", "setting": 1, "kv": 0.03},
            {"valve": "ours", "setting": 2, "kv": 0.2},
            {"valve": "ours", "setting": "N", "kv": 0.7},
            {"valve": "theirs", "setting": 1, "kv": 0.05},
        ],
        "heat_pumps": [{"id": "a5", "kind": "air_heat_pump"}, {"id": "g8", "kind": "ground_heat_pump"}],
        "heat_pump_points": [
            {"model": "a5", "source_temp": -7, "flow_temp": 35, "capacity": 4800, "cop": 3.0},
            {"model": "a5", "source_temp": 7, "flow_temp": 55, "capacity": 5200, "cop": 2.9},
            {"model": "g8", "source_temp": 0, "flow_temp": 35, "capacity": 8000, "cop": 4.6},
        ],
    })
}

fn job() -> Value {
    json!({
        "project": [{"location": "Brno", "room_height": 2.6, "flow_temp": 45, "return_temp": 40}],
        "constructions": [{"id": "wall", "kind": "external_wall", "u_value": 0.25}],
        "rooms": [{"id": "lounge", "length": 6, "width": 5}, {"id": "bed", "length": 4, "width": 4}],
        "surfaces": [
            {"room": "lounge", "side": "north", "construction": "wall"},
            {"room": "bed", "side": "north", "construction": "wall"},
        ],
        "heated_floors": [{"room": "lounge", "system": "dry"}],
        "radiators": [{"room": "bed", "rated_output": 2000}],
        "pipework_settings": [{"valve": "ours"}],
        "heat_sources": [{"id": "pump", "model": "a5"}],
    })
}

#[test]
fn a_library_gives_floor_systems_valves_and_heat_pumps_as_the_job_s_own_sheets_do() {
    let desk = Desk::new();
    let mut whole = job();
    whole.as_object_mut().unwrap().extend(parts().as_object().unwrap().clone());
    desk.workbook("whole.xlsx", &whole);
    desk.workbook("job.xlsx", &job());
    desk.workbook("library.xlsx", &parts());
    let expected = desk.calculate("whole.xlsx");
    let with_library =
        desk.run(["run", "job.xlsx", "--library", "library.xlsx", "--json", "--out", "."]).expect(0).json();
    // The results workbook carries the rows that were used.
    let again = desk.calculate("job-results.xlsx");
    for table in ["floor_room_results", "pipe_valve_results", "heat_source_year_results"] {
        assert!(!expected["tables"][table].as_array().unwrap().is_empty());
        assert_eq!(with_library["tables"][table], expected["tables"][table]);
        assert_eq!(again["tables"][table], expected["tables"][table]);
    }
}

#[test]
fn such_a_library_starts_no_method_and_is_not_taken_for_a_job() {
    let desk = Desk::new();
    desk.workbook("jobs/wall.xlsx", &json!({"constructions": job()["constructions"]}));
    desk.workbook("jobs/library.xlsx", &parts());
    let with_library = desk.run(["run", "jobs/wall.xlsx", "--library", "jobs/library.xlsx", "--json"]).expect(0).json();
    assert_eq!(with_library["tables"], desk.calculate("jobs/wall.xlsx")["tables"]);
    desk.run(["check", "jobs"]).expect(0).says("library");
}

#[test]
fn a_new_workbook_for_each_method_has_the_sheets_that_it_takes_to_use_it() {
    let desk = Desk::new();
    for (method, expected) in [
        ("floor-heating", &["Rooms", "Heated floors", "Floor systems"][..]),
        ("pipework", &["Rooms", "Surfaces", "Radiators", "Pipework settings", "Pipe sections"]),
        ("water-heating", &["Hot water"]),
        ("heat-source", &["Rooms", "Hot water", "Heat sources", "Heat source settings"]),
    ] {
        let file = format!("{method}.xlsx");
        desk.run(["new", &file, "--method", method]).expect(0);
        let sheets = sheets(&desk, &file);
        assert!(expected.iter().all(|name| sheets.iter().any(|sheet| sheet == name)), "{method}: {sheets:?}");
    }
    desk.run(["new", "energy.xlsx", "--method", "annual-energy"]).expect(0);
    assert!(sheets(&desk, "energy.xlsx").iter().all(|sheet| !sheet.starts_with("Heat source")));
}
