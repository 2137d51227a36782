//! Warnings of what is possible, but more often a slip: a forgotten roof, a wall typed twice.

use std::collections::{BTreeMap, HashSet};

use heatsheet_building::{Boundary, ConstructionKind, FarSide, OpeningKind, Room, Side, Surface, ThermalBridge};
use heatsheet_plugin::prelude::*;

use super::areas;
use super::model::{Building, Face, HALF_A_STOREY, Heated, PartKind, Space};
use super::parts::UValues;

pub fn warn(building: &Building, u_values: &UValues, out: &mut Output) {
    for space in &building.spaces {
        check_size(building, space, out);
        check_sides(building, space, out);
        if space.row.heated {
            check_heated(building, space, out);
        }
    }
    check_kinds(building, out);
    check_roofs(building, out);
    check_shared_faces(building, u_values, out);
}

fn differ(a: f64, b: f64) -> bool {
    (a - b).abs() > 0.05 * a.max(b) + 1e-9
}

fn check_size(building: &Building, space: &Space, out: &mut Output) {
    let row = space.row;
    if let Some((length, width)) = space.plan() {
        let rectangle = Text::rounded(length * width, "m2", 2);
        if space.floor_area > 1.05 * length * width {
            out.warn(row.at(Room::FLOOR_AREA), text!("heat-loss.floor-beyond-box", rectangle = rectangle));
        } else if space.floor_area < 0.95 * length * width {
            out.note(
                row.at(Room::FLOOR_AREA),
                text!("heat-loss.floor-within-box", room = &row.id, rectangle = rectangle),
            );
        }
    }
    let mean_height = space.volume / space.floor_area;
    let likely = row.height.map_or(1.0..=60.0, |height| height / 2.0..=height * 2.0);
    if row.volume.is_some() && !likely.contains(&mean_height) {
        out.warn(row.at(Room::VOLUME), text!("heat-loss.unlikely-volume", height = Text::rounded(mean_height, "m", 2)));
    }
    if space.air_changes > 3.0 {
        out.warn(
            row.at(Room::AIR_CHANGES),
            text!("heat-loss.many-air-changes", rate = Text::quantity(space.air_changes, "1/h")),
        );
    }
    if building.is_2003() && row.heated && space.height > 5.0 && !row.is_typed(Room::HEIGHT_FACTOR) {
        out.warn(row.at(Room::HEIGHT_FACTOR), text!("heat-loss.high-room", height = Text::quantity(space.height, "m")));
    }
}

fn check_sides(building: &Building, space: &Space, out: &mut Output) {
    for face in space.faces.iter().filter(|face| !face.is_opaque() && !face.link.mirrored) {
        if face.set_in.is_none() {
            out.warn(face.row.at(Surface::SIDE), text!("heat-loss.no-wall", id = &face.row.construction));
        } else if face.side.is_wall() && matches!(face.kind, PartKind::Opening(OpeningKind::Rooflight)) {
            out.warn(face.row.at(Surface::SIDE), text!("heat-loss.rooflight-in-wall"));
        }
    }
    if space.plan().is_none() {
        return;
    }
    let (wholes, covered) = (areas::whole_sides(space, building.project), areas::covered(&space.faces));
    for (&side, (whole, covered)) in Side::ALL.iter().zip(wholes.into_iter().zip(covered)) {
        let Some(whole) = whole.filter(|whole| covered > 1.3 * whole) else { continue };
        let [covered, whole] = [covered, whole].map(|area| Text::rounded(area, "m2", 1));
        let first = space.faces.iter().find(|face| face.side == side && face.is_opaque());
        let warning =
            text!("heat-loss.side-overfull", room = &space.row.id, side = side, covered = covered, whole = whole);
        out.warn(first.map(|face| face.row.at(Surface::AREA)), warning);
    }
}

fn check_heated(building: &Building, space: &Space, out: &mut Output) {
    let row = space.row;
    let has_outer_wall = space.faces.iter().any(|face| face.side.is_wall() && face.link.leads_to(FarSide::Outside));
    if space.faces.is_empty() {
        out.warn(row.at(Room::ID), text!("heat-loss.no-surface", room = &row.id));
    } else if row.floor_level <= 0.0 && has_outer_wall && !space.has_side(Side::Floor) {
        out.warn(row.at(Room::FLOOR_LEVEL), text!("heat-loss.no-floor", room = &row.id));
    }
    let takes_default = |face: &Face| face.row.thermal_bridge.is_none() && building.supplement(space, face) > 0.0;
    if let Some(junction) = space.junctions.iter().find(|junction| !junction.link.mirrored)
        && space.faces.iter().any(takes_default)
    {
        out.warn(junction.row.at(ThermalBridge::PSI), text!("heat-loss.junctions-twice", room = &row.id));
    }
}

