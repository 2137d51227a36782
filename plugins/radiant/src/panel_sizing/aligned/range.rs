//! Moves the rooms of a job to one product line for each kind of heater, and to fewer models, where that costs little.

use std::cmp::Reverse;
use std::collections::{BTreeMap, HashMap};

use heatsheet_plugin::prelude::*;

use super::limits::Limits;
use super::{Aligned, search};
use crate::balance::Fabric;
use crate::panel_sizing::catalogue::Offer;
use crate::panel_sizing::verdict::Judge;
use crate::scene::{Heater, HeaterKind, Space};

/// What one product line may add to the cost of the rooms with its kind of heater. One model a room already costs
/// some 7 % more than the cheapest mix, and the two together are to stay within 15 %.
const LINE_PREMIUM: f64 = 0.06;
/// Likewise where that is too little for all the rooms, so that a second line is ordered anyway.
const PART_LINE_PREMIUM: f64 = 0.01;
/// What fewer models may add to the job's cost.
const MODEL_PREMIUM: f64 = 0.01;
/// No room's score grows by more than this factor for either.
const MOST_ROOM_FACTOR: f64 = 1.5;
/// So many of the most used lines are tried as the job's.
const LINES_TRIED: usize = 3;

/// A room whose grid passes, for itself and for the rooms that are like it.
pub struct RoomChoice<'s, 'a> {
    pub space: &'s Space<'s>,
    pub offers: Vec<Offer<'a>>,
    pub copies: usize,
    pub grid: Aligned<'a>,
}

/// Another grid for one of the rooms.
struct Change<'a> {
    room: usize,
    grid: Aligned<'a>,
    /// For all its copies.
    extra_cost: f64,
}

struct Range<'r, 's, 'a> {
    rooms: &'r mut [RoomChoice<'s, 'a>],
    fixed: &'r [&'a Row<Heater>],
    fabric: &'s Fabric,
    /// By the heater's id.
    lines: HashMap<&'a str, String>,
}

/// `fixed` has the heaters of each other room, which stay and so draw the rest to their line.
pub fn narrow_range<'s, 'a>(
    rooms: &mut [RoomChoice<'s, 'a>],
    fixed: &[&'a Row<Heater>],
    catalogue: &'a [Row<Heater>],
    fabric: &'s Fabric,
) {
    let lines = catalogue.iter().map(|heater| (heater.id.as_str(), heater.product_line())).collect();
    let mut range = Range { rooms, fixed, fabric, lines };
    for &kind in HeaterKind::ALL {
        range.keep_to_one_line(kind);
    }
    range.drop_rare_models();
}

impl<'a> RoomChoice<'_, 'a> {
    pub fn heater(&self) -> &'a Row<Heater> {
        self.grid.panels[0].heater
    }

    fn cost(&self) -> f64 {
        self.grid.cost * self.copies as f64
    }
}

impl<'a> Range<'_, '_, 'a> {
    fn line(&self, heater: &Heater) -> &str {
        &self.lines[heater.id.as_str()]
    }

    /// Each heater in use with a number of its rooms. One may come several times.
    fn uses(&self) -> impl Iterator<Item = (&'a Row<Heater>, usize)> {
        let chosen = self.rooms.iter().map(|room| (room.heater(), room.copies));
        chosen.chain(self.fixed.iter().map(|&heater| (heater, 1)))
    }

    /// Takes the line that leaves the fewest rooms outside it, and then the cheaper.
    fn keep_to_one_line(&mut self, kind: HeaterKind) {
        let lines = most_used(
            self.uses().filter(|(heater, _)| heater.kind == kind).map(|(heater, rooms)| (self.line(heater), rooms)),
        );
        if lines.len() < 2 {
            return;
        }
        let mut plans = Vec::new();
        for &(line, rooms) in lines.iter().take(LINES_TRIED) {
            let changes = self.changes_to_line(kind, line);
            let gained: usize = changes.iter().map(|change| self.rooms[change.room].copies).sum();
            plans.push((Reverse(rooms + gained), search::rank(extra_cost(&changes)), changes));
        }
        if let Some((_, _, changes)) = plans.into_iter().min_by_key(|&(rooms, cost, _)| (rooms, cost)) {
            self.apply(changes);
        }
    }

