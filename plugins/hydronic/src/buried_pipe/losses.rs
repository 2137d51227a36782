//! Each pipe as a line source, with its mirror image above the ground. Diameters are in mm.

use std::f64::consts::TAU;

use heatsheet_physics::constants::MM_PER_M;
use heatsheet_physics::convection::{air_conductivity, air_kinematic_viscosity, grashof, radiative_coefficient};

use super::tables::{Trench, TrenchResult};
use crate::cylinder::ring_resistance;

const AIR_PRANDTL: f64 = 0.71;
const DUCT_EMISSIVITY: f64 = 0.9;
const MOST_ROUNDS: usize = 200;

pub struct Pipe {
    pub bare: f64,
    pub insulated: f64,
    temp: f64,
    insulation_resistance: f64,
}

pub struct Layout {
    pub first: Pipe,
    /// With its distance from the first, m.
    pub second: Option<(Pipe, f64)>,
}

impl Pipe {
    pub fn new(trench: &Trench, bare: f64, thickness: f64, temp: f64) -> Self {
        let insulated = bare + 2.0 * thickness;
        let conductivity = trench.conductivity * (1.0 + trench.bridge_allowance);
        Self { bare, insulated, temp, insulation_resistance: ring_resistance(bare, insulated, conductivity) }
    }

    fn surface_temp(&self, loss: f64) -> f64 {
        self.temp - loss * self.insulation_resistance
    }
}

impl Layout {
    /// The diameter of the largest hole in the soil.
    pub fn widest(&self, trench: &Trench) -> f64 {
        let second = self.second.as_ref().map(|(pipe, _)| pipe.insulated);
        trench.duct_diameter.into_iter().chain(second).fold(self.first.insulated, f64::max)
    }
}

/// `None` if the air gap's conductivity does not settle.
pub fn calculate(trench: &Trench, layout: &Layout) -> Option<TrenchResult> {
    let first = &layout.first;
    let result = |loss, second_loss: Option<f64>| TrenchResult {
        id: trench.id.clone(),
        heat_loss: loss,
        second_heat_loss: second_loss,
        total_heat_loss: (loss + second_loss.unwrap_or(0.0)) * trench.length,
        surface_temp: first.surface_temp(loss),
        second_surface_temp: layout.second.as_ref().zip(second_loss).map(|((pipe, _), loss)| pipe.surface_temp(loss)),
        dry_zone_diameter: None,
        gap_conductivity: None,
    };
    if let Some((second, spacing)) = &layout.second {
        let [loss, second_loss] = pair_losses(trench, [first, second], *spacing);
        return Some(result(loss, Some(second_loss)));
    }
    let (gap_conductivity, (loss, dry_zone_diameter)) = match trench.duct_diameter {
        Some(bore) => in_duct(trench, first, bore).map(|(gap, soil)| (Some(gap), soil))?,
        None => (None, into_soil(trench, first.insulated, first.insulation_resistance)),
    };
    Some(TrenchResult { dry_zone_diameter, gap_conductivity, ..result(loss, None) })
}

/// The ground's surface resists as much as a ring of soil out to this diameter would.
fn equivalent_diameter(trench: &Trench) -> f64 {
    4.0 * trench.depth * MM_PER_M
}

/// The loss from a hole in the soil with `inside` between it and the fluid, and the dried zone's diameter.
fn into_soil(trench: &Trench, hole: f64, inside: f64) -> (f64, Option<f64>) {
    let (moist, far) = (trench.soil_conductivity, equivalent_diameter(trench));
    let (above, below) = (trench.fluid_temp - trench.drying_temp, trench.drying_temp - trench.soil_temp);
    let dried = trench.dry_soil_conductivity.filter(|_| above > 0.0).and_then(|dry| {
        let log_ratio = (above * (far / hole).ln() / moist - below * TAU * inside) / (above / moist + below / dry);
        (log_ratio > 0.0).then(|| (hole * log_ratio.exp(), dry))
    });
    let soil = match dried {
        Some((zone, dry)) => ring_resistance(hole, zone, dry) + ring_resistance(zone, far, moist),
        None => ring_resistance(hole, far, moist),
    };
    ((trench.fluid_temp - trench.soil_temp) / (inside + soil), dried.map(|(zone, _)| zone))
}

/// The air gap's equivalent conductivity, and what [`into_soil`] gives with it.
fn in_duct(trench: &Trench, pipe: &Pipe, bore: f64) -> Option<(f64, (f64, Option<f64>))> {
    let mut gap = 1.0;
    for _ in 0..MOST_ROUNDS {
        let inside = pipe.insulation_resistance + ring_resistance(pipe.insulated, bore, gap);
        let (loss, dried) = into_soil(trench, bore, inside);
        let next = gap_conductivity(trench, pipe, bore, pipe.surface_temp(loss), pipe.temp - loss * inside);
        if (next - gap).abs() < 1e-8 {
            return Some((gap, (loss, dried)));
        }
        gap = (gap + next) / 2.0;
    }
    None
}

fn gap_conductivity(trench: &Trench, pipe: &Pipe, bore: f64, surface_temp: f64, wall_temp: f64) -> f64 {
    let (mean, width) = ((surface_temp + wall_temp) / 2.0, (bore - pipe.insulated) / 2.0 / MM_PER_M);
    let rayleigh = AIR_PRANDTL * grashof(width, surface_temp - wall_temp, mean, air_kinematic_viscosity(mean));
    let convection = air_conductivity(mean) * (0.18 * rayleigh.powf(0.25)).max(1.0);
    let exchange =
        trench.emissivity / (1.0 + trench.emissivity * pipe.insulated / bore * (1.0 / DUCT_EMISSIVITY - 1.0));
    let radiation = radiative_coefficient(exchange, surface_temp, wall_temp);
    convection + radiation * pipe.insulated / 2.0 / MM_PER_M * (bore / pipe.insulated).ln()
}

fn pair_losses(trench: &Trench, pipes: [&Pipe; 2], spacing: f64) -> [f64; 2] {
    let soil = trench.soil_conductivity;
    let own = pipes
        .map(|pipe| pipe.insulation_resistance + ring_resistance(pipe.insulated, equivalent_diameter(trench), soil));
    let excess = pipes.map(|pipe| pipe.temp - trench.soil_temp);
    let mutual = ring_resistance(spacing, spacing.hypot(2.0 * trench.depth), soil);
    let determinant = own[0] * own[1] - mutual * mutual;
    [(0, 1), (1, 0)].map(|(this, other)| (excess[this] * own[other] - excess[other] * mutual) / determinant)
}
