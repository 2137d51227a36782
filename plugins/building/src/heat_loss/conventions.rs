//! Input that is valid, but may be meant in another sense than the method gives it.

use std::collections::HashSet;

use heatsheet_building::{
    Boundary, ConstructionKind, Dimensions, FarSide, Project, Room, RoomDefaults, Side, Surface, ThermalBridge,
};
use heatsheet_plugin::prelude::*;

use super::model::{Building, Face, PartKind, Space};
use super::parts::{ConstructionView, Parts};
use super::results::{BuildingResult, SurfaceResult};
use super::transmission::Transmission;
use super::{areas, naming};

/// m; a typed size that is this close to the room's was copied from it.
const SAME_SIZE: f64 = 0.01;
/// W/(m2 K); for cellar walls up to this, the 2003 edition's table and the formula agree.
const INSULATED_CELLAR_WALL: f64 = 0.5;
/// Below this share of the rooms' ventilation, the building's owes much to the halving of their flows.
const MUCH_HALVED: f64 = 0.9;

pub fn report(
    building: &Building,
    parts: &Parts,
    transmission: &Transmission,
    whole: &BuildingResult,
    out: &mut Output,
) {
    let project = building.project;
    if !project.is_typed(Project::DIMENSIONS) {
        out.note(project.at(Project::DIMENSIONS), text!("heat-loss.inside-by-default"));
    } else if project.dimensions == Dimensions::External {
        check_outside_sizes(building, out);
    }
    check_kinds(building, out);
    check_soil(building, parts, transmission, out);
    check_air(building, whole, out);
    for space in building.heated() {
        check_junctions(building, &space, out);
    }
    let takes_default_temp = building.heated().any(|space| space.row.indoor_temp.is_none());
    if building.is_in_britain && takes_default_temp && !project.is_typed(Project::ROOM_DEFAULTS) {
        out.note(project.at(Project::ROOM_DEFAULTS), text!("heat-loss.british-rooms-offered"));
    }
}

fn check_outside_sizes(building: &Building, out: &mut Output) {
    let project = building.project;
    let (mut with_typed_walls, mut with_thick_partitions) = (Vec::new(), Vec::new());
    for space in building.unplaced().filter(|space| space.needs_balance()) {
        let is_typed_wall =
            |face: &Face| face.is_opaque() && face.side.is_wall() && !face.is_derived() && !face.is_from_plan;
        if space.faces.iter().any(|face| is_typed_wall(face) && face.link.boundary.is_exposed()) {
            with_typed_walls.push(space);
        }
        if grew_by_an_inner_wall(space) {
            with_thick_partitions.push(space);
        }
        for face in space.faces.iter().filter(|face| is_typed_wall(face) && face.link.leads_to(FarSide::Outside)) {
            check_inside_size(project, space, face, out);
        }
    }
    if !with_typed_walls.is_empty() {
        let note = text!("heat-loss.typed-as-outside", rooms = naming::rooms(with_typed_walls));
        out.note(project.at(Project::DIMENSIONS), note);
    }
    if !with_thick_partitions.is_empty() {
        let (rooms, thickness) = (naming::rooms(with_thick_partitions), Text::quantity(project.wall_thickness, "m"));
        out.note(
            project.at(Project::WALL_THICKNESS),
            text!("heat-loss.thick-partition", rooms = rooms, thickness = thickness),
        );
    }
}

/// True if a side was given the outer walls' thickness only for leading to unheated space.
fn grew_by_an_inner_wall(space: &Space) -> bool {
    let is_inner = |side: Side| {
        let leads_to = |boundary| space.walls_on(side).any(|wall| wall.link.boundary == boundary);
        leads_to(Boundary::Unheated) && !leads_to(Boundary::Outside) && !leads_to(Boundary::Ground)
    };
    let sides = [Side::North, Side::East, Side::South, Side::West];
    space.plan().is_some() && space.faces.iter().any(Face::is_derived) && sides.into_iter().any(is_inner)
}

fn check_inside_size(project: &Project, space: &Space, wall: &Face, out: &mut Output) {
    let (Some(length), Some(height), Some((room_length, room_width))) =
        (wall.row.length, wall.row.height, space.plan())
    else {
        return;
    };
    let Some(whole) = areas::whole_sides(space, project)[wall.side as usize] else { return };
    let inside = if matches!(wall.side, Side::North | Side::South) { room_length } else { room_width };
    if (length - inside).abs().max((height - space.height).abs()) <= SAME_SIZE + 1e-9 {
        let others = areas::covered(&space.faces)[wall.side as usize] - wall.plan_area();
        let [typed, derived] = [wall.gross_area(), (whole - others).max(0.0)].map(naming::area);
        out.warn(wall.row.at(Surface::LENGTH), text!("heat-loss.inside-size-typed", typed = typed, derived = derived));
    }
}

