//! One workbook, from its file to its outcome.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};

use heatsheet_engine::{Firm, Input, Job, Message, Outcome, Translator};
use heatsheet_plugin::wire::Severity;
use heatsheet_plugin::{Text, text};
use heatsheet_workbook::read::{Book, MAX_FILE_BYTES};

use super::Order;
use super::outputs::{self, Products};
use super::targets::Target;
use crate::exit::Exit;
use crate::files;

/// What all jobs of a batch share.
pub struct Common {
    libraries: Vec<Input>,
    firm: Firm,
    today: jiff::civil::Date,
}

pub struct Finished {
    pub outcome: Outcome,
    pub translator: Translator,
    pub written: Vec<PathBuf>,
}

impl Common {
    pub fn read(order: &Order<'_>) -> Result<Self, Text> {
        order.app.settings_fault.clone().map_or(Ok(()), Err)?;
        let library = |path: &PathBuf| {
            let (_, book) = open(path).map_err(|cause| {
                let message = order.app.translator.word(&Message::new(Severity::Error, cause));
                text!(
                    "job.library-unreadable",
                    file = files::name(path),
                    cause = message.text,
                    remedy = message.hint.unwrap_or_default()
                )
            })?;
            Ok::<_, Text>(book.to_input(&order.registry.schema, &order.app.words, Some(&files::short_name(path))))
        };
        Ok(Self {
            libraries: order.libraries.iter().map(library).collect::<Result<_, _>>()?,
            firm: if matches!(order.products, Products::Results(_)) {
                order.app.settings.firm()?
            } else {
                Firm::default()
            },
            today: jiff::ZonedDateTime::now().date(),
        })
    }
}

impl Finished {
    fn without_results(order: &Order<'_>, target: &Target) -> Self {
        let translator = order.app.translator.clone();
        let outcome = Outcome::empty(&files::short_name(&target.input), order.registry);
        Self { outcome, translator, written: Vec::new() }
    }

    pub fn exit(&self, strict: bool) -> Exit {
        if self.outcome.count(Severity::Error) > 0 {
            Exit::Error
        } else if strict && (self.outcome.count(Severity::Warning) > 0 || self.outcome.failed_checks().next().is_some())
        {
            Exit::Strict
        } else {
            Exit::Success
        }
    }

    pub fn add_message(&mut self, severity: Severity, text: &Text) {
        let position = self.outcome.messages.partition_point(|message| message.severity <= severity);
        self.outcome.messages.insert(position, Message::new(severity, text.clone()));
    }
}

/// Whatever happens to this workbook, the others of its batch still run.
pub fn process(order: &Order<'_>, common: &Result<Common, Text>, target: &Target) -> Finished {
    let attempt = || {
        target.refusal.clone().map_or(Ok(()), Err)?;
        calculate_and_write(order, common.as_ref().map_err(Text::clone)?, target)
    };
    let result = catch_unwind(AssertUnwindSafe(attempt)).unwrap_or_else(|_| Err(text!("job.internal-fault")));
    result.unwrap_or_else(|reason| {
        let mut refused = Finished::without_results(order, target);
        refused.outcome.input_refused = true;
        refused.add_message(Severity::Error, &reason);
        refused
    })
}

fn calculate_and_write(order: &Order<'_>, common: &Common, target: &Target) -> Result<Finished, Text> {
    let Order { app, registry, .. } = order;
    let (bytes, book) = open(&target.input)?;
    let input = book.to_input(&registry.schema, &app.words, None);
    if order.args.method.is_empty() && target.is_from_folder && input.has_only_parts(&registry.schema) {
        let mut skipped = Finished::without_results(order, target);
        skipped.add_message(Severity::Note, &text!("job.is-library"));
        return Ok(skipped);
    }
    // Only a marked copy needs the cells again.
    let book = matches!(order.products, Products::MarkedCopy).then_some(book);
    let translator = app.translator_for(&input, registry);
    let job = Job {
        registry,
        translator: &translator,
        methods: &order.args.method,
        libraries: &common.libraries,
        today: common.today,
    };
    let outcome = job.run(&files::short_name(&target.input), input);
    let mut finished = Finished { outcome, translator, written: Vec::new() };
    let made = match (&order.products, book) {
        (Products::Results(choices), _) if !finished.outcome.input_refused => {
            outputs::make_results(&mut finished, choices, &common.firm, &bytes)
        }
        (_, Some(book)) => book
            .annotated(&finished.outcome.messages, &finished.translator)
            .map(|copy| vec![copy])
            .map_err(|fault| vec![fault]),
        _ => return Ok(finished),
    };
    let saved =
        made.and_then(|contents| outputs::save(&mut finished, &target.outputs, &contents).map_err(|fault| vec![fault]));
    saved.err().iter().flatten().for_each(|fault| finished.add_message(Severity::Error, fault));
    Ok(finished)
}

fn open(path: &Path) -> Result<(Vec<u8>, Book), Text> {
    let bytes = files::read(path, MAX_FILE_BYTES)?;
    let book = Book::from_bytes(&bytes)?;
    Ok((bytes, book))
}
