//! Gives each space its opaque surfaces and thermal bridges, with copies of those that its neighbours type.

mod errors;

use std::collections::{HashMap, HashSet};

use heatsheet_building::{FarSide, Project, Surface, ThermalBridge};
use heatsheet_plugin::prelude::*;

use super::model::{Beyond, Face, GateCells, Junction, Link, PartKind, Space};
use super::parts::{Part, Parts, area_of};

/// A window or door that has not yet found its wall. Until then, a blank far side stands as outside.
pub struct LooseOpening<'a> {
    /// The position of its space.
    pub at: usize,
    pub face: Face<'a>,
}

/// Of the spaces, by their rooms' ids.
type Positions<'a> = HashMap<&'a str, usize>;

fn positions<'a>(spaces: &[Space<'a>]) -> Positions<'a> {
    spaces.iter().enumerate().map(|(at, space)| (&*space.row.id, at)).collect()
}

fn find_beyond(name: &str, positions: &Positions) -> Option<Beyond> {
    FarSide::from_key(name).map(Beyond::Listed).or(positions.get(name).map(|&at| Beyond::Space(at)))
}

/// Gives back the openings, which can choose their walls only when those have areas.
pub fn attach_surfaces<'a>(
    spaces: &mut [Space<'a>],
    surfaces: &'a [Row<Surface>],
    gates: &[Row<GateCells>],
    parts: &Parts,
    project: &Project,
    out: &mut Output,
) -> Vec<LooseOpening<'a>> {
    let positions = positions(spaces);
    let mut openings = Vec::new();
    for (row, gate) in surfaces.iter().zip(gates) {
        let (Some(&at), Some(part)) = (positions.get(&*row.room), parts.get(&row.construction)) else { continue };
        let beyond = match &row.adjacent {
            Some(name) => find_beyond(name, &positions),
            None => usual_far_side(row, part.kind, out),
        };
        let is_sized = errors::check_cells(row, &part, gate.is_gate(), out);
        let face = beyond.map(|beyond| new_face(spaces, at, row, &part, beyond));
        if let Some(face) = &face {
            errors::check_face(face, &part, at, &spaces[at], out);
        }
        match face {
            Some(mut face) if is_sized && face.link.space() != Some(at) => {
                if face.is_opaque() {
                    size_by_length(&mut face, &spaces[at], project, out);
                    spaces[at].faces.push(face);
                } else {
                    openings.push(LooseOpening { at, face });
                }
            }
            _ => {
                spaces[at].spoilt_sides.push(row.side);
                if let Some(Beyond::Space(other)) = beyond {
                    spaces[other].spoilt_sides.push(row.side.opposite());
                }
            }
        }
    }
    mirror(spaces, Face::is_opaque);
    openings
}

pub fn attach_bridges<'a>(spaces: &mut [Space<'a>], bridges: &'a [Row<ThermalBridge>], out: &mut Output) {
    let positions = positions(spaces);
    for row in bridges {
        let (Some(&at), Some(beyond)) = (positions.get(&*row.room), find_beyond(&row.adjacent, &positions)) else {
            continue;
        };
        let link = Link {
            adjacent_temp: row.adjacent_temp,
            temp_factor: row.temp_factor,
            mid_height: row.mid_height,
            ..Link::new(spaces, at, beyond)
        };
        errors::check_link(&link, true, at, &spaces[at], &row.place(), out);
        spaces[at].junctions.push(Junction { row, link });
        if let Some(other) = link.space() {
            let link = link_back(spaces, other, at);
            spaces[other].junctions.push(Junction { row, link });
        }
    }
}

/// Copies each `wanted` face between two spaces into the far one, unless that types such a face of its own.
pub fn mirror<'a>(spaces: &mut [Space<'a>], wanted: fn(&Face<'a>) -> bool) {
    let mut shared = Vec::new();
    for (from, space) in spaces.iter().enumerate() {
        for face in space.own_faces().filter(|face| wanted(face)) {
            shared.extend(face.link.space().map(|to| (from, to, *face)));
        }
    }
    shared.sort_by_key(|(.., face)| face.row.index());
    let typed: HashSet<_> = shared.iter().map(|(from, to, face)| (*from, *to, face.side)).collect();
    for (from, to, face) in shared {
        let side = face.side.opposite();
        if !typed.contains(&(to, from, side)) {
            let link = link_back(spaces, to, from);
            let far_room = Some(spaces[from].row);
            spaces[to].faces.push(Face { side, link, far_room, ..face });
        }
    }
}

fn link_back(spaces: &[Space], from: usize, to: usize) -> Link {
    Link { mirrored: true, ..Link::new(spaces, from, Beyond::Space(to)) }
}

fn new_face<'a>(spaces: &[Space<'a>], at: usize, row: &'a Row<Surface>, part: &Part, beyond: Beyond) -> Face<'a> {
    let link = Link::new(spaces, at, beyond);
    let is_opaque = matches!(part.kind, PartKind::Opaque(_));
    let piece = row.area.or(area_of(row.length, row.height)).or(part.area);
    Face {
        row,
        side: row.side,
        kind: part.kind,
        includes_soil: part.includes_soil,
        link: Link {
            adjacent_temp: row.adjacent_temp,
            temp_factor: row.temp_factor,
            mid_height: row.mid_height,
            ..link
        },
        far_room: link.space().map(|other| spaces[other].row),
        area: piece.map(|area| area * f64::from(row.count)),
        is_from_plan: is_opaque && spaces[at].placed.is_some_and(|placed| placed.gave_area_of(row)),
        is_above_ground_part: false,
        opening_area: 0.0,
        set_in: None,
    }
}

/// A wall with a length alone is as high as its room, or as deep as the room lies in the ground.
fn size_by_length(face: &mut Face, space: &Space, project: &Project, out: &mut Output) {
    let (Some(length), None) = (face.row.length, face.row.height) else { return };
    let whole = space.wall_height(project);
    let (height, source) = if face.link.leads_to(FarSide::Ground) {
        (space.depth().min(whole), text!("heat-loss.buried-height"))
    } else {
        (whole, text!("heat-loss.wall-height"))
    };
    out.assumed(face.row.at(Surface::HEIGHT), &height, Source::Derived(source));
    face.area = Some(length * height);
}

fn usual_far_side(row: &Row<Surface>, kind: PartKind, out: &mut Output) -> Option<Beyond> {
    let PartKind::Opaque(kind) = kind else { return Some(Beyond::Listed(FarSide::Outside)) };
    let usual = kind.usual_far_side();
    match usual {
        Some(usual) => {
            out.assumed(row.at(Surface::ADJACENT), &usual, Source::Default(text!("heat-loss.usual-far-side")))
        }
        None => out.error(row.at(Surface::ADJACENT), text!("heat-loss.no-far-side", kind = kind)),
    }
    usual.map(Beyond::Listed)
}
