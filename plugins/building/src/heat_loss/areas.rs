//! Fills in the blank areas from the sizes of the rooms.

use std::collections::HashMap;

use heatsheet_building::{Dimensions, FarSide, Project, Side, Surface};
use heatsheet_plugin::prelude::*;

use super::model::{Beyond, Face, Link, SLIVER, Space};
use super::naming;

/// m; a room that stands out of the ground by less is buried.
const LEAST_PLINTH: f64 = 0.01;

/// A value for each side of a room.
pub type BySide<T> = [T; Side::ALL.len()];

pub fn derive(spaces: &mut [Space], project: &Project, out: &mut Output) {
    let wholes: Vec<_> = spaces.iter().map(|space| whole_sides(space, project)).collect();
    for (space, whole) in spaces.iter_mut().zip(&wholes) {
        derive_buried(space, whole, project, out);
    }
    derive_shared(spaces, &wholes, out);
    for (at, whole) in wholes.iter().enumerate() {
        derive_rest(&mut spaces[at], whole, out);
        add_parts_above_ground(spaces, at, whole);
    }
}

/// The area of each side that has one: a room that is no box has only its floor and ceiling.
pub fn whole_sides(space: &Space, project: &Project) -> BySide<Option<f64>> {
    let margin = |side| {
        let is_exposed = |face: &Face| face.side == side && face.is_opaque() && face.link.boundary.is_exposed();
        match project.dimensions {
            Dimensions::Internal => 0.0,
            Dimensions::External if space.faces.iter().any(is_exposed) => project.wall_thickness,
            Dimensions::External => project.partition_thickness / 2.0,
        }
    };
    sides_with_margins(space, project, margin)
}

/// What the sides would measure if the room had outer walls all round.
pub fn largest_sides(space: &Space, project: &Project) -> BySide<Option<f64>> {
    let margin = if project.dimensions == Dimensions::External { project.wall_thickness } else { 0.0 };
    sides_with_margins(space, project, |_| margin)
}

/// `margin` is by how much the room grows beyond a side, m.
fn sides_with_margins(space: &Space, project: &Project, margin: impl Fn(Side) -> f64) -> BySide<Option<f64>> {
    let mut wholes = BySide::default();
    let mut set =
        |side: Side, area| (wholes[side as usize], wholes[side.opposite() as usize]) = (Some(area), Some(area));
    set(Side::Floor, space.floor_area);
    if let Some((length, width)) = space.plan() {
        let x = length + margin(Side::West) + margin(Side::East);
        let y = width + margin(Side::South) + margin(Side::North);
        set(Side::North, x * space.wall_height(project));
        set(Side::East, y * space.wall_height(project));
        set(Side::Floor, space.floor_area * (x * y / (length * width)));
    }
    wholes
}

/// What the opaque faces that have an area cover of each side.
pub fn covered<'a>(faces: impl IntoIterator<Item = &'a Face<'a>>) -> BySide<f64> {
    let mut covered = BySide::default();
    for face in faces.into_iter().filter(|face| face.is_opaque()) {
        covered[face.side as usize] += face.plan_area();
    }
    covered
}

/// Gives a face its area from the plan area that is left for it, or says why there is none.
fn settle(space: &mut Space, position: usize, plan_area: Option<f64>, out: &mut Output) {
    let face = space.faces[position];
    if space.spoilt_sides.contains(&face.side) {
        return;
    }
    let own_cell = face.row.at(Surface::AREA);
    let (cell, error) = match plan_area {
        Some(area) if area > SLIVER => {
            space.faces[position].area = Some(area / face.row.slope.to_radians().cos());
            return;
        }
        Some(_) => nothing_left(space, &face),
        None if face.side.is_diagonal() => (own_cell, text!("heat-loss.diagonal-area")),
        None => (own_cell, text!("heat-loss.no-box", room = naming::room(space.row))),
    };
    out.error(cell, error);
    space.spoilt_sides.push(face.side);
}

/// If another room's wall takes the place of this one, that room has most likely named the wrong neighbour.
fn nothing_left(space: &Space, face: &Face) -> (Place, Text) {
    let others = space.walls_on(face.side).filter(|other| other.area.is_some());
    let takes_the_rest = face.link.space().is_none() && !face.link.leads_to(FarSide::Ground);
    let (cell, error) = match space.largest_mirror_on(face.side).filter(|_| takes_the_rest) {
        Some(mirror) => (mirror.row.at(Surface::ADJACENT), text!("heat-loss.side-taken", wall = naming::wall(face))),
        None => (face.row.at(Surface::AREA), text!("heat-loss.nothing-left")),
    };
    (cell, error.with("room", naming::room(space.row)).with("side", face.side).with("others", naming::walls(others)))
}

