//! The layouts that have been found, so that rooms which are alike are searched once and get the same.

use std::collections::HashMap;

use heatsheet_building::shape::Rect;

use super::aligned::Aligned;
use super::rating::Rated;
use crate::balance::Fabric;
use crate::scene::{Space, Trusses};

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

/// All that a room's layout depends on.
#[derive(PartialEq, Eq, Hash)]
pub struct Likeness {
    /// The room's heater and settings, which are typed and so have no such digits.
    choices: String,
    figures: Vec<Vec<i64>>,
    /// Sorted, since their order depends on which room has typed each.
    surfaces: Vec<Vec<i64>>,
}

impl Likeness {
    pub fn of(space: &Space<'_>, fabric: &Fabric) -> Self {
        let Space { row, load, panel_load, settings, plan, zone: _, roof, hall, openings: _, north_angle: _ } = space;
        let gates = hall.gates.as_ref().map(|gates| gates.is_typed);
        let trusses = hall.trusses.as_ref().map(|trusses| trusses.direction);
        let surroundings = fabric.surroundings(space);
        let choices = format!("{:?}", (&row.heater, row.mounting_height, settings, surroundings, gates, trusses));
        let losses = [*panel_load, load.design_load, load.transmission_loss, load.ventilation_loss, load.bridge_loss];
        let mut figures = vec![
            rounded(losses),
            rounded([load.indoor_temp, load.air_temp, load.height]),
            of_rects(&[plan.bounds]),
            of_rects(&plan.outside),
            of_rects(&plan.obstacles),
            rounded(hall.wall_clearance),
            of_rects(hall.gate_areas()),
            rounded(hall.trusses.iter().flat_map(Trusses::row_lines)),
            rounded(plan.polygon.iter().flatten().flat_map(|wall| wall.from)),
        ];
        for eaves in roof.0 {
            figures.push(rounded([
                f64::from(eaves.side as u8),
                eaves.knee_wall_at,
                eaves.knee_height,
                eaves.roof_pitch,
            ]));
        }
        let mut surfaces = Vec::new();
        for surface in fabric.surfaces.of(&row.id) {
            let u_value = surface.effective_u * surface.correction_factor;
            let far_temp = surface.adjacent_temp - surface.temp_rise;
            surfaces.push(rounded([f64::from(surface.side as u8), surface.net_area, u_value, far_temp]));
        }
        surfaces.sort();
        Self { choices, figures, surfaces }
    }
}

fn rounded(figures: impl IntoIterator<Item = f64>) -> Vec<i64> {
    figures.into_iter().map(|figure| (figure * STEPS_A_UNIT).round() as i64).collect()
}

fn of_rects(rects: &[Rect]) -> Vec<i64> {
    rounded(rects.iter().flat_map(|rect| [rect.min, rect.max]).flatten())
}
