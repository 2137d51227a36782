//! How a command ends.

use std::process::ExitCode;

use heatsheet::{Error, ErrorKind, Message, Severity, Text, Translator};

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
    reasons: Vec<Message>,
    exit: Exit,
}

impl Stop {
    pub fn usage(reason: Text) -> Self {
        Self { exit: Exit::Usage, ..reason.into() }
    }

    pub fn explain(self, translator: &Translator) -> Exit {
        terminal::messages::print("", &self.reasons, translator);
        self.exit
    }
}

impl From<Text> for Stop {
    fn from(reason: Text) -> Self {
        Self { reasons: vec![Message::new(Severity::Error, reason)], exit: Exit::Error }
    }
}

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        let exit = if error.kind() == ErrorKind::UnknownName { Exit::Usage } else { Exit::Error };
        Self { reasons: error.messages().to_vec(), exit }
    }
}
