//! A building's rooms as the radiant methods see them: their plans, occupied zones, settings and panels.

mod clipping;
mod drawing;
mod findings;
mod hall;
mod heater;
mod job;
mod openings;
mod panel;
mod peak;
mod quantities;
mod roof;
mod setting_cells;
mod settings;
mod space;
mod spread;
mod surfaces;
mod tables;
#[cfg(test)]
pub mod testing;
mod trusses;
mod zone;

pub use drawing::{draw_map, draw_panels, draw_room, draw_slopes, lettering, wall_thickness};
pub use findings::{ASYMMETRY, IRRADIANCE};
pub use hall::{Gates, HALL_HEIGHT, Hall, HallCells};
pub use heater::{Heater, HeaterKind};
pub use job::Job;
pub use panel::{Panel, irradiance_at, lifted};
pub use peak::{Peak, find_peak, peak_at_least};
pub use quantities::{degrees, flux, metres, metres_at_least, square_metres, watts};
pub use setting_cells::{Layout, Posture, SettingCells};
pub use settings::{Blanks, Settings};
pub use space::Space;
pub use spread::{span, uniformity};
pub use surfaces::Surfaces;
pub use tables::{LongSide, PlacedPanel, Placement, ProjectRow, RoomRow};
pub use trusses::{TrussRows, Trusses};
pub use zone::Zone;
