//! The place of a present radiator, and what can hang there instead.

use heatsheet_plugin::prelude::*;

use super::fewest::Candidate;
use crate::radiators::catalogue::{Entry, SECTION_LENGTH, Shortlist, are_all_priced, pieces_for, whole_pieces};
use crate::radiators::characteristic::TOLERANCE;
use crate::radiators::findings::{Findings, Trouble};
use crate::radiators::limits::Breach;
use crate::radiators::schedule::{Radiator, Replaceable};
use crate::radiators::tables::RadiatorRow;

pub struct Slot<'a> {
    replaceable: &'a Replaceable,
    present: &'a Radiator,
    shortlist: &'a Shortlist<'a>,
    /// The types that may come here.
    entries: Vec<&'a Entry>,
    excess: f64,
    /// The most that they give one for one, W.
    capacity: f64,
}

impl<'a> Slot<'a> {
    pub fn new(
        replaceable: &'a Replaceable,
        present: &'a Radiator,
        shortlist: &'a Shortlist<'a>,
        ratings: &'a [Entry],
        excess: f64,
    ) -> Self {
        let Shortlist { limits, catalogue, .. } = shortlist;
        let entries = match &replaceable.named {
            Some(named) => vec![named],
            None if catalogue.is_empty() => ratings.iter().collect(),
            None if present.kind.is_towel_rail => {
                catalogue.iter().filter(|entry| limits.allow(entry) || limits.allow_as_rail(entry)).collect()
            }
            None => shortlist.entries.clone(),
        };
        let mut slot = Self { replaceable, present, shortlist, entries, excess, capacity: 0.0 };
        slot.capacity = slot.entries.iter().map(|entry| slot.most_from(entry)).fold(0.0, f64::max);
        slot
    }

    pub fn position(&self) -> usize {
        self.replaceable.position
    }

    pub fn has_choice(&self) -> bool {
        !self.entries.is_empty()
    }

    pub fn capacity(&self) -> f64 {
        self.capacity
    }

    pub fn output_of(&self, radiator: &Radiator) -> f64 {
        radiator.fitted().output(self.excess)
    }

    pub fn present_output(&self) -> f64 {
        self.output_of(self.present)
    }

    /// The most that a replacement adds, W.
    pub fn gain(&self) -> f64 {
        self.capacity - self.present_output()
    }

    pub fn candidate(&self) -> Candidate {
        Candidate { gain: self.gain(), bodies: self.present.bodies(), is_towel_rail: self.present.kind.is_towel_rail }
    }

    /// Whether more radiators may come than go. Who names a whole radiator means one of it.
    pub fn can_grow(&self) -> bool {
        self.typed_count().is_none() && self.replaceable.named.as_ref().is_none_or(Entry::is_section)
    }

    fn typed_count(&self) -> Option<f64> {
        self.replaceable.row.replacement_count.map(f64::from)
    }

    /// A niche or a cover stays, and so does the row's output factor.
    fn piece_output(&self, entry: &Entry) -> f64 {
        self.present.output_factor * entry.piece.output(self.excess)
    }

    /// One for one. A block of sections may be as long as the room allows.
    fn most_pieces(&self, entry: &Entry) -> f64 {
        let in_a_block = (self.shortlist.limits.max_length / SECTION_LENGTH).round().max(1.0);
        let in_one = if entry.is_section() { in_a_block } else { 1.0 };
        self.typed_count().unwrap_or(f64::from(self.present.bodies()) * in_one)
    }

    fn most_from(&self, entry: &Entry) -> f64 {
        self.most_pieces(entry) * self.piece_output(entry)
    }

    fn pieces(&self, entry: &Entry, gap: f64) -> f64 {
        let needed = pieces_for(gap, self.piece_output(entry));
        self.typed_count().unwrap_or(needed.max(f64::from(self.present.bodies())))
    }

    /// The fewest pieces, and of those the cheapest or else the smallest.
    fn best(&self, mut entries: Vec<&'a Entry>, gap: f64) -> Option<(&'a Entry, f64)> {
        let all_priced = are_all_priced(&self.entries);
        let fewest = entries.iter().map(|entry| self.pieces(entry, gap)).reduce(f64::min)?;
        entries.retain(|entry| self.pieces(entry, gap) == fewest);
        let cheapest = entries.into_iter().min_by(|a, b| a.cost(all_priced).total_cmp(&b.cost(all_priced)))?;
        Some((cheapest, fewest))
    }

