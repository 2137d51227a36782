//! The input rows. A method that needs only a few of their columns declares a `view` of its own.

mod fabric;
mod project;
mod rooms;
mod site;

pub use fabric::{Construction, Layer, Material, Window, WindowSize};
pub use project::Project;
pub use rooms::{Room, Surface, ThermalBridge};
pub use site::{Requirements, Site};
