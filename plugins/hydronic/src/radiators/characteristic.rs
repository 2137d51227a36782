//! A radiator's output against its excess temperature, after EN 442.

use heatsheet_physics::roots::bisect;
use heatsheet_plugin::Choice;

use crate::excess::{PRECISION, Water};

pub const USUAL_EXPONENT: f64 = 1.3;
/// A shortfall below this is rounding, W.
pub const TOLERANCE: f64 = 1e-6;
const RATING_ROOM_TEMP: f64 = 20.0;
/// The arithmetic mean of 75 and 65 degC above that room, K.
const NOMINAL_MEAN: f64 = 50.0;

#[derive(Choice, Clone, Copy)]
pub enum Rating {
    /// 75/65/20 °C (EN 442)
    En442,
    /// 90/70/20 °C
    #[choice(key = "old_90_70")]
    Old,
    /// ΔT20
    #[choice(key = "dt20")]
    Dt20,
    /// ΔT25
    #[choice(key = "dt25")]
    Dt25,
    /// ΔT30
    #[choice(key = "dt30")]
    Dt30,
    /// ΔT35
    #[choice(key = "dt35")]
    Dt35,
    /// ΔT40
    #[choice(key = "dt40")]
    Dt40,
    /// ΔT45
    #[choice(key = "dt45")]
    Dt45,
    /// ΔT50
    #[choice(key = "dt50")]
    Dt50,
    /// ΔT55
    #[choice(key = "dt55")]
    Dt55,
    /// ΔT60
    #[choice(key = "dt60")]
    Dt60,
    /// ΔT65
    #[choice(key = "dt65")]
    Dt65,
    /// ΔT70
    #[choice(key = "dt70")]
    Dt70,
}

impl Rating {
    fn excess(self) -> f64 {
        let mean_above_room = match self {
            Self::Old => return Water { flow: 90.0, back: 70.0 }.excess(RATING_ROOM_TEMP),
            Self::Dt20 => 20.0,
            Self::Dt25 => 25.0,
            Self::Dt30 => 30.0,
            Self::Dt35 => 35.0,
            Self::Dt40 => 40.0,
            Self::Dt45 => 45.0,
            Self::En442 | Self::Dt50 => NOMINAL_MEAN,
            Self::Dt55 => 55.0,
            Self::Dt60 => 60.0,
            Self::Dt65 => 65.0,
            Self::Dt70 => 70.0,
        };
        // Makers convert in proportion to the arithmetic mean, whatever the flow and return.
        Water { flow: 75.0, back: 65.0 }.excess(RATING_ROOM_TEMP) * (mean_above_room / NOMINAL_MEAN)
    }
}

#[derive(Clone, Copy)]
pub struct Characteristic {
    /// At 75/65/20 degC, W.
    pub nominal: f64,
    pub exponent: f64,
}

impl Characteristic {
    pub fn rated(output: f64, rating: Rating, exponent: f64) -> Self {
        Self { nominal: output * (Rating::En442.excess() / rating.excess()).powf(exponent), exponent }
    }

    pub fn times(self, factor: f64) -> Self {
        Self { nominal: self.nominal * factor, ..self }
    }

    pub fn output(self, excess: f64) -> f64 {
        self.nominal * (excess / Rating::En442.excess()).powf(self.exponent)
    }

    fn excess_for(self, output: f64) -> f64 {
        Rating::En442.excess() * (output / self.nominal).powf(1.0 / self.exponent)
    }
}

/// The excess temperature at which these radiators together give `load`.
pub fn excess_for_load(radiators: &[Characteristic], load: f64) -> Option<f64> {
    // Together they need no more than the best of them alone; twice that is clear of rounding.
    let ample = 2.0 * radiators.iter().map(|radiator| radiator.excess_for(load)).reduce(f64::min)?;
    let surplus = |excess| radiators.iter().map(|radiator| radiator.output(excess)).sum::<f64>() - load;
    bisect(surplus, 0.0, ample, PRECISION)
}
