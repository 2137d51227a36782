//! Finds the errors that methods would report, in an input that already has faulty cells.
//!
//! A method cannot run on a faulty cell, yet the user should hear of all errors in one run. So the methods run on
//! a patched copy of the input:
//!
//! 1. A faulty cell gets a made-up value, a stand-in. A row whose cell can have none is left out.
//! 2. This is done twice, with different stand-ins. An error that both runs give in the same words does not depend
//!    on them.
//! 3. An error that a left-out row may have caused is dropped: a wall whose only layer is left out has no layers.
//!
//! Only errors are kept from these runs, never a result. A missed error shows in the next run, while a false one
//! would send the user after nothing, so every doubt drops the error.

mod patched;
mod stand_ins;

use std::collections::HashSet;

use heatsheet_plugin::Place;
use heatsheet_plugin::manifest::MethodSpec;

use super::pass::Calculation;
use super::step::{State, Step};
use crate::input::{Address, Input};
use crate::job::Job;
use crate::message::{Message, Worded};
use crate::registry::feeds;
use patched::Patched;
use stand_ins::{Reach, Trial, stand_in};

/// Leaving a row out breaks the references to it, so their rows go in the next round. Such chains are short.
const MOST_ROUNDS: usize = 6;

pub(super) fn further_errors(job: &Job<'_>, refused: &Calculation<'_>, input: &Input) -> Vec<Message> {
    let mut faulty_cells = HashSet::new();
    for fault in refused.faults() {
        match &fault.place {
            Some(cell) if cell.row.is_some() && cell.column.is_some() => faulty_cells.insert(cell),
            // With a whole sheet or column unread, nothing that a method says can be trusted.
            _ => return Vec::new(),
        };
    }
    let methods = refused.steps.iter().map(|step| step.spec().id.clone()).collect();
    let probe = Probe { job, methods, input, faulty_cells };
    let mut errors = probe.real_errors(Reach::Optional);
    if probe.gains_by_reaching_further() {
        errors.extend(probe.real_errors(Reach::Widest));
    }
    errors
}

struct Probe<'a> {
    job: &'a Job<'a>,
    /// Those of the refused calculation: a stand-in must not start another.
    methods: Vec<String>,
    input: &'a Input,
    faulty_cells: HashSet<&'a Place>,
}

impl Probe<'_> {
    /// If not, the widest reach would only run the same inputs again.
    fn gains_by_reaching_further(&self) -> bool {
        let schema = &self.job.registry.schema;
        let mut columns =
            self.faulty_cells.iter().filter_map(|cell| schema.column(&cell.table, cell.column.as_deref()?));
        columns.any(|column| {
            stand_in(column, Reach::Widest, Trial::First) != stand_in(column, Reach::Optional, Trial::First)
        })
    }

    /// The errors that both trials give, but for those on the faulty cells themselves.
    fn real_errors(&self, reach: Reach) -> Vec<Message> {
        let mut errors = self.trusted_errors(reach, Trial::First);
        if errors.is_empty() {
            return errors;
        }
        let confirmed: HashSet<_> =
            self.trusted_errors(reach, Trial::Second).iter().map(|error| self.as_read(error)).collect();
        errors.retain(|error| confirmed.contains(&self.as_read(error)));
        errors.retain(|error| error.place.as_ref().is_none_or(|place| !self.faulty_cells.contains(place)));
        errors
    }

    /// Errors are compared as the user would read them, so that a difference below their rounding does not count.
    fn as_read(&self, error: &Message) -> (Option<Place>, Option<Address>, Worded) {
        (error.place.clone(), error.address.clone(), self.job.translator.word(error))
    }

    /// Patches a copy of the input until it is valid, and runs the methods on it.
    fn trusted_errors(&self, reach: Reach, trial: Trial) -> Vec<Message> {
        let mut patched = Patched::new(self.input, &self.job.registry.schema);
        let mut to_leave_out = Vec::new();
        for &cell in &self.faulty_cells {
            if !patched.put_stand_in(cell, reach, trial) {
                to_leave_out.push(cell.clone());
            }
        }
        for _ in 0..MOST_ROUNDS {
            patched.leave_out_rows(&to_leave_out);
            let calculation = Calculation::run(self.job, &self.methods, &patched.input, false);
            to_leave_out = calculation.faults().filter_map(|fault| fault.place.clone()).collect();
            if to_leave_out.is_empty() {
                return errors_that_hold(&calculation, &patched, reach);
            }
        }
        Vec::new()
    }
}

/// The methods' errors on a patched input that hold for the original too.
fn errors_that_hold(calculation: &Calculation<'_>, patched: &Patched<'_>, reach: Reach) -> Vec<Message> {
    let mut errors = Vec::new();
    let suppliers = calculation.steps.iter().map(Step::spec).filter(|spec| spec.is_supplier());
    let misled: Vec<&MethodSpec> = suppliers.filter(|supplier| patched.misleads(supplier)).collect();
    for step in calculation.steps.iter().filter(|step| matches!(step.state, State::Refused)) {
        if misled.iter().any(|supplier| supplier.id == step.spec().id) {
            continue;
        }
        let is_misfed = misled.iter().any(|supplier| feeds(supplier, step.spec(), &calculation.registry.schema));
        for error in step.messages.iter().filter(|message| message.is_error()) {
            let place = error.place.as_ref();
            let is_clear_of_patches =
                reach == Reach::Optional && !is_misfed && !patched.may_have_caused_error_at(place);
            if is_clear_of_patches || patched.is_about_one_cell(place) {
                errors.push(patched.in_original(error));
            }
        }
    }
    errors
}
