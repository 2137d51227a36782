//! A closed building shows the same area from opposite sides, so a difference points to a wall that is missing.

use std::f64::consts::FRAC_1_SQRT_2;

use heatsheet_building::{Boundary, FarSide, Room, Side, Surface};
use heatsheet_plugin::prelude::*;

use crate::heat_loss::areas;
use crate::heat_loss::model::{Building, Face, HALF_A_STOREY, Space};
use crate::heat_loss::naming;

/// Opposite sides agree unless they differ by more than both of these: m2, and a share of the larger.
const LEAST_GAP: f64 = 2.0;
const LEAST_GAP_SHARE: f64 = 0.1;

const FACADES: [Side; 4] = [Side::North, Side::East, Side::South, Side::West];

/// Two opposite sides of some rooms, which should be equal and are not.
struct Gap<'a> {
    spaces: &'a [&'a Space<'a>],
    smaller: Side,
    smaller_area: f64,
    larger_area: f64,
}

pub fn warn(building: &Building, out: &mut Output) {
    let heated: Vec<&Space> = building.spaces.iter().filter(|space| space.row.heated).collect();
    let mut is_whole_building = false;
    for level in levels(&heated) {
        let is_closed = FACADES.iter().all(|&side| facade_area(&level, side) > 0.0);
        is_whole_building |= is_closed;
        if !is_closed || level.iter().any(|space| space.is_placed() || has_sloping_ceiling(space)) {
            continue;
        }
        for gap in [Side::North, Side::East].into_iter().filter_map(|side| Gap::find(&level, side)) {
            out.warn(gap.likeliest_cell(building), gap.describe(text!("heat-loss.facades-differ")));
        }
    }
    if is_whole_building && !building.has_plan() {
        compare_floors_with_roofs(&heated, out);
    }
}

/// Only a note: a roof's area is often typed along its slope, and a job may leave out a storey.
fn compare_floors_with_roofs(heated: &[&Space], out: &mut Output) {
    let Some(gap) = Gap::find(heated, Side::Floor) else { return };
    let mut roofs = heated.iter().flat_map(|space| space.walls_on(Side::Ceiling));
    let may_be_the_slope = gap.smaller == Side::Floor && roofs.any(|roof| !roof.is_derived() && roof.row.slope == 0.0);
    if let Some(first) = gap.rooms_without_row().next().filter(|_| gap.smaller_area > 0.0 && !may_be_the_slope) {
        out.note(first.row.at(Room::ID), gap.describe(text!("heat-loss.floors-and-roofs-differ")));
    }
}

/// Rooms are on one level if they share over half a storey of height, so a stairwell joins those that it passes.
fn levels<'a>(heated: &[&'a Space<'a>]) -> Vec<Vec<&'a Space<'a>>> {
    let mut rising = heated.to_vec();
    rising.retain(|space| space.height > HALF_A_STOREY);
    rising.sort_by(|a, b| a.row.floor_level.total_cmp(&b.row.floor_level));
    let mut levels: Vec<Vec<&Space>> = Vec::new();
    let mut top = f64::NEG_INFINITY;
    for space in rising {
        match levels.last_mut() {
            Some(level) if top - space.row.floor_level > HALF_A_STOREY + 1e-9 => level.push(space),
            _ => levels.push(vec![space]),
        }
        top = top.max(space.ceiling_level());
    }
    for level in &mut levels {
        level.sort_by_key(|space| space.row.index());
    }
    levels
}

fn has_sloping_ceiling(space: &Space) -> bool {
    space.walls_on(Side::Ceiling).any(|face| face.row.slope > 0.0)
}

/// What the rooms show towards `side`, without their faces to other heated rooms.
fn facade_area(spaces: &[&Space], side: Side) -> f64 {
    let faces = spaces.iter().flat_map(|space| &space.faces);
    faces.filter(|face| is_in_facade(face)).map(|face| face.plan_area() * share_towards(face.side, side)).sum()
}

fn is_in_facade(face: &Face) -> bool {
    face.is_opaque() && face.link.boundary != Boundary::Room
}

