//! One turn of the shaft, without dimensions: volumes are shares of the expansion piston's swept volume.

use std::f64::consts::TAU;

use super::tables::Machine;

pub const STEPS: usize = 3600;

/// How one piston follows the shaft.
#[derive(Clone, Copy)]
pub struct Drive {
    rod_ratio: Option<f64>,
    eccentricity: f64,
    /// In radians.
    offset: f64,
}

pub struct State {
    /// Of the expansion space and of the compression space.
    pub volumes: [f64; 2],
    pub pressure: f64,
}

pub struct Cycle {
    pub states: Vec<State>,
    /// What the gas takes in, in a turn, in each of the two spaces.
    pub heats: [f64; 2],
}

impl Drive {
    pub const HARMONIC: Self = Self { rod_ratio: None, eccentricity: 0.0, offset: 0.0 };

    pub fn new(rod_ratio: Option<f64>, eccentricity: f64, offset_degrees: f64) -> Self {
        Self { rod_ratio, eccentricity, offset: offset_degrees.to_radians() }
    }

    /// From 0 at top dead centre to 1.
    fn stroke(&self, shaft_angle: f64) -> f64 {
        let (e, (sin, cos)) = (self.eccentricity, shaft_angle.sin_cos());
        let (sin, cos) = (f64::atan2((1.0 - e * e) * sin, (1.0 + e * e) * cos + 2.0 * e) - self.offset).sin_cos();
        // l - sqrt(l² - sin²), in a form that keeps its digits for a long rod.
        let slant = self.rod_ratio.map_or(0.0, |rod| sin * sin / (rod + (rod * rod - sin * sin).sqrt()));
        (1.0 - cos + slant) / 2.0
    }
}

impl Cycle {
    /// `temp_ratio` is the compression space's absolute temperature over the expansion space's.
    pub fn new(machine: &Machine, temp_ratio: f64, [expansion, compression]: [Drive; 2]) -> Self {
        // The gas in the dead volume is at the logarithmic mean of the two temperatures.
        let dead = machine.dead_volume_ratio * temp_ratio * temp_ratio.ln() / (temp_ratio - 1.0);
        let state = |step: usize| {
            let angle = TAU * step as f64 / STEPS as f64;
            let lagging = angle - machine.phase_angle.to_radians();
            let volumes = [expansion.stroke(angle), machine.swept_volume_ratio * compression.stroke(lagging)];
            State { volumes, pressure: 1.0 / (volumes[1] + temp_ratio * volumes[0] + dead) }
        };
        let states: Vec<State> = (0..STEPS).map(state).collect();
        let heat = |space: usize| {
            let steps = states.iter().zip(states.iter().cycle().skip(1));
            steps
                .map(|(from, to)| (from.pressure + to.pressure) / 2.0 * (to.volumes[space] - from.volumes[space]))
                .sum()
        };
        Self { heats: [heat(0), heat(1)], states }
    }

    /// The pistons move together or against each other, and the sums hold nothing but rounding.
    pub fn moves_no_heat(&self) -> bool {
        self.heats[0].abs() < 1e-12 * self.mean_pressure()
    }

    pub fn mean_pressure(&self) -> f64 {
        self.states.iter().map(|state| state.pressure).sum::<f64>() / STEPS as f64
    }

    pub fn pressure_range(&self) -> [f64; 2] {
        let widen = |[least, most]: [f64; 2], state: &State| [least.min(state.pressure), most.max(state.pressure)];
        self.states.iter().fold([f64::INFINITY, 0.0], widen)
    }

    /// The work of a turn, for each unit of both swept volumes and of peak pressure.
    pub fn work_parameter(&self, machine: &Machine) -> f64 {
        (self.heats[0] + self.heats[1]).abs() / ((1.0 + machine.swept_volume_ratio) * self.pressure_range()[1])
    }
}