/// One message for each construction.
fn check_soil(building: &Building, parts: &Parts, transmission: &Transmission, out: &mut Output) {
    let mut seen = HashSet::new();
    for (space, losses) in building.spaces.iter().zip(&transmission.losses) {
        for (face, result) in space.faces.iter().zip(&losses.surfaces).filter(|(face, _)| face.needs_soil()) {
            let id = &face.row.construction;
            if !seen.insert((id, face.side.is_wall())) {
                continue;
            }
            if face.side.is_wall() && building.is_2003() && result.u_value > INSULATED_CELLAR_WALL {
                out.note(face.row.at(Surface::EQUIVALENT_U), text!("heat-loss.cellar-wall-of-2003", id = id));
            } else if let Some(floor) = parts.construction(id).filter(|_| face.is_ground_floor()) {
                check_british_floor(building, floor, result, out);
            }
        }
    }
}

/// British tables give a floor's U-value with the soil, which the method would then count a second time.
fn check_british_floor(building: &Building, floor: &Row<ConstructionView>, result: &SurfaceResult, out: &mut Output) {
    if floor.u_value.is_none() || floor.is_typed(ConstructionView::INCLUDES_SOIL) {
        return;
    }
    let (typed, used) = Text::apart(result.u_value, result.effective_u, "W/(m2 K)", 2);
    let message = text!("heat-loss.soil-twice", id = &floor.id, typed = typed, used = used);
    if building.is_in_britain {
        out.warn(floor.at(ConstructionView::U_VALUE), message);
    } else if building.project.room_defaults == RoomDefaults::British {
        out.note(floor.at(ConstructionView::U_VALUE), message);
    }
}

fn check_air(building: &Building, whole: &BuildingResult, out: &mut Output) {
    let project = building.project;
    if building.has_actual_air_changes() {
        return;
    }
    let touches_ground = building.heated_faces().any(|face| face.link.leads_to(FarSide::Ground));
    if building.used_permeability().is_some() && touches_ground && !project.is_typed(Project::LEAKY_GROUND) {
        out.note(project.at(Project::LEAKY_GROUND), text!("heat-loss.ground-not-leaky"));
    }
    let are_all_typed = building.heated().all(|space| space.row.is_typed(Room::AIR_CHANGES));
    let is_much_halved = whole.ventilation_loss < MUCH_HALVED * whole.room_ventilation_sum;
    if project.air_changes_are.is_none() && are_all_typed && is_much_halved {
        let [zones, rooms] =
            [whole.ventilation_loss, whole.room_ventilation_sum].map(|loss| Text::rounded(loss, "W", 0));
        out.note(project.at(Project::AIR_CHANGES_ARE), text!("heat-loss.rates-halved", zones = zones, rooms = rooms));
    }
}

fn check_junctions(building: &Building, space: &Space, out: &mut Output) {
    let takes_default = |face: &Face| {
        face.row.thermal_bridge.is_none() && face.takes_supplement() && building.supplement(space, face) > 0.0
    };
    if let Some(junction) = space.junctions.iter().find(|junction| !junction.link.mirrored)
        && space.faces.iter().any(takes_default)
    {
        out.warn(
            junction.row.at(ThermalBridge::PSI),
            text!("heat-loss.junctions-twice", room = naming::room(space.row)),
        );
    }
}

/// An internal construction has the laxest limit on U, which it should not pass by in the envelope.
fn check_kinds(building: &Building, out: &mut Output) {
    let mut noted = HashSet::new();
    let heated = building.spaces.iter().filter(|space| space.row.heated);
    for (space, face) in heated.flat_map(|space| space.faces.iter().map(move |face| (space, face))) {
        let id = &face.row.construction;
        if let PartKind::Opaque(kind) = face.kind
            && kind.usual_far_side().is_none()
            && let Some(fitting) = envelope_kind(face)
            && noted.insert((id, fitting))
        {
            // A plan falls back on it for want of the fitting kind, so nobody may have chosen it.
            let note = if face.is_from_plan {
                text!("heat-loss.internal-stands-in", room = naming::room(space.row), wall = naming::wall(face))
            } else {
                text!("heat-loss.internal-in-envelope", id = id)
            };
            out.note(face.row.at(Surface::CONSTRUCTION), note.with("kind", kind).with("fitting", fitting));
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
