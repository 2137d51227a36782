//! The exact figures of a layout, and the order in which layouts rank.

use std::cmp::Reverse;

use heatsheet_building::shape::Rect;
use heatsheet_physics::constants::{STEFAN_BOLTZMANN, black_body, kelvin};
use heatsheet_physics::view_factor::{Rectangle, UP};

use crate::scene::{Panel, Space, find_peak, irradiance_at, peak_at_least, uniformity};

/// The limit step of a layout that keeps both limits; each step above is 5 % of excess.
pub const WITHIN_LIMITS: u32 = 20;
/// Of what falls on the floor, the estimate takes this share to come back from below.
const FLOOR_RETURN: f64 = 0.3;

/// The greatest limit ratio that has this limit step.
pub fn ratio_of(limit_step: u32) -> f64 {
    f64::from(limit_step) / f64::from(WITHIN_LIMITS)
}

/// Tells the asymmetry from the peak irradiance at the body.
#[derive(Clone, Copy)]
pub struct Gauge {
    /// The share of full output that the panels give on the design day.
    pub duty: f64,
    /// The share of what falls on the floor that comes back from below, and offsets the warm ceiling.
    pub floor_return: f64,
}

impl Gauge {
    /// The estimate by which layouts rank, for panels of this power. It knows nothing of the room's surfaces.
    pub fn estimate(space: &Space<'_>, power: f64) -> Self {
        Self { duty: (space.panel_load / power).clamp(0.0, 1.0), floor_return: FLOOR_RETURN }
    }

    pub fn asymmetry(self, space: &Space<'_>, peak: f64, on_floor: f64) -> f64 {
        let excess = self.duty * (peak - self.returned(space, on_floor)).max(0.0);
        let room = kelvin(space.load.indoor_temp);
        ((room.powi(4) + excess / STEFAN_BOLTZMANN).sqrt().sqrt() - room).max(0.0)
    }

    /// The peak at the body that would give this asymmetry.
    pub fn peak_for(self, space: &Space<'_>, asymmetry: f64, on_floor: f64) -> f64 {
        let temp = space.load.indoor_temp;
        (black_body(temp + asymmetry) - black_body(temp)) / self.duty + self.returned(space, on_floor)
    }

    fn returned(self, space: &Space<'_>, on_floor: f64) -> f64 {
        self.floor_return * on_floor / space.plan.area
    }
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
    pub fn new(space: &Space<'_>, max_irradiance: f64, asymmetry: f64, on_floor: f64) -> Self {
        let limits = &space.settings;
        let limit_ratio = (max_irradiance / limits.irradiance_limit).max(asymmetry / limits.asymmetry_limit);
        Self { max_irradiance, asymmetry, on_floor, limit_ratio }
    }

    /// With the estimate of the asymmetry.
    pub fn of(space: &Space<'_>, panels: &[Panel<'_>]) -> Self {
        Self::with_peaks(space, panels, |height| find_peak(panels, &space.zone, height, UP).value)
    }

    /// A quick bound: the exposure right below the panels, where the search for the peaks sets out.
    pub fn at_least(space: &Space<'_>, panels: &[Panel<'_>]) -> Self {
        Self::with_peaks(space, panels, |height| peak_at_least(panels, &space.zone, height))
    }

    fn with_peaks(space: &Space<'_>, panels: &[Panel<'_>], peak: impl Fn(f64) -> f64) -> Self {
        let [head, body] = [space.settings.head_height, space.settings.posture.body_height()].map(peak);
        let on_floor = panels.iter().map(|panel| panel.heater.radiant_output() * floor_share(space, panel)).sum();
        let gauge = Gauge::estimate(space, panels.iter().map(|panel| panel.heater.power).sum());
        Self::new(space, head, gauge.asymmetry(space, body, on_floor), on_floor)
    }

    /// The same, with another figure for the asymmetry.
    pub fn with_asymmetry(self, space: &Space<'_>, asymmetry: f64) -> Self {
        Self::new(space, self.max_irradiance, asymmetry, self.on_floor)
    }

    pub fn limit_step(&self) -> u32 {
        let step = (f64::from(WITHIN_LIMITS) * self.limit_ratio - 1e-9).ceil() as u32;
        step.clamp(WITHIN_LIMITS, i32::MAX.unsigned_abs())
    }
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
