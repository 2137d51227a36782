//! Choosing a radiator from the catalogue.

use heatsheet_building::RoomUse;
use heatsheet_plugin::names::fold_word;
use heatsheet_plugin::prelude::*;

use super::characteristic::{Characteristic, TOLERANCE};
use super::tables::{Design, RadiatorType, RoomRow};

/// The family that suits only bathrooms and toilets, in English and in Czech.
const TOWEL_RAIL: [&str; 2] = ["towel_rail", "žebřík"];
const MOST_PIECES: usize = 1_000_000_000;

pub struct Entry {
    pub id: String,
    pub piece: Characteristic,
    /// In lower case.
    family: Option<String>,
    pub is_towel_rail: bool,
    pub length: Option<f64>,
    pub price: Option<f64>,
}

impl Entry {
    pub fn new(kind: &RadiatorType) -> Self {
        let family = kind.family.as_deref();
        Self {
            id: kind.id.clone(),
            piece: Characteristic::rated(kind.rated_output, kind.rating, kind.exponent),
            family: family.map(str::to_lowercase),
            is_towel_rail: family.is_some_and(|family| TOWEL_RAIL.map(fold_word).contains(&fold_word(family))),
            length: kind.length,
            price: kind.price,
        }
    }
}

/// The entries that suit one room.
pub struct Shortlist<'a> {
    room: &'a Row<RoomRow>,
    family: Option<&'a String>,
    max_length: f64,
    entries: Vec<&'a Entry>,
}

impl<'a> Shortlist<'a> {
    pub fn new(
        catalogue: &'a [Entry],
        room: &'a Row<RoomRow>,
        floor_area: f64,
        design: &'a Design,
        out: &mut Output,
    ) -> Self {
        let family = room.radiator_family.as_ref().or(design.radiator_family.as_ref());
        let longer_side = room.length.zip(room.width).map_or(floor_area.sqrt(), |(length, width)| length.max(width));
        let max_length = out.assume(
            room.at(RoomRow::MAX_RADIATOR_LENGTH),
            room.max_radiator_length.or(design.max_radiator_length),
            longer_side / 2.0,
            Source::Derived(text!("radiators.half-a-side")),
        );
        let wanted = family.map(|family| family.to_lowercase());
        let takes_a_rail = matches!(room.r#use, Some(RoomUse::Bathroom | RoomUse::Toilet));
        let suits = |entry: &&Entry| {
            let is_of_family =
                if wanted.is_some() { entry.family == wanted } else { takes_a_rail || !entry.is_towel_rail };
            is_of_family && entry.length.is_none_or(|length| length <= max_length + 1e-9)
        };
        Self { room, family, max_length, entries: catalogue.iter().filter(suits).collect() }
    }

    /// Says what was asked for, if nothing suits.
    pub fn warn_if_empty(&self, out: &mut Output) {
        if self.entries.is_empty() {
            let family = self.family.map_or_else(|| text!("radiators.any-family"), Text::from);
            let length = Text::rounded(self.max_length, "m", 2);
            let warning = text!("radiators.nothing-suits", room = self.room.title(), family = family, length = length);
            out.warn(self.room.at(RoomRow::MAX_RADIATOR_LENGTH), warning);
        }
    }

    /// The entry and count that fill `gap` W at this excess temperature: the fewest pieces, unless the count is
    /// typed, and of those the cheapest or else the smallest.
    pub fn fill(
        &self,
        gap: f64,
        excess: f64,
        factor: f64,
        count: Option<u32>,
    ) -> Result<Option<(&'a Entry, u32)>, Problem> {
        let output = |entry: &Entry| factor * entry.piece.output(excess);
        let needed = |entry: &Entry| ((gap - TOLERANCE) / output(entry)).ceil().max(1.0);
        let fewest = self.entries.iter().map(|entry| needed(entry)).reduce(f64::min);
        let Some(fewest) = fewest.filter(|_| gap > TOLERANCE && excess > 0.0) else { return Ok(None) };
        let count = count.map_or(fewest, f64::from);
        self.room.limit_work(RoomRow::ID, text!("radiators.pieces"), count, MOST_PIECES)?;

        let all_priced = self.entries.iter().all(|entry| entry.price.is_some());
        let cost = |entry: &Entry| entry.price.filter(|_| all_priced).unwrap_or(entry.piece.nominal);
        let entries = || self.entries.iter().copied();
        let enough = entries().filter(|entry| needed(entry) <= count).min_by(|a, b| cost(a).total_cmp(&cost(b)));
        let strongest = || entries().min_by(|a, b| output(b).total_cmp(&output(a)));
        Ok(enough.or_else(strongest).map(|entry| (entry, count as u32)))
    }
}
