//! Sets each window and door in a wall, which gives it the far side that its row leaves blank.

mod deduction;
mod hosts;

use std::collections::HashSet;

use heatsheet_building::{FarSide, OpeningKind, Surface};
use heatsheet_plugin::prelude::*;

use super::faces::{self, LooseOpening};
use super::model::{Face, Link, PartKind, Space};
use super::naming;

pub fn attach<'a>(spaces: &mut [Space<'a>], openings: Vec<LooseOpening<'a>>, out: &mut Output) {
    for LooseOpening { at, mut face } in openings {
        let typed = face.row.adjacent.is_some().then_some(face.link.beyond);
        let candidates = hosts::candidates(&spaces[at], &face, typed);
        let host = candidates.first().map(|&position| spaces[at].faces[position]);
        if host.is_none() && !may_stand_alone(&face, &spaces[at], out) {
            continue;
        }
        if typed.is_none() {
            take_far_side(&mut face, host.as_ref(), spaces, out);
        }
        hosts::note_choice(&mut spaces[at], &face, &candidates);
        spaces[at].faces.push(face);
    }
    faces::mirror(spaces, |face| !face.is_opaque());

    let mut overfull = HashSet::new();
    for space in spaces {
        space.faces.sort_by_key(|face| (face.link.mirrored, face.row.index()));
        deduction::deduct(space, &mut overfull, out);
    }
}

/// False, with an error, if the row asks for a wall that its side does not have.
fn may_stand_alone(face: &Face, space: &Space, out: &mut Output) -> bool {
    let Face { row, side, link, .. } = *face;
    let is_internal_door = matches!(face.kind, PartKind::Opening(OpeningKind::InternalDoor));
    let (column, error) = match (&row.in_wall, &row.adjacent) {
        (Some(wall), _) => (Surface::IN_WALL, text!("heat-loss.no-such-wall", wall = wall)),
        (None, None) if link.has_typed_far_side() => (link.far_temp_column(), text!("heat-loss.no-wall-for-temp")),
        (None, None) if is_internal_door => (Surface::ADJACENT, text!("heat-loss.no-inner-wall")),
        (None, _) => return true,
    };
    if !space.spoilt_sides.contains(&side) {
        let walls = naming::walls(space.walls_on(side));
        out.error(row.at(column), error.with("id", &row.construction).with("side", side).with("walls", walls));
    }
    false
}

fn take_far_side(face: &mut Face, host: Option<&Face>, spaces: &[Space], out: &mut Output) {
    let cell = face.row.at(Surface::ADJACENT);
    let Some(host) = host else {
        out.assumed(cell, &FarSide::Outside, Source::Default(text!("heat-loss.usual-far-side")));
        return;
    };
    let beyond = host.link.beyond;
    face.link = Link { beyond, boundary: host.link.boundary, ..face.link };
    out.assumed(cell, &beyond.name(spaces), Source::Derived(text!("heat-loss.far-side-of-wall")));
}
