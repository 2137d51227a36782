//! Cells that have no effect on this job: a typed one gets a warning, and a blank one is no assumption.

use heatsheet_building::{Boundary, Dimensions, Project, Room, Side};
use heatsheet_plugin::prelude::*;

use super::model::{Building, Space};

pub fn report(building: &Building, out: &mut Output) {
    of_project(building, out);
    let has_zones = building.heated().any(|space| space.row.is_typed("zone"));
    for space in &building.spaces {
        if !has_zones {
            out.unused_defaults(space.row, &["zone"]);
        }
        of_room(building, space, out);
        for face in space.faces.iter().filter(|face| !face.link.mirrored) {
            if !face.is_opaque() && face.row.slope > 0.0 {
                out.warn(face.row.at("slope"), text!("heat-loss.sloping-opening"));
            }
            let idle: &[&str] = match face.side {
                _ if !face.is_opaque() => &["slope"],
                Side::Ceiling => &["count", "shading"],
                _ => &["count", "shading", "slope"],
            };
            out.unused_defaults(face.row, idle);
        }
    }
}

fn other_edition(building: &Building, table: &str, column: &str) -> Text {
    text!("heat-loss.other-edition", column = Text::column(table, column), edition = building.project.standard)
}

fn of_project(building: &Building, out: &mut Output) {
    let project = building.project;
    if !project.is_typed("dimensions") {
        out.note(project.at("dimensions"), text!("heat-loss.inside-by-default"));
    }
    if building.is_2003() && project.volume_flow_factor.is_some() {
        out.warn(project.at("volume_flow_factor"), other_edition(building, Project::KEY, "volume_flow_factor"));
    }
    let is_supplied = building.heated().any(|space| space.row.supply_air > 0.0);
    let is_extracted = building.heated().any(|space| space.row.extract_air > 0.0);
    if project.supply_temp.is_some() && !is_supplied {
        out.warn(project.at("supply_temp"), text!("heat-loss.nothing-supplied"));
    }
    if project.heat_recovery > 0.0 && project.supply_temp.is_some() {
        out.warn(project.at("heat_recovery"), text!("heat-loss.recovery-replaced"));
    } else if project.heat_recovery > 0.0 && !(is_supplied && is_extracted) {
        out.warn(project.at("heat_recovery"), text!("heat-loss.recovery-without-fans"));
    }

    let reaches = |boundary| building.spaces.iter().flat_map(Space::links).any(|link| link.boundary == boundary);
    let effects: [(bool, &[&str]); 5] = [
        (project.dimensions == Dimensions::External, &["partition_thickness", "slab_thickness"]),
        (reaches(Boundary::OtherFlat), &["other_flat_temp"]),
        (reaches(Boundary::Ground), &["leaky_ground", "high_ground_water"]),
        (is_supplied && project.supply_temp.is_none(), &["heat_recovery"]),
        (building.spaces.iter().any(|space| space.layering.is_some()), &["emitter"]),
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
        ("supply_air", row.supply_air > 0.0),
        ("extract_air", row.extract_air > 0.0),
        ("combustion_air", row.combustion_air > 0.0),
        ("transfer_air", positive(row.transfer_air)),
        ("opening_air", row.opening_air > 0.0),
        ("inlet_air", row.inlet_air > 0.0),
        ("reheat_factor", positive(row.reheat_factor)),
        ("exposed_openings", row.exposed_openings.is_some()),
        ("height_factor", row.height_factor > 1.0),
    ];
    let of_other_edition: &[&str] =
        if building.is_2003() { &["inlet_air"] } else { &["exposed_openings", "height_factor"] };
    for (column, is_set) in cells.into_iter().filter(|(column, _)| !row.heated || of_other_edition.contains(column)) {
        if is_set && row.heated {
            out.warn(row.at(column), other_edition(building, Room::KEY, column));
        } else if is_set {
            out.warn(row.at(column), text!("heat-loss.only-if-heated", column = Text::column(Room::KEY, column)));
        }
        out.unused_defaults(row, &[column]);
    }
    if !row.heated {
        out.unused_defaults(row, &["use", "zone"]);
    }
}
