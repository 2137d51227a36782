//! A room's shape from above: its box, less the parts that are not in the room.
//!
//! Lengths are in metres from the box's inside south-west corner; x runs east and y north. Where a function takes an
//! `axis`, 0 is x and 1 is y. A method declares [`KeepOut`] as an input, and gives one room's rows to [`Plan::read`],
//! or to [`Plan::of_polygon`] if the floor plan gives the room oblique walls.

mod keep_out;
mod outline;
mod plan;
mod polygon;
mod rect;
#[cfg(test)]
mod tests;
mod wall;

pub use keep_out::{KeepOut, KeepOutKind};
pub use outline::outlines;
pub use plan::{Plan, SLIP};
pub use polygon::{encloses, walls_round};
pub use rect::{EPSILON, Rect, distinct, squared_distance};
pub use wall::Wall;
