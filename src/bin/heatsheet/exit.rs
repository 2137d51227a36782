//! How a command ends.

use std::process::ExitCode;

use heatsheet_engine::{Message, Translator};
use heatsheet_plugin::Text;
use heatsheet_plugin::wire::Severity;

use crate::terminal;

/// From best to worst, so that a batch ends as its worst job did.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Exit {
    Success,
    /// A warning or a failed check, under `--strict`.
    Strict,
    Error,
    Usage,
}

impl From<Exit> for ExitCode {
    fn from(exit: Exit) -> Self {
        Self::from(match exit {
            Exit::Success => 0,
            Exit::Error => 1,
            Exit::Usage => 2,
            Exit::Strict => 3,
        })
    }
}

/// Why a command cannot go on.
pub struct Stop {
    reason: Text,
    exit: Exit,
}

impl Stop {
    pub fn usage(reason: Text) -> Self {
        Self { reason, exit: Exit::Usage }
    }

    pub fn explain(self, translator: &Translator) -> Exit {
        terminal::messages::print("", &[Message::new(Severity::Error, self.reason)], translator);
        self.exit
    }
}

impl From<Text> for Stop {
    fn from(reason: Text) -> Self {
        Self { reason, exit: Exit::Error }
    }
}
