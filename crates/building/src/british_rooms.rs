//! The temperatures and air changes that British practice gives to rooms.

use std::sync::LazyLock;

use heatsheet_plugin::{Choice, Text, text};

use crate::RoomUse;
use crate::data::{self, Line};

/// In a house built after 2006, the rooms that the table gives the first temperature take the second, degC.
const COOL_ROOM: f64 = 18.0;
const COOL_ROOM_AFTER_2006: f64 = 21.0;

static LINES: LazyLock<Vec<Line>> = LazyLock::new(|| data::lines(include_str!("../data/rooms_uk.csv")));

/// When a British building was built.
#[derive(Choice, Clone, Copy, Debug, PartialEq, Eq)]
pub enum AgeBand {
    /// before 2000
    #[choice(key = "pre_2000")]
    Pre2000,
    /// 2000 to 2006
    #[choice(key = "from_2000")]
    From2000,
    /// after 2006
    #[choice(key = "after_2006")]
    After2006,
}

/// A row of the British table of rooms.
#[derive(Choice, Clone, Copy, Debug, PartialEq, Eq)]
pub enum BritishRoom {
    /// lounge
    Lounge,
    /// living
    Living,
    /// breakfast
    Breakfast,
    /// dining
    Dining,
    /// kitchen
    Kitchen,
    /// family
    Family,
    /// hall
    Hall,
    /// cloaks/WC
    CloaksWc,
    /// toilet
    Toilet,
    /// utility
    Utility,
    /// study
    Study,
    /// games
    Games,
    /// bedroom
    Bedroom,
    /// bedsitting
    Bedsitting,
    /// bed & ensuite
    BedEnsuite,
    /// internal
    Internal,
    /// bed/study
    BedStudy,
    /// landing
    Landing,
    /// bath
    Bath,
    /// shower
    Shower,
    /// dressing
    Dressing,
    /// store
    Store,
}

impl BritishRoom {
    /// The row that a use takes; none for a use that the table, which is for dwellings, does not have.
    pub fn for_use(purpose: RoomUse) -> Option<Self> {
        match purpose {
            RoomUse::Living | RoomUse::Other => Some(Self::Living),
            RoomUse::Bedroom => Some(Self::Bedroom),
            RoomUse::Kitchen => Some(Self::Kitchen),
            RoomUse::Bathroom => Some(Self::Bath),
            RoomUse::Toilet => Some(Self::Toilet),
            RoomUse::Corridor => Some(Self::Hall),
            RoomUse::Store => Some(Self::Store),
            RoomUse::Office => Some(Self::Study),
            _ => None,
        }
    }

    /// degC.
    pub fn design_temp(self, age: AgeBand) -> f64 {
        let temp = self.number("design_temp");
        if age == AgeBand::After2006 && temp == COOL_ROOM { COOL_ROOM_AFTER_2006 } else { temp }
    }

    /// All the outdoor air that enters, 1/h.
    pub fn air_changes(self, age: AgeBand) -> f64 {
        self.number(&format!("air_changes_{}", age.key()))
    }

    /// The publication, for the report.
    pub fn source() -> Text {
        text!("british-rooms.source")
    }

    fn number(self, column: &str) -> f64 {
        let line = LINES.iter().find(|line| line.text("id") == self.key());
        line.and_then(|line| line.number(column)).expect("a test holds the shipped table to these choices")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_row_is_a_choice_with_figures_for_every_age() {
        assert_eq!(LINES.len(), BritishRoom::ALL.len());
        for &room in BritishRoom::ALL {
            for &age in AgeBand::ALL {
                assert!((16.0..=22.0).contains(&room.design_temp(age)), "{room:?}");
                assert!((0.0..=3.0).contains(&room.air_changes(age)), "{room:?}");
            }
        }
    }
}
