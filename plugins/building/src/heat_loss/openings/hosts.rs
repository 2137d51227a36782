//! The walls that may hold an opening.

use std::cmp::Reverse;

use heatsheet_building::{Boundary, FarSide, OpeningKind};

use crate::heat_loss::model::{Beyond, Face, HostChoice, PartKind, Space};

/// Areas that agree to this many parts of a m2 are equal.
const AREA_STEPS: f64 = 1e6;
/// A warning names no more walls than this.
const MOST_RIVALS: usize = 10;

/// The positions of the faces that may hold `opening`, the largest first. `far_side` is the opening's, if it is known.
pub fn candidates(space: &Space, opening: &Face, far_side: Option<Beyond>) -> Vec<usize> {
    let mut walls = Walls::on_side_of(space, opening);
    if let Some(named) = &opening.row.in_wall {
        let is_named = |wall: &Face| wall.row.construction == *named;
        // The room beyond may type the same wall as another construction.
        if !opening.link.mirrored || walls.any(is_named) {
            walls.keep(is_named);
        }
    }
    match far_side {
        Some(far_side) => walls.keep(|wall| wall.link.beyond == far_side),
        None => narrow_by_kind(&mut walls, opening),
    }
    let has_same_temp = |wall: &Face| wall.link.typed_far_side() == opening.link.typed_far_side();
    if opening.link.has_typed_far_side() && walls.any(has_same_temp) {
        walls.keep(has_same_temp);
    }
    walls.largest_first()
}

/// For an opening whose far side is blank.
fn narrow_by_kind(walls: &mut Walls, opening: &Face) {
    let PartKind::Opening(kind) = opening.kind else { return };
    let names_wall = opening.row.in_wall.is_some();
    let is_outer = |wall: &Face| wall.link.leads_to(FarSide::Outside);
    if opening.link.has_typed_far_side() {
        let far_sides = [FarSide::Unheated, FarSide::Neighbour, FarSide::OtherFlat];
        walls.keep(|wall| far_sides.iter().any(|&far_side| wall.link.leads_to(far_side)));
    } else if kind == OpeningKind::InternalDoor && (!names_wall || walls.any(|wall| !is_outer(wall))) {
        walls.keep(|wall| !is_outer(wall));
    } else if walls.any(is_outer) {
        walls.keep(is_outer);
    } else if !names_wall && kind != OpeningKind::Door {
        // A window may look into a porch, but a rooflight only at the sky.
        walls.keep(|wall| kind == OpeningKind::Window && wall.link.boundary == Boundary::Unheated);
    }
}

/// Remembers that the first of the `candidates` was taken, if others are not just like it.
pub fn note_choice<'a>(space: &mut Space<'a>, opening: &Face<'a>, candidates: &[usize]) {
    let Some((&first, others)) = candidates.split_first() else { return };
    let host = space.faces[first];
    let others = others.iter().map(|&position| space.faces[position]);
    let rivals: Vec<_> = others.filter(|other| !are_alike(other, &host)).take(MOST_RIVALS).collect();
    if !rivals.is_empty() {
        space.host_choices.push(HostChoice { opening: *opening, host, rivals });
    }
}

fn are_alike(first: &Face, second: &Face) -> bool {
    first.row.construction == second.row.construction
        && first.row.thermal_bridge == second.row.thermal_bridge
        && first.link.beyond == second.link.beyond
        && first.link.typed_far_side() == second.link.typed_far_side()
}

/// Faces that are being narrowed down, each with its position in its space.
struct Walls<'a>(Vec<(usize, &'a Face<'a>)>);

impl<'a> Walls<'a> {
    fn on_side_of(space: &'a Space<'a>, opening: &Face) -> Self {
        let may_hold =
            |face: &Face| face.side == opening.side && face.is_opaque() && !face.link.leads_to(FarSide::Ground);
        Self(space.faces.iter().enumerate().filter(|(_, face)| may_hold(face)).collect())
    }

    fn any(&self, fits: impl Fn(&Face) -> bool) -> bool {
        self.0.iter().any(|(_, wall)| fits(wall))
    }

    fn keep(&mut self, fits: impl Fn(&Face) -> bool) {
        self.0.retain(|(_, wall)| fits(wall));
    }

    /// Of equal ones, the room's own come first, in the order of their rows.
    fn largest_first(mut self) -> Vec<usize> {
        self.0.sort_by_key(|(_, wall)| {
            (Reverse((wall.gross_area() * AREA_STEPS).round() as u64), wall.link.mirrored, wall.row.index())
        });
        self.0.into_iter().map(|(position, _)| position).collect()
    }
}
