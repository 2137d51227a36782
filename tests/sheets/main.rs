//! The workbooks that the program writes: templates and results.

mod book;
mod carry;
mod job;
mod recalculation;
mod results;
#[path = "../support/mod.rs"]
mod support;
mod templates;
