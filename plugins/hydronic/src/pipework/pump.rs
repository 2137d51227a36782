//! What a pump must give.

use heatsheet_plugin::prelude::*;

use super::TOLERANCE;
use super::balance::Circuit;
use super::pipes::Pipe;
use super::tree::Tree;
use super::views::Manifold;
use crate::fluid::{Antifreeze, Fluid};

/// In m/s2.
const GRAVITY: f64 = 9.81;

#[derive(Clone, Copy)]
pub struct Duty {
    /// In m3/h.
    pub flow: f64,
    /// In kPa.
    pub pressure: f64,
    /// In m of the fluid.
    pub head: f64,
}

impl Duty {
    /// For a flow in kg/h and a pressure in kPa.
    pub fn new(water_flow: f64, pressure: f64, fluid: &Fluid) -> Self {
        Self { flow: water_flow / fluid.density, pressure, head: 1000.0 * pressure / (GRAVITY * fluid.density) }
    }

    /// Its pump drives the floor's own, cooler water round the loops.
    pub fn of_mixing_unit(manifold: &Manifold, antifreeze: &Antifreeze) -> Self {
        let fluid = antifreeze.at_temp(f64::midpoint(manifold.flow_temp, manifold.return_temp));
        Self::new(manifold.water_flow, manifold.pressure_loss, &fluid)
    }

    /// Whether `available` kPa are enough.
    pub fn check(&self, available: f64, index: &Circuit<'_>, tree: &Tree, pipes: &[Pipe<'_>]) -> Check {
        let check = Check::that(available >= self.pressure - TOLERANCE);
        check.against(available, self.pressure, "kPa", 1).or_cure(|| {
            let mut worst = &pipes[index.feeder];
            for pipe in tree.path_from(index.feeder).map(|at| &pipes[at]) {
                if pipe.pressure_loss() > worst.pressure_loss() {
                    worst = pipe;
                }
            }
            let (circuit, section) = (index.terminal.title.clone(), worst.section.title.clone());
            let loss = Text::rounded(worst.pressure_loss(), "kPa", 1);
            let (missing, in_pipes) = (self.pressure - available, pipes[index.feeder].path_loss);
            let cure = if in_pipes > missing {
                text!("pipework.ease-pump")
            } else {
                text!("pipework.stronger-pump", missing = Text::beyond(missing, 0.0, "kPa", 1))
            };
            cure.with("circuit", circuit).with("section", section).with("loss", loss)
        })
    }
}
