//! What a reader calls a room.

use std::collections::HashMap;

use heatsheet_plugin::prelude::*;

#[derive(Table)]
#[table(key = "rooms", view)]
struct RoomView {
    id: String,
    name: Option<String>,
}

/// The rooms' names, for charts and sentences.
pub struct RoomNames(HashMap<String, String>);

impl RoomNames {
    /// Adds a view of the rooms' ids and names.
    pub fn declare(spec: Spec) -> Spec {
        spec.input::<RoomView>()
    }

    /// Needs the view that [`declare`](Self::declare) adds.
    pub fn read(input: &Input) -> Result<Self, Problem> {
        let rooms = input.rows::<RoomView>()?.into_iter().map(Row::into_inner);
        Ok(Self(rooms.filter_map(|room| Some((room.id, room.name?))).collect()))
    }

    /// The room's [`title`](Self::title), or its id if it has no name.
    pub fn of(&self, id: &str) -> String {
        Self::title(id, self.0.get(id).map(String::as_str))
    }

    /// Its name; an id with a digit is its number on the drawings, and goes before it.
    pub fn title(id: &str, name: Option<&str>) -> String {
        heatsheet_plugin::names::title(id, name)
    }
}
