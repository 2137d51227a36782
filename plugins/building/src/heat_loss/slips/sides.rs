//! Sides of a room that their surfaces overfill, or leave all but empty.

use std::collections::HashSet;

use heatsheet_building::{FarSide, Side, Surface};
use heatsheet_plugin::prelude::*;

use crate::heat_loss::areas;
use crate::heat_loss::model::{Building, Face, LEAST_SHARE, Space};
use crate::heat_loss::naming;

/// Typed areas may be measured outside, and so exceed the side by up to this factor.
const MOST_FILLED: f64 = 1.3;
/// Blank areas are measured as the side is, so they leave less doubt.
const MOST_FILLED_BY_BLANKS: f64 = 1.1;
/// The floor of a room that is no box says little of its roof, so only a decimal slip shows.
const MOST_FILLED_WITHOUT_BOX: f64 = 3.0;

/// A side that has a whole area and opaque faces.
struct Filling<'a> {
    at: usize,
    space: &'a Space<'a>,
    side: Side,
    walls: Vec<&'a Face<'a>>,
    covered: f64,
    whole: f64,
    /// With outer walls all round: a loft that types none still lies over those of the rooms below.
    largest: f64,
}

pub fn warn(building: &Building, out: &mut Output) {
    let fillings = fillings(building);
    let overfull: HashSet<_> =
        fillings.iter().filter(|side| side.is_overfull()).map(|side| (side.at, side.side)).collect();
    let (lowest_floor, highest_floor) = (building.lowest_heated_floor(), building.highest_heated_floor());
    for filling in &fillings {
        if filling.is_overfull() {
            let (cell, warning) = filling.blame(&overfull);
            out.warn(cell, filling.describe(warning));
        } else if let Some(face) = filling.undersized_face(lowest_floor, highest_floor) {
            out.warn(face.size_cell(), filling.describe(text!("heat-loss.side-underfull")));
        }
    }
}

fn fillings<'a>(building: &'a Building<'a>) -> Vec<Filling<'a>> {
    let mut fillings = Vec::new();
    for (at, space) in building.spaces.iter().enumerate().filter(|(_, space)| !space.is_placed()) {
        let (wholes, covered) = (areas::whole_sides(space, building.project), areas::covered(&space.faces));
        let largest = areas::largest_sides(space, building.project);
        for &side in Side::ALL {
            let walls: Vec<_> = space.walls_on(side).collect();
            let (Some(whole), Some(largest)) = (wholes[side as usize], largest[side as usize]) else { continue };
            if !walls.is_empty() {
                fillings.push(Filling { at, space, side, walls, covered: covered[side as usize], whole, largest });
            }
        }
    }
    fillings
}

impl<'a> Filling<'a> {
    fn is_overfull(&self) -> bool {
        if self.space.plan().is_none() {
            return self.covered > MOST_FILLED_WITHOUT_BOX * self.whole;
        }
        let blank: f64 = self.blank_partitions().map(Face::plan_area).sum();
        let least_needed = blank / MOST_FILLED_BY_BLANKS + (self.covered - blank) / MOST_FILLED;
        self.covered > MOST_FILLED * self.whole + 1e-9 || least_needed > self.largest.max(self.whole) + 1e-9
    }

    fn partitions(&self) -> impl Iterator<Item = &'a Face<'a>> {
        self.walls.iter().copied().filter(|wall| wall.link.space().is_some())
    }

    fn blank_partitions(&self) -> impl Iterator<Item = &'a Face<'a>> {
        self.partitions().filter(|wall| wall.is_derived())
    }

    /// The cell that is likeliest to be wrong, and what to say of it.
    fn blame(&self, overfull: &HashSet<(usize, Side)>) -> (Place, Text) {
        if let Some(wall) = self.walls.iter().find(|wall| wall.plan_area() > MOST_FILLED * self.whole) {
            return (wall.size_cell(), text!("heat-loss.side-overfull"));
        }
        if let Some(stray) = self.stray_partition(overfull) {
            return (stray.row.at(Surface::ADJACENT), text!("heat-loss.side-with-stray-wall"));
        }
        match self.blank_partitions().last() {
            Some(wall) => (wall.size_cell(), text!("heat-loss.side-shared")),
            None => (self.walls[0].size_cell(), text!("heat-loss.side-overfull")),
        }
    }

    /// A face between two rooms without which the side would be just full. One that also overfills the room at its
    /// other end is the likelier stray, and then the one that was typed last.
    fn stray_partition(&self, overfull: &HashSet<(usize, Side)>) -> Option<&'a Face<'a>> {
        let tolerance = (MOST_FILLED_BY_BLANKS - 1.0) * self.whole;
        let strays = self.partitions().filter(|wall| (self.covered - wall.plan_area() - self.whole).abs() <= tolerance);
        strays.max_by_key(|wall| {
            let crowds_both = wall.link.space().is_some_and(|other| overfull.contains(&(other, self.side.opposite())));
            (crowds_both, wall.row.index())
        })
    }

    /// The face in the envelope, if it and the others cover next to nothing of a side that is seldom exposed in part.
    fn undersized_face(&self, lowest_floor: f64, highest_floor: f64) -> Option<&'a Face<'a>> {
        if self.covered >= LEAST_SHARE * self.whole {
            return None;
        }
        self.walls.iter().copied().filter(|wall| !wall.is_derived()).find(|wall| match self.side {
            Side::Floor => wall.link.boundary.is_exposed() && self.space.is_lowermost(lowest_floor),
            Side::Ceiling => wall.link.boundary.is_exposed() && self.space.is_uppermost(highest_floor),
            _ => wall.link.leads_to(FarSide::Outside),
        })
    }

    fn describe(&self, warning: Text) -> Text {
        warning
            .with("room", naming::room(self.space.row))
            .with("side", self.side)
            .with("covered", naming::area(self.covered))
            .with("whole", naming::area(self.whole))
            .with("walls", naming::walls(self.walls.iter().copied()))
    }
}
