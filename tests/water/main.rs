//! Floors, pipework, hot water and the heat source together, through the real program.

mod examples;
mod fitter;
mod floors;
mod options;
mod scenarios;
#[path = "../support/mod.rs"]
mod support;
mod workbooks;
mod yearly_cost;
