//! The input rows. A method that needs only a few of their columns declares a `view` of its own.

mod fabric;
mod project;
mod rooms;

pub use fabric::{Construction, Layer, Material, Window, WindowSize};
pub use project::{Project, Requirements, Site};
pub use rooms::{Room, Surface, ThermalBridge};
