//! Lets a typed opaque row take the parts that it stands for.

use heatsheet_building::FarSide;
use heatsheet_building::hosts::Far;
use heatsheet_plugin::prelude::*;
use indexmap::{IndexMap, IndexSet};

use super::entries::OpaqueEntry;
use super::messages::{Messages, area};
use super::model::{LEAST_AREA, Opaque, Origin};
use super::rooms::Rooms;
use super::tables::{PlanDefault, SurfaceCells};

/// A typed area may be this many times the parts that it takes.
const MOST_EXCESS: f64 = 1.05;
const UNHEATED: Far = Far::Listed(FarSide::Unheated);

/// A row of a placed room, with the parts of its side. One that is used up stays, with no area.
pub struct Taker<'a, 'b> {
    pub entry: &'a OpaqueEntry<'a>,
    pub parts: Vec<&'b mut Opaque<'a>>,
    /// If a room without a position lies beyond: what earlier rows have left of that room's side, m².
    pub most: Option<f64>,
    pub rooms: &'b Rooms<'b>,
}

impl<'a> Taker<'a, '_> {
    pub fn take(mut self, messages: &mut Messages) -> Vec<Opaque<'a>> {
        let (entry, at) = (self.entry, self.entry.at);
        let leads: IndexSet<Far> = self.parts.iter().map(|part| part.far).collect();
        let far = match self.meanings(&leads).as_slice() {
            &[far] => far,
            [] if at.is_copy => return left_out(entry, messages),
            meanings => {
                let error = if meanings.is_empty() {
                    text!("surfaces.no-far-side")
                } else {
                    text!("surfaces.several-far-sides")
                };
                messages.error_of_row(&at, at.row.at(SurfaceCells::ADJACENT), error, &leads);
                return Vec::new();
            }
        };
        let had_parts = self.keep_those_for(far);
        let largest = self.parts.iter().max_by(|a, b| a.area.total_cmp(&b.area));
        let mut row = Opaque::typed(entry, far, self.rooms);
        match largest {
            Some(part) => (row.is_free, row.beyond) = (part.is_free, part.beyond),
            None if at.is_copy => return left_out(entry, messages),
            None if entry.has_size() => {
                let warning = text!("surfaces.area-takes-nothing", far = self.rooms.name_of(far));
                messages.warn_of_row(&at, entry.size_cell(), warning, Some(&leads));
                return vec![row];
            }
            None => {
                let error = if had_parts { text!("surfaces.already-taken") } else { text!("surfaces.nothing-to-take") };
                let column = if at.far.is_some() && !had_parts { SurfaceCells::ADJACENT } else { SurfaceCells::SIDE };
                messages.error_of_row(&at, at.row.at(column), error.with("far", self.rooms.name_of(far)), &leads);
                return Vec::new();
            }
        }
        self.warn_of_guesses(far, &leads, messages);
        if entry.has_size() {
            self.shrink(&row, messages);
            vec![row]
        } else {
            self.take_whole(&row)
        }
    }

    /// What the row's far side may stand for, on a side that `leads` to these.
    fn meanings(&self, leads: &IndexSet<Far>) -> Vec<Far> {
        let at = self.entry.at;
        let is_inner = |far: &Far| !matches!(far, Far::Listed(FarSide::Outside | FarSide::Ground));
        match self.entry.stated_far() {
            None => leads.iter().copied().filter(is_inner).collect(),
            // Where the word itself is typed, it is taken as it stands if it can be.
            Some(UNHEATED) if at.far.is_none() || !self.parts.iter().any(|part| part.is_free) => {
                let across = self.rooms_across(leads);
                if across.is_empty() { vec![UNHEATED] } else { across }
            }
            Some(far) => vec![far],
        }
    }

    /// The unheated rooms beside a heated one, or the heated ones beside an unheated one.
    fn rooms_across(&self, leads: &IndexSet<Far>) -> Vec<Far> {
        let is_heated = self.rooms.is_heated(self.entry.at.room);
        let is_across = |far: &Far| matches!(*far, Far::Room(other) if self.rooms.is_heated(other) != is_heated);
        leads.iter().copied().filter(is_across).collect()
    }

    /// Where the row is about to take free parts that may not be meant.
    fn warn_of_guesses(&self, far: Far, leads: &IndexSet<Far>, messages: &mut Messages) {
        let (entry, at) = (self.entry, &self.entry.at);
        let passes_room_over = far == UNHEATED && !leads.contains(&UNHEATED) && self.rooms.is_heated(at.room);
        if passes_room_over && let Some(&room) = self.rooms_across(leads).first() {
            let warning = text!("surfaces.unheated-beside-room", far = self.rooms.name_of(room));
            let warning = warning.with("defaults", Text::table(PlanDefault::KEY));
            messages.warn_of_row(at, at.row.at(SurfaceCells::ADJACENT), warning, None);
        }
        if let Some(other) = entry.unplaced_far_room(self.rooms)
            && !entry.has_size()
            && self.most.is_none()
        {
            let warning = text!("surfaces.whole-side-taken", other = self.rooms.title(other));
            messages.warn_of_row(at, entry.size_cell(), warning, None);
        }
    }

    /// Keeps the parts that a row to `far` takes. True if there were any before other rows took theirs.
    fn keep_those_for(&mut self, far: Far) -> bool {
        let is_to_placed_room = matches!(far, Far::Room(room) if self.rooms.is_placed(room));
        if is_to_placed_room || self.parts.iter().any(|part| part.far == far) {
            self.parts.retain(|part| part.far == far);
        } else {
            self.parts.retain(|part| part.is_free);
        }
        let had_parts = !self.parts.is_empty();
        let may_take = self.entry.has_size() || self.most.is_none_or(|most| most >= LEAST_AREA);
        self.parts.retain(|part| may_take && part.area >= LEAST_AREA);
        had_parts
    }

    /// A row's own slope tilts a level part, which enlarges it.
    fn tilted(part: &Opaque, row: &Opaque) -> (f64, f64) {
        if part.slope > 0.0 { (part.slope, part.area) } else { (row.slope, part.area / row.slope.to_radians().cos()) }
    }

    fn area_for(&self, row: &Opaque) -> f64 {
        self.parts.iter().map(|part| Self::tilted(part, row).1).sum()
    }

    fn take_share(&mut self, share: f64) {
        for part in &mut self.parts {
            part.area *= 1.0 - share.min(1.0);
        }
    }

    fn shrink(&mut self, row: &Opaque, messages: &mut Messages) {
        let available = self.area_for(row);
        if row.area > MOST_EXCESS * available + 1e-9 {
            let warning = text!("surfaces.area-too-large", typed = area(row.area), parts = area(available));
            let warning = warning.with("far", self.rooms.name_of(row.far));
            messages.warn_of_row(&self.entry.at, self.entry.size_cell(), warning, None);
        }
        self.take_share(row.area / available);
    }

    /// One row for each slope.
    fn take_whole(&mut self, row: &Opaque<'a>) -> Vec<Opaque<'a>> {
        let share = self.most.map_or(1.0, |most| (most / self.area_for(row)).min(1.0));
        let origin = Origin::Typed { entry: self.entry, is_measured: true };
        let mut by_slope: IndexMap<u64, Opaque> = IndexMap::new();
        for part in &self.parts {
            let (slope, area) = Self::tilted(part, row);
            by_slope.entry(slope.to_bits()).or_insert(Opaque { slope, area: 0.0, origin, ..*row }).area += share * area;
        }
        self.take_share(share);
        by_slope.into_values().collect()
    }
}

fn left_out<'a>(entry: &OpaqueEntry, messages: &mut Messages) -> Vec<Opaque<'a>> {
    messages.copy_left_out(&entry.at);
    Vec::new()
}
