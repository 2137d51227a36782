//! Windows and doors that may have ended up in another wall than their own, or in none.

use std::collections::HashSet;

use heatsheet_building::{Boundary, FarSide, OpeningKind, Surface};
use heatsheet_plugin::Column;
use heatsheet_plugin::prelude::*;

use crate::heat_loss::model::{Building, Face, HostChoice, PartKind, Space};
use crate::heat_loss::naming;
use crate::heat_loss::parts::UValues;

pub fn warn(building: &Building, u_values: &UValues, out: &mut Output) {
    // An opening between two rooms is set in a wall of each, but gets one warning.
    let mut warned = HashSet::new();
    for space in &building.spaces {
        for choice in &space.host_choices {
            let Some(column) = deciding_column(building, space, choice, u_values) else { continue };
            if warned.insert(choice.opening.row.index()) {
                warn_of_choice(&choice.opening, &choice.host, &choice.rivals, column, out);
            }
        }
    }
    for space in &building.spaces {
        for opening in space.own_faces().filter(|face| !face.is_opaque()) {
            match opening.set_in {
                Some(host) => check_host(space, opening, &space.faces[host], out),
                // Its wall is a partition that the plan has left out, with a warning of its own.
                None if space.is_placed() => {}
                None => warn_of_no_wall(space, opening, out),
            }
        }
    }
}

/// The opening's cell that would settle the choice; none if the choice changes nothing.
fn deciding_column(
    building: &Building,
    space: &Space,
    HostChoice { host, rivals, .. }: &HostChoice,
    u_values: &UValues,
) -> Option<Column<Surface>> {
    let is_unlike = |rival: &Face| {
        (u_values.of(rival) - u_values.of(host)).abs() > 1e-9
            || building.supplement(space, rival) != building.supplement(space, host)
            || rival.takes_loft_factor() != host.takes_loft_factor()
    };
    let other_temp = rivals.iter().find(|rival| rival.link.typed_far_side() != host.link.typed_far_side());
    if rivals.iter().any(|rival| rival.link.beyond != host.link.beyond) {
        Some(Surface::ADJACENT)
    } else if let Some(rival) = other_temp.filter(|rival| rival.row.construction == host.row.construction) {
        Some(if rival.link.has_typed_far_side() { rival.link.far_temp_column() } else { host.link.far_temp_column() })
    } else if other_temp.is_some() || rivals.iter().any(is_unlike) {
        Some(Surface::IN_WALL)
    } else {
        None
    }
}

fn warn_of_choice(opening: &Face, host: &Face, rivals: &[Face], column: Column<Surface>, out: &mut Output) {
    let warning = text!(
        "heat-loss.several-walls",
        id = &opening.row.construction,
        host = naming::wall(host),
        others = naming::walls(rivals),
        column = column.label(),
    );
    out.warn(opening.row.at(column), warning);
}

fn warn_of_no_wall(space: &Space, opening: &Face, out: &mut Output) {
    let Face { row, side, .. } = *opening;
    let has_walls = space.walls_on(side).next().is_some();
    let column = if has_walls && row.adjacent.is_some() { Surface::ADJACENT } else { Surface::SIDE };
    let walls = naming::walls(space.walls_on(side));
    out.warn(row.at(column), text!("heat-loss.no-wall", id = &row.construction, side = side, walls = walls));
}

fn check_host(space: &Space, opening: &Face, host: &Face, out: &mut Output) {
    let (PartKind::Opening(kind), row) = (opening.kind, opening.row) else { return };
    if kind == OpeningKind::Rooflight && opening.side.is_wall() {
        out.warn(row.at(Surface::SIDE), text!("heat-loss.rooflight-in-wall"));
    }
    if row.adjacent.is_some() || row.in_wall.is_some() {
        return;
    }
    let is_in_outer_wall = host.link.leads_to(FarSide::Outside);
    let is_to_unheated = |wall: &Face| wall.link.boundary == Boundary::Unheated;
    let is_external_door = kind == OpeningKind::Door;
    if is_in_outer_wall && is_external_door {
        let rivals: Vec<Face> = space.walls_on(opening.side).copied().filter(is_to_unheated).collect();
        if !rivals.is_empty() {
            warn_of_choice(opening, host, &rivals, Surface::ADJACENT, out);
        }
    } else if !is_in_outer_wall && (kind == OpeningKind::Window || (is_external_door && !is_to_unheated(host))) {
        let warning = if space.is_placed() {
            text!("heat-loss.in-inner-wall-of-plan", room = naming::room(space.row))
        } else {
            text!("heat-loss.in-inner-wall")
        };
        out.warn(row.at(Surface::ADJACENT), warning.with("id", &row.construction).with("host", naming::wall(host)));
    }
}
