//! The project's cells that have no effect.

use heatsheet_building::{Boundary, Dimensions, GroundMethod, Project, RoomDefaults, idle};
use heatsheet_plugin::Column;
use heatsheet_plugin::prelude::*;

use super::reasons;
use crate::heat_loss::model::{Building, Face, Link, Space};

pub fn report(building: &Building, out: &mut Output) {
    let project = building.project;
    if project.age_band.is_some() && project.room_defaults != RoomDefaults::British {
        reasons::not_british(project.at(Project::AGE_BAND), out);
    }
    if !building.spaces.iter().any(|space| space.layering.is_some()) {
        out.unused_defaults(project, &[Project::EMITTER]);
    }
    of_sizes(building, out);
    of_far_sides(building, out);
    of_leaks(building, out);
    of_fans(building, out);
    of_reheat(building, out);
}

/// A note for each of the `columns` that is typed.
fn not_needed(project: &Row<Project>, columns: &[Column<Project>], reason: &Text, out: &mut Output) {
    for &column in columns.iter().filter(|&&column| project.is_typed(column)) {
        reasons::not_needed(project.at(column), reason.clone(), out);
    }
    out.unused_defaults(project, columns);
}

fn of_sizes(building: &Building, out: &mut Output) {
    // A plan takes all the thicknesses, and hands its rooms the project's height as their own.
    if building.has_plan() {
        return;
    }
    let project = building.project;
    if building.spaces.iter().all(|space| space.row.height.or(space.row.volume).is_some()) {
        not_needed(project, &[Project::ROOM_HEIGHT], &text!("heat-loss.every-room-has-its-own"), out);
    }
    if project.dimensions == Dimensions::Internal {
        let reason = text!("heat-loss.sizes-are-inside");
        not_needed(project, &[Project::PARTITION_THICKNESS, Project::SLAB_THICKNESS], &reason, out);
        if building.ground_method() != GroundMethod::Iso13370 {
            not_needed(project, &[Project::WALL_THICKNESS], &reason, out);
        }
    }
}

fn of_far_sides(building: &Building, out: &mut Output) {
    let project = building.project;
    let links = || building.spaces.iter().flat_map(Space::links);
    let takes_flat_temp = |link: &Link| link.boundary == Boundary::OtherFlat && !link.has_typed_far_side();
    if !links().any(takes_flat_temp) {
        not_needed(project, &[Project::OTHER_FLAT_TEMP], &text!("heat-loss.no-surface-takes-it"), out);
    }
    if !links().any(|link| link.boundary == Boundary::Ground) {
        out.unused_defaults(project, &[Project::LEAKY_GROUND]);
    }
    if !links().any(Link::is_through_soil) {
        not_needed(project, &[Project::HIGH_GROUND_WATER], &text!("heat-loss.no-surface-takes-it"), out);
    }
    if !building.spaces.iter().flat_map(|space| &space.faces).any(Face::needs_soil) {
        let of_soil = [Project::GROUND_METHOD, Project::SOIL_CONDUCTIVITY, Project::FLOOR_DIMENSION_FROM];
        not_needed(project, &of_soil, &text!("heat-loss.no-surface-takes-it"), out);
    } else if building.ground_method() == GroundMethod::AnnexE {
        if project.is_typed(Project::SOIL_CONDUCTIVITY) {
            out.warn(project.at(Project::SOIL_CONDUCTIVITY), text!("heat-loss.soil-unused"));
        }
        out.unused_defaults(project, &[Project::SOIL_CONDUCTIVITY]);
    }
}

fn of_leaks(building: &Building, out: &mut Output) {
    let project = building.project;
    if building.has_actual_air_changes() {
        let of_wind = [Project::N50, Project::AIR_PERMEABILITY, Project::SHIELDING, Project::VOLUME_FLOW_FACTOR];
        for column in of_wind.into_iter().filter(|&column| project.is_typed(column)) {
            reasons::beside_actual_air(building, project.at(column), out);
        }
        if project.leaky_ground {
            reasons::beside_actual_air(building, project.at(Project::LEAKY_GROUND), out);
        }
        out.unused_defaults(project, &[Project::N50, Project::SHIELDING, Project::LEAKY_GROUND]);
        return;
    }
    let (used, unused) = match building.used_permeability() {
        Some(_) => (Project::AIR_PERMEABILITY, Project::N50),
        None => (Project::N50, Project::AIR_PERMEABILITY),
    };
    if project.is_typed(unused) {
        out.warn(project.at(unused), text!("heat-loss.two-tightnesses", used = used.label()));
    }
    out.unused_defaults(project, &[unused]);
    if project.volume_flow_factor.is_some() && building.is_2003() {
        reasons::of_other_edition(building, project.at(Project::VOLUME_FLOW_FACTOR), out);
    } else if project.volume_flow_factor.is_some() {
        idle::warn_beside(project, &[Project::SHIELDING], Project::VOLUME_FLOW_FACTOR, out);
        out.unused_defaults(project, &[Project::SHIELDING]);
    }
}

fn of_fans(building: &Building, out: &mut Output) {
    let project = building.project;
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
    if !is_supplied || project.supply_temp.is_some() {
        out.unused_defaults(project, &[Project::HEAT_RECOVERY]);
    }
}

/// The thermal mass is left alone, since other methods use it too.
fn of_reheat(building: &Building, out: &mut Output) {
    let project = building.project;
    if building.heated().all(|space| space.row.reheat_factor.is_some()) {
        let columns = [Project::SETBACK, Project::REHEAT_TIME, Project::REHEAT_FACTOR];
        not_needed(project, &columns, &text!("heat-loss.every-room-has-its-reheat"), out);
    } else if project.reheat_factor.is_some() {
        idle::warn_beside(project, &[Project::SETBACK, Project::REHEAT_TIME], Project::REHEAT_FACTOR, out);
    } else if project.setback <= 0.0 {
        not_needed(project, &[Project::REHEAT_TIME], &text!("heat-loss.no-setback"), out);
    }
}
