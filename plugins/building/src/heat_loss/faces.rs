//! Gives each space its surfaces and thermal bridges, with copies of those that its neighbours type.

use std::collections::{HashMap, HashSet};

use heatsheet_building::{Boundary, ConstructionKind, FarSide, OpeningKind, Side, Surface, ThermalBridge};
use heatsheet_plugin::prelude::*;

use super::model::{Beyond, Face, Junction, Link, PartKind, Space};

#[derive(Table)]
#[table(key = "constructions", view)]
struct ConstructionView {
    id: String,
    kind: ConstructionKind,
}

#[derive(Table)]
#[table(key = "windows", view)]
struct WindowView {
    id: String,
    kind: OpeningKind,
    width: Option<f64>,
    height: Option<f64>,
}

#[derive(Table)]
#[table(key = "construction_results", view)]
struct ConstructionU {
    id: String,
    u_value: f64,
}

#[derive(Table)]
#[table(key = "window_results", view)]
struct WindowU {
    id: String,
    u_value: f64,
}

struct Part {
    kind: PartKind,
    /// Of one piece of an opening.
    area: Option<f64>,
    u_value: f64,
}

/// The constructions and openings by their ids. Kinds and sizes come from the input, so that the geometry can be
/// checked even when there are no U-values.
pub struct Parts(HashMap<String, Part>);

impl Parts {
    pub fn declare(spec: Spec) -> Spec {
        spec.input::<ConstructionView>().input::<WindowView>().reads::<ConstructionU>().reads::<WindowU>()
    }

    pub fn read(input: &Input) -> Result<Self, Problem> {
        let u_values: HashMap<String, f64> = (input.results::<ConstructionU>()?.into_iter())
            .map(|row| (row.id, row.u_value))
            .chain(input.results::<WindowU>()?.into_iter().map(|row| (row.id, row.u_value)))
            .collect();
        let part = |id: &String, kind, area| {
            (id.clone(), Part { kind, area, u_value: u_values.get(id).copied().unwrap_or(f64::NAN) })
        };
        let (constructions, windows) = (input.rows::<ConstructionView>()?, input.rows::<WindowView>()?);
        let opaque = constructions.iter().map(|row| part(&row.id, PartKind::Opaque(row.kind), None));
        let openings =
            windows.iter().map(|row| part(&row.id, PartKind::Opening(row.kind), area_of(row.width, row.height)));
        Ok(Self(opaque.chain(openings).collect()))
    }
}

fn area_of(length: Option<f64>, height: Option<f64>) -> Option<f64> {
    Some(length? * height?)
}

pub fn attach<'a>(
    spaces: &mut [Space<'a>],
    surfaces: &'a [Row<Surface>],
    bridges: &'a [Row<ThermalBridge>],
    parts: &Parts,
    out: &mut Output,
) {
    let positions: HashMap<&str, usize> = spaces.iter().enumerate().map(|(at, space)| (&*space.row.id, at)).collect();
    let find =
        |name: &str| FarSide::from_key(name).map(Beyond::Listed).or(positions.get(name).map(|&at| Beyond::Space(at)));

    let mut shared = Vec::new();
    for row in surfaces {
        let (Some(&at), Some(part)) = (positions.get(&*row.room), parts.0.get(&row.construction)) else { continue };
        let beyond = row.adjacent.as_deref().map_or_else(|| usual_far_side(row, part.kind, out), find);
        let face = beyond.map(|beyond| {
            let link = link(spaces, at, beyond, [row.adjacent_temp, row.temp_factor, row.mid_height]);
            let area = typed_area(row, part);
            Face {
                row,
                side: row.side,
                kind: part.kind,
                u_value: part.u_value,
                link,
                area,
                opening_area: 0.0,
                host: None,
            }
        });
        let mut errors = size_errors(row, part);
        let is_sized = errors.is_empty();
        if let Some(face) = &face {
            errors.extend(link_errors(&face.link, at, &spaces[at]).into_iter().chain(ground_errors(face, &spaces[at])));
        }
        errors.into_iter().for_each(|(column, error)| out.error(row.at(column), error));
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

    for row in bridges {
        let (Some(&at), Some(beyond)) = (positions.get(&*row.room), find(&row.adjacent)) else { continue };
        let link = link(spaces, at, beyond, [row.adjacent_temp, row.temp_factor, row.mid_height]);
        link_errors(&link, at, &spaces[at]).into_iter().for_each(|(column, error)| out.error(row.at(column), error));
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
        Some(usual) => out.assumed(row.at("adjacent"), &usual, Source::Default(text!("heat-loss.usual-far-side"))),
        None => out.error(row.at("adjacent"), text!("heat-loss.no-far-side", kind = kind)),
    }
    usual.map(Beyond::Listed)
}

fn typed_area(row: &Surface, part: &Part) -> Option<f64> {
    let area = row.area.or(area_of(row.length, row.height)).or(part.area)?;
    Some(area * f64::from(row.count))
}

/// Each with the column that it is about.
type Errors = Vec<(&'static str, Text)>;

fn size_errors(row: &Surface, part: &Part) -> Errors {
    let mut errors = Errors::new();
    let is_opening = matches!(part.kind, PartKind::Opening(_));
    if row.area.is_some() && row.length.or(row.height).is_some() {
        errors.push(("area", text!("heat-loss.two-sizes")));
    } else if row.length.is_some() != row.height.is_some() {
        let blank = if row.length.is_none() { "length" } else { "height" };
        errors.push((blank, text!("sizes.half", column = Text::column(Surface::KEY, blank))));
    } else if is_opening && typed_area(row, part).is_none() {
        errors.push(("area", text!("heat-loss.opening-without-size", id = &row.construction)));
    }
    if !is_opening && row.count > 1 {
        errors.push(("count", text!("heat-loss.counted-wall")));
    }
    if row.slope > 0.0 && row.side != Side::Ceiling {
        errors.push(("slope", text!("heat-loss.sloping-wall")));
    }
    errors
}

fn link_errors(link: &Link, at: usize, space: &Space) -> Errors {
    let mut errors = Errors::new();
    if link.space() == Some(at) {
        errors.push(("adjacent", text!("heat-loss.own-neighbour")));
    }
    if link.has_typed_far_side() && (link.space().is_some() || link.leads_to(FarSide::Outside)) {
        let column = if link.adjacent_temp.is_some() { "adjacent_temp" } else { "temp_factor" };
        errors.push((column, text!("heat-loss.far-temp-known")));
    } else if link.adjacent_temp.is_some() && link.temp_factor.is_some() {
        errors.push(("temp_factor", text!("heat-loss.temp-and-factor")));
    }
    let is_measured = space.spoilt_sides.len() < Side::ALL.len();
    if is_measured && link.mid_height.is_some_and(|middle| middle > space.height + 1e-9) {
        errors.push(("mid_height", text!("heat-loss.above-ceiling", height = Text::quantity(space.height, "m"))));
    }
    errors
}

fn ground_errors(face: &Face, space: &Space) -> Option<(&'static str, Text)> {
    if !face.link.leads_to(FarSide::Ground) {
        face.row.equivalent_u.map(|_| ("equivalent_u", text!("heat-loss.equivalent-u-in-air")))
    } else if !face.is_opaque() || face.side == Side::Ceiling {
        Some(("adjacent", text!("heat-loss.ground-above")))
    } else if face.side.is_wall() && space.row.floor_level >= 0.0 {
        Some(("adjacent", text!("heat-loss.wall-not-buried", level = space.row.at("floor_level"))))
    } else {
        None
    }
}
