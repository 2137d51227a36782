//! Floors, pipework, hot water and the heat source together, through the real program.

#[path = "../support/mod.rs"]
mod support;
