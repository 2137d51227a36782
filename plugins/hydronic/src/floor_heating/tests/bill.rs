use heatsheet_plugin::Value;
use heatsheet_plugin::testing::Outcome;

use super::{DRY, House, ROOMS};

/// A box in screed, a square on panels and a room with a mat.
fn mixed() -> Outcome {
    let house = House::default().room("a", 20.0, 300.0, "length = 5, width = 4").room("b", 9.0, 99.0, "");
    let house = house.room("c", 4.0, 99.0, "").room("d", 16.0, 99.0, "storey = 'up'").with(DRY);
    house.floor("b", "system = 'dry'").floor("c", "system = 'mat', covering = 'tile'").run()
}

/// Each row's cells that are not blank.
fn lines(outcome: &Outcome, table: &str, columns: &[&str]) -> Vec<String> {
    let table = outcome.table(table);
    let mut lines = Vec::new();
    for row in 0..table.rows.len() {
        let cells = columns.iter().map(|column| table.get(row, column)).filter(|cell| !cell.is_blank());
        lines.push(cells.map(Value::to_string).collect::<Vec<_>>().join(" "));
    }
    lines
}

#[test]
fn the_fitters_bill_sums_each_system() {
    let expected = [
        "system_area screed 36",
        "pipe screed 210",
        "edge_strip screed 34",
        "system_area dry 9",
        "pipe dry 46",
        "mat mat 4",
        "manifold main 1 3",
        "manifold up 1 1",
        "actuator 4",
        "thermostat 4",
    ];
    assert_eq!(lines(&mixed(), "floor_bill", &["item", "type", "area", "length", "count", "ports"]), expected);
}

#[test]
fn mats_alone_need_no_actuator() {
    let outcome = House::of_one_room(500.0, "system = 'mat'").run();
    assert_eq!(lines(&outcome, "floor_bill", &["item"]), ["mat", "thermostat"]);
}

#[test]
fn the_offer_gets_each_rooms_parts_and_the_manifolds_in_common() {
    let outcome = mixed();
    let expected = [
        "a floor_system:screed 20 m2",
        "a floor_pipe:screed 120 m",
        "a edge_strip 18 m",
        "a actuator 2 piece",
        "a floor_thermostat 1 piece",
        "b floor_system:dry 9 m2",
        "b floor_pipe:dry 46 m",
        "b actuator 1 piece",
        "b floor_thermostat 1 piece",
        "c mat:mat 4 m2",
        "c floor_thermostat 1 piece",
        "d floor_system:screed 16 m2",
        "d floor_pipe:screed 90 m",
        "d edge_strip 16 m",
        "d actuator 1 piece",
        "d floor_thermostat 1 piece",
        "manifold:3 1 piece",
        "manifold:1 1 piece",
    ];
    assert_eq!(lines(&outcome, "bill_items", &["room", "item", "quantity", "unit"]), expected);
    assert_eq!(lines(&outcome, "bill_items", &["group", "unit_price"]), ["floors"; 18]);
}

#[test]
fn each_rooms_contribution_is_its_emitter_output() {
    let outcome = mixed();
    assert_eq!(outcome.numbers("emitter_outputs", "output"), outcome.numbers(ROOMS, "contribution"));
    assert_eq!(lines(&outcome, "emitter_outputs", &["room", "kind"]), ["a floor", "b floor", "c floor", "d floor"]);
}
