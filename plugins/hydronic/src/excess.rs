//! How much warmer than a room the water in its emitter is, on the logarithmic mean.

use heatsheet_physics::roots::bisect;

use crate::fluid::WATER_HEAT_CAPACITY;

/// To which temperatures are solved, K.
pub const PRECISION: f64 = 1e-10;

/// Flow and return temperatures.
#[derive(Clone, Copy)]
pub struct Water {
    pub flow: f64,
    pub back: f64,
}

impl Water {
    /// The logarithmic mean above the room; 0 if the water would have to cool to the room or below.
    pub fn excess(self, room_temp: f64) -> f64 {
        let (drop, least) = (self.flow - self.back, self.back - room_temp);
        if least <= 0.0 {
            0.0
        } else if drop == 0.0 {
            least
        } else {
            drop / (drop / least).ln_1p()
        }
    }

    /// That carries this many watts, kg/h.
    pub fn mass_flow(self, output: f64) -> f64 {
        3600.0 * output / (WATER_HEAT_CAPACITY * (self.flow - self.back))
    }

    /// The same flow, throttled until the excess temperature has fallen to `excess`.
    pub fn throttled(self, excess: f64, room_temp: f64) -> Option<Self> {
        let surplus = |back| Self { back, ..self }.excess(room_temp) - excess;
        if surplus(self.back) <= 0.0 {
            return Some(self);
        }
        bisect(surplus, room_temp, self.back, PRECISION).map(|back| Self { back, ..self })
    }
}

/// The flow temperature that gives this excess temperature when the water cools by `spread`.
pub fn flow_temp_for(excess: f64, spread: f64, room_temp: f64) -> f64 {
    room_temp - spread / (-spread / excess).exp_m1()
}
