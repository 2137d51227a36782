//! One scenario with its calculation.

use super::changed::Changed;
use super::lines::Scenario;
use crate::calculation::Calculation;
use crate::job::Job;

/// What is looked at to tell the user of a scenario: its messages, its idle lines and its cost.
pub(super) struct Trial<'a> {
    pub job: &'a Job<'a>,
    pub scenario: &'a Scenario<'a>,
    pub changed: &'a Changed,
    /// Of the changed input.
    pub calculation: &'a Calculation<'a>,
    /// Of the job as typed.
    pub base: &'a Calculation<'a>,
}