/// A diagonal wall shows a part of its area to each of the two sides next to it.
fn share_towards(own: Side, side: Side) -> f64 {
    let is_next = own.azimuth().zip(side.azimuth()).is_some_and(|(a, b)| [45.0, 315.0].contains(&(a - b).abs()));
    if own == side {
        1.0
    } else if is_next {
        FRAC_1_SQRT_2
    } else {
        0.0
    }
}

impl<'a> Gap<'a> {
    /// Between `side` and its opposite.
    fn find(spaces: &'a [&'a Space<'a>], side: Side) -> Option<Self> {
        let (area, opposite_area) = (facade_area(spaces, side), facade_area(spaces, side.opposite()));
        let smaller = if area < opposite_area { side } else { side.opposite() };
        let gap = Self { spaces, smaller, smaller_area: area.min(opposite_area), larger_area: area.max(opposite_area) };
        (gap.size() > LEAST_GAP.max(LEAST_GAP_SHARE * gap.larger_area) + 1e-9).then_some(gap)
    }

    fn size(&self) -> f64 {
        self.larger_area - self.smaller_area
    }

    fn rooms_without_row(&self) -> impl Iterator<Item = &'a Space<'a>> {
        self.spaces.iter().copied().filter(|space| !space.has_side(self.smaller))
    }

    /// The cell of the one slip that would best account for the gap.
    fn likeliest_cell(&self, building: &Building) -> Place {
        let mut suspects = self.forgotten_walls(building);
        suspects.extend(self.walls_on_the_wrong_side());
        suspects.extend(self.walls_to_the_wrong_room());
        let misfit = |explained: f64| ((explained - self.size()).abs() * 100.0).round() as u64;
        let best = suspects.into_iter().min_by_key(|(explained, _)| misfit(*explained));
        best.map_or_else(|| self.spaces[0].row.at(Room::ID), |(_, cell)| cell)
    }

    /// Like the two below: each suspect's cell, and how many m2 of the gap it would explain.
    fn forgotten_walls(&self, building: &Building) -> Vec<(f64, Place)> {
        let mut rooms: Vec<_> = self.rooms_without_row().collect();
        // A room that has a wall in the opposite facade seldom reaches across to this one.
        rooms.sort_by_key(|space| space.walls_on(self.smaller.opposite()).any(is_in_facade));
        let whole = |space: &Space| areas::whole_sides(space, building.project)[self.smaller as usize];
        rooms.into_iter().map(|space| (whole(space).unwrap_or(0.0), space.row.at(Room::ID))).collect()
    }

    fn walls_on_the_wrong_side(&self) -> Vec<(f64, Place)> {
        let opposite = self.rooms_without_row().flat_map(|space| space.walls_on(self.smaller.opposite()));
        let outer = opposite.filter(|wall| wall.link.leads_to(FarSide::Outside));
        outer.map(|wall| (2.0 * wall.gross_area(), wall.row.at(Surface::SIDE))).collect()
    }

    /// Another room's wall takes its area out of an outer wall whose own is blank.
    fn walls_to_the_wrong_room(&self) -> Vec<(f64, Place)> {
        let takes_the_rest = |wall: &Face| wall.is_derived() && is_in_facade(wall);
        let shortened = self.spaces.iter().filter(|space| space.walls_on(self.smaller).any(takes_the_rest));
        let mirrors = shortened.flat_map(|space| space.walls_on(self.smaller)).filter(|wall| wall.link.mirrored);
        mirrors.map(|wall| (wall.gross_area(), wall.row.at(Surface::ADJACENT))).collect()
    }

    fn describe(&self, message: Text) -> Text {
        let rooms = match self.rooms_without_row().next() {
            Some(_) => naming::rooms(self.rooms_without_row()),
            None => text!("heat-loss.no-rooms"),
        };
        message
            .with("smaller", self.smaller)
            .with("smaller_area", Text::rounded(self.smaller_area, "m2", 1))
            .with("larger", self.smaller.opposite())
            .with("larger_area", Text::rounded(self.larger_area, "m2", 1))
            .with("rooms", rooms)
    }
}
