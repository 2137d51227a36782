//! What there is to say of these cells. No method takes them, so no calculation says it.

use heatsheet_plugin::manifest::MethodSpec;
use heatsheet_plugin::rules::validate::prepare_table;
use heatsheet_plugin::wire::{Diagnostic, Severity};
use heatsheet_plugin::{Place, Text, text, units};

use super::{Choosable, PARAGRAPHS, PROJECT, TEXT, WANTED, Wanted};
use crate::calculation::{Calculation, Placer};
use crate::input::{Address, Input};
use crate::job::Job;
use crate::message::Message;
use crate::registry::Registry;
use crate::registry::documents_of;

/// Whether the workbook has one of the sheets. One that has neither may be older than all these names.
pub(super) fn is_used(input: &Input) -> bool {
    let paragraphs = input.sources.get(PARAGRAPHS).and_then(|source| source.layout.as_ref());
    input.sources.contains_key(WANTED) || paragraphs.is_some_and(|layout| layout.columns.contains_key(TEXT))
}

/// Whether an unknown sheet or header that is like `name` may well be a slip for it.
pub(crate) fn is_meant(name: &Place, registry: &Registry, input: &Input) -> bool {
    registry.paperwork.takes(name) && is_used(input)
}

/// Something that the workbook counts on is missing. That is no surprise where only some methods were asked for.
pub(super) fn severity_of_absence(job: &Job<'_>) -> Severity {
    if job.methods.is_empty() { Severity::Warning } else { Severity::Note }
}

/// An error among these refuses the job.
pub(crate) fn messages(job: &Job<'_>, input: &Input, base: &Calculation<'_>, wanted: &Wanted) -> Vec<Message> {
    let mut placer = base.placer();
    let mut messages = of_reader(job.registry, input, &mut placer);
    if let Some(form) = job.registry.paperwork_sheet(WANTED).filter(|_| input.tables.contains_key(WANTED)) {
        let mut found = Vec::new();
        prepare_table(form, &job.registry.schema, &input.tables, &mut found);
        found.extend(of_missing_documents(job, input, base));
        messages.extend(placer.of_validation(found));
    }
    if job.registry.paperwork_sheet(PARAGRAPHS).is_some() {
        messages.extend(of_unprinted_sheets(job, input));
    }
    if job.translator.currency().is_empty() && !base.is_refused() {
        messages.extend(of_bare_amounts(job, base, wanted));
    }
    messages
}

fn of_reader(registry: &Registry, input: &Input, placer: &mut Placer<'_>) -> Vec<Message> {
    // What concerns the project's form as a whole is said for the methods.
    let is_ours = |place: &Place| registry.paperwork.takes(place) && (place.table != PROJECT || place.column.is_some());
    let mut messages = Vec::new();
    for finding in input.findings.iter().filter(|finding| finding.place.as_ref().is_some_and(is_ours)) {
        let mut message = placer.of_finding(finding);
        if !is_used(input) {
            message.severity = Severity::Note;
        }
        messages.push(message);
    }
    messages
}

/// A document that is wanted in so many words, though no method of the job makes it.
fn of_missing_documents(job: &Job<'_>, input: &Input, base: &Calculation<'_>) -> Vec<Diagnostic> {
    let methods: Vec<_> = base.steps.iter().map(|step| step.spec()).collect();
    let (form, mut found) = (input.table(WANTED), Vec::new());
    for key in form.columns.iter().filter(|key| form.get(0, key).as_bool() == Some(true)) {
        let item = Choosable::of(key);
        if matches!(item, Choosable::Document(_)) && !item.is_offered_with(&methods) && !base.is_refused() {
            let text = text!("paperwork.no-such-document", document = Text::column(WANTED, key));
            found.push(Diagnostic::new(
                severity_of_absence(job),
                Place::table(WANTED).row(0).column(key.clone()),
                text,
            ));
        }
    }
    found
}

/// A document with prices, in a job that names no currency. Its reader could take them for any.
fn of_bare_amounts(job: &Job<'_>, base: &Calculation<'_>, wanted: &Wanted) -> Vec<Message> {
    let priced = base.steps.iter().map(|step| step.spec()).filter(|method| has_prices(method));
    let mut messages = Vec::new();
    for document in documents_of(priced).into_iter().filter(|document| wanted.has_document(&document.key)) {
        let text = text!("paperwork.no-currency", document = job.translator.pick(&document.title));
        messages.push(Message::new(Severity::Note, text));
    }
    messages
}

/// The rows that a method adds to a collected table are printed by whoever reads them, and so do not count.
fn has_prices(method: &MethodSpec) -> bool {
    let own_tables = method.results.iter().filter(|table| !table.collected);
    own_tables.flat_map(|table| &table.columns).any(|column| units::is_price(&column.unit))
}

/// Paragraphs in a library, and a sheet of that name which is the user's own.
fn of_unprinted_sheets(job: &Job<'_>, input: &Input) -> Vec<Message> {
    let note = |text: Text, address: Option<Address>| Message { address, ..Message::new(Severity::Note, text) };
    let (sheet, mut messages) = (Place::table(PARAGRAPHS), Vec::new());
    for library in job.libraries.iter().filter(|library| !library.table(PARAGRAPHS).rows.is_empty()) {
        messages.push(note(text!("paperwork.paragraph.in-library"), library.address(&sheet)));
    }
    if !is_used(input) && !input.table(PARAGRAPHS).rows.is_empty() {
        messages.push(note(text!("paperwork.paragraph.no-text-column"), input.address(&sheet)));
    }
    messages
}
