//! Validates one input and runs the planned methods on it.

use heatsheet_plugin::host::{conform, validate};
use heatsheet_plugin::wire::{Call, Diagnostic, Reply, Request, Severity};
use heatsheet_plugin::{Headline, Tables, Text, text};

use super::messages::Wording;
use super::{Job, probe};
use crate::loader::Failure;
use crate::order::needed_by;
use crate::{Input, Message, Method};

/// One method's part in a calculation.
pub(crate) struct Step<'a> {
    pub method: &'a Method,
    /// The input as the method got it.
    pub inputs: Tables,
    pub reply: Reply,
    pub state: State,
}

pub(crate) enum State {
    Waiting,
    Done,
    /// It found errors in the input, or a method that it needs did.
    Refused,
    /// Its plugin failed, or that of a method that it needs did.
    Failed(Text),
}

pub(crate) struct Calculation<'a> {
    pub steps: Vec<Step<'a>>,
    pub messages: Vec<Message>,
    /// The input has errors.
    pub refused: bool,
}

impl Calculation<'_> {
    pub fn headlines(&self) -> impl Iterator<Item = (&Method, &Headline)> {
        self.steps.iter().flat_map(|step| step.reply.headlines.iter().map(|headline| (step.method, headline)))
    }
}

impl<'a> Job<'a> {
    pub(crate) fn calculate(&self, input: &Input) -> Calculation<'a> {
        let plan = self.registry.plan(self.methods, input);
        let (mut steps, found) = self.validate(&plan, input);
        let mut wording = Wording::new(self, input);
        let mut messages = wording.of_input(&plan, found);
        let mut refused = messages.iter().any(|message| message.severity == Severity::Error);
        if refused {
            messages.extend(probe::further_errors(self, &plan, input, &messages));
        } else {
            self.execute(&mut steps);
            refused = steps.iter().any(|step| matches!(step.state, State::Refused));
            messages.extend(steps.iter().flat_map(|step| wording.of_step(step)));
        }
        Calculation { steps, messages, refused }
    }

    pub(super) fn validate(&self, plan: &[&'a Method], input: &Input) -> (Vec<Step<'a>>, Vec<Diagnostic>) {
        let mut found = Vec::new();
        let step = |&method: &&'a Method| {
            let prepared = validate::prepare(&method.spec, &self.registry.schema, &input.tables);
            found.extend(prepared.diagnostics);
            Step { method, inputs: prepared.inputs, reply: Reply::default(), state: State::Waiting }
        };
        (plan.iter().map(step).collect(), found)
    }

    pub(super) fn execute(&self, steps: &mut [Step<'a>]) {
        for at in 0..steps.len() {
            let (earlier, rest) = steps.split_at_mut(at);
            let step = &mut rest[0];
            step.state = self.perform(step, earlier).unwrap_or_else(State::Failed);
        }
    }

    fn perform(&self, step: &mut Step<'_>, earlier: &[Step<'_>]) -> Result<State, Text> {
        let Method { spec, plugin, obstacle } = step.method;
        obstacle.clone().map_or(Ok(()), Err)?;
        let mut call = Call::Run;
        for other in earlier {
            let is_needed = needed_by(spec, &self.registry.schema).any(|id| id == other.method.spec.id);
            let is_read =
                spec.optional_reads.iter().any(|table| other.method.spec.results.iter().any(|r| r.key == table.key));
            // Going on without results that it would have read could give another number.
            match other.state {
                State::Failed(_) if is_needed || is_read => {
                    return Err(text!("run.needs-failed", other = &other.method.spec.id));
                }
                State::Refused if is_needed || is_read => call = Call::Check,
                _ => {}
            }
        }
        let results = validate::results_for(spec, |key| earlier.iter().find_map(|other| other.reply.tables.get(key)));
        let request = Request { call, method: spec.id.clone(), inputs: std::mem::take(&mut step.inputs), results };
        let answer = plugin.library.run(&request);
        step.inputs = request.inputs;
        step.reply = answer
            .and_then(|mut reply| {
                conform::check_reply(&mut reply, spec, &step.inputs).map_err(Failure::BreaksManifest)?;
                Ok(reply)
            })
            .map_err(|failure| failure.text(plugin.library.path()))?;
        Ok(if call == Call::Check || step.reply.has_errors() { State::Refused } else { State::Done })
    }
}
