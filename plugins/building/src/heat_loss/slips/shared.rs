//! Surfaces between two rooms that are typed twice, or to a room that cannot lie there.

use std::collections::BTreeMap;

use heatsheet_building::{RoomUse, Side, Surface};
use heatsheet_plugin::prelude::*;

use crate::heat_loss::model::{Building, Face, HALF_A_STOREY, Space};
use crate::heat_loss::naming;
use crate::heat_loss::parts::UValues;

/// Two figures for one surface agree within this share of the larger.
const TOLERANCE: f64 = 0.05;

pub fn warn(building: &Building, u_values: &UValues, out: &mut Output) {
    let mut between: BTreeMap<(usize, usize), Vec<&Face>> = BTreeMap::new();
    for (at, space) in building.spaces.iter().enumerate() {
        for face in &space.faces {
            if let Some(other) = face.link.space() {
                between.entry((at, other)).or_default().push(face);
            }
        }
    }
    for space in building.spaces.iter().filter(|space| space.row.heated) {
        check_levels(building, space, out);
    }
    for (&(at, other), faces) in between.iter().filter(|((at, other), _)| at < other) {
        let Some(far_faces) = between.get(&(other, at)) else { continue };
        check_agreement(faces, far_faces, u_values, out);
        // The plan has found each of these rows a wall of its own, as round the corner of an L.
        if building.spaces[at].is_placed() && building.spaces[other].is_placed() {
            continue;
        }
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

fn differ(a: f64, b: f64) -> bool {
    (a - b).abs() > TOLERANCE * a.max(b) + 1e-9
}

/// A wall joins rooms that share some height, and a ceiling does not lead to a lower storey.
fn check_levels(building: &Building, space: &Space, out: &mut Output) {
    for face in space.own_faces().filter(|face| face.is_opaque()) {
        let Some(other) = face.link.space().map(|at| &building.spaces[at]) else { continue };
        if space.is_placed() && other.is_placed() {
            continue;
        }
        let (own_floor, other_floor) = (space.row.floor_level, other.row.floor_level);
        let is_impossible = match face.side {
            Side::Ceiling => lies_below(other, space),
            Side::Floor => lies_below(space, other),
            _ => !may_share_a_wall(space, other),
        };
        // Nothing else needs the level of a loft or a cellar, so it is often left blank.
        if is_impossible && other.row.heated {
            let [level, other_level] = [own_floor, other_floor].map(|level| Text::quantity(level, "m"));
            let warning = text!(
                "heat-loss.other-storey",
                room = naming::room(space.row),
                level = level,
                other = naming::room(other.row),
                other_level = other_level,
                side = face.side,
            );
            out.warn(face.row.at(Surface::ADJACENT), warning);
        }
    }
}

/// False for a hall, which reaches above an office on its gallery.
fn lies_below(space: &Space, other: &Space) -> bool {
    other.row.floor_level - space.row.floor_level > HALF_A_STOREY && space.ceiling_level() <= other.ceiling_level()
}

fn may_share_a_wall(first: &Space, second: &Space) -> bool {
    let overlap = first.row.floor_level < second.ceiling_level() && second.row.floor_level < first.ceiling_level();
    overlap || may_span_storeys(first) || may_span_storeys(second)
}

/// A hall, its stairs and its landing are often one room, with their floor areas added up.
fn may_span_storeys(space: &Space) -> bool {
    use RoomUse::*;
    space.plan().is_none() && matches!(space.row.r#use, Corridor | CommonCorridor | CommonStairs)
}
