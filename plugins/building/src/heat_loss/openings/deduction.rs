//! Takes the openings' areas off their walls.

use std::collections::HashSet;

use heatsheet_building::{FarSide, Surface};
use heatsheet_plugin::prelude::*;

use super::hosts;
use crate::heat_loss::model::{Face, SLIVER, Space};
use crate::heat_loss::naming;

/// An opening, and the walls that it comes off, in their turn. All are positions among the space's faces.
struct Deduction {
    opening: usize,
    walls: Vec<usize>,
    /// What none of them could hold, m2.
    left_over: f64,
}

/// `overfull` holds the rows that already have their error, which a mirror would repeat.
pub fn deduct(space: &mut Space, overfull: &mut HashSet<usize>, out: &mut Output) {
    let mut deductions = plan(space);
    // An opening with no choice must not find its wall used up by one that has a choice.
    deductions.sort_by_key(|deduction| deduction.walls.len() > 1);
    for deduction in &mut deductions {
        add_buried_parts(&space.faces, &mut deduction.walls);
        for &position in &deduction.walls {
            let wall = &mut space.faces[position];
            let taken = deduction.left_over.min(wall.net_area());
            wall.opening_area += taken;
            deduction.left_over -= taken;
        }
        set_in_host(&mut space.faces, deduction.opening, deduction.walls[0]);
    }
    for deduction in deductions.iter().filter(|deduction| deduction.left_over > SLIVER + 1e-9) {
        let host = &space.faces[deduction.walls[0]];
        if !space.spoilt_sides.contains(&host.side) && overfull.insert(host.row.index()) {
            report_overfull(space, &deduction.walls, &deductions, out);
        }
    }
}

/// One for each opening that has a wall.
fn plan(space: &mut Space) -> Vec<Deduction> {
    let mut deductions = Vec::new();
    for position in 0..space.faces.len() {
        let face = space.faces[position];
        if face.is_opaque() {
            continue;
        }
        let walls = hosts::candidates(space, &face, Some(face.link.beyond));
        if face.link.mirrored {
            hosts::note_choice(space, &face, &walls);
        }
        if !walls.is_empty() {
            deductions.push(Deduction { opening: position, walls, left_over: face.gross_area() });
        }
    }
    deductions
}

/// A window in a light well reaches below the ground, into the buried part of the same wall.
fn add_buried_parts(faces: &[Face], walls: &mut Vec<usize>) {
    let Some(above) = walls.iter().map(|&position| &faces[position]).find(|wall| wall.is_above_ground_part) else {
        return;
    };
    walls.extend(
        faces.iter().position(|face| face.row.index() == above.row.index() && face.link.leads_to(FarSide::Ground)),
    );
}

fn set_in_host(faces: &mut [Face], opening: usize, host: usize) {
    let of_host = faces[host].link.typed_far_side();
    let opening = &mut faces[opening];
    opening.set_in = Some(host);
    if !opening.link.has_typed_far_side() {
        (opening.link.adjacent_temp, opening.link.temp_factor) = of_host;
    }
}

fn report_overfull(space: &Space, positions: &[usize], deductions: &[Deduction], out: &mut Output) {
    let walls: Vec<&Face> = positions.iter().map(|&position| &space.faces[position]).collect();
    let shares_wall = |deduction: &&Deduction| deduction.walls.iter().any(|wall| positions.contains(wall));
    let in_them: Vec<_> = deductions.iter().filter(shares_wall).collect();
    let left_over: f64 = in_them.iter().map(|deduction| deduction.left_over).sum();
    let deducted: f64 = walls.iter().map(|wall| wall.opening_area).sum();

    let (cell, error) = match crowding_mirror(space, walls[0], left_over) {
        Some(mirror) => {
            (mirror.row.at(Surface::ADJACENT), text!("heat-loss.wall-crowded-out", mirror = naming::wall(mirror)))
        }
        None => (likeliest_cell(space, walls[0], &in_them), text!("heat-loss.openings-too-large")),
    };
    let openings = in_them.iter().map(|deduction| naming::opening(&space.faces[deduction.opening]));
    let error = error
        .with("room", naming::room(space.row))
        .with("taken", naming::area(deducted + left_over))
        .with("area", naming::area(walls.iter().map(|wall| wall.gross_area()).sum()))
        .with("walls", naming::walls(walls))
        .with("openings", Text::list(openings));
    out.error(cell, error);
}

/// A wall from the floor plan has no cell of its own, so there the largest opening is the likeliest slip.
fn likeliest_cell(space: &Space, wall: &Face, deductions: &[&Deduction]) -> Place {
    let openings = deductions.iter().map(|deduction| &space.faces[deduction.opening]);
    match openings.max_by(|a, b| a.gross_area().total_cmp(&b.gross_area())).filter(|_| wall.is_from_plan) {
        Some(largest) => largest.row.at(if largest.row.count > 1 { Surface::COUNT } else { Surface::CONSTRUCTION }),
        None => wall.row.at(Surface::AREA),
    }
}

/// Another room's wall, without which `host` would have been left enough of its side.
fn crowding_mirror<'a>(space: &'a Space<'a>, host: &Face, lacking: f64) -> Option<&'a Face<'a>> {
    let takes_the_rest = host.is_derived() && host.link.space().is_none();
    space.largest_mirror_on(host.side).filter(|mirror| takes_the_rest && mirror.plan_area() >= lacking)
}
