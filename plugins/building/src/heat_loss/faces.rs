//! Gives each space its surfaces and thermal bridges, with copies of those that its neighbours type.

use std::collections::{HashMap, HashSet};

use heatsheet_building::{Boundary, FarSide, Room, Side, Surface, ThermalBridge};
use heatsheet_plugin::Column;
use heatsheet_plugin::prelude::*;

use super::model::{Beyond, Face, Junction, Link, PartKind, Space};
use super::parts::{Part, Parts, area_of};

pub fn attach<'a>(
    spaces: &mut [Space<'a>],
    surfaces: &'a [Row<Surface>],
    bridges: &'a [Row<ThermalBridge>],
    parts: &Parts,
    out: &mut Output,
) {
    let positions: Positions = spaces.iter().enumerate().map(|(at, space)| (&*space.row.id, at)).collect();
    attach_surfaces(spaces, &positions, surfaces, parts, out);
    attach_bridges(spaces, &positions, bridges, out);
}

/// Of the spaces, by their rooms' ids.
type Positions<'a> = HashMap<&'a str, usize>;

fn find_beyond(name: &str, positions: &Positions) -> Option<Beyond> {
    FarSide::from_key(name).map(Beyond::Listed).or(positions.get(name).map(|&at| Beyond::Space(at)))
}

fn attach_surfaces<'a>(
    spaces: &mut [Space<'a>],
    positions: &Positions,
    surfaces: &'a [Row<Surface>],
    parts: &Parts,
    out: &mut Output,
) {
    let mut shared = Vec::new();
    for row in surfaces {
        let (Some(&at), Some(part)) = (positions.get(&*row.room), parts.get(&row.construction)) else { continue };
        let beyond = match &row.adjacent {
            Some(name) => find_beyond(name, positions),
            None => usual_far_side(row, part.kind, out),
        };
        let face = beyond.map(|beyond| Face {
            row,
            side: row.side,
            kind: part.kind,
            link: link(spaces, at, beyond, [row.adjacent_temp, row.temp_factor, row.mid_height]),
            area: typed_area(row, &part),
            opening_area: 0.0,
            set_in: None,
        });
        let mut errors = size_errors(row, &part);
        let is_sized = errors.is_empty();
        if let Some(face) = &face {
            errors.extend(link_errors(&face.link, at, &spaces[at], &SURFACE_LINK));
            errors.extend(ground_errors(face, &spaces[at]));
        }
        for (column, error) in errors {
            out.error(row.at(column), error);
        }
        match face {
            Some(face) if is_sized && face.link.space() != Some(at) => {
                spaces[at].faces.push(face);
                shared.extend(face.link.space().map(|other| (at, other, face)));
            }
            _ => {
                spaces[at].spoilt_sides.push(row.side);
                if let Some(Beyond::Space(other)) = beyond {
                    spaces[other].spoilt_sides.push(row.side.opposite());
                }
            }
        }
    }
    mirror(spaces, &shared);
}

fn attach_bridges<'a>(
    spaces: &mut [Space<'a>],
    positions: &Positions,
    bridges: &'a [Row<ThermalBridge>],
    out: &mut Output,
) {
    for row in bridges {
        let (Some(&at), Some(beyond)) = (positions.get(&*row.room), find_beyond(&row.adjacent, positions)) else {
            continue;
        };
        let link = link(spaces, at, beyond, [row.adjacent_temp, row.temp_factor, row.mid_height]);
        for (column, error) in link_errors(&link, at, &spaces[at], &BRIDGE_LINK) {
            out.error(row.at(column), error);
        }
        spaces[at].junctions.push(Junction { row, link });
        if let Some(other) = link.space() {
            let link = link_back(spaces, other, at);
            spaces[other].junctions.push(Junction { row, link });
        }
    }
}

