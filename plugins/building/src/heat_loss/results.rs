//! The result tables, with the formulas that let a reader of the workbook trace each total to its surfaces.

mod elements;
mod gates;
mod rooms;
mod totals;

pub use elements::{BridgeResult, ConstructionArea, Override, Passage, SurfaceResult};
pub use gates::GateResult;
pub use rooms::{GoverningAir, RoomResult, UnheatedResult};
pub use totals::{BuildingResult, Designation, Diversity, ZoneResult};
