//! The exact figures of a layout, and the order in which layouts rank.

use std::cmp::Reverse;

use heatsheet_building::shape::Rect;
use heatsheet_physics::constants::{STEFAN_BOLTZMANN, black_body, kelvin};
use heatsheet_physics::view_factor::{Rectangle, UP};

use crate::scene::{Panel, Space, find_peak, irradiance_at, peak_at_least, uniformity};

/// The limit step of a layout that keeps both limits; each step above is 5 % of excess.
pub const WITHIN_LIMITS: u32 = 20;
/// Of what falls on the floor, about this share comes back from below and offsets the warm ceiling.
const FLOOR_RETURN: f64 = 0.3;

/// The greatest limit ratio that has this limit step.
pub fn ratio_of(limit_step: u32) -> f64 {
    f64::from(limit_step) / f64::from(WITHIN_LIMITS)
}

/// What people under the panels get.
#[derive(Clone, Copy, Debug)]
pub struct Exposure {
    /// W/m² on the head, at full output.
    pub max_irradiance: f64,
    /// K, as a mean over the design day.
    pub asymmetry: f64,
    /// W that first strike the floor.
    pub on_floor: f64,
    pub limit_ratio: f64,
}

impl Exposure {
    pub fn of(space: &Space<'_>, panels: &[Panel<'_>]) -> Self {
        Self::with_peaks(space, panels, |height| find_peak(panels, &space.zone, height, UP).value)
    }

    /// A quick bound: the exposure right below the panels, where the search for the peaks sets out.
    pub fn at_least(space: &Space<'_>, panels: &[Panel<'_>]) -> Self {
        Self::with_peaks(space, panels, |height| peak_at_least(panels, &space.zone, height))
    }

    fn with_peaks(space: &Space<'_>, panels: &[Panel<'_>], peak: impl Fn(f64) -> f64) -> Self {
        let peaks = [space.settings.head_height, space.settings.posture.body_height()].map(peak);
        let on_floor = panels.iter().map(|panel| panel.heater.radiant_output() * floor_share(space, panel)).sum();
        Self::from_peaks(space, peaks, on_floor, panels.iter().map(|panel| panel.heater.power).sum())
    }

    /// From the peaks at the head and at the body.
    pub fn from_peaks(space: &Space<'_>, [head, body]: [f64; 2], on_floor: f64, power: f64) -> Self {
        let excess = duty(space, power) * (body - from_below(space, on_floor)).max(0.0);
        let room = kelvin(space.load.indoor_temp);
        let asymmetry = ((room.powi(4) + excess / STEFAN_BOLTZMANN).sqrt().sqrt() - room).max(0.0);
        let limit_ratio = (head / space.settings.irradiance_limit).max(asymmetry / space.settings.asymmetry_limit);
        Self { max_irradiance: head, asymmetry, on_floor, limit_ratio }
    }

    /// The peaks at the head and at the body that would give this limit ratio.
    pub fn peaks_for(space: &Space<'_>, ratio: f64, on_floor: f64, power: f64) -> [f64; 2] {
        let temp = space.load.indoor_temp;
        let excess = black_body(temp + ratio * space.settings.asymmetry_limit) - black_body(temp);
        [ratio * space.settings.irradiance_limit, excess / duty(space, power) + from_below(space, on_floor)]
    }

    pub fn limit_step(&self) -> u32 {
        let step = (f64::from(WITHIN_LIMITS) * self.limit_ratio - 1e-9).ceil() as u32;
        step.clamp(WITHIN_LIMITS, i32::MAX.unsigned_abs())
    }
}

fn duty(space: &Space<'_>, power: f64) -> f64 {
    (space.load.design_load / power).clamp(0.0, 1.0)
}

fn from_below(space: &Space<'_>, on_floor: f64) -> f64 {
    FLOOR_RETURN * on_floor / space.plan.area
}

fn floor_share(space: &Space<'_>, panel: &Panel<'_>) -> f64 {
    let share = |part: &Rect| {
        let ([x, y], [length, width]) = (part.centre(), part.size());
        panel.face.share_on(&Rectangle::oriented([x, y, 0.0], length, width, 0.0, 180.0))
    };
    share(&space.plan.bounds) - space.plan.outside.iter().map(share).sum::<f64>()
}

/// What counts before evenness. The lower is the better.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Rank {
    pub limit_step: u32,
    pub cost: u128,
}

impl Rank {
    pub fn new(limit_step: u32, cost: f64) -> Self {
        Self { limit_step, cost: cost_rank(cost) }
    }
}

/// Equal for sums that differ only by rounding.
pub fn cost_rank(cost: f64) -> u128 {
    (cost * 1e6).round() as u128
}

#[derive(Clone)]
pub struct Rated<'a> {
    pub panels: Vec<Panel<'a>>,
    pub exposure: Exposure,
    pub cost: f64,
    pub uniformity: f64,
}

impl<'a> Rated<'a> {
    pub fn new(space: &Space<'_>, panels: Vec<Panel<'a>>, exposure: Exposure, cost: f64) -> Self {
        let at_head = |&[x, y]: &[f64; 2]| irradiance_at(&panels, [x, y, space.settings.head_height], UP);
        let uniformity = uniformity(&space.zone.points.iter().map(at_head).collect::<Vec<_>>());
        Self { panels, exposure, cost, uniformity }
    }

    pub fn rank(&self) -> Rank {
        Rank::new(self.exposure.limit_step(), self.cost)
    }

    /// The lower is the better.
    pub fn order(&self) -> (Rank, Reverse<u32>, usize) {
        (self.rank(), Reverse((self.uniformity * 1e4).round() as u32), self.panels.len())
    }
}
