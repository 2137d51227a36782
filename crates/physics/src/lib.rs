//! Physics and numerics that several plugins share. Units are SI, with temperatures in °C unless named kelvin.

pub mod comfort;
pub mod conduction;
pub mod constants;
pub mod convection;
pub mod field;
pub mod interpolate;
pub mod linear;
pub mod moist_air;
pub mod roots;
pub mod statistics;
pub mod steam;
pub mod view_factor;
