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
/// m; a cellar that stands out of the ground by less counts as buried.
const LEAST_PLINTH: f64 = 0.1;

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
    let highest_floor = building.highest_heated_floor();
    for filling in &fillings {
        if filling.is_overfull() {
            let (cell, warning) = filling.blame(&overfull);
            out.warn(cell, filling.describe(warning));
        } else if let Some(face) = filling.undersized_face(highest_floor) {
            out.warn(face.size_cell(), filling.describe(text!("heat-loss.side-underfull")));
        }
    }
    for space in building.spaces.iter().filter(|space| space.needs_balance()) {
        check_half_buried(building, space, out);
    }
}

fn fillings<'a>(building: &'a Building<'a>) -> Vec<Filling<'a>> {
    let mut fillings = Vec::new();
    for (at, space) in building.spaces.iter().enumerate() {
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
        let most = match self.space.plan() {
            None => MOST_FILLED_WITHOUT_BOX * self.whole,
            Some(_) if self.blank_partitions().count() > 1 => MOST_FILLED_BY_BLANKS * self.largest.max(self.whole),
            Some(_) => MOST_FILLED * self.whole,
        };
        self.covered > most + 1e-9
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
    fn undersized_face(&self, highest_floor: f64) -> Option<&'a Face<'a>> {
        if self.covered >= LEAST_SHARE * self.whole {
            return None;
        }
        self.walls.iter().copied().filter(|wall| !wall.is_derived()).find(|wall| match self.side {
            Side::Floor => wall.link.leads_to(FarSide::Ground),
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

/// Says, once for a room, that the parts of its walls above the ground were added, and warns where they could not be.
fn check_half_buried(building: &Building, space: &Space, out: &mut Output) {
    let plinth = space.height - space.depth();
    let height = Text::rounded(plinth, "m", 2);
    let added: Vec<_> = space.faces.iter().filter(|face| face.is_above_ground_part).collect();
    if let Some(first) = added.first() {
        let area = naming::area(added.iter().map(|face| face.gross_area()).sum());
        let note = text!("heat-loss.half-buried", room = naming::room(space.row), height = height.clone(), area = area);
        out.note(first.row.at(Surface::AREA), note);
    }
    for face in added.iter().filter(|face| face.includes_soil) {
        out.warn(face.row.at(Surface::CONSTRUCTION), text!("heat-loss.soil-above-ground", id = &face.row.construction));
    }
    if plinth < LEAST_PLINTH {
        return;
    }
    let wholes = areas::whole_sides(space, building.project);
    for &side in Side::ALL.iter().filter(|side| side.is_wall()) {
        let Some(first) = space.walls_on(side).next() else { continue };
        let is_short = |wall: &Face| stops_at_the_ground(wall, space, wholes[side as usize]);
        if space.walls_on(side).all(|wall| wall.link.leads_to(FarSide::Ground)) && is_short(first) {
            let warning = text!(
                "heat-loss.plinth-left-out",
                room = naming::room(space.row),
                height = height.clone(),
                side = side
            );
            out.warn(first.size_cell(), warning);
        }
    }
}

/// False for a wall that is typed with its full height, as on the uphill side of a house on a slope.
fn stops_at_the_ground(wall: &Face, space: &Space, whole: Option<f64>) -> bool {
    let buried = space.depth() + LEAST_PLINTH;
    match (wall.row.length, wall.row.height, whole) {
        (Some(_), height, _) => height.is_none_or(|height| height < buried),
        (None, _, Some(whole)) => wall.gross_area() < whole * buried / space.height,
        (None, _, None) => false,
    }
}
