//! Scenarios that add rows.

use serde_json::{Value, json};

use super::{assert_said, figure, layered_room, line, priced_room, run_with};
use crate::jobs::{assert_near, room};
use crate::support::Desk;

/// The lines that fill one row.
fn row(scenario: &str, table: &str, name: &str, cells: Value) -> Vec<Value> {
    let cells = cells.as_object().unwrap().iter();
    cells.map(|(column, value)| line(scenario, [table, name, column], value.clone(), None)).collect()
}

fn insulation(name: &str) -> Vec<Value> {
    row("Insulate", "layers", name, json!({"thickness": 100, "conductivity": 0.04}))
}

#[test]
fn the_next_number_adds_a_layer_in_whatever_order_the_lines_stand() {
    let job = run_with(layered_room(), insulation("wall/2"), 0);
    assert_near(figure(&job, 0, "design_load"), 320.0 / 0.67);
    assert_near(figure(&job, 1, "design_load"), 320.0 / 3.17);
    assert_said(&job, "warning", &[]);

    let job = run_with(layered_room(), [insulation("wall/3"), insulation("Wall/2")].concat(), 0);
    assert_near(figure(&job, 1, "design_load"), 320.0 / 5.67);
}

#[test]
fn a_new_window_construction_or_room_counts_where_a_line_uses_it() {
    let lines = [
        row("Window", "windows", "pane", json!({"width": 2, "height": 1, "u_value": 1.25})),
        row("Window", "surfaces", "study/2", json!({"side": "north", "construction": "pane"})),
        row("Rebuild", "surfaces", "study/1", json!({"construction": "wall2"})),
        row("Rebuild", "constructions", "wall2", json!({"kind": "external_wall", "u_value": 0.125})),
        row("Annex", "surfaces", "annex/1", json!({"side": "north", "construction": "wall", "area": 5})),
        row("Annex", "rooms", "annex", json!({"floor_area": 6, "height": 2.5, "air_changes": 0})),
    ];
    let job = run_with(room(0.25), lines.concat(), 0);
    for (scenario, load) in [80.0, 144.0, 40.0, 120.0].into_iter().enumerate() {
        assert_near(figure(&job, scenario, "design_load"), load);
    }
}

#[test]
fn a_radiator_is_added_beside_others_and_on_a_sheet_that_has_none() {
    let radiator = |name| row("More", "radiators", name, json!({"rated_output": 2000}));
    let mut cold = room(1.0);
    cold["radiators"] = json!([{"room": "study", "rated_output": 100}]);
    let job = run_with(cold, radiator("study/2"), 0);
    assert_eq!(
        figure(&job, 0, "failed_checks").as_i64().unwrap() - figure(&job, 1, "failed_checks").as_i64().unwrap(),
        1
    );

    let mut by_hand = room(1.0);
    by_hand["radiators"] = json!([{"room": "study", "rated_output": 2000}]);
    let by_hand = run_with(by_hand, row("Other", "rooms", "study", json!({"indoor_temp": 18})), 0);
    let unnamed = row("More", "radiators", "", json!({"room": "study", "rated_output": 2000}));
    for lines in [radiator("study/1"), radiator("study"), unnamed] {
        let job = run_with(room(1.0), lines, 0);
        for headline in by_hand["headlines"].as_array().unwrap() {
            assert_eq!(figure(&job, 1, headline["key"].as_str().unwrap()), &headline["value"]);
        }
    }
}

#[test]
fn a_row_with_a_new_id_starts_its_method_and_is_announced() {
    let mut job = priced_room(1.0);
    let cost = figure(&run_with(job.clone(), insulation("wall/1"), 0), 0, "annual_cost").clone();
    job.as_object_mut().unwrap().remove("annual_energy");
    let job = run_with(job, row("Priced", "annual_energy", "gas", json!({"energy_price": 5})), 0);
    assert_eq!(figure(&job, 1, "annual_cost"), &cost);
    assert_said(&job, "note", &[("C2", "as a new row")]);
}

#[test]
fn a_mistyped_name_does_not_become_a_row() {
    let lines = [
        line("a", ["layers", "wal/2", "thickness"], 100, None),
        line("b", ["layers", "wall/3", "thickness"], 100, None),
        line("c", ["layers", "wall", "thickness"], 100, None),
        line("d", ["constructions", "wal", "u_value"], 0.2, None),
        line("e", ["constructions", "gable", "u_value"], 0.2, None),
        line("f", ["annual_energy", "boilr", "energy_price"], 4, None),
        line("g", ["windows", "pane", "u_value"], 1, None),
        line("h", ["radiators", "*", "count"], 2, None),
    ];
    let expected = [
        ("C2", "Did you mean wall/2"),
        ("C3", "To add one, type wall/2"),
        ("C4", "To add one, type wall/2"),
        ("C5", "Did you mean wall"),
        ("C6", "would lack: Kind"),
        ("C7", "Did you mean boiler"),
        ("C8", "nothing would use"),
        ("C9", "has no rows"),
    ];
    assert_said(&run_with(layered_room(), lines, 1), "error", &expected);
}

#[test]
fn a_name_like_another_is_new_once_its_id_is_typed() {
    let lines = row("Second", "annual_energy", "boiler 2", json!({"id": "boiler 2", "energy_price": 4}));
    assert_said(&run_with(priced_room(1.0), lines, 0), "error", &[]);
}

#[test]
fn an_incomplete_row_is_an_error_at_its_line_that_says_what_it_lacks() {
    let lines = [
        line("a", ["layers", "wall/2", "conductivity"], 0.04, None),
        line("b", ["layers", "wall/2", "thickness"], 100, None),
        line("c", ["surfaces", "study/2", "area"], 3, None),
    ];
    let expected = [("C2", "lacks: Thickness"), ("C3", "conductivity"), ("C4", "lacks: Construction, Side")];
    assert_said(&run_with(layered_room(), lines, 1), "error", &expected);
}

#[test]
fn a_library_s_wall_keeps_its_layers_and_the_results_run_again_without_the_library() {
    let desk = Desk::new();
    let mut job = layered_room();
    let mut library = json!({
        "materials": [{"id": "wool", "conductivity": 0.04}],
        "radiator_types": [{"id": "K22", "rated_output": 1500}],
    });
    for table in ["constructions", "layers"] {
        library[table] = job.as_object_mut().unwrap().remove(table).unwrap();
    }
    let lines = [
        row("Insulate", "layers", "wall/2", json!({"material": "wool", "thickness": 100})),
        row("Heat", "radiators", "study/1", json!({"type": "K22"})),
    ];
    job["scenarios"] = lines.concat().into();
    desk.workbook("job.xlsx", &job);
    desk.workbook("firm.xlsx", &library);
    let job = desk.run(["run", "job.xlsx", "--json", "--library", "firm.xlsx", "--out", "out"]).expect(0).json();
    assert_near(figure(&job, 1, "design_load"), 320.0 / 3.17);
    assert_said(&job, "warning", &[]);
    assert_eq!(desk.calculate("out/job-results.xlsx")["tables"], job["tables"]);
    assert!(desk.pdf_text("out/job-report.pdf").contains("Layers, new row: wall/2"));
}
