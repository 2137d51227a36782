//! What is wrong with the choice of radiators. Each kind of trouble is said once, with its rooms.

use heatsheet_plugin::prelude::*;
use indexmap::IndexMap;

use super::tables::{RadiatorType, RoomRow};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Trouble {
    /// No type suits a room that needs a further radiator.
    NothingFits,
    /// A radiator stays for want of a replacement.
    NoReplacement,
    /// A type that the user has named breaks a typed limit.
    NamedTooLarge,
    /// There is no catalogue, so a typed limit could not be checked.
    LimitsUnchecked,
    /// There is no catalogue, so a replacement is only a rating.
    ByRating,
    /// Types were not considered, since their height is blank.
    PassedOver,
    /// More radiators come than go.
    MoreRadiators,
    /// A towel rail gives way to another kind of radiator.
    RailLost,
    /// All of a row's radiators go, though one of them could stay.
    WholeRow,
    /// A radiator is replaced though the room would do without it.
    NotNeeded,
    /// A heated floor leaves the radiators so little that their balanced flow is a trickle.
    LittleBesideFloor,
}

struct Finding {
    /// Of the first room.
    cell: Place,
    /// By id.
    rooms: IndexMap<String, Text>,
}

#[derive(Default)]
pub struct Findings(IndexMap<Trouble, Finding>);

impl Findings {
    pub fn add(&mut self, trouble: Trouble, room: &Row<RoomRow>, cell: Place) {
        self.insert(trouble, room, cell, room.title().into());
    }

    pub fn add_with(&mut self, trouble: Trouble, room: &Row<RoomRow>, cell: Place, reason: Text) {
        self.insert(
            trouble,
            room,
            cell,
            text!("radiator-change.room-and-reason", room = room.title(), reason = reason),
        );
    }

    fn insert(&mut self, trouble: Trouble, room: &Row<RoomRow>, cell: Place, words: Text) {
        // The warning on the replacement has named the same limit.
        let stuck = self.0.get(&Trouble::NoReplacement);
        if trouble == Trouble::NothingFits && stuck.is_some_and(|finding| finding.rooms.contains_key(&room.id)) {
            return;
        }
        let finding = self.0.entry(trouble).or_insert_with(|| Finding { cell, rooms: IndexMap::new() });
        finding.rooms.entry(room.id.clone()).or_insert(words);
    }

    pub fn report(self, out: &mut Output) {
        for (trouble, Finding { cell, rooms }) in self.0 {
            let (rooms, sheet) = (Text::list(rooms.into_values()), Text::table(RadiatorType::KEY));
            match trouble {
                Trouble::NothingFits => out.warn(cell, text!("radiator-change.nothing-fits", rooms = rooms)),
                Trouble::NoReplacement => out.warn(cell, text!("radiator-change.no-replacement", rooms = rooms)),
                Trouble::NamedTooLarge => out.warn(cell, text!("radiator-change.named-too-large", rooms = rooms)),
                Trouble::LimitsUnchecked => {
                    out.warn(cell, text!("radiator-change.limits-unchecked", rooms = rooms, sheet = sheet));
                }
                Trouble::ByRating => out.note(cell, text!("radiator-change.by-rating", rooms = rooms, sheet = sheet)),
                Trouble::PassedOver => {
                    out.note(cell, text!("radiator-change.passed-over", rooms = rooms, sheet = sheet));
                }
                Trouble::MoreRadiators => out.note(cell, text!("radiator-change.more-radiators", rooms = rooms)),
                Trouble::RailLost => out.note(cell, text!("radiator-change.rail-lost", rooms = rooms)),
                Trouble::WholeRow => out.note(cell, text!("radiator-change.whole-row", rooms = rooms)),
                Trouble::LittleBesideFloor => out.note(cell, text!("radiators.little-beside-floor", rooms = rooms)),
                Trouble::NotNeeded => out.note(cell, text!("radiator-change.not-needed", rooms = rooms)),
            }
        }
    }
}