/// Copies each face between two spaces into the far one, unless that types its own.
fn mirror<'a>(spaces: &mut [Space<'a>], shared: &[(usize, usize, Face<'a>)]) {
    let typed: HashSet<_> = shared.iter().map(|(from, to, face)| (*from, *to, face.side, face.is_opaque())).collect();
    for &(from, to, face) in shared {
        let side = face.side.opposite();
        if !typed.contains(&(to, from, side, face.is_opaque())) {
            let link = link_back(spaces, to, from);
            spaces[to].faces.push(Face { side, link, ..face });
        }
    }
}

fn link(spaces: &[Space], from: usize, beyond: Beyond, typed: [Option<f64>; 3]) -> Link {
    let boundary = match beyond {
        Beyond::Listed(far_side) => far_side.into(),
        Beyond::Space(other) if spaces[from].row.heated && !spaces[other].row.heated => Boundary::Unheated,
        Beyond::Space(_) => Boundary::Room,
    };
    let [adjacent_temp, temp_factor, mid_height] = typed;
    Link { beyond, boundary, mirrored: false, adjacent_temp, temp_factor, mid_height }
}

fn link_back(spaces: &[Space], from: usize, to: usize) -> Link {
    Link { mirrored: true, ..link(spaces, from, Beyond::Space(to), [None; 3]) }
}

fn usual_far_side(row: &Row<Surface>, kind: PartKind, out: &mut Output) -> Option<Beyond> {
    let (usual, kind) = match kind {
        PartKind::Opaque(kind) => (kind.usual_far_side(), Text::from(kind)),
        PartKind::Opening(kind) => (kind.usual_far_side(), Text::from(kind)),
    };
    match usual {
        Some(usual) => {
            out.assumed(row.at(Surface::ADJACENT), &usual, Source::Default(text!("heat-loss.usual-far-side")))
        }
        None => out.error(row.at(Surface::ADJACENT), text!("heat-loss.no-far-side", kind = kind)),
    }
    usual.map(Beyond::Listed)
}

fn typed_area(row: &Surface, part: &Part) -> Option<f64> {
    let area = row.area.or(area_of(row.length, row.height)).or(part.area)?;
    Some(area * f64::from(row.count))
}

/// Each with the column that it is about.
type Errors<T> = Vec<(Column<T>, Text)>;

/// The columns that say what a row leads to, which surfaces and thermal bridges both have.
struct LinkColumns<T> {
    adjacent: Column<T>,
    adjacent_temp: Column<T>,
    temp_factor: Column<T>,
    mid_height: Column<T>,
}

const SURFACE_LINK: LinkColumns<Surface> = LinkColumns {
    adjacent: Surface::ADJACENT,
    adjacent_temp: Surface::ADJACENT_TEMP,
    temp_factor: Surface::TEMP_FACTOR,
    mid_height: Surface::MID_HEIGHT,
};

const BRIDGE_LINK: LinkColumns<ThermalBridge> = LinkColumns {
    adjacent: ThermalBridge::ADJACENT,
    adjacent_temp: ThermalBridge::ADJACENT_TEMP,
    temp_factor: ThermalBridge::TEMP_FACTOR,
    mid_height: ThermalBridge::MID_HEIGHT,
};

fn size_errors(row: &Surface, part: &Part) -> Errors<Surface> {
    let mut errors = Errors::new();
    let is_opening = matches!(part.kind, PartKind::Opening(_));
    if row.area.is_some() && row.length.or(row.height).is_some() {
        errors.push((Surface::AREA, text!("heat-loss.two-sizes")));
    } else if row.length.is_some() != row.height.is_some() {
        let blank = if row.length.is_none() { Surface::LENGTH } else { Surface::HEIGHT };
        errors.push((blank, text!("sizes.half", column = blank.label())));
    } else if is_opening && typed_area(row, part).is_none() {
        errors.push((Surface::AREA, text!("heat-loss.opening-without-size", id = &row.construction)));
    }
    if !is_opening && row.count > 1 {
        errors.push((Surface::COUNT, text!("heat-loss.counted-wall")));
    }
    if row.slope > 0.0 && row.side != Side::Ceiling {
        errors.push((Surface::SLOPE, text!("heat-loss.sloping-wall")));
    }
    errors
}

fn link_errors<T>(link: &Link, at: usize, space: &Space, columns: &LinkColumns<T>) -> Errors<T> {
    let mut errors = Errors::new();
    if link.space() == Some(at) {
        errors.push((columns.adjacent, text!("heat-loss.own-neighbour")));
    }
    if link.has_typed_far_side() && (link.space().is_some() || link.leads_to(FarSide::Outside)) {
        let column = if link.adjacent_temp.is_some() { columns.adjacent_temp } else { columns.temp_factor };
        errors.push((column, text!("heat-loss.far-temp-known")));
    } else if link.adjacent_temp.is_some() && link.temp_factor.is_some() {
        errors.push((columns.temp_factor, text!("heat-loss.temp-and-factor")));
    }
    let is_measured = space.spoilt_sides.len() < Side::ALL.len();
    if is_measured && link.mid_height.is_some_and(|middle| middle > space.height + 1e-9) {
        errors.push((columns.mid_height, text!("heat-loss.above-ceiling", height = Text::quantity(space.height, "m"))));
    }
    errors
}

fn ground_errors(face: &Face, space: &Space) -> Option<(Column<Surface>, Text)> {
    if !face.link.leads_to(FarSide::Ground) {
        face.row.equivalent_u.map(|_| (Surface::EQUIVALENT_U, text!("heat-loss.equivalent-u-in-air")))
    } else if !face.is_opaque() || face.side == Side::Ceiling {
        Some((Surface::ADJACENT, text!("heat-loss.ground-above")))
    } else if face.side.is_wall() && space.row.floor_level >= 0.0 {
        Some((Surface::ADJACENT, text!("heat-loss.wall-not-buried", level = space.row.at(Room::FLOOR_LEVEL))))
    } else {
        None
    }
}
