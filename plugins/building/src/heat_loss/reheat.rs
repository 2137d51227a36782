//! The extra power that brings a room back to its temperature after a setback.

use heatsheet_building::{Project, ThermalMass};
use heatsheet_physics::interpolate::linear;
use heatsheet_plugin::prelude::*;

const SETBACKS: [f64; 5] = [0.0, 1.0, 2.0, 3.0, 4.0];
const HOURS: [f64; 5] = [0.5, 1.0, 2.0, 3.0, 4.0];
/// W/m2, by setback and hours.
const LIGHT: [[f64; 5]; 5] = [
    [0.0; 5],
    [12.0, 8.0, 5.0, 3.0, 2.0],
    [27.0, 18.0, 10.0, 7.0, 5.0],
    [39.0, 26.0, 15.0, 9.0, 7.0],
    [50.0, 33.0, 20.0, 14.0, 10.0],
];
const HEAVY: [[f64; 5]; 5] = [
    [0.0; 5],
    [12.0, 8.0, 5.0, 3.0, 2.0],
    [28.0, 21.0, 15.0, 12.0, 10.0],
    [44.0, 34.0, 25.0, 20.0, 18.0],
    [60.0, 48.0, 35.0, 29.0, 26.0],
];

/// For the rooms that have none of their own, W/m2.
pub fn factor(project: &Row<Project>, out: &mut Output) -> f64 {
    if project.reheat_factor.is_some() || project.setback <= 0.0 {
        out.unused_defaults(project, &[Project::REHEAT_TIME, Project::THERMAL_MASS]);
        return project.reheat_factor.unwrap_or(0.0);
    }
    let table = if project.thermal_mass == ThermalMass::Light { LIGHT } else { HEAVY };
    let factor = linear(&SETBACKS, &table.map(|row| linear(&HOURS, &row, project.reheat_time)), project.setback);
    out.assumed(project.at(Project::REHEAT_FACTOR), &factor, Source::LookedUp(text!("heat-loss.reheat-table")));
    factor
}
