//! Cells that have no effect on this job: a typed one gets a warning, and a blank one is no assumption.

use heatsheet_building::{Boundary, Dimensions, Project, Room, Side, Surface};
use heatsheet_plugin::Column;
use heatsheet_plugin::prelude::*;

use super::model::{Building, Space};

pub fn report(building: &Building, out: &mut Output) {
    of_project(building, out);
    let has_zones = building.heated().any(|space| space.row.is_typed(Room::ZONE));
    for space in &building.spaces {
        if !has_zones {
            out.unused_defaults(space.row, &[Room::ZONE]);
        }
        of_room(building, space, out);
        for face in space.faces.iter().filter(|face| !face.link.mirrored) {
            if !face.is_opaque() && face.row.slope > 0.0 {
                out.warn(face.row.at(Surface::SLOPE), text!("heat-loss.sloping-opening"));
            }
            let idle: &[Column<Surface>] = match face.side {
                _ if !face.is_opaque() => &[Surface::SLOPE],
                Side::Ceiling => &[Surface::COUNT, Surface::SHADING],
                _ => &[Surface::COUNT, Surface::SHADING, Surface::SLOPE],
            };
            out.unused_defaults(face.row, idle);
        }
    }
}

fn other_edition(building: &Building, column: Text) -> Text {
    text!("heat-loss.other-edition", column = column, edition = building.project.standard)
}

fn of_project(building: &Building, out: &mut Output) {
    let project = building.project;
    if !project.is_typed(Project::DIMENSIONS) {
        out.note(project.at(Project::DIMENSIONS), text!("heat-loss.inside-by-default"));
    }
    if building.is_2003() && project.volume_flow_factor.is_some() {
        out.warn(project.at(Project::VOLUME_FLOW_FACTOR), other_edition(building, Project::VOLUME_FLOW_FACTOR.label()));
    }
    let is_supplied = building.heated().any(|space| space.row.supply_air > 0.0);
    let is_extracted = building.heated().any(|space| space.row.extract_air > 0.0);
    if project.supply_temp.is_some() && !is_supplied {
        out.warn(project.at(Project::SUPPLY_TEMP), text!("heat-loss.nothing-supplied"));
    }
    if project.heat_recovery > 0.0 && project.supply_temp.is_some() {
        out.warn(project.at(Project::HEAT_RECOVERY), text!("heat-loss.recovery-replaced"));
    } else if project.heat_recovery > 0.0 && !(is_supplied && is_extracted) {
        out.warn(project.at(Project::HEAT_RECOVERY), text!("heat-loss.recovery-without-fans"));
    }

    let reaches = |boundary| building.spaces.iter().flat_map(Space::links).any(|link| link.boundary == boundary);
    let effects: [(bool, &[Column<Project>]); 5] = [
        (project.dimensions == Dimensions::External, &[Project::PARTITION_THICKNESS, Project::SLAB_THICKNESS]),
        (reaches(Boundary::OtherFlat), &[Project::OTHER_FLAT_TEMP]),
        (reaches(Boundary::Ground), &[Project::LEAKY_GROUND, Project::HIGH_GROUND_WATER]),
        (is_supplied && project.supply_temp.is_none(), &[Project::HEAT_RECOVERY]),
        (building.spaces.iter().any(|space| space.layering.is_some()), &[Project::EMITTER]),
    ];
    for (_, columns) in effects.into_iter().filter(|(has_effect, _)| !has_effect) {
        out.unused_defaults(project, columns);
    }
}

fn of_room(building: &Building, space: &Space, out: &mut Output) {
    let row = space.row;
    let positive = |value: Option<f64>| value.is_some_and(|value| value > 0.0);
    // Each column that only a heated room uses, and whether its cell would change anything.
    let cells = [
        (Room::SUPPLY_AIR, row.supply_air > 0.0),
        (Room::EXTRACT_AIR, row.extract_air > 0.0),
        (Room::COMBUSTION_AIR, row.combustion_air > 0.0),
        (Room::TRANSFER_AIR, positive(row.transfer_air)),
        (Room::OPENING_AIR, row.opening_air > 0.0),
        (Room::INLET_AIR, row.inlet_air > 0.0),
        (Room::REHEAT_FACTOR, positive(row.reheat_factor)),
        (Room::EXPOSED_OPENINGS, row.exposed_openings.is_some()),
        (Room::HEIGHT_FACTOR, row.height_factor > 1.0),
    ];
    let of_other_edition: &[Column<Room>] =
        if building.is_2003() { &[Room::INLET_AIR] } else { &[Room::EXPOSED_OPENINGS, Room::HEIGHT_FACTOR] };
    for (column, is_set) in cells.into_iter().filter(|(column, _)| !row.heated || of_other_edition.contains(column)) {
        if is_set && row.heated {
            out.warn(row.at(column), other_edition(building, column.label()));
        } else if is_set {
            out.warn(row.at(column), text!("heat-loss.only-if-heated", column = column.label()));
        }
        out.unused_defaults(row, &[column]);
    }
    if !row.heated {
        out.unused_defaults(row, &[Room::USE, Room::ZONE]);
    }
}
