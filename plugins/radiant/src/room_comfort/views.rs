//! What a person at one point sees of the room's sides and of the panels.

use std::f64::consts::PI;

use heatsheet_physics::constants::{STEFAN_BOLTZMANN, celsius};
use heatsheet_physics::view_factor::{Rectangle, Vector};

use crate::scene::{Panel, Posture, Space};

/// The factors to the six sides, and last the irradiance from the panels at full output.
type Sight = [f64; 7];

/// The radiosities of the six sides, and last the panels' duty: what a [`Sight`] is multiplied by.
pub type Radiation = [f64; 7];

const PANELS: usize = 6;

pub struct View {
    body: Sight,
    /// Of small planes that face forwards and backwards along x, y and z.
    planes: [[Sight; 2]; 3],
}

impl View {
    pub fn of_zone(space: &Space<'_>, panels: &[Panel<'_>]) -> Vec<Self> {
        let ([length, width], posture) = (space.plan.size(), space.settings.posture);
        let sides = Rectangle::box_sides([length, width, space.load.height]);
        let view_from = |&[x, y]: &[f64; 2]| {
            let mut view = Self { body: [0.0; 7], planes: [[[0.0; 7]; 2]; 3] };
            let sides = sides.iter().enumerate().map(|(slot, side)| (slot, side, 1.0));
            for (slot, face, weight) in sides.chain(panels.iter().map(|panel| (PANELS, &panel.face, panel.exitance))) {
                view.add(slot, face, weight, [x, y, posture.body_height()], posture);
            }
            view
        };
        space.zone.points.iter().map(view_from).collect()
    }

    fn add(&mut self, slot: usize, face: &Rectangle, weight: f64, point: Vector, posture: Posture) {
        // Fitted to a person's projected area, averaged over the ways that they may face.
        let [sphere, level, upright] = match posture {
            Posture::Seated => [0.80, -0.02, 0.06],
            Posture::Standing => [0.64, -0.08, 0.13],
        };
        let factors = face.axis_factors_from(point);
        let [x, y, z] = factors.map(|[forwards, backwards]| forwards + backwards);
        self.body[slot] +=
            weight * (sphere * face.solid_angle_from(point) / (4.0 * PI) + level * z + upright * (x + y));
        for (plane, factor) in self.planes.as_flattened_mut().iter_mut().zip(factors.as_flattened()) {
            plane[slot] += weight * factor;
        }
    }

    pub fn radiant_temp(&self, radiation: &Radiation) -> f64 {
        seen(&self.body, radiation)
    }

    /// How much warmer it is from above than from below.
    pub fn asymmetry(&self, radiation: &Radiation) -> f64 {
        self.difference(2, radiation)
    }

    pub fn side_asymmetry(&self, radiation: &Radiation) -> f64 {
        self.difference(0, radiation).abs().max(self.difference(1, radiation).abs())
    }

    fn difference(&self, axis: usize, radiation: &Radiation) -> f64 {
        seen(&self.planes[axis][0], radiation) - seen(&self.planes[axis][1], radiation)
    }
}

fn seen(sight: &Sight, radiation: &Radiation) -> f64 {
    black_temp(sight.iter().zip(radiation).map(|(factor, radiosity)| factor * radiosity).sum())
}

/// The temperature in °C of a black surface that radiates so many W/m².
pub fn black_temp(flux: f64) -> f64 {
    celsius((flux / STEFAN_BOLTZMANN).sqrt().sqrt())
}
