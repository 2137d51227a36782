//! Pipe materials, after Kuno and Antonenko (2001), tables 1 and 2.

use std::ops::RangeInclusive;

use heatsheet_plugin::Choice;

#[derive(Choice, Clone, Copy)]
pub enum PipeMaterial {
    /// steel
    Steel,
    /// copper
    Copper,
    /// PVC-C
    PvcC,
    /// PP
    Pp,
    /// PEX
    Pex,
    /// PEX-Al-PEX
    PexAlPex,
    /// PB
    Pb,
}

/// `None` where the source gives no value.
pub struct Properties {
    /// mm/(m K).
    pub expansion: f64,
    /// Pa, of the base polymer.
    pub modulus: Option<f64>,
    /// Pa, the low end of the printed range.
    pub yield_stress: Option<f64>,
    pub lowest_temp: Option<f64>,
    pub highest_temp: Option<f64>,
    /// Outer diameters, mm.
    pub sizes: RangeInclusive<f64>,
}

impl PipeMaterial {
    pub fn properties(self) -> Properties {
        let (expansion, modulus, yield_stress, lowest_temp, highest_temp, sizes) = match self {
            Self::Steel => (0.011, None, None, None, None, 15.0..=150.0),
            Self::Copper => (0.017, None, None, None, None, 6.0..=150.0),
            Self::PvcC => (0.070, Some(3700e6), Some(45e6), Some(0.0), Some(95.0), 16.0..=110.0),
            Self::Pp => (0.180, Some(1100e6), Some(31e6), Some(0.0), Some(70.0), 16.0..=40.0),
            Self::Pex => (0.200, Some(600e6), Some(18e6), None, Some(95.0), 12.0..=110.0),
            Self::PexAlPex => (0.025, None, None, None, Some(95.0), 14.0..=75.0),
            Self::Pb => (0.130, Some(340e6), Some(16.5e6), None, Some(95.0), 14.0..=25.0),
        };
        Properties { expansion, modulus, yield_stress, lowest_temp, highest_temp, sizes }
    }
}
