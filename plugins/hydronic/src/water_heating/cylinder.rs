//! The sizes in which cylinders are sold, and the losses that their labels allow.

use heatsheet_plugin::Choice;

use super::TIE;
use super::uses::WaterUse;

/// l.
const SIZES: [f64; 16] =
    [10.0, 15.0, 30.0, 50.0, 80.0, 100.0, 120.0, 150.0, 180.0, 200.0, 250.0, 300.0, 400.0, 500.0, 750.0, 1000.0];
/// Between larger sizes, l.
const LARGE_STEP: f64 = 500.0;
/// What one bath takes, l: the least that is chosen for a house.
const ONE_BATH: f64 = 120.0;
/// The need is too rough a figure to buy the next size for its last twentieth.
const SHARE_THAT_SUFFICES: f64 = 0.95;

#[derive(Choice, Clone, Copy, Debug, PartialEq, Eq)]
pub enum EnergyClass {
    /// A
    A,
    /// B
    B,
    /// C
    C,
    /// D
    D,
}

impl EnergyClass {
    /// The most that a cylinder of so many litres may lose, W.
    pub fn standing_loss(self, volume: f64) -> f64 {
        let (constant, factor) = match self {
            Self::A => (8.5, 4.25),
            Self::B => (12.0, 5.93),
            Self::C => (16.66, 8.33),
            Self::D => (21.0, 10.33),
        };
        constant + factor * volume.powf(0.4)
    }
}

/// The least volume that is large enough, l.
pub fn least_volume(required: f64) -> f64 {
    SHARE_THAT_SUFFICES * required - TIE
}

/// The smallest size that is large enough, l.
pub fn size_for(required: f64, water_use: WaterUse) -> f64 {
    let least = least_volume(required);
    let listed = SIZES.into_iter().find(|&size| size >= least);
    let size = listed.unwrap_or((least / LARGE_STEP).ceil() * LARGE_STEP);
    if water_use == WaterUse::House { size.max(ONE_BATH) } else { size }
}