/// An internal construction has the laxest limit on U, which it should not pass by in the envelope.
fn check_kinds(building: &Building, out: &mut Output) {
    let mut noted = HashSet::new();
    for face in building.heated_faces() {
        let id = &face.row.construction;
        if let PartKind::Opaque(kind) = face.kind
            && kind.usual_far_side().is_none()
            && let Some(fitting) = envelope_kind(face)
            && noted.insert((id, fitting))
        {
            let note = text!("heat-loss.internal-in-envelope", id = id, kind = kind, fitting = fitting);
            out.note(face.row.at(Surface::CONSTRUCTION), note);
        }
    }
}

/// None if the face is no part of the envelope.
fn envelope_kind(face: &Face) -> Option<ConstructionKind> {
    use ConstructionKind::*;
    Some(match (face.link.boundary, face.side) {
        (Boundary::Outside, Side::Floor) => ExposedFloor,
        (Boundary::Outside, Side::Ceiling) => Roof,
        (Boundary::Outside, _) => ExternalWall,
        (Boundary::Ground, Side::Floor) => GroundFloor,
        (Boundary::Ground, _) => BasementWall,
        (Boundary::Unheated, Side::Floor) => FloorToUnheated,
        (Boundary::Unheated, Side::Ceiling) => CeilingToUnheated,
        (Boundary::Unheated, _) => WallToUnheated,
        _ => return None,
    })
}

fn check_roofs(building: &Building, out: &mut Output) {
    let top = building.spaces.iter().map(|space| space.row.floor_level).fold(f64::NEG_INFINITY, f64::max);
    let is_open = |space: &Heated| top - space.row.floor_level <= HALF_A_STOREY && !space.has_side(Side::Ceiling);
    let rooms: Vec<_> = building.heated().filter(is_open).map(|space| space.row).collect();
    if let Some(first) = rooms.first() {
        out.warn(first.at(Room::ID), text!("heat-loss.no-roof", rooms = Text::list(rooms.iter().map(|room| &room.id))));
    }
}

fn check_shared_faces(building: &Building, u_values: &UValues, out: &mut Output) {
    let mut between: BTreeMap<(usize, usize), Vec<&Face>> = BTreeMap::new();
    for (at, space) in building.spaces.iter().enumerate() {
        for face in &space.faces {
            if let Some(other) = face.link.space() {
                between.entry((at, other)).or_default().push(face);
            }
        }
    }
    for (&(at, other), faces) in between.iter().filter(|((at, other), _)| at < other) {
        let Some(far_faces) = between.get(&(other, at)) else { continue };
        check_agreement(faces, far_faces, u_values, out);
        // Each room's mirrors are the other's rows that it did not type itself.
        for far in faces.iter().filter(|face| face.link.mirrored) {
            let is_twin = |near: &&&Face| {
                let is_alike = near.row.side == far.row.side || !differ(near.gross_area(), far.gross_area());
                near.link.mirrored && near.is_opaque() == far.is_opaque() && is_alike
            };
            if let Some(near) = far_faces.iter().find(is_twin) {
                let (this, other) = (far.row.at(Surface::SIDE), near.row.at(Surface::SIDE));
                out.warn(this.clone(), text!("heat-loss.typed-twice", this = this, other = other));
            }
        }
    }
}

/// Where both rooms type their common side, both should pass the same heat.
fn check_agreement(faces: &[&Face], far_faces: &[&Face], u_values: &UValues, out: &mut Output) {
    let typed_on = |faces: &[&Face], side: Side| {
        let on_side = || faces.iter().filter(|face| face.side == side);
        let first = on_side().find(|face| !face.link.mirrored)?;
        Some((first.row.at(Surface::AREA), on_side().map(|face| face.net_area() * u_values.of(face)).sum::<f64>()))
    };
    for &side in Side::ALL {
        if let (Some((other, there)), Some((cell, here))) =
            (typed_on(faces, side), typed_on(far_faces, side.opposite()))
            && differ(here, there)
        {
            let [here, there] = [here, there].map(|conductance| Text::rounded(conductance, "W/K", 1));
            out.warn(cell, text!("heat-loss.sides-disagree", here = here, there = there, other = other));
        }
    }
}
