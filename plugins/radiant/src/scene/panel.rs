//! A heater in its place, and what it radiates.

use heatsheet_building::shape::Rect;
use heatsheet_physics::view_factor::{Rectangle, Vector};
use heatsheet_plugin::prelude::*;

use super::heater::Heater;

/// A panel that is tilted further than this, in degrees, is a wall panel.
const STEEPEST_OVERHEAD: f64 = 60.0;

#[derive(Clone, Copy)]
pub struct Panel<'a> {
    pub heater: &'a Row<Heater>,
    pub face: Rectangle,
    pub azimuth: f64,
    pub tilt: f64,
    /// W/m² of the face, above the room's own radiation.
    pub exitance: f64,
}

impl<'a> Panel<'a> {
    pub fn new(heater: &'a Row<Heater>, centre: Vector, azimuth: f64, tilt: f64) -> Self {
        let face = Rectangle::oriented(centre, heater.length, heater.width, azimuth, tilt);
        Self { heater, face, azimuth, tilt, exitance: heater.radiant_output() / (heater.length * heater.width) }
    }

    /// The centre on the plan.
    pub fn place(&self) -> Point {
        [self.face.centre[0], self.face.centre[1]]
    }

    /// Of the centre.
    pub fn height(&self) -> f64 {
        self.face.centre[2]
    }

    /// The heights of the lowest and the highest corner.
    pub fn levels(&self) -> [f64; 2] {
        [self.height() - self.face.reach()[2], self.height() + self.face.reach()[2]]
    }

    /// The least rectangle of the plan around it.
    pub fn outline(&self) -> Rect {
        let [x, y, _] = self.face.reach();
        Rect::around(self.place(), [x, y])
    }

    pub fn is_overhead(&self) -> bool {
        self.tilt <= STEEPEST_OVERHEAD
    }
}

/// What falls straight from the panels on a small plane, at full output, in W/m².
pub fn irradiance_at(panels: &[Panel<'_>], point: Vector, facing: Vector) -> f64 {
    panels.iter().map(|panel| panel.exitance * panel.face.factor_from(point, facing)).sum()
}

/// The same panels, all raised by `rise`.
pub fn lifted<'a>(panels: &[Panel<'a>], rise: f64) -> Vec<Panel<'a>> {
    let mut panels = panels.to_vec();
    for panel in &mut panels {
        panel.face.centre[2] += rise;
    }
    panels
}
