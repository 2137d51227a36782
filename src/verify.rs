//! Reference cases against the loaded methods.

use std::path::Path;

use heatsheet_engine::Job;
use heatsheet_plugin::rules::cases::{self, Case};
use heatsheet_plugin::rules::examples;
use heatsheet_plugin::{Text, text};
use heatsheet_workbook::read::from_tables;

use crate::error::{Error, ErrorKind};
use crate::instance::Heatsheet;

/// How a reference case came out.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Verdict {
    /// A line for each expected value that was missed, or for each reason why the case could not run.
    pub misses: Vec<String>,
}

impl Verdict {
    /// The case ran, and every value is within its tolerance.
    pub fn passed(&self) -> bool {
        self.misses.is_empty()
    }
}

impl Heatsheet {
    /// The cases in the bytes of a JSON file, of which there must be one at least. `file` names it in an error.
    pub fn read_cases(&self, file: impl AsRef<Path>, bytes: &[u8]) -> Result<Vec<Case>, Error> {
        let cause = match cases::parse(&String::from_utf8_lossy(bytes)) {
            Ok(cases) if cases.is_empty() => text!("verify.no-cases"),
            Ok(cases) => return Ok(cases),
            Err(reason) => text!("verify.faulty-file", reason = reason),
        };
        Err(Error::new(ErrorKind::Input, cause.with("file", Text::file(file.as_ref())), self.translator()))
    }

    /// Runs a case with its own methods and no library. A case that cannot run fails, with the reason.
    pub fn verify(&self, case: &Case) -> Verdict {
        let misses = Error::catch_panic(self.translator(), || Ok(self.misses(case)));
        Verdict { misses: misses.unwrap_or_else(|error| vec![error.to_string()]) }
    }

    fn misses(&self, case: &Case) -> Vec<String> {
        let (registry, translator) = (self.registry(), self.translator());
        if let Some(id) = case.methods.iter().find(|id| registry.method(id).is_none()) {
            return vec![translator.say(&text!("usage.unknown-method", typed = id))];
        }
        if let Some(name) = examples::find_unknown(&case.input, &registry.schema) {
            return vec![translator.say(&text!("verify.unknown-input", name = name))];
        }
        let input = from_tables(examples::to_tables(&case.input), &registry.schema, translator.words());
        let job = Job {
            registry,
            translator,
            methods: &case.methods,
            libraries: &[],
            draws: false,
            today: Default::default(),
        };
        let outcome = job.run(&case.title, input);
        let errors = outcome.messages.iter().filter(|message| message.is_error());
        let errors: Vec<String> = errors.map(|error| translator.word(error).text).collect();
        if errors.is_empty() { case.misses(|key| outcome.result(key).map(|table| &table.data)) } else { errors }
    }
}
