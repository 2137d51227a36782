//! Fills in the blank areas from the sizes of the rooms, and deducts the openings from their walls.

use std::collections::{BTreeMap, HashMap, HashSet};

use heatsheet_building::{Dimensions, FarSide, Project, Side, Surface};
use heatsheet_plugin::prelude::*;

use super::model::{Face, Space};

/// An area of this many m2 counts as none.
const SLIVER: f64 = 0.01;

/// A value for each side of a room.
pub type BySide<T> = [T; Side::ALL.len()];

pub fn derive(spaces: &mut [Space], project: &Project, out: &mut Output) {
    let wholes: Vec<_> = spaces.iter().map(|space| whole_sides(space, project)).collect();
    for (space, whole) in spaces.iter_mut().zip(&wholes) {
        derive_buried(space, whole, project, out);
    }
    derive_shared(spaces, &wholes, out);
    let mut overfull = HashSet::new();
    for (space, whole) in spaces.iter_mut().zip(&wholes) {
        derive_rest(space, whole, out);
        deduct_openings(space, &mut overfull, out);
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
    let face = &mut space.faces[position];
    if space.spoilt_sides.contains(&face.side) {
        return;
    }
    let error = match plan_area {
        Some(area) if area > SLIVER => {
            face.area = Some(area / face.row.slope.to_radians().cos());
            return;
        }
        Some(_) => text!("heat-loss.nothing-left", room = &space.row.id, side = face.side),
        None if face.side.is_diagonal() => text!("heat-loss.diagonal-area"),
        None => text!("heat-loss.no-box", room = &space.row.id),
    };
    out.error(face.row.at(Surface::AREA), error);
    space.spoilt_sides.push(face.side);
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
                let room = &spaces[if own.is_some() { at } else { other }].row.id;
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

/// `overfull` holds the rows that already have their error, which a mirror would repeat.
fn deduct_openings(space: &mut Space, overfull: &mut HashSet<usize>, out: &mut Output) {
    let faces = &mut space.faces;
    // An opening is set in the largest opaque face that has its side and its far side.
    let mut largest = HashMap::new();
    for (position, face) in faces.iter().enumerate().filter(|(_, face)| face.is_opaque()) {
        let at = largest.entry((face.side, face.link.beyond)).or_insert(position);
        if face.gross_area() > faces[*at].gross_area() + 1e-9 {
            *at = position;
        }
    }
    let mut openings_in: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
    for (position, face) in faces.iter().enumerate().filter(|(_, face)| !face.is_opaque()) {
        if let Some(&at) = largest.get(&(face.side, face.link.beyond)) {
            openings_in.entry(at).or_default().push(position);
        }
    }
    for (at, openings) in openings_in {
        faces[at].opening_area = openings.iter().map(|&position| faces[position].gross_area()).sum();
        let wall = faces[at];
        for &position in &openings {
            let opening = &mut faces[position];
            opening.set_in = Some(at);
            if !opening.link.has_typed_far_side() {
                (opening.link.adjacent_temp, opening.link.temp_factor) =
                    (wall.link.adjacent_temp, wall.link.temp_factor);
            }
        }
        let is_overfull = wall.opening_area - wall.gross_area() > SLIVER + 1e-9;
        if is_overfull && !space.spoilt_sides.contains(&wall.side) && overfull.insert(wall.row.index()) {
            let named = |Face { row, .. }: &Face| {
                text!("heat-loss.part-at", id = &row.construction, cell = row.at(Surface::CONSTRUCTION))
            };
            let error = text!(
                "heat-loss.openings-too-large",
                openings = Text::list(openings.iter().map(|&position| named(&faces[position]))),
                taken = Text::rounded(wall.opening_area, "m2", 2),
                wall = &wall.row.construction,
                room = &space.row.id,
                area = Text::rounded(wall.gross_area(), "m2", 2),
            );
            out.error(wall.row.at(Surface::AREA), error);
        }
    }
}
