//! Which of a side's walls may hold a window or door.

use std::cmp::Reverse;

use crate::{Boundary, FarSide, OpeningKind};

/// Areas that agree to this many parts of a m2 are equal.
const AREA_STEPS: f64 = 1e6;

/// What a surface leads to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Far {
    /// No room.
    Listed(FarSide),
    /// By any number that the caller gives it.
    Room(usize),
}

/// A row's far side temperature and its temperature factor, as typed.
pub type FarTemp = (Option<f64>, Option<f64>);

/// An opaque surface on the opening's side, which may also be the floor or the ceiling.
pub struct Wall<'a> {
    /// By which the caller knows it.
    pub position: usize,
    /// Its id.
    pub construction: Option<&'a str>,
    /// As the opening's room sees it.
    pub far: Far,
    /// As the opening's room sees it.
    pub boundary: Boundary,
    /// As typed.
    pub far_temp: FarTemp,
    /// Gross, m2.
    pub area: f64,
    /// Its row is that of the room beyond.
    pub is_mirrored: bool,
    /// The number of its row.
    pub row: usize,
}

/// What a window's or door's row says of its place.
pub struct Opening<'a> {
    /// A window, a door or the like.
    pub kind: OpeningKind,
    /// The construction that it is said to stand in.
    pub in_wall: Option<&'a str>,
    /// None if it is left to the wall.
    pub far: Option<Far>,
    /// As typed.
    pub far_temp: FarTemp,
    /// Its row is that of the room beyond.
    pub is_mirrored: bool,
}

impl Opening<'_> {
    /// The positions of the walls that may hold it. The first is its host: the largest, and of equal ones the room's
    /// own first row.
    pub fn candidates(&self, mut walls: Vec<Wall>) -> Vec<usize> {
        walls.retain(|wall| !wall.leads_to(FarSide::Ground));
        if self.in_wall.is_some() {
            let is_named = |wall: &Wall| wall.construction == self.in_wall;
            // The room beyond may type the same wall as another construction.
            if !self.is_mirrored || walls.iter().any(is_named) {
                walls.retain(is_named);
            }
        }
        match self.far {
            Some(far) => walls.retain(|wall| wall.far == far),
            None => self.narrow_by_kind(&mut walls),
        }
        if self.has_far_temp() && walls.iter().any(|wall| wall.far_temp == self.far_temp) {
            walls.retain(|wall| wall.far_temp == self.far_temp);
        }
        walls.sort_by_key(|wall| (Reverse((wall.area * AREA_STEPS).round() as u64), wall.is_mirrored, wall.row));
        walls.iter().map(|wall| wall.position).collect()
    }

    fn has_far_temp(&self) -> bool {
        self.far_temp != (None, None)
    }

    /// For an opening whose far side is blank.
    fn narrow_by_kind(&self, walls: &mut Vec<Wall>) {
        let names_wall = self.in_wall.is_some();
        let is_outer = |wall: &Wall| wall.leads_to(FarSide::Outside);
        if self.has_far_temp() {
            let far_sides = [FarSide::Unheated, FarSide::Neighbour, FarSide::OtherFlat];
            walls.retain(|wall| far_sides.iter().any(|&far_side| wall.leads_to(far_side)));
        } else if self.kind == OpeningKind::InternalDoor && (!names_wall || !walls.iter().all(is_outer)) {
            walls.retain(|wall| !is_outer(wall));
        } else if walls.iter().any(is_outer) {
            walls.retain(is_outer);
        } else if !names_wall && self.kind != OpeningKind::Door {
            // A window may look into a porch, but a rooflight only at the sky.
            walls.retain(|wall| self.kind == OpeningKind::Window && wall.boundary == Boundary::Unheated);
        }
    }
}

impl Wall<'_> {
    fn leads_to(&self, far_side: FarSide) -> bool {
        self.far == Far::Listed(far_side)
    }
}
