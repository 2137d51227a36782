//! Who heats a room, and with how many watts. Every method that sizes or checks emitters asks here.
//!
//! A room needs its design load less its other heat, and what the rooms that are heated from it pass on. Placed panels
//! count first. Then come a heated floor, the radiators, chosen panels and a firm's own method: each has as its [`Duty`]
//! what those before it leave. Each adds what it gives to [`EmitterOutput`], which `heating-cover` sets against the loads.
//!
//! ```
//! use heatsheet_building::Emitter;
//! use heatsheet_building::heating::{Duties, EmitterOutput, HeatingPlan, Sizing};
//! use heatsheet_plugin::prelude::*;
//!
//! struct FanCoils;
//!
//! impl Method for FanCoils {
//!     fn spec() -> Spec {
//!         let spec = HeatingPlan::when_emitter(Spec::new("fan-coils"), &[Emitter::Other]);
//!         Duties::declare(spec, Sizing::Firm)
//!     }
//!
//!     fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
//!         for duty in Duties::read(input, Sizing::Firm, out)?.all() {
//!             let units = (duty.load / 1500.0).ceil();
//!             EmitterOutput::add(out, &duty.room, "fan coils", units * 1500.0);
//!         }
//!         Ok(())
//!     }
//! }
//! ```

mod duty;
mod faults;
mod floors;
mod outputs;
mod plan;
mod room;
mod tables;
#[cfg(test)]
mod tests;

pub use duty::{Duties, Duty};
pub use outputs::{EmitterKind, EmitterOutput, Installed};
pub use plan::HeatingPlan;
pub use room::{Panels, RoomHeating, Sizing};

/// What a check on a room's heating [finds](heatsheet_plugin::Check::finds), so that a summary lists the room once.
pub const COLD_ROOM: &str = "cold-room";

/// The [places](heatsheet_plugin::Headline::in_place) of a summary's first figures: the load, then what meets it.
pub mod summary_place {
    /// The design load of the building.
    pub const BUILDING_LOAD: u8 = 10;
    /// The sum of the rooms' loads, to which the emitters answer.
    pub const ROOM_LOADS: u8 = 20;
    /// The output of all emitters.
    pub const INSTALLED: u8 = 30;
    /// The output of one kind of them.
    pub const INSTALLED_KIND: u8 = 40;
}
