//! The heating water, with any antifreeze, and what it loses in pipes and valves.
//!
//! Mass flows are in kg/h, bores and roughness in mm, and kv in m3/h.

use std::f64::consts::PI;
use std::sync::LazyLock;

use heatsheet_plugin::prelude::*;

use crate::grid::Grid;

pub const SECONDS_PER_HOUR: f64 = 3600.0;
/// Of plain water, J/(kg K).
pub const WATER_HEAT_CAPACITY: f64 = 4186.0;
/// Churchill's formula overflows for a trickle. Up to this Reynolds number it equals the laminar 64/Re anyway.
const CREEPING_REYNOLDS: f64 = 1.0;

/// The kind of antifreeze.
#[derive(Choice, Clone, Copy, Debug, PartialEq, Eq)]
pub enum Glycol {
    /// propylene glycol
    Propylene,
    /// ethylene glycol
    Ethylene,
}

/// Project
#[derive(Table, Clone, Copy)]
#[table(key = "project", single)]
pub struct Antifreeze {
    /// Glycol
    /// The kind of antifreeze in the heating water. It counts only with a glycol share.
    #[column(default = Glycol::Propylene, needs = "glycol_share", folded, yields)]
    pub glycol: Glycol,
    /// Glycol share
    /// Of the heating water, by mass, for heated floors and pipework: 0.3 protects to about −13 °C.
    #[column(unit = "fraction", default = 0, min = 0, max = 0.5, folded, yields)]
    pub glycol_share: f64,
}

/// The heating water at one temperature.
#[derive(Clone, Copy, Debug)]
pub struct Fluid {
    /// In kg/m3.
    pub density: f64,
    /// In J/(kg K).
    pub heat_capacity: f64,
    /// In mPa s.
    pub viscosity: f64,
}

/// The shipped table of one glycol, by its share and the temperature.
struct Mixtures {
    density: Grid,
    heat_capacity: Grid,
    /// Viscosity falls about exponentially, so its logarithm is what lies on straight lines.
    log_viscosity: Grid,
}

static PROPYLENE: LazyLock<Mixtures> = LazyLock::new(|| Mixtures::read(Glycol::Propylene));
static ETHYLENE: LazyLock<Mixtures> = LazyLock::new(|| Mixtures::read(Glycol::Ethylene));

impl Mixtures {
    fn read(glycol: Glycol) -> Self {
        let (mut densities, mut heat_capacities, mut log_viscosities) = (Vec::new(), Vec::new(), Vec::new());
        let mut file = csv::Reader::from_reader(include_str!("../data/pipe_fluids.csv").as_bytes());
        for line in file.deserialize::<(String, f64, f64, f64, f64, f64)>().flatten() {
            let (key, share, temp, density, heat_capacity, viscosity) = line;
            if key == glycol.key() {
                densities.push([share, temp, density]);
                heat_capacities.push([share, temp, heat_capacity]);
                log_viscosities.push([share, temp, viscosity.ln()]);
            }
        }
        Self {
            density: Grid::shipped(densities),
            heat_capacity: Grid::shipped(heat_capacities),
            log_viscosity: Grid::shipped(log_viscosities),
        }
    }
}

impl Antifreeze {
    /// The fluid at `temp` degC. Below 10 and above 100 degC it is that of the table's end.
    pub fn at_temp(&self, temp: f64) -> Fluid {
        let mixtures = match self.glycol {
            Glycol::Propylene => &PROPYLENE,
            Glycol::Ethylene => &ETHYLENE,
        };
        Fluid {
            density: mixtures.density.read(self.glycol_share, temp),
            heat_capacity: mixtures.heat_capacity.read(self.glycol_share, temp),
            viscosity: mixtures.log_viscosity.read(self.glycol_share, temp).exp(),
        }
    }
}

impl Fluid {
    /// In m/s.
    pub fn velocity(&self, flow: f64, bore: f64) -> f64 {
        flow / (SECONDS_PER_HOUR * self.density * bore_area(bore))
    }

