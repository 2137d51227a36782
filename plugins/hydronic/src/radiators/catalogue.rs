//! Choosing a radiator from the catalogue.

use heatsheet_plugin::names::fold_word;
use heatsheet_plugin::prelude::*;

use super::characteristic::{Characteristic, TOLERANCE, USUAL_EXPONENT};
use super::findings::{Findings, Trouble};
use super::limits::{Breach, Limits};
use super::tables::{RadiatorType, RoomRow};

/// The family that suits only bathrooms and toilets, in English and in Czech.
const TOWEL_RAIL: [&str; 2] = ["towel_rail", "žebřík"];
const MOST_PIECES: usize = 1_000_000_000;
/// W. A piece with no length that gives less is a section.
pub const STRONGEST_SECTION: f64 = 300.0;
/// m, of a usual section.
pub const SECTION_LENGTH: f64 = 0.06;
/// W. Without a catalogue, radiators are sized in these steps up to a large triple panel.
const RATING_STEP: usize = 100;
const RATINGS: std::ops::RangeInclusive<u32> = 300..=5000;

#[derive(Clone)]
pub struct Entry {
    /// None for a radiator that is known by its rating alone.
    pub id: Option<String>,
    pub name: Option<String>,
    pub piece: Characteristic,
    /// In lower case.
    pub family: Option<String>,
    pub is_towel_rail: bool,
    /// The sizes and the price are those of one piece.
    pub length: Option<f64>,
    pub height: Option<f64>,
    pub price: Option<f64>,
}

impl Entry {
    pub fn new(kind: &RadiatorType) -> Self {
        let family = kind.family.as_deref();
        Self {
            id: Some(kind.id.clone()),
            name: kind.name.clone(),
            piece: Characteristic::rated(kind.rated_output, kind.rating, kind.exponent),
            family: family.map(str::to_lowercase),
            is_towel_rail: family.is_some_and(|family| TOWEL_RAIL.map(fold_word).contains(&fold_word(family))),
            length: kind.length,
            height: kind.overall_height,
            price: kind.price,
        }
    }

    pub fn unnamed(piece: Characteristic) -> Self {
        Self {
            id: None,
            name: None,
            piece,
            family: None,
            is_towel_rail: false,
            length: None,
            height: None,
            price: None,
        }
    }

    /// What stands in for a catalogue where the job has none.
    pub fn by_rating() -> Vec<Self> {
        let ratings = RATINGS.step_by(RATING_STEP).map(f64::from);
        ratings.map(|nominal| Self::unnamed(Characteristic { nominal, exponent: USUAL_EXPONENT })).collect()
    }

    pub fn is_section(&self) -> bool {
        self.length.is_none() && self.piece.nominal < STRONGEST_SECTION
    }

    /// By which the cheapest is found, or else the smallest.
    pub fn cost(&self, all_priced: bool) -> f64 {
        self.price.filter(|_| all_priced).unwrap_or(self.piece.nominal)
    }
}

pub fn are_all_priced(entries: &[&Entry]) -> bool {
    entries.iter().all(|entry| entry.price.is_some())
}

/// How many pieces of this output fill the gap, and at least one.
pub fn pieces_for(gap: f64, output: f64) -> f64 {
    if gap <= TOLERANCE { 1.0 } else { ((gap - TOLERANCE) / output).ceil().max(1.0) }
}

pub fn whole_pieces(count: f64, room: &Row<RoomRow>) -> Result<u32, Problem> {
    room.limit_work(RoomRow::ID, text!("radiators.pieces"), count, MOST_PIECES)?;
    Ok(count as u32)
}

/// The entries that suit one room.
pub struct Shortlist<'a> {
    pub limits: Limits<'a>,
    pub catalogue: &'a [Entry],
    pub entries: Vec<&'a Entry>,
}

impl<'a> Shortlist<'a> {
    pub fn new(catalogue: &'a [Entry], limits: Limits<'a>, findings: &mut Findings) -> Self {
        let entries: Vec<&Entry> = catalogue.iter().filter(|entry| limits.allow(entry)).collect();
        // If nothing else suits, the warning on that names the blank heights.
        if !entries.is_empty() && catalogue.iter().any(|entry| limits.breaches(entry).eq([Breach::UnknownHeight])) {
            findings.add(Trouble::PassedOver, limits.room, limits.cell(Breach::UnknownHeight));
        }
        Self { limits, catalogue, entries }
    }

    /// Says what was asked for, if nothing suits.
    pub fn warn_if_empty(&self, findings: &mut Findings, out: &mut Output) {
        if !self.entries.is_empty() {
            return;
        }
        let Limits { room, family, max_length, max_height, .. } = self.limits;
        if max_height.is_some() {
            self.blame(Trouble::NothingFits, self.catalogue, findings);
            return;
        }
        let family = family.map_or_else(|| text!("radiators.any-family"), Text::from);
        let length = Text::rounded(max_length, "m", 2);
        let warning = text!("radiators.nothing-suits", room = room.title(), family = family, length = length);
        out.warn(room.at(RoomRow::MAX_RADIATOR_LENGTH), warning);
    }

    /// Reports a trouble with the fewest limits that keep out one of the entries that would cure it.
    pub fn blame(&self, trouble: Trouble, cures: impl IntoIterator<Item = &'a Entry>, findings: &mut Findings) {
        let limits = &self.limits;
        let kept_out = cures.into_iter().filter(|entry| !limits.allow(entry));
        // A towel rail in a living room is no cure that the user would think of.
        let nearest = kept_out
            .min_by_key(|entry| (limits.breaches(entry).any(|it| it == Breach::Use), limits.breaches(entry).count()));
        let breaches: Vec<Breach> = nearest.into_iter().flat_map(|entry| limits.breaches(entry)).collect();
        match breaches.first() {
            Some(&first) => {
                let reasons = Text::list(breaches.iter().map(|&breach| limits.in_words(breach)));
                findings.add_with(trouble, limits.room, limits.cell(first), reasons);
            }
            None => {
                findings.add_with(trouble, limits.room, limits.room.at(RoomRow::ID), text!("radiator-limit.strength"));
            }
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
        let needed = |entry: &Entry| pieces_for(gap, output(entry));
        let fewest = self.entries.iter().map(|entry| needed(entry)).reduce(f64::min);
        let Some(fewest) = fewest.filter(|_| gap > TOLERANCE && excess > 0.0) else { return Ok(None) };
        let count = count.map_or(fewest, f64::from);
        let count = whole_pieces(count, self.limits.room)?;

        let all_priced = are_all_priced(&self.entries);
        let cost = |entry: &Entry| entry.cost(all_priced);
        let entries = || self.entries.iter().copied();
        let enough =
            entries().filter(|entry| needed(entry) <= f64::from(count)).min_by(|a, b| cost(a).total_cmp(&cost(b)));
        let strongest = || entries().min_by(|a, b| output(b).total_cmp(&output(a)));
        Ok(enough.or_else(strongest).map(|entry| (entry, count)))
    }
}
