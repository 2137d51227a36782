//! What people in a room see of its sides and of the panels.

use std::f64::consts::PI;

use heatsheet_physics::constants::{STEFAN_BOLTZMANN, celsius};
use heatsheet_physics::view_factor::{Rectangle, Vector};
use heatsheet_plugin::figure::Point;

use crate::scene::{Panel, Posture, Space};

/// What the room radiates.
pub struct Radiation {
    /// The radiosities of the six sides, in W/m².
    pub sides: [f64; 6],
    /// The share of full output that the panels give on average.
    pub duty: f64,
}

/// What a person at one point feels.
pub struct View {
    /// Of the body.
    pub radiant_temp: f64,
    /// How much warmer it is from above than from below.
    pub asymmetry: f64,
    /// The greater of east against west and north against south.
    pub side_asymmetry: f64,
}

/// A view factor or an irradiance for each receiver at one point.
#[derive(Clone, Copy, Default)]
pub struct Receivers {
    body: f64,
    /// Small planes that face forwards and backwards along x, y and z.
    planes: [[f64; 2]; 3],
}

impl Receivers {
    fn factors_to(face: &Rectangle, point: Vector, posture: Posture) -> Self {
        // Fitted to a person's projected area, averaged over the ways that they may face.
        let [sphere, level, upright] = match posture {
            Posture::Seated => [0.80, -0.02, 0.06],
            Posture::Standing => [0.64, -0.08, 0.13],
        };
        let planes = face.axis_factors_from(point);
        let [x, y, z] = planes.map(|[forwards, backwards]| forwards + backwards);
        Self { body: sphere * face.solid_angle_from(point) / (4.0 * PI) + level * z + upright * (x + y), planes }
    }

    fn add(&mut self, other: &Self, weight: f64) {
        self.body += weight * other.body;
        for (plane, value) in self.planes.as_flattened_mut().iter_mut().zip(other.planes.as_flattened()) {
            *plane += weight * value;
        }
    }
}

/// The places where people may be, at the height of their bodies.
pub struct Viewpoints {
    posture: Posture,
    points: Vec<Vector>,
    /// From each point to the six sides.
    factors: Vec<[Receivers; 6]>,
}

impl Viewpoints {
    pub fn new(space: &Space<'_>, points: &[Point]) -> Self {
        let posture = space.settings.posture;
        let sides = Rectangle::box_sides(space.box_size());
        let points: Vec<Vector> = points.iter().map(|&[x, y]| [x, y, posture.body_height()]).collect();
        let factors = points.iter().map(|&at| sides.map(|side| Receivers::factors_to(&side, at, posture))).collect();
        Self { posture, points, factors }
    }

    pub fn count(&self) -> usize {
        self.points.len()
    }

    /// What falls on each point straight from the panels, at full output.
    pub fn direct_irradiances(&self, panels: &[Panel<'_>]) -> Vec<Receivers> {
        let mut irradiances = vec![Receivers::default(); self.points.len()];
        for (irradiance, &point) in irradiances.iter_mut().zip(&self.points) {
            for panel in panels {
                irradiance.add(&Receivers::factors_to(&panel.face, point, self.posture), panel.exitance);
            }
        }
        irradiances
    }

    /// Of the bodies, over all points.
    pub fn mean_radiant_temp(&self, direct: &[Receivers], radiation: &Radiation) -> f64 {
        let mut total = 0.0;
        for (factors, direct) in self.factors.iter().zip(direct) {
            let from_sides: f64 = factors.iter().zip(radiation.sides).map(|(side, flux)| side.body * flux).sum();
            total += black_temp(from_sides + radiation.duty * direct.body);
        }
        total / self.points.len() as f64
    }

    pub fn views(&self, direct: &[Receivers], radiation: &Radiation) -> Vec<View> {
        self.factors.iter().zip(direct).map(|(factors, direct)| view(factors, direct, radiation)).collect()
    }
}

fn view(factors: &[Receivers; 6], direct: &Receivers, radiation: &Radiation) -> View {
    let mut received = Receivers::default();
    received.add(direct, radiation.duty);
    for (side, flux) in factors.iter().zip(radiation.sides) {
        received.add(side, flux);
    }
    let [x, y, z] = received.planes.map(|[forwards, backwards]| black_temp(forwards) - black_temp(backwards));
    View { radiant_temp: black_temp(received.body), asymmetry: z, side_asymmetry: x.abs().max(y.abs()) }
}

/// The temperature in °C of a black surface that radiates so many W/m².
pub fn black_temp(flux: f64) -> f64 {
    celsius((flux / STEFAN_BOLTZMANN).sqrt().sqrt())
}
