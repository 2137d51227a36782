//! Floors, pipework, hot water and the heat source together, through the real program.

mod floors;
mod scenarios;
#[path = "../support/mod.rs"]
mod support;
mod workbooks;
mod yearly_cost;
