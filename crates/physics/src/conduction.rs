//! Unsteady conduction through plane layers: in the Laplace domain, as a daily wave, and step by step in time.

mod chain;
mod laplace;
mod wave;

pub use chain::{Chain, Stepper};
pub use laplace::{Inversion, Response};
pub use wave::Wave;

/// A plane layer of one material.
#[derive(Clone, Copy, Debug)]
pub struct Layer {
    /// m.
    pub thickness: f64,
    /// W/(m K).
    pub conductivity: f64,
    /// Density times specific heat, J/(m³ K); 0 for a pure resistance.
    pub heat_capacity: f64,
}

impl Layer {
    /// A layer from the figures of a data sheet, whose thickness is in mm.
    pub fn from_millimetres(thickness: f64, conductivity: f64, density: f64, specific_heat: f64) -> Self {
        Self { thickness: thickness / 1000.0, conductivity, heat_capacity: density * specific_heat }
    }

    /// m² K/W.
    pub fn resistance(&self) -> f64 {
        self.thickness / self.conductivity
    }

    /// How deep a change at the surface reaches in so many seconds, m.
    pub fn penetration_depth(&self, time: f64) -> f64 {
        (self.conductivity * time / self.heat_capacity).sqrt()
    }

    /// The swing of heat flux for each kelvin of swing at the face of a thick layer, W/(m² K).
    pub fn heat_absorption(&self, period: f64) -> f64 {
        (std::f64::consts::TAU * self.conductivity * self.heat_capacity / period).sqrt()
    }
}

#[cfg(test)]
mod tests {
    use std::f64::consts::PI;

    use super::*;

    const BRICK: Layer = Layer { thickness: 0.1, conductivity: 0.8, heat_capacity: 1.6e6 };

    #[test]
    fn a_thick_layer_warms_with_the_root_of_time() {
        let exact = 2.0 * (3600.0 / (PI * 0.8 * 1.6e6)).sqrt();
        for (inversion, tolerance) in [(Inversion::EIGHT_TERMS, 1e-3), (Inversion::TWELVE_TERMS, 1e-5)] {
            let [rise] = inversion.step_response(3600.0, |p| [Response::of_half_space(&BRICK, p, 0.0).impedance]);
            assert!((rise / exact - 1.0).abs() < tolerance, "{rise}");
        }
    }

    #[test]
    fn time_steps_agree_with_the_laplace_solution() {
        let mut chain = Chain::new(0.0);
        chain.add_layer(&BRICK, 1.0, 50);
        chain.diagonal[50] += 10.0;
        chain.source[0] = 1.0;
        let mut stepper = Stepper::new(&chain, vec![0.0; 51], 10.0);
        (0..1000).for_each(|_| stepper.advance());
        let impedance = |p| [Response::of_film(10.0).behind(&BRICK, p, 0.0).impedance];
        let [exact] = Inversion::TWELVE_TERMS.step_response(10_000.0, impedance);
        assert!((stepper.temps()[0] / exact - 1.0).abs() < 1e-3);
    }

    #[test]
    fn a_wave_fades_and_lags_by_one_radian_in_each_penetration_length() {
        let through = |inertia: f64| Wave::from_room(8.0).through(inertia / 10.0, 10.0);
        let (near, far) = (through(10.0), through(10.0 + 2f64.sqrt()));
        assert!((far.amplitude() / near.amplitude() - 1f64.exp()).abs() < 1e-4);
        assert!((far.phase() - near.phase() - 1.0).abs() < 1e-4);
    }
}
