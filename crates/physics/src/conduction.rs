//! Unsteady conduction through plane layers: in the Laplace domain, as a daily wave, and step by step in time.

mod chain;
mod laplace;
mod layer;
mod wave;

pub use chain::{Chain, Stepper};
pub use laplace::{Inversion, Response};
pub use layer::Layer;
pub use wave::Wave;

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
        for _ in 0..1000 {
            stepper.advance();
        }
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
