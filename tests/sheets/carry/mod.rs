//! `heatsheet new FILE --from JOB`.

mod command;
mod formulas;
mod job;
mod own;
mod plans;
mod take;
mod units;
mod untidy;