    /// Like for like if that is enough: a towel rail for a towel rail, and none for another radiator.
    fn choose(&self, gap: f64, grows: bool) -> Option<(&'a Entry, f64)> {
        let enough = self.entries.iter().copied().filter(|entry| self.most_from(entry) >= gap - TOLERANCE);
        let (alike, others) = enough.partition(|entry| entry.is_towel_rail == self.present.kind.is_towel_rail);
        if let Some(choice) = self.best(alike, gap).or_else(|| self.best(others, gap)) {
            return Some(choice);
        }
        if grows {
            return self.best(self.entries.clone(), gap);
        }
        let strongest = self.entries.iter().min_by(|a, b| self.most_from(b).total_cmp(&self.most_from(a)))?;
        Some((strongest, self.most_pieces(strongest)))
    }

    /// The replacement that gives `gap` W, or comes nearest to it.
    pub fn fill(&self, gap: f64, must_grow: bool, findings: &mut Findings) -> Result<Option<Radiator>, Problem> {
        let grows = must_grow && self.can_grow();
        let Some((entry, count)) = self.choose(gap, grows) else { return Ok(None) };
        if grows {
            self.blame(Trouble::MoreRadiators, gap, findings);
        }
        self.remark_on(entry, gap, findings);
        Ok(Some(Radiator {
            is_chosen: self.replaceable.named.is_none(),
            status: self.present.status,
            replaces: Some(Box::new(self.present.clone())),
            ..Radiator::chosen(entry, whole_pieces(count, self.shortlist.limits.room)?, self.present.output_factor)
        }))
    }

    /// Names the limit that keeps out the types which would give `wanted` W one for one.
    pub fn blame(&self, trouble: Trouble, wanted: f64, findings: &mut Findings) {
        if self.replaceable.named.is_some() {
            let cell = self.replaceable.row.at(RadiatorRow::TYPE_IF_REPLACED);
            findings.add_with(trouble, self.shortlist.limits.room, cell, text!("radiator-limit.named"));
        } else {
            let cures = self.shortlist.catalogue.iter().filter(|entry| self.most_from(entry) >= wanted - TOLERANCE);
            self.shortlist.blame(trouble, cures, findings);
        }
    }

    /// A row goes whole, even if the room could spare the gain of one of its radiators, by `surplus` W.
    pub fn remark_if_one_could_stay(&self, surplus: f64, findings: &mut Findings) {
        let candidate = self.candidate();
        if candidate.bodies > 1 && self.typed_count().is_none() && candidate.gain_of_one() <= surplus + TOLERANCE {
            let cell = self.replaceable.row.at(RadiatorRow::COUNT);
            findings.add(Trouble::WholeRow, self.shortlist.limits.room, cell);
        }
    }

    fn remark_on(&self, entry: &Entry, gap: f64, findings: &mut Findings) {
        let (limits, row) = (&self.shortlist.limits, &self.replaceable.row);
        let (room, cell) = (limits.room, row.at(RadiatorRow::KEEP_OR_REPLACE));
        if self.replaceable.named.is_some() {
            if let Some(breach) = limits.breaches(entry).find(|&breach| limits.is_typed(breach)) {
                let cell = row.at(RadiatorRow::TYPE_IF_REPLACED);
                findings.add_with(Trouble::NamedTooLarge, room, cell, limits.in_words(breach));
            }
            return;
        }
        if gap <= TOLERANCE {
            findings.add(Trouble::NotNeeded, room, cell.clone());
        }
        if entry.id.is_none() {
            let is_limited = limits.is_typed(Breach::Length) || limits.is_typed(Breach::Height);
            findings.add(if is_limited { Trouble::LimitsUnchecked } else { Trouble::ByRating }, room, cell);
        } else if self.present.kind.is_towel_rail && !entry.is_towel_rail {
            findings.add(Trouble::RailLost, room, cell);
        }
    }
}
