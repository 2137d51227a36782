//! What passes between `floor-plan` and the other methods: the placed rooms one way, and marks on the plans the other.
//!
//! Lengths are in metres from the inside south-west corner of the room's box; x runs east and y north. A method calls
//! [`PlacedRooms::declare`] in its `spec()`. It finds no placed room in a job without a plan.

mod marks;
mod rooms;
mod symbol;
mod tables;

pub use marks::PlanMark;
pub use rooms::{PlacedRooms, RoomShape};
pub use symbol::opening_symbol;
pub use tables::{PlanCorner, PlanEaves, PlanOpening};
