//! The three contours, as radius against position from the inlet.

use std::f64::consts::PI;

use heatsheet_physics::interpolate::evenly_spaced;
use heatsheet_physics::roots::bisect;
use heatsheet_plugin::figure::Point;

use super::tables::{Nozzle, NozzleShape};

/// The straight line from the inlet's edge to the outlet's, about which the sine swings.
pub struct Chord {
    pub slope: f64,
    pub length: f64,
    inlet_radius: f64,
    inflection: f64,
}

/// A stretch of the chord that carries half a wave.
#[derive(Clone, Copy)]
pub struct HalfWave {
    start: f64,
    pub length: f64,
    /// 1 outside the chord, −1 inside.
    side: f64,
}

/// `steps + 1` points at equal steps along the axis.
pub fn points(nozzle: &Nozzle, steps: usize) -> Option<Vec<Point>> {
    let point = |position| Some([position, radius(nozzle, position)?]);
    evenly_spaced(0.0, nozzle.length, steps).map(point).collect()
}

fn radius(nozzle: &Nozzle, position: f64) -> Option<f64> {
    let (inlet, outlet, z) = (nozzle.inlet_diameter / 2.0, nozzle.outlet_diameter / 2.0, position / nozzle.length);
    let area_lost = 1.0 - (outlet / inlet).powi(2);
    match nozzle.shape {
        // A rounding error could put an end just outside the sine's bracket.
        _ if z < 1e-12 => Some(inlet),
        _ if z > 1.0 - 1e-12 => Some(outlet),
        NozzleShape::Sine => Chord::of(nozzle).sine_radius(position),
        NozzleShape::Witoszynski => {
            Some(outlet / (1.0 - area_lost * (1.0 - z * z).powi(2) / (1.0 + z * z / 3.0).powi(3)).sqrt())
        }
        NozzleShape::Polynomial => {
            Some(inlet * (1.0 - area_lost * z * z * (10.0 - 20.0 * z + 15.0 * z * z - 4.0 * z.powi(3))).sqrt())
        }
    }
}

impl Chord {
    pub fn of(nozzle: &Nozzle) -> Self {
        let step = (nozzle.inlet_diameter - nozzle.outlet_diameter) / 2.0;
        let length = step.hypot(nozzle.length);
        let inflection = nozzle.inflection_share * length;
        Self { slope: step / nozzle.length, length, inlet_radius: nozzle.inlet_diameter / 2.0, inflection }
    }

    pub fn half_waves(&self) -> [HalfWave; 2] {
        [
            HalfWave { start: 0.0, length: self.inflection, side: 1.0 },
            HalfWave { start: self.inflection, length: self.length - self.inflection, side: -1.0 },
        ]
    }

    /// From along and across the chord to position and radius.
    pub fn to_nozzle(&self, [along, across]: Point) -> Point {
        let (sin, cos) = self.slope.atan().sin_cos();
        [along * cos + across * sin, self.inlet_radius - along * sin + across * cos]
    }

    fn sine_radius(&self, position: f64) -> Option<f64> {
        let on_sine = |along: f64| {
            let half = self.half_waves()[usize::from(along > self.inflection)];
            let angle = PI * (along - half.start) / half.length;
            self.to_nozzle(half.to_chord([angle, self.slope * angle.sin()]))
        };
        bisect(|along| on_sine(along)[0] - position, 0.0, self.length, 1e-9).map(|along| on_sine(along)[1])
    }
}

impl HalfWave {
    /// From the unit half-wave, which is π long, to along and across the chord.
    pub fn to_chord(self, [x, y]: Point) -> Point {
        [self.start + x * self.length / PI, self.side * y * self.length / PI]
    }
}
