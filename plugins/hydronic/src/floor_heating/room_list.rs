//! One message for all the rooms that have the same fault.

use heatsheet_plugin::prelude::*;

/// The message points at the first room's cell, and gets the list as `{rooms}`.
#[derive(Default)]
pub struct RoomList {
    first_place: Option<Place>,
    rooms: Vec<Text>,
}

impl RoomList {
    pub fn add(&mut self, place: Place, room: impl Into<Text>) {
        self.first_place.get_or_insert(place);
        self.rooms.push(room.into());
    }

    /// With the figure that is at fault.
    pub fn add_with(&mut self, place: Place, room: impl Into<Text>, figure: Text) {
        self.add(place, text!("floor-heating.room-with", room = room, figure = figure));
    }

    pub fn error(self, text: Text, out: &mut Output) {
        if let Some(place) = self.first_place {
            out.error(place, text.with("rooms", Text::list(self.rooms)));
        }
    }

    pub fn warn(self, text: Text, out: &mut Output) {
        if let Some(place) = self.first_place {
            out.warn(place, text.with("rooms", Text::list(self.rooms)));
        }
    }

    pub fn note(self, text: Text, out: &mut Output) {
        if let Some(place) = self.first_place {
            out.note(place, text.with("rooms", Text::list(self.rooms)));
        }
    }
}