/// The positions of the room's own faces that still lack an area, among those that are `wanted`.
fn blanks(space: &Space, wanted: impl Fn(&Face) -> bool) -> Vec<usize> {
    let is_blank = |face: &Face| face.area.is_none() && !face.link.mirrored && wanted(face);
    (0..space.faces.len()).filter(|&position| is_blank(&space.faces[position])).collect()
}

fn derive_buried(space: &mut Space, wholes: &BySide<Option<f64>>, project: &Project, out: &mut Output) {
    let share = (space.depth() / space.wall_height(project)).min(1.0);
    for position in blanks(space, |face| face.side.is_wall() && face.link.leads_to(FarSide::Ground)) {
        let side = space.faces[position].side;
        if share <= 0.0 {
            space.spoilt_sides.push(side);
        }
        settle(space, position, wholes[side as usize].map(|whole| whole * share), out);
    }
}

/// A face between two rooms is no larger than the side of either.
fn derive_shared(spaces: &mut [Space], wholes: &[BySide<Option<f64>>], out: &mut Output) {
    let mut areas_by_row = HashMap::new();
    for at in 0..spaces.len() {
        let typed = covered(spaces[at].faces.iter().filter(|face| !face.link.mirrored));
        for position in blanks(&spaces[at], |face| face.link.space().is_some()) {
            let Face { row, side, link, .. } = spaces[at].faces[position];
            let Some(other) = link.space() else { continue };
            if spaces[other].spoilt_sides.contains(&side.opposite()) {
                spaces[at].spoilt_sides.push(side);
            }
            let own = wholes[at][side as usize].map(|whole| whole - typed[side as usize]);
            let far = wholes[other][side.opposite() as usize];
            if own.is_some() != far.is_some() {
                let room = naming::room(spaces[if own.is_some() { at } else { other }].row);
                out.warn(row.at(Surface::AREA), text!("heat-loss.one-box", room = room));
            }
            settle(&mut spaces[at], position, own.into_iter().chain(far).reduce(f64::min), out);
            areas_by_row.insert(row.index(), spaces[at].faces[position].area);
        }
    }
    for space in spaces {
        for face in space.faces.iter_mut().filter(|face| face.link.mirrored && face.area.is_none()) {
            face.area = areas_by_row.get(&face.row.index()).copied().flatten();
            if face.area.is_none() {
                space.spoilt_sides.push(face.side);
            }
        }
    }
}

/// One face on each side may take what the others leave.
fn derive_rest(space: &mut Space, wholes: &BySide<Option<f64>>, out: &mut Output) {
    let covered = covered(&space.faces);
    let mut takers: BySide<Option<Place>> = BySide::default();
    let mut contested = Vec::new();
    for position in blanks(space, |face| !space.spoilt_sides.contains(&face.side)) {
        let Face { row, side, .. } = space.faces[position];
        if let Some(first) = &takers[side as usize] {
            out.error(row.at(Surface::AREA), text!("heat-loss.two-blank-areas", first = first.clone(), side = side));
            contested.push(side);
        } else {
            takers[side as usize] = Some(row.at(Surface::AREA));
            settle(space, position, wholes[side as usize].map(|whole| whole - covered[side as usize]), out);
        }
    }
    space.spoilt_sides.extend(contested);
}

/// A wall against the ground with a blank area is the whole wall. Unless another row stands for its part above the
/// ground, that part becomes a face to outside.
fn add_parts_above_ground(spaces: &mut [Space], at: usize, wholes: &BySide<Option<f64>>) {
    if spaces[at].height_above_ground() < LEAST_PLINTH {
        return;
    }
    let link = Link::new(spaces, at, Beyond::Listed(FarSide::Outside));
    let space = &mut spaces[at];
    let covered = covered(&space.faces);
    for &side in Side::ALL.iter().filter(|side| side.is_wall()) {
        let buried = space.walls_on(side).find(|wall| wall.is_derived() && wall.link.leads_to(FarSide::Ground));
        let (Some(&buried), Some(whole)) = (buried, wholes[side as usize]) else { continue };
        let rest = whole - covered[side as usize];
        if rest > SLIVER && !space.walls_on(side).any(|wall| wall.link.leads_to(FarSide::Outside)) {
            space.faces.push(Face { link, area: Some(rest), is_above_ground_part: true, ..buried });
        }
    }
}
