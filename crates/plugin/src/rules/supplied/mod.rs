//! Input tables with what methods have supplied, and the typed cell behind each supplied value.

mod copies;
mod draft;
mod family;
mod origin;
mod tables;

pub use family::Reach;
pub use origin::Traced;
pub use tables::{Moves, Refusal, Supplied};
