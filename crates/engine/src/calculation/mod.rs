//! Runs the methods on one input: the job as typed, or one of its scenarios.
//!
//! A [`Calculation`] is one pass: methods supply input, all input is validated, and the other methods run.
//! If cells are faulty, the probe looks for the errors that the methods would have found. `drawing` comes last.

mod copies;
mod drawing;
mod messages;
mod pass;
mod probe;
mod step;

pub(crate) use drawing::draw_last;
pub(crate) use messages::Placer;
pub(crate) use pass::Calculation;
pub(crate) use step::{State, Step};

use crate::input::Input;
use crate::job::Job;

pub(crate) fn calculate<'a>(job: &Job<'a>, input: &'a Input) -> Calculation<'a> {
    let mut calculation = Calculation::run(job, job.methods, input, job.draws);
    if calculation.faults().next().is_some() {
        calculation.further_errors = probe::further_errors(job, &calculation, input);
    }
    calculation
}
