//! Small jobs with a plan, and what the program makes of them.

use serde_json::{Value, json};

use crate::support::Desk;

/// One construction of each kind that a simple plan needs, a window, a panel, and these tables.
pub fn job(tables: Value) -> Value {
    let mut job = json!({
        "project": [{"location": "Brno", "room_height": 2.6, "dimensions": "external", "surfaces_from": "plan"}],
        "constructions": [
            {"id": "wall", "kind": "external_wall", "u_value": 0.25},
            {"id": "slab", "kind": "ground_floor", "u_value": 0.3},
            {"id": "roof", "kind": "roof", "u_value": 0.2},
            {"id": "inner", "kind": "internal_wall", "u_value": 1.5},
            {"id": "deck", "kind": "floor", "u_value": 0.8},
        ],
        "windows": [{"id": "window", "width": 1.2, "height": 1.2, "u_value": 1.1}],
        "heaters": [{"id": "P300", "power": 300, "length": 0.6, "width": 0.6}],
    });
    for (key, rows) in tables.as_object().unwrap() {
        job[key] = rows.clone();
    }
    job
}

pub fn calculate(job: &Value) -> Value {
    let desk = Desk::new();
    desk.workbook("job.xlsx", job);
    desk.calculate("job.xlsx")
}

/// Some columns of a room's rows in a result table.
pub fn numbers<const N: usize>(results: &Value, table: &str, room: &str, columns: [&str; N]) -> Vec<[f64; N]> {
    let rows = results["tables"][table].as_array().unwrap().iter().filter(|row| row["room"] == room);
    rows.map(|row| columns.map(|column| row[column].as_f64().unwrap())).collect()
}
