//! The heat balance of a pipe at one thickness of insulation.

use std::f64::consts::PI;

use heatsheet_physics::constants::MM_PER_M;
use heatsheet_physics::convection::{radiative_coefficient, turbulent_tube_nusselt};
use heatsheet_physics::roots::bisect;
use heatsheet_plugin::prelude::*;

use super::tables::Pipe;
use crate::cylinder::{ring_resistance, surface_resistance};

/// From this diameter in mm, free convection no longer depends on size.
const LARGE_DIAMETER: f64 = 90.0;

pub struct Rating {
    pub thickness: f64,
    pub resistance: f64,
    pub outer_coefficient: f64,
    pub heat_loss: f64,
    pub total_heat_loss: f64,
    pub surface_temp: f64,
    pub inner_wall_temp: f64,
    /// Over the whole length; known only with a mass flow.
    pub temp_drop: Option<f64>,
}

pub struct Flow {
    pub reynolds: f64,
    pub prandtl: f64,
    coefficient: f64,
}

impl Rating {
    pub fn of(pipe: &Row<Pipe>, thickness: f64) -> Result<Self, Problem> {
        let diameter = pipe.insulated_diameter(thickness);
        let difference = pipe.fluid_temp - pipe.ambient_temp;
        let inner = pipe.inside_coefficient().map_or(0.0, |coefficient| surface_resistance(pipe.bore(), coefficient));
        let to_surface = inner + ring_resistance(pipe.pipe_outer_diameter, diameter, pipe.conductivity_in_place());

        // The unknown is the share of the whole temperature difference that falls outside the surface.
        let coefficient_at = |share: f64| pipe.outside_coefficient(diameter, pipe.ambient_temp + share * difference);
        let mismatch = |share| {
            let outer = surface_resistance(diameter, coefficient_at(share));
            outer / (to_surface + outer) - share
        };
        let outer_coefficient = coefficient_at(bisect(mismatch, 0.0, 1.0, 1e-12).ok_or_else(|| pipe.no_convergence())?);

        let resistance = to_surface + surface_resistance(diameter, outer_coefficient);
        let heat_loss = difference / resistance;
        let capacity_rate = pipe.mass_flow.map(|flow| flow * pipe.specific_heat);
        let temp_drop = capacity_rate.map(|rate| -difference * (-pipe.length / (resistance * rate)).exp_m1());
        Ok(Self {
            thickness,
            resistance,
            outer_coefficient,
            heat_loss,
            total_heat_loss: capacity_rate.zip(temp_drop).map_or(heat_loss * pipe.length, |(rate, drop)| rate * drop),
            surface_temp: pipe.fluid_temp - heat_loss * to_surface,
            inner_wall_temp: pipe.fluid_temp - heat_loss * inner,
            temp_drop,
        })
    }
}

impl Pipe {
    pub fn insulated_diameter(&self, thickness: f64) -> f64 {
        self.pipe_outer_diameter + 2.0 * thickness
    }

    pub fn conductivity_in_place(&self) -> f64 {
        self.conductivity * (1.0 + self.bridge_allowance)
    }

    pub fn flow(&self) -> Option<Flow> {
        let (conductivity, viscosity) = (self.fluid_conductivity?, self.fluid_viscosity?);
        let bore = self.bore() / MM_PER_M;
        let reynolds = 4.0 * self.mass_flow? / (PI * bore * viscosity);
        let prandtl = viscosity * self.specific_heat / conductivity;
        Some(Flow { reynolds, prandtl, coefficient: turbulent_tube_nusselt(reynolds, prandtl) * conductivity / bore })
    }

    pub fn inside_coefficient(&self) -> Option<f64> {
        self.inner_coefficient.or_else(|| Some(self.flow()?.coefficient))
    }

    pub fn radiation(&self, surface_temp: f64) -> f64 {
        radiative_coefficient(self.emissivity, surface_temp, self.ambient_temp)
    }

    fn bore(&self) -> f64 {
        self.pipe_outer_diameter - 2.0 * self.pipe_wall_thickness
    }

    fn outside_coefficient(&self, diameter: f64, surface_temp: f64) -> f64 {
        self.outer_coefficient.unwrap_or_else(|| {
            let (size, excess) = (diameter / MM_PER_M, (surface_temp - self.ambient_temp).abs());
            let still =
                if diameter < LARGE_DIAMETER { 1.303 * (excess / size).powf(0.25) } else { 1.454 * excess.cbrt() };
            let wind = 4.187 * self.wind_speed.powf(0.805) / size.powf(0.195);
            still.max(wind) + self.radiation(surface_temp)
        })
    }
}
