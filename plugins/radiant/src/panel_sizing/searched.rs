//! The layouts that have been found, so that rooms which are alike are searched once and get the same.

use std::collections::HashMap;

use heatsheet_building::shape::Rect;

use super::aligned::Aligned;
use super::rating::Rated;
use crate::balance::Fabric;
use crate::scene::Space;

/// Figures count as the same to a millionth of their unit: a room's place in the building changes only later digits.
const STEPS_A_UNIT: f64 = 1e6;

/// `None` where nothing fits.
pub type Searched<'a> = HashMap<Likeness, Option<Layouts<'a>>>;

#[derive(Clone)]
pub struct Layouts<'a> {
    pub chosen: Rated<'a>,
    /// A grid may fit where no pattern does.
    pub baseline: Option<Rated<'a>>,
    /// If the chosen layout is aligned.
    pub grid: Option<Aligned<'a>>,
}

/// All that decides where in a room a heater may hang.
#[derive(PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Ceiling(Vec<Vec<i64>>);

impl Ceiling {
    pub fn of(space: &Space<'_>) -> Self {
        let Space { row, load, settings, plan, roof, hall, .. } = space;
        let mut figures = vec![
            rounded([load.height, settings.wall_clearance, settings.panel_gap]),
            rounded(row.mounting_height),
            of_rects(&[plan.bounds]),
            of_rects(&plan.outside),
            of_rects(&plan.obstacles),
            rounded(plan.polygon.iter().flatten().flat_map(|wall| wall.from)),
            rounded(hall.wall_clearance),
            of_rects(hall.gate_areas()),
            rounded(hall.trusses.iter().map(|trusses| trusses.axis() as f64)),
            rounded(hall.trusses.iter().flat_map(|trusses| [trusses.spacing, trusses.first])),
        ];
        for eaves in roof.0 {
            figures.push(rounded([
                f64::from(eaves.side as u8),
                eaves.knee_wall_at,
                eaves.knee_height,
                eaves.roof_pitch,
            ]));
        }
        Self(figures)
    }
}

/// All that a room's layout depends on.
#[derive(PartialEq, Eq, Hash)]
pub struct Likeness {
    /// The room's heater and settings, which are typed and so have no such digits.
    choices: String,
    ceiling: Ceiling,
    figures: [Vec<i64>; 2],
    /// Sorted, since their order depends on which room has typed each.
    surfaces: Vec<Vec<i64>>,
}

impl Likeness {
    pub fn of(space: &Space<'_>, fabric: &Fabric) -> Self {
        let Space { row, load, panel_load, settings, hall, plan: _, roof: _, zone: _, openings: _, north_angle: _ } =
            space;
        let are_gates_binding = hall.gates.as_ref().map(|gates| gates.is_typed);
        let truss_rows = hall.trusses.as_ref().map(|trusses| trusses.rows);
        let choices =
            format!("{:?}", (&row.heater, settings, fabric.surroundings(space), are_gates_binding, truss_rows));
        let losses = [*panel_load, load.design_load, load.transmission_loss, load.ventilation_loss, load.bridge_loss];
        let figures = [rounded(losses), rounded([load.indoor_temp, load.air_temp])];
        let mut surfaces = Vec::new();
        for surface in fabric.surfaces.of(&row.id) {
            let u_value = surface.effective_u * surface.correction_factor;
            let far_temp = surface.adjacent_temp - surface.temp_rise;
            surfaces.push(rounded([f64::from(surface.side as u8), surface.net_area, u_value, far_temp]));
        }
        surfaces.sort();
        Self { choices, ceiling: Ceiling::of(space), figures, surfaces }
    }
}

fn rounded(figures: impl IntoIterator<Item = f64>) -> Vec<i64> {
    figures.into_iter().map(|figure| (figure * STEPS_A_UNIT).round() as i64).collect()
}

fn of_rects(rects: &[Rect]) -> Vec<i64> {
    rounded(rects.iter().flat_map(|rect| [rect.min, rect.max]).flatten())
}
