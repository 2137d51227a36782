//! A small job, and its results workbook.

use serde_json::{Value, json};

use crate::book::Book;
use crate::support::Desk;

/// A job in which each room has a north wall, and the rooms alternate between two zones.
pub fn building(rooms: &[impl AsRef<str>]) -> Value {
    let ids = || rooms.iter().map(AsRef::as_ref);
    let room = |(number, id): (usize, &str)| {
        let zone = ["*", "east"][number % 2];
        json!({"id": id, "length": 3 + number % 7, "width": 4, "height": 2.5, "zone": zone})
    };
    json!({
        "project": [{"outdoor_temp": -12}],
        "constructions": [{"id": "wall", "kind": "external_wall", "u_value": 0.9}],
        "rooms": ids().enumerate().map(room).collect::<Vec<_>>(),
        "surfaces": ids().map(|id| json!({"room": id, "side": "north", "construction": "wall"})).collect::<Vec<_>>(),
    })
}

/// Runs `NAME.xlsx`, and opens its results.
#[track_caller]
pub fn results_of(desk: &Desk, name: &str, options: &[&str]) -> Book {
    // The report takes most of a run's time, and is not looked at here.
    desk.run([&["run", &format!("{name}.xlsx"), "--hide", "sections,messages,assumptions,methods"], options].concat())
        .expect(0);
    Book(desk.read(&format!("{name}-results.xlsx")))
}
