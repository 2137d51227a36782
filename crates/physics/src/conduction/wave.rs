//! A steady sine wave of temperature in layers, by the transfer matrices that ISO 13786 also uses.

use std::f64::consts::{FRAC_1_SQRT_2, TAU};

/// Real and imaginary part.
type Complex = [f64; 2];

/// The swing at some plane of a wall that makes its inner surface swing by 1 K. Build it from the inside.
#[derive(Clone, Copy, Debug)]
pub struct Wave {
    temp: Complex,
    flux: Complex,
}

impl Wave {
    /// At the inner surface of a room whose air keeps its temperature.
    pub fn from_room(surface_coefficient: f64) -> Self {
        Self { temp: [1.0, 0.0], flux: [surface_coefficient, 0.0] }
    }

    /// Beyond one more layer; `heat_absorption` is 0 for a gap or a surface film.
    #[must_use]
    pub fn through(self, resistance: f64, heat_absorption: f64) -> Self {
        if heat_absorption == 0.0 {
            return Self { temp: sum(self.temp, product(self.flux, [resistance, 0.0])), ..self };
        }
        let depth = resistance * heat_absorption * FRAC_1_SQRT_2;
        let (sin, cos) = depth.sin_cos();
        let cosh = [depth.cosh() * cos, depth.sinh() * sin];
        let sinh = [depth.sinh() * cos, depth.cosh() * sin];
        let admittance = [heat_absorption * FRAC_1_SQRT_2; 2];
        let impedance = [FRAC_1_SQRT_2 / heat_absorption, -FRAC_1_SQRT_2 / heat_absorption];
        Self {
            temp: sum(product(self.temp, cosh), product(self.flux, product(sinh, impedance))),
            flux: sum(product(self.temp, product(sinh, admittance)), product(self.flux, cosh)),
        }
    }

    /// The swing of the temperature here, in K: so many times that of the inner surface.
    pub fn amplitude(&self) -> f64 {
        self.temp[0].hypot(self.temp[1])
    }

    /// How far the swing here leads that of the inner surface, from 0 to 2π.
    pub fn phase(&self) -> f64 {
        self.temp[1].atan2(self.temp[0]).rem_euclid(TAU)
    }
}

fn sum(a: Complex, b: Complex) -> Complex {
    [a[0] + b[0], a[1] + b[1]]
}

fn product(a: Complex, b: Complex) -> Complex {
    [a[0] * b[0] - a[1] * b[1], a[0] * b[1] + a[1] * b[0]]
}
