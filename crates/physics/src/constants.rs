//! Constants of nature, and the steps between units.

/// W/(m² K⁴).
pub const STEFAN_BOLTZMANN: f64 = 5.670374e-8;
/// m/s².
pub const GRAVITY: f64 = 9.81;
/// Pa.
pub const STANDARD_PRESSURE: f64 = 101_325.0;
/// 0 °C in K.
pub const ZERO_CELSIUS: f64 = 273.15;

/// Times are typed in hours, and calculated in seconds.
pub const SECONDS_PER_HOUR: f64 = 3600.0;
/// Energies are calculated in joules, and shown in kWh.
pub const JOULES_PER_KWH: f64 = 3.6e6;
/// Thicknesses are typed in mm, and calculated in m.
pub const MM_PER_M: f64 = 1000.0;

/// The absolute temperature. Not for a difference, which is the same in both scales.
pub fn kelvin(celsius: f64) -> f64 {
    celsius + ZERO_CELSIUS
}

/// The inverse of [`kelvin`].
pub fn celsius(kelvin: f64) -> f64 {
    kelvin - ZERO_CELSIUS
}

/// What a black surface at this temperature in °C radiates, W/m².
pub fn black_body(temperature: f64) -> f64 {
    STEFAN_BOLTZMANN * kelvin(temperature).powi(4)
}
