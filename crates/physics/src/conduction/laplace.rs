//! Layers in the Laplace domain, for a real variable `p` in 1/s, and the way back to time.

use std::f64::consts::LN_2;

use super::layer::Layer;

/// How a stack of layers answers a change at its near face. Build it from the far side.
#[derive(Clone, Copy, Debug)]
pub struct Response {
    /// Temperature over heat flux at the near face, m² K/W.
    pub impedance: f64,
    /// The share of that flux which leaves at the far side.
    pub transmission: f64,
}

impl Response {
    /// A surface coefficient to air at a fixed temperature.
    pub fn of_film(coefficient: f64) -> Self {
        Self { impedance: 1.0 / coefficient, transmission: 1.0 }
    }

    /// The layer's material, endlessly deep.
    pub fn of_half_space(layer: &Layer, p: f64, wavenumber: f64) -> Self {
        Self { impedance: 1.0 / (layer.conductivity * decay(layer, p, wavenumber)), transmission: 0.0 }
    }

    /// This stack seen through one more layer. `wavenumber`, in 1/m, is that of a pattern along the face;
    /// it is 0 where heat flows straight through.
    #[must_use]
    pub fn behind(self, layer: &Layer, p: f64, wavenumber: f64) -> Self {
        let decay = decay(layer, p, wavenumber);
        let depth = decay * layer.thickness;
        if depth == 0.0 {
            return Self { impedance: self.impedance + layer.resistance(), ..self };
        }
        let (admittance, tanh) = (layer.conductivity * decay, depth.tanh());
        let divisor = 1.0 + tanh * self.impedance * admittance;
        Self {
            impedance: (self.impedance + tanh / admittance) / divisor,
            transmission: self.transmission / (depth.cosh() * divisor),
        }
    }
}

/// 1/m.
fn decay(layer: &Layer, p: f64, wavenumber: f64) -> f64 {
    (wavenumber * wavenumber + p * layer.heat_capacity / layer.conductivity).sqrt()
}

/// The Gaver-Stehfest inversion, which suits responses that do not oscillate.
/// More terms are more exact, but magnify any noise in the transform.
#[derive(Clone, Copy, Debug)]
pub struct Inversion(&'static [f64]);

impl Inversion {
    /// Good to about one part in a thousand; for a transform that is itself approximate.
    pub const EIGHT_TERMS: Self =
        Self(&[-1.0 / 3.0, 145.0 / 3.0, -906.0, 16394.0 / 3.0, -43130.0 / 3.0, 18730.0, -35840.0 / 3.0, 8960.0 / 3.0]);
    /// Good to about one part in 100,000; for a transform in closed form.
    pub const TWELVE_TERMS: Self = Self(&[
        -1.0 / 60.0,
        961.0 / 60.0,
        -1247.0,
        82663.0 / 3.0,
        -1579685.0 / 6.0,
        13241387.0 / 10.0,
        -58375583.0 / 15.0,
        21159859.0 / 3.0,
        -16010673.0 / 2.0,
        11105661.0 / 2.0,
        -10777536.0 / 5.0,
        1796256.0 / 5.0,
    ]);

    /// The outputs of a system `time` seconds after a unit step, given their transfer functions of `p`.
    pub fn step_response<const N: usize>(self, time: f64, mut transfer: impl FnMut(f64) -> [f64; N]) -> [f64; N] {
        let mut sums = [0.0; N];
        for (weight, term) in self.0.iter().zip((1..).map(f64::from)) {
            for (sum, value) in sums.iter_mut().zip(transfer(term * LN_2 / time)) {
                *sum += weight / term * value;
            }
        }
        sums
    }
}
