//! Rewrites a formula for the new workbook, or says why no rewriting would keep its meaning.

pub mod cells;
mod mover;
mod obstacle;
mod reliance;
#[cfg(test)]
mod tests;
mod tokens;

pub use mover::{Mover, Origin, Target};
pub use obstacle::Obstacle;
