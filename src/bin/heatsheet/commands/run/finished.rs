//! A job that is done with, however it went.

use std::path::PathBuf;

use heatsheet::{Message, Run, Severity, Text};

use crate::args::JobArgs;
use crate::exit::Exit;
use crate::{files, terminal};

pub struct Finished {
    pub run: Run,
    pub written: Vec<PathBuf>,
    /// The files of earlier revisions, by their new names.
    pub kept: Vec<PathBuf>,
}

impl From<Run> for Finished {
    fn from(run: Run) -> Self {
        Self { run, written: Vec::new(), kept: Vec::new() }
    }
}

impl Finished {
    pub fn remark(&mut self, severity: Severity, text: Text) {
        self.run.add_message(Message::new(severity, text));
    }

    pub fn exit(&self, strict: bool) -> Exit {
        let outcome = &self.run.outcome;
        if outcome.count(Severity::Error) > 0 {
            Exit::Error
        } else if strict && (outcome.count(Severity::Warning) > 0 || outcome.failed_checks().next().is_some()) {
            Exit::Strict
        } else {
            Exit::Success
        }
    }

    pub fn json_line(&self, args: &JobArgs) -> String {
        let mut record = if args.no_maps { self.run.record_without_maps() } else { self.run.record() };
        record.outputs = self.written.iter().map(|path| files::name(path)).collect();
        record.kept = self.kept.iter().map(|path| files::name(path)).collect();
        terminal::json(&record)
    }
}
