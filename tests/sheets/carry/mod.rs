//! `heatsheet new FILE --from JOB`.

mod command;
mod formulas;
mod job;
mod own;
mod plans;
mod units;
mod untidy;
