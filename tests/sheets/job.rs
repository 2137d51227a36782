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

/// A flat of two placed rooms, repeated upwards.
pub fn planned_flats(storeys: u32) -> Value {
    let kinds = ["external_wall", "internal_wall", "ground_floor", "floor", "loft_ceiling"];
    json!({
        "project": [{"location": "Brno", "room_height": 2.6, "surfaces_from": "plan"}],
        "constructions": kinds.map(|kind| json!({"id": kind, "kind": kind, "u_value": 0.3})),
        "windows": [{"id": "window", "width": 1.5, "height": 1.4, "u_value": 1.1}],
        "rooms": [
            {"id": "living", "storey": "flat", "zone": "a", "use": "living_room", "x": 0, "y": 0, "length": 5, "width": 4},
            {"id": "bath", "storey": "flat", "zone": "a", "use": "bathroom", "east_of": "living", "length": 2},
        ],
        "surfaces": [{"room": "living", "side": "south", "construction": "window"}],
        "copies": [{"storey": "flat", "count": storeys}],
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
