//! What a room allows of a radiator that is chosen for it.

use heatsheet_building::RoomUse;
use heatsheet_plugin::prelude::*;

use super::catalogue::Entry;
use super::tables::{Design, RoomRow};

/// A size beyond its limit by less is rounding, m.
const SLACK: f64 = 1e-9;

/// One reason why a type does not suit a room.
#[derive(Clone, Copy, PartialEq)]
pub enum Breach {
    Family,
    /// A towel rail outside a bathroom or toilet.
    Use,
    Length,
    Height,
    UnknownHeight,
}

impl Breach {
    const ALL: [Self; 5] = [Self::Family, Self::Use, Self::Length, Self::Height, Self::UnknownHeight];
}

pub struct Limits<'a> {
    pub room: &'a Row<RoomRow>,
    design: &'a Row<Design>,
    pub family: Option<&'a String>,
    lower_case_family: Option<String>,
    pub max_length: f64,
    pub max_height: Option<f64>,
}

impl<'a> Limits<'a> {
    /// `longest_present` is the length of a radiator that hangs in the room, which shows that so much fits.
    pub fn new(
        room: &'a Row<RoomRow>,
        design: &'a Row<Design>,
        floor_area: f64,
        longest_present: f64,
        out: &mut Output,
    ) -> Self {
        let longer_side = room.length.zip(room.width).map_or(floor_area.sqrt(), |(length, width)| length.max(width));
        let (usual_length, reason) = if longest_present > longer_side / 2.0 {
            (longest_present, text!("radiators.as-present"))
        } else {
            (longer_side / 2.0, text!("radiators.half-a-side"))
        };
        let typed_length = room.max_radiator_length.or(design.max_radiator_length);
        let cell = room.at(RoomRow::MAX_RADIATOR_LENGTH);
        let family = room.radiator_family.as_ref().or(design.radiator_family.as_ref());
        Self {
            room,
            design,
            family,
            lower_case_family: family.map(|family| family.to_lowercase()),
            max_length: out.assume(cell, typed_length, usual_length, Source::Derived(reason)),
            max_height: room.max_radiator_height.or(design.max_radiator_height),
        }
    }

    fn is_breached(&self, breach: Breach, entry: &Entry) -> bool {
        let takes_a_rail = matches!(self.room.r#use, Some(RoomUse::Bathroom | RoomUse::Toilet));
        match breach {
            Breach::Family => self.family.is_some() && entry.family != self.lower_case_family,
            Breach::Use => self.family.is_none() && entry.is_towel_rail && !takes_a_rail,
            Breach::Length => entry.length.is_some_and(|length| length > self.max_length + SLACK),
            Breach::Height => entry.height.zip(self.max_height).is_some_and(|(height, most)| height > most + SLACK),
            Breach::UnknownHeight => self.max_height.is_some() && entry.height.is_none(),
        }
    }

    pub fn breaches(&self, entry: &Entry) -> impl Iterator<Item = Breach> {
        Breach::ALL.into_iter().filter(move |&breach| self.is_breached(breach, entry))
    }

    pub fn allow(&self, entry: &Entry) -> bool {
        self.breaches(entry).next().is_none()
    }

    /// Where a towel rail hangs another may, whatever the room's use and the project's family.
    pub fn allow_as_rail(&self, entry: &Entry) -> bool {
        let is_waived = self.room.radiator_family.is_none();
        entry.is_towel_rail
            && self.breaches(entry).all(|breach| is_waived && matches!(breach, Breach::Family | Breach::Use))
    }

    /// Whether this is a limit of size that the user has typed.
    pub fn is_typed(&self, breach: Breach) -> bool {
        match breach {
            Breach::Family | Breach::Use => false,
            Breach::Length => self.room.max_radiator_length.or(self.design.max_radiator_length).is_some(),
            Breach::Height | Breach::UnknownHeight => self.max_height.is_some(),
        }
    }

    /// The cell that sets the limit: the project's only if it is typed and the room's is not.
    pub fn cell(&self, breach: Breach) -> Place {
        let (own, common) = match breach {
            Breach::Family | Breach::Use => (RoomRow::RADIATOR_FAMILY, Design::RADIATOR_FAMILY),
            Breach::Length => (RoomRow::MAX_RADIATOR_LENGTH, Design::MAX_RADIATOR_LENGTH),
            Breach::Height | Breach::UnknownHeight => (RoomRow::MAX_RADIATOR_HEIGHT, Design::MAX_RADIATOR_HEIGHT),
        };
        if self.design.is_typed(common) && !self.room.is_typed(own) {
            self.design.at(common)
        } else {
            self.room.at(own)
        }
    }

    pub fn in_words(&self, breach: Breach) -> Text {
        let height = Text::rounded(self.max_height.unwrap_or_default(), "m", 2);
        match breach {
            Breach::Family => text!("radiator-limit.family", family = self.family.cloned().unwrap_or_default()),
            Breach::Use => text!("radiator-limit.use"),
            Breach::Length => text!("radiator-limit.length", length = Text::rounded(self.max_length, "m", 2)),
            Breach::Height => text!("radiator-limit.height", height = height),
            Breach::UnknownHeight => text!("radiator-limit.unknown-height", height = height),
        }
    }
}