    /// Of all rooms that can change, if the premium pays for them; else of the cheapest few.
    fn changes_to_line(&self, kind: HeaterKind, line: &str) -> Vec<Change<'a>> {
        let is_in_line = |heater: &Heater| heater.kind == kind && self.line(heater) == line;
        let of_kind = || self.rooms.iter().enumerate().filter(|(_, room)| room.heater().kind == kind);
        let cost: f64 = of_kind().map(|(_, room)| room.cost()).sum();
        let premium = LINE_PREMIUM * cost;
        let strays = of_kind().filter(|(_, room)| !is_in_line(room.heater()));
        let mut changes: Vec<_> = strays.filter_map(|(index, _)| self.change(index, premium, is_in_line)).collect();
        if extra_cost(&changes) <= premium {
            return changes;
        }
        let mut left = PART_LINE_PREMIUM * cost;
        changes.sort_by_key(|change| search::rank(change.extra_cost));
        changes.retain(|change| {
            left -= change.extra_cost;
            left >= 0.0
        });
        changes
    }

    /// From the rarest up, a model goes if all its rooms can take another of its line that the job has anyway.
    fn drop_rare_models(&mut self) {
        let mut premium = MODEL_PREMIUM * self.rooms.iter().map(RoomChoice::cost).sum::<f64>();
        let by_use = most_used(self.uses().map(|(heater, rooms)| (heater.id.as_str(), rooms)));
        let mut kept: BTreeMap<&str, usize> = by_use.iter().copied().collect();
        for &(model, rooms) in by_use.iter().rev() {
            if self.fixed.iter().any(|heater| heater.id == model) {
                continue;
            }
            kept.remove(model);
            let is_other =
                |heater: &Heater| kept.contains_key(heater.id.as_str()) && self.line(heater) == self.lines[model];
            match self.changes_from_model(model, premium, is_other) {
                Some(changes) => {
                    premium -= extra_cost(&changes);
                    self.apply(changes);
                }
                None => {
                    kept.insert(model, rooms);
                }
            }
        }
    }

    /// `None` unless all its rooms can change within the premium.
    fn changes_from_model(
        &self,
        model: &str,
        mut premium: f64,
        is_allowed: impl Fn(&Heater) -> bool,
    ) -> Option<Vec<Change<'a>>> {
        let mut changes = Vec::new();
        for (index, _) in self.rooms.iter().enumerate().filter(|(_, room)| room.heater().id == model) {
            let change = self.change(index, premium, &is_allowed)?;
            premium -= change.extra_cost;
            changes.push(change);
        }
        Some(changes)
    }

    /// `None` unless a grid of an allowed heater passes on the same terms, for at most the premium more.
    fn change(&self, index: usize, premium: f64, is_allowed: impl Fn(&Heater) -> bool) -> Option<Change<'a>> {
        let RoomChoice { space, offers, copies, grid: old } = &self.rooms[index];
        let most_cost = (old.cost + premium / *copies as f64).min(MOST_ROOM_FACTOR * old.score);
        let is_affordable = |offer: &&Offer<'a>| offer.cost * offer.least_count <= most_cost;
        let offers: Vec<_> =
            offers.iter().filter(is_affordable).filter(|offer| is_allowed(offer.heater)).copied().collect();
        if offers.is_empty() {
            return None;
        }
        let judge = Judge { space, model: self.fabric.model(space).ok() };
        let grid = search::best_grid(&Limits::new(&judge), &offers, old.terms, None)?;
        // A grid that looks worse is charged for that too.
        let extra_cost = (grid.cost - old.cost).max(grid.score - old.score).max(0.0) * *copies as f64;
        let is_fair = grid.passes && extra_cost <= premium && grid.score <= MOST_ROOM_FACTOR * old.score;
        is_fair.then_some(Change { room: index, grid, extra_cost })
    }

    fn apply(&mut self, changes: Vec<Change<'a>>) {
        for change in changes {
            self.rooms[change.room].grid = change.grid;
        }
    }
}

fn extra_cost(changes: &[Change<'_>]) -> f64 {
    changes.iter().fold(0.0, |total, change| total + change.extra_cost)
}

/// Each name once with the sum of its rooms, the greatest first.
fn most_used<'n>(uses: impl Iterator<Item = (&'n str, usize)>) -> Vec<(&'n str, usize)> {
    let mut totals: BTreeMap<&str, usize> = BTreeMap::new();
    for (name, rooms) in uses {
        *totals.entry(name).or_default() += rooms;
    }
    let mut totals: Vec<_> = totals.into_iter().collect();
    totals.sort_by_key(|&(_, rooms)| Reverse(rooms));
    totals
}
