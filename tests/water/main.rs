//! Floors, pipework, hot water and the heat source together, through the real program.

mod scenarios;
#[path = "../support/mod.rs"]
mod support;
