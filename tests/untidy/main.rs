//! Workbooks as people really keep them: each gives the clean one's result, or a message that names the cell.

#[path = "../support/mod.rs"]
mod support;

mod flat;
mod formats;
mod ids;
mod limits;
mod looks;
mod messages;
mod notation;
mod ods;
mod plans;
mod round_trip;
mod same_result;
mod stray;
mod switch;
mod xls;
mod xlsb;