    /// The loss to friction in a straight pipe, Pa/m, by Darcy and Weisbach.
    pub fn gradient(&self, flow: f64, bore: f64, roughness: f64) -> f64 {
        let velocity = self.velocity(flow, bore);
        let reynolds = self.density * velocity * bore / self.viscosity;
        if reynolds < CREEPING_REYNOLDS {
            return 32_000.0 * self.viscosity * velocity / bore.powi(2);
        }
        friction_factor(reynolds, roughness / bore) * self.density * velocity.powi(2) / (2.0 * bore / 1000.0)
    }

    /// The loss in a valve, kPa.
    pub fn kv_loss(&self, flow: f64, kv: f64) -> f64 {
        (flow / kv).powi(2) / (10.0 * self.density)
    }

    /// The kv that takes `loss` kPa from this flow.
    pub fn kv_for(&self, flow: f64, loss: f64) -> f64 {
        flow / (10.0 * self.density * loss).sqrt()
    }

    /// The flow in l/h.
    pub fn litres_per_hour(&self, flow: f64) -> f64 {
        1000.0 * flow / self.density
    }
}

/// What `length` m of pipe hold, in l.
pub fn pipe_volume(bore: f64, length: f64) -> f64 {
    1000.0 * bore_area(bore) * length
}

/// In m2.
fn bore_area(bore: f64) -> f64 {
    PI * (bore / 1000.0).powi(2) / 4.0
}

/// Darcy's factor by Churchill (1977): one smooth formula for laminar and turbulent flow.
fn friction_factor(reynolds: f64, relative_roughness: f64) -> f64 {
    let turbulent = (2.457 * ((7.0 / reynolds).powf(0.9) + 0.27 * relative_roughness).ln()).powi(16);
    let transition = (37_530.0 / reynolds).powi(16);
    8.0 * ((8.0 / reynolds).powi(12) + (turbulent + transition).powf(-1.5)).powf(1.0 / 12.0)
}

#[cfg(test)]
mod tests {
    use super::*;

    const WATER: Antifreeze = Antifreeze { glycol: Glycol::Propylene, glycol_share: 0.0 };

    #[test]
    fn the_table_is_read_whole_and_in_order() {
        for mixtures in [&PROPYLENE, &ETHYLENE] {
            let grids = [&mixtures.density, &mixtures.heat_capacity, &mixtures.log_viscosity];
            assert!(grids.iter().all(|grid| grid.is_whole(&[0.0, 0.2, 0.3, 0.4, 0.5], 10)));
        }
    }

    #[test]
    fn properties_lie_between_the_rows_and_are_level_beyond() {
        let fluid = Antifreeze { glycol: Glycol::Ethylene, glycol_share: 0.25 }.at_temp(45.0);
        assert!((fluid.density - (1016.4 + 1011.6 + 1028.8 + 1023.38) / 4.0).abs() < 1e-9);
        assert!((fluid.heat_capacity - (3933.0 + 3951.0 + 3775.0 + 3803.0) / 4.0).abs() < 1e-9);
        assert!((fluid.viscosity - f64::powf(1.013 * 0.8294 * 1.286 * 1.041, 0.25)).abs() < 1e-9);
        assert_eq!((WATER.at_temp(0.0).density, WATER.at_temp(110.0).density), (999.75, 958.4));
    }

    #[test]
    fn slow_flow_follows_poiseuille_down_to_none() {
        let water = WATER.at_temp(20.0);
        for flow in [0.0, 1e-30, 0.01, 0.1, 20.0] {
            let laminar = 32.0 * 1.002e-3 * water.velocity(flow, 12.0) / 0.012f64.powi(2);
            assert!((water.gradient(flow, 12.0, 0.007) - laminar).abs() <= 1e-6 * laminar, "{flow}");
        }
    }

    #[test]
    fn a_kv_passes_its_own_flow_at_one_bar() {
        let fluid = Fluid { density: 1000.0, heat_capacity: 4186.0, viscosity: 1.0 };
        assert_eq!((fluid.kv_loss(1500.0, 1.5), fluid.kv_for(1500.0, 100.0)), (100.0, 1.5));
    }
}
